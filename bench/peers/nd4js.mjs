// nd4js as a contender.
import nd from 'nd4js';
import { coreOf, isStack } from '../data.mjs';
import { versionOf } from './version.mjs';

const { la, NDArray } = nd;

// Its own `solve` uses a rank-revealing QR, which is slower.
const solve = (a, b) => la.lu_solve(...la.lu_decomp(a), b);

const OPERATIONS = {
  // Jacobi is its faster method for the smallest matrices.
  svd: (a) => (a.shape.at(-1) <= 3 ? la.svd_jac_2sided(a) : la.svd_decomp(a)),
  qr: (a) => la.qr_decomp(a),
  eig: (a) => la.eigen(a),
  solve,
  inv: (a) => solve(a, la.eye(a.shape.at(-1))),
  det: (a) => la.det(a),
  matmul: (a, b) => la.matmul2(a, b),
};

export default function load() {
  return {
    version: versionOf('nd4js'),
    takesStacks: () => true,
    array: ({ data, shape }) =>
      new NDArray(Int32Array.from(isStack(shape) ? shape : coreOf(shape)), data),
    operation: ({ op }) => OPERATIONS[op],
    read: (result) => [result].flat().map(({ data }) => data._array ?? data),
  };
}
