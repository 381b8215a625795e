// The API, with each function tied to its modules, so that a bundler drops them together.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
import bandedModule from 'lnarray:modules/banded';
import cossinModule from 'lnarray:modules/cossin';
import distanceModule from 'lnarray:modules/distance';
import expmModule from 'lnarray:modules/expm';
import funmModule from 'lnarray:modules/funm';
import gejsvModule from 'lnarray:modules/gejsv';
import gsvdModule from 'lnarray:modules/gsvd';
import krylovModule from 'lnarray:modules/krylov';
import ldlModule from 'lnarray:modules/ldl';
import nnlsModule from 'lnarray:modules/nnls';
import qzModule from 'lnarray:modules/qz';
import schurModule from 'lnarray:modules/schur';
import sylvesterModule from 'lnarray:modules/sylvester';
import tridiagonalModule from 'lnarray:modules/tridiagonal';
import updateModule from 'lnarray:modules/update';
import { withModules } from '../../wasm/modules.js';
import * as api from './core.js';

export * from './core.js';

export const linalg = /* @__PURE__ */ withModules(api.linalg, [qzModule, tridiagonalModule]);
export const gejsv = /* @__PURE__ */ withModules(api.gejsv, [gejsvModule]);
export const gsvd = /* @__PURE__ */ withModules(api.gsvd, [gsvdModule]);
export const cossin = /* @__PURE__ */ withModules(api.cossin, [cossinModule]);
export const qrUpdate = /* @__PURE__ */ withModules(api.qrUpdate, [updateModule]);
export const qrInsert = /* @__PURE__ */ withModules(api.qrInsert, [updateModule]);
export const qrDelete = /* @__PURE__ */ withModules(api.qrDelete, [updateModule]);
export const cholUpdate = /* @__PURE__ */ withModules(api.cholUpdate, [updateModule]);
export const ldl = /* @__PURE__ */ withModules(api.ldl, [ldlModule]);
export const nnls = /* @__PURE__ */ withModules(api.nnls, [nnlsModule]);
export const eigh = /* @__PURE__ */ withModules(api.eigh, [tridiagonalModule]);
export const eigvalsh = /* @__PURE__ */ withModules(api.eigvalsh, [tridiagonalModule]);
export const eig = /* @__PURE__ */ withModules(api.eig, [qzModule]);
export const eigvals = /* @__PURE__ */ withModules(api.eigvals, [qzModule]);
export const qz = /* @__PURE__ */ withModules(api.qz, [qzModule]);
export const ordqz = /* @__PURE__ */ withModules(api.ordqz, [qzModule]);
export const hessenberg = /* @__PURE__ */ withModules(api.hessenberg, [schurModule]);
export const matrixBalance = /* @__PURE__ */ withModules(api.matrixBalance, [schurModule]);
export const rsf2csf = /* @__PURE__ */ withModules(api.rsf2csf, [schurModule]);
export const solveBanded = /* @__PURE__ */ withModules(api.solveBanded, [bandedModule]);
export const solvehBanded = /* @__PURE__ */ withModules(api.solvehBanded, [bandedModule]);
export const choleskyBanded = /* @__PURE__ */ withModules(api.choleskyBanded, [bandedModule]);
export const choSolveBanded = /* @__PURE__ */ withModules(api.choSolveBanded, [bandedModule]);
export const solveToeplitz = /* @__PURE__ */ withModules(api.solveToeplitz, [bandedModule]);
export const eigBanded = /* @__PURE__ */ withModules(api.eigBanded, [
  bandedModule,
  tridiagonalModule,
]);
export const eigvalsBanded = /* @__PURE__ */ withModules(api.eigvalsBanded, [
  bandedModule,
  tridiagonalModule,
]);
export const eighTridiagonal = /* @__PURE__ */ withModules(api.eighTridiagonal, [
  tridiagonalModule,
]);
export const eigvalshTridiagonal = /* @__PURE__ */ withModules(api.eigvalshTridiagonal, [
  tridiagonalModule,
]);
export const expmFrechet = /* @__PURE__ */ withModules(api.expmFrechet, [expmModule]);
export const sqrtm = /* @__PURE__ */ withModules(api.sqrtm, [funmModule]);
export const logm = /* @__PURE__ */ withModules(api.logm, [funmModule]);
export const fractionalMatrixPower = /* @__PURE__ */ withModules(api.fractionalMatrixPower, [
  funmModule,
]);
export const signm = /* @__PURE__ */ withModules(api.signm, [funmModule]);
export const sinm = /* @__PURE__ */ withModules(api.sinm, [expmModule]);
export const cosm = /* @__PURE__ */ withModules(api.cosm, [expmModule]);
export const tanm = /* @__PURE__ */ withModules(api.tanm, [expmModule]);
export const sinhm = /* @__PURE__ */ withModules(api.sinhm, [expmModule]);
export const coshm = /* @__PURE__ */ withModules(api.coshm, [expmModule]);
export const tanhm = /* @__PURE__ */ withModules(api.tanhm, [expmModule]);
export const solveSylvester = /* @__PURE__ */ withModules(api.solveSylvester, [sylvesterModule]);
export const solveContinuousLyapunov = /* @__PURE__ */ withModules(api.solveContinuousLyapunov, [
  sylvesterModule,
]);
export const solveDiscreteLyapunov = /* @__PURE__ */ withModules(api.solveDiscreteLyapunov, [
  sylvesterModule,
]);
export const solveContinuousAre = /* @__PURE__ */ withModules(api.solveContinuousAre, [qzModule]);
export const solveDiscreteAre = /* @__PURE__ */ withModules(api.solveDiscreteAre, [qzModule]);
export const svds = /* @__PURE__ */ withModules(api.svds, [krylovModule]);
export const eigsh = /* @__PURE__ */ withModules(api.eigsh, [krylovModule]);
export const cdist = /* @__PURE__ */ withModules(api.cdist, [distanceModule]);
