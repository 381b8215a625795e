// Gives a LinAlgWarning, once for each function.

/** Shows a warning: by `process.emitWarning` where there is one, and otherwise on the console. */
function show(_fn: string, message: string): void {
  const { process } = globalThis as {
    process?: { emitWarning?(message: string, name: string): void };
  };
  if (typeof process?.emitWarning === 'function') process.emitWarning(message, 'LinAlgWarning');
  else console.warn(`LinAlgWarning: ${message}`);
}

/**
 * The functions that have warned, and where a warning goes. A worker of `lnarray/async` replaces
 * `deliver`, to pass its warnings to the caller's thread.
 */
export const warnings = { given: /* @__PURE__ */ new Set<string>(), deliver: show };

/** Gives a LinAlgWarning, unless the public function `fn` has given one already. */
export function warnOnce(fn: string, message: string): void {
  if (warnings.given.has(fn)) return;
  warnings.given.add(fn);
  warnings.deliver(fn, message);
}
