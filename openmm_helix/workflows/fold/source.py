"""A model as the source of an ensemble: its engines, its starts, and what is observed of its frames."""

import threading
from dataclasses import replace
from typing import Any

import numpy as np
from openmm import unit

from ...analysis.structure import similarity
from ...engine.protocol import Arrays, Engine, EngineOptions
from ...models.protocol import Description, FoldPlan, Model, Observable
from ...peptide.topologies import part_of
from ...sampling.passage.time_series import BONDS, CONTACTS
from ...streams import Purpose, stream
from ..common.observables import RunObservables
from ..common.portable_model import PortableModel

_MOST_RESIDUES_WITH_CONTACTS = 100


def scalar_observables(description: Description) -> dict[str, Observable]:
    """Those that a target may use, and whose relaxation is fitted."""
    found = {name: each for name, each in description.observables.items() if not each.index and not each.per}
    if len(description.sequences) == 1:
        reference = "given structure" if description.start == "structure" else "helix"
        found["rmsd"] = Observable("RMSD", "Å", f"of the Cα atoms from the {reference}")
    return found


class ModelSource:
    """`conformation` is coil, helix or structure. `reference` is the model's start, if that is known already."""

    def __init__(
        self,
        model: Model,
        defaults: FoldPlan,
        options: EngineOptions,
        conformation: str,
        seed: int,
        reference: np.ndarray | None = None,
        own: RunObservables | None = None,
    ) -> None:
        self.model, self._defaults, self._conformation, self._seed = model, defaults, conformation, seed
        self.options, self._own = options, own
        self.description = description = model.describe()
        self.reference = np.asarray(model.start_positions / unit.nanometer) if reference is None else reference
        self._names = [name for name in scalar_observables(description) if name != "rmsd"]
        self._alone, self._trace = len(description.sequences) == 1, np.array(description.trace_atoms)
        self._kept = np.array(description.stored_atoms or range(len(self.reference)))
        self.topology = part_of(model.topology, self._kept) if description.stored_atoms else model.topology
        followed = self._alone and len(self._trace) <= _MOST_RESIDUES_WITH_CONTACTS
        self._pairs = similarity.distant_pairs(len(self._trace) * followed)
        self._bonds = np.empty((0, 2), int)
        if self._alone and not defaults.bonds:
            self._bonds = self._kept[similarity.backbone_bonds(self.topology, self.reference[self._kept])]
        self._lock = threading.Lock()

    def create_engine(self, positions: np.ndarray, temperatures: np.ndarray, seed: int) -> Engine:
        with self._lock:
            return self.model.create_engine(positions, temperatures, seed, self.options)

    def start(self, trajectory: int) -> np.ndarray:
        if self._conformation == "structure":
            return self.reference
        with self._lock:  # models are not written for threads
            if self._conformation == "helix":
                return np.asarray(self.model.native_positions.value_in_unit(unit.nanometer))
            return self.model.random_coil(stream(self._seed, Purpose.START, trajectory))

    def observe(self, measured: Arrays, frames: np.ndarray) -> Arrays:
        found, trace = {name: measured[name] for name in self._names}, frames[:, self._trace]
        if self._own:
            found |= self._own(frames[:, self._own.atoms])
        if self._alone:
            found["rmsd"] = 10 * similarity.rmsd(trace, self.reference[self._trace])
        if self._alone and self._defaults.bonds:
            found[BONDS] = measured[self._defaults.bonds]
        else:
            found[BONDS] = similarity.within(frames, self._bonds, similarity.BOND_LENGTH)
        return found | {CONTACTS: similarity.within(trace, self._pairs, self._defaults.contact)}

    def stored(self, frames: np.ndarray) -> np.ndarray:
        if self.description.box:
            return frames
        kept = frames[:, self._kept]
        return kept - kept.mean(axis=1, keepdims=True)

    def legend(self, own: dict[str, dict[str, Any]]) -> dict[str, Any]:
        """What the columns of the logs mean. Residues count from 1, and caps are 0 and n + 1."""
        observables, defaults = scalar_observables(self.description), self._defaults
        if self._alone and defaults.bonds:
            places = self.description.observables[defaults.bonds].index or []
            bonds, rule = [[place, place + 4] for place in places], "by the model's own definition"
        else:
            residues = np.array([atom.residue.index for atom in self.model.topology.atoms()])
            bonds = (residues[self._bonds] - residues[self._trace[0]] + 1).tolist()
            rule = f"while N and O are within {10 * similarity.BOND_LENGTH:g} Å"
        return {
            "observables": {name: replace(each, index=None) for name, each in observables.items()}
            | {name: each for name, each in own.items() if not each["period"]},
            "bonds": bonds,
            "bond_rule": rule,
            "contact_nm": defaults.contact,
            "native_contacts": similarity.within(self.reference[self._trace], self._pairs, defaults.contact).nonzero()[
                0
            ],
            "trace_atoms": np.searchsorted(self._kept, self._trace),
        }


def remote_source(
    portable: PortableModel,
    conformation: str,
    seed: int,
    reference: np.ndarray,
    observables: dict[str, Any] | None,
    functions: dict[str, Any],
) -> ModelSource:
    """In another process."""
    model, own = portable.model(), RunObservables(observables, functions) if observables else None
    return ModelSource(model, model.plan_fold(portable.options), portable.options, conformation, seed, reference, own)
