// Runs samples of the docs one after another, so that the package is loaded once for all of them.
// Each message names a folder with an example.mjs. The reply has what it printed, with what it
// threw as part of stderr.
import { pathToFileURL } from 'node:url';

let output;
for (const stream of ['stdout', 'stderr']) {
  process[stream].write = (text) => {
    output[stream] += text;
    return true;
  };
}

process.on('message', async (folder) => {
  output = { stdout: '', stderr: '' };
  process.chdir(folder);
  await import(pathToFileURL('example.mjs').href).catch((error) => (output.stderr += error.stack));
  // Node prints a warning on a later tick.
  await new Promise(setImmediate);
  process.send(output);
});
