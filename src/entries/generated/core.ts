// The API, with the modules that come with every entry point.
// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.
import expmModule from 'lnarray:modules/expm';
import schurModule from 'lnarray:modules/schur';
import { withModules } from '../../wasm/modules.js';
import * as api from '../api.js';

export * from '../api.js';

export const schur = /* @__PURE__ */ withModules(api.schur, [schurModule]);
export const expm = /* @__PURE__ */ withModules(api.expm, [expmModule]);
