// Runs a function on a seeded family of ordinary problems, and counts wrong answers and needless
// refusals apart. LNARRAY_FAMILIES sets the number of cases in each family, and
// LNARRAY_FAMILIES_SEED the first seed, so that one case can be run again.
import assert from 'node:assert/strict';
import { LinAlgError } from 'lnarray';
import { numbers } from '../../support/matrices.js';

const REQUESTED = Number(process.env.LNARRAY_FAMILIES ?? 0);
const FIRST_SEED = Number(process.env.LNARRAY_FAMILIES_SEED ?? 0);
const DEFAULT_CASES = 100;
const SEEDS_SHOWN = 8;

/** The time limit of a test that calls `tally`, in milliseconds. */
export const TIMEOUT = 120_000 + 50 * REQUESTED;

/** The random choices of one case. */
function drawsOf(seed: number) {
  // Xorshift's first outputs are alike for neighbouring seeds, so a few are dropped.
  const signed = numbers(seed);
  for (let i = 0; i < 4; i++) signed();
  const uniform = (low = 0, high = 1) => low + ((high - low) * (signed() + 1)) / 2;
  const integer = (low: number, high: number) => Math.min(high, Math.floor(uniform(low, high + 1)));
  return {
    seed,
    uniform,
    /** An integer from `low` to `high`, both included. */
    integer,
    /** A standard normal number, by the Box-Muller transform. */
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(uniform(0, 2 * Math.PI)),
    /** A number from `low` to `high` whose logarithm is uniform. */
    logUniform: (low: number, high: number) => low * (high / low) ** uniform(),
    pick: <T>(choices: readonly T[]): T => choices[integer(0, choices.length - 1)],
  };
}

export type Draws = ReturnType<typeof drawsOf>;

/**
 * The outcome of one case. 'refused' is a needless refusal, so a refusal that is due is 'right'.
 * 'skipped' is for a case that the judge cannot decide.
 */
export type Verdict = 'right' | 'wrong' | 'refused' | 'skipped';

/** The verdict on a problem that has no solution: `call` must throw a `LinAlgError`. */
export function mustRefuse(call: () => unknown): Verdict {
  try {
    call();
  } catch (error) {
    if (error instanceof LinAlgError) return 'right';
    throw error;
  }
  return 'wrong';
}

/**
 * Judges the cases of a family, and fails on any wrong answer or needless refusal. A `LinAlgError`
 * that `judge` lets through is a needless refusal. `cases` is the number without LNARRAY_FAMILIES,
 * and `maxSkipped` the share of them that may go undecided. The `hardSeeds` are added to those.
 */
export function tally(
  family: string,
  judge: (draw: Draws) => Verdict,
  { cases = DEFAULT_CASES, maxSkipped = 0.1, hardSeeds = [] as number[] } = {},
): void {
  const count = REQUESTED || cases;
  const seeds: Record<Verdict, number[]> = { right: [], wrong: [], refused: [], skipped: [] };
  const drawn = Array.from({ length: count }, (_, i) => FIRST_SEED + i);
  for (const seed of REQUESTED ? drawn : [...drawn, ...hardSeeds]) {
    try {
      seeds[judge(drawsOf(seed))].push(seed);
    } catch (error) {
      if (!(error instanceof LinAlgError)) throw new Error(`seed ${seed}`, { cause: error });
      seeds.refused.push(seed);
    }
  }
  const { right, wrong, refused, skipped } = seeds;
  const listed = (some: number[]) =>
    some.length > 0 ? `${some.length} (seeds ${some.slice(0, SEEDS_SHOWN).join(', ')})` : '0';
  const summary =
    `${family}: ${right.length} right, ${listed(wrong)} wrong, ` +
    `${listed(refused)} needlessly refused, ${skipped.length} skipped`;
  if (REQUESTED) console.log(summary);
  assert.ok(wrong.length + refused.length === 0 && skipped.length <= maxSkipped * count, summary);
}
