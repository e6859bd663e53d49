"""A user's measurements beside a model's curve."""

import os
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate, with_error
from ...errors import InputError
from ...formats.measurements import read_measurements
from ...models.helix_coil.conditions import ellipticity_baselines
from ...report.sentences import Table

_MOST_ROWS, _FEWEST_FOR_A_FIT = 40, 8


def read_measured(path: str | os.PathLike[str], residues: int, temperature: float) -> dict[str, Any]:
    """As helicities. `temperature` is that of a curve against pH."""
    found = read_measurements(path)
    helicity, remarks = found.measured, found.remarks
    if found.quantity == "theta222":
        if residues < 4:
            raise InputError("θ222 tells nothing of the helicity of under four residues. Leave out --measured.")
        coil, span = ellipticity_baselines(residues, found.values if found.condition == "temperature" else temperature)
        helicity = (helicity - coil) / span
        remarks = [*remarks, "θ222 was converted with the baselines of Scholtz et al. (1991)."]
    return {"condition": found.condition, "values": found.values, "helicity": helicity, "remarks": remarks}


def beside_model(measured: dict[str, Any], model: Estimate) -> dict[str, Any]:
    """`model` is at the measured values, and NaN where it has none."""
    from ...analysis.equilibrium.melting_curves import fit_two_state  # which loads SciPy

    values, helicity = np.array(measured["values"]), np.array(measured["helicity"])
    residuals, fit = helicity - model.mean, None
    if measured["condition"] == "temperature" and len(np.unique(values)) >= _FEWEST_FOR_A_FIT:
        found = fit_two_state(values, helicity, sloping_baselines=True)
        fit = {**found.parameters, "remark": found.remark}
    known = residuals[np.isfinite(residuals)]
    rms = np.sqrt(np.mean(known**2)) if len(known) else None
    return measured | {"model": model, "residuals": residuals, "rms_residual": rms, "two_state": fit}


def measured_table(found: dict[str, Any]) -> Table:
    """From `beside_model`, in the types of JSON."""
    columns = found["values"], found["helicity"], *found["model"].values(), found["residuals"]
    rows = [
        [
            f"{value:.4g}",
            f"{measured:.2f}",
            *(["–"] * 2 if mean is None else [with_error(mean, error or 0), f"{residual:+z.2f}"]),
        ]
        for value, measured, mean, error, residual in zip(*columns, strict=True)
    ]
    note = [] if found["rms_residual"] is None else [f"The residuals are {found['rms_residual']:.2f} RMS."]
    if fit := found["two_state"]:
        note.append(
            f"A two-state fit of the measurements, with sloping baselines, gives T_m = "
            f"{with_error(**fit['melting_temperature'])} K and ΔH = {with_error(**fit['energy_change'])} kcal/mol."
            if not fit["remark"]
            else f"There is no two-state fit of the measurements. {fit['remark']}"
        )
    header = ["pH" if found["condition"] == "ph" else "T (K)", "Measured", "Model", "Measured less model"]
    return Table("Your measurements", header, rows[:: -(-len(rows) // _MOST_ROWS)], " ".join(note + found["remarks"]))
