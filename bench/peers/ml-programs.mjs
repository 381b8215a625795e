// The programs of programs/lnarray.mjs in ml-matrix.
import * as ml from 'ml-matrix';

const { Matrix } = ml;

function kalman(f, h, zs) {
  const [m, n] = [h.rows, h.columns];
  const [i, q, r] = [Matrix.eye(n), Matrix.eye(n).mul(0.01), Matrix.eye(m).mul(0.1)];
  let [x, p] = [Matrix.zeros(n, 1), Matrix.eye(n)];
  for (let step = 0; step < zs.rows; step++) {
    const z = Matrix.columnVector(zs.getRow(step));
    x = f.mmul(x);
    p = f.mmul(p).mmul(f.transpose()).add(q);
    const s = h.mmul(p).mmul(h.transpose()).add(r);
    const k = p.mmul(h.transpose()).mmul(ml.inverse(s));
    x = x.add(k.mmul(z.sub(h.mmul(x))));
    p = Matrix.sub(i, k.mmul(h)).mmul(p);
  }
  return [x, p];
}

const centred = (x) => x.clone().subRowVector(x.mean('column'));

export const PROGRAMS = {
  kalman,
  kalmanOut: kalman,

  pca(x) {
    const z = centred(x).divRowVector(x.standardDeviation('column', { unbiased: false }));
    const correlation = z.transpose().mmul(z).div(x.rows);
    const eigh = new ml.EigenvalueDecomposition(correlation, { assumeSymmetric: true });
    const last = x.columns - 1;
    const top = eigh.eigenvectorMatrix.subMatrix(0, last, last - 2, last);
    return [eigh.realEigenvalues, z.mmul(top).abs()];
  },

  kabsch(p, q) {
    const svd = new ml.SingularValueDecomposition(centred(p).transpose().mmul(centred(q)));
    const [u, vh] = [svd.leftSingularVectors, svd.rightSingularVectors.transpose()];
    return u.mulColumn(2, ml.determinant(u.mmul(vh))).mmul(vh);
  },

  gp(x, y) {
    const squares = Matrix.mul(x, x).sum('row');
    const distances = x.mmul(x.transpose()).mul(-2).addRowVector(squares).addColumnVector(squares);
    const k = distances.mul(-0.5).exp();
    const noisy = Matrix.add(k, k.transpose()).div(2).add(Matrix.eye(y.rows).mul(0.1));
    return k.mmul(new ml.CholeskyDecomposition(noisy).solve(y));
  },

  add: (a, b) => Matrix.add(a, b),
  addRow: (a, b) => a.clone().addRowVector(b.transpose()),
  addTransposed: (a, b) => b.transpose().add(a),
  sum: (a) => [[a.sum()]],
  sum0: (a) => [a.sum('column')],
  sum1: (a) => [a.sum('row')],
  max0: (a) => [a.max('column')],
  max1: (a) => [a.max('row')],
  exp: (a) => Matrix.exp(a),
  log: (a) => Matrix.log(a),
  std0: (a) => [a.standardDeviation('column', { unbiased: false })],
  std1: (a) => [a.standardDeviation('row', { unbiased: false })],
};

/** A program's results, each as row-major values. */
export const valuesOf = (result) =>
  [result].flat().map((part) => Float64Array.from(part.to1DArray?.() ?? part));
