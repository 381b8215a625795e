// The modules: parts of the binary that are compiled and linked to the base at their first use.
import { embeddedBytes } from './loader.js';
import { withSharedImport } from './threads/patch-memory.js';
import type { Packed } from './unpack.js';

/** A folder of native/modules/, compiled to import the base's memory, table and functions. */
export interface PackedModule extends Packed {
  readonly name: string;
}

/** The modules that the program has, by name. */
const registry = /* @__PURE__ */ new Map<string, PackedModule>();

/** Each module that has been used, compiled for ordinary memory and for shared memory. */
const compiled = /* @__PURE__ */ new Map<PackedModule, WebAssembly.Module[]>();

/** Registers the modules that `user` needs, and returns it. A bundler keeps or drops them with it. */
export function withModules<T>(user: T, modules: readonly PackedModule[]): T {
  for (const module of modules) {
    // Of two forms of a module in `lnarray/slim`, the larger also has the complex operations.
    if (module.size > (registry.get(module.name)?.size ?? 0)) registry.set(module.name, module);
  }
  return user;
}

/** The modules that the program has, in the order in which they were registered. */
export const registeredModules = (): PackedModule[] => [...registry.values()];

export const findModule = (name: string): PackedModule | undefined => registry.get(name);

export function compileModule(module: PackedModule, isShared: boolean): WebAssembly.Module {
  if (!compiled.has(module)) compiled.set(module, []);
  return (compiled.get(module)![Number(isShared)] ??= new WebAssembly.Module(
    isShared ? withSharedImport(embeddedBytes(module)) : embeddedBytes(module),
  ));
}
