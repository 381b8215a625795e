"""Runs NumPy's and SciPy's own linear algebra tests, unchanged, against the built package.

Further arguments go to pytest. known.txt is for NumPy 1.24 and SciPy 1.10, which are Debian 12's.
"""
import sys
from importlib.util import find_spec
from pathlib import Path

NEEDED = ("numpy", "scipy", "pytest", "hypothesis")

SUITES = [f"numpy.linalg.tests.test_{name}" for name in ("linalg", "regression")] + [
    f"scipy.linalg.tests.test_{name}"
    for name in ("decomp", "basic", "decomp_cholesky", "matfuncs", "decomp_ldl")
    + ("solvers", "solve_toeplitz", "procrustes")
]


def main():
    if absent := [f"python3-{name}" for name in NEEDED if find_spec(name) is None]:
        return f"test:peers: install Debian's {', '.join(absent)}."
    import pytest

    # The tests lie in the system's folders, where nothing is to be written.
    sys.dont_write_bytecode = True
    plugins = ["-p", "tally", "-p", "no:cacheprovider"]
    root = f"--rootdir={Path(find_spec('numpy').origin).parents[1]}"
    return pytest.main(["-q", "--tb=short", root, *plugins, "--pyargs", *SUITES, *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
