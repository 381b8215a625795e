// ml-matrix as a contender.
import * as ml from 'ml-matrix';
import { coreOf, unpackEigenpairs } from '../data.mjs';
import { PROGRAMS, valuesOf } from './ml-programs.mjs';
import { versionOf } from './version.mjs';

const array = ({ data, shape }) => ml.Matrix.from1DArray(...coreOf(shape), data);

const OPERATIONS = {
  svd(a) {
    const svd = new ml.SingularValueDecomposition(a);
    return [svd.leftSingularVectors, svd.diagonal, svd.rightSingularVectors];
  },
  qr(a) {
    const qr = new ml.QrDecomposition(a);
    return [qr.orthogonalMatrix, qr.upperTriangularMatrix];
  },
  eigh(a) {
    const eigh = new ml.EigenvalueDecomposition(a, { assumeSymmetric: true });
    return [eigh.realEigenvalues, eigh.eigenvectorMatrix];
  },
  eig(a) {
    const eig = new ml.EigenvalueDecomposition(a);
    return [eig.realEigenvalues, eig.imaginaryEigenvalues, eig.eigenvectorMatrix];
  },
  solve: (a, b) => ml.solve(a, b),
  inv: (a) => ml.inverse(a),
  det: (a) => ml.determinant(a),
  matmul: (a, b) => a.mmul(b),
};

export default function load() {
  return {
    version: versionOf('ml-matrix'),
    takesStacks: () => false,
    array,
    operation: ({ op }) => OPERATIONS[op] ?? PROGRAMS[op],
    read(result, { op }) {
      if (op === 'det') return [Float64Array.of(result)];
      const parts = op === 'svd' ? [result[0], result[1], result[2].transpose()] : result;
      const values = valuesOf(parts);
      return op === 'eig' ? unpackEigenpairs(...values) : values;
    },
  };
}
