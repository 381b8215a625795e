// The members of the `random` namespace.
export { defaultRng, type ChoiceOptions, type Generator } from './generator.js';
export { rand, randn, seed } from './legacy.js';
export type { Seed } from './seed.js';
