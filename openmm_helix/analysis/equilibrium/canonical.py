"""Whether energies are canonical at their stated temperatures (Shirts 2013, J. Chem. Theory Comput. 9, 909)."""

import numpy as np
from scipy.special import expit, stdtrit

_BLOCKS, _FEWEST, _BY_CHANCE = 8, 40, 1e-4
_HARMLESS = 0.15


def _slope(cold: np.ndarray, hot: np.ndarray) -> tuple[float, np.ndarray] | None:
    """Of ln P_hot(E)/P_cold(E), by logistic regression, with each block's share in its error. None without overlap."""
    if min(np.sum(cold > np.quantile(hot, 0.05)), np.sum(hot < np.quantile(cold, 0.95))) < 10:
        return None
    both, is_hot = np.concatenate([cold, hot]), np.repeat([0.0, 1.0], len(cold))
    if not (spread := both.std()):
        return None
    x, fitted = np.column_stack([np.ones(len(both)), (both - both.mean()) / spread]), np.zeros(2)
    for _ in range(25):
        chance = expit(x @ fitted)
        inverse = np.linalg.pinv(x.T * (chance * (1 - chance)) @ x)
        fitted += inverse @ x.T @ (is_hot - chance)
    blocks = np.tile(np.arange(len(cold)) * _BLOCKS // len(cold), 2)
    return fitted[1] / spread, np.bincount(blocks, (x @ inverse[1]) * (is_hot - chance)) / spread


def _differs(ratio: float, shares: np.ndarray) -> bool:
    error = np.sqrt(np.sum(shares**2) * _BLOCKS / (_BLOCKS - 1))
    return abs(ratio - 1) > max(_HARMLESS, stdtrit(_BLOCKS - 1, 1 - _BY_CHANCE / 2) * error)


def not_canonical(energies: np.ndarray, temperatures: np.ndarray, boltzmann: float) -> str | None:
    """Why not, if they clearly are not. `energies` are at equilibrium, of the shape (samples, rising temperatures).

    Whatever the system, ln P_hot(E)/P_cold(E) is a line whose slope is the difference of 1/kT.
    """
    ratios = []
    for rung, gap in enumerate(-np.diff(1 / (boltzmann * temperatures))):
        cold, hot = energies[:, rung], energies[:, rung + 1]
        where = f"from {temperatures[rung]:g} to {temperatures[rung + 1]:g} K"
        if len(cold) >= _FEWEST // 4 and cold.mean() - hot.mean() > 2 * max(cold.std(), hot.std()):
            return f"the mean energy falls {where}"
        if len(cold) >= _FEWEST and (found := _slope(cold, hot)):
            ratios.append((found[0] / gap, found[1] / gap, where))
    if ratios:
        slopes, errors, _ = zip(*ratios, strict=True)
        ratios.insert(0, (float(np.mean(slopes)), np.mean(errors, axis=0), "over all neighbours"))
    for ratio, shares, where in ratios:
        if _differs(ratio, shares):
            return f"{where} their distribution shifts {ratio:.2g} times as much as Boltzmann's law has it"
    return None
