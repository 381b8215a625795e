// The names of the modules: the parts of the binary that load on first use, one for each folder of
// native/modules/. An operation imports the name of its module from here. scripts/generate.mjs
// follows those imports to tie each module to the public functions that need it.
export const BANDED_MODULE = 'banded';
export const COSSIN_MODULE = 'cossin';
export const DISTANCE_MODULE = 'distance';
export const EXPM_MODULE = 'expm';
export const FUNM_MODULE = 'funm';
export const GEJSV_MODULE = 'gejsv';
export const GSVD_MODULE = 'gsvd';
export const KRYLOV_MODULE = 'krylov';
export const LDL_MODULE = 'ldl';
export const NNLS_MODULE = 'nnls';
export const QZ_MODULE = 'qz';
export const SCHUR_MODULE = 'schur';
export const SYLVESTER_MODULE = 'sylvester';
export const TRIDIAGONAL_MODULE = 'tridiagonal';
export const UPDATE_MODULE = 'update';
