// Calls the built package for client.py. Each line of stdin is a request in JSON, and each line of
// stdout a reply.
import { createInterface } from 'node:readline';
import * as lnarray from 'lnarray';

const STORAGE = {
  bool: Uint8Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
  complex64: Float32Array,
  complex128: Float64Array,
};

const base64 = (data) =>
  Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('base64');

/** Rebuilds what JSON cannot hold. Arrays keep NumPy's strides, and are listed in `inputs`. */
function revive(value, inputs, asked) {
  // A function comes as a table of its answers.
  if (value?.$answers) {
    return (...args) => {
      asked.push(JSON.stringify(args));
      return value.$answers[asked.at(-1)] ?? false;
    };
  }
  if (value?.$operator) {
    const a = lnarray.asarray(value.$operator);
    return lnarray.linearOperator({
      shape: a.shape,
      dtype: a.dtype,
      matmul: (x) => a.matmul(x),
      adjointMatmul: (x) => a.h.matmul(x),
    });
  }
  if (value?.$number !== undefined) return Number(value.$number);
  if (value?.$bigint !== undefined) return BigInt(value.$bigint);
  if (value?.$array === undefined) return value;
  const { $array: bytes, dtype, shape, stride, offset } = value;
  const data = new STORAGE[dtype](new Uint8Array(Buffer.from(bytes, 'base64')).buffer);
  inputs.push({ data, bytes });
  // lnarray converts the integer types that it lacks.
  return { data, shape, stride, offset, dtype: dtype.includes('int') ? undefined : dtype };
}

function encode(value) {
  if (value instanceof lnarray.LnArray) {
    return { $array: base64(value.toTypedArray()), dtype: value.dtype, shape: value.shape };
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  // Several results go as a list, in their order.
  return typeof value === 'object' && value !== null ? Object.values(value).map(encode) : value;
}

function answer(line) {
  const [inputs, asked] = [[], []];
  const { name, args } = JSON.parse(line, (_, value) => revive(value, inputs, asked));
  const fn = name.split('.').reduce((owner, key) => owner?.[key], lnarray);
  if (args === undefined) return { result: typeof fn === 'function' };
  let reply;
  try {
    reply = { result: encode(fn(...args)) };
  } catch (error) {
    reply = { error: { name: error.name, message: error.message, code: error.code } };
  }
  return { ...reply, asked, overwrote: inputs.some(({ data, bytes }) => base64(data) !== bytes) };
}

createInterface({ input: process.stdin }).on('line', (line) => {
  process.stdout.write(`${JSON.stringify(answer(line))}\n`);
});
