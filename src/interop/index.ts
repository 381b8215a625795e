// What the package exports for working with other libraries.
export { convert } from './convert.js';
export * as wrappers from './wrappers.js';
