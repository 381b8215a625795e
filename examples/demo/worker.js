// Takes the SVD of the demo's picture, off the page's thread.
/* global importScripts, lnarray */
importScripts('../../dist/lnarray.min.js');

onmessage = async ({ data: { data, width, height } }) => {
  try {
    await lnarray.init();
    // RGBA pixels become a (3, height, width) stack of colour planes.
    const pixels = lnarray.array(data, { shape: [height, width, 4], dtype: 'float32' });
    const planes = pixels.slice('...', ':3').moveaxis(-1, 0);

    const start = performance.now();
    const factors = lnarray.svd(planes, { fullMatrices: false });
    const milliseconds = performance.now() - start;

    const records = factors.map((factor) => ({ data: factor.toTypedArray(), shape: factor.shape }));
    postMessage(
      { records, milliseconds },
      records.map((record) => record.data.buffer),
    );
  } catch (error) {
    postMessage({ problem: error.message });
  }
};
