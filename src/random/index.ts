// Exports the `random` namespace.
export * as random from './namespace.js';
