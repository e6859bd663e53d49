"""Which replica had which temperature, from the log of `gmx mdrun -replex` or a ReplicaExchangeReporter's folder."""

import re
import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

from ..errors import InputError
from ..units import GAS_CONSTANT
from .energies import Energies
from .mdtraj_files import openable, quietly, true_format
from .text import read_lines

SAMPLER_LOG = "log.csv"


@dataclass(frozen=True)
class ExchangeLog:
    temperatures: np.ndarray
    """Rising, and rounded to 0.1 K."""
    times: np.ndarray
    """Of the attempts, in ps. A frame of that very time was written before."""
    walkers: np.ndarray
    """At each temperature: at first, and then after each attempt."""


def read_gromacs_log(path: Path) -> ExchangeLog:
    temperatures, times, orders, before = np.empty(0), list[float](), list[list[int]](), ""
    for number, line in enumerate(read_lines(path), 1):
        try:
            if before.strip() == "Replica exchange in temperature":
                temperatures = np.array(re.findall(r"\d+\.\d", line), float)
                orders = orders or [list(range(len(temperatures)))]
            elif line.startswith("Replica exchange at step") and orders:
                times.append(float(line.split()[6]))
                orders.append(order := orders[-1].copy())
            elif line.startswith("Repl ex") and times:
                for cold in map(int, re.findall(r"(\d+) +x", line)):
                    order[cold : cold + 2] = order[cold + 1], order[cold]
            elif line.startswith("Order After Exchange:") and times:  # with -nex
                raise InputError(f"{path} is of a run with -nex, whose exchanges are not read. Leave out --exchanges.")
        except InputError:
            raise
        except (ValueError, IndexError):
            raise InputError(f"Line {number} of {path} is damaged. Cut the log before it.") from None
        before = line
    if not times:
        raise InputError(f"{path} is not the md.log of a replica exchange in temperature. Give one, or `none`.")
    if np.any(np.diff(times) <= 0):
        raise InputError(f"In {path} the time of the exchanges goes back. Give the log of one unbroken run.")
    return ExchangeLog(temperatures, np.array(times), np.array(orders))


def netcdf_states(path: Path) -> np.ndarray | None:
    """The index that Amber notes in each frame of a replica exchange. Its `remd_values` lag by one exchange."""
    if true_format(path) != ".nc":
        return None
    try:
        with openable(path) as (readable, _), quietly(), netcdf_file(readable, mmap=True) as file:
            return np.array(file.variables["remd_indices"][:, 0]) if "remd_indices" in file.variables else None
    except (TypeError, ValueError):  # HDF5 inside, which MDTraj can read and SciPy cannot
        return None


def _table(path: Path, header: int = 0) -> np.ndarray:
    plain = (re.sub("[;\t]", ",", line).replace('"', "").rstrip(", ") for line in read_lines(path))
    lines = [line for line in plain if line][header:]
    if len(lines) > 1 and lines[-1].count(",") < lines[0].count(","):  # cut short by a kill
        lines.pop()
    try:
        with warnings.catch_warnings(action="error"):
            if np.isfinite(table := np.loadtxt(lines, delimiter=",", comments=None, ndmin=2)).all():
                return table
    except (ValueError, UserWarning):
        pass
    raise InputError(f"{path} is empty, or not all finite numbers as a ReplicaExchangeReporter writes them. Check it.")


def _exact_temperatures(reduced: np.ndarray, given: np.ndarray, folder: Path) -> np.ndarray:
    """A replica's U/kT in all states gives the ratios of their temperatures, so the `given` ones may be rounded."""
    rows = reduced.reshape(-1, len(given))
    largest = rows[np.abs(rows[:, 0]).argmax()]
    if not largest.all() or np.abs(rows - rows[:, :1] * largest / largest[0]).max() > 1e-6 * abs(largest[0]):
        raise InputError(f"The states in {folder} differ in more than temperature, so they give no melting curve.")
    exact = given[0] * largest[0] / largest
    if not np.allclose(exact, given, rtol=2e-3):
        listed = ", ".join(f"{each:.2f}" for each in exact)
        raise InputError(f"With the first at {given[0]:g} K, the states in {folder} are at {listed} K. Give those.")
    return exact.round(6)


def read_sampler(folder: Path, temperatures: np.ndarray) -> tuple[list[Path], list[Energies], np.ndarray | None]:
    """The trajectories, the energies of each, and for those by state which of them holds each walker in each frame.

    `temperatures` are those of the states, which the folder does not keep.
    """
    if not (folder / "energy.csv").exists():
        raise InputError(f"{folder} has no energy.csv. The ReplicaExchangeReporter needs energy=True.")
    log = _table(folder / SAMPLER_LOG, header=1).astype(int)
    states, is_even = log[:, 2:], len(np.unique(np.diff(log[:, 0]))) <= 1
    tables = [_table(folder / name) for name in ("energy.csv", "volume.csv") if (folder / name).exists()]
    count, lengths = states.shape[1], [len(each) for each in (states, *tables)]
    if count != len(temperatures):
        raise InputError(f"{folder} has {count} states. Give as many --temperatures, in their order.")
    shaped = [table.shape[1] for table in tables] == [count**2, count][: len(tables)]
    if not (shaped and is_even) or np.ptp(lengths) > 1 or np.any(np.sort(states) != np.arange(count)):
        raise InputError(f"The log and the other tables in {folder} do not line up. Give those of one unbroken run.")
    states, reduced, *volumes = (each[: min(lengths)] for each in (states, *tables))
    reduced = reduced.reshape(-1, count, count)
    temperatures = _exact_temperatures(reduced, temperatures, folder)
    energies = reduced * GAS_CONSTANT * temperatures
    sets = (
        [folder / f"{kind}_{k}.{suffix}" for k in range(count)]
        for kind in ("replica", "state")
        for suffix in ("xtc", "dcd")
    )
    if not (paths := next((each for each in sets if all(path.exists() for path in each)), None)):
        raise InputError(f"{folder} lacks trajectories. The reporter needs trajectoryPerState or trajectoryPerReplica.")
    by_state = paths[0].name.startswith("state")
    held = np.argsort(states) if by_state else np.broadcast_to(np.arange(count), states.shape)
    columns = {"potential": np.take_along_axis(energies, states[..., None], 2)[..., 0], "bath": temperatures[states]}
    columns |= {"volumes": volumes[0]} if volumes else {}
    columns = {name: np.take_along_axis(each, held, 1) for name, each in columns.items()}
    found = [Energies(**{name: each[:, k] for name, each in columns.items()}) for k in range(count)]
    return paths, found, states if by_state else None
