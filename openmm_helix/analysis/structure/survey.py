"""All that is measured of an ensemble of frames, in one pass: for a trajectory, or with weights for a run of ours."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass, field

import mdtraj
import numpy as np

from ...errors import InputError
from ...peptide.structure import Structure
from ..histograms import RAMACHANDRAN_BINS, ramachandran_cells
from . import association, measures
from .averages import Bins
from .conformers import Conformers, Traces
from .measures import Meaning, Measure, Values
from .native import Native
from .observables import Definitions, Observables
from .sites import Sites

_PATTERNS = ("hydrogen_bond_patterns", "torsion_patterns")
_COMPONENTS = {
    f"pc{k}": Meaning(f"Principal component {k}", "Å", "of the Cα atoms, fitted to the reference") for k in (1, 2)
}


@dataclass(frozen=True)
class Choices:
    core: list[str] = field(default_factory=list)
    distances: list[str] = field(default_factory=list)
    cluster_cutoff: float = 2.0  # Å


@dataclass(frozen=True)
class Surveyed:
    meanings: dict[str, Meaning]
    series: Values
    """Every frame's value of the measures that are one number, and of what came with the frames."""
    weights: np.ndarray
    bins: Bins
    patterns: Values
    """Eight places to a byte."""
    ramachandran: np.ndarray | None
    """Weights by residue, φ and ψ."""
    conformers: Conformers | None


class Survey:
    """Without a `reference`, RMSD is from `structure` itself and nothing is called native."""

    def __init__(
        self, structure: Structure, reference: Structure | None, choices: Choices, given: dict[str, Meaning]
    ) -> None:
        """`given` describes the series that come with the frames."""
        self.sites = sites = Sites(structure)
        other = Sites(reference) if reference else None
        self._native, self.choices = Native(sites, other or sites), choices
        self._source = (reference or structure).source
        self._measures = [
            *measures.sizes(sites, choices.core, other),
            *self._native.deviations(self._source),
        ]
        if sites.has_backbone:
            self._measures[:0] = measures.torsions(sites)
            for kind in (measures.helical_hydrogen_bonds, measures.secondary_structure, measures.proton_distances):
                self._measures += kind(sites)
        if len(sites.chains) > 1:
            self._measures += [*association.sizes_of_chains(sites), *association.clusters_and_sheets(sites)]
        if reference:
            self._measures += [*self._native.contacts(), *self._native.hydrogen_bonds()]
        self._measures += [*measures.salt_bridges(sites), *measures.chosen_distances(sites, choices.distances, other)]
        self._has_shape = len(self._native.alpha_carbons) >= 3
        meanings = {name: meaning for measure in self._measures for name, meaning in measure.meanings.items()}
        self.meanings = (
            {name: m for name, m in meanings.items() if m.index != []}
            | given
            | (_COMPONENTS if self._has_shape else {})
        )

    def add(self, definitions: Definitions, places: np.ndarray) -> Observables:
        """A user's observables. `places` are the numbers by which a force knows the structure's atoms."""
        own = Observables(
            definitions, self.sites.structure, places, self.meanings, self._native.positions, self._source
        )
        self._measures.append(Measure(own.meanings, lambda frames: own(frames.xyz)))
        self.meanings |= own.meanings
        return own

    def require_series(self, name: str) -> str:
        known = [name for name, meaning in self.meanings.items() if meaning.index is None]
        if (wanted := name.strip().lower().replace("-", "_")) not in known:
            raise InputError(f"{name!r} is not measured here. Choose from: {', '.join(known)}.")
        return wanted

    def run(self, chunks: Iterable[tuple[np.ndarray, Values]]) -> Surveyed:
        """Each chunk is whole chains (frames, atoms, 3) in nm, and series; `weight` among those weighs the frames."""
        kept: dict[str, list[np.ndarray]] = defaultdict(list)
        bins, count, atoms = Bins(), len(self.sites.residues), self._native.alpha_carbons
        ramachandran = np.zeros(count * RAMACHANDRAN_BINS**2)
        with closing(Traces(atoms, self._native.positions[atoms])) as traces:
            for positions, given in chunks:
                frames, values = mdtraj.Trajectory(positions, None), dict(given)
                for measure in self._measures:
                    values |= measure.take(frames)
                weights = values.get("weight", np.ones(len(frames)))
                bins.add(weights, {name: values[name] for name, meaning in self.meanings.items() if meaning.index})
                for name, found in values.items():
                    if found.ndim == 1:
                        kept[name].append(found.astype(float if name in ("time", "weight") else np.float32))
                    elif name in _PATTERNS and name in self.meanings:
                        kept[name].append(np.packbits(found, axis=1))
                if "phi" in values:
                    frame, residue, cell = ramachandran_cells(values["phi"], values["psi"], RAMACHANDRAN_BINS)
                    ramachandran += np.bincount(
                        residue * RAMACHANDRAN_BINS**2 + cell, weights[frame], len(ramachandran)
                    )
                if self._has_shape:
                    traces.add(positions)
            if not bins.frames:
                raise InputError("There are no frames to analyse.")
            series = {name: np.concatenate(kept.pop(name)) for name in list(kept)}
            weights = series.get("weight", np.ones(bins.frames))
            conformers = traces.analyse(weights, self.choices.cluster_cutoff / 10) if self._has_shape else None
        if conformers:
            series |= dict(zip(_COMPONENTS, conformers.components.T, strict=True))
        patterns = {name: series.pop(name) for name in _PATTERNS if name in series}
        maps = ramachandran.reshape(count, RAMACHANDRAN_BINS, -1) if ramachandran.any() else None
        return Surveyed(self.meanings, series, weights, bins, patterns, maps, conformers)
