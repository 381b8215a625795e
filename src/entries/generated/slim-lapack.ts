// The `lapack` namespace of `lnarray/slim`, with each function tied to its modules.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
import lapackModule from 'lnarray:modules/lapack';
import * as api from '../../lapack/index.js';
import { withModules } from '../../wasm/modules.js';

export const dgesvd = /* @__PURE__ */ withModules(api.dgesvd, [lapackModule]);
export const dgesdd = /* @__PURE__ */ withModules(api.dgesdd, [lapackModule]);
export const dgebrd = /* @__PURE__ */ withModules(api.dgebrd, [lapackModule]);
export const dorgbr = /* @__PURE__ */ withModules(api.dorgbr, [lapackModule]);
export const dbdsqr = /* @__PURE__ */ withModules(api.dbdsqr, [lapackModule]);
export const dbdsdc = /* @__PURE__ */ withModules(api.dbdsdc, [lapackModule]);
export const dlasdq = /* @__PURE__ */ withModules(api.dlasdq, [lapackModule]);
export const dgeqrf = /* @__PURE__ */ withModules(api.dgeqrf, [lapackModule]);
export const dgelqf = /* @__PURE__ */ withModules(api.dgelqf, [lapackModule]);
export const dorgqr = /* @__PURE__ */ withModules(api.dorgqr, [lapackModule]);
export const dorglq = /* @__PURE__ */ withModules(api.dorglq, [lapackModule]);
export const dormqr = /* @__PURE__ */ withModules(api.dormqr, [lapackModule]);
export const dgetrf = /* @__PURE__ */ withModules(api.dgetrf, [lapackModule]);
export const dgetrs = /* @__PURE__ */ withModules(api.dgetrs, [lapackModule]);
export const dgetri = /* @__PURE__ */ withModules(api.dgetri, [lapackModule]);
