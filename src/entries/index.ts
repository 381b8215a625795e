// `lnarray`: the whole API, with the binary embedded.
import packed from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { decoderOf, unpack } from '../wasm/unpack.js';

embedded.packed = {
  decoder: () => decoderOf(packed),
  unpack: (decoder) => unpack(packed, decoder),
};

export * from './api.js';
