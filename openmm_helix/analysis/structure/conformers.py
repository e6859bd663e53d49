"""Principal components and clusters of Cα traces, in time and memory that grow no faster than the frames."""

import tempfile
from collections.abc import Iterator
from dataclasses import dataclass

import mdtraj
import numpy as np
from scipy.sparse.linalg import eigsh

MOST_CLUSTERS = 10
_CANDIDATES, _CANDIDATE_ATOMS = 1500, 6_000_000
_CHUNK_ATOMS = 500_000


@dataclass(frozen=True)
class Conformers:
    components: np.ndarray
    """The first two principal components of each frame, in Å."""
    variance_explained: np.ndarray
    labels: np.ndarray
    """Each frame's cluster; len(centres) for none."""
    centres: np.ndarray
    """The frame at the heart of each cluster."""
    structures: np.ndarray
    """All its atoms, fitted onto the reference, in nm."""


def _bare(positions: np.ndarray) -> mdtraj.Trajectory:
    return mdtraj.Trajectory(positions, None)


class Traces:
    """The Cα atoms of all frames, fitted onto `target` and kept on disk; and all atoms of some evenly spaced frames."""

    def __init__(self, atoms: np.ndarray, target: np.ndarray) -> None:
        self._atoms, self._target = atoms, (target - target.mean(axis=0)).astype(np.float32)
        self._file, self._frames = tempfile.TemporaryFile(), 0  # noqa: SIM115 (until `close`)
        self._stride = 1
        self._kept: dict[int, np.ndarray] = {}

    def close(self) -> None:
        self._file.close()

    def add(self, positions: np.ndarray) -> None:
        fitted = _bare(positions.take(self._atoms, axis=1)).superpose(_bare(self._target[None].copy()), parallel=False)
        self._file.write(fitted.xyz.tobytes())
        first, self._frames = self._frames, self._frames + len(positions)
        while self._frames > self._stride * max(100, min(_CANDIDATES, _CANDIDATE_ATOMS // positions.shape[1])):
            self._stride *= 2
        self._kept = {frame: kept for frame, kept in self._kept.items() if frame % self._stride == 0}
        self._kept |= {
            first + k: positions[k].copy() for k in range(-first % self._stride, len(positions), self._stride)
        }

    def _chunks(self) -> Iterator[tuple[slice, np.ndarray]]:
        self._file.seek(0)
        size = max(1, _CHUNK_ATOMS // len(self._atoms))
        for first in range(0, self._frames, size):
            flat = np.frombuffer(self._file.read(12 * size * len(self._atoms)), np.float32).reshape(
                -1, 3 * len(self._atoms)
            )
            yield slice(first, first + len(flat)), flat - self._target.ravel()

    def _principal_axes(self, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        mean, moments = np.zeros(3 * len(self._atoms)), np.zeros((3 * len(self._atoms),) * 2)
        for frames, flat in self._chunks():
            weighted = flat.T * (weights[frames] / weights.sum())
            mean, moments = mean + weighted.sum(axis=1), moments + weighted @ flat
        covariance = moments - np.outer(mean, mean)
        variances, axes = (
            np.linalg.eigh(covariance) if len(mean) < 1000 else eigsh(covariance, 2, v0=np.ones(len(mean)))
        )
        axes = axes[:, :-3:-1]
        axes = axes * np.sign(axes[np.abs(axes).argmax(axis=0), [0, 1]])
        return mean, axes, variances[:-3:-1] / max(np.trace(covariance), 1e-12)

    def _centres(self, weights: np.ndarray, cutoff: float) -> list[int]:
        """The frame with the most weight within `cutoff` takes that weight away, and so on (Daura et al. 1999)."""
        frames = list(self._kept)
        traces = _bare(np.array([kept[self._atoms] for kept in self._kept.values()]))
        traces.center_coordinates()
        near = np.array(
            [mdtraj.rmsd(traces, traces, k, parallel=False, precentered=True) < cutoff for k in range(len(frames))]
        )
        np.fill_diagonal(near, True)
        left = weights[frames].astype(float)
        centres: list[int] = []
        while left.any() and len(centres) < MOST_CLUSTERS:
            best = int(np.argmax((near @ left) * (left > 0)))
            centres.append(frames[best])
            left[near[best]] = 0
        return centres

    def analyse(self, weights: np.ndarray, cutoff: float) -> Conformers:
        """`cutoff` is the Cα RMSD, in nm, within which a frame joins a centre: the first that will have it."""
        mean, axes, explained = self._principal_axes(weights)
        centres = self._centres(weights, cutoff)
        structures = _bare(np.array([self._kept[frame] for frame in centres]))
        structures.superpose(
            _bare(self._target[None].copy()), 0, self._atoms, np.arange(len(self._atoms)), parallel=False
        )
        hearts = _bare(structures.xyz[:, self._atoms].copy())
        hearts.center_coordinates()
        components, labels = np.zeros((self._frames, 2), np.float32), np.full(self._frames, len(centres), np.uint8)
        for frames, flat in self._chunks():
            components[frames] = 10 * (flat - mean) @ axes
            traces = _bare(flat.reshape(len(flat), -1, 3) + self._target)
            traces.center_coordinates()
            for k in reversed(range(len(centres))):
                labels[frames][mdtraj.rmsd(traces, hearts, k, parallel=False, precentered=True) < cutoff] = k
        order = np.argsort(-np.bincount(labels, weights, len(centres) + 1)[:-1], kind="stable")
        renumbered = np.append(np.argsort(order), len(centres)).astype(np.uint8)[labels]
        return Conformers(components, explained, renumbered, np.array(centres)[order], structures.xyz[order])
