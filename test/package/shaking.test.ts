// A function that a program does not import is not in its bundle.
import { build } from 'esbuild';
import * as ln from 'lnarray';
import { expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';

async function bundle(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from 'lnarray/core';`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Each function passes its own name on, for messages. The class shares some of those names. */
const FUNCTIONS =
  `acos angle argsort asin atan atan2 bincount block ceil corrcoef cos cosh countNonzero
  cov cumprod cumsum diagEmbed diff einsum equal exp expm1 flip floor greater greaterEqual hstack
  hypot isclose isfinite isinf isnan less lessEqual log log10 log1p log2 logaddexp logicalAnd logicalNot
  logicalOr logicalXor median mod nanmean nanstd nansum nonzero notEqual pad permuteDims quantile
  repeat roll round searchsorted sign sin sinh sort split square takeAlongAxis tan tanh tile topK trunc
  unique variance vstack where`.split(/\s+/);

/** Fragments of the loops and helpers behind them. */
const PARTS = [
  'Math.tanh',
  'Math.asinh',
  'Math.expm1',
  'Math.acosh',
  '6931471803691238',
  'putNaNLast',
  'midpoint',
  'no remainder',
  'in no operand',
];

const found = (code) => [
  ...FUNCTIONS.filter((name) => code.includes(`"${name}"`)),
  ...PARTS.filter((part) => code.includes(part)),
];

test('the whole API has them all, and a program of the class alone has none', async () => {
  expect(found(await bundle(Object.keys(ln)))).toEqual([...FUNCTIONS, ...PARTS]);
  expect(found(await bundle('array'))).toEqual([]);
});

test.each([
  ['exp', ['6931471803691238']],
  ['tanh', ['Math.tanh']],
  ['less', []],
  ['argsort', ['putNaNLast']],
  ['einsum', ['in no operand']],
  ['tile', []],
])('%s brings in nothing of the others', async (name, parts) => {
  expect(found(await bundle(name))).toEqual([name, ...parts]);
});
