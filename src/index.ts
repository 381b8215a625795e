// `lnarray`: the whole API, with the binary embedded.
import binary from 'lnarray:binary';
import { fromBase64 } from './base64.js';
import { embed } from './loader.js';

embed(() => fromBase64(binary));

export * from './api.js';
