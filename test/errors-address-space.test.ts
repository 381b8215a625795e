// The error that a user gets when the engine cannot reserve the memory of an instance.
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

test('an engine without address space gets the cure', async () => {
  vi.resetModules();
  const fresh = await import('lnarray');
  const refuse = () =>
    vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
      throw new RangeError('WebAssembly.Instance(): Out of memory');
    });
  const cure = /Out of memory.*ulimit -v.*--disable-wasm-trap-handler/;
  refuse();
  expect(() => fresh.det([[1]])).toThrow(cure);
  await expect(fresh.init()).rejects.toThrow(cure);
  vi.restoreAllMocks();
  await fresh.init();
  refuse();
  expect(() => fresh.det([[1]])).toThrow(cure);
});
