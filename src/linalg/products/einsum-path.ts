// Chooses the order in which the terms of a sum of products are contracted, two at a time.
type Labels = readonly string[];

/**
 * One contraction: terms `i` and `j`, where i < j, leave the list, and their product, which has the
 * labels `kept`, is appended.
 */
export interface Step {
  readonly i: number;
  readonly j: number;
  readonly kept: Labels;
  /** The number of multiplications plus the number of entries written. */
  readonly cost: number;
}

/** Up to this many terms, every order is tried. With more, the cheapest step goes first. */
const MAX_EXHAUSTIVE = 6;

function stepsFrom(terms: Labels[], output: Labels, sizeOf: (labels: Labels) => number): Step[] {
  const steps: Step[] = [];
  for (let j = 1; j < terms.length; j++) {
    for (let i = 0; i < j; i++) {
      const both = [...new Set([...terms[i], ...terms[j]])];
      const isNeeded = (label: string): boolean =>
        output.includes(label) || terms.some((t, k) => k !== i && k !== j && t.includes(label));
      const kept = both.filter(isNeeded);
      steps.push({ i, j, kept, cost: sizeOf(both) + sizeOf(kept) });
    }
  }
  return steps.sort((a, b) => a.cost - b.cost);
}

/** The list of terms after a step whose product is `product`. */
export function afterStep<T>(terms: readonly T[], { i, j }: Step, product: T): T[] {
  return [...terms.filter((_, k) => k !== i && k !== j), product];
}

/** The steps that contract some terms into one at the least cost. */
export function cheapestPath(
  terms: Labels[],
  output: Labels,
  sizeOf: (labels: Labels) => number,
): Step[] {
  let best: Step[] | undefined;
  let least = Infinity;
  const search = (left: Labels[], path: Step[], cost: number): void => {
    if (best && cost >= least) return;
    if (left.length === 1) [best, least] = [path, cost];
    for (const step of stepsFrom(left, output, sizeOf)) {
      search(afterStep(left, step, step.kept), [...path, step], cost + step.cost);
      if (left.length > MAX_EXHAUSTIVE) break;
    }
  };
  search(terms, [], 0);
  return best!;
}
