// The operands of the everyday programs. Both languages read the same bytes.
import { gaussian, rewrite, uniform } from '../data.mjs';

const noise = (shape, seed = 1) => gaussian(shape, 'float64', seed);

/** A vector with one entry for each row of `x`, from that row and a standard normal number. */
function response(x, entry) {
  const [m, n] = x.shape;
  return rewrite(noise([m], 5), (e, i) => entry(x.data.subarray(i * n, (i + 1) * n), e, i));
}

const combine = (row) => row.reduce((sum, x, j) => sum + x * Math.cos(j), 0);

/** Points about `count` centres, which take turns. */
const blobs = (shape, count) =>
  rewrite(noise(shape), (e, i, j) => e + 3 * Math.sin((1 + (i % count)) * (1 + j)));

/** A noisy wave, sampled `count` times. */
const wave = (count) => rewrite(noise([count]), (e, i) => Math.sin(i / 50) + e / 10);

export const EVERYDAY_OPERANDS = {
  partialLeastSquares() {
    const x = rewrite(noise([2000, 100]), (e, i, j) => e + Math.sin((i * (1 + (j % 7))) / 9));
    return [x, response(x, (row, e) => combine(row) + e)];
  },
  logisticRegression() {
    const x = noise([10_000, 20]);
    return [x, response(x, (row, e) => Number(combine(row) + 3 * e > 0))];
  },
  levenbergMarquardt() {
    const t = rewrite(noise([2000]), (_, i) => i / 200);
    const curve = (x) => 2.5 * Math.exp(-0.3 * x) * Math.cos(2 * x + 0.5) + 1;
    return [t, rewrite(noise([2000]), (e, i) => curve(t.data[i]) + e / 20)];
  },
  smoothingFilter: () => [wave(20_000)],
  ransac() {
    const x = uniform([5000, 3], 'float64', 1);
    const height = (p, e, i) => 0.5 * p[0] - 0.3 * p[1] + 1 + (i % 3 ? e / 100 : e);
    const heights = response(x, height).data;
    return [rewrite(x, (value, i, j) => (j === 2 ? heights[i] : value))];
  },
  multidimensionalScaling: () => [blobs([300, 10], 5)],
  spectralClustering: () => [blobs([400, 4], 4)],
  gaussianMixture: () => [blobs([5000, 4], 3)],
  unscentedFilter() {
    // The range and the bearing of a target that moves in a line.
    const seen = (x, y) => [Math.hypot(x, y), Math.atan2(y, x)];
    return [rewrite(noise([200, 2]), (e, i, j) => seen(10 + i / 10, 5 + i / 20)[j] + e / 100)];
  },
  quantumState: () => [uniform([4, 12], 'float64', 1)],
  dynamicModes() {
    const mode = (i, j, k) => 0.99 ** (j * k) * Math.cos((i * k) / 300 + (j * k) / 7);
    const field = (i, j) => [1, 2, 3, 4, 5].reduce((sum, k) => sum + mode(i, j, k), 0);
    return [rewrite(noise([4000, 80]), (e, i, j) => field(i, j) + e / 1000)];
  },
  cosineSearch: () => [gaussian([10_000, 128], 'float32', 1), gaussian([20, 128], 'float32', 3)],
};
