// Compiled, not run, by types.test.ts: each line states the type that a user gets.
import { expectTypeOf } from 'vitest';
import { bdsdc, bdsqr, bidiagonalize, lapack, lasdq, zeros } from '../../src/entries/api.js';
import type { BdsqrOptions, LnArray } from '../../src/entries/api.js';

const [s, d, ipiv] = [new Float32Array(4), new Float64Array(4), new Int32Array(2)];
const c = zeros([2, 2], { dtype: 'complex64' });
declare const unknown: BdsqrOptions;

expectTypeOf(lapack.dgetrf).toEqualTypeOf<
  (m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array) => number
>();
expectTypeOf(lapack.cgeqrf).parameters.toEqualTypeOf<
  [number, number, Float32Array, number, Float32Array]
>();
expectTypeOf(lapack.dormqr).parameter(1).toEqualTypeOf<'N' | 'T' | 'n' | 't'>();
expectTypeOf(lapack.zunmqr).parameter(1).toEqualTypeOf<'N' | 'C' | 'n' | 'c'>();
expectTypeOf(lapack.slasdq).parameter(1).toEqualTypeOf<0 | 1>();
expectTypeOf(lapack.zgesvd('N', 'n', 1, 1, d, 1, d, null, 1, null, 1)).toEqualTypeOf<number>();
// @ts-expect-error: the wrong precision.
lapack.dgetrf(2, 2, s, 2, ipiv);
// @ts-expect-error: an unknown job.
lapack.dgesdd('V', 2, 2, d, 2, d, null, 1, null, 1);
// @ts-expect-error: a workspace.
lapack.dgetri(2, d, 2, ipiv, d, 4);
// @ts-expect-error: LAPACK has no complex bdsdc.
void lapack.zbdsdc;

const reduced = bidiagonalize(c);
expectTypeOf(reduced.u).toEqualTypeOf<LnArray<'complex64'>>();
expectTypeOf(reduced[1]).toEqualTypeOf<LnArray<'float32'>>();
expectTypeOf(reduced.uplo).toEqualTypeOf<'U' | 'L'>();

const rotated = bdsqr(reduced.d, reduced.e, { uplo: reduced.uplo, u: reduced.u });
expectTypeOf(rotated.s).toEqualTypeOf<LnArray<'float32'>>();
expectTypeOf(rotated.u).toEqualTypeOf<LnArray<'complex64'>>();
expectTypeOf(rotated.vt).toEqualTypeOf<undefined>();
expectTypeOf(bdsqr(s, s).s).toEqualTypeOf<LnArray<'float32'>>();
expectTypeOf(bdsqr(s, s).u).toEqualTypeOf<undefined>();
expectTypeOf(bdsqr(s, s, { c: [[1], [2]] })[3]).toEqualTypeOf<LnArray<'float64'>>();
expectTypeOf(bdsqr(d, d, { computeUv: true, c }).vt).toEqualTypeOf<LnArray<'complex128'>>();
expectTypeOf(bdsqr(d, d, { computeUv: false }).vt).toEqualTypeOf<undefined>();
expectTypeOf(bdsqr(d, d, unknown).u).toEqualTypeOf<LnArray<'float64' | 'complex128'> | undefined>();
expectTypeOf(lasdq(s, s, { sqre: 1, computeUv: true }).u).toEqualTypeOf<LnArray<'float32'>>();
// @ts-expect-error: only lasdq has sqre.
bdsqr(d, d, { uplo: 'U', sqre: 1 });

expectTypeOf(bdsdc(s, s).vt).toEqualTypeOf<LnArray<'float32'>>();
expectTypeOf(bdsdc(s, d, { compq: 'P' }).q).toEqualTypeOf<LnArray<'float64'>>();
expectTypeOf(bdsdc(s, d, { compq: 'P' }).iq).toEqualTypeOf<LnArray<'int32'>>();
// @ts-expect-error: there are no vectors.
void bdsdc(s, s, { compq: 'N' }).u;
