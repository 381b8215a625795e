// Finds and compiles the WebAssembly binary: the embedded one, or one that is passed to `init`.
import { describe } from '../errors.js';
import { patchFma } from './kernels/patch-fma.js';
import type { Packed, PackedBase, UNPACKER } from './unpack.js';

/** A `WebAssembly.Module`, which has no members, and no type at all without TypeScript's DOM library. */
type CompiledModule = object;

/** Where `init` may find `lnarray.wasm`: its URL, a response, its bytes or a `WebAssembly.Module`. */
export type BinarySource = string | URL | Response | ArrayBuffer | ArrayBufferView | CompiledModule;

/** The export by which a binary says that it has the layouts and operations that this code expects. */
const INTERFACE_MARK = 'ln_interface_3';

/** The smallest binary with a SIMD type: it declares a function type that takes a v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];

let compiled: WebAssembly.Module | undefined;

/**
 * How to get the bytes of each binary that was compiled here, all of which went through `patchFma`.
 * The thread pool patches a copy.
 */
const sources = /* @__PURE__ */ new WeakMap<WebAssembly.Module, () => Uint8Array>();

/**
 * The binary that an entry point carries: either the whole of it, compiled, or the packed base and
 * its unpacker. Entry points assign to this object because webpack 5.114's minifier inlines a
 * setter function wrongly.
 * @internal
 */
export const embedded: {
  module?: WebAssembly.Module;
  packed?: PackedBase;
  unpacker?: typeof UNPACKER;
} = {};

/**
 * The built-in class of a value, such as 'URL', whichever realm it is from.
 * @internal
 */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function isModule(value: unknown): boolean {
  return tagOf(value) === 'WebAssembly.Module';
}

function checkEngine(fn: string): void {
  if (typeof WebAssembly !== 'object') {
    throw new Error(`${fn}: lnarray needs WebAssembly, which this engine lacks or has turned off.`);
  }
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) {
    throw new Error(
      `${fn}: lnarray needs WebAssembly SIMD, which this engine lacks. ` +
        'Use Chrome 115, Firefox 89, Safari 16.4, Node 20 or later.',
    );
  }
}

/**
 * The error for an instance that could not get its memory.
 * @internal
 */
export function memoryError(fn: string, cause: Error): RangeError {
  return new RangeError(
    `${fn}: could not start WebAssembly (${cause.message}). The engine reserves about 10 GiB of ` +
      'address space for each memory, though it uses little of that. Raise the limit on virtual ' +
      'memory (ulimit -v), or start Node.js with --disable-wasm-trap-handler.',
    { cause },
  );
}

function compileError(fn: string, cause: unknown): Error {
  checkEngine(fn);
  const reason = cause instanceof Error ? cause.message : String(cause);
  if (/out of memory|allocate/i.test(reason)) return memoryError(fn, cause as Error);
  let advice = 'Check that it is lnarray/lnarray.wasm, whole and unchanged.';
  if (/content.security|CSP|unsafe-eval|embedder/i.test(reason)) {
    advice =
      "Add 'wasm-unsafe-eval' to script-src in the content security policy. Where compiling is " +
      'never allowed, import lnarray/lnarray.wasm as a module and pass that to init().';
  } else if (/main thread/i.test(reason)) {
    advice = 'Use a Web Worker, or Chrome 115 or later.';
  }
  return new Error(`${fn}: could not compile the WebAssembly binary (${reason}). ${advice}`, {
    cause,
  });
}

/** Makes a compiled binary the one in use, or throws if it is not of this version of lnarray. */
function accept(fn: string, module: WebAssembly.Module): WebAssembly.Module {
  if (!WebAssembly.Module.exports(module).some(({ name }) => name === INTERFACE_MARK)) {
    throw mismatch(fn);
  }
  compiled = module;
  return module;
}

/**
 * The bytes of the embedded base, or of one of its modules.
 * @internal
 */
export function embeddedBytes(packed: Packed = embedded.packed!): Uint8Array<ArrayBuffer> {
  const { decoderOf, unpack } = embedded.unpacker!;
  return patchFma(unpack(packed, new WebAssembly.Module(decoderOf(embedded.packed!))));
}

/**
 * Whether a compiled binary is the embedded base, which loads its modules on first use.
 * @internal
 */
export function isBase(module: WebAssembly.Module): boolean {
  return sources.get(module) === embeddedBytes;
}

/**
 * The error for a binary that was built from other sources than this code.
 * @internal
 */
export function mismatch(fn: string): Error {
  return new Error(`${fn}: this binary is not the lnarray.wasm of this version of lnarray.`);
}

/**
 * A function that gives the bytes of the binary that is, or will be, in use. There is none if the
 * binary was already compiled when lnarray got it.
 * @internal
 */
export function bytesOfBinary(): (() => Uint8Array) | undefined {
  if (compiled) return sources.get(compiled);
  return embedded.module ? undefined : embeddedBytes;
}

/**
 * The compiled binary to compute with. An embedded one is compiled now if `init` has not done so.
 * @internal
 */
export function currentModule(fn: string): WebAssembly.Module {
  if (compiled) return compiled;
  if (embedded.module) return accept(fn, embedded.module);
  if (!embedded.packed) {
    throw new Error(
      `${fn}: lnarray/core has no binary yet. First call \`await init(source)\` with the URL, ` +
        "bytes or module of lnarray/lnarray.wasm, or import from 'lnarray', which embeds it.",
    );
  }
  let module: WebAssembly.Module;
  try {
    module = new WebAssembly.Module(embeddedBytes());
    sources.set(module, embeddedBytes);
  } catch (cause) {
    throw compileError(fn, cause);
  }
  return accept(fn, module);
}

let hasTried = false;

/**
 * The compiled binary, if there is one. With `mayCompile`, it tries to compile an embedded binary,
 * but only the first time, and never throws.
 * @internal
 */
export function optionalModule(mayCompile: boolean): WebAssembly.Module | undefined {
  if (compiled || hasTried || !mayCompile || !(embedded.module ?? embedded.packed)) return compiled;
  hasTried = true;
  try {
    return currentModule('init');
  } catch {
    // The first call that cannot do without the binary will say what is wrong.
    return undefined;
  }
}

async function download(source: string | URL | Response): Promise<Response> {
  const advice = 'Serve lnarray/lnarray.wasm there, or pass its bytes.';
  const response =
    tagOf(source) === 'Response'
      ? (source as Response)
      : await fetch(source as string | URL).catch((cause: unknown) => {
          throw new Error(
            `init: could not fetch ${String(source)} (${String(cause)}). ${advice} ` +
              'In a browser, CORS and the connect-src policy must allow the request.',
            { cause },
          );
        });
  if (!response.ok) {
    throw new Error(
      `init: ${response.url || 'the response'} has status ${response.status}. ${advice}`,
    );
  }
  return response;
}

/** A copy of the bytes of a source that is not yet compiled. */
async function bytesOf(source: BinarySource | undefined): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof source === 'string' || ['URL', 'Response'].includes(tagOf(source))) {
    const response = await download(source as string | URL | Response);
    const buffer = await response.arrayBuffer().catch((cause: unknown) => {
      throw compileError('init', cause);
    });
    return new Uint8Array(buffer);
  }
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  }
  if (tagOf(source) === 'ArrayBuffer') return new Uint8Array(source as ArrayBuffer).slice();
  throw new TypeError(
    'init: needs the URL, Response, bytes or WebAssembly.Module of lnarray/lnarray.wasm, ' +
      `but got ${describe(source)}.`,
  );
}

/** Compiles a source. It does not compile while it downloads, since the bytes are patched first. */
async function compile(source: BinarySource | undefined): Promise<WebAssembly.Module> {
  if (isModule(source)) return source as WebAssembly.Module;
  checkEngine('init');
  const bytes = patchFma(await bytesOf(source));
  const module = await WebAssembly.compile(bytes).catch((cause: unknown) => {
    throw compileError('init', cause);
  });
  sources.set(module, () => bytes);
  return module;
}

/**
 * Compiles a source, or else the embedded binary, and makes it the one in use.
 * @internal
 */
export async function loadBinary(source?: BinarySource | PromiseLike<BinarySource>): Promise<void> {
  if (source !== undefined) {
    accept('init', await compile(await source));
  } else if (!compiled) {
    const { packed } = embedded;
    const decoder = packed && (await compile(embedded.unpacker!.decoderOf(packed)));
    let binary: BinarySource | undefined = embedded.module;
    try {
      if (decoder) binary = embedded.unpacker!.unpack(packed, decoder);
    } catch (cause) {
      throw compileError('init', cause);
    }
    const module = await compile(binary);
    if (packed) sources.set(module, embeddedBytes);
    if (!compiled) accept('init', module);
  }
}
