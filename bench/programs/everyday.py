"""The programs of everyday.mjs, as a user of NumPy writes them."""

import numpy as np
from numpy.linalg import cholesky, eigh, norm, solve
from scipy.linalg import solve_triangular


def partial_least_squares(x, y):
    e, f = (x - x.mean(axis=0)) / x.std(axis=0), y - y.mean()
    weights, loadings, slopes = [], [], []
    for _ in range(10):
        w = e.T @ f
        w = w / norm(w)
        t = e @ w
        size = t @ t
        p, q = e.T @ t / size, f @ t / size
        e = e - np.outer(t, p)
        f = f - t * q
        weights.append(w)
        loadings.append(p)
        slopes.append(q)
    w = np.stack(weights, axis=1)
    return w @ solve(np.stack(loadings) @ w, np.stack(slopes))


def logistic_regression(features, y):
    x = np.hstack([np.ones((y.size, 1)), features])
    beta = np.zeros(x.shape[1])
    for _ in range(8):
        p = 1 / (np.exp(-(x @ beta)) + 1)
        gradient = x.T @ (p - y) + beta
        hessian = x.T @ (x * (p * (1 - p))[:, None]) + np.eye(x.shape[1])
        beta = beta - solve(hessian, gradient)
    return beta


def levenberg_marquardt(t, y):
    def evaluate(parameters):
        a, decay, frequency, phase, level = parameters
        envelope, angle = np.exp(t * -decay), t * frequency + phase
        c, s = envelope * np.cos(angle), envelope * np.sin(angle)
        columns = [c, t * c * -a, t * s * -a, s * -a, np.ones(t.size)]
        return c * a + level - y, np.stack(columns, axis=1)

    parameters, damping = np.array([1, 0.1, 1.8, 0, 0]), 10
    residual, jacobian = evaluate(parameters)
    for _ in range(20):
        normal = jacobian.T @ jacobian
        damped = normal + np.diag(np.diag(normal)) * damping
        trial = parameters - solve(damped, jacobian.T @ residual)
        r, j = evaluate(trial)
        if norm(r) < norm(residual) * (1 + 1e-12):
            parameters, residual, jacobian, damping = trial, r, j, damping / 3
        else:
            damping *= 4
    return parameters


def smoothing_filter(y):
    half = 15
    coefficients = np.linalg.pinv(np.vander(np.arange(-half, half + 1), 4, increasing=True))
    padded = np.pad(y, half, mode="reflect")
    windows = padded[np.arange(y.size)[:, None] + np.arange(2 * half + 1)]
    return (
        windows @ coefficients[0],
        windows @ coefficients[1],
        np.median(windows[:, 13:18], axis=1),
    )


def ransac(points):
    rng = np.random.default_rng(0)
    best, most = None, 0
    for _ in range(200):
        a, b, c = points[rng.choice(len(points), 3, replace=False)]
        normal = np.cross(b - a, c - a)
        distances = (points - a) @ (normal / norm(normal))
        inliers = np.abs(distances) < 0.02
        count = inliers.sum()
        if count > most:
            best, most = inliers, count
    chosen = points[best]
    _, _, vh = np.linalg.svd(chosen - chosen.mean(axis=0), full_matrices=False)
    return np.abs(vh[-1])


def multidimensional_scaling(points):
    def distances_of(x):
        return norm(x[:, None] - x, axis=-1)

    n = len(points)
    wanted = distances_of(points)
    centring = np.eye(n) - 1 / n
    values, vectors = eigh(centring @ np.square(wanted) @ centring * -0.5)
    x = vectors[:, -2:] * np.sqrt(values[-2:])
    for _ in range(10):
        ratios = wanted / (distances_of(x) + np.eye(n))
        b = np.diag(ratios.sum(axis=1)) - ratios
        x = b @ x / n
    return np.abs(x)


def spectral_clustering(points):
    n, k = len(points), 4
    squares = np.square(points[:, None] - points).sum(axis=-1)
    nearest = np.argsort(squares, axis=1)[:, 1:11]
    graph = np.zeros((n, n))
    graph[np.arange(n)[:, None], nearest] = 1
    graph = np.maximum(graph, graph.T)
    scale = 1 / np.sqrt(graph.sum(axis=1))
    _, vectors = eigh(np.eye(n) - scale[:, None] * graph * scale)
    x = vectors[:, :k]
    x = x / norm(x, axis=1, keepdims=True)
    centres = x[:k]
    for _ in range(20):
        labels = norm(x[:, None] - centres, axis=-1).argmin(axis=1)
        sums = [np.bincount(labels, weights=weights, minlength=k) for weights in x.T]
        centres = np.stack(sums, axis=1) / np.bincount(labels, minlength=k)[:, None]
    return labels


def gaussian_mixture(x):
    (n, d), k = x.shape, 3
    weights, means = np.full(k, 1 / k), x[:k]
    covariances = np.stack([np.eye(d)] * k)
    for _ in range(10):
        columns = []
        for mean, covariance in zip(means, covariances):
            lower = cholesky(covariance)
            z = solve_triangular(lower, (x - mean).T, lower=True)
            columns.append(np.square(z).sum(axis=0) * -0.5 - np.log(np.diag(lower)).sum())
        logs = np.stack(columns, axis=1) + np.log(weights)
        shares = np.exp(logs - logs.max(axis=1, keepdims=True))
        shares = shares / shares.sum(axis=1, keepdims=True)
        totals = shares.sum(axis=0)
        weights, means = totals / n, shares.T @ x / totals[:, None]
        covariances = []
        for j, mean in enumerate(means):
            centred = x - mean
            covariances.append((centred * shares[:, j, None]).T @ centred / totals[j])
        covariances = np.stack(covariances)
    return weights, means, covariances


def unscented_filter(measurements):
    n = 4
    f = np.eye(n) + np.eye(n, k=2) * 0.1
    q, r = np.eye(n) * 1e-4, np.eye(2) * 1e-4
    weights = np.full(2 * n + 1, 1 / (2 * n + 2))
    weights[0] = 1 / (n + 1)
    x, p = np.array([10.0, 5, 0, 0]), np.eye(n)
    for z in measurements:
        root = cholesky(p * (n + 1)).T
        points = np.vstack([x, x + root, x - root]) @ f.T
        east, north = points[:, 0], points[:, 1]
        seen = np.stack([np.hypot(east, north), np.arctan2(north, east)], axis=1)
        mean, expected = weights @ points, weights @ seen
        dx, dz = points - mean, seen - expected
        s = dz.T * weights @ dz + r
        gain = solve(s, dz.T * weights @ dx).T
        x = mean + gain @ (z - expected)
        p = dx.T * weights @ dx + q - gain @ s @ gain.T
    return x, p


def quantum_state(angles):
    n = angles.shape[1]
    pauli_x = np.array([[0.0, 1], [1, 0]])
    bits = np.arange(2**n)[:, None] // 2 ** np.arange(n) % 2
    spins = 1 - bits * 2
    energy = (spins[:, 1:] * spins[:, :-1]).sum(axis=1)
    state = np.zeros(2**n, complex)
    state[0] = 1
    for layer in angles:
        for qubit, angle in enumerate(layer):
            gate = pauli_x * (-1j * np.sin(angle)) + np.eye(2) * np.cos(angle)
            turned = np.tensordot(gate, state.reshape(2**qubit, 2, -1), axes=([1], [1]))
            state = np.moveaxis(turned, 0, 1).reshape(-1)
        state = state * np.exp(energy * -0.4j)
    halves = state.reshape(2 ** (n // 2), -1)
    return np.square(np.abs(state)) @ spins, np.linalg.eigvalsh(halves @ halves.conj().T)


def dynamic_modes(snapshots):
    before, after = snapshots[:, :-1], snapshots[:, 1:]
    u, s, vh = np.linalg.svd(before, full_matrices=False)
    projected = after @ vh[:10].T / s[:10]
    values, vectors = np.linalg.eig(u[:, :10].T @ projected)
    modes = projected @ vectors
    amplitudes = np.linalg.lstsq(modes, snapshots[:, 0], rcond=None)[0]
    dynamics = amplitudes[:, None] * values[:, None] ** np.arange(snapshots.shape[1])
    return np.abs(modes @ dynamics - snapshots).max(axis=0)


def cosine_search(embeddings, queries):
    def unit(x):
        return x / norm(x, axis=1, keepdims=True)

    scores = unit(queries) @ unit(embeddings).T
    best = np.argsort(-scores, axis=1)[:, :10]
    return np.take_along_axis(scores, best, axis=1), embeddings[best].mean(axis=1)


PROGRAMS = {
    "partialLeastSquares": partial_least_squares,
    "logisticRegression": logistic_regression,
    "levenbergMarquardt": levenberg_marquardt,
    "smoothingFilter": smoothing_filter,
    "ransac": ransac,
    "multidimensionalScaling": multidimensional_scaling,
    "spectralClustering": spectral_clustering,
    "gaussianMixture": gaussian_mixture,
    "unscentedFilter": unscented_filter,
    "quantumState": quantum_state,
    "dynamicModes": dynamic_modes,
    "cosineSearch": cosine_search,
}
