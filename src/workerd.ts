// `lnarray` in workerd, which cannot compile bytes but imports a .wasm file as a compiled module.
import compiled from 'lnarray:module';
import { embed } from './loader.js';

embed(() => compiled);

export * from './api.js';
