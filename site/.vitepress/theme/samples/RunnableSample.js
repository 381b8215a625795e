// A sample that the reader can edit and run. Its slot is the block that VitePress rendered. The
// editor is a textarea with transparent text, laid over that block, which shows the colours.
import { withBase } from 'vitepress';
import { h, onMounted, onUnmounted, reactive, ref } from 'vue';
import { runSample } from './run.js';

let highlight;
const loadHighlighter = async () => ({ highlight } = await import('./highlight.js'));

export default {
  setup(_, { slots }) {
    const editor = ref();
    const code = ref();
    const status = ref('');
    const output = reactive([]);
    let listing, original, stop;

    onMounted(() => {
      listing = editor.value.querySelector('code');
      original = { code: listing.textContent, html: listing.innerHTML };
      code.value = original.code;
    });
    onUnmounted(() => stop?.());

    function paint() {
      // A last line that is empty has a height in a textarea, but not in a pre.
      const text = code.value.replace(/(^|\n)$/, '$1\n');
      if (code.value === original.code) listing.innerHTML = original.html;
      else if (highlight) listing.innerHTML = highlight(text);
      else listing.textContent = text;
    }

    function edit(text) {
      code.value = text;
      paint();
      // If the highlighter cannot be fetched, the text stays plain.
      if (!highlight) loadHighlighter().then(paint, () => {});
    }

    function clear() {
      stop?.();
      output.length = 0;
      status.value = '';
    }

    function run() {
      clear();
      status.value = 'Running';
      stop = runSample(code.value, new URL(withBase('/dist/esm/'), location.href).href, {
        onOutput: (message) => output.push(message),
        onEnd: (ending) => (status.value = ending),
      });
    }

    function reset() {
      clear();
      code.value = original.code;
      paint();
    }

    function onKeydown(event) {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      run();
    }

    const textarea = () =>
      h('textarea', {
        value: code.value,
        'aria-label': 'Code of the sample',
        autocapitalize: 'off',
        autocomplete: 'off',
        autocorrect: 'off',
        spellcheck: false,
        onInput: (event) => edit(event.target.value),
        onKeydown,
      });

    function toolbar() {
      const isRunning = status.value === 'Running';
      const canReset = status.value !== '' || code.value !== original?.code;
      return h('div', { class: 'sample-toolbar' }, [
        h('button', {
          class: 'sample-run',
          textContent: isRunning ? 'Stop' : 'Run',
          disabled: code.value === undefined,
          onClick: isRunning ? () => stop() : run,
        }),
        canReset && h('button', { class: 'sample-reset', textContent: 'Reset', onClick: reset }),
        h('span', { class: 'sample-status', role: 'status', textContent: status.value }),
      ]);
    }

    const lines = () => output.map(({ kind, text }) => h('span', { class: kind }, `${text}\n`));

    return () =>
      h('div', { class: 'sample' }, [
        h('div', { class: 'sample-editor', ref: editor }, [
          h('div', slots.default()),
          code.value !== undefined && textarea(),
        ]),
        toolbar(),
        h('pre', { class: 'sample-output', role: 'log', 'aria-label': 'Output' }, lines()),
      ]);
  },
};
