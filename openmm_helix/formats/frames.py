"""Anyone's trajectory, a chunk at a time, with only the peptide's atoms and with its chains whole."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import mdtraj
import numpy as np
from mdtraj.formats.registry import FormatRegistry

from ..errors import InputError
from ..peptide import periodic
from ..peptide.structure import Structure
from .mdtraj_files import ends_within_a_frame, openable, quietly, true_format
from .structure_files import FORMATS, read_models
from .text import CutShort, format_of
from .trr import trr_frames

_CHUNK_ATOMS = 600_000  # of the peptide; a reader's buffer may hold ten times as many of the solvent
_TIMED = {".xtc", ".trr", ".nc", ".ncdf", ".netcdf", ".h5", ".hdf5", ".dtr"}


WITHOUT_ANGLES = {".mdcrd", ".crd"}
_SHARPEST = 30.0  # degrees. No program uses a box with a sharper angle.


class AtomCountError(InputError):
    def __init__(self, what: str, found: int, expected: int) -> None:
        super().__init__(
            f"{what} has {found} atoms and the topology {expected}. Give, with --top, the file that goes with it."
        )
        self.found = found


@dataclass(frozen=True)
class Frames:
    positions: np.ndarray  # (frames, atoms, 3), nm, float32
    boxes: np.ndarray | None = None
    times: np.ndarray | None = None  # ps

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, frames: slice | np.ndarray) -> "Frames":
        return replace(self, **{name: part[frames] for name, part in vars(self).items() if part is not None})

    def with_angles(self, degrees: np.ndarray | None) -> "Frames":
        """For a format that stores only the sides of a box, which MDTraj takes as rectangular."""
        if degrees is None or self.boxes is None:
            return self
        return replace(self, boxes=periodic.box_vectors(np.linalg.norm(self.boxes, axis=2), degrees))

    def with_atoms(self, indices: np.ndarray) -> "Frames":
        return replace(self, positions=self.positions.take(indices, axis=1))


def frames_of(trajectory: mdtraj.Trajectory, timed: bool) -> Frames:
    lengths, angles = trajectory.unitcell_lengths, trajectory.unitcell_angles
    positions, boxes = trajectory.xyz, None
    if lengths is not None and angles is not None:
        if lengths.all() and np.any((np.abs(angles - 90) > 90 - _SHARPEST).any(axis=1) & angles.any(axis=1)):
            positions, boxes = _from_shape_matrices(positions, lengths, angles)
        else:  # MDTraj's own `unitcell_vectors` takes longer than reading the frames
            boxes = periodic.box_vectors(lengths, angles)
    return Frames(positions, boxes, trajectory.time.astype(float) if timed else None)


def _from_shape_matrices(
    positions: np.ndarray, lengths: np.ndarray, angles: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """CHARMM stores a symmetric matrix of box vectors, which MDTraj hands on as sides in nm and "angles" in Å.

    The frames are turned so that the box is lower triangular, which changes no measure.
    """
    rows = np.concatenate([lengths, angles / 10], axis=1)[:, [[0, 5, 4], [5, 1, 3], [4, 3, 2]]].astype(float)
    boxes = np.linalg.cholesky(rows @ rows)
    return (positions @ np.linalg.solve(rows, boxes)).astype(np.float32), boxes.astype(np.float32)


class _Blank(mdtraj.Topology):
    """Only a count of atoms, which is all that MDTraj's readers need."""

    def __init__(self, count: int) -> None:
        super().__init__()
        self._atoms, self._numAtoms = [None] * count, count


def _binary_chunks(path: Path, atoms: int, size: int) -> Iterator[Frames]:
    if hasattr(FormatRegistry.fileobjects.get(format_of(path)), "seek"):
        source = mdtraj.iterload(str(path), chunk=size, top=_Blank(atoms))
    else:  # such as a restart file
        source = (mdtraj.load(str(path), top=_Blank(atoms)) for _ in range(1))
    while True:
        with quietly():
            chunk = next(source, None)
        if chunk is None:
            return
        yield frames_of(chunk, format_of(path) in _TIMED)


def _text_chunks(path: Path, atoms: int, size: int) -> Iterator[Frames]:
    models, done = read_models(path), 0
    while found := list(islice(models, min(size, 1 + _CHUNK_ATOMS // atoms // 10))):
        for number, model in enumerate(found, done + 1):
            if len(model.records) != atoms:
                if 1 < number == done + len(found) and len(model.records) < atoms and next(models, None) is None:
                    raise CutShort(f"{path} is cut short.")
                raise AtomCountError(f"Frame {number} of {path}", len(model.records), atoms)
        done += len(found)
        boxes, times = [model.box for model in found], [model.time for model in found]
        yield Frames(
            np.array([model.positions for model in found], np.float32),
            None if any(box is None for box in boxes) else np.array(boxes, np.float32),
            None if None in times else np.array(times),
        )


def _trr_chunks(path: Path, atoms: int, size: int) -> Iterator[Frames]:
    frames = trr_frames(path)
    while found := list(islice(frames, size)):
        positions, boxes, times = zip(*found, strict=True)
        yield Frames(np.array(positions, np.float32), np.array(boxes, np.float32), np.array(times))


def _reader(path: Path) -> Callable[[Path, int, int], Iterator[Frames]]:
    suffix = true_format(path)
    return _text_chunks if suffix in FORMATS else _trr_chunks if suffix == ".trr" else _binary_chunks


def _no_frame(path: Path, suffix: str, atoms: int) -> InputError:
    return InputError(f"{path} has no frame that can be read. Check that it is a whole {suffix} file of {atoms} atoms.")


def first_frame(path: Path, atoms: int) -> Frames:
    """With all atoms, which checks their number."""
    if not path.exists():
        raise InputError(f"Cannot read {path}: there is no such file. Check its name.")
    suffix = true_format(path)
    if path.suffix.lower() == ".gz" and suffix not in FORMATS:
        raise InputError(f"{path} is compressed. Unpack it first.")
    if suffix not in FORMATS and suffix not in FormatRegistry.loaders:
        raise InputError(f"{path} is not a trajectory that MDTraj reads. Give one such as .xtc, .trr, .dcd or .nc.")
    try:
        with openable(path) as (readable, _):
            first = next(_reader(path)(readable, atoms, 1))
    except CutShort as error:
        raise error if suffix in FORMATS else _no_frame(path, suffix, atoms) from None
    except InputError:
        raise
    except ImportError:
        raise InputError(f"MDTraj needs another package for {suffix} files; for .h5, `pip install tables`.") from None
    except Exception as error:  # MDTraj's readers raise all kinds
        if counts := re.search(r"xyz must be shape.*supplied +\(\d+, (\d+), 3\)", str(error), re.DOTALL):
            raise AtomCountError(str(path), int(counts[1]), atoms) from None
        raise _no_frame(path, suffix, atoms) from None
    if first.positions.shape[1] != atoms:
        raise AtomCountError(str(path), first.positions.shape[1], atoms)
    return first[:1]


def read_frames(path: Path, structure: Structure, warned: list[str]) -> Iterator[Frames]:
    """The atoms of `structure`, as they are in the file. If it is cut short, that is added to `warned`."""
    return read_atoms(path, len(structure.atoms.records), structure.indices, warned)


def read_atoms(path: Path, atoms: int, indices: np.ndarray, warned: list[str]) -> Iterator[Frames]:
    """Those with these `indices`, from a file of so many `atoms`."""
    done, size = 0, max(1, min(_CHUNK_ATOMS // len(indices), 10 * _CHUNK_ATOMS // atoms))
    read = _reader(path)
    with openable(path) as (readable, cut):
        # A chunk that reaches the cut is lost whole, so its good frames are then fetched one by one.
        for careful in (False, True):
            chunks = read(readable, atoms, 1 if careful else size)
            if careful and read is _binary_chunks:
                chunks = _after(readable, atoms, size, done)
            elif careful:
                chunks = islice(chunks, done, None)
            try:
                for chunk in chunks:
                    done += len(chunk)
                    yield chunk.with_atoms(indices)
                break
            except (CutShort, RuntimeError, OSError, ValueError, IndexError) as error:
                if isinstance(error, InputError) and not isinstance(error, CutShort):
                    raise
                cut = True
        cut = cut or ends_within_a_frame(readable, atoms, done)
    if cut:
        warned.append(f"{path} is cut short or damaged after frame {done:,}. It was analysed up to there.")


def _after(path: Path, atoms: int, size: int, skipped: int) -> Iterator[Frames]:
    """One frame at a time, without seeking, which fails in a damaged file."""
    top, options = _Blank(atoms), {"n_atoms": atoms} if format_of(path) in (".crd", ".mdcrd") else {}
    with quietly():
        file = mdtraj.open(str(path), **options)
    with file:
        for number in range(skipped // size + size):
            with quietly():
                chunk = file.read_as_traj(top, n_frames=size if number < skipped // size else 1)
            if number >= skipped // size and len(chunk):
                yield frames_of(chunk, format_of(path) in _TIMED)
