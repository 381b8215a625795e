// The `linalg` namespace of `lnarray/slim`, with each function tied to its modules.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
import detModule from 'lnarray:modules/det';
import lstsqQrModule from 'lnarray:modules/lstsq_qr';
import tridiagonalModule from 'lnarray:modules/tridiagonal';
import * as api from '../../linalg/namespace.js';
import { withModules } from '../../wasm/modules.js';

export {
  LinAlgError,
  cholesky,
  cond,
  cross,
  diagonal,
  inv,
  matmul,
  matrixNorm,
  matrixPower,
  matrixRank,
  matrixTranspose,
  multiDot,
  norm,
  outer,
  pinv,
  qr,
  solve,
  svd,
  svdvals,
  tensordot,
  tensorinv,
  tensorsolve,
  trace,
  vecdot,
  vectorNorm,
} from '../../linalg/namespace.js';
export type { NumpyLstsqOptions, NumpyNormOptions } from '../../linalg/namespace.js';

export const lstsq = /* @__PURE__ */ withModules(api.lstsq, [lstsqQrModule]);
export const det = /* @__PURE__ */ withModules(api.det, [detModule]);
export const eigh = /* @__PURE__ */ withModules(api.eigh, [tridiagonalModule]);
export const eigvalsh = /* @__PURE__ */ withModules(api.eigvalsh, [tridiagonalModule]);
export const slogdet = /* @__PURE__ */ withModules(api.slogdet, [detModule]);
