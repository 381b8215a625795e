"""Replaces the functions of one library, such as numpy.linalg, by calls to lnarray.

An option that is left at its default is left out, and the names go into camel case. So a new export
needs no change here. If its conventions differ, it needs an entry in overrides.py.
"""
import functools
import inspect
import re
import sys

import numpy as np
import scipy.linalg
import scipy.sparse.linalg
from scipy.linalg import _decomp_update, _matfuncs_inv_ssq

from client import camel, ln, server
from errors import UnknownValue, missing
from overrides import OVERRIDES, RENAMED
from suites import NUMPY_FUNCTIONS

# Hints about memory and speed, which do not change a result.
IGNORED = re.compile(r"overwrite_\w+|lwork|blocksize")
# SciPy's choices among methods for one result, where lnarray has one method.
METHODS = re.compile(
    r"scipy\.(eig(vals)?h_tridiagonal\.(lapack_driver|tol)|svds\.(solver|ncv)|eig_banded\.max_ev"
    r"|(expm_frechet|solve_discrete_lyapunov)\.method)"
)

# The functions of NumPy that give a named tuple, and what its class starts with.
NAMED = {"eig": "Eig", "eigh": "Eigh", "qr": "QR", "slogdet": "Slogdet", "svd": "SVD"}

signature_of = functools.cache(inspect.signature)


def split_arguments(key, original, args, kwargs):
    """The required arguments, and the options that are not at their defaults."""
    try:
        signature = signature_of(original)
    except ValueError:  # Compiled functions have none.
        return list(args), kwargs
    required, options = [], {}
    for name, value in signature.bind(*args, **kwargs).arguments.items():
        parameter = signature.parameters[name]
        default = parameter.default
        if isinstance(default, bool) and isinstance(value, int) and value in (0, 1):
            value = bool(value)
        if parameter.kind is parameter.VAR_POSITIONAL:
            required += value
        elif default is parameter.empty:
            required.append(value)
        elif METHODS.fullmatch(f"{key}.{name}"):
            continue
        elif not IGNORED.fullmatch(name) and not (
            type(value) is type(default) and value == default
        ):
            options[RENAMED.get(key, {}).get(name, name)] = value
    return required, options


def without_long_double(value):
    """SciPy gives long doubles to LAPACK as doubles."""
    if isinstance(value, np.ndarray) and value.dtype.char in "gG":
        return value.astype(complex if np.iscomplexobj(value) else float)
    return value


def in_subclass_of(model, result):
    """NumPy gives matrices the class of an operand, such as np.matrix."""
    if isinstance(result, tuple):
        items = [in_subclass_of(model, item) for item in result]
        return getattr(result, "_make", tuple)(items)
    return (
        result.view(type(model))
        if isinstance(model, np.ndarray) and np.ndim(result) >= 2
        else result
    )


def succeeds(function, args, kwargs):
    try:
        function(*args, **kwargs)
    except Exception:
        return False
    return True


def replacement(library, name, original):
    key = f"{library}.{name}"
    target = f"linalg.{name}" if library == "numpy" else name

    @functools.wraps(original)
    def call(*args, **kwargs):
        # The libraries' own code, such as scipy.stats making a test's data, keeps the originals.
        caller = sys._getframe(1).f_globals.get("__name__", "")
        if re.match(r"(numpy|scipy)\.", caller) and "test" not in caller:
            return original(*args, **kwargs)
        if name.startswith("_"):
            missing(f"SciPy's private {name}")
        required, options = split_arguments(key, original, args, kwargs)
        if library == "scipy":
            required = [without_long_double(value) for value in required]
        try:
            result = OVERRIDES.get(key, functools.partial(ln, target))(*required, **options)
        except UnknownValue as error:
            # The original only tells a value that lnarray lacks from a wrong one. Its result is unused.
            if succeeds(original, args, kwargs):
                missing(error.args[1])
            raise
        if library == "numpy":
            if name in NAMED and isinstance(result, tuple) and options.get("mode") != "raw":
                result = getattr(np.linalg._linalg, f"{NAMED[name]}Result")(*result)
            result = in_subclass_of(required[1 if name in ("solve", "lstsq") else 0], result)
        return result

    return call


def replace_all(patch, library, module):
    for name in module.__all__:
        original = getattr(module, name)
        if not callable(original) or inspect.isclass(original):
            continue
        home = original.__module__.rpartition(".")[2]
        # The tests build data and reference values with these.
        is_tool = home == "_special_matrices" and not server.exports(camel(name))
        if not (is_tool or home in ("blas", "lapack")):
            patch.setattr(module, name, replacement(library, name, original))


def install(patch, library):
    if library == "numpy.linalg":
        replace_all(patch, "numpy", np.linalg)
    elif library == "numpy":
        for name in NUMPY_FUNCTIONS:
            patch.setattr(np, name, replacement("np", name, getattr(np, name)))
    elif library == "scipy.sparse.linalg":
        svds = replacement("scipy", "svds", scipy.sparse.linalg.svds)
        patch.setattr(scipy.sparse.linalg, "svds", svds)
    else:
        replace_all(patch, "scipy", scipy.linalg)
        # Some tests import these from where they are defined.
        patch.setattr(scipy.linalg._misc, "norm", scipy.linalg.norm)
        for name in "qr_update", "qr_insert", "qr_delete":
            patch.setattr(_decomp_update, name, getattr(scipy.linalg, name))
        # A test of SciPy's internals must not pass for having checked them with lnarray's norm.
        for name, original in inspect.getmembers(_matfuncs_inv_ssq, inspect.isfunction):
            if name.startswith("_"):
                patch.setattr(_matfuncs_inv_ssq, name, replacement("scipy", name, original))
