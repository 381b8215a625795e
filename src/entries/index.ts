// `lnarray`: the whole API, with the binary embedded.
import packed, { pieces } from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { withPieces } from '../wasm/modules.js';
import { UNPACKER } from '../wasm/unpack.js';

embedded.packed = packed;
embedded.unpacker = UNPACKER;
// In the package this list is empty: scripts/modules.mjs ties each piece to the functions that use it.
withPieces(packed, pieces);

export * from './api.js';
