// The signatures of the `lapack` namespace. T is the typed array of the routine's precision.

type Letter<L extends string> = L | Lowercase<L>;
/** @inline */
type Job = Letter<'A' | 'S' | 'O' | 'N'>;
/** @inline */
type Uplo = Letter<'U' | 'L'>;

export interface Gesvd<T> {
  /** The SVD of a (m,n) by QR iteration. A job of 'O' leaves that side's vectors in a. */
  (
    jobu: Job,
    jobvt: Job,
    m: number,
    n: number,
    a: T,
    lda: number,
    s: T,
    u: T | null,
    ldu: number,
    vt: T | null,
    ldvt: number,
  ): number;
}

export interface Gesdd<T> {
  /** The SVD of a (m,n) by divide and conquer. 'O' leaves U in a if m ≥ n, and otherwise Vᴴ. */
  (
    jobz: Job,
    m: number,
    n: number,
    a: T,
    lda: number,
    s: T,
    u: T | null,
    ldu: number,
    vt: T | null,
    ldvt: number,
  ): number;
}

export interface Gebrd<T> {
  /** Reduces a (m,n) to a real bidiagonal matrix, and leaves the reflectors in a. */
  (m: number, n: number, a: T, lda: number, d: T, e: T, tauq: T, taup: T): number;
}

export interface Orgbr<T> {
  /** Turns the reflectors of gebrd in a into Q or Pᴴ, (m,n). */
  (vect: Letter<'Q' | 'P'>, m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}

export interface Bdsqr<T> {
  /** The SVD Q S Pᴴ of a bidiagonal matrix, descending in d. Forms Pᴴ vt, u Q and Qᴴ c. */
  (
    uplo: Uplo,
    n: number,
    ncvt: number,
    nru: number,
    ncc: number,
    d: T,
    e: T,
    vt: T | null,
    ldvt: number,
    u: T | null,
    ldu: number,
    c: T | null,
    ldc: number,
  ): number;
}

export interface Bdsdc<T> {
  /** The SVD of a bidiagonal matrix by divide and conquer, descending in d. */
  (
    uplo: Uplo,
    compq: Letter<'N' | 'P' | 'I'>,
    n: number,
    d: T,
    e: T,
    u: T | null,
    ldu: number,
    vt: T | null,
    ldvt: number,
    q: T | null,
    iq: Int32Array | null,
  ): number;
}

export interface Lasdq<T> {
  /**
   * The SVD of a bidiagonal matrix by QR iteration, ascending in d. If sqre is 1, the matrix has
   * one more column ('U') or row ('L').
   */
  (
    uplo: Uplo,
    sqre: 0 | 1,
    n: number,
    ncvt: number,
    nru: number,
    ncc: number,
    d: T,
    e: T,
    vt: T | null,
    ldvt: number,
    u: T | null,
    ldu: number,
    c: T | null,
    ldc: number,
  ): number;
}

export interface Geqrf<T> {
  /** Factors a (m,n) as Q R, and leaves R and the reflectors in a. */
  (m: number, n: number, a: T, lda: number, tau: T): number;
}

export interface Gelqf<T> {
  /** Factors a (m,n) as L Q, and leaves L and the reflectors in a. */
  (m: number, n: number, a: T, lda: number, tau: T): number;
}

export interface Orgqr<T> {
  /** Turns k reflectors of geqrf in a into the first n columns of Q. */
  (m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}

export interface Orglq<T> {
  /** Turns k reflectors of gelqf in a into the first m rows of Q. */
  (m: number, n: number, k: number, a: T, lda: number, tau: T): number;
}

export interface Ormqr<T, Adjoint extends 'T' | 'C'> {
  /** Multiplies c (m,n) by the Q of geqrf or by its adjoint, from either side. */
  (
    side: Letter<'L' | 'R'>,
    trans: Letter<'N' | Adjoint>,
    m: number,
    n: number,
    k: number,
    a: T,
    lda: number,
    tau: T,
    c: T,
    ldc: number,
  ): number;
}

export interface Getrf<T> {
  /** Factors a (m,n) as P L U. Returns i > 0 if U(i,i) is exactly zero. */
  (m: number, n: number, a: T, lda: number, ipiv: Int32Array): number;
}

export interface Getrs<T> {
  /** Solves for b (n,nrhs) in place, with the factors of getrf. */
  (
    trans: Letter<'N' | 'T' | 'C'>,
    n: number,
    nrhs: number,
    a: T,
    lda: number,
    ipiv: Int32Array,
    b: T,
    ldb: number,
  ): number;
}

export interface Getri<T> {
  /** Turns the factors of getrf in a into the inverse. Returns i > 0 if U(i,i) is exactly zero. */
  (n: number, a: T, lda: number, ipiv: Int32Array): number;
}
