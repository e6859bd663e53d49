"""The fits of a run, as rows of a table."""

import math
from typing import Any

from ...analysis.estimate import with_error

NOTE = (
    "The formulas are those of Irbäck et al. (2003). In the two-state and square-well fits T_m is held at the peak of "
    "the heat capacity, if there is one. w and s are at the coldest temperature, and their ΔE is for one residue. "
    "Errors are statistical; a χ²/dof far above 1 says that the formula does not quite hold."
)
_FORMULAS = {
    "two_state": "two-state",
    "square_well": "square well",
    "lifson_roig": "Lifson-Roig",
    "zimm_bragg": "Zimm-Bragg",
}
_SYMBOLS = {
    "melting_temperature": "T_m",
    "energy_change": "ΔE",
    "calorimetric_energy": "ΔE_cal",
    "v": "v",
    "w": "w",
    "sigma": "σ",
    "s": "s",
}


def rows(results: dict[str, Any]) -> list[tuple[str, str, str, str]]:
    energy = f" {results['observables']['energy']['unit']}"
    units = {"T_m": f" {results['temperature_unit']}", "ΔE": energy, "ΔE_cal": energy}

    def in_words(fit: dict[str, Any]) -> str:
        found = ((symbol, fit[name]) for name, symbol in _SYMBOLS.items() if fit.get(name))
        return fit["remark"] or "; ".join(
            f"{symbol} = {with_error(value.mean, value.error)}{units.get(symbol, '')}".replace(" ", "\u00a0")
            for symbol, value in found
        )

    return [
        (
            results["observables"][curve]["label"],
            _FORMULAS[formula],
            in_words(fit),
            f"{fit['reduced_chi2']:.1f}" if math.isfinite(fit["reduced_chi2"]) else "–",
        )
        for curve, fits in results["fits"].items()
        for formula, fit in fits.items()
    ]
