"""The fits of Irbäck et al. 2003, applied to the curves of a run."""

from collections.abc import Callable
from functools import partial

import numpy as np

from ...errors import InputError
from ..fitting import Fit
from .helix_coil import fit_lifson_roig, fit_zimm_bragg
from .melting_curves import fit_heat_capacity, fit_square_well, fit_two_state
from .thermodynamics import Thermodynamics


def fit_curves(
    found: Thermodynamics,
    temperatures: np.ndarray,
    boltzmann: float,
    names: list[str],
    residues: int | None,
    supported: bool = True,
) -> dict[str, dict[str, Fit]]:
    """By observable and then by formula. `residues` is the N of helix-coil theory, where that applies.

    T_m is held at the peak of the heat capacity if there is one. The heat capacity is fitted in
    energy per temperature, and w and s are given at the coldest temperature. Curves that are not `supported`
    by their samples get a remark in place of each fit.
    """

    def attempt(fit: Callable[..., Fit], name: str, scale: float = 1.0) -> Fit:
        if not supported:
            return Fit({}, remark="Not known yet: the samples support no transition.")
        curve = found.blocked[name]
        covariance = scale**2 * curve.shares.T @ curve.shares
        try:
            return fit(temperatures, scale * curve.mean, covariance, boltzmann=boltzmann)
        except InputError:
            return Fit({}, remark="The run has too few temperatures or samples for this fit.")

    peak = found.features["heat_capacity_peak"]
    fits = {
        name: {
            "two_state": attempt(partial(fit_two_state, melting_temperature=peak), name),
            "square_well": attempt(partial(fit_square_well, melting_temperature=peak), name),
        }
        for name in names
        if np.any(found.blocked[name].mean != 0)
    }
    if residues and "helicity" in fits:
        for key, fit in (("lifson_roig", fit_lifson_roig), ("zimm_bragg", fit_zimm_bragg)):
            chain = partial(fit, residues=residues, reference_temperature=temperatures[0])
            fits["helicity"][key] = attempt(chain, "helicity")
    if names:
        fits["heat_capacity"] = {"two_state": attempt(fit_heat_capacity, "heat_capacity", boltzmann)}
    return fits
