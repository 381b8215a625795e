// The programs of docs/recipes.md: each pair must give the same results.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as ln from 'lnarray';
import { readTable } from 'lnarray/node';
import { near } from './compare.js';
import { py } from './python.js';

const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
const pairs = [
  ...page.matchAll(/^## (.*?)$.*?^```python\n(.*?)^```.*?^```js\n.*?\n\n(.*?)^```/gms),
];

test('the page has its twelve programs', () => expect(pairs).toHaveLength(12));

test.each(pairs.map((match) => match.slice(1)))('%s', (_, python, script) => {
  const expected = py(`print = lambda *values: [np.asarray(x) for x in values]\n${python}`);
  let actual;
  const log = (...values) => (actual = values);
  new Function('np', 'readTable', 'console', script)(ln, readTable, { log });
  expect(actual).toHaveLength(expected.length);
  actual.forEach((x, i) => near(x, expected[i], 1000, { floor: 1 }));
});
