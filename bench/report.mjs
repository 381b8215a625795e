// Turns a run into Markdown, laid out so that it reads well in a terminal too.
import { CASES, COMPARISONS, EVERYDAY, EVERYDAY_TARGET } from './cases.mjs';
import { PEERS } from './contenders.mjs';
import { FOOTPRINTS } from './footprint.mjs';
import { CONTROL_TOLERANCE, controlError, geometricMean, ratioOf, timeOf } from './statistics.mjs';

/** A case is slower than the release if three quarters of its rounds are, by more than this. */
const SLOWER = 1.03;

/** A number to so many significant digits, with no exponent. */
export const digits = (value, count) =>
  value >= 10 ** count ? value.toFixed(0) : value.toPrecision(count).replace(/.*e.*/, Number);

/** @param {import('./statistics.mjs').Figure} [figure] */
export function cell(figure, count = 3) {
  if (!figure) return '';
  const { value, spread, isBound } = figure;
  const suffix = spread === undefined ? '' : ` ±${Math.round(100 * spread)}%`;
  return `${isBound ? '< ' : ''}${digits(value, count)}${suffix}`;
}

/** A table without its empty columns, and without the rows that have only a name. */
export function table(head, allRows) {
  const filled = allRows.filter((row) => row.slice(1).some(Boolean));
  if (filled.length === 0) return '';
  const [names, ...rows] = [head, ...filled].map((row) =>
    row.filter((_, j) => filled.some((other) => other[j])),
  );
  const widths = names.map((_, j) => Math.max(3, ...[names, ...rows].map((row) => row[j].length)));
  const pad = (text, j) => (j === 0 ? text.padEnd(widths[j]) : text.padStart(widths[j]));
  const rule = widths.map((width, j) => '-'.repeat(width - 1) + (j === 0 ? '-' : ':'));
  return [names, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** Whether a figure meets its target. */
function verdict(figure, { least, most }) {
  if (!figure || (least ?? most) === undefined) return '';
  const isMet = least === undefined ? figure.value <= most : figure.value >= least;
  const word = isMet ? 'met' : figure.isBound ? 'unknown' : 'MISSED';
  return `${least === undefined ? `≤ ${digits(most, 3)}` : `≥ ${least}`} ${word}`;
}

/** The name of the npm peer that was fastest in a case. */
export function bestPeerOf(outcomes) {
  const msOf = (name) => timeOf(outcomes[name])?.value ?? outcomes[name]?.ms;
  return PEERS.filter(msOf).sort((a, b) => msOf(a) - msOf(b))[0];
}

/** The geometric mean of a figure over some cases, if they all have one. */
export function meanOver(names, figureOfCase) {
  const values = names.map((name) => figureOfCase(name)?.value);
  return values.every(Boolean) ? { value: geometricMean(values) } : undefined;
}

function timeTable({ contenders, results }) {
  const names = contenders.map(({ name }) => name);
  const timeCell = (outcome) =>
    outcome?.status === 'timeout' ? `> ${outcome.ms}` : cell(timeOf(outcome)) || outcome?.status;
  const rows = Object.entries(results).map(([name, outcomes]) => [
    name,
    ...names.map((contender) => timeCell(outcomes[contender]) ?? ''),
  ]);
  return table(['Median time, ms', ...names], rows);
}

/** Targets are judged against NumPy held to AVX2, where that ran. */
function nativeTable({ results }, contender, target) {
  const over = (native) => (name) => ratioOf(results[name]?.[contender], results[name]?.[native]);
  const row = (label, figure, most) => {
    const [free, held] = ['numpy', 'numpy-avx2'].map((native) => figure(over(native)));
    return [label, cell(free), cell(held), verdict(held ?? free, { most })];
  };
  const most = target === 'native' ? EVERYDAY_TARGET : undefined;
  return table(
    [`Time of ${contender}`, '/ numpy', '/ numpy-avx2', 'Target'],
    [
      ...CASES.map((spec) => row(spec.name, (ratio) => ratio(spec.name), spec[target])),
      row('programs, geometric mean', (ratio) => meanOver(EVERYDAY, ratio), most),
    ],
  );
}

function rivalTable({ results }) {
  const rows = CASES.filter(({ name }) => results[name]).map(({ name, peer }) => {
    const outcomes = results[name];
    const best = bestPeerOf(outcomes);
    const [control, overPeer] = ['control', best].map((x) =>
      ratioOf(outcomes.lnarray, outcomes[x]),
    );
    const overRelease = (suffix) => {
      const ratio = ratioOf(outcomes[`lnarray${suffix}`], outcomes[`release${suffix}`]);
      return cell(ratio) + (ratio?.value * (1 - (ratio?.spread ?? 0)) > SLOWER ? ' SLOWER' : '');
    };
    return [
      name,
      cell(control) + (control && controlError(outcomes) > CONTROL_TOLERANCE ? ' OFF' : ''),
      ...['', '-256'].map(overRelease),
      overPeer ? `${cell(overPeer)} (${best})` : '',
      verdict(overPeer, { most: peer && 1 / peer }),
    ];
  });
  const head = ['/ control', '/ release', "Both with V8's flag", '/ best npm peer', 'Target'];
  return table(['Time of lnarray', ...head], rows);
}

function otherTable({ results, footprints }) {
  const find = (text) => {
    const [name, contender = 'lnarray'] = text.split(' ');
    return results[name]?.[contender];
  };
  const rows = [
    ...COMPARISONS.map((target) => {
      const ratio = ratioOf(find(target.time), find(target.over));
      return [`${target.time} / ${target.over}`, cell(ratio), verdict(ratio, target), ''];
    }),
    ...FOOTPRINTS.map((probe) => {
      const { lnarray, release } = footprints[probe.name] ?? {};
      return [probe.label, cell(lnarray), verdict(lnarray, probe), cell(release)];
    }),
  ];
  return table(['Measure', 'Value', 'Target', 'Release'], rows);
}

/** Why each cell without a time has none. */
function notes({ results }) {
  const cases = new Map();
  for (const [caseName, outcomes] of Object.entries(results)) {
    for (const [name, { status, reason }] of Object.entries(outcomes)) {
      const note = `${name}, ${status}: ${reason?.split('\n')[0]}`;
      if (reason) cases.set(note, [...(cases.get(note) ?? []), caseName]);
    }
  }
  return [...cases].map(([note, names]) => `- ${note} (${names.join(', ')})`).join('\n');
}

/** The lines that say what ran, and on what. */
export function setting({ command, hardware, node, contenders }) {
  return [
    `Command: \`${command}\``,
    `Hardware: ${hardware}`,
    `Node.js: ${node}`,
    ...contenders.map(
      ({ name, version, absent }) => `${name}: ${version ?? `not run (${absent})`}`,
    ),
  ]
    .map((line) => `- ${line}`)
    .join('\n');
}

/** The tables of times, ratios and targets. */
export const tables = (run) =>
  [
    timeTable(run),
    notes(run),
    nativeTable(run, 'lnarray', 'native'),
    nativeTable(run, 'lnarray-256', 'widened'),
    rivalTable(run),
    otherTable(run),
  ]
    .filter(Boolean)
    .join('\n\n');
