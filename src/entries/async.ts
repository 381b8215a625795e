// `lnarray/async`: the linear algebra, in workers. scripts/package/async-types.mjs derives its types.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
/**
 * Each linear algebra function of `lnarray`, under its own name. It returns a promise of the same
 * result, and also takes the `AsyncOptions`.
 * @module
 */
import * as sync from 'lnarray:index';
import { offload } from '../async/offload.js';

export type { AsyncOptions } from '../async/call.js';

export const gufuncs = /* @__PURE__ */ offload('gufuncs', sync.gufuncs);
export const svd = /* @__PURE__ */ offload('svd', sync.svd);
export const svdvals = /* @__PURE__ */ offload('svdvals', sync.svdvals);
export const matrixRank = /* @__PURE__ */ offload('matrixRank', sync.matrixRank);
export const nullSpace = /* @__PURE__ */ offload('nullSpace', sync.nullSpace);
export const orth = /* @__PURE__ */ offload('orth', sync.orth);
export const polar = /* @__PURE__ */ offload('polar', sync.polar);
export const orthogonalProcrustes = /* @__PURE__ */ offload(
  'orthogonalProcrustes',
  sync.orthogonalProcrustes,
);
export const subspaceAngles = /* @__PURE__ */ offload('subspaceAngles', sync.subspaceAngles);
export const gejsv = /* @__PURE__ */ offload('gejsv', sync.gejsv);
export const bidiagonalize = /* @__PURE__ */ offload('bidiagonalize', sync.bidiagonalize);
export const bdsqr = /* @__PURE__ */ offload('bdsqr', sync.bdsqr);
export const lasdq = /* @__PURE__ */ offload('lasdq', sync.lasdq);
export const bdsdc = /* @__PURE__ */ offload('bdsdc', sync.bdsdc);
export const diagsvd = /* @__PURE__ */ offload('diagsvd', sync.diagsvd);
export const gsvd = /* @__PURE__ */ offload('gsvd', sync.gsvd);
export const cossin = /* @__PURE__ */ offload('cossin', sync.cossin);
export const qr = /* @__PURE__ */ offload('qr', sync.qr);
export const lq = /* @__PURE__ */ offload('lq', sync.lq);
export const lqr = /* @__PURE__ */ offload('lqr', sync.lqr);
export const rq = /* @__PURE__ */ offload('rq', sync.rq);
export const qrMultiply = /* @__PURE__ */ offload('qrMultiply', sync.qrMultiply);
export const qrAppend = /* @__PURE__ */ offload('qrAppend', sync.qrAppend);
export const qrUpdate = /* @__PURE__ */ offload('qrUpdate', sync.qrUpdate);
export const qrInsert = /* @__PURE__ */ offload('qrInsert', sync.qrInsert);
export const qrDelete = /* @__PURE__ */ offload('qrDelete', sync.qrDelete);
export const lu = /* @__PURE__ */ offload('lu', sync.lu);
export const cholesky = /* @__PURE__ */ offload('cholesky', sync.cholesky);
export const cholUpdate = /* @__PURE__ */ offload('cholUpdate', sync.cholUpdate);
export const ldl = /* @__PURE__ */ offload('ldl', sync.ldl);
export const det = /* @__PURE__ */ offload('det', sync.det);
export const slogdet = /* @__PURE__ */ offload('slogdet', sync.slogdet);
export const solve = /* @__PURE__ */ offload('solve', sync.solve);
export const rsolve = /* @__PURE__ */ offload('rsolve', sync.rsolve);
export const inv = /* @__PURE__ */ offload('inv', sync.inv);
export const lstsq = /* @__PURE__ */ offload('lstsq', sync.lstsq);
export const rlstsq = /* @__PURE__ */ offload('rlstsq', sync.rlstsq);
export const pinv = /* @__PURE__ */ offload('pinv', sync.pinv);
export const matldiv = /* @__PURE__ */ offload('matldiv', sync.matldiv);
export const matrdiv = /* @__PURE__ */ offload('matrdiv', sync.matrdiv);
export const solveTriangular = /* @__PURE__ */ offload('solveTriangular', sync.solveTriangular);
export const choSolve = /* @__PURE__ */ offload('choSolve', sync.choSolve);
export const pinvh = /* @__PURE__ */ offload('pinvh', sync.pinvh);
export const nnls = /* @__PURE__ */ offload('nnls', sync.nnls);
export const eigh = /* @__PURE__ */ offload('eigh', sync.eigh);
export const eigvalsh = /* @__PURE__ */ offload('eigvalsh', sync.eigvalsh);
export const eig = /* @__PURE__ */ offload('eig', sync.eig);
export const eigvals = /* @__PURE__ */ offload('eigvals', sync.eigvals);
export const schur = /* @__PURE__ */ offload('schur', sync.schur);
export const qz = /* @__PURE__ */ offload('qz', sync.qz);
export const ordqz = /* @__PURE__ */ offload('ordqz', sync.ordqz);
export const hessenberg = /* @__PURE__ */ offload('hessenberg', sync.hessenberg);
export const matrixBalance = /* @__PURE__ */ offload('matrixBalance', sync.matrixBalance);
export const rsf2csf = /* @__PURE__ */ offload('rsf2csf', sync.rsf2csf);
export const cdf2rdf = /* @__PURE__ */ offload('cdf2rdf', sync.cdf2rdf);
export const solveBanded = /* @__PURE__ */ offload('solveBanded', sync.solveBanded);
export const solvehBanded = /* @__PURE__ */ offload('solvehBanded', sync.solvehBanded);
export const choleskyBanded = /* @__PURE__ */ offload('choleskyBanded', sync.choleskyBanded);
export const choSolveBanded = /* @__PURE__ */ offload('choSolveBanded', sync.choSolveBanded);
export const solveToeplitz = /* @__PURE__ */ offload('solveToeplitz', sync.solveToeplitz);
export const eigBanded = /* @__PURE__ */ offload('eigBanded', sync.eigBanded);
export const eigvalsBanded = /* @__PURE__ */ offload('eigvalsBanded', sync.eigvalsBanded);
export const eighTridiagonal = /* @__PURE__ */ offload('eighTridiagonal', sync.eighTridiagonal);
export const eigvalshTridiagonal = /* @__PURE__ */ offload(
  'eigvalshTridiagonal',
  sync.eigvalshTridiagonal,
);
export const expm = /* @__PURE__ */ offload('expm', sync.expm);
export const expmFrechet = /* @__PURE__ */ offload('expmFrechet', sync.expmFrechet);
export const sqrtm = /* @__PURE__ */ offload('sqrtm', sync.sqrtm);
export const logm = /* @__PURE__ */ offload('logm', sync.logm);
export const fractionalMatrixPower = /* @__PURE__ */ offload(
  'fractionalMatrixPower',
  sync.fractionalMatrixPower,
);
export const signm = /* @__PURE__ */ offload('signm', sync.signm);
export const matrixPower = /* @__PURE__ */ offload('matrixPower', sync.matrixPower);
export const sinm = /* @__PURE__ */ offload('sinm', sync.sinm);
export const cosm = /* @__PURE__ */ offload('cosm', sync.cosm);
export const tanm = /* @__PURE__ */ offload('tanm', sync.tanm);
export const sinhm = /* @__PURE__ */ offload('sinhm', sync.sinhm);
export const coshm = /* @__PURE__ */ offload('coshm', sync.coshm);
export const tanhm = /* @__PURE__ */ offload('tanhm', sync.tanhm);
export const solveSylvester = /* @__PURE__ */ offload('solveSylvester', sync.solveSylvester);
export const solveContinuousLyapunov = /* @__PURE__ */ offload(
  'solveContinuousLyapunov',
  sync.solveContinuousLyapunov,
);
export const solveDiscreteLyapunov = /* @__PURE__ */ offload(
  'solveDiscreteLyapunov',
  sync.solveDiscreteLyapunov,
);
export const solveContinuousAre = /* @__PURE__ */ offload(
  'solveContinuousAre',
  sync.solveContinuousAre,
);
export const solveDiscreteAre = /* @__PURE__ */ offload('solveDiscreteAre', sync.solveDiscreteAre);
export const svds = /* @__PURE__ */ offload('svds', sync.svds);
export const eigsh = /* @__PURE__ */ offload('eigsh', sync.eigsh);
export const matmul = /* @__PURE__ */ offload('matmul', sync.matmul);
export const multiDot = /* @__PURE__ */ offload('multiDot', sync.multiDot);
export const einsum = /* @__PURE__ */ offload('einsum', sync.einsum);
export const dot = /* @__PURE__ */ offload('dot', sync.dot);
export const vecdot = /* @__PURE__ */ offload('vecdot', sync.vecdot);
export const cross = /* @__PURE__ */ offload('cross', sync.cross);
export const outer = /* @__PURE__ */ offload('outer', sync.outer);
export const kron = /* @__PURE__ */ offload('kron', sync.kron);
export const inner = /* @__PURE__ */ offload('inner', sync.inner);
export const vdot = /* @__PURE__ */ offload('vdot', sync.vdot);
export const tensordot = /* @__PURE__ */ offload('tensordot', sync.tensordot);
export const tensorsolve = /* @__PURE__ */ offload('tensorsolve', sync.tensorsolve);
export const tensorinv = /* @__PURE__ */ offload('tensorinv', sync.tensorinv);
export const diagonal = /* @__PURE__ */ offload('diagonal', sync.diagonal);
export const trace = /* @__PURE__ */ offload('trace', sync.trace);
export const vectorNorm = /* @__PURE__ */ offload('vectorNorm', sync.vectorNorm);
export const matrixNorm = /* @__PURE__ */ offload('matrixNorm', sync.matrixNorm);
export const norm = /* @__PURE__ */ offload('norm', sync.norm);
export const cond = /* @__PURE__ */ offload('cond', sync.cond);
export const rcond = /* @__PURE__ */ offload('rcond', sync.rcond);
export const cdist = /* @__PURE__ */ offload('cdist', sync.cdist);
export const toeplitz = /* @__PURE__ */ offload('toeplitz', sync.toeplitz);
export const circulant = /* @__PURE__ */ offload('circulant', sync.circulant);
export const hankel = /* @__PURE__ */ offload('hankel', sync.hankel);
export const convolutionMatrix = /* @__PURE__ */ offload(
  'convolutionMatrix',
  sync.convolutionMatrix,
);
export const companion = /* @__PURE__ */ offload('companion', sync.companion);
export const hilbert = /* @__PURE__ */ offload('hilbert', sync.hilbert);
export const vander = /* @__PURE__ */ offload('vander', sync.vander);
export const blockDiag = /* @__PURE__ */ offload('blockDiag', sync.blockDiag);
export const khatriRao = /* @__PURE__ */ offload('khatriRao', sync.khatriRao);
export const bandwidth = /* @__PURE__ */ offload('bandwidth', sync.bandwidth);
export const issymmetric = /* @__PURE__ */ offload('issymmetric', sync.issymmetric);
export const ishermitian = /* @__PURE__ */ offload('ishermitian', sync.ishermitian);
