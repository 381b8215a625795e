export { arbitraries } from './arbitraries.js';
export { assertAllClose, matchers, type LnArrayMatchers } from './assert.js';
