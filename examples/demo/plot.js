// Draws singular values on logarithmic axes.

const COLOURS = ['#e5484d', '#30a46c', '#3e7bfa'];
const MARGIN = { left: 40, right: 12, top: 8, bottom: 40 };
const DECADES = 5;

/** `values` holds a list for each colour. The first `rank` of each are shaded. */
export function plot(svg, values, rank) {
  const { width, height } = svg.getBoundingClientRect();
  const { left, top } = MARGIN;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const count = values[0].length;
  const highest = Math.ceil(Math.log10(Math.max(1, ...values.map(([first]) => first))));
  const x = (k) => left + ((right - left) * Math.log(k)) / Math.log(Math.max(count, 2));
  const y = (value) => top + (bottom - top) * Math.min((highest - Math.log10(value)) / DECADES, 1);

  const parts = [
    `<rect x="${left}" y="${top}" width="${Math.max(x(rank) - left, 2)}" height="${bottom - top}"/>`,
  ];
  for (let power = highest - DECADES; power <= highest; power++) {
    const level = y(10 ** power);
    parts.push(
      `<line x1="${left}" x2="${right}" y1="${level}" y2="${level}"/>`,
      `<text x="4" y="${level + 5}">10<tspan dy="-5" font-size="9">${power}</tspan></text>`,
    );
  }
  for (const k of [1, 3, 10, 30, 100, 300].filter((tick) => tick <= count)) {
    parts.push(`<text x="${x(k)}" y="${bottom + 18}" text-anchor="middle">${k}</text>`);
  }
  parts.push(`<text x="${(left + right) / 2}" y="${height - 4}" text-anchor="middle">Rank</text>`);
  values.forEach((list, colour) => {
    const points = list.map((value, i) => `${x(i + 1)},${y(value)}`).join(' ');
    parts.push(`<polyline points="${points}" stroke="${COLOURS[colour]}"/>`);
  });
  svg.innerHTML = parts.join('');
}
