// Replaces each fused multiply-add in compiled assembly by a placeholder that every engine accepts.
// src/wasm/kernels/patch-fma.ts describes the placeholders, and undoes this at load time.

/** How many nops follow the v128.bitselect that stands for each instruction. */
const NOPS = { f64x2: 4, f32x4: 5 };

/**
 * @param {string} assembly
 * @param {string} file The source, for the error.
 */
export function withPlaceholders(assembly, file) {
  const replaced = assembly.replace(
    /^\t(f64x2|f32x4)\.relaxed_madd\s*$/gm,
    (_, /** @type {keyof NOPS} */ shape) => `\tv128.bitselect${'\n\tnop'.repeat(NOPS[shape])}`,
  );
  const other = /^\t\w+\.relaxed_\w+/m.exec(replaced);
  if (other) throw new Error(`${file} compiles to ${other[0].trim()}, which has no placeholder.`);
  return replaced;
}
