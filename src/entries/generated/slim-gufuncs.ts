// The `gufuncs` namespace of `lnarray/slim`, with each function tied to its modules.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
import pivotModule from 'lnarray:modules/pivot';
import * as api from '../../linalg/gufuncs/index.js';
import { withModules } from '../../wasm/modules.js';

export {
  arrayReturnShapeMat,
  invLu,
  lstsqQr,
  luInv,
  luSolve,
  pinvQr,
  qrLstsq,
  qrPinv,
  returnShapeMat,
  rlstsqQr,
  rluSolve,
  rmatmul,
  rqrLstsq,
  rsolveLu,
  rtrueDivide,
  solveLu,
  unbroadcastFactors,
} from '../../linalg/gufuncs/index.js';
export type { WithLu, WithQr } from '../../linalg/gufuncs/index.js';

export const pivot = /* @__PURE__ */ withModules(api.pivot, [pivotModule]);
export const rpivot = /* @__PURE__ */ withModules(api.rpivot, [pivotModule]);
