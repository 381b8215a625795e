// The whole programs and the array operations, as a user of lnarray writes them.

export const programsFor = (ln) => {
  const { cholesky, det, eigh, eye, matmul, ones, random, solve, svd, zeros } = ln;
  let inverses;
  /** Half true, at random. It is made once, so that it is not timed. */
  const masks = new WeakMap();
  const maskOf = (a) => masks.get(a) ?? masks.set(a, ln.greater(a, 0)).get(a);
  return {
    svdVh: (a) => svd(a, { fullMatrices: false, computeUv: 'vh' }),
    cdist: ln.cdist && ((a) => ln.cdist(a, a)),
    tridiagonal: (ab, b) => ln.solveBanded([1, 1], ab, b),
    lyapunov: ln.solveContinuousLyapunov,
    riccati: (a, b) => ln.solveContinuousAre(a, b, eye(a.shape.at(-1)), eye(a.shape.at(-1))),
    lowest: (a) => eigh(a, { subsetByIndex: [0, 2] }),

    kalman(f, h, zs) {
      const [m, n] = h.shape;
      const [i, q, r] = [eye(n), eye(n).mul(0.01), eye(m).mul(0.1)];
      let [x, p] = [zeros(n), eye(n)];
      for (const z of zs) {
        x = f.matmul(x);
        p = matmul(f, p, f.t).add(q);
        const s = matmul(h, p, h.t).add(r);
        const k = matmul(p, h.t, s.inv);
        x = x.add(k.matmul(z.sub(h.matmul(x))));
        p = i.sub(k.matmul(h)).matmul(p);
      }
      return [x, p];
    },

    kalmanOut(f, h, zs) {
      const [m, n] = h.shape;
      const [i, q, r, ft, ht] = [eye(n), eye(n).mul(0.01), eye(m).mul(0.1), f.t, h.t];
      const [x, dx, y, p] = [zeros(n), zeros(n), zeros(m), eye(n)];
      const [w, s, k] = [zeros([n, n]), zeros([m, m]), zeros([n, m])];
      for (const z of zs) {
        f.matmul(x, { out: x });
        f.matmul(p, { out: w }).matmul(ft, { out: p }).add(q, { out: p });
        h.matmul(p.matmul(ht, { out: k }), { out: s }).add(r, { out: s });
        ln.rsolve(k, s, { out: k });
        z.sub(h.matmul(x, { out: y }), { out: y });
        x.add(k.matmul(y, { out: dx }), { out: x });
        i.sub(k.matmul(h, { out: w }), { out: w }).matmul(p, { out: p });
      }
      return [x, p];
    },

    pca(x) {
      const z = x.sub(x.mean({ axis: 0 })).div(x.std({ axis: 0 }));
      const { eigenvalues, eigenvectors } = eigh(z.t.matmul(z).div(x.shape[0]));
      return [eigenvalues, z.matmul(eigenvectors.slice(':', '-3:')).abs()];
    },

    kabsch(p, q) {
      const [a, b] = [p, q].map((x) => x.sub(x.mean({ axis: -2, keepdims: true })));
      const { u, vh } = svd(a.t.matmul(b));
      const flip = ones([p.shape[0], 3]);
      flip.set([':', 2], det(u.matmul(vh)));
      return u.mul(flip.r).matmul(vh);
    },

    gp(x, y) {
      const squares = x.mul(x).sum({ axis: 1 });
      const distances = squares.c.add(squares).sub(x.matmul(x.t).mul(2));
      const k = ln.exp(distances.mul(-0.5));
      const l = cholesky(k.add(eye(y.size).mul(0.1)));
      return k.matmul(ln.choSolve(l, y));
    },

    svds: (a) => ln.svds(a, { k: 20 }),
    add: (a, b) => a.add(b),
    addRow: (a, b) => a.add(b),
    addTransposed: (a, b) => a.add(b.t),
    sum: (a) => a.sum(),
    sum0: (a) => a.sum({ axis: 0 }),
    sum1: (a) => a.sum({ axis: 1 }),
    max0: (a) => a.max({ axis: 0 }),
    max1: (a) => a.max({ axis: 1 }),
    std0: (a) => a.std({ axis: 0 }),
    std1: (a) => a.std({ axis: 1 }),
    where: (a, b) => ln.where(maskOf(a), a, b),
    select: (a) => a.slice(maskOf(a)),
    einsum: (a, b) => ln.einsum('ij,jk->ik', a, b),
    gram: (a) => a.matmul(a.t),
    normal: (a) => random.defaultRng(0).standardNormal(a.shape),
    invOut: (a) => ln.inv(a, { out: (inverses ??= zeros(a.shape)) }),

    /** Uses every dtype and several layouts, so that the engine has seen what a real program shows it. */
    mix() {
      for (let round = 0; round < 50; round++) {
        for (const dtype of ['float32', 'float64', 'complex64', 'complex128', 'int32', 'bool']) {
          for (const n of [2, 5, 20]) {
            const a = eye(n, { dtype });
            solve(a.add(a.t).mul(2), a.matmul(a.sum({ axis: round % 2 }))).max();
            ln.where(ln.greater(a, 0), ln.exp(a), a.std({ axis: round % 2 }));
            a.slice(ln.greater(ln.argsort(a), 0));
          }
        }
      }
    },
  };
};
