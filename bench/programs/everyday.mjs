// Twelve programs as a new user of lnarray writes them, line for line with everyday.py. They are not
// to be tuned: where one is slow, the library is what needs mending.

export function everydayPrograms(ln) {
  const { arange, array, cholesky, eigh, exp, eye, norm, ones, outer, solve, stack, zeros } = ln;
  const REDUCED = { fullMatrices: false };

  return {
    /** Regression on ten components, by NIPALS. */
    partialLeastSquares(x, y) {
      let [e, f] = [x.sub(x.mean({ axis: 0 })).div(x.std({ axis: 0 })), y.sub(y.mean())];
      const [weights, loadings, slopes] = [[], [], []];
      for (let component = 0; component < 10; component++) {
        let w = e.t.matmul(f);
        w = w.div(norm(w));
        const t = e.matmul(w);
        const size = t.matmul(t);
        const [p, q] = [e.t.matmul(t).div(size), f.matmul(t).div(size)];
        e = e.sub(outer(t, p));
        f = f.sub(t.mul(q));
        weights.push(w);
        loadings.push(p);
        slopes.push(q);
      }
      const w = stack(weights, { axis: 1 });
      return w.matmul(solve(stack(loadings).matmul(w), stack(slopes)));
    },

    /** Newton's method, with a ridge. */
    logisticRegression(features, y) {
      const x = ln.hstack([ones([y.size, 1]), features]);
      let beta = zeros(x.cols);
      for (let step = 0; step < 8; step++) {
        const p = ln.div(1, exp(x.matmul(beta).neg()).add(1));
        const gradient = x.t.matmul(p.sub(y)).add(beta);
        const hessian = x.t.matmul(x.mul(p.mul(ln.sub(1, p)).c)).add(eye(x.cols));
        beta = beta.sub(solve(hessian, gradient));
      }
      return beta;
    },

    /** Fits a damped cosine. */
    levenbergMarquardt(t, y) {
      const evaluate = (parameters) => {
        const [a, decay, frequency, phase, level] = parameters.toArray();
        const [envelope, angle] = [exp(t.mul(-decay)), t.mul(frequency).add(phase)];
        const [c, s] = [envelope.mul(ln.cos(angle)), envelope.mul(ln.sin(angle))];
        const columns = [c, t.mul(c).mul(-a), t.mul(s).mul(-a), s.mul(-a), ones(t.size)];
        return [c.mul(a).add(level).sub(y), stack(columns, { axis: 1 })];
      };
      let [parameters, damping] = [array([1, 0.1, 1.8, 0, 0]), 10];
      let [residual, jacobian] = evaluate(parameters);
      for (let step = 0; step < 20; step++) {
        const normal = jacobian.t.matmul(jacobian);
        const damped = normal.add(ln.diag(ln.diag(normal)).mul(damping));
        const trial = parameters.sub(solve(damped, jacobian.t.matmul(residual)));
        const [r, j] = evaluate(trial);
        if (norm(r).item() < norm(residual).item() * (1 + 1e-12)) {
          [parameters, residual, jacobian, damping] = [trial, r, j, damping / 3];
        } else {
          damping *= 4;
        }
      }
      return parameters;
    },

    /** A Savitzky-Golay filter and its derivative, and a running median. */
    smoothingFilter(y) {
      const half = 15;
      const coefficients = ln.pinv(ln.vander(arange(-half, half + 1), { n: 4, increasing: true }));
      const padded = ln.pad(y, half, { mode: 'reflect' });
      const windows = padded.slice(arange(y.size).c.add(arange(2 * half + 1)));
      return [
        windows.matmul(coefficients.slice(0)),
        windows.matmul(coefficients.slice(1)),
        ln.median(windows.slice(':', '13:18'), { axis: 1 }),
      ];
    },

    /** Finds a plane among outliers. */
    ransac(points) {
      const rng = ln.random.defaultRng(0);
      let [best, most] = [undefined, 0];
      for (let trial = 0; trial < 200; trial++) {
        const [a, b, c] = points.slice(rng.choice(points.rows, 3, { replace: false }));
        const normal = ln.cross(b.sub(a), c.sub(a));
        const distances = points.sub(a).matmul(normal.div(norm(normal)));
        const inliers = ln.less(distances.abs(), 0.02);
        const count = inliers.sum().item();
        if (count > most) [best, most] = [inliers, count];
      }
      const chosen = points.slice(best);
      const { vh } = ln.svd(chosen.sub(chosen.mean({ axis: 0 })), REDUCED);
      return vh.slice(-1).abs();
    },

    /** Classical scaling, and then ten steps of SMACOF. */
    multidimensionalScaling(points) {
      const n = points.rows;
      const distancesOf = (x) => norm(x.slice(':', null).sub(x), { axis: -1 });
      const wanted = distancesOf(points);
      const centring = eye(n).sub(1 / n);
      const [values, vectors] = eigh(centring.matmul(ln.square(wanted)).matmul(centring).mul(-0.5));
      let x = vectors.slice(':', '-2:').mul(values.slice('-2:').sqrt());
      for (let step = 0; step < 10; step++) {
        const ratios = wanted.div(distancesOf(x).add(eye(n)));
        const b = ln.diag(ratios.sum({ axis: 1 })).sub(ratios);
        x = b.matmul(x).div(n);
      }
      return x.abs();
    },

    /** A graph of nearest neighbours, its Laplacian's eigenvectors, and k-means. */
    spectralClustering(points) {
      const [n, k] = [points.rows, 4];
      const squares = ln.square(points.slice(':', null).sub(points)).sum({ axis: -1 });
      const nearest = ln.argsort(squares, { axis: 1 }).slice(':', '1:11');
      let graph = zeros([n, n]);
      graph.set([arange(n).c, nearest], 1);
      graph = ln.maximum(graph, graph.t);
      const scale = ln.div(1, graph.sum({ axis: 1 }).sqrt());
      const [, vectors] = eigh(eye(n).sub(scale.c.mul(graph).mul(scale)));
      let x = vectors.slice(':', `:${k}`);
      x = x.div(norm(x, { axis: 1, keepdims: true }));
      let [centres, labels] = [x.slice(`:${k}`), undefined];
      for (let step = 0; step < 20; step++) {
        labels = norm(x.slice(':', null).sub(centres), { axis: -1 }).argmin({ axis: 1 });
        const sums = [...x.t].map((weights) => ln.bincount(labels, { weights, minlength: k }));
        centres = stack(sums, { axis: 1 }).div(ln.bincount(labels, { minlength: k }).c);
      }
      return labels;
    },

    /** Expectation-maximisation, with full covariances. */
    gaussianMixture(x) {
      const [[n, d], k] = [x.shape, 3];
      let [weights, means] = [ln.full(k, 1 / k), x.slice(`:${k}`)];
      let covariances = stack(Array(k).fill(eye(d)));
      for (let step = 0; step < 10; step++) {
        const columns = [...means].map((mean, j) => {
          const l = cholesky(covariances.slice(j));
          const z = ln.solveTriangular(l, x.sub(mean).t, { lower: true });
          const squares = ln.square(z).sum({ axis: 0 });
          return squares.mul(-0.5).sub(ln.log(ln.diag(l)).sum());
        });
        const logs = stack(columns, { axis: 1 }).add(ln.log(weights));
        let shares = exp(logs.sub(logs.max({ axis: 1, keepdims: true })));
        shares = shares.div(shares.sum({ axis: 1, keepdims: true }));
        const totals = shares.sum({ axis: 0 });
        [weights, means] = [totals.div(n), shares.t.matmul(x).div(totals.c)];
        covariances = stack(
          [...means].map((mean, j) => {
            const centred = x.sub(mean);
            return centred.mul(shares.slice(':', j).c).t.matmul(centred).div(totals.get(j));
          }),
        );
      }
      return [weights, means, covariances];
    },

    /** Tracks a target from its range and bearing. */
    unscentedFilter(measurements) {
      const n = 4;
      const f = eye(n).add(eye(n, n, { k: 2 }).mul(0.1));
      const [q, r] = [eye(n).mul(1e-4), eye(2).mul(1e-4)];
      const weights = ln.full(2 * n + 1, 1 / (2 * n + 2));
      weights.set([0], 1 / (n + 1));
      let [x, p] = [array([10, 5, 0, 0]), eye(n)];
      for (const z of measurements) {
        const root = cholesky(p.mul(n + 1)).t;
        const points = ln.vstack([x, x.add(root), x.sub(root)]).matmul(f.t);
        const [east, north] = [points.slice(':', 0), points.slice(':', 1)];
        const seen = stack([ln.hypot(east, north), ln.atan2(north, east)], { axis: 1 });
        const [mean, expected] = [weights.matmul(points), weights.matmul(seen)];
        const [dx, dz] = [points.sub(mean), seen.sub(expected)];
        const s = dz.t.mul(weights).matmul(dz).add(r);
        const gain = solve(s, dz.t.mul(weights).matmul(dx)).t;
        x = mean.add(gain.matmul(z.sub(expected)));
        p = dx.t.mul(weights).matmul(dx).add(q).sub(gain.matmul(s).matmul(gain.t));
      }
      return [x, p];
    },

    /** A circuit on twelve qubits, and the entanglement of their halves. */
    quantumState(angles) {
      const n = angles.cols;
      const pauliX = array([0, 1, 1, 0]).reshape(2, 2);
      const bits = ln.mod(ln.floor(arange(2 ** n).c.div(ln.pow(2, arange(n)))), 2);
      const spins = ln.sub(1, bits.mul(2));
      const energy = spins.slice(':', '1:').mul(spins.slice(':', ':-1')).sum({ axis: 1 });
      let state = zeros(2 ** n, { dtype: 'complex128' });
      state.set([0], 1);
      for (const layer of angles.toArray()) {
        layer.forEach((angle, qubit) => {
          const gate = pauliX.mul({ re: 0, im: -Math.sin(angle) }).add(eye(2).mul(Math.cos(angle)));
          const turned = ln.tensordot(gate, state.reshape(2 ** qubit, 2, -1), { axes: [[1], [1]] });
          state = turned.moveaxis(0, 1).reshape(-1);
        });
        state = state.mul(exp(energy.mul({ re: 0, im: -0.4 })));
      }
      const halves = state.reshape(2 ** (n / 2), -1);
      return [ln.square(state.abs()).matmul(spins), ln.eigvalsh(halves.matmul(halves.h))];
    },

    /** Dynamic mode decomposition of rank 10, and the snapshots that it predicts. */
    dynamicModes(snapshots) {
      const [before, after] = [snapshots.slice(':', ':-1'), snapshots.slice(':', '1:')];
      const { u, s, vh } = ln.svd(before, REDUCED);
      const projected = after.matmul(vh.slice(':10').t).div(s.slice(':10'));
      const [values, vectors] = ln.eig(u.slice(':', ':10').t.matmul(projected));
      const modes = projected.matmul(vectors);
      const amplitudes = ln.lstsq(modes, snapshots.slice(':', 0));
      const dynamics = amplitudes.c.mul(ln.pow(values.c, arange(snapshots.cols)));
      return modes.matmul(dynamics).sub(snapshots).abs().max({ axis: 0 });
    },

    /** The ten nearest embeddings to each query. */
    cosineSearch(embeddings, queries) {
      const unit = (x) => x.div(norm(x, { axis: 1, keepdims: true }));
      const scores = unit(queries).matmul(unit(embeddings).t);
      const best = ln.argsort(scores.neg(), { axis: 1 }).slice(':', ':10');
      return [
        ln.takeAlongAxis(scores, best, { axis: 1 }),
        embeddings.slice(best).mean({ axis: 1 }),
      ];
    },
  };
}
