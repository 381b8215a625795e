// Checks, warms up and times one group of cases, with the contenders taking turns.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { faultOf } from './check.mjs';
import { BUILDS, TimeOut, VARIANTS } from './contenders.mjs';
import { isStack, matrixOf, operandsOf } from './data.mjs';
import { median, medianAbsoluteDeviation } from './peers/statistics.mjs';

const WARM_UP_MS = 250;
/** A sample repeats a short call until it lasts about this long. */
const SAMPLE_MS = 30;
/** What a case may take of each contender's time, for each round asked for. */
const BUDGET_MS_PER_ROUND = 300;
/** A first call this long dwarfs any warming up, so it is not repeated. */
const SLOW_MS = 3000;
const SETTLE_MS = 150;
const CHECKED_MATRICES = 50;

/**
 * @typedef {object} Outcome
 * @property {'ok' | 'wrong' | 'unsupported' | 'failed' | 'timeout'} status
 * @property {number} [ms] The median time of a call. After a time-out, a lower bound.
 * @property {number} [spread] The median absolute deviation, over the median.
 * @property {number} [fastest] The least time of a call.
 * @property {number} [samples]
 * @property {string} [reason]
 */

function entersFor({ op, rivals, isProgram }, name) {
  if (VARIANTS.includes(name)) return rivals?.includes(name) ?? false;
  if (op === 'peak') return name === 'lnarray';
  return (
    (isProgram ? name === 'lnarray' : BUILDS.includes(name)) || (rivals?.includes(name) ?? true)
  );
}

const decode = (text) => new Float64Array(new Uint8Array(Buffer.from(text, 'base64')).buffer);

/** Writes a case's operands to files, and chooses the matrices whose results are checked. */
function stage(spec, folder) {
  const operands = operandsOf(spec);
  const files = operands.map(({ data }, i) => {
    const file = join(folder, `${spec.name}-${i}`);
    writeFileSync(file, data);
    return file;
  });
  const count = spec.shapes.find(isStack)?.[0] ?? 1;
  const length = Math.min(count, CHECKED_MATRICES);
  const sample = Array.from(
    { length },
    (_, i) => i && Math.round((i * (count - 1)) / (length - 1)),
  );
  return { spec, operands, files, count, sample };
}

/** One contender on one case. It has an `outcome` once it has dropped out. */
class Entry {
  samples = [];
  spent = 0;

  constructor(contender, staged, timeout) {
    Object.assign(this, { contender, staged, timeout });
  }

  /** Runs `step`, and turns an error into the outcome. */
  async attempt(step) {
    try {
      await step();
    } catch (error) {
      this.outcome = { status: 'failed', reason: error.message };
    }
  }

  /** Hands over the operands, unless the contender's present process has them. */
  async prepare() {
    const { contender } = this;
    if (contender.running && this.process === contender.closed) return;
    const { spec, files, count } = this.staged;
    const { unsupported } = await contender.ask({ command: 'prepare', spec, files, count });
    if (unsupported) this.outcome = { status: 'unsupported', reason: unsupported };
    this.process = contender.closed;
  }

  async check() {
    await this.prepare();
    if (this.outcome) return;
    const { spec, operands, sample } = this.staged;
    const request = { command: 'answer', name: spec.name, sample };
    try {
      // The extra second is for sending the answer, so that `timeout` bounds the call from below.
      const { ms, answers } = await this.contender.ask(request, this.timeout + 1);
      const faults = sample.map((index, i) => {
        const matrices = operands.map((operand) => matrixOf(operand, index));
        return faultOf(spec, matrices, answers[i].map(decode));
      });
      const reason = faults.find(Boolean);
      if (reason) this.outcome = { status: 'wrong', reason };
      this.first = ms;
    } catch (error) {
      if (!(error instanceof TimeOut)) throw error;
      this.outcome = { status: 'timeout', ms: 1000 * this.timeout };
    }
  }

  async time(calls) {
    const request = { command: 'time', name: this.staged.spec.name, calls };
    return (await this.contender.ask(request)).ms;
  }

  async warmUp() {
    await this.prepare();
    this.calls = 1;
    if (this.first >= SLOW_MS) {
      this.samples.push(this.first);
      this.spent = Infinity;
      return;
    }
    for (let spent = this.first, again = this.first < 2 * WARM_UP_MS; again;) {
      const ms = await this.time(this.calls);
      spent += ms * this.calls;
      again = spent < WARM_UP_MS;
      this.calls = Math.ceil(SAMPLE_MS / ms);
    }
  }

  async sample() {
    // OpenBLAS's threads spin for a while after a call, and would take a core from the next contender.
    if (this.staged.spec.rivals?.includes('numpy-2')) await setTimeout(SETTLE_MS);
    const ms = await this.time(this.calls);
    this.samples.push(ms);
    this.spent += ms * this.calls;
  }

  /** @returns {Outcome} */
  result() {
    if (this.outcome) return this.outcome;
    const ms = median(this.samples);
    const spread = medianAbsoluteDeviation(this.samples) / ms;
    const fastest = Math.min(...this.samples);
    return { status: 'ok', ms, spread, fastest, samples: this.samples.length };
  }
}

/**
 * @param {import('./cases.mjs').Case[]} specs
 * @param {import('./contenders.mjs').Contender[]} contenders
 * @returns {Promise<{ spec: object, outcomes: Record<string, Outcome> }[]>}
 */
export async function measure(specs, contenders, { rounds, timeout, folder }) {
  const cases = specs.map((spec) => stage(spec, folder));
  const entries = cases.flatMap((staged) =>
    contenders
      .filter(({ name }) => entersFor(staged.spec, name))
      .map(
        (contender) => new Entry(contender, staged, Math.max(timeout, staged.spec.timeout ?? 0)),
      ),
  );
  const forEach = async (list, step) => {
    for (const entry of list) if (!entry.outcome) await entry.attempt(() => step(entry));
  };

  await forEach(entries, (entry) => entry.check());
  await forEach(entries, (entry) => entry.warmUp());
  for (let round = 0; round < rounds; round++) {
    // A slow contender sits out rounds evenly. The two sides of the native ratio never do.
    const due = entries.filter(
      ({ contender, spent }) =>
        spent <= round * BUDGET_MS_PER_ROUND ||
        ['lnarray', 'numpy', ...VARIANTS].includes(contender.name),
    );
    await forEach(round % 2 ? due.reverse() : due, (entry) => entry.sample());
  }

  // What one group leaves in a process can slow the next: numpy-ts halves its speed after a full heap.
  for (const contender of contenders) contender.stop();
  await Promise.all(contenders.map(({ closed }) => closed));
  for (const file of cases.flatMap(({ files }) => files)) rmSync(file);
  return cases.map((staged) => ({
    spec: staged.spec,
    outcomes: Object.fromEntries(
      entries
        .filter((entry) => entry.staged === staged)
        .map((entry) => [entry.contender.name, entry.result()]),
    ),
  }));
}
