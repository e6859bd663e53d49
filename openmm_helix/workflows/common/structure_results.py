"""The results and files of a structural analysis, which `analyze` and `melt` share."""

from typing import Any

import numpy as np
from openmm import unit

from ...analysis.estimate import Estimate
from ...analysis.structure import summary
from ...analysis.structure.experiment import ellipticity
from ...analysis.structure.survey import Survey, Surveyed
from ...formats.writers import pdb_text
from ...peptide.structure import Structure
from ...storage import files
from ...storage.folder import CLUSTERS, TABLES, RunFolder

_ROOM = 298.15  # K


def structure_results(
    found: Surveyed, survey: Survey, maps: list[tuple[str, str]], kelvin: float | None
) -> dict[str, Any]:
    edges, enough = summary.block_edges(found)
    results = {
        "frames": len(found.weights),
        "effective_frames": found.weights.sum() ** 2 / np.sum(found.weights**2),
        "blocks": len(edges) - 1,
        "enough_blocks": enough,
        **summary.averages(found, edges),
        **summary.landscapes(found, edges, maps),
        "cluster_cutoff": survey.choices.cluster_cutoff,
        "ellipticity_222": None,
    }
    length = round(len(survey.sites.residues) / len(survey.sites.chains))
    if (helicity := results["averages"].get("helicity")) and length >= 5:
        mean, shifted = ellipticity([helicity.mean, helicity.mean + helicity.error], length, kelvin or _ROOM)
        results["ellipticity_222"] = {"temperature": kelvin or _ROOM, **vars(Estimate(mean, abs(shifted - mean)))}
    for number, cluster in enumerate(results["clusters"], 1):
        cluster["file"] = f"{CLUSTERS}/cluster_{number:02d}.pdb"
        assert found.conformers is not None
        atoms = survey.sites.alpha_carbons
        cluster["trace"] = found.conformers.structures[number - 1, atoms[atoms >= 0]].astype(float).round(3)
    return results


def write_structure_files(folder: RunFolder, data: dict[str, Any], found: Surveyed, structure: Structure) -> None:
    """`data` is what `structure_results` gave, in the types of JSON."""
    tables, clusters = folder.path / TABLES, folder.path / CLUSTERS
    tables.mkdir(exist_ok=True)
    if found.conformers:
        clusters.mkdir(exist_ok=True)
        for cluster, positions in zip(data["clusters"], found.conformers.structures, strict=True):
            text = pdb_text(
                structure.topology, unit.Quantity(positions.astype(float), unit.nanometer), keep_numbers=True
            )
            files.replace(folder.path / cluster["file"], text)
        for stale in sorted(clusters.glob("cluster_[0-9][0-9].pdb"))[len(data["clusters"]) :]:
            stale.unlink(missing_ok=True)

    averages = (
        (name, place, mean, error, data["observables"][name]["unit"])
        for name, estimate in data["averages"].items()
        for index in [data["observables"][name]["index"]]
        for place, mean, error in (
            zip(index, *estimate.values(), strict=True) if index is not None else [(None, *estimate.values())]
        )
    )
    files.write_csv(tables / "averages.csv", ("observable", "index", "mean", "error", "unit"), averages)
    cells = (
        (each["x"], each["y"], x, y, value)
        for each in data["maps"]
        for x, row in zip(each["xs"], each["free_energy"], strict=True)
        for y, value in zip(each["ys"], row, strict=True)
        if value is not None
    )
    files.write_csv(tables / "maps.csv", ("x_name", "y_name", "x", "y", "free_energy_kT"), cells)
    patterns = (
        # With a letter in front, so that a spreadsheet keeps the leading zeros.
        (name, f"p{row['pattern']}", *row["population"].values(), *row["cooperativity"].values())
        for name, rows in data["patterns"].items()
        for row in rows
    )
    header = ("kind", "pattern", "population", "population_error", "cooperativity", "cooperativity_error")
    files.write_csv(tables / "patterns.csv", header, patterns)
    if (maps := found.ramachandran) is not None:
        labels, cell = data["observables"]["helicity_by_residue"]["index"], np.argwhere(maps)
        shares = maps[tuple(cell.T)] / maps.sum(axis=(1, 2))[cell[:, 0]]
        angles = (cell[:, 1:] + 0.5) * 360 / maps.shape[1] - 180
        rows = zip([labels[k] for k in cell[:, 0]], *angles.T.tolist(), shares.tolist(), strict=True)
        files.write_csv(tables / "ramachandran_by_residue.csv", ("residue", "phi", "psi", "probability"), rows)
    if history := data.get("history"):
        names, edges = [name for name in history if name not in ("edges", "helicity_by_residue")], history["edges"]
        files.write_csv(
            tables / "history.csv",
            ("from", "to", *names),
            zip(edges, edges[1:], *map(history.get, names), strict=False),
        )
