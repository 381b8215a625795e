// emlapack exposes LAPACK's routines on a fixed heap. Its arrays here are column-major
// Float64Arrays. Buffers and the workspace query are set up once, outside the timing.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { coreOf, unpackEigenpairs } from '../data.mjs';
import { versionOf } from './version.mjs';

const require = createRequire(import.meta.url);

class HeapFull extends Error {}

async function instantiate() {
  // Its loader fetches a relative address, which Node cannot do.
  globalThis.fetch = async (name) =>
    new Response(readFileSync(require.resolve(`emlapack/${name}`)));
  const em = require('emlapack/wasm.js');
  await new Promise((resolve) => (em.onRuntimeInitialized = resolve));
  return em;
}

/** Hands out the free heap from `top`. Scalars and arrays alike are passed by address. */
function allocator(em, top) {
  const take = (Type, length) => {
    const at = top;
    top += 8 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8);
    if (top > em.HEAPU8.length) throw new HeapFull();
    return new Type(em.HEAPU8.buffer, at, length);
  };
  const doubles = (length) => take(Float64Array, length);
  const ints = (length) => take(Int32Array, length);
  const address = (arg) => {
    if (typeof arg === 'object') return arg.byteOffset;
    return ints(1).fill(typeof arg === 'string' ? arg.charCodeAt(0) : arg).byteOffset;
  };
  /** Fixes the arguments of a routine. LAPACK's last one, info, is added. */
  const bind = (name, ...args) => em[`_${name}_`].bind(null, ...[...args, 0].map(address));
  /** The same, with the workspace that the routine asks for between `args` and `after`. */
  const bindWork = (name, args, after = []) => {
    const size = doubles(1);
    bind(name, ...args, size, -1, ...after)();
    return bind(name, ...args, doubles(size[0]), size[0], ...after);
  };
  return { em, doubles, ints, address, bind, bindWork };
}

/** Each takes the m x n buffer `a`, and returns a function from its contents to the results. */
const PLANS = {
  svd({ doubles, ints, bindWork }, a, m, n) {
    const [u, s, vt] = [m * n, n, n * n].map(doubles);
    const gesdd = bindWork('dgesdd', ['S', m, n, a, m, s, u, m, vt, n], [ints(8 * n)]);
    return () => (gesdd(), [u.slice(), s.slice(), vt.slice()]);
  },
  qr({ doubles, bindWork }, a, n) {
    const tau = doubles(n);
    const geqrf = bindWork('dgeqrf', [n, n, a, n, tau]);
    const orgqr = bindWork('dorgqr', [n, n, n, a, n, tau]);
    return () => {
      geqrf();
      const r = a.slice();
      for (let j = 0; j < n; j++) for (let i = j + 1; i < n; i++) r[j * n + i] = 0;
      orgqr();
      return [a.slice(), r];
    };
  },
  eigh({ doubles, bindWork }, a, n) {
    const w = doubles(n);
    const syevd = bindWork('dsyevd', ['V', 'L', n, a, n, w], [doubles(3 * n + 2), 5 * n + 3]);
    return () => (syevd(), [w.slice(), a.slice()]);
  },
  eig({ doubles, bindWork }, a, n) {
    const [re, im, v] = [n, n, n * n].map(doubles);
    const geev = bindWork('dgeev', ['N', 'V', n, a, n, re, im, v, n, v, n]);
    return () => (geev(), [re.slice(), im.slice(), v.slice()]);
  },
  solve({ doubles, ints, bind }, a, n) {
    const x = doubles(n);
    const gesv = bind('dgesv', n, 1, a, n, ints(n), x, n);
    return (b) => (x.set(b), gesv(), [x.slice()]);
  },
  inv({ ints, bind, bindWork }, a, n) {
    const pivots = ints(n);
    const getrf = bind('dgetrf', n, n, a, n, pivots);
    const getri = bindWork('dgetri', [n, a, n, pivots]);
    return () => (getrf(), getri(), [a.slice()]);
  },
  det({ ints, bind }, a, n) {
    const pivots = ints(n);
    const getrf = bind('dgetrf', n, n, a, n, pivots);
    return () => {
      getrf();
      let det = 1;
      for (let i = 0; i < n; i++) det *= pivots[i] === i + 1 ? a[i * (n + 1)] : -a[i * (n + 1)];
      return det;
    };
  },
  matmul({ em, doubles, address }, a, n) {
    const [right, c, one, zero] = [n * n, n * n, 1, 1].map(doubles);
    const args = ['N', 'N', n, n, n, one.fill(1), a, n, right, n, zero.fill(0), c, n].map(address);
    return (b) => (right.set(b), em._f2c_dgemm(...args), [c.slice()]);
  },
};

/** The transpose of a row-major matrix with `cols` columns. */
function transposed(data, cols) {
  const rows = data.length / cols;
  return Float64Array.from(data, (_, i) => data[(i % rows) * cols + Math.floor(i / rows)]);
}

export default async function load() {
  const em = await instantiate();
  // Nothing else allocates, so all above this block is free. Each case starts from there: the
  // cases of one group that it runs have the same operation and shapes, and so the same layout.
  const free = em._malloc(8) + 2 ** 16;
  return {
    version: versionOf('emlapack'),
    takesStacks: () => false,
    array: ({ data, shape }) => transposed(data, coreOf(shape)[1]),
    operation({ op, shapes }) {
      const [m, n] = coreOf(shapes[0]);
      const heap = allocator(em, free);
      try {
        const buffer = heap.doubles(m * n);
        const run = PLANS[op](heap, buffer, m, n);
        return (a, b) => (buffer.set(a), run(b));
      } catch (error) {
        if (error instanceof HeapFull) return `its ${em.HEAPU8.length >> 20} MiB heap is too small`;
        throw error;
      }
    },
    read(result, { op, shapes }) {
      if (op === 'det') return [Float64Array.of(result)];
      const n = shapes[0].at(-1);
      const values = result.map((x) => (x.length > n ? transposed(x, x.length / n) : x));
      return op === 'eig' ? unpackEigenpairs(...values) : values;
    },
  };
}
