// The benchmark. README.md in this folder describes the method.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { arch, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';
import { CONTENDERS, enrol, NATIVES, PEERS } from './contenders.mjs';
import { FOOTPRINTS, measureFootprint } from './footprint.mjs';
import { installPeers, installPython, pathOf } from './install.mjs';
import { measure } from './measure.mjs';
import { publish, PUBLISHED } from './publish.mjs';
import { setting, tables } from './report.mjs';
import { CONTROL_TOLERANCE, controlError } from './statistics.mjs';

const USUAL = ['lnarray', 'control', 'lnarray-256', 'numpy'];
const JUDGED = [...USUAL, 'numpy-avx2', 'release'];

/** Each set has its cases, its contenders, and perhaps a time limit in minutes. */
const SETS = {
  published: { has: ({ name }) => PUBLISHED.has(name), with: [...USUAL, ...PEERS], minutes: 5.75 },
  targets: { has: ({ isHeadline }) => isHeadline, with: JUDGED },
  programs: { has: ({ isEveryday }) => isEveryday, with: JUDGED },
  all: { has: () => true, with: [...JUDGED, ...PEERS] },
};

/** About what a group takes before its rounds: to start processes, check answers and warm up. */
const SETUP_SECONDS = 5;

const USAGE = `Usage: npm run bench -- [options]

  --set=NAME         ${Object.keys(SETS).join(', ')} (default: published, or all with --only)
  --only=REGEX       the cases of the set to run, by name
  --list             print the names of those cases
  --with=A,B         the contenders, of ${CONTENDERS.join(', ')}
  --node=PROGRAM     the Node.js of all JavaScript contenders (default: 24, put in bench/peers)
  --python=PROGRAM   a Python with NumPy and SciPy (default: one from conda-forge, by micromamba)
  --release=SOURCE   the contender "release": a git revision or a built folder (default: f493344)
  --reproducible     run lnarray in reproducible mode
  --rounds=N         the most timed rounds (default: 15)
  --seconds=N        after five rounds, start no more once this time has passed (default: 5)
  --repeats=N        how often a case may be repeated because its control is off (default: 2)
  --timeout=SECONDS  when to give up on a call of an npm peer (default: 3)
  --save=FILE        save the results as JSON
  --from=FILE,FILE   measure nothing, and use saved results. The second run confirms the first
  --write            put the figures in docs/performance.md and README.md`;

function readOptions() {
  const counts = { rounds: '15', seconds: '5', repeats: '2', timeout: '3' };
  const texts = ['set', 'only', 'with', 'node', 'python', 'release', 'save', 'from'];
  const { values } = parseArgs({
    options: Object.fromEntries([
      ...[...texts, ...Object.keys(counts)].map((name) => [name, { type: 'string' }]),
      ...['reproducible', 'list', 'write', 'help'].map((name) => [name, { type: 'boolean' }]),
    ]),
  });
  const options = { release: 'f493344', set: values.only ? 'all' : 'published', ...values };
  const checkAmong = (name, value, known) => {
    if (known.includes(value)) return;
    throw new Error(`--${name} takes ${known.join(', ')}, but got "${value}".`);
  };
  checkAmong('set', options.set, Object.keys(SETS));
  const set = SETS[options.set];
  const names = values.with?.split(',') ?? set.with;
  for (const name of names) checkAmong('with', name, CONTENDERS);
  for (const [name, usual] of Object.entries(counts)) {
    const [text, least] = [values[name] ?? usual, name === 'repeats' ? 0 : 1];
    options[name] = Number(text);
    if (/^\d{1,5}$/.test(text) && options[name] >= least) continue;
    throw new Error(`--${name} needs a whole number from ${least} to 99999, but got "${text}".`);
  }
  return { ...options, set, names, only: new RegExp(values.only ?? '') };
}

function checkPackage() {
  const [packed, built] = ['dist', 'build'].map((folder) => pathOf(`../${folder}/lnarray.wasm`));
  const isStale = () => existsSync(built) && !readFileSync(built).equals(readFileSync(packed));
  if (!existsSync(packed) || isStale()) {
    throw new Error('dist/ is missing or behind the native build. Run `npm run build` first.');
  }
}

/** Measures every group, and then again those whose control is off. The steadier attempt stays. */
async function measureCases(specs, contenders, options, start) {
  const folder = mkdtempSync(join(tmpdir(), 'lnarray-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
  const end = start + 60_000 * (options.set.minutes ?? Infinity);
  const groups = [...new Set(specs.map(({ group }) => group))].map((name) => ({ name }));
  const attempt = async (group, seconds = options.seconds) => {
    const before = performance.now();
    const members = specs.filter((spec) => spec.group === group.name);
    const results = await measure(members, contenders, { ...options, seconds, folder });
    const error = Math.max(...Object.values(results).map(controlError));
    const hasFault = faultsOf(results).length > 0;
    if (hasFault || !(error > group.error)) Object.assign(group, { results, error, hasFault });
    group.ms = performance.now() - before;
    const control = error > CONTROL_TOLERANCE ? ', and its control is off' : '';
    console.error(`bench: ${group.name} took ${(group.ms / 1000).toFixed(1)} s${control}`);
  };
  for (const [done, group] of groups.entries()) {
    // A run that is behind its time limit takes fewer rounds.
    const share = (end - performance.now()) / 1000 / (groups.length - done);
    await attempt(group, Math.min(options.seconds, share - SETUP_SECONDS));
  }
  for (let repeat = 0; repeat < options.repeats; repeat++) {
    for (const group of groups.toSorted((a, b) => b.error - a.error)) {
      const isDue = group.error > CONTROL_TOLERANCE && !group.hasFault;
      if (isDue && performance.now() + group.ms < end) await attempt(group);
    }
  }
  return Object.assign({}, ...groups.map(({ results }) => results));
}

/** The cases that this tree's lnarray failed or answered wrongly. */
const faultsOf = (results) =>
  Object.keys(results).filter((name) =>
    ['lnarray', 'control', 'lnarray-256'].some((contender) =>
      ['wrong', 'failed'].includes(results[name][contender]?.status),
    ),
  );

/** The command that repeats this run, without the options that name this machine's files. */
function commandLine() {
  const args = process.argv
    .slice(2)
    .join('\n')
    .replace(/^--(node|python|save)[=\n].*|^--release[=\n].*\/.*|^--write$/gm, '')
    .split('\n')
    .filter(Boolean)
    .map((arg) => (/^[\w=,.-]+$/.test(arg) ? arg : `'${arg}'`));
  return ['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ');
}

async function measureAll(specs, probes, options) {
  checkPackage();
  options.node ??= installPeers();
  options.python ??= installPython();
  const contenders = [];
  for (const name of CONTENDERS) {
    if (options.names.includes(name)) contenders.push(await enrol(name, options));
  }
  const present = contenders.filter(({ absent }) => !absent);
  const run = {
    command: commandLine(),
    hardware: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${type()} ${arch()}`,
    node: String(execFileSync(options.node, ['-p', 'process.versions.node'])).trim(),
    contenders: contenders.map(({ name, version, absent }) => ({ name, version, absent })),
  };
  for (const { name, absent } of contenders) {
    if (!absent) continue;
    if (name === 'lnarray') throw new Error(`lnarray does not start: ${absent}`);
    const cure = NATIVES.includes(name) ? ' Install micromamba, or pass --python.' : '';
    console.error(`bench: ${name} is left out: ${absent}.${cure}`);
  }
  const start = performance.now();
  // The probes go first: a child inherits its parent's peak memory, which the cases raise.
  run.footprints = Object.fromEntries(
    probes.map((probe) => [probe.name, measureFootprint(probe, present, options)]),
  );
  run.results = await measureCases(specs, present, options, start);
  return run;
}

async function main() {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  const [specs, probes] = [CASES, FOOTPRINTS].map((list) =>
    list.filter((item) => options.set.has(item) && options.only.test(item.name)),
  );
  const chosen = [...specs, ...probes].map(({ name }) => name);
  if (chosen.length === 0) throw new Error(`no case matches ${options.only}. See --list.`);
  if (options.list) return console.log(chosen.join('\n'));

  const saved = options.from?.split(',').map((file) => JSON.parse(readFileSync(file, 'utf8')));
  const runs = saved ?? [await measureAll(specs, probes, options)];
  for (const run of runs) console.log(`${setting(run)}\n\n${tables(run)}\n`);
  if (options.save) writeFileSync(options.save, `${JSON.stringify(runs[0])}\n`);
  const faults = runs.flatMap(({ results }) => faultsOf(results));
  if (faults.length > 0) throw new Error(`lnarray gave no right answer in ${faults.join(', ')}.`);
  if (options.write) publish(...runs);
}

main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
