"""What the scripts in this folder share: their options, reading values off a result, and printing them as Markdown."""

import argparse
from pathlib import Path

import numpy as np

import openmm_helix as helix
from openmm_helix.analysis import with_error


def read_arguments(description: str | None, out: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--out", type=Path, default=Path(out))
    parser.add_argument("--workers", type=int)
    parser.add_argument("--quick", action="store_true", help="only to see that it runs")
    return parser.parse_args()


def at(result: helix.MeltResult, name: str, temperature: float) -> tuple[np.ndarray, np.ndarray]:
    """The mean and error of a smooth curve at one temperature."""
    if result.smooth_temperatures is None or name not in result.smooth_curves:
        return np.array(np.nan), np.array(np.nan)
    curve = result.smooth_curves[name]
    mean, error = (
        np.apply_along_axis(lambda column: np.interp(temperature, result.smooth_temperatures, column), 0, values)
        for values in (curve.mean, curve.error)
    )
    return mean, error


def cell(result: helix.MeltResult, name: str, temperature: float) -> str:
    return with_error(*map(float, at(result, name, temperature)))


def feature(result: helix.MeltResult, name: str) -> str:
    found = result.data.get(name)
    return with_error(found["mean"], found["error"]) if found else "none"


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for row in (header, ["---"] * len(header), *rows):
        print("|", " | ".join(row), "|")
    print(flush=True)
