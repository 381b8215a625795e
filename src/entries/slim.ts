// `lnarray/slim`: the API in real float64, on a small binary.
import packed from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { UNPACKER } from '../wasm/unpack.js';

embedded.packed = packed;
embedded.unpacker = UNPACKER;

export * from './generated/slim.js';
