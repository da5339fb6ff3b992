"""The Python side of the benchmarks: python3 peers.py TASK HMD_FOLDER prints the median seconds and the answer."""
import os
import statistics
import sys
import time
from collections.abc import Callable

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # at these sizes more threads only slow it down

import numpy as np
import pandas as pd
from scipy.linalg import lapack, solveh_banded
from scipy.optimize import brentq

Array = np.ndarray
Task = Callable[[], float]
Fit = tuple[Array, Array, Array]
HMD = sys.argv[2]


def read(country: str) -> tuple[Array, Array]:
    """Male deaths and exposures by age and year, checked against the rates."""
    deaths, exposures, rates = (
        pd.read_csv(f"{HMD}/{country}/{name}_1x1.txt", sep=r"\s+", skiprows=2, na_values=".", usecols=["Year", "Male"])["Male"]
        .to_numpy().reshape(-1, 111).T
        for name in ("Deaths", "Exposures", "Mx"))
    with np.errstate(all="ignore"):
        assert not np.any(np.abs(rates - deaths / exposures) > 0.01 * rates + 5e-7 + 0.005 * (1 + rates) / exposures)
    return deaths, exposures


def usa() -> tuple[Array, Array]:
    deaths, exposures = (np.vstack([table[:100], table[100:].sum(axis=0)]) for table in read("USA"))
    return deaths, exposures


def penalty(points: int, lam: float) -> Array:
    band = np.zeros((3, points))
    band[0], band[1], band[2] = 6 * lam, -4 * lam, lam
    band[0, [0, -1]], band[0, [1, -2]], band[1, [0, -2]] = lam, 5 * lam, -2 * lam
    band[1, -1:], band[2, -2:] = 0, 0
    return band


def graduated(deaths: Array, exposures: Array) -> Array:
    """All years as one block-diagonal band system."""
    logs = np.log(deaths / exposures)
    weights = exposures[1:].T.ravel()
    band = np.tile(penalty(100, 1e5), deaths.shape[1])
    band[0] += weights
    logs[1:] = solveh_banded(band, weights * logs[1:].T.ravel(), lower=True, check_finite=False).reshape(-1, 100).T
    return logs


def svd_fit(logs: Array) -> Fit:
    a = logs.mean(axis=1)
    u, s, v = np.linalg.svd(logs - a[:, None], full_matrices=False)
    return a, u[:, 0] / u[:, 0].sum(), s[0] * v[0] * u[:, 0].sum()


def fitted(logs: Array, deaths: Array, exposures: Array) -> Fit:
    a, b, k = svd_fit(logs)
    expected, totals = (exposures * np.exp(a)[:, None]).T.copy(), deaths.sum(axis=0)
    k = np.array([brentq(lambda x: row @ np.exp(b * x) - total, start - 50, start + 50) for row, total, start in zip(expected, totals, k)])
    return a + b * k.mean(), b, k - k.mean()


def walk(k: Array, count: int, years: int) -> Array:
    steps = np.diff(k)
    return k[-1] + np.random.default_rng(1).normal(steps.mean(), steps.std(ddof=1), (count, years)).cumsum(axis=1)


def expectancy(a: Array, b: Array, k: Array) -> float:
    m = np.exp(a + b * (k[-1] + 27 * (k[-1] - k[0]) / (len(k) - 1)))
    q = -np.expm1(-m)
    q[-1] = 1
    alive = np.concatenate([[1], np.cumprod(1 - q[:-1])])
    return ((alive * q / m)[::-1].cumsum()[::-1] / alive)[0]


def usa_model() -> Fit:
    deaths, exposures = usa()
    return fitted(graduated(deaths, exposures), deaths, exposures)


def poisson_fit(deaths: Array, exposures: Array, start: Fit) -> tuple[Fit, float]:
    """Alternating Newton steps, until the deviance settles to ten digits."""
    a, b, k = (part.copy() for part in start)
    totals, constant = deaths.sum(axis=1), np.sum(deaths * (np.log(deaths / exposures) - 1))
    mu, before = exposures * np.exp(a[:, None] + np.outer(b, k)), np.inf
    while True:
        ratio = totals / mu.sum(axis=1)
        a += np.log(ratio)
        mu *= ratio[:, None]
        k += b @ (deaths - mu) / (b**2 @ mu)
        a, k = a + b * k.mean(), k - k.mean()
        mu = exposures * np.exp(a[:, None] + np.outer(b, k))
        b += (deaths - mu) @ k / (mu @ k**2)
        mu = exposures * np.exp(a[:, None] + np.outer(b, k))
        deviance = 2 * (constant - a @ totals - b @ deaths @ k + mu.sum())
        if abs(before - deviance) < 1e-10 * deviance:
            return (a, b / b.sum(), k * b.sum()), deviance
        before = deviance


def pipeline() -> Task:
    def run() -> float:
        model = usa_model()
        walk(model[2], 10_000, 50)[:, -1].mean()
        return expectancy(*model)
    return run


def load() -> Task:
    return lambda: np.divide(*usa())[100, -1]


def load_sweden() -> Task:
    return lambda: read("SWE")[0][80, 2000 - 1751]


def graduate() -> Task:
    data = usa()
    return lambda: np.exp(graduated(*data))[65, 2019 - 1933]


def fit() -> Task:
    data = usa()
    logs = graduated(*data)
    return lambda: fitted(logs, *data)[2][2023 - 1933]


def paths() -> Task:
    k = usa_model()[2]
    return lambda: walk(k, 10_000, 50)[:, -1].mean()


def table() -> Task:
    model = usa_model()
    return lambda: expectancy(*model)


def annuity() -> Task:
    a, b, k = usa_model()

    def run() -> float:
        step = np.exp(-np.exp(a[65:] + b[65:] * walk(k, 100_000, 36))) / 1.03
        reached = np.cumprod(step[:, :-1], axis=1)
        values = 1 + reached[:, :-1].sum(axis=1) + reached[:, -1] / (1 - step[:, -1])
        return np.quantile(values, 0.995)
    return run


def poisson() -> Task:
    deaths, exposures = usa()
    return lambda: poisson_fit(deaths, exposures, svd_fit(np.log(deaths / exposures)))[1]


def bootstrap() -> Task:
    deaths, exposures = usa()
    start, _ = poisson_fit(deaths, exposures, svd_fit(np.log(deaths / exposures)))
    random = np.random.default_rng(1)
    return lambda: np.quantile([poisson_fit(random.poisson(deaths).astype(float), exposures, start)[0][2][0] for _ in range(1000)], 0.975)


def smooth() -> Task:
    prime, i = 10_000_019, np.arange(1_000_000)
    r = (i * 7919 + 2) % prime
    values, weights = np.sin(i / 500) + r * r % prime * (2 * 104_729 + r) % prime / prime, np.ones(len(i))

    def run() -> float:
        band = penalty(len(i), 1600)
        band[0] += weights
        return solveh_banded(band, weights * values, lower=True, overwrite_ab=True, overwrite_b=True, check_finite=False)[1000]
    return run


def cholesky() -> Task:
    band = np.asfortranarray(np.tile(1 / (1 + np.arange(183.0))[:, None], 9100))
    band[0] = 20
    work = band.copy(order="F")

    def run() -> float:
        np.copyto(work, band)
        return lapack.dpbtrf(work, lower=1, overwrite_ab=1)[0][0, -1]
    return run


def report(task: Task) -> None:
    answer, times = task(), []
    while len(times) < 3 or sum(times) < 2:
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    print(statistics.median(times), float(answer))


if __name__ == "__main__":
    report(globals()[sys.argv[1]]())
