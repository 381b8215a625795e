// The benchmark. docs/performance.md describes the method.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { arch, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CASES } from './cases.mjs';
import { chart } from './chart.mjs';
import { Contender, CONTENDERS, pathOf } from './contenders.mjs';
import { setting, summary, tables } from './report.mjs';

const USAGE = `Usage: npm run bench -- [options]

  --only=REGEX       the cases to run, by name
  --with=A,B         the contenders, of ${CONTENDERS.join(', ')}
  --rounds=N         timed rounds (default 15)
  --timeout=SECONDS  when to give up on a call (default 10)
  --node=PROGRAM     the Node of all JavaScript contenders (default: the one in bench/peers)
  --python=PROGRAM   the Python that has NumPy (default /usr/bin/python3)
  --list             print the names of the cases
  --write            put the figures in docs/performance.md and docs/performance.svg`;

const FIGURES = /(?<=<!-- figures:start -->\n)[^]*(?=<!-- figures:end -->)/;

function readOptions() {
  const text = (value) => ({ type: 'string', default: value });
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    options: {
      ...{ only: text(''), with: text(CONTENDERS.join()), rounds: text('15'), timeout: text('10') },
      node: text(pathOf('peers/node_modules/node/bin/node')),
      python: text('/usr/bin/python3'),
      ...{ list: flag, write: flag, help: flag },
    },
  });
  const names = values.with.split(',');
  const unknown = names.find((name) => !CONTENDERS.includes(name));
  if (unknown !== undefined) {
    throw new Error(`--with takes ${CONTENDERS.join(', ')}, but got "${unknown}".`);
  }
  const [rounds, timeout] = ['rounds', 'timeout'].map((name) => {
    if (/^[1-9]\d{0,4}$/.test(values[name])) return Number(values[name]);
    throw new Error(`--${name} needs a whole number from 1 to 99999, but got "${values[name]}".`);
  });
  return { ...values, only: new RegExp(values.only), names, rounds, timeout };
}

/** Installs the peers on the first run, and again when their lockfile changes. */
function installPeers() {
  const lock = readFileSync(pathOf('peers/package-lock.json'), 'utf8');
  const stamp = pathOf('peers/node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.error('bench: installing the peers in bench/peers');
  const args = ['ci', '--no-audit', '--no-fund', '--loglevel=error', '--ignore-scripts=false'];
  execFileSync('npm', args, { cwd: pathOf('peers'), stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, lock);
}

function checkPackage() {
  const [packed, built] = ['dist', 'build'].map((folder) => pathOf(`../${folder}/lnarray.wasm`));
  const stale = () => existsSync(built) && !readFileSync(built).equals(readFileSync(packed));
  if (!existsSync(packed) || stale()) {
    throw new Error('dist/ is missing or behind the native build. Run `npm run build` first.');
  }
}

async function measureCases(specs, contenders, options) {
  const { measure } = await import('./measure.mjs');
  const folder = mkdtempSync(join(tmpdir(), 'lnarray-bench-'));
  process.on('exit', () => {
    for (const contender of contenders) contender.stop();
    rmSync(folder, { recursive: true, force: true });
  });
  process.on('SIGINT', () => process.exit(130));
  const results = [];
  for (const name of new Set(specs.map(({ group }) => group))) {
    const start = performance.now();
    const group = specs.filter((spec) => spec.group === name);
    results.push(...(await measure(group, contenders, { ...options, folder })));
    console.error(`bench: ${name} took ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
  for (const contender of contenders) contender.stop();
  return results;
}

/** The command that repeats this run, without the paths of this machine. */
function commandLine() {
  const args = process.argv
    .slice(2)
    .map((arg) => arg.replace(/^(--(?:node|python)=)?\S*\/(?=(node|python)[^/]*$)/, '$1'))
    .map((arg) => (/^[\w=,.-]+$/.test(arg) ? arg : `'${arg}'`));
  return ['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ');
}

function write(run) {
  const page = pathOf('../docs/performance.md');
  const image = "![Each contender's time over lnarray's, for each case](performance.svg)";
  const figures = `\n${[image, summary(run), setting(run)].join('\n\n')}\n\n`;
  const text = readFileSync(page, 'utf8');
  if (!FIGURES.test(text)) throw new Error('docs/performance.md has lost its figures markers.');
  writeFileSync(
    page,
    text.replace(FIGURES, () => figures),
  );
  writeFileSync(pathOf('../docs/performance.svg'), chart(run.results));
}

async function main() {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  installPeers();
  const { FOOTPRINTS } = await import('./footprint.mjs');
  const [specs, probes] = [CASES, FOOTPRINTS].map((list) =>
    list.filter(({ name }) => options.only.test(name)),
  );
  const chosen = [...specs, ...probes].map(({ name }) => name);
  if (chosen.length === 0) throw new Error(`no case matches ${options.only}. See --list.`);
  if (options.list) return console.log(chosen.join('\n'));
  checkPackage();

  const run = {
    command: commandLine(),
    hardware: `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${type()} ${arch()}`,
    nodeVersion: String(execFileSync(options.node, ['-p', 'process.versions.node'])).trim(),
    contenders: [],
  };
  for (const name of specs.length > 0 ? CONTENDERS : []) {
    if (options.names.includes(name)) run.contenders.push(await Contender.start(name, options));
  }
  console.log(`${setting(run)}\n`);
  const present = run.contenders.filter(({ absent }) => !absent);
  run.results = await measureCases(specs, present, options);
  run.footprints = probes.map((probe) => ({ ...probe, value: probe.measure(options) }));
  console.log(tables(run));
  if (options.write) write(run);

  const ours = run.results.map(({ outcomes }) => outcomes.lnarray);
  if (options.names.includes('lnarray') && ours.some((outcome) => outcome?.status !== 'ok')) {
    throw new Error('lnarray did not give a right answer in every case.');
  }
}

main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exit(1);
});
