// The BLAS and LAPACK routines that more than one file calls.
#pragma once

#include "scalar.h"

// Up to this order, bdsdc and stedc use the QR iteration and not divide and conquer. It must match
// what lapack/ilaenv.c answers for LEAF_SIZE.
enum { LEAF_ORDER = 25 };

void FORTRAN(gemm)(const char *transa, const char *transb, const int *m, const int *n, const int *k,
                   const scalar *alpha, const scalar *a, const int *lda, const scalar *b,
                   const int *ldb, const scalar *beta, scalar *c, const int *ldc, length, length);
void FORTRAN(gemv)(const char *trans, const int *m, const int *n, const scalar *alpha,
                   const scalar *a, const int *lda, const scalar *x, const int *incx,
                   const scalar *beta, scalar *y, const int *incy, length);
void FORTRAN(trsm)(const char *side, const char *uplo, const char *trans, const char *diag,
                   const int *m, const int *n, const scalar *alpha, const scalar *a, const int *lda,
                   scalar *b, const int *ldb, length, length, length, length);
void FORTRAN(lacpy)(const char *uplo, const int *m, const int *n, const scalar *a, const int *lda,
                    scalar *b, const int *ldb, length);
void FORTRAN(getrf)(const int *m, const int *n, scalar *a, const int *lda, int *ipiv, int *info);
void FORTRAN(getrs)(const char *trans, const int *n, const int *nrhs, const scalar *a,
                    const int *lda, const int *ipiv, scalar *b, const int *ldb, int *info, length);
void FORTRAN(getri)(const int *n, scalar *a, const int *lda, const int *ipiv, scalar *work,
                    const int *lwork, int *info);
void FORTRAN(gesdd)(const char *jobz, const int *m, const int *n, scalar *a, const int *lda,
                    real *s, scalar *u, const int *ldu, scalar *vt, const int *ldvt, scalar *work,
                    const int *lwork, IF_COMPLEX(real *rwork, ) int *iwork, int *info, length);
void FORTRAN(gesvd)(const char *jobu, const char *jobvt, const int *m, const int *n, scalar *a,
                    const int *lda, real *s, scalar *u, const int *ldu, scalar *vt, const int *ldvt,
                    scalar *work, const int *lwork, IF_COMPLEX(real *rwork, ) int *info, length,
                    length);
void EITHER(ormqr, unmqr)(const char *side, const char *trans, const int *m, const int *n,
                          const int *k, scalar *a, const int *lda, const scalar *tau, scalar *c,
                          const int *ldc, scalar *work, const int *lwork, int *info, length,
                          length);
void FORTRAN(gebal)(const char *job, const int *n, scalar *a, const int *lda, int *ilo, int *ihi,
                    real *scale, int *info, length);
void FORTRAN(geqrf)(const int *m, const int *n, scalar *a, const int *lda, scalar *tau,
                    scalar *work, const int *lwork, int *info);
void FORTRAN(bdsqr)(const char *uplo, const int *n, const int *ncvt, const int *nru, const int *ncc,
                    real *d, real *e, scalar *vt, const int *ldvt, scalar *u, const int *ldu,
                    scalar *c, const int *ldc, real *work, int *info, length);
void FORTRAN(trexc)(const char *compq, const int *n, scalar *t, const int *ldt, scalar *q,
                    const int *ldq, int *from, int *to, IF_REAL(real *work, ) int *info, length);
void FORTRAN(laswp)(const int *n, scalar *a, const int *lda, const int *first, const int *last,
                    const int *ipiv, const int *step);
void FORTRAN(potrf)(const char *uplo, const int *n, scalar *a, const int *lda, int *info, length);
void FORTRAN(geqp3)(const int *m, const int *n, scalar *a, const int *lda, int *order, scalar *tau,
                    scalar *work, const int *lwork, IF_COMPLEX(real *rwork, ) int *info);
void EITHER(sytrd, hetrd)(const char *uplo, const int *n, scalar *a, const int *lda, real *d,
                          real *e, scalar *tau, scalar *work, const int *lwork, int *info, length);
void EITHER(ormtr, unmtr)(const char *side, const char *uplo, const char *trans, const int *m,
                          const int *n, scalar *a, const int *lda, const scalar *tau, scalar *c,
                          const int *ldc, scalar *work, const int *lwork, int *info, length, length,
                          length);
void FORTRAN(stedc)(const char *compz, const int *n, real *d, real *e, scalar *z, const int *ldz,
                    scalar *work, const int *lwork,
                    IF_COMPLEX(real *rwork, const int *lrwork, ) int *iwork, const int *liwork,
                    int *info, length);
void FORTRAN(steqr)(const char *compz, const int *n, real *d, real *e, scalar *z, const int *ldz,
                    real *work, int *info, length);
void FORTRAN(trevc3)(const char *side, const char *which, int *select, const int *n, scalar *t,
                     const int *ldt, scalar *vl, const int *ldvl, scalar *vr, const int *ldvr,
                     const int *room, int *used, scalar *work, const int *lwork,
                     IF_COMPLEX(real *rwork, const int *lrwork, ) int *info, length, length);
void FORTRAN(lartg)(const scalar *f, const scalar *g, real *c, scalar *s, scalar *r);
