// The most that plain WebAssembly SIMD can multiply and add in float64: a loop that never touches
// memory. Each chain is x = x·h + h with h = ½, which stays far from overflow and underflow.
import loadWabt from 'wabt';

/** Too few chains wait on each other, and too many spill. The best count depends on the processor. */
const CHAIN_COUNTS = [8, 10, 12, 13, 14, 24];
const UNROLL = 4;
/** Engines optimise a function between its calls, so no call runs long. */
const TURNS_PER_CALL = 20_000;

function textOf(chains) {
  const each = (line) => Array.from({ length: chains }, (_, i) => line(`$x${i}`, i)).join('\n');
  const step = each(
    (x) =>
      `(local.set ${x} (f64x2.add (f64x2.mul (local.get ${x}) (local.get $h)) (local.get $h)))`,
  );
  return `(module (func (export "spin") (param $turns i32) (param $half f64) (result f64)
    (local $h v128) ${each((x) => `(local ${x} v128)`)}
    (local.set $h (f64x2.splat (local.get $half)))
    ${each((x, i) => `(local.set ${x} (f64x2.splat (f64.add (local.get $half) (f64.const ${i}))))`)}
    (loop $turn
      ${step.repeat(UNROLL)}
      (br_if $turn (local.tee $turns (i32.sub (local.get $turns) (i32.const 1)))))
    (local.get $h) ${each((x) => `(local.get ${x}) (f64x2.add)`)}
    (f64x2.extract_lane 0)))`;
}

/** Returns a function that does `count` multiply-adds, in the fastest of the loops. */
export async function peakLoop(count) {
  const wabt = await loadWabt();
  const loops = CHAIN_COUNTS.map((chains) => {
    const { buffer } = wabt.parseWat('peak.wat', textOf(chains)).toBinary({});
    const { spin } = new WebAssembly.Instance(new WebAssembly.Module(buffer)).exports;
    const run = (operations) => {
      const turns = Math.round(operations / (2 * chains * UNROLL));
      for (let left = turns; left > 0; left -= TURNS_PER_CALL) {
        spin(Math.min(left, TURNS_PER_CALL), 0.5);
      }
    };
    return { run, best: Infinity };
  });
  for (let round = 0; round < 10; round++) {
    for (const loop of loops) {
      const start = performance.now();
      loop.run(2e7);
      loop.best = Math.min(loop.best, performance.now() - start);
    }
  }
  const [{ run }] = loops.sort((a, b) => a.best - b.best);
  return () => run(count);
}
