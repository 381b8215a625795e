// choice on a sample of many millions.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';

test('choice draws more distinct items than a Set can hold', () => {
  const { data } = ln.random.defaultRng(1).choice(1e9, 17e6, { replace: false, shuffle: false });
  const seen = new Uint8Array(1e9 / 8);
  let repeats = 0;
  for (let i = 0; i < data.length; i++) {
    repeats += (seen[data[i] >> 3] >> (data[i] & 7)) & 1;
    seen[data[i] >> 3] |= 1 << (data[i] & 7);
  }
  expect([data.length, repeats]).toEqual([17e6, 0]);
});
