"""Distributions of a run's equilibrium ensemble, reweighted to a temperature."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..estimate import Estimate
from ..histograms import RAMACHANDRAN_BINS, bin_edges, free_energy_map, free_energy_of, ramachandran_counts
from .mbar import Ensemble

_ENERGY_BINS = 40
_LEAST_SIGNAL = 2.0  # a bin whose probability is under this many errors is left blank


@dataclass(frozen=True)
class EnergyProfile:
    temperature: float
    energies: np.ndarray
    free_energy: Estimate
    """F(E) = −kT ln P(E), from zero at its lowest."""


def energy_profile(ensemble: Ensemble, temperature: float, boltzmann: float) -> EnergyProfile | None:
    """Over four standard deviations of the energy each way. None if the run is too short for one."""
    beta = np.array([1 / (boltzmann * temperature)])
    mean, square = ensemble.averages(lambda r: r["energy"].astype(float)[:, None] ** [1, 2], beta).mean[0]
    if not square - mean**2 > 1e-9 * square:
        return None
    edges = mean + np.sqrt(square - mean**2) * np.linspace(-4, 4, _ENERGY_BINS + 1)
    if ensemble.has_whole_energies:  # bins of unequal numbers of levels would make a saw
        width = np.ceil(edges[1] - edges[0])
        edges = np.arange(np.floor(edges[0]) - 0.5, edges[-1] + width, width)
    bins = np.arange(1, len(edges))
    found = ensemble.averages(lambda r: (np.digitize(r["energy"], edges)[:, None] == bins).astype(float), beta)
    probability = found[0].estimate()
    known = np.where(probability.mean > _LEAST_SIGNAL * probability.error, probability.mean, np.nan)
    if np.isfinite(known).sum() < 2:
        return None
    free_energy = Estimate(free_energy_of(np.nan_to_num(known), 1 / beta[0]), probability.error / known / beta[0])
    return EnergyProfile(temperature, (edges[1:] + edges[:-1]) / 2, free_energy)


def landscape(
    ensemble: Ensemble, name: str, temperatures: np.ndarray, mapped: float, boltzmann: float
) -> dict[str, Any]:
    """F/kT along an observable at the `temperatures`, and against it and the helicity at the one that is `mapped`."""
    chunks = ensemble.weighted(np.array([1 / (boltzmann * mapped)]))
    columns = ((records[name].copy(), records["helicity"].copy(), weights[0]) for _, records, weights in chunks)
    values, helicity, weights = map(np.concatenate, zip(*columns, strict=True))
    count = int(np.clip(1.5 * np.cbrt(len(values)), 8, _ENERGY_BINS))  # or a short run would fill none
    edges = bin_edges(values.astype(float), np.ones(len(values)), count)
    bins, betas = np.arange(len(edges) - 1), 1 / (boltzmann * temperatures)
    found = ensemble.averages(lambda r: 1.0 * (np.digitize(r[name], edges[1:-1])[:, None] == bins), betas).estimate()
    known = np.where(found.mean > _LEAST_SIGNAL * found.error, found.mean, np.nan)
    image = free_energy_map(values, helicity, weights=weights, bins=count) if weights.any() else None
    return {
        "temperatures": temperatures,
        "values": (edges[1:] + edges[:-1]) / 2,
        "free_energy": Estimate(np.log(np.fmax.reduce(known, axis=1)[:, None] / known), found.error / known),
        "map": image
        and {"temperature": mapped, "x": name, "y": "helicity"}
        | dict(zip(("xs", "ys", "free_energy"), image, strict=True)),
    }


def ramachandran_maps(ensemble: Ensemble, temperatures: np.ndarray, boltzmann: float) -> dict[float, np.ndarray]:
    """Probabilities by φ and ψ, from the fields `phi` and `psi`, of all residues but the two at the ends."""
    maps = np.zeros((len(temperatures), RAMACHANDRAN_BINS, RAMACHANDRAN_BINS))
    for _, records, weights in ensemble.weighted(1 / (boltzmann * temperatures)):
        inner = slice(1, -1) if records["phi"].shape[1] > 2 else slice(None)
        maps += [
            ramachandran_counts(records["phi"][:, inner], records["psi"][:, inner], w, RAMACHANDRAN_BINS)
            for w in weights
        ]
    return {float(t): counts / counts.sum() for t, counts in zip(temperatures, maps, strict=True) if counts.any()}
