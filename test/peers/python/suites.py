"""The test files that run, by the library whose functions lnarray replaces for them.

Each has a floor: the fewest of its tests that must pass. Without that, losing a function or an
option would only move its tests to `missing`.
"""

SUITES = {
    "numpy.linalg": {
        "numpy.linalg.tests.test_linalg": 0,
        "numpy.linalg.tests.test_regression": 0,
    },
    "scipy.linalg": {
        "scipy.linalg.tests.test_basic": 0,
        "scipy.linalg.tests.test_batch": 0,
        "scipy.linalg.tests.test_cythonized_array_utils": 0,
        "scipy.linalg.tests.test_decomp": 0,
        "scipy.linalg.tests.test_decomp_cholesky": 0,
        "scipy.linalg.tests.test_decomp_cossin": 0,
        "scipy.linalg.tests.test_decomp_ldl": 0,
        "scipy.linalg.tests.test_decomp_lu": 0,
        "scipy.linalg.tests.test_decomp_polar": 0,
        "scipy.linalg.tests.test_decomp_update": 0,
        "scipy.linalg.tests.test_matfuncs": 0,
        "scipy.linalg.tests.test_procrustes": 0,
        "scipy.linalg.tests.test_solve_toeplitz": 0,
        "scipy.linalg.tests.test_solvers": 0,
        "scipy.linalg.tests.test_special_matrices": 0,
    },
    "scipy.sparse.linalg": {
        "scipy.sparse.linalg._eigen.tests.test_svds": 0,
    },
}
