export { convert } from './convert.js';
export * as wrappers from './wrappers.js';
