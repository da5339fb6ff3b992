"""The models in NumPy: python3 models.py MODEL:GRID HMD_FOLDER prints the median seconds and the answer.

The family is fitted by Newton's method on all parameters. The Hessian is built from sums over the grid, never from a
design matrix, and the years' small blocks are eliminated before one LAPACK Cholesky. The trend model is banded.
"""
import sys
from dataclasses import dataclass

from peers import Array, Task, report, usa  # first, since it limits the threads of NumPy

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve, solveh_banded


@dataclass
class Point:
    """The parameters: a by age, b by index and age, k by index and year, and g by fitted cohort."""
    a: Array
    b: Array
    k: Array
    g: Array


class Family:
    def __init__(self, name: str, deaths: Array, exposures: Array) -> None:
        self.ages, self.years = deaths.shape
        u = np.arange(self.ages) - (self.ages - 1) / 2
        one = np.ones(self.ages)
        self.has_a, loadings, powers = {
            "cbd": (False, [one, u], 0),
            "apc": (True, [one], 2),
            "m6": (False, [one, u], 2),
            "m7": (False, [one, u, u * u - np.mean(u * u)], 3),
            "plat": (True, [one, -u], 3),
            "plat-full": (True, [one, -u, np.maximum(-u, 0)], 3),
            "rh": (True, [one], 2),
        }[name]
        self.loadings = np.array(loadings)
        self.fits_b = name == "rh"
        self.cohorts = self.ages + self.years - 7 if powers else 0

        self.x, self.t = np.indices(deaths.shape)
        cohort = self.t - self.x + self.ages - 4
        self.used = (cohort >= 0) & (cohort < self.cohorts) if powers else exposures > 0
        self.cohort = np.clip(cohort, 0, max(0, self.cohorts - 1))
        self.deaths = deaths * self.used
        self.exposures = exposures * self.used
        self.cells = self.x[self.used], self.t[self.used], self.cohort[self.used]
        self.start_of_g = self.ages * (self.has_a + self.fits_b)
        self.size = self.start_of_g + self.cohorts
        self.powers = np.vander(np.arange(self.cohorts) - (self.cohorts - 1) / 2, powers, increasing=True).T

    def log_rates(self, p: Point) -> Array:
        without_cohorts = p.a[:, None] + p.b.T @ p.k
        return without_cohorts + p.g[self.cohort] if self.cohorts else without_cohorts

    def border_sums(self, values: Array, k: Array) -> Array:
        """The sums by age, by age against k, and by cohort, as far as the model has such parameters."""
        parts = [values.sum(1)] * self.has_a + ([values @ k] if self.fits_b else [])
        return np.concatenate(parts + [np.bincount(self.cohort.ravel(), values.ravel(), self.cohorts)])

    def constraints(self, p: Point) -> Array:
        rows = np.zeros((len(self.powers) + self.has_a * len(p.b) + self.fits_b, self.size))
        rows[:len(self.powers), self.start_of_g:] = self.powers
        if self.has_a:
            rows[len(self.powers):len(self.powers) + len(p.b), :self.ages] = p.b
        if self.fits_b:
            rows[-1, self.ages:2 * self.ages] = p.b[0]
        return rows

    def step(self, p: Point, weights: Array, residuals: Array, ridge: float = 0) -> tuple[Point, float]:
        """The next point, and the fall of the deviance that Newton's method expects."""
        n, ages = len(p.b), self.ages
        blocks = (weights.T @ (p.b[:, None] * p.b).reshape(n * n, ages).T).reshape(-1, n, n) * (1 + ridge * np.eye(n))
        of_k = residuals.T @ p.b.T
        if not self.cohorts:
            move = np.linalg.solve(blocks, of_k[..., None])[..., 0]
            return Point(p.a, p.b, p.k + move.T, p.g), float(np.vdot(move, of_k))

        inverse_roots = np.linalg.inv(np.linalg.cholesky(blocks))
        by_age = (inverse_roots @ p.b) * weights.T[:, None]
        x, t, c = self.cells
        g = self.start_of_g + c
        coupling = np.zeros((self.years, n, self.size))
        coupling[t, :, g] = by_age[t, :, x]
        diagonal = self.border_sums(weights, p.k[0] ** 2)
        border = np.diag(diagonal * (1 + ridge))
        if self.has_a:
            coupling[:, :, :ages] = by_age
            border[g, x] = weights[self.used]
        if self.fits_b:
            coupling[:, 0, ages:2 * ages] = by_age[:, 0] * p.k[0][:, None] - residuals.T * inverse_roots[:, 0]
            border[g, ages + x] = border[g, x] * p.k[0][t]
            border[np.arange(ages, 2 * ages), np.arange(ages)] = weights @ p.k[0]

        w = coupling.reshape(-1, self.size)
        y = (inverse_roots @ of_k[..., None]).ravel()
        rows = self.constraints(p)
        penalty = rows * np.sqrt(10 / (rows * rows / diagonal).sum(1))[:, None]
        border -= w.T @ w
        border += penalty.T @ penalty
        factor = cho_factor(border, lower=True, overwrite_a=True, check_finite=False)
        gradient = self.border_sums(residuals, p.k[0])
        solved = cho_solve(factor, np.vstack([gradient - y @ w, rows]).T, check_finite=False)
        move = solved[:, 0] - solved[:, 1:] @ np.linalg.solve(rows @ solved[:, 1:], rows @ solved[:, 0])
        move_k = ((y - w @ move).reshape(-1, 1, n) @ inverse_roots)[:, 0]

        a = p.a + move[:ages] if self.has_a else p.a
        b = p.b + move[ages:2 * ages] if self.fits_b else p.b
        return Point(a, b, p.k + move_k.T, p.g + move[self.start_of_g:]), float(move @ gradient + np.vdot(move_k, of_k))

    def evaluate(self, p: Point) -> tuple[Array, float]:
        log_rates = self.log_rates(p)
        means = self.exposures * np.exp(log_rates)
        return means, float(means.sum() - np.vdot(self.deaths, log_rates))

    def climb(self, p: Point) -> tuple[Point, float]:
        total, ridge, has_ridge = self.deaths.sum(), 0.01, False
        means, value = self.evaluate(p)
        for _ in range(300):
            try:
                trial, gain = self.step(p, means, self.deaths - means, ridge * has_ridge)
                trial_means, trial_value = self.evaluate(trial)
            except LinAlgError:
                trial_value = np.inf
            if not trial_value <= value + 1e-13 * total:
                ridge, has_ridge = 4 * ridge if has_ridge else ridge, True
                continue
            p, means, value = trial, trial_means, trial_value
            if not has_ridge and gain < 1e-10 * total:  # the next gain would be about its square
                return p, value
            if has_ridge:
                ridge, has_ridge = ridge / 10, ridge / 10 > 5e-5
        raise ArithmeticError("no convergence")

    def fit_linear(self) -> Point:
        n = len(self.loadings)
        zeros = Point(np.zeros(self.ages), self.loadings, np.zeros((n, self.years)), np.zeros(self.cohorts))
        weights = (self.deaths + 0.5) * self.used
        log_rates = np.log((self.deaths + 0.5) / np.where(self.used, self.exposures, 1))
        return self.climb(self.step(zeros, weights, weights * log_rates)[0])[0]


def renshaw_haberman(deaths: Array, exposures: Array) -> Point:
    model = Family("rh", deaths, exposures)
    log_rates = np.log(deaths / exposures)
    a = log_rates.mean(1)
    left, values, right = np.linalg.svd(log_rates - a[:, None], full_matrices=False)
    starts = [Family("apc", deaths, exposures).fit_linear(),
              Point(a, left[:, :1].T, values[0] * right[:1], np.zeros(model.cohorts))]
    return min((model.climb(start) for start in starts), key=lambda end: end[1])[0]


def family(name: str, deaths: Array, exposures: Array) -> Task:
    """The answer is the effect of the youngest fitted cohort, or the last index where there is none."""
    def run() -> float:
        p = renshaw_haberman(deaths, exposures) if name == "rh" else Family(name, deaths, exposures).fit_linear()
        return p.g[-1] if len(p.g) else p.k[0, -1]
    return run


def trend_penalty(ages: Array) -> Array:
    """The lower bands of the penalty, over a and d interleaved."""
    band = np.zeros((5, 2 * len(ages)))
    rows = np.ones(len(ages) - 2)
    rows[0] = ages[0] > 0
    band[0, ::2] = 1e3 * np.convolve(rows, [1, 4, 1])
    band[2, :-2:2] = -2e3 * np.convolve(rows, [1, 1])
    band[4, :-4:2] = 1e3 * rows
    band[0, 1::2] = 100 + 1e6 * np.convolve(np.ones(len(ages) - 1), [1, 1])
    band[2, 1:-2:2] = -1e6
    return band


def trend(ages: Array, all_deaths: Array, all_exposures: Array, horizon: int = 60) -> float:
    """Fits, forecasts the central rates of every age and year, and answers with the last at age 65."""
    deaths, exposures = all_deaths[:, :-21:-1], all_exposures[:, :-21:-1]
    u = np.arange(20.0)
    moments = 0.8 ** u[:, None] * u[:, None] ** np.arange(3)
    shares = np.interp(ages, [0, 50, 80, 105], [2, 1, 1, 0])
    p = 0.02 * shares
    penalty = trend_penalty(ages)
    observed = deaths @ moments
    point = np.zeros(2 * len(ages))
    point[::2] = np.log((observed[:, 0] + 0.5) / ((exposures * np.exp(np.outer(p, u))) @ moments[:, 0] + 1))
    a, d = point[::2], point[1::2]
    for _ in range(50):
        expected = (exposures * np.exp(a[:, None] + np.outer(p + d, u))) @ moments
        hessian = penalty.copy()
        hessian[0] += expected[:, ::2].ravel()
        hessian[1, ::2] += expected[:, 1]
        target = np.empty_like(point)
        target[::2] = observed[:, 0] + expected[:, 0] * (a - 1) + expected[:, 1] * d
        target[1::2] = observed[:, 1] + expected[:, 1] * (a - 1) + expected[:, 2] * d
        step = solveh_banded(hessian, target, lower=True, overwrite_ab=True, check_finite=False) - point
        point += step
        if np.abs(step).max() < 1e-6:
            break

    means = exposures * np.exp(a[:, None] + np.outer(p + d, u))
    excess = np.log((deaths.sum(0) + 1000) / (means.sum(0) + 1000))
    index = excess + u * (observed[:, 0] @ (p + d)) / observed[:, 0].sum()
    setback = index[0] - index[:10].min()
    h = np.arange(1, horizon + 1)
    own = d[np.maximum(np.arange(len(ages))[:, None] - h, 0)]
    falls = np.maximum(0, p[:, None] + 0.9 ** h * own).cumsum(1) + np.outer(setback * shares, 1 - 0.8 ** h)
    return np.exp((a + excess[0])[:, None] - falls)[65 - ages[0], -1]


def main() -> None:
    name, grid = sys.argv[1].split(":")
    ages, years = (slice(55, 90), slice(1970 - 1933, 2020 - 1933)) if grid == "old" else (slice(0, 101), slice(None))
    deaths, exposures = (np.ascontiguousarray(table[ages, years]) for table in usa())
    labels = np.arange(ages.start, ages.stop)
    report((lambda: trend(labels, deaths, exposures)) if name == "trend" else family(name, deaths, exposures))


main()
