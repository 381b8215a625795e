// Chooses the cases that the manual shows, and writes their figures into it.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { EVERYDAY } from './cases.mjs';
import { pathOf } from './install.mjs';
import { bestPeerOf, cell, digits, meanOver, setting, table } from './report.mjs';
import { CONTROL_TOLERANCE, controlError, gap, ratioOf, timeOf } from './statistics.mjs';

/** A second run confirms a figure if it comes within this. */
const AGREEMENT = 0.15;

const IN_README = true;

/** Each row has its case or cases, and its words. */
const ROWS = [
  ['svd-128', '`svd`, 128x128', IN_README],
  ['svd-500', '`svd`, 500x500'],
  ['svd-1000', '`svd`, 1000x1000', IN_README],
  ['svd-1000-threads', '`svd`, 1000x1000, both on two threads'],
  ['svd-1000-float32', "`svd`, 1000x1000 in float32, beside SciPy's"],
  ['svd-500-complex128', '`svd`, 500x500 in complex128'],
  ['qr-1000', '`qr`, 1000x1000'],
  ['eigh-1000', '`eigh`, 1000x1000', IN_README],
  ['solve-1000', '`solve`, 1000x1000', IN_README],
  ['cholesky-1000', '`cholesky`, 1000x1000'],
  ['matmul-1000', '`matmul`, 1000x1000', IN_README],
  ['svd-500000x20', '`svd`, 500000x20'],
  ['lstsq-500000x20', '`lstsq`, 500000x20', IN_README],
  ['solve-100000x3x3', '`solve`, 100,000 of 3x3', IN_README],
  ['svd-100000x3x3', '`svd`, 100,000 of 3x3', IN_README],
  ['matmul-500x64x64', '`matmul`, 500 of 64x64'],
  [EVERYDAY, 'Twelve everyday programs, geometric mean', IN_README],
  ['kalman-6', 'A Kalman filter with 6 states, 100 steps'],
  ['add', 'Adding two arrays of a million numbers', IN_README],
  ['exp', '`exp` of a million numbers'],
].map(([cases, words, isInReadme]) => ({ names: [cases].flat(), words, isInReadme }));

export const PUBLISHED = new Set(ROWS.flatMap(({ names }) => names));

const overNumpy = (name) => (outcomes) => ratioOf(outcomes[name], outcomes.numpy);
const overBestPeer = (outcomes) => ratioOf(outcomes.lnarray, outcomes[bestPeerOf(outcomes)]);

/** One row's figure in one run. */
function figureIn({ results }, { names }, figureOf) {
  const figureOfCase = (name) => results[name] && figureOf(results[name]);
  return names.length === 1 ? figureOfCase(names[0]) : meanOver(names, figureOfCase);
}

/**
 * A ratio from the first run. If its control was off or the second run disagrees, only an upper
 * bound is given, with a dagger.
 */
function ratioCell(runs, row, figureOf, format) {
  const [first, second] = runs.map((run) => figureIn(run, row, figureOf));
  if (!first) return '';
  const control = figureIn(runs[0], row, (outcomes) => ({ value: 1 + controlError(outcomes) }));
  const isSteady = control.value <= 1 + CONTROL_TOLERANCE;
  if (runs.length === 1 ? isSteady : isSteady && gap(first.value, second?.value) <= AGREEMENT) {
    return format(first);
  }
  console.error(
    `bench: not confirmed: ${row.words}: ${cell(first)}, then ${cell(second) || 'none'}`,
  );
  return `up to ${format({ value: Math.max(first.value, second?.value ?? 0) })} †`;
}

function withFootnote(text, runs) {
  const cause = `two processes of lnarray differed by over ${100 * CONTROL_TOLERANCE}%`;
  const note =
    runs.length === 1
      ? `† Not steady: ${cause}.`
      : `† Only a bound, the worse of two runs: they were over ${100 * AGREEMENT}% apart, or ${cause}.`;
  return text.includes('†') ? `${text}\n\n${note}` : text;
}

const HEAD = ["Time / NumPy's (lower is better)", "With V8's flag"];
const OURS = ['lnarray', 'lnarray-256'];

function pageFigures(runs) {
  const [run] = runs;
  const rows = ROWS.map((row) => {
    const outcomes = row.names.length === 1 ? run.results[row.names[0]] : {};
    const time = timeOf(outcomes.lnarray);
    const peer = ({ value, isBound }) =>
      `${cell({ value, isBound }, 2)} of ${bestPeerOf(outcomes)}`;
    return [
      row.words,
      time ? digits(time.value, 2) : '',
      ...OURS.map((name) => ratioCell(runs, row, overNumpy(name), (figure) => cell(figure, 2))),
      bestPeerOf(outcomes) ? ratioCell(runs, row, overBestPeer, peer) : '',
    ];
  });
  const head = ['Work', 'Time, ms', ...HEAD, "Time / the fastest npm package's"];
  const contenders = run.contenders.filter(({ name }) => !/^(control|lnarray-256)$/.test(name));
  const count = runs.length === 1 ? 'one' : 'two. The figures are from the first';
  return `${withFootnote(table(head, rows), runs)}\n\n${setting({ ...run, contenders })}\n- Runs: ${count}`;
}

function readmeFigures(runs) {
  const short = ({ value }) => digits(value, 2);
  const rows = ROWS.filter(({ isInReadme }) => isInReadme).map((row) => [
    row.words,
    ...OURS.map((name) => ratioCell(runs, row, overNumpy(name), short)),
  ]);
  return withFootnote(table(['Work', ...HEAD], rows), runs);
}

/** The text of a file, with `figures` between its markers. */
function filled(file, figures) {
  const text = readFileSync(file, 'utf8');
  const between = /(?<=<!-- speed -->\n)[^]*(?=<!-- \/speed -->)/;
  if (!between.test(text)) throw new Error(`${file} lacks <!-- speed --> and <!-- /speed -->.`);
  return text.replace(between, () => `\n${figures}\n\n`);
}

/** Rewrites the figures of docs/performance.md and README.md from a run, and perhaps a second. */
export function publish(...runs) {
  if (runs.length > 2) throw new Error('--write takes one run or two.');
  const missing = ROWS.filter((row) => !figureIn(runs[0], row, overNumpy('lnarray')));
  if (missing.length > 0) {
    const names = missing.flatMap((row) => row.names).join(', ');
    // Two cores may be out of reach, but any other gap would hide a figure.
    if (names !== 'svd-1000-threads' || !runs[0].results[names]) {
      throw new Error(`--write needs lnarray and numpy in the published set, but lacks ${names}.`);
    }
    console.error(`bench: ${names} is left out, since no round had two cores.`);
  }
  const files = ['../docs/performance.md', '../README.md'].map(pathOf);
  const texts = [pageFigures, readmeFigures].map((figures, i) => filled(files[i], figures(runs)));
  files.forEach((file, i) => writeFileSync(file, texts[i]));
  execFileSync(pathOf('../node_modules/.bin/prettier'), ['--write', ...files]);
}
