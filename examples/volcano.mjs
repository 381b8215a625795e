// Low-rank approximations of a measured height map, from its singular value decomposition.
//
// The data is Maunga Whau (Mt Eden), a volcano in Auckland, on a 10 m grid. Ross Ihaka digitised it
// from a topographic map for R's `volcano` data set. It is read from the vega-datasets package.
import { readFileSync } from 'node:fs';
import { array, kernelInfo, svd } from 'lnarray';

const file = new URL('../node_modules/vega-datasets/data/volcano.json', import.meta.url);
const { width, height, values } = JSON.parse(readFileSync(file, 'utf8'));
const map = array(values, { shape: [height, width] });

const { u, s, vh } = svd(map, { fullMatrices: false });

console.log(`Maunga Whau: ${height} x ${width} heights, from ${map.min()} to ${map.max()} metres.`);
console.log('Data: digitised by Ross Ihaka for R, from the vega-datasets package.\n');

const printRow = (cells) => console.log(cells.map((cell) => String(cell).padStart(16)).join(''));
printRow(['rank', 'singular value', 'numbers stored', 'rms error (m)', 'worst error (m)']);

for (const rank of [1, 2, 3, 4, 5, 10, 20, 40, s.size]) {
  const first = `:${rank}`;
  const approximation = u.slice(':', first).mul(s.slice(first)).matmul(vh.slice(first));
  const error = approximation.sub(map);
  printRow([
    rank,
    s.get(rank - 1).toPrecision(4),
    `${Math.round((100 * rank * (height + width + 1)) / map.size)}%`,
    error.mul(error).mean().sqrt().item().toPrecision(3),
    error.abs().max().item().toPrecision(3),
  ]);
}

const { fma, reason } = kernelInfo();
console.log(`\nComputed with the ${fma ? 'fused' : 'plain'} kernels (${reason}).`);
