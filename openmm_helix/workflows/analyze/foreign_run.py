"""Another program's run at several temperatures, read, measured and checked."""

import math
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import mdtraj
import numpy as np

from ...analysis.correlation import find_blocks
from ...analysis.equilibrium.canonical import not_canonical
from ...analysis.structure import measures
from ...analysis.structure.observables import Observables
from ...analysis.structure.sites import Sites
from ...errors import InputError
from ...formats.energies import Energies, read_energies
from ...formats.exchanges import SAMPLER_LOG, read_gromacs_log, read_sampler
from ...formats.text import user_path
from ...peptide.structure import Structure
from ...temperatures import TemperatureScale
from ...units import GAS_CONSTANT
from ..common.trajectory_source import TrajectorySource
from ..melt.store import ROUNDS_PER_FRAME
from . import line_up

KELVIN = TemperatureScale("K", 1.0, 150.0, 1000.0)
WATCHED = ["helicity", "radius_of_gyration"]
_KEPT = ("helicity", "helicity_by_residue", "helical_hydrogen_bonds", "phi", "psi")


def is_sampler_folder(path: Any) -> bool:
    return isinstance(path, str | os.PathLike) and (user_path(path) / SAMPLER_LOG).is_file()


def _read_temperatures(given: Any, count: int | None = None) -> np.ndarray:
    """In the order in which they were given."""
    ladder = KELVIN.read_ladder(given, lambda low, high: count or 0)
    if isinstance(given, str) and ":" in given:
        return ladder
    items = given.split(",") if isinstance(given, str) else given if len(ladder) > 1 else ladder
    return np.array([KELVIN.read(item) for item in items if str(item).strip()])


@dataclass(frozen=True)
class Files:
    trajectories: list[Path]
    energy_paths: list[Path]
    energies: list[Energies]
    temperatures: np.ndarray | None
    """Of each trajectory, unless the energies tell them."""
    holders: np.ndarray | None = None
    """By frame and walker, its trajectory, where a sampler's folder has those by state."""
    of_sampler: bool = False


def find_files(trajectories: Any, energies: Any, temperatures: Any) -> Files:
    if is_sampler_folder(trajectories):
        if energies is not None or temperatures is None:
            raise InputError(f"{trajectories} has energies but no temperatures. Give --temperatures and no --energies.")
        paths, found, holders = read_sampler(folder := user_path(trajectories), _read_temperatures(temperatures))
        return Files(paths, [folder / "energy.csv"] * len(paths), found, None, holders, of_sampler=True)
    if not isinstance(trajectories, list | tuple) or not all(isinstance(t, str | os.PathLike) for t in trajectories):
        raise InputError("With --energies, give a trajectory file for each of two temperatures or more.")
    paths = [user_path(each) for each in trajectories]
    names = line_up.paired_files(energies, paths)
    found = [read_energies(name) for name in names]
    given = None if temperatures is None else _read_temperatures(temperatures, len(paths))
    if all(each.bath is not None for each in found):
        own = np.unique(np.concatenate([each.bath for each in found]))
        if given is not None and (len(given) != len(own) or np.abs(np.sort(given) - own).max() > 0.06):
            raise InputError(f"{names[0]} and the others tell other temperatures. Leave out --temperatures.")
        return Files(paths, names, found, None)
    if given is None or len(given) != len(paths):
        raise InputError(f"Give the {len(paths)} --temperatures of the thermostats, in the order of the trajectories.")
    return Files(paths, names, found, given)


class ForeignRun:
    """What is measured waits in files in `scratch`, so that a long run need not fit in memory."""

    def __init__(self, files: Files, structure: Structure, own: Observables | None, scratch: Path) -> None:
        self._files, self._structure, self._own, self._scratch = files, structure, own, scratch
        sites = Sites(structure)
        self._measures = [*measures.torsions(sites), *measures.helical_hydrogen_bonds(sites)]
        self._masses = np.array([atom.element.mass._value for atom in structure.topology.atoms()])
        self._records: list[np.ndarray] = []
        self._frames: list[np.ndarray] = []
        self.warnings: list[str] = []
        self.by_count = False
        """Whether some frames were paired with energies without their times."""

    def _measure(self, positions: np.ndarray) -> np.ndarray:
        frames = mdtraj.Trajectory(positions, None)
        found = {name: each for m in self._measures for name, each in m.take(frames).items() if name in _KEPT}
        centred = positions - np.average(positions, axis=1, weights=self._masses)[:, None]
        found["radius_of_gyration"] = 10 * np.sqrt(np.average(np.sum(centred**2, 2), axis=1, weights=self._masses))
        found |= self._own(positions) if self._own else {}
        layout = [(name, "?" if each.dtype == bool else "f4", each.shape[1:]) for name, each in found.items()]
        records = np.zeros(len(positions), [("energy", "f8"), *layout])
        for name, each in found.items():
            records[name] = each
        return records

    def _read(self, source: TrajectorySource, number: int) -> tuple[np.ndarray, np.ndarray]:
        """Returns the times and the volumes of that trajectory's frames."""
        paths, done = [self._scratch / f"{kind}{number}" for kind in ("records", "frames")], 0
        times, volumes = [], []
        with paths[0].open("wb") as measured, paths[1].open("wb") as kept:
            for positions, given in source.chunks(self._structure, only=number):
                measured.write((records := self._measure(positions)).tobytes())
                kept.write(positions[-done % ROUNDS_PER_FRAME :: ROUNDS_PER_FRAME].astype(np.float32).tobytes())
                times.append(given["time"])
                volumes.append(given["volume"])
                done += len(positions)
        self._records.append(np.memmap(paths[0], records.dtype, "r+"))
        self._frames.append(np.memmap(paths[1], np.float32, "r").reshape(-1, len(self._masses), 3))
        return np.concatenate(times), np.concatenate(volumes)

    def read(self, source: TrajectorySource, frame_time: float | None, pressure: float | None) -> None:
        files, pressures, self._energies = self._files, [], []
        for number, (path, energies) in enumerate(zip(files.trajectories, files.energies, strict=True)):
            names, (times, boxes) = f"{path} and {files.energy_paths[number]}", self._read(source, number)
            if files.of_sampler and abs(len(energies) - len(times)) == 1:  # killed between the two
                energies, times = energies[: len(times)], times[: len(energies)]
            energies = line_up.energies_of_frames(energies, times, frame_time, names)
            self.by_count |= energies.times is None or frame_time is not None or np.isnan(times).any()
            line_up.check_pair(energies, boxes := boxes[: len(energies)], path, names)
            work, own = line_up.work_of(energies, boxes, pressure, names)
            self._records[number]["energy"][: len(energies)] = energies.potential + work
            self._energies.append(energies)
            pressures.append(own)
        if np.ptp(pressures) > 0.02 * np.abs(pressures).max():
            raise InputError("The runs are not all at one pressure, so they cannot be reweighted together.")
        self.pressure, lengths = float(np.median(pressures)), [len(each) for each in self._energies]
        self.rounds = min(lengths)
        if max(lengths) > self.rounds + 1:
            self.warnings.append(
                f"Only the first {self.rounds:,} frames were used, since the shortest run has no more."
            )
        self._energies = [each[: self.rounds] for each in self._energies]

    def follow(self, exchanges: Any) -> None:
        """Finds `ladder`, and by frame and walker the `rungs` and the files. `sampler` is None without histories."""
        files, count = self._files, len(self._energies)
        by_file = np.broadcast_to(np.arange(count), (self.rounds, count))
        if files.temperatures is None:
            baths = np.column_stack([each.bath for each in self._energies if each.bath is not None])
        else:
            baths = files.temperatures[by_file]
        self.ladder = np.unique(baths)
        rungs = np.searchsorted(self.ladder, baths)
        if len(self.ladder) != count or np.any(np.sort(rungs) != by_file):
            raise InputError(
                "The files do not hold each temperature once in every frame. Give all replicas of one exchange of "
                "temperatures, each in one file."
            )
        for energies, own, path in zip(self._energies, baths.T, files.energy_paths, strict=True):
            line_up.check_thermostat(energies, own, str(path))
        self._holders = by_file if files.holders is None else files.holders[: self.rounds]
        self.sampler: str | None = "exchange"
        by_replica, alone = bool(np.any(rungs != rungs[0])), str(exchanges).lower() == "none" and exchanges is not None
        if files.of_sampler or by_replica:
            if exchanges is not None:
                raise InputError("These files tell each walker's history themselves. Leave out --exchanges.")
            if not files.of_sampler and line_up.follows_better(self._records, by_file, rungs):
                raise InputError("The energies follow replicas, but the frames do not. Give them as they were written.")
        elif alone or exchanges is None:
            self.sampler = "independent" if alone or all(each.alone for each in self._energies) else None
        else:
            self._holders = np.argsort(rungs[0])[np.argsort(self._walkers_by_log(user_path(exchanges)))]
            if line_up.follows_better(self._records, self._holders, by_file):
                raise InputError(
                    f"The frames do not jump where {exchanges} has exchanges. Give that run's trajectories as mdrun "
                    "wrote them, by temperature and not demultiplexed."
                )
        self.rungs = np.take_along_axis(rungs, self._holders, 1)
        self.energies = np.take_along_axis(self._column("energy"), np.argsort(rungs), 1)
        self._check_ensemble(rungs)

    def _walkers_by_log(self, path: Path) -> np.ndarray:
        clocks = [each.times for each in self._energies if each.times is not None]
        if any(np.abs(clock - clocks[0]).max() > 1e-3 for clock in clocks):
            raise InputError("The trajectories are not of the same times, as those of one exchange run are.")
        return line_up.walkers_by_log(read_gromacs_log(path), clocks[0] if clocks else None, self.ladder, str(path))

    def _column(self, name: str) -> np.ndarray:
        return np.column_stack([each[name][: self.rounds] for each in self._records])

    def _check_ensemble(self, rungs: np.ndarray) -> None:
        few = np.empty(rungs.shape, [("rung", "u1"), ("energy", "f8")])
        few["rung"], few["energy"] = rungs, self._column("energy")
        start = find_blocks(few, self.ladder, np.zeros(len(self.ladder), int), ()).start
        stride = math.ceil(self.rounds / 50_000)
        if reason := not_canonical(self.energies[start::stride], self.ladder, GAS_CONSTANT):
            raise InputError(
                f"The energies do not fit the temperatures: {reason}. Check their order and their units. A Berendsen "
                "thermostat, or runs that are far from equilibrium, cannot be reweighted."
            )

    def samples(self, start: int, stop: int) -> np.ndarray:
        """The records of those rounds, by walker."""
        records = np.stack([each[start:stop] for each in self._records], axis=1)
        return np.take_along_axis(records, self._holders[start:stop], 1)

    def frames(self, round_number: int) -> np.ndarray:
        """By walker, of the last round up to that one whose frames are kept."""
        row = round_number // ROUNDS_PER_FRAME
        return np.array([self._frames[holder][row] for holder in self._holders[row * ROUNDS_PER_FRAME]])
