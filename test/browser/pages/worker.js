/* global importScripts */
importScripts('/dist/lnarray.min.js');

onmessage = async ({ data }) => postMessage(await (await import('./cases.js')).run(data));
