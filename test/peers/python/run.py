"""Runs NumPy's and SciPy's own linear algebra tests, unchanged, against the built package.

Each library is replaced in a process of its own, so the others stay an independent reference.
Further arguments go to pytest. known.txt and the floors are for NumPy 2.5 and SciPy 1.16.
"""
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path

sys.dont_write_bytecode = True

from suites import SUITES  # noqa: E402

NEEDED = ("numpy", "scipy", "pytest", "hypothesis", "scipy.linalg.tests")
NO_TESTS_SELECTED = 5


def run(library):
    """Runs the tests of one library, prints their report, and returns whether they passed."""
    options = ["-q", "--tb=short", "--assert=plain", "-p", "tally", "-p", "no:cacheprovider"]
    options.append("--disable-warnings")
    root = f"--rootdir={Path(find_spec('numpy').origin).parents[1]}"
    # With -B, nothing is written beside the tests, which lie in the installation's folders.
    command = [sys.executable, "-B", "-m", "pytest", *options, root, f"--replace={library}"]
    done = subprocess.run(
        [*command, "--pyargs", *SUITES[library], *sys.argv[1:]],
        cwd=Path(__file__).parent,
        env=dict(os.environ, OPENBLAS_NUM_THREADS="1"),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    print(f"\n{library}\n{done.stdout}", flush=True)
    return done.returncode in (0, NO_TESTS_SELECTED)


def main():
    if absent := next((name for name in NEEDED if find_spec(name) is None), None):
        return (
            f"test:peers: {sys.executable} lacks {absent}. Set LNARRAY_PYTHON to a Python with "
            "conda-forge's scipy-tests and NumPy 2: see docs/building.md."
        )
    with ThreadPoolExecutor() as pool:
        return 0 if all(list(pool.map(run, SUITES))) else 1


if __name__ == "__main__":
    sys.exit(main())
