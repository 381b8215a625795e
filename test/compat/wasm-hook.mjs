// A loader hook by which Node, as workerd does, imports a .wasm file as a compiled module.
export function load(url, context, next) {
  if (!url.endsWith('.wasm')) return next(url, context);
  const source = `
    import { readFileSync } from 'node:fs';
    export default new WebAssembly.Module(readFileSync(new URL(import.meta.url)));`;
  return { format: 'module', source, shortCircuit: true };
}
