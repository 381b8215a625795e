"""The programs of lnarray.mjs, as a user of NumPy writes them."""

import numpy as np
import scipy.linalg
import scipy.sparse.linalg
import scipy.spatial.distance


def kalman(f, h, zs):
    m, n = h.shape
    i, q, r = np.eye(n), np.eye(n) * 0.01, np.eye(m) * 0.1
    x, p = np.zeros(n), np.eye(n)
    for z in zs:
        x = f @ x
        p = f @ p @ f.T + q
        s = h @ p @ h.T + r
        k = p @ h.T @ np.linalg.inv(s)
        x = x + k @ (z - h @ x)
        p = (i - k @ h) @ p
    return x, p


def pca(x):
    z = (x - x.mean(axis=0)) / x.std(axis=0)
    values, vectors = np.linalg.eigh(z.T @ z / len(x))
    return values, np.abs(z @ vectors[:, -3:])


def kabsch(p, q):
    a, b = (x - x.mean(axis=-2, keepdims=True) for x in (p, q))
    u, _, vh = np.linalg.svd(a.swapaxes(-1, -2) @ b)
    flip = np.ones((len(p), 3))
    flip[:, 2] = np.linalg.det(u @ vh)
    return (u * flip[:, None, :]) @ vh


def gp(x, y):
    squares = (x * x).sum(axis=1)
    distances = squares[:, None] + squares - 2 * (x @ x.T)
    k = np.exp(-0.5 * distances)
    lower = np.linalg.cholesky(k + 0.1 * np.eye(len(y)))
    return k @ scipy.linalg.cho_solve((lower, True), y)


masks = {}


def mask_of(a):
    if id(a) not in masks:
        masks[id(a)] = a > 0
    return masks[id(a)]


def looped(function):
    """SciPy loops over a stack in Python for these too, and its older versions take no stack."""
    return lambda *xs: function(*xs) if xs[0].ndim == 2 else np.array(list(map(function, *xs)))


def riccati(a, b):
    return scipy.linalg.solve_continuous_are(a, b, np.eye(len(a)), np.eye(len(a)))


PROGRAMS = {
    "matmul": np.matmul,
    "einsum": lambda a, b: np.einsum("ij,jk->ik", a, b, optimize=True),
    "svd": lambda a: np.linalg.svd(a, full_matrices=False),
    "svdVh": lambda a: np.linalg.svd(a, full_matrices=False)[1:],
    "svdvals": lambda a: np.linalg.svd(a, compute_uv=False),
    "lstsq": lambda a, b: np.linalg.lstsq(a, b, rcond=None)[0],
    "scipySvd": lambda a: scipy.linalg.svd(a, full_matrices=False),
    "scipySolve": scipy.linalg.solve,
    "cdist": lambda a: scipy.spatial.distance.cdist(a, a),
    "qrUpdate": scipy.linalg.qr_update,
    "tridiagonal": lambda ab, b: scipy.linalg.solve_banded((1, 1), ab, b),
    "sqrtm": scipy.linalg.sqrtm,
    "lyapunov": looped(scipy.linalg.solve_continuous_lyapunov),
    "riccati": looped(riccati),
    "kalman": kalman,
    "kalmanOut": kalman,
    "pca": pca,
    "kabsch": kabsch,
    "gp": gp,
    "svds": lambda a: scipy.sparse.linalg.svds(a, k=20, random_state=0),
    "add": np.add,
    "addRow": np.add,
    "addTransposed": lambda a, b: a + b.T,
    "sum": np.sum,
    "sum0": lambda a: a.sum(axis=0),
    "sum1": lambda a: a.sum(axis=1),
    "max0": lambda a: a.max(axis=0),
    "max1": lambda a: a.max(axis=1),
    "exp": np.exp,
    "log": np.log,
    "std0": lambda a: a.std(axis=0),
    "std1": lambda a: a.std(axis=1),
    "argsort": lambda a: np.argsort(a, kind="stable"),
    "where": lambda a, b: np.where(mask_of(a), a, b),
    "select": lambda a: a[mask_of(a)],
    "gram": lambda a: a @ a.T,
    "normal": lambda a: np.random.default_rng(0).standard_normal(a.shape),
    "invOut": np.linalg.inv,
}
