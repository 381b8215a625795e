// The test page's script, which runs a case of cases.js on the main thread or in a worker.
import { run } from './cases.js';

const { name, thread, report } = Object.fromEntries(new URLSearchParams(location.search));

window.outcome =
  thread === 'main'
    ? run(name)
    : new Promise((resolve) => {
        const worker = new Worker('worker.js');
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => resolve({ message });
        worker.postMessage(name);
      });

// With no driver to ask for it, the outcome leaves by a navigation, which every policy allows.
if (report) {
  const outcome = JSON.stringify(await window.outcome);
  location.assign(`${report}/?${new URLSearchParams({ outcome })}`);
}
