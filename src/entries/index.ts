// `lnarray`: the whole API, with the binary embedded.
import packed from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { UNPACKER } from '../wasm/unpack.js';

embedded.packed = packed;
embedded.unpacker = UNPACKER;

export * from './generated/index.js';
