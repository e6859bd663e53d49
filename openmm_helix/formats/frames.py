"""Anyone's trajectory, a chunk at a time, with only the peptide's atoms and with its chains whole."""

import re
from collections.abc import Iterator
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

_CHUNK_ATOMS = 600_000  # of the peptide; a reader's buffer may hold ten times as many of the solvent
_TIMED = {".xtc", ".trr", ".nc", ".ncdf", ".netcdf", ".h5", ".hdf5", ".dtr"}


@dataclass(frozen=True)
class Frames:
    positions: np.ndarray  # (frames, atoms, 3), nm, float32
    boxes: np.ndarray | None = None
    times: np.ndarray | None = None  # ps

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, frames: slice) -> "Frames":
        return replace(self, **{name: part[frames] for name, part in vars(self).items() if part is not None})

    def with_atoms(self, indices: np.ndarray) -> "Frames":
        return replace(self, positions=self.positions.take(indices, axis=1))


def frames_of(trajectory: mdtraj.Trajectory, timed: bool) -> Frames:
    lengths, angles = trajectory.unitcell_lengths, trajectory.unitcell_angles
    # MDTraj's own `unitcell_vectors` takes longer than reading the frames.
    boxes = None if lengths is None or angles is None else periodic.box_vectors(lengths, angles)
    return Frames(trajectory.xyz, boxes, trajectory.time.astype(float) if timed else None)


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
                raise _mismatch(f"Frame {number} of {path}", len(model.records), atoms)
        done += len(found)
        boxes, times = [model.box for model in found], [model.time for model in found]
        yield Frames(
            np.array([model.positions for model in found], np.float32),
            None if any(box is None for box in boxes) else np.array(boxes, np.float32),
            None if None in times else np.array(times),
        )


def _mismatch(what: str, found: object, expected: int) -> InputError:
    return InputError(
        f"{what} has {found} atoms and the topology {expected}. Give, with --top, the file that goes with it."
    )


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
            first = next((_text_chunks if suffix in FORMATS else _binary_chunks)(readable, atoms, 1))
    except InputError:
        raise
    except ImportError:
        raise InputError(f"MDTraj needs another package for {suffix} files; for .h5, `pip install tables`.") from None
    except Exception as error:  # MDTraj's readers raise all kinds
        if counts := re.search(r"xyz must be shape.*supplied +\(\d+, (\d+), 3\)", str(error), re.DOTALL):
            raise _mismatch(str(path), counts[1], atoms) from None
        raise InputError(
            f"{path} has no frame that can be read. Check that it is a whole {suffix} file of {atoms} atoms."
        ) from None
    if first.positions.shape[1] != atoms:
        raise _mismatch(str(path), first.positions.shape[1], atoms)
    return first[:1]


def read_frames(path: Path, structure: Structure, warned: list[str]) -> Iterator[Frames]:
    """The atoms of `structure`, as they are in the file. If it is cut short, that is added to `warned`."""
    return read_atoms(path, len(structure.atoms.records), structure.indices, warned)


def read_atoms(path: Path, atoms: int, indices: np.ndarray, warned: list[str]) -> Iterator[Frames]:
    """Those with these `indices`, from a file of so many `atoms`."""
    done, size = 0, max(1, min(_CHUNK_ATOMS // len(indices), 10 * _CHUNK_ATOMS // atoms))
    read = _text_chunks if format_of(path) in FORMATS else _binary_chunks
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
