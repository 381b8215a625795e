// Runs one sample as a module. It posts `{ kind, text }` for each thing printed or thrown, and
// `{ status }` when the module has ended. Values are formatted as Node.js formats them, which is
// what the samples' comments show.
import { format } from 'node-inspect-extracted';
import { resolveImports } from './imports.js';

/** The output is cut at these, so that a loop that prints cannot flood the page. */
const MAX_MESSAGES = 500;
const MAX_CHARACTERS = 50_000;

let messages = 0;
let characters = 0;
let isCut = false;
let sampleUrl;

function print(kind, values) {
  if (isCut) return;
  const text = format(...values);
  postMessage({ kind, text: text.slice(0, MAX_CHARACTERS - characters) });
  characters += text.length;
  isCut = ++messages >= MAX_MESSAGES || characters >= MAX_CHARACTERS;
  if (isCut) postMessage({ kind: 'warn', text: 'Any further output is not shown.' });
}

const KINDS = { log: 'log', info: 'log', debug: 'log', warn: 'warn', error: 'error' };
for (const [method, kind] of Object.entries(KINDS)) {
  console[method] = (...values) => print(kind, values);
}
console.dir = console.table = (value) => console.log(value);
console.assert = (holds, ...values) => holds || console.warn('Assertion failed', ...values);

const timers = new Map();
console.time = (label = 'default') => timers.set(label, performance.now());
console.timeEnd = console.timeLog = (label = 'default') => {
  if (!timers.has(label)) return console.warn(`There is no timer '${label}'.`);
  console.log(`${label}: ${(performance.now() - timers.get(label)).toFixed(1)} ms`);
};

// Every uncaught error comes here. A syntax error has no stack, so only the event has its line.
addEventListener('error', (event) => {
  event.preventDefault();
  const { error, filename, lineno } = event;
  const lineInStack = error?.stack?.split(`${sampleUrl}:`)[1]?.match(/^\d+/)?.[0];
  const line = lineInStack ?? (filename === sampleUrl && lineno);
  const text = error instanceof Error ? String(error) : format('Uncaught', error);
  postMessage({
    kind: 'error',
    text: text.slice(0, MAX_CHARACTERS) + (line ? `\n    at line ${line}` : ''),
  });
  postMessage({ status: 'Failed' });
});

addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  reportError(event.reason);
});

addEventListener(
  'message',
  async ({ data: { code, libraryUrl } }) => {
    const module = new Blob([resolveImports(code, libraryUrl)], { type: 'text/javascript' });
    sampleUrl = URL.createObjectURL(module);
    await import(/* @vite-ignore */ sampleUrl);
    postMessage({ status: 'Done' });
  },
  { once: true },
);
