// The demo's page: its controls, and the computing that they drive.
// With a bundler, these two are 'lnarray/async' and 'lnarray'.
import { svd } from '../../dist/esm/async.js';
import { array } from '../../dist/esm/index.js';
import { ownPicture } from './picture.js';
import { plot } from './plot.js';

/** A larger picture is scaled down to this many pixels a side. */
const MAX_SIDE = 720;
const FIRST_RANK = 12;

const element = (id) => document.getElementById(id);
const slider = element('slider');
const percent = (fraction) => `${(100 * fraction).toFixed(1)}%`;
const duration = (milliseconds) => `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;

/** Stops the SVD that is under way. */
let work;
/** The factors of the picture on show, and the ranks that the slider stops at. */
let current;

function report(problem) {
  Object.assign(element('problem'), { textContent: problem, hidden: !problem });
}

function setBusy(busy) {
  document.querySelector('main').setAttribute('aria-busy', busy);
  slider.disabled = !current;
}

/** Ranks from 1 to `count`, spaced evenly on the plot's logarithmic axis. */
function stopsUpTo(count) {
  return [...new Set(Array.from({ length: 101 }, (_, i) => Math.round(count ** (i / 100))))];
}

function paint(planes) {
  const [, height, width] = planes.shape;
  const image = new ImageData(width, height);
  const values = planes.toTypedArray();
  const area = width * height;
  for (let i = 0; i < area; i++) {
    for (let colour = 0; colour < 3; colour++)
      image.data[4 * i + colour] = values[colour * area + i];
    image.data[4 * i + 3] = 255;
  }
  element('approximation').getContext('2d').putImageData(image, 0, 0);
}

function render() {
  if (!current) return;
  const { u, s, vh, stops } = current;
  const rank = stops[slider.value];
  const kept = `:${rank}`;

  const start = performance.now();
  const planes = u.slice('...', kept).mul(s.slice(':', kept).r).matmul(vh.slice(':', kept));
  element('rebuild-time').textContent = duration(performance.now() - start);
  paint(planes);

  // The squared error is the sum of the squares of the singular values that are left out.
  const squares = s.mul(s);
  const lost = squares.slice(':', `${rank}:`).sum().item();
  const [, height, width] = planes.shape;
  element('error').textContent = percent(lost && Math.sqrt(lost / squares.sum().item()));
  element('stored').textContent = percent((rank * (height + width + 1)) / (height * width));
  element('rank').textContent = rank;
  slider.setAttribute('aria-valuetext', rank);
  plot(element('plot'), s.toArray(), rank);
}

/** Factors the picture's pixels, and stops the work on any earlier picture. */
async function factor({ data, width, height }) {
  work?.abort();
  work = new AbortController();
  const { signal } = work;
  current = undefined;
  report('');
  setBusy(true);
  const onProgress = (value, max) => Object.assign(element('progress'), { max, value });
  onProgress(0, 3);
  try {
    // RGBA pixels become a (3, height, width) stack of colour planes.
    const pixels = array(data, { shape: [height, width, 4], dtype: 'float32' });
    const planes = pixels.slice('...', ':3').moveaxis(-1, 0);
    const start = performance.now();
    const { u, s, vh } = await svd(planes, { fullMatrices: false, signal, onProgress });
    element('svd-time').textContent = duration(performance.now() - start);

    const count = s.shape[1];
    const stops = stopsUpTo(count);
    current = { u, s, vh, stops };
    slider.max = stops.length - 1;
    slider.value = stops.findLastIndex((rank) => rank <= FIRST_RANK);
    element('ranks').textContent = `of ${count}`;
    render();
  } catch (error) {
    if (signal.aborted) return;
    report(error.message);
  }
  setBusy(false);
}

function show(picture) {
  const scale = Math.min(1, MAX_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width, picture.height].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  for (const id of ['original', 'approximation']) Object.assign(element(id), { width, height });
  const [before, after] = [`${picture.width} × ${picture.height}`, `${width} × ${height}`];
  element('source').textContent = scale < 1 ? 'Scaled down' : 'Original';
  element('size').textContent = scale < 1 ? `${before} to ${after}` : `${after} pixels`;
  const pen = element('original').getContext('2d');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, 0, 0, width, height);
  factor(pen.getImageData(0, 0, width, height));
}

function open(file) {
  if (!file) return;
  createImageBitmap(file).then(show, () =>
    report(`${file.name} is not a picture that this browser can read. Try a JPEG or a PNG.`),
  );
}

// Dragging the slider can outrun the rebuilding, so there is at most one a frame.
let frame;
function renderSoon() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(render);
}

slider.addEventListener('input', renderSoon);
addEventListener('resize', renderSoon);
element('file').addEventListener('change', ({ target }) => open(target.files[0]));
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') open(event.dataTransfer.files[0]);
  });
}

show(ownPicture());
