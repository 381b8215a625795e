// The measurements that need a fresh process: `probe.mjs NAME` prints one.

const PROBES = {
  /** Milliseconds from the import to the first result. */
  async import() {
    const start = performance.now();
    const { array, solve } = await import('lnarray');
    solve(array([2, 1, 0, 1, 3, 1, 0, 1, 4], { shape: [3, 3] }), [1, 2, 3]).toArray();
    return performance.now() - start;
  },

  /** Milliseconds for each MB that the system takes to supply new memory. */
  touch() {
    const megabytes = 50;
    const bytes = new Uint8Array(megabytes * 1e6);
    const [first, again] = [1, 2].map((value) => {
      const start = performance.now();
      bytes.fill(value);
      return performance.now() - start;
    });
    return (first - again) / megabytes;
  },

  /** MiB by which the WebAssembly memory grows while stacks of a million pass through it. */
  async heap() {
    const memories = [];
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) {
        super(...args);
        const { memory } = this.exports;
        if (memory) memories.push({ memory, initial: memory.buffer.byteLength });
      }
    };
    const ln = await import('lnarray');
    const { uniform } = await import('./data.mjs');
    const { data, shape } = uniform([1_000_000, 3, 3], 'float64', 1);
    const a = ln.array(data, { shape });
    ln.solve(a, a);
    for (const op of ['inv', 'det', 'qr', 'svd']) ln[op](a);
    if (memories.length === 0) throw new Error('saw no WebAssembly instance being made.');
    const growths = memories.map(({ memory, initial }) => memory.buffer.byteLength - initial);
    return Math.max(...growths) / 2 ** 20;
  },
};

console.log(JSON.stringify(await PROBES[process.argv[2]]()));
