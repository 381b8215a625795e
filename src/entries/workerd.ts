// `lnarray` in workerd, which cannot compile bytes but imports a .wasm file as a compiled module.
import compiled from 'lnarray:wasm';
import { embedded } from '../wasm/loader.js';

embedded.module = compiled;

export * from './generated/core.js';
