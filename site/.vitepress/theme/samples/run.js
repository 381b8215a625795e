// The page's side of a run. Each run has a new worker, so it starts with the library's defaults,
// and can be stopped whatever it is doing.

/** How long a worker outlives its module, for the sample's timers and promises, in milliseconds. */
const LINGER = 30_000;

let stopLatest;

/**
 * Starts a sample, and stops any other, which would spoil its timings. `onOutput` gets each
 * `{ kind, text }`, and `onEnd` gets 'Done', 'Failed' or 'Stopped'. Returns a function that stops it.
 */
export function runSample(code, libraryUrl, { onOutput, onEnd }) {
  stopLatest?.();
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  let hasEnded = false;

  function end(status) {
    worker.onmessage = worker.onerror = null;
    worker.terminate();
    if (!hasEnded || status === 'Failed') onEnd(status);
    hasEnded = true;
  }
  const stop = () => end('Stopped');

  worker.onmessage = ({ data }) => {
    if (data?.kind) onOutput(data);
    else if (data?.status === 'Failed') end('Failed');
    else if (data?.status === 'Done') {
      hasEnded = true;
      onEnd('Done');
      setTimeout(stop, LINGER);
    }
  };
  worker.onerror = ({ message }) => {
    onOutput({ kind: 'error', text: message ?? 'The worker that runs samples could not load.' });
    end('Failed');
  };
  worker.postMessage({ code, libraryUrl });
  stopLatest = stop;
  return stop;
}
