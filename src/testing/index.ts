// `lnarray/testing`: assertions and arbitraries.
export { arbitraries } from './arbitraries.js';
export { assertAllClose, matchers, type LnArrayMatchers } from './assert.js';
