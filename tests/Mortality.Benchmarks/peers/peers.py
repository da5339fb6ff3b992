"""The Python side of the benchmarks: python3 peers.py TASK HMD_FOLDER prints the median seconds and the answer."""
import os
import statistics
import sys
import time
from collections.abc import Callable

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # at these sizes more threads only slow it down
if sys.argv[1] == "dgemm_avx512":
    os.environ["OPENBLAS_CORETYPE"] = "SkylakeX"  # on a processor that it does not know, it settles for AVX2

import numpy as np
import pandas as pd
from scipy.linalg import blas, lapack, solveh_banded
from scipy.optimize import brentq

Array = np.ndarray
Task = Callable[[], float]
Fit = tuple[Array, Array, Array]
HMD = sys.argv[2]


def read(country: str, sex: str = "Male") -> tuple[Array, Array]:
    """Deaths and exposures by age and year, checked against the rates."""
    deaths, exposures, rates = (
        pd.read_csv(f"{HMD}/{country}/{name}_1x1.txt", sep=r"\s+", skiprows=2, na_values=".", usecols=["Year", sex])[sex]
        .to_numpy().reshape(-1, 111).T
        for name in ("Deaths", "Exposures", "Mx"))
    with np.errstate(all="ignore"):
        assert not np.any(np.abs(rates - deaths / exposures) > 0.01 * rates + 5e-7 + 0.005 * (1 + rates) / exposures)
    return deaths, exposures


def usa(sex: str = "Male") -> tuple[Array, Array]:
    deaths, exposures = (np.vstack([table[:100], table[100:].sum(axis=0)]) for table in read("USA", sex))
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


def usa_model(sex: str = "Male") -> Fit:
    deaths, exposures = usa(sex)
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


def scatter(i: Array, salt: int) -> Array:
    prime = 10_000_019
    r = (i * 7919 + salt) % prime
    return r * r % prime * (salt * 104_729 + r) % prime / prime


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


def annuity_compiled() -> Task:
    from numba import njit

    @njit(fastmath=True)
    def values(a: Array, b: Array, start: float, drift: float, sigma: float, normals: Array) -> Array:
        result = np.empty(len(normals))
        for path in range(len(normals)):
            k, reached, value, step = start, 1.0, 0.0, 1.0
            for t in range(len(a)):
                k += drift + sigma * normals[path, t]
                reached *= step
                value += reached
                step = np.exp(-np.exp(a[t] + b[t] * k)) / 1.03
            result[path] = value + reached * step / (1 - step)
        return result

    a, b, k = usa_model()
    steps = np.diff(k)

    def run() -> float:
        normals = np.random.default_rng(1).standard_normal((100_000, 36))
        return np.quantile(values(a[65:], b[65:], k[-1], steps.mean(), steps.std(ddof=1), normals), 0.995)
    return run


Cohort = tuple[int, int]  # 0 for men or 1 for women, and the age in 2025


def book_payments(years: int) -> dict[tuple[Cohort, Cohort | None], Array]:
    """Each year's discounted payments, by the cohort that gets them and the one that must have died."""
    i = np.arange(1, 1001)
    ages = 95 - (60 * scatter(i, 2)).astype(int)
    amounts = 1000 + (39_000 * scatter(i, 5)).astype(int)
    waits = np.maximum(0, 60 + (8 * scatter(i, 7)).astype(int) - ages)
    spouse_ages = ages + 10 - (21 * scatter(i, 11)).astype(int)
    t = np.arange(years)
    payments = {}
    for sex, age, amount, wait, spouse_age, has_spouse in zip(i % 2, ages, amounts, waits, spouse_ages, scatter(i, 3) < 0.6):
        own = amount * (t >= wait) * 1.02 ** (t - wait) / 1.03**t
        payments[(sex, age), None] = payments.get(((sex, age), None), 0) + own
        if has_spouse:
            pair = (1 - sex, spouse_age), (sex, age)
            payments[pair] = payments.get(pair, 0) + own / 2
    return payments


def book() -> Task:
    models = usa_model("Male"), usa_model("Female")
    years, chunk = 77, 1000  # of the chunks from 100 to 10,000 paths, this was the quickest
    payments = book_payments(years)
    cohorts = {own for own, _ in payments}

    def survival(cohort: Cohort, k: Array) -> tuple[Array, Array]:
        """The chance of being alive in each year from 2025, and that of surviving each year from age 100."""
        sex, age = cohort
        a, b, _ = models[sex]
        start = min(age, 100)
        first = 2 + start - age  # in k, which starts in 2023
        rows = np.arange(first, first + 101 - start)
        rates = np.exp(a[start:, None] + b[start:, None] * k[np.maximum(rows, 0)])
        if first < 0:
            rates[0] = np.exp(a[100] + b[100] * models[sex][2][first - 1])
        p = np.exp(-rates)
        alive = np.ones((years, k.shape[1]))
        for t in range(1, years):
            np.multiply(alive[t - 1], p[min(t, len(p)) - 1], out=alive[t])
        return alive, p[-1]

    def value(normals: Array) -> Array:
        mixed = normals[0], 0.8 * normals[0] + 0.6 * normals[1]
        walks = [np.vstack([np.full(chunk, k[-1]), k[-1] + np.cumsum(np.diff(k).mean() + np.diff(k).std(ddof=1) * z, axis=0)])
                 for (_, _, k), z in zip(models, mixed)]
        curves = {cohort: survival(cohort, walks[cohort[0]]) for cohort in cohorts}
        total = np.zeros(chunk)
        for (own, after), paid in payments.items():
            alive, p = curves[own]
            end = max(33, 100 - own[1], 100 - (after or own)[1])  # from here on the series are geometric
            ratio = p * (1.02 / 1.03)
            total += paid[:end] @ alive[:end] + paid[end] * alive[end] / (1 - ratio)
            if after:
                other, other_p = curves[after]
                both = alive[:end + 1] * other[:end + 1]
                total -= paid[:end] @ both[:end] + paid[end] * both[end] / (1 - ratio * other_p)
        return total

    def run() -> float:
        random = np.random.default_rng(1)
        return np.mean([value(random.standard_normal((2, years, chunk))) for _ in range(10_000 // chunk)])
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
    i = np.arange(1_000_000)
    values, weights = np.sin(i / 500) + scatter(i, 2), np.ones(len(i))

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
        return lapack.dpbtrf(work, lower=1, overwrite_ab=1)[0][0, -1]
    run.make_ready = lambda: np.copyto(work, band)
    return run


def dgemm() -> Task:
    """A square product with the n b^2 flops of the band's factorisation. Its answer is of no interest."""
    side = round((9100 * 182**2 / 2) ** (1 / 3))
    a, b, c = (np.asfortranarray(np.random.default_rng(seed).random((side, side))) for seed in range(3))
    return lambda: blas.dgemm(1.0, a, b, beta=0.0, c=c, overwrite_c=1)[0, 0]


dgemm_avx512 = dgemm


def report(task: Task) -> None:
    answer, times = task(), []
    while len(times) < 3 or sum(times) < 2:
        getattr(task, "make_ready", lambda: None)()
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    print(statistics.median(times), float(answer))


if __name__ == "__main__":
    report(globals()[sys.argv[1]]())
