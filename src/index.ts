// `lnarray`: the whole API, with the binary embedded.
import binary from 'lnarray:binary';
import { fromBase64 } from './base64.js';
import { embedded } from './loader.js';

embedded.read = () => fromBase64(binary);

export * from './api.js';
