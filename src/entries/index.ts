// `lnarray`: the whole API, with the binary embedded.
import packed, { modules } from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { withModules } from '../wasm/modules.js';
import { UNPACKER } from '../wasm/unpack.js';

embedded.packed = packed;
embedded.unpacker = UNPACKER;
// In the package this list is empty: scripts/modules.mjs ties each piece to the functions that use it.
withModules(packed, modules);

export * from './api.js';
