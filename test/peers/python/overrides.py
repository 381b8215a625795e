"""The functions whose conventions differ from lnarray's. These rearrange, and never compute.

Each gets the required arguments by position, and by name the options that are not at their
defaults. It passes on those that it does not know, so that they count as missing.
"""
import functools
import inspect
import json
import warnings

import numpy as np
from scipy.linalg import LinAlgWarning
from scipy.sparse import issparse
from scipy.sparse.linalg import LinearOperator

from client import ln, server
from errors import missing

# Options that lnarray calls something else, by function.
RENAMED = {
    "numpy.eigh": {"UPLO": "uplo"},
    "numpy.eigvalsh": {"UPLO": "uplo"},
    "scipy.lstsq": {"cond": "rcond", "lapack_driver": "driver"},
    "scipy.svds": {"maxiter": "max_iter", "random_state": "rng"},
    "scipy.svd": {"lapack_driver": "driver"},
}

OVERRIDES = {}


def override(*names):
    def register(function):
        OVERRIDES.update(dict.fromkeys(names, function))
        return function

    return register


def real_if_exactly(a, *results):
    """lnarray's eig is always complex. This drops imaginary parts that are all exactly zero."""
    if np.iscomplexobj(a) or any(result.imag.any() for result in results):
        return results
    return tuple(result.real for result in results)


@override("numpy.lstsq")
def _(a, b, **options):
    x, residuals, rank, s = ln("linalg.lstsq", a, b, **options)
    return x, np.asmatrix(residuals) if isinstance(b, np.matrix) else residuals, rank, s


@override("numpy.outer")
def _(x, y):
    """lnarray broadcasts. NumPy's tests want an error, and check that as their file is imported."""
    if np.ndim(x) != 1 or np.ndim(y) != 1:
        raise ValueError("numpy.linalg.outer takes only vectors")
    return ln("linalg.outer", x, y)


@override("scipy.norm")
def _(x, **options):
    return ln("linalg.norm", x, **options)


@override("scipy.lstsq")
def _(a, b, **options):
    x, residuals, rank, s = ln("lstsq", a, b, full=True, **options)
    m, n = np.shape(a)[-2:]
    return x, residuals if n < m and np.all(rank == n) else np.empty(0), rank, s


@override("scipy.cholesky")
def scipy_cholesky(a, lower=False, **options):
    return ln("cholesky", a, upper=not lower, **options)


@override("scipy.cho_factor")
def _(a, lower=False, **options):
    c = scipy_cholesky(a, lower, **options)
    return c, np.full(c.shape[:-2], lower) if c.ndim > 2 else lower


@override("scipy.cho_solve")
def _(c_and_lower, b, **options):
    c, lower = c_and_lower
    return ln("cho_solve", c, b, upper=not np.all(lower), **options)


@override("scipy.lu")
def _(a, **options):
    if options.get("permute_l") or options.get("p_indices"):
        return ln("lu", a, **options)
    p, lower, upper = ln("lu", a, p_indices=True, **options)
    return np.eye(p.shape[-1], dtype=lower.real.dtype)[p], lower, upper


@override("scipy.cossin")
def _(x, **options):
    results = ln("cossin", x, **options)
    return (results[:2], results[2], results[3:]) if options.get("separate") else results


@override("scipy.svds")
def _(a, rng=0, return_singular_vectors=True, **options):
    """A sparse matrix or an operator goes as a `linearOperator`. SciPy's values ascend."""
    if issparse(a) or isinstance(a, LinearOperator):
        a = {"$operator": a @ np.eye(a.shape[1], dtype=np.result_type(a.dtype, np.float32))}
    options["seed"] = rng if isinstance(rng, int) else rng.integers(2**31)
    if return_singular_vectors is False:
        return ln("svds", a, compute_uv=False, **options)[::-1]
    if return_singular_vectors is not True:
        options["return_singular_vectors"] = return_singular_vectors
    u, s, vh = ln("svds", a, **options)
    return u if u is None else u[:, ::-1], s[::-1], vh if vh is None else vh[::-1]


@override("scipy.lu_factor")
def _(a, **options):
    lu, piv = ln("lu", a, mode="raw", **options)
    return lu.mT, piv


@override("scipy.lu_solve")
def _(lu_and_piv, b, **options):
    lu, piv = lu_and_piv
    return ln("gufuncs.lu_solve", np.asarray(lu).mT, piv, b, **options)


@override("scipy.qr")
def _(a, mode="full", **options):
    results = ln(
        "qr", a, mode={"full": "complete", "economic": "reduced"}.get(mode, mode), **options
    )
    if mode == "r":  # SciPy's r has as many rows as a.
        r, *p = results if options.get("pivoting") else (results,)
        return np.pad(r, [(0, np.shape(a)[-2] - len(r)), (0, 0)]), *p
    if mode == "raw":
        h, tau, *p = results
        return (h.T, tau), ln("triu", h.T[: len(tau)]), *p
    return results


@override("scipy.eig")
def _(a, right=True, **options):
    if not right and not options.get("left"):
        return ln("eigvals", a, **options)
    w, *vectors = ln("eig", a, **options)
    return w, *real_if_exactly(a, *vectors[: None if right else 1])


@override("scipy.eigh")
def scipy_eigh(a, lower=True, eigvals_only=False, **options):
    for name in "subset_by_index", "subset_by_value":
        if name in options:
            options[name] = list(options[name])
    return ln("eigvalsh" if eigvals_only else "eigh", a, uplo="L" if lower else "U", **options)


@override("scipy.eigvalsh")
def _(a, **options):
    return scipy_eigh(a, eigvals_only=True, **options)


def selecting(options):
    """SciPy has several names for each kind of selection, and ignores a range with 'a'."""
    select = options.pop("select", "a")
    select = "avi"[select] if select in (0, 1, 2) else select.lower()[0]
    bounds = options.pop("select_range", None)
    return options if select == "a" else dict(options, select=select, select_range=list(bounds))


@override("scipy.eig_banded")
def eig_banded(ab, eigvals_only=False, **options):
    return ln("eigvals_banded" if eigvals_only else "eig_banded", ab, **selecting(options))


@override("scipy.eigh_tridiagonal")
def eigh_tridiagonal(d, e, eigvals_only=False, **options):
    name = "eigvalsh_tridiagonal" if eigvals_only else "eigh_tridiagonal"
    return ln(name, d, e, **selecting(options))


OVERRIDES["scipy.eigvals_banded"] = functools.partial(eig_banded, eigvals_only=True)
OVERRIDES["scipy.eigvalsh_tridiagonal"] = functools.partial(eigh_tridiagonal, eigvals_only=True)


@override("scipy.cho_solve_banded")
def _(cb_and_lower, b, **options):
    cb, lower = cb_and_lower
    return ln("cho_solve_banded", cb, b, lower=bool(lower), **options)


@override("scipy.solve")
def _(a, b, **options):
    """lnarray warns once in a process, so this asks for an error, and turns it into a warning."""
    try:
        return ln("solve", a, b, ill_conditioned="throw", **options)
    except np.linalg.LinAlgError as error:
        x = ln("solve", a, b, ill_conditioned="ignore", **options)
        warnings.warn(f"Ill-conditioned matrix: {error}", LinAlgWarning)
        return x


def with_second_vector(name, c, r=None):
    return ln(name, c, *(() if r is None else (r,)))


def riccati(name, *matrices, **options):
    """SciPy takes a number for 1x1."""
    return ln(name, *map(np.atleast_2d, matrices), **options)


def sorted_form(name, *matrices, **options):
    """A first call learns what a function `sort` is asked, and a second carries its answers."""
    if callable(sort := options.get("sort")):
        ln(name, *matrices, **dict(options, sort={"$answers": {}}))
        answers = {}
        takes_parts = np.isrealobj(matrices[0]) and "output" not in options
        for question in server.asked:
            value, *beta = json.loads(question)
            alpha = np.array([complex(value["re"], value["im"])])
            if beta:
                answer = sort(alpha, np.array(beta))
            elif takes_parts and len(inspect.signature(sort).parameters) > 1:
                answer = sort(value["re"], value["im"])
            else:
                answer = sort(alpha[0])
            answers[question] = bool(answer)
        options["sort"] = {"$answers": answers}
    return ln(name, *matrices, **options)


for names, adapter in (
    (("toeplitz", "hankel"), with_second_vector),
    (("solve_continuous_are", "solve_discrete_are"), riccati),
    (("schur", "ordqz"), sorted_form),
):
    OVERRIDES.update({f"scipy.{name}": functools.partial(adapter, name) for name in names})


@override("scipy.solve_lyapunov")
def _(a, q):
    return ln("solve_continuous_lyapunov", a, q)


@override("scipy.matrix_balance")
def _(a, **options):
    b, *rest = ln("matrix_balance", a, **options)
    if not options.get("separate"):
        return b, rest[0]
    return b, np.stack(rest, axis=-2) if b.ndim > 2 else tuple(rest)


@override("scipy.expm_frechet")
def _(a, e, compute_expm=True, **options):
    results = ln("expm_frechet", a, e, **options)
    return results if compute_expm else results[1]


def complex_if_needed(name, *args, **options):
    """SciPy lets the data decide whether a function of a real matrix is complex."""
    try:
        return ln(name, *args, **options)
    except np.linalg.LinAlgError as error:
        if "output: 'complex'" not in str(error):
            raise
        return ln(name, *args, output="complex", **options)


OVERRIDES["scipy.fractional_matrix_power"] = functools.partial(
    complex_if_needed, "fractional_matrix_power"
)


class Absent:
    """A result that lnarray does not give. The test is skipped only if it looks at this."""

    def __init__(self, what):
        self.what = what

    def refuse(self, *_):
        missing(self.what)

    __array__ = __float__ = __bool__ = __eq__ = __lt__ = __le__ = __gt__ = __ge__ = refuse


def with_error_estimate(name, *args, disp=True, **options):
    result = complex_if_needed(name, *args, **options)
    return result if disp else (result, Absent(f"{name}'s error estimate"))


for name in ("sqrtm", "logm", "signm", "funm"):
    OVERRIDES[f"scipy.{name}"] = functools.partial(with_error_estimate, name)
