"""The test files that run, by the library whose functions lnarray replaces for them.

Each has a floor: the fewest of its tests that must pass. Without that, losing a function or an
option would only move its tests to `missing`.
"""

SUITES = {
    "numpy.linalg": {
        "numpy.linalg.tests.test_linalg": 417,
        "numpy.linalg.tests.test_regression": 14,
    },
    "numpy": {
        "numpy.lib.tests.test_polynomial": 4,
        "numpy.lib.tests.test_function_base": 54,
        "numpy._core.tests.test_numeric": 8,
    },
    "scipy.linalg": {
        "scipy.linalg.tests.test_basic": 660,
        "scipy.linalg.tests.test_batch": 388,
        "scipy.linalg.tests.test_cythonized_array_utils": 46,
        "scipy.linalg.tests.test_decomp": 533,
        "scipy.linalg.tests.test_decomp_cholesky": 45,
        "scipy.linalg.tests.test_decomp_cossin": 199,
        "scipy.linalg.tests.test_decomp_ldl": 11,
        "scipy.linalg.tests.test_decomp_lu": 90,
        "scipy.linalg.tests.test_decomp_polar": 32,
        "scipy.linalg.tests.test_decomp_update": 580,
        "scipy.linalg.tests.test_matfuncs": 129,
        "scipy.linalg.tests.test_procrustes": 13,
        "scipy.linalg.tests.test_solve_toeplitz": 30,
        "scipy.linalg.tests.test_solvers": 443,
        "scipy.linalg.tests.test_special_matrices": 100,
    },
    "scipy.sparse.linalg": {
        "scipy.sparse.linalg._eigen.tests.test_svds": 252,
    },
}

# The functions of NumPy's main namespace that are replaced.
NUMPY_FUNCTIONS = """
    polyfit polyval polyder polyint poly roots convolve correlate interp gradient average
""".split()

# The files of which only these classes run. The class for LOBPCG in test_svds.py repeats the tests
# of the others, and wants that solver's warnings.
CLASSES = {
    "test_function_base.py": {"TestAverage", "TestGradient", "TestInterp"},
    "test_numeric.py": {"TestConvolve", "TestCorrelate"},
    "test_svds.py": {"Test_SVDS_once", "Test_SVDS_ARPACK", "Test_SVDS_PROPACK"},
}
