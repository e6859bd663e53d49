"""Anyone's trajectory, a chunk at a time, with only the peptide's atoms and with its chains whole."""

import os
import re
import shutil
import struct
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from pathlib import Path

import mdtraj
import numpy as np
from mdtraj.formats.registry import FormatRegistry

from ..errors import InputError
from ..peptide import periodic
from ..peptide.records import FORMATS, Atoms, Record, read_models
from ..peptide.structure import Structure
from ..peptide.text import CutShort, format_of

_CHUNK_ATOMS = 600_000  # of the peptide; a reader's buffer may hold ten times as many of the solvent
_TIMED = {".xtc", ".trr", ".nc", ".ncdf", ".netcdf", ".h5", ".hdf5", ".dtr"}
_NETCDF = {".nc", ".ncdf", ".netcdf"}
_BROKEN_BOND = 0.5  # nm


@dataclass(frozen=True)
class Frames:
    positions: np.ndarray  # (frames, atoms, 3), nm, float32
    boxes: np.ndarray | None = None
    times: np.ndarray | None = None  # ps

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, frames: slice) -> "Frames":
        return replace(self, **{name: part[frames] for name, part in vars(self).items() if part is not None})


def frames_of(trajectory: mdtraj.Trajectory, timed: bool) -> Frames:
    with np.errstate(all="ignore"):  # a box of zeros stands for none
        return Frames(trajectory.xyz, trajectory.unitcell_vectors, trajectory.time.astype(float) if timed else None)


def records_of(topology: mdtraj.Topology) -> list[Record]:
    atoms = sorted(topology.atoms, key=lambda atom: atom.index)
    labels = {chain.index: (chain.chain_id or "").strip() for chain in topology.chains}
    return [
        Record(
            a.name,
            a.residue.name,
            labels[a.residue.chain.index],
            str(a.residue.resSeq),
            getattr(a.element, "symbol", ""),
        )
        for a in atoms
    ]


class _Blank(mdtraj.Topology):
    """Only a count of atoms. A real one would be copied, solvent and all, for every chunk."""

    def __init__(self, count: int) -> None:
        super().__init__()
        self._atoms, self._numAtoms = [None] * count, count

    def subset(self, indices: np.ndarray) -> "_Blank":
        return _Blank(len(indices))


@contextmanager
def _quietly() -> Iterator[None]:
    """MDTraj's readers in C print as they go."""
    sys.stdout.flush()
    with open(os.devnull, "w") as sink, warnings.catch_warnings():  # noqa: PTH123
        warnings.simplefilter("ignore")
        kept = [os.dup(stream) for stream in (1, 2)]
        try:
            for stream in (1, 2):
                os.dup2(sink.fileno(), stream)
            yield
        finally:
            for stream, original in enumerate(kept, 1):
                os.dup2(original, stream)
                os.close(original)


def _binary_chunks(path: Path, atoms: int, indices: np.ndarray | None, size: int) -> Iterator[Frames]:
    options = {"top": _Blank(atoms), "atom_indices": indices}
    if hasattr(FormatRegistry.fileobjects.get(format_of(path)), "seek"):
        source = mdtraj.iterload(str(path), chunk=size, **options)
    else:  # such as a restart file
        source = (mdtraj.load(str(path), **options) for _ in range(1))
    while True:
        with _quietly():
            chunk = next(source, None)
        if chunk is None:
            return
        yield frames_of(chunk, format_of(path) in _TIMED)


def _text_chunks(path: Path, atoms: int, indices: np.ndarray | None, size: int) -> Iterator[Frames]:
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
            np.array([model.positions[slice(None) if indices is None else indices] for model in found], np.float32),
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
    suffix = format_of(path)
    if suffix not in FORMATS and suffix not in FormatRegistry.loaders:
        raise InputError(f"{path} is not a trajectory that MDTraj reads. Give one such as .xtc, .trr, .dcd or .nc.")
    try:
        with _whole_records(path) as (readable, _):
            first = next((_text_chunks if suffix in FORMATS else _binary_chunks)(readable, atoms, None, 1))
    except InputError:
        raise
    except ImportError:
        raise InputError(f"MDTraj needs another package for {suffix} files; for .h5, `pip install tables`.") from None
    except Exception as error:  # MDTraj's readers raise all kinds
        if counts := re.search(r"xyz must be shape.*supplied +\(\d+, (\d+), 3\)", str(error), re.DOTALL):
            raise _mismatch(str(path), counts[1], atoms) from None
        raise InputError(f"{path} has no frame that can be read. Check that it is a whole {suffix} file.") from None
    if first.positions.shape[1] != atoms:
        raise _mismatch(str(path), first.positions.shape[1], atoms)
    return first[:1]


@contextmanager
def _whole_records(path: Path) -> Iterator[tuple[Path, bool]]:
    """A file that MDTraj can open, and whether frames are known to be missing from it."""
    header = np.fromfile(path, np.uint8, 12).tobytes() if path.is_file() else b""
    if header[4:8] == b"CORD":  # a DCD is silently read up to the cut, but its header counts more
        with _quietly(), mdtraj.open(str(path)) as opened:
            frames = len(opened)
        yield path, struct.unpack("<i" if header[0] else ">i", header[8:12])[0] > frames
    elif format_of(path) in _NETCDF and header[:3] == b"CDF" and not _opens(path):
        with tempfile.TemporaryDirectory() as scratch:  # a copy whose header counts only the whole frames
            copy, low, high = (
                Path(shutil.copyfile(path, Path(scratch, path.name))),
                0,
                struct.unpack(">I", header[4:8])[0],
            )
            while high - low > 1:
                _set_netcdf_length(copy, middle := (low + high) // 2)
                low, high = (middle, high) if _opens(copy) else (low, middle)
            _set_netcdf_length(copy, low)
            yield copy, True
    else:
        yield path, False


def _opens(path: Path) -> bool:
    try:
        with _quietly(), mdtraj.open(str(path)):
            return True
    except (ValueError, TypeError, IndexError, OSError):
        return False


def _set_netcdf_length(path: Path, frames: int) -> None:
    with path.open("r+b") as file:
        file.seek(4)
        file.write(struct.pack(">I", frames))


def read_frames(path: Path, structure: Structure, warned: list[str]) -> Iterator[Frames]:
    """The atoms of `structure`, as they are in the file. If it is cut short, that is added to `warned`."""
    atoms, indices, done = len(structure.atoms.records), structure.indices, 0
    size = max(1, min(_CHUNK_ATOMS // len(indices), 10 * _CHUNK_ATOMS // atoms))
    read = _text_chunks if format_of(path) in FORMATS else _binary_chunks
    with _whole_records(path) as (readable, cut):
        # A chunk that reaches the cut is lost whole, so its good frames are then fetched one by one.
        for careful in (False, True):
            chunks = read(readable, atoms, indices, 1 if careful else size)
            if careful and read is _binary_chunks:
                chunks = _after(readable, atoms, indices, size, done)
            elif careful:
                chunks = islice(chunks, done, None)
            try:
                for chunk in chunks:
                    done += len(chunk)
                    yield chunk
                break
            except (CutShort, RuntimeError, OSError, ValueError, IndexError) as error:
                if isinstance(error, InputError) and not isinstance(error, CutShort):
                    raise
                cut = True
    if cut:
        warned.append(f"{path} is cut short or damaged after frame {done:,}. It was analysed up to there.")


def _after(path: Path, atoms: int, indices: np.ndarray, size: int, skipped: int) -> Iterator[Frames]:
    """One frame at a time, without seeking, which fails in a damaged file."""
    top, options = _Blank(atoms), {"n_atoms": atoms} if format_of(path) in (".crd", ".mdcrd") else {}
    with _quietly():
        file = mdtraj.open(str(path), **options)
    with file:
        for number in range(skipped // size + size):
            with _quietly():
                chunk = file.read_as_traj(top, n_frames=size if number < skipped // size else 1, atom_indices=indices)
            if number >= skipped // size and len(chunk):
                yield frames_of(chunk, format_of(path) in _TIMED)


class Mender:
    """Makes the chains of a structure whole in every frame, and checks that the frames are of that structure."""

    def __init__(self, structure: Structure) -> None:
        place = np.full(len(structure.atoms.records), -1)
        place[structure.indices] = np.arange(len(structure.indices))
        tree = place[structure.tree]
        self._tree = tree[(tree >= 0).all(axis=1)]
        edges = np.cumsum([0, *(sum(len(residue.atoms) for residue in chain) for chain in structure.chains)])
        self._chains = [slice(*pair) for pair in pairwise(edges)]

    def _longest_bonds(self, positions: np.ndarray) -> np.ndarray:
        return mdtraj.compute_distances(mdtraj.Trajectory(positions, None), self._tree, periodic=False).max(
            axis=1, initial=0
        )

    def mend(self, frames: Frames) -> tuple[Frames, int]:
        """The frames, and how many of the first are sound: finite, not blank, and with no bond drawn out."""
        positions, longest = frames.positions, self._longest_bonds(frames.positions)
        if frames.boxes is not None and (boxed := periodic.is_real(frames.boxes)).any():
            positions = positions.copy()
            if (split := boxed & (longest > periodic.LONGEST_BOND)).any():
                positions[split] = periodic.make_whole(positions[split], frames.boxes[split], self._tree)
                longest[split] = self._longest_bonds(positions[split])
            if len(self._chains) > 1:
                together = positions[boxed]
                periodic.gather_chains(together, frames.boxes[boxed], self._chains)
                positions[boxed] = together
        sound = (longest < _BROKEN_BOND) & (longest > 0)
        return replace(frames, positions=positions), len(sound) if sound.all() else int(sound.argmin())


def topology_atoms(path: Path, trajectory: Path) -> Atoms:
    """The atoms of any topology that MDTraj reads. One without coordinates borrows the trajectory's first."""
    if format_of(path) in FORMATS:
        return next(read_models(path), Atoms([], np.empty((0, 3))))
    if not path.exists():
        raise InputError(f"Cannot read {path}: there is no such file. Check its name.")
    try:
        with _quietly():
            records = records_of(mdtraj.load_topology(str(path)))
    except Exception:  # MDTraj's readers raise all kinds
        raise InputError(
            f"{path} gives no topology. Name one with --top: a .pdb, .gro, .cif, .prmtop or .psf file."
        ) from None
    first = first_frame(trajectory, len(records))
    return Atoms(
        records, first.positions[0].astype(float), None if first.boxes is None else first.boxes[0].astype(float)
    )
