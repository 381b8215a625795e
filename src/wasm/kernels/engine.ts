// What the engine and the processor offer the kernels: fused multiply-add, and room for a large tile.
import { globals } from '../worker-host.js';

/** The first Node.js whose V8 widens the kernels to 256 bits, given the flag. */
const FIRST_WIDENING_NODE = 24;
const WIDENING_FLAG = /^--(experimental[-_])?wasm[-_]revectorize$/;

/**
 * Runs WebAssembly instructions as a function (x: f64, y: f64) -> f64. Returns NaN if the engine
 * lacks one of them, or may not compile code.
 */
function evaluate(code: number[], x: number, y: number): number {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  const type = [1, 7, 1, 96, 2, 124, 124, 1, 124];
  const exportedAsF = [3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0];
  const body = [10, code.length + 4, 1, code.length + 2, 0, ...code, 11];
  const bytes = Uint8Array.of(...header, ...type, ...exportedAsF, ...body);
  try {
    if (!WebAssembly.validate(bytes)) return NaN;
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    return (f as (x: number, y: number) => number)(x, y);
  } catch {
    return NaN;
  }
}

/** x·x + y by f64x2.relaxed_madd, which an engine may round once or twice. */
function squarePlus(x: number, y: number): number {
  const splat = (local: number): number[] => [32, local, 253, 20];
  const [relaxedMadd, firstLane] = [
    [253, 135, 2],
    [253, 33, 0],
  ];
  return evaluate([...splat(0), ...splat(0), ...splat(1), ...relaxedMadd, ...firstLane], x, y);
}

/** Whether 0/0 is a positive NaN. It is on ARM, RISC-V and POWER, and is negative on x86. */
function hasPositiveNaN(): boolean {
  const [get, divide, copysign] = [32, 163, 166];
  return evaluate([get, 1, get, 0, get, 0, divide, copysign], 0, 1) === 1;
}

/** The facts about the engine that the choice of kernels rests on. */
interface Engine {
  /** Why the engine cannot fuse a multiply and an add, if it cannot. */
  readonly whyUnfused: string | undefined;
  /** Why the large tile would be slower than the small one, if it would. */
  readonly whySmallTile: string | undefined;
}

function whySmallTile(fuses: boolean): string | undefined {
  const { process, Deno } = globals;
  // The processors other than x86 have 32 vector registers, except for 32-bit ARM.
  if (hasPositiveNaN() && process?.arch !== 'arm') return undefined;
  // Bun and Deno give a version of Node.js too. A processor that fuses has 256-bit vectors.
  const isNode = !Deno && !process?.versions?.bun && process?.arch === 'x64';
  if (!isNode || !fuses || parseInt(process.versions?.node ?? '0') < FIRST_WIDENING_NODE) {
    return 'the engine has only 16 vector registers, of 128 bits';
  }
  if (process.execArgv?.some((flag) => WIDENING_FLAG.test(flag))) return undefined;
  return 'Node.js uses 256-bit vectors only with --experimental-wasm-revectorize';
}

let engine: Engine | undefined;

/** Probes the engine, the first time. */
export function probeEngine(): Engine {
  if (engine) return engine;
  // Rounding the product first would lose its last term, 2⁻⁶⁰.
  const residual = squarePlus(1 + 2 ** -30, -1 - 2 ** -29);
  const fuses = residual === 2 ** -60;
  const cause = residual === 0 ? 'does not fuse multiply-add' : 'has no relaxed SIMD';
  engine = {
    whyUnfused: fuses ? undefined : `the engine ${cause}`,
    whySmallTile: whySmallTile(fuses),
  };
  return engine;
}
