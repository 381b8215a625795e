// Least squares and PCA over 10 million rows of 50 columns, which would take 4 GB to hold.
// Usage: node examples/stream.mjs [rows]
import {
  concatenate,
  linspace,
  ones,
  qrAppend,
  random,
  solveTriangular,
  svdvals,
  zeros,
} from 'lnarray';

const ROWS = Number(process.argv[2] ?? 10_000_000);
const [FEATURES, BLOCK] = [48, 2000];
const weights = linspace(-1, 1, FEATURES);
const spreads = linspace(3, 1, FEATURES);

/** Stands in for a file or a query. Each row is a 1, the features and the response. */
function* blocks() {
  const rng = random.defaultRng(0);
  for (let done = 0; done < ROWS; done += BLOCK) {
    const height = Math.min(BLOCK, ROWS - done);
    const x = rng.standardNormal([height, FEATURES]).mul(spreads).add(10);
    const y = x.matmul(weights).add(5).add(rng.standardNormal(height).mul(0.5));
    yield concatenate([ones([height, 1]), x, y.c], { axis: 1 });
  }
}

let r = zeros([0, FEATURES + 2]);
for (const rows of blocks()) r = qrAppend(r, rows);

// The last column of r holds the projected response, and its last entry the residual's length.
const fit = solveTriangular(r.slice(':-1', ':-1'), r.slice(':-1', -1));
const noise = Math.abs(r.slice(-1, -1).item()) / Math.sqrt(ROWS - FEATURES - 1);
// The column of ones came first, so the block after it is the r of the centred features.
const deviations = svdvals(r.slice('1:-1', '1:-1')).div(Math.sqrt(ROWS - 1));

const show = (label, value) => console.log(`${label.padEnd(36)}${value}`);
show('rows', ROWS);
show('intercept (5)', fit.slice(0).item().toFixed(4));
show('largest error in a weight', fit.slice('1:').sub(weights).abs().max().item().toFixed(5));
show('noise (0.5)', noise.toFixed(4));
show('first principal deviation (3)', deviations.slice(0).item().toFixed(4));
show('peak memory, MB', Math.round(process.resourceUsage().maxRSS / 1000));
