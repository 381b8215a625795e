// One sample of large calls, which any engine can run, to compare their choice of kernels and their bits.
import { expect } from 'vitest';

/** Runs as text in other engines, so it uses nothing but its argument, the package. */
function sample(ln) {
  function run() {
    let digest = 0;
    let worst = 0;
    for (const dtype of ['float32', 'float64', 'complex64', 'complex128']) {
      const n = 67;
      const a = ln.zeros([n, n], { dtype });
      a.data.set(ln.random.defaultRng(1).random([a.data.length]).sub(0.5).data);
      const gram = ln.matmul(a, a.h);
      const [{ u, s, vh }, { q, r }, [w, v]] = [ln.svd(a), ln.qr(a), ln.eigh(gram)];
      const [l, x, [values, vectors]] = [
        ln.cholesky(gram.add(ln.eye(n, { dtype }))),
        ln.solve(a, gram),
        ln.eig(a),
      ];
      const residuals = [
        u.mul(s.r).matmul(vh).sub(a),
        q.matmul(r).sub(a),
        v.mul(w.r).matmul(v.h).sub(gram),
        l.matmul(l.h).sub(gram).sub(ln.eye(n)),
        a.matmul(x).sub(gram),
        a.matmul(vectors).sub(vectors.mul(values.r)),
      ];
      const epsilon = a.data.BYTES_PER_ELEMENT === 4 ? 2 ** -23 : 2 ** -52;
      for (const residual of residuals) {
        worst = Math.max(worst, residual.abs().max().item() / (n * epsilon));
      }
      for (const { data } of [gram, u, s, vh, q, r, w, v, l, x, values, vectors]) {
        for (const word of new Int32Array(data.buffer)) digest = (Math.imul(digest, 31) + word) | 0;
      }
    }
    return { ...ln.kernelInfo(), digest, worst };
  }
  const usual = run();
  ln.setReproducible(true);
  const reproducible = run();
  ln.setReproducible(false);
  return { usual, reproducible };
}

/** An expression that runs the sample on the package `ln`. */
export const KERNEL_SAMPLE = `(${sample})(ln)`;

/** A program that imports the package from `specifier`, and prints what the sample gives. */
export const kernelProgram = (specifier) =>
  `import * as ln from '${specifier}'; console.log(JSON.stringify(${KERNEL_SAMPLE}));`;

/**
 * Checks what the sample gave in an engine that should choose `fma` and a tile of so many `rows`.
 * `ln` is the package in this engine, whose reproducible mode must give the same bits.
 */
export function expectKernels({ usual, reproducible }, { fma, rows }, ln) {
  expect(usual).toMatchObject({ fma, tile: [rows, fma ? 5 : 4] });
  expect(reproducible).toMatchObject({ fma: false, tile: [rows, 4] });
  expect(Math.max(usual.worst, reproducible.worst)).toBeLessThan(10);
  expect(reproducible.digest).toBe(sample(ln).reproducible.digest);
  expect(usual.digest !== reproducible.digest, 'fusing changes some bits').toBe(fma);
}
