"""Matching the frames of another program's run with its energies and its exchanges. What does not match is refused."""

import os
import re
from collections.abc import Sequence
from glob import glob
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...formats.energies import Energies
from ...formats.exchanges import ExchangeLog, netcdf_states
from ...formats.text import user_path
from ...units import BAR

_KILLED = 1  # the frames by which the files of a killed run may differ
_FEWEST_SWAPS, _MOST_STEPS, _SMOOTHER = 20, 2000, 0.4


def _labels(paths: Sequence[Path]) -> list[tuple[str, ...]]:
    """The words and numbers in which each name differs from the others."""
    words = [re.findall(r"\d+|[^\W\d_]+", str(path.absolute())) for path in paths]
    if len(set(map(len, words))) > 1:
        return [tuple(each) for each in words]
    varied = [k for k, column in enumerate(zip(*words, strict=True)) if len(set(column)) > 1]
    return [tuple(dict.fromkeys(each[k].lstrip("0") for k in varied)) for each in words]


def paired_files(given: Any, trajectories: list[Path]) -> list[Path]:
    """From names, lists and patterns: by what tells the trajectories apart if that fits, and else in their order."""
    found: list[Path] = []
    for each in [given] if isinstance(given, str | os.PathLike) else given:
        for part in map(user_path, [each] if user_path(each).exists() else str(each).split(",")):
            matches = [] if part.exists() else glob(str(part))  # noqa: PTH207 (Path's takes no absolute pattern)
            matches.sort(key=lambda name: [w.zfill(20 * w.isdigit()) for w in re.split(r"(\d+)", name)])
            found += [Path(name) for name in matches] or [part]
    if missing := [path for path in found if not path.exists()]:
        raise InputError(f"Cannot read {missing[0]}: there is no such file. Check its name.")
    if len(found) != len(trajectories) or any(
        len({path.resolve() for path in each}) < len(each) for each in (found, trajectories)
    ):
        raise InputError(
            f"There are {len(trajectories)} trajectories and {len(found)} files of energies. Give one of each for "
            "every temperature or replica, and quote a pattern: --energies 't*/energy.xvg'."
        )
    by_label, wanted = dict(zip(_labels(found), found, strict=True)), _labels(trajectories)
    return [by_label[label] for label in wanted] if sorted(by_label) == sorted(wanted) else found


def _slack(times: np.ndarray) -> np.ndarray:
    """Trajectories keep times in single precision, and Amber prints three decimals."""
    return 6e-4 + 2.5e-7 * np.abs(times)


def energies_of_frames(energies: Energies, times: np.ndarray, frame_time: float | None, names: str) -> Energies:
    """One record for each frame, or for all but the last. `times` are NaN where the frames have none.

    Energies that go on past the frames are refused too, since a clock that began later would look just so.
    """
    own, is_timed = energies.times, bool(np.isfinite(times).all()) and frame_time is None
    if own is None or not is_timed:
        if own is not None and (step := frame_time or energies.frame_time):
            # Programs write at multiples of their interval, counted from zero or from where the run began.
            spacing = np.median(np.diff(own)) if len(own) > 1 else step
            since = own - (own[0] - spacing if energies.frame_time else 0.0)
            energies = energies[np.abs(since - step * np.round(since / step)) <= _slack(own)]
        if len(energies) != len(times):
            raise InputError(
                f"{names} do not line up: there are {len(times):,} frames and {len(energies):,} energies, and no "
                "times to match. If energies were written more often, give them with times, and give --frame-time."
            )
        return energies
    if np.any(np.diff(times) <= 0):
        raise InputError(f"{names} do not line up: the frames' times do not rise. Give one run, with each time once.")
    rows = np.searchsorted((own[1:] + own[:-1]) / 2, times)
    matched = (np.abs(own[rows] - times) <= _slack(times)) & np.append(True, np.diff(rows) > 0)
    count = len(times) if matched.all() else int(matched.argmin())
    step = np.median(np.diff(times)) if len(times) > 1 else 0.0
    if not count or count < len(times) - _KILLED or own[-1] > times[-1] + (_KILLED + 0.99) * step:
        raise InputError(
            f"{names} do not line up: {len(times):,} frames go from {times[0]:g} to {times[-1]:g} ps, and "
            f"{len(own):,} energies from {own[0]:g} to {own[-1]:g} ps"
            + (f", with none at {times[count]:g} ps" if count < len(times) else "")
            + ". Cut both to the same end, with an energy for every frame. If the frames' clock is wrong, give "
            "--frame-time."
        )
    return energies[rows[:count]]


def _varies(values: np.ndarray | None) -> bool:
    return values is not None and bool(np.ptp(values) > 1e-5 * np.abs(values).max())


def check_pair(energies: Energies, boxes: np.ndarray, trajectory: Path, names: str) -> None:
    """By what both files have. `boxes` are the frames' volumes, or NaN."""
    sizes = energies.work if energies.volumes is None else energies.volumes
    if sizes is not None and _varies(sizes) and _varies(boxes) and len(boxes) > 2:
        scale = 1.0 if energies.volumes is not None else boxes.mean() / sizes.mean()
        if np.sqrt(np.mean((scale * sizes - boxes) ** 2)) > 0.7 * boxes.std() + 1e-4 * boxes.mean():
            raise InputError(f"{names} do not line up: their volumes differ. Give the files of the same replica.")
    if energies.bath is not None and (noted := netcdf_states(trajectory)) is not None:
        pairs = set(zip(noted.tolist(), energies.bath.tolist(), strict=False))
        if len(pairs) > len({index for index, _ in pairs}):
            raise InputError(
                f"{names} do not line up: their frames have other temperatures. Give each replica's trajectory as "
                "Amber wrote it, not sorted by temperature."
            )


def work_of(energies: Energies, boxes: np.ndarray, given: float | None, names: str) -> tuple[np.ndarray, float]:
    """pV by frame, and the pressure in bar, which is NaN if it is not known and zero at a fixed volume."""
    volumes = boxes if energies.volumes is None else energies.volumes
    stated = energies.pressure if energies.work is None else float(np.median(energies.work / volumes)) / BAR
    if given is not None and stated is not None and abs(given - stated) > 0.02 * abs(stated):
        raise InputError(f"{names} are of a run at {stated:.4g} bar. Leave out --pressure.")
    if energies.work is not None:
        return energies.work, stated or 0.0
    pressure = given if stated is None else stated
    if pressure and not np.isfinite(volumes).all():
        raise InputError(f"{names} have no volumes, which pV needs. Give frames with their box, or energies with it.")
    if not _varies(volumes):
        return np.zeros(len(boxes)), 0.0
    if pressure is None:
        raise InputError(
            f"In {names} the volume changes, so reweighting needs pV. Give --pressure in bar, or 0 without a barostat."
        )
    return pressure * BAR * volumes, pressure


def check_thermostat(energies: Energies, temperatures: np.ndarray, name: str) -> None:
    """In the second half, against the `temperatures` that each frame is said to have."""
    if energies.kinetic is not None and len(ratios := (energies.kinetic / temperatures)[len(energies) // 2 :]) >= 8:
        means = np.array([part.mean() for part in np.array_split(ratios, 8)])
        if abs(means.mean() - 1) > 0.02 + 5 * means.std(ddof=1) / np.sqrt(8):
            raise InputError(
                f"{name} has a temperature of {means.mean() * temperatures.mean():.0f} K, and not "
                f"{temperatures.mean():.0f} K. Give --temperatures in the order of the trajectories, "
                "of runs at equilibrium."
            )


def walkers_by_log(log: ExchangeLog, times: np.ndarray | None, ladder: np.ndarray, name: str) -> np.ndarray:
    """The walker at each temperature, in each frame."""
    if len(ladder) != len(log.temperatures) or np.abs(ladder - log.temperatures).max() > 0.06:
        listed = ", ".join(f"{each:g}" for each in log.temperatures)
        raise InputError(f"{name} is of a run at {listed} K. Give the files and --temperatures of all those.")
    if times is None:
        raise InputError(f"The frames cannot be found in {name} without times. Give energies that have them.")
    reach = 2.01 * np.diff(log.times).min() if len(log.times) > 1 else log.times[0]
    if (
        times[0] < log.times[0] - reach
        or times[-1] > log.times[-1] + reach
        or np.any(np.diff(log.times) > 0.75 * reach)
    ):
        raise InputError(
            f"{name} has exchanges from {log.times[0]:g} to {log.times[-1]:g} ps, which do not cover the frames from "
            f"{times[0]:g} to {times[-1]:g} ps without a gap. Give the whole log, or cut the frames."
        )
    return log.walkers[np.searchsorted(log.times, times - _slack(times))]


def follows_better(records: Sequence[np.ndarray], stated: np.ndarray, other: np.ndarray) -> bool:
    """Whether walkers change far less from frame to frame if they lie in the `other` files than in the `stated` ones.

    Both are indices into `records`, of the shape (frames, walkers). Frames that are far apart in time cannot tell.
    """
    steps = np.flatnonzero(np.any((stated[1:] != stated[:-1]) | (other[1:] != other[:-1]), axis=1))
    if len(steps) < _FEWEST_SWAPS:
        return False
    steps = steps[:: 1 + len(steps) // _MOST_STEPS]
    moved = (stated[steps + 1] != stated[steps]) | (other[steps + 1] != other[steps])
    angles = [
        np.radians(np.stack([np.hstack([each[rows]["phi"], each[rows]["psi"]]) for each in records], axis=1))
        for rows in (steps, steps + 1)
    ]

    def change(files: np.ndarray) -> float:
        before, after = (np.take_along_axis(angles[k], files[steps + k][..., None], 1) for k in (0, 1))
        return float(np.nansum(1 - np.cos(after - before)[moved]))

    return change(other) < _SMOOTHER * change(stated)
