import { run } from './cases.js';

const { name, thread } = Object.fromEntries(new URLSearchParams(location.search));

window.outcome =
  thread === 'main'
    ? run(name)
    : new Promise((resolve) => {
        const worker = new Worker('worker.js');
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => resolve({ message });
        worker.postMessage(name);
      });
