// LAPACK's routines under their own names. Each takes LAPACK's arguments without the workspace,
// changes column-major typed arrays in place, and returns `info`.
import { routine } from './call.js';
import type * as Signature from './types.js';

/** @inline */
type Single = Float32Array;
/** @inline */
type Double = Float64Array;

export const sgesvd: Signature.Gesvd<Single> = /* @__PURE__ */ routine('sgesvd');
export const dgesvd: Signature.Gesvd<Double> = /* @__PURE__ */ routine('dgesvd');
export const cgesvd: Signature.Gesvd<Single> = /* @__PURE__ */ routine('cgesvd');
export const zgesvd: Signature.Gesvd<Double> = /* @__PURE__ */ routine('zgesvd');

export const sgesdd: Signature.Gesdd<Single> = /* @__PURE__ */ routine('sgesdd');
export const dgesdd: Signature.Gesdd<Double> = /* @__PURE__ */ routine('dgesdd');
export const cgesdd: Signature.Gesdd<Single> = /* @__PURE__ */ routine('cgesdd');
export const zgesdd: Signature.Gesdd<Double> = /* @__PURE__ */ routine('zgesdd');

export const sgebrd: Signature.Gebrd<Single> = /* @__PURE__ */ routine('sgebrd');
export const dgebrd: Signature.Gebrd<Double> = /* @__PURE__ */ routine('dgebrd');
export const cgebrd: Signature.Gebrd<Single> = /* @__PURE__ */ routine('cgebrd');
export const zgebrd: Signature.Gebrd<Double> = /* @__PURE__ */ routine('zgebrd');

export const sorgbr: Signature.Orgbr<Single> = /* @__PURE__ */ routine('sorgbr');
export const dorgbr: Signature.Orgbr<Double> = /* @__PURE__ */ routine('dorgbr');
export const cungbr: Signature.Orgbr<Single> = /* @__PURE__ */ routine('cungbr');
export const zungbr: Signature.Orgbr<Double> = /* @__PURE__ */ routine('zungbr');

export const sbdsqr: Signature.Bdsqr<Single> = /* @__PURE__ */ routine('sbdsqr');
export const dbdsqr: Signature.Bdsqr<Double> = /* @__PURE__ */ routine('dbdsqr');
export const cbdsqr: Signature.Bdsqr<Single> = /* @__PURE__ */ routine('cbdsqr');
export const zbdsqr: Signature.Bdsqr<Double> = /* @__PURE__ */ routine('zbdsqr');

export const sbdsdc: Signature.Bdsdc<Single> = /* @__PURE__ */ routine('sbdsdc');
export const dbdsdc: Signature.Bdsdc<Double> = /* @__PURE__ */ routine('dbdsdc');

export const slasdq: Signature.Lasdq<Single> = /* @__PURE__ */ routine('slasdq');
export const dlasdq: Signature.Lasdq<Double> = /* @__PURE__ */ routine('dlasdq');

export const sgeqrf: Signature.Geqrf<Single> = /* @__PURE__ */ routine('sgeqrf');
export const dgeqrf: Signature.Geqrf<Double> = /* @__PURE__ */ routine('dgeqrf');
export const cgeqrf: Signature.Geqrf<Single> = /* @__PURE__ */ routine('cgeqrf');
export const zgeqrf: Signature.Geqrf<Double> = /* @__PURE__ */ routine('zgeqrf');

export const sgelqf: Signature.Gelqf<Single> = /* @__PURE__ */ routine('sgelqf');
export const dgelqf: Signature.Gelqf<Double> = /* @__PURE__ */ routine('dgelqf');
export const cgelqf: Signature.Gelqf<Single> = /* @__PURE__ */ routine('cgelqf');
export const zgelqf: Signature.Gelqf<Double> = /* @__PURE__ */ routine('zgelqf');

export const sorgqr: Signature.Orgqr<Single> = /* @__PURE__ */ routine('sorgqr');
export const dorgqr: Signature.Orgqr<Double> = /* @__PURE__ */ routine('dorgqr');
export const cungqr: Signature.Orgqr<Single> = /* @__PURE__ */ routine('cungqr');
export const zungqr: Signature.Orgqr<Double> = /* @__PURE__ */ routine('zungqr');

export const sorglq: Signature.Orglq<Single> = /* @__PURE__ */ routine('sorglq');
export const dorglq: Signature.Orglq<Double> = /* @__PURE__ */ routine('dorglq');
export const cunglq: Signature.Orglq<Single> = /* @__PURE__ */ routine('cunglq');
export const zunglq: Signature.Orglq<Double> = /* @__PURE__ */ routine('zunglq');

export const sormqr: Signature.Ormqr<Single, 'T'> = /* @__PURE__ */ routine('sormqr');
export const dormqr: Signature.Ormqr<Double, 'T'> = /* @__PURE__ */ routine('dormqr');
export const cunmqr: Signature.Ormqr<Single, 'C'> = /* @__PURE__ */ routine('cunmqr');
export const zunmqr: Signature.Ormqr<Double, 'C'> = /* @__PURE__ */ routine('zunmqr');

export const sgetrf: Signature.Getrf<Single> = /* @__PURE__ */ routine('sgetrf');
export const dgetrf: Signature.Getrf<Double> = /* @__PURE__ */ routine('dgetrf');
export const cgetrf: Signature.Getrf<Single> = /* @__PURE__ */ routine('cgetrf');
export const zgetrf: Signature.Getrf<Double> = /* @__PURE__ */ routine('zgetrf');

export const sgetrs: Signature.Getrs<Single> = /* @__PURE__ */ routine('sgetrs');
export const dgetrs: Signature.Getrs<Double> = /* @__PURE__ */ routine('dgetrs');
export const cgetrs: Signature.Getrs<Single> = /* @__PURE__ */ routine('cgetrs');
export const zgetrs: Signature.Getrs<Double> = /* @__PURE__ */ routine('zgetrs');

export const sgetri: Signature.Getri<Single> = /* @__PURE__ */ routine('sgetri');
export const dgetri: Signature.Getri<Double> = /* @__PURE__ */ routine('dgetri');
export const cgetri: Signature.Getri<Single> = /* @__PURE__ */ routine('cgetri');
export const zgetri: Signature.Getri<Double> = /* @__PURE__ */ routine('zgetri');
