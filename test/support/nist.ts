// The linear regressions of NIST's Statistical Reference Datasets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { array } from 'lnarray';

const folder = process.env.LNARRAY_TEST_DATA;

export const hasNist = Boolean(folder);
export const REGRESSIONS = ['Longley', 'Norris', 'Pontius', 'Wampler1'];

/** The design matrix, the observations and the certified coefficients. */
export function readRegression(name) {
  const text = readFileSync(join(folder, 'nist', `${name}.dat`), 'utf8');
  const certified = [...text.matchAll(/^ +B\d+ +(\S+)/gm)].map(([, value]) => Number(value));
  const [, first, last] = text.match(/Data +\(lines (\d+) to (\d+)\)/);
  const lines = text.split('\n').slice(first - 1, Number(last));
  const rows = lines.map((line) => line.trim().split(/\s+/).map(Number));
  // With one predictor, the model is a polynomial in it.
  const design = rows.map(([, ...x]) =>
    x.length > 1 ? [1, ...x] : certified.map((_, p) => x[0] ** p),
  );
  return { a: array(design), b: array(rows.map(([y]) => y)), certified: array(certified) };
}

/** The correct digits of the worst coefficient, up to the 15 that are certified. */
export function correctDigits(x, certified) {
  return Math.min(15, -Math.log10(x.sub(certified).div(certified).abs().max().item()));
}
