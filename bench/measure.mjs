// Checks, warms up and times one group of cases, with the contenders taking turns.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { faultOf, hasResidual } from './check.mjs';
import { launchOf, NATIVES, PEERS, Process, TimeOut } from './contenders.mjs';
import { hasTwoCores, LEAST_GAIN } from './cores.mjs';
import { matrixOf, operandsOf, stackLengthOf } from './data.mjs';

const WARM_UP_MS = 400;
/** A sample repeats a short call until it lasts about this long. */
const SAMPLE_MS = 30;
/** Rounds go on until there are `--rounds` of them, or this many and `--seconds` have passed. */
const FEWEST_ROUNDS = 5;
/** A peer's first call of this length dwarfs any warming up, so it is not repeated. */
const SLOW_MS = 1000;
/** Threads spin for a while after a call, and would take a core from the next contender. */
const SETTLE_MS = 120;
/** After a pause this long, threads may have ended, so an untimed call starts them again. */
const IDLE_MS = 3000;
const CHECKED_MATRICES = 50;

/**
 * @typedef {object} Outcome
 * @property {'ok' | 'wrong' | 'unsupported' | 'failed' | 'timeout' | 'crowded'} status
 * @property {(number | null)[]} [samples] The ms of a call in each round; null if it did not count.
 * @property {number} [ms] In place of samples: the time in the warm-up, or the time-out.
 * @property {string} [reason]
 */

function enters({ peers = [], isAlone }, name) {
  if (PEERS.includes(name)) return peers.includes(name);
  return !(isAlone && NATIVES.includes(name));
}

/** Writes a case's operands to files, and chooses the matrices whose results are checked. */
function stage(spec, folder) {
  const operands = operandsOf(spec);
  const inputs = operands.map(({ data, shape, dtype }, i) => {
    const file = join(folder, `${spec.name}-${i}`);
    writeFileSync(file, data);
    return { file, shape, dtype };
  });
  const count = stackLengthOf(operands);
  const length = Math.min(count, CHECKED_MATRICES);
  const sample = Array.from(
    { length },
    (_, i) => i && Math.round((i * (count - 1)) / (length - 1)),
  );
  return { spec, operands, inputs, count, sample, answerFile: join(folder, 'answer') };
}

/** One contender on one case, in a process of its own. It has an `outcome` once it has dropped out. */
class Entry {
  samples = [];
  lastCall = 0;

  constructor({ name, launch }, staged) {
    Object.assign(this, { name, launch, staged, isPeer: PEERS.includes(name) });
    this.isThreaded = staged.spec.threads > 1;
  }

  async start() {
    const { spec, inputs, count } = this.staged;
    this.process = new Process(this.launch, spec.threads);
    const { unsupported } = await this.process.ask({ command: 'prepare', spec, inputs, count });
    if (unsupported) this.outcome = { status: 'unsupported', reason: unsupported };
  }

  /** Makes the first call. Returns the parts of the result, for each matrix that is checked. */
  async answer(seconds) {
    const { sample, answerFile: file } = this.staged;
    const { ms, lengths } = await this.process.ask({ command: 'answer', sample, file }, seconds);
    this.ms = ms;
    const values = new Float64Array(new Uint8Array(readFileSync(file)).buffer);
    let at = 0;
    return lengths.map((parts) => parts.map((length) => values.subarray(at, (at += length))));
  }

  async check(timeout) {
    const { spec, operands, sample, expected } = this.staged;
    try {
      // The extra second is for sending the answer, so that `timeout` bounds the call from below.
      const answers = await this.answer(this.isPeer ? timeout + 1 : undefined);
      for (const [i, index] of sample.entries()) {
        const matrices = operands.map((operand) => matrixOf(operand, index));
        const reason = faultOf(spec, matrices, answers[i], expected?.[i]);
        if (reason) this.outcome = { status: 'wrong', reason };
      }
    } catch (error) {
      if (!(error instanceof TimeOut && this.isPeer)) throw error;
      this.outcome = { status: 'timeout', ms: 1000 * timeout };
    }
  }

  async time() {
    const calls = Math.ceil(SAMPLE_MS / this.ms);
    const { ms } = await this.process.ask({ command: 'time', calls });
    this.lastCall = performance.now();
    return [ms, calls];
  }

  async warmUp() {
    if (this.isPeer && this.ms > SLOW_MS) return;
    // Native code has nothing to compile.
    const goal = NATIVES.includes(this.name) ? SAMPLE_MS : WARM_UP_MS;
    for (let spent = this.ms > SLOW_MS ? goal : 0, calls; spent < goal; spent += this.ms * calls) {
      [this.ms, calls] = await this.time();
    }
  }

  async sample(round) {
    if (this.isThreaded && performance.now() - this.lastCall > IDLE_MS) await this.time();
    [this.samples[round]] = await this.time();
    if (this.isThreaded) await setTimeout(SETTLE_MS);
  }

  /** @returns {Outcome} */
  result() {
    if (this.outcome) return this.outcome;
    if (this.samples.some(Boolean)) return { status: 'ok', samples: this.samples };
    const reason = `a plain loop never gained ${LEAST_GAIN} on two threads`;
    return { status: 'crowded', reason };
  }
}

/** Runs `step` on each entry that is still in, and turns an error into the entry's outcome. */
async function forEach(entries, step) {
  for (const entry of entries) {
    try {
      if (!entry.outcome) await step(entry);
    } catch (error) {
      entry.outcome = { status: 'failed', reason: error.message };
    }
  }
}

/** NumPy's answer, for a case that has no residual to check. */
async function expectedOf(staged, options) {
  const entry = new Entry({ name: 'numpy', launch: launchOf('numpy', options) }, staged);
  try {
    await entry.start();
    return await entry.answer();
  } catch (error) {
    const message = `${staged.spec.name} is checked against NumPy, which failed: ${error.message}`;
    throw new Error(message, { cause: error });
  } finally {
    await entry.process.stop();
  }
}

/** A peer keeps the time of its warm-up if it is slow, or far behind another peer. */
function retireSlowPeers(entries) {
  const peers = entries.filter(({ isPeer, outcome }) => isPeer && !outcome);
  for (const entry of peers) {
    const isBehind = peers.some(({ staged, ms }) => staged === entry.staged && 2 * ms < entry.ms);
    if (isBehind || entry.ms > SLOW_MS) entry.outcome = { status: 'ok', ms: entry.ms };
  }
}

async function playRounds(entries, { rounds, seconds }) {
  const [threaded, plain] = [true, false].map((wanted) =>
    entries.filter(({ isThreaded }) => isThreaded === wanted),
  );
  const end = performance.now() + 1000 * seconds;
  let counted = 0;
  for (let round = 0; round < rounds; round++) {
    const isEnough = counted >= FEWEST_ROUNDS || round >= 2 * FEWEST_ROUNDS;
    if (isEnough && performance.now() > end) break;
    const play = (list) => forEach(round % 2 ? list.toReversed() : list, (x) => x.sample(round));
    await play(plain);
    // A round on two threads counts only if there are two cores both before and after it.
    const counts =
      threaded.length === 0 ||
      ((await hasTwoCores()) && (await play(threaded), await hasTwoCores()));
    if (counts) counted++;
    else for (const entry of threaded) entry.samples[round] = null;
  }
}

/**
 * @param {import('./cases.mjs').Case[]} specs
 * @returns {Promise<Record<string, Record<string, Outcome>>>} By case, and then by contender.
 */
export async function measure(specs, contenders, options) {
  const cases = specs.map((spec) => stage(spec, options.folder));
  for (const staged of cases) {
    if (!hasResidual(staged.spec)) staged.expected = await expectedOf(staged, options);
  }
  const entries = cases.flatMap((staged) =>
    contenders.filter(({ name }) => enters(staged.spec, name)).map((x) => new Entry(x, staged)),
  );
  await Promise.all(entries.map((entry) => forEach([entry], () => entry.start())));
  await forEach(entries, (entry) => entry.check(options.timeout));
  await forEach(entries, (entry) => entry.warmUp());
  retireSlowPeers(entries);
  await playRounds(entries, options);

  await Promise.all(entries.map((entry) => entry.process.stop()));
  for (const { file } of cases.flatMap(({ inputs }) => inputs)) rmSync(file);
  const results = Object.fromEntries(specs.map(({ name }) => [name, {}]));
  for (const entry of entries) results[entry.staged.spec.name][entry.name] = entry.result();
  return results;
}
