// Turns the outcomes into Markdown, laid out so that it reads well in a terminal too.
import { COMPARISONS } from './cases.mjs';
import { PEERS, VARIANTS } from './contenders.mjs';

/** Three significant digits, or all that come before the point. */
const figure = (value) => (value >= 1000 ? value.toFixed(0) : value.toPrecision(3));

function table(head, rows) {
  if (rows.length === 0) return '';
  const widths = head.map((_, j) => Math.max(3, ...[head, ...rows].map((row) => row[j].length)));
  const pad = (text, j) => (j === 0 ? text.padEnd(widths[j]) : text.padStart(widths[j]));
  const rule = widths.map((width, j) => '-'.repeat(width - 1) + (j === 0 ? '-' : ':'));
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

function timeCell(outcome) {
  if (!outcome) return '';
  const { status, ms, samples, spread } = outcome;
  if (status === 'timeout') return `> ${figure(ms)}`;
  if (status !== 'ok') return status;
  return samples < 3 ? `${figure(ms)}*` : `${figure(ms)} ±${Math.round(100 * spread)}%`;
}

/** The ratio of two times. It is a lower bound if the first timed out. */
function ratioOf(time, over) {
  if (time?.ms === undefined || over?.status !== 'ok') return {};
  return { value: time.ms / over.ms, bound: time.status === 'timeout' };
}

/** The cells for a value and its target. */
function judged({ value, bound }, { least, most }) {
  const shown = value === undefined ? '' : `${bound ? '> ' : ''}${figure(value)}`;
  if (least === undefined && most === undefined) return [shown, ''];
  const target = least === undefined ? `≤ ${most}` : `≥ ${least}`;
  const met = least === undefined ? value <= most : value >= least;
  // A lower bound can show only that a least is met, or that a most is missed.
  const unknown = value === undefined || (bound && met === (least === undefined));
  return [shown, `${target} ${unknown ? 'unknown' : met ? 'met' : 'MISSED'}`];
}

function ratioTable(results, names) {
  const [withNative, withPeers] = [['numpy'], PEERS].map((list) =>
    list.some((name) => names.includes(name)),
  );
  const head = ['Case'];
  if (withNative) head.push('Our time / native', 'Target', 'By the fastest samples');
  if (withPeers) head.push('Best npm peer', 'Our speed / its', 'Target');
  const rows = results.map(({ spec, outcomes }) => {
    const row = [spec.name];
    if (withNative) {
      row.push(...judged(ratioOf(outcomes.lnarray, outcomes.numpy), { most: spec.native }));
      const fastest = outcomes.lnarray?.fastest / outcomes.numpy?.fastest;
      row.push(Number.isNaN(fastest) ? '' : figure(fastest));
    }
    if (withPeers) {
      const timed = PEERS.filter((name) => outcomes[name]?.ms !== undefined);
      const [best = ''] = timed.sort((a, b) => outcomes[a].ms - outcomes[b].ms);
      row.push(best, ...judged(ratioOf(outcomes[best], outcomes.lnarray), { least: spec.peer }));
    }
    return row;
  });
  return table(
    head,
    rows.filter((row) => row.slice(1).some(Boolean)),
  );
}

function otherTargets(results, footprints) {
  const find = ([name, contender = 'lnarray']) =>
    results.find(({ spec }) => spec.name === name)?.outcomes[contender];
  const rows = [
    ...COMPARISONS.filter(({ time, over }) => find(time) && find(over)).map((target) => [
      target.label,
      ...judged(ratioOf(find(target.time), find(target.over)), target),
    ]),
    ...footprints.map((footprint) => [footprint.label, ...judged(footprint, footprint)]),
  ];
  for (const { spec, outcomes } of results) {
    const ms = outcomes.lnarray?.ms;
    if (!spec.name.startsWith('matmul') || spec.dtype !== 'float64' || !ms) continue;
    rows.push([`${spec.name}, GFLOP/s`, figure((2 * spec.shapes[0][0] ** 3) / ms / 1e6), '']);
  }
  return table(['Measure', 'Value', 'Target'], rows);
}

/** Why each cell without a time has none. */
function notes(results) {
  const cases = new Map();
  for (const { spec, outcomes } of results) {
    for (const [name, { status, reason }] of Object.entries(outcomes)) {
      const note = `${name}, ${status}: ${reason?.split('\n')[0]}`;
      if (reason) cases.set(note, [...(cases.get(note) ?? []), spec.name]);
    }
  }
  return [...cases].map(([note, names]) => `- ${note} (${names.join(', ')})`).join('\n');
}

/** The lines that say what ran, and on what. */
export function setting({ command, hardware, nodeVersion, contenders }) {
  return [
    `Command: \`${command}\``,
    `Hardware: ${hardware}`,
    `JavaScript contenders: all on Node ${nodeVersion}`,
    ...contenders.map(({ name, version, absent }) =>
      absent ? `${name}: not run (${absent})` : `${name}: ${version}`,
    ),
  ]
    .map((line) => `- ${line}`)
    .join('\n');
}

/** The tables of times, ratios and targets. */
export function tables({ contenders, results, footprints }) {
  const names = contenders.filter(({ absent }) => !absent).map(({ name }) => name);
  const timeTable = (rows) => {
    const present = names.filter((name) => rows.some(({ outcomes }) => outcomes[name]));
    const cells = rows.map(({ spec, outcomes }) => [
      spec.name,
      ...present.map((name) => timeCell(outcomes[name])),
    ]);
    return table(['Median time, ms', ...present], cells);
  };
  const kindOf = ({ spec }) => (spec.rivals?.includes(VARIANTS[0]) ? 2 : spec.isProgram ? 1 : 0);
  const times = [0, 1, 2].map((kind) => timeTable(results.filter((row) => kindOf(row) === kind)));
  return [
    ...times,
    times.join().includes('*') && 'A star marks one or two samples only.',
    notes(results),
    ratioTable(results, names),
    otherTargets(results, footprints),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The one table of the docs. Every ratio is our time over another's. */
export function summary({ results, footprints }) {
  const shown = ({ value, bound }) =>
    value === undefined
      ? ''
      : (bound ? '< ' : '') + (1 / value).toPrecision(2).replace(/.*e.*/, (text) => Number(text));
  const rows = results
    .filter(({ spec, outcomes }) => outcomes.lnarray?.status === 'ok' && spec.op !== 'peak')
    .flatMap(({ spec: { name }, outcomes }) => {
      const timed = PEERS.filter((peer) => outcomes[peer]?.ms !== undefined);
      const [best] = timed.sort((a, b) => outcomes[a].ms - outcomes[b].ms);
      const row = (label, ours, native, peer) => [
        label,
        figure(ours.ms),
        shown(ratioOf(native, ours)),
        peer ? `${shown(ratioOf(outcomes[peer], ours))} (${peer})` : '',
      ];
      if (!outcomes['lnarray-2']) return [row(name, outcomes.lnarray, outcomes.numpy, best)];
      const label = name.replace('threads-', '');
      const wider = outcomes['lnarray-256'];
      return [
        row(`${label}, one thread`, outcomes.lnarray),
        row(`${label}, two threads`, outcomes['lnarray-2'], outcomes['numpy-2']),
        ...(wider?.status === 'ok' ? [row(`${label}, one thread, 256 bits`, wider)] : []),
      ];
    });
  return [
    table(['Case', 'Our time, ms', "Over NumPy's", "Over the best npm package's"], rows),
    footprints
      .map(({ label, value }) => `- ${label[0].toUpperCase()}${label.slice(1)}: ${figure(value)}`)
      .join('\n'),
  ].join('\n\n');
}
