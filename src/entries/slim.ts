// `lnarray/slim`: the arrays and the commonest linear algebra, in float64, on a small binary.
import packed from 'lnarray:binary';
import { embedded } from '../wasm/loader.js';
import { UNPACKER } from '../wasm/unpack.js';

embedded.packed = packed;
embedded.unpacker = UNPACKER;

export * from '../array/index.js';
export { LinAlgError, ShapeError, type LinAlgErrorCode } from '../errors.js';
export {
  cholesky,
  det,
  dot,
  eigh,
  eigvalsh,
  einsum,
  inv,
  lstsq,
  lu,
  matmul,
  norm,
  pinv,
  qr,
  solve,
  svd,
  svdvals,
} from '../linalg/index.js';
export type {
  CholeskyOptions,
  EighOptions,
  EighResult,
  FailureOptions,
  FloatArray,
  LazyInverse,
  LazyPseudoinverse,
  LeftSvdResult,
  LstsqOptions,
  LstsqResult,
  LuOptions,
  LuResult,
  NormOptions,
  PinvOptions,
  QrOptions,
  QrResult,
  RankOptions,
  RealArray,
  Results,
  RightSvdResult,
  StructureOptions,
  SvdOptions,
  SvdResult,
  SvdvalsOptions,
} from '../linalg/index.js';
export { init, type InitOptions } from '../wasm/init.js';
export { kernelInfo, setReproducible, type KernelInfo } from '../wasm/kernels/choice.js';
export { setNumThreads, threadInfo, type ThreadInfo } from '../wasm/threads/settings.js';
