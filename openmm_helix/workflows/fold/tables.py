"""The results of a `fold` as tidy CSV tables. Each begins with the temperature."""

from collections.abc import Iterator
from typing import Any

from ...peptide.sequence import number_of
from ...storage import files
from ...storage.folder import TABLES, RunFolder

_COLUMNS = {
    "first_passage": ("trajectory", "time", "arrived"),
    "unfolded": ("time", "mean", "error"),
    "times": ("observable", "quantity", "phase", "mean", "error"),
    "courses": ("observable", "time", "mean", "error"),
    "hydrogen_bonds": ("acceptor", "donor", "time", "mean", "error", "acceptor_residue", "donor_residue"),
    "bond_order": ("acceptor", "donor", "quantity", "mean", "error", "acceptor_residue", "donor_residue"),
}


def _phases(observable: str, fit: dict[str, Any]) -> Iterator[tuple[Any, ...]]:
    for quantity in ("amplitude", "time_constant"):
        for phase, values in enumerate(zip(*vars(fit[f"{quantity}s"]).values(), strict=True), 1):
            yield "times", observable, quantity, phase, *values


def _rows(results: dict[str, Any], place: int) -> Iterator[tuple[Any, ...]]:
    """Each begins with the name of its table."""
    found, several = results["by_temperature"][place], len(results["temperatures"]) > 1
    if passage := found.get("first_passage"):
        passages, observed = (
            results[key][place] if several else results[key] for key in ("first_passage_times", "observed_times")
        )
        for row in zip(found["trajectories"], observed, (passages == observed).astype(int), strict=True):
            yield "first_passage", *row
        for row in zip(passage["times"], *vars(passage["unfolded"]).values(), strict=True):
            yield "unfolded", *row
        name = "mean_time_lower_bound" if passage["lower_bound"] else "mean_time"
        yield "times", "unfolded", name, None, *vars(passage["mean_time"]).values()
        yield from _phases("unfolded", passage)
    for name, fit in found.get("relaxation", {}).items():
        yield from _phases(name, fit) if not fit["remark"] else ()
    for name, course in found.get("courses", {}).items():
        for row in zip(found["times"], course.mean, course.error, strict=True):
            yield "courses", name, *row
    if bonds := found.get("bonds"):
        for k, pair in enumerate(results["hydrogen_bonds"]):
            numbers = [number_of(place, results["residue_numbers"]) for place in pair]
            for row in zip(
                found["times"], bonds["probability"].mean[:, k], bonds["probability"].error[:, k], strict=True
            ):
                yield "hydrogen_bonds", *pair, *row, *numbers
            for quantity, values in (bonds["order"] or {}).items():
                yield "bond_order", *pair, quantity, values.mean[k], values.error[k], *numbers


def write_fold_tables(folder: RunFolder, results: dict[str, Any]) -> None:
    tables: dict[str, list[tuple[Any, ...]]] = {name: [] for name in _COLUMNS}
    for place, temperature in enumerate(results["temperatures"]):
        for name, *row in _rows(results, place):
            tables[name].append((temperature, *row))
    (folder.path / TABLES).mkdir(exist_ok=True)
    for name, rows in tables.items():
        if rows:
            files.write_csv(folder.path / TABLES / f"{name}.csv", ("temperature", *_COLUMNS[name]), rows)
