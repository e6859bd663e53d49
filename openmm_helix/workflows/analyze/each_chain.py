"""A run of many like chains, as an ensemble of one chain."""

import re
from collections.abc import Iterator
from dataclasses import replace

import mdtraj
import numpy as np

from ...analysis.structure import association, measures
from ...analysis.structure.measures import Values
from ...analysis.structure.sites import Sites
from ...peptide.structure import Structure
from ..melt.frames import RunSource

_REMARK = "Each chain of a frame counts as a frame, so sizes, RMSD and conformers are those of one chain."
_NAMES_A_CHAIN = re.compile(r"\w+:-?\d")


class EachChain:
    """Each chain of a frame counts as a frame, and comes with what was measured of them all.

    `core` and `distances` are of each chain, unless they name chains.
    """

    def __init__(self, source: RunSource, whole: Structure, box: float, core: list[str], distances: list[str]) -> None:
        self._source, self._whole, sites = source, whole, Sites(whole)
        self.structure = replace(whole.with_chains(whole.chains[:1]), remarks=(*whole.remarks, _REMARK))
        self._measures = [*association.clusters_and_sheets(sites, box)]
        self.core, self.distances = core, distances
        if _NAMES_A_CHAIN.search(",".join(core)):
            self._measures, self.core = [*self._measures, *list(measures.sizes(sites, core, None))[1:]], []
        if _NAMES_A_CHAIN.search(",".join(distances)):
            self._measures, self.distances = [*self._measures, *measures.chosen_distances(sites, distances, None)], []
        self.meanings = source.meanings | {name: m for each in self._measures for name, m in each.meanings.items()}
        for each in (*measures.torsions(sites), *association.sizes_of_chains(sites)):
            self._measures.append(each)
            self.meanings |= {name: meaning for name, meaning in each.meanings.items() if name.endswith("_by_chain")}

    def chunks(self, structure: Structure) -> Iterator[tuple[np.ndarray, Values]]:
        count = len(self._whole.chains)
        for positions, given in self._source.chunks(self._whole):
            frames = mdtraj.Trajectory(positions, None)
            for measure in self._measures:
                given |= {name: each for name, each in measure.take(frames).items() if name in self.meanings}
            chains = positions.reshape(len(positions) * count, -1, 3)
            yield chains, {name: np.repeat(each, count, axis=0) for name, each in given.items()}
