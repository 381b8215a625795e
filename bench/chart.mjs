// An SVG chart with a row for each case, and a mark at each contender's time over lnarray's.

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [920, 205, 25, 104, 21];

const CIRCLE = 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0';
const SQUARE = 'M-4-4h8v8h-8z';

/** Label, colour and outline. The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
const MARKS = {
  numpy: ['native NumPy', '#000000', 'M0-6.5L6.5 0 0 6.5-6.5 0z'],
  'numpy-ts': ['numpy-ts', '#0072b2', CIRCLE],
  'ml-matrix': ['ml-matrix', '#e69f00', SQUARE],
  nd4js: ['nd4js', '#009e73', 'M0-5.5L5.5 4.5h-11z'],
  emlapack: ['emlapack', '#cc79a7', 'M0 5.5L5.5-4.5h-11z'],
  reference: ['ours, reference BLAS', '#777777', 'M-4-4l8 8m0-8l-8 8'],
  openblas: ['ours, OpenBLAS', '#777777', 'M-5 0h10M0-5v10'],
};

const text = (x, y, content, attributes = '') =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${content}</text>`;

function mark(name, x, y, hollow = false) {
  const [, colour, outline] = MARKS[name];
  const paint = `fill="${hollow ? 'none' : colour}" stroke="${colour}" stroke-width="1.3"`;
  return `<path transform="translate(${x.toFixed(1)} ${y})" d="${outline}" ${paint} opacity=".85"/>`;
}

function legend(names) {
  let x = 22;
  return names.flatMap((name) => {
    const [label] = MARKS[name];
    const parts = [mark(name, x, 46), text(x + 11, 50, label)];
    x += 38 + 6.6 * label.length;
    return parts;
  });
}

export function chart(results) {
  const rows = results
    .filter(({ outcomes }) => outcomes.lnarray?.status === 'ok')
    .map(({ spec, outcomes }) => ({
      label: spec.name,
      points: Object.entries(outcomes)
        .filter(([name, { ms }]) => name in MARKS && ms !== undefined)
        .map(([name, { ms, status }]) => ({ name, status, ratio: ms / outcomes.lnarray.ms })),
    }))
    .filter(({ points }) => points.length > 0);
  const all = rows.flatMap(({ points }) => points);
  const low = Math.min(0.2, ...all.map(({ ratio }) => ratio / 1.3));
  const high = Math.max(10, ...all.map(({ ratio }) => ratio * 1.3));
  const xOf = (ratio) =>
    LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(ratio / low)) / Math.log(high / low);
  const bottom = TOP + ROW * rows.length;
  const height = bottom + 48;

  const ticks = [-3, -2, -1, 0, 1, 2, 3, 4]
    .flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)))
    .filter((ratio) => ratio >= low && ratio <= high);
  const parts = [
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(16, 24, "Each contender's time over lnarray's", 'font-size="15" font-weight="bold"'),
    ...legend(Object.keys(MARKS).filter((name) => all.some((point) => point.name === name))),
    `<path d="M${LEFT} ${TOP}H${xOf(1).toFixed(1)}V${bottom}H${LEFT}z" fill="#fdebe4"/>`,
    text(xOf(1) - 8, TOP - 26, '← lnarray loses', 'text-anchor="end" fill="#b4410c"'),
    text(xOf(1) + 8, TOP - 26, 'lnarray wins →'),
    ...ticks.flatMap((ratio) => [
      `<path d="M${xOf(ratio).toFixed(1)} ${TOP}V${bottom}" stroke="${ratio === 1 ? '#222' : '#ddd'}"/>`,
      ...[TOP - 6, bottom + 15].map((y) =>
        text(xOf(ratio), y, `${ratio}×`, 'text-anchor="middle"'),
      ),
    ]),
    ...rows.flatMap(({ label, points }, i) => {
      const y = TOP + ROW * (i + 0.5);
      return [
        `<path d="M${LEFT} ${y}H${WIDTH - RIGHT}" stroke="#ddd" stroke-dasharray="1 3"/>`,
        text(LEFT - 10, y + 4, label, 'text-anchor="end"'),
        ...points.map(({ name, ratio, status }) => mark(name, xOf(ratio), y, status === 'timeout')),
      ];
    }),
    text(
      16,
      bottom + 38,
      'A hollow mark is a time-out, so its true place is further right. A wrong or missing answer has no mark.',
      'fill="#555"',
    ),
  ];
  const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
${parts.join('\n')}
</svg>\n`;
}
