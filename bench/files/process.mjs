// Writes or reads the file of one case. It is a process of its own, so that its peak is the reader's.
import { CASES } from './cases.mjs';

const [action, name, path, mb] = process.argv.slice(2);
if (action === 'write') CASES[name].write(path, Number(mb) * 1e6);
else {
  const start = performance.now();
  const { data } = CASES[name].read(path);
  const ms = performance.now() - start;
  const peak = process.resourceUsage().maxRSS * 1024;
  console.log(JSON.stringify({ ms, peak, bytes: data.byteLength }));
}
