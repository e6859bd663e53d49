"""The Systems on which a platform is compared with Reference. Between them they have every force of ours."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import openmm

from ... import forces
from ...models import find_model
from ...models.protocol import Model
from ...units import plain


class Case(NamedTuple):
    system: openmm.System
    positions: np.ndarray
    prepare: Callable[[openmm.Context], None] = lambda context: None
    by_group: bool = False
    """Whether each force group is compared by itself, so that a weak force cannot hide behind a strong one."""


def bead_model(**options: object) -> Model:
    return find_model("calpha").create("LLBLLBBL", **options)


def water_model() -> Model:
    """With ions, so that all kinds of pair are there."""
    return find_model("explicit").create("Ac-AK-NMe", box=2.1, cutoff=0.9, salt=0.3, coils=False)


def _own_groups(system: openmm.System) -> openmm.System:
    for group, force in enumerate(system.getForces()):
        force.setForceGroup(group)
    return system


def create_cases(water: Model, wet: np.ndarray) -> dict[str, Case]:
    """`wet` are positions of the model `water`."""
    beads, random = bead_model(), np.random.default_rng(0)
    helix = plain(beads.native_positions)
    helix = helix + random.normal(0, 0.02, helix.shape)
    other = bead_model(dihedral="A", repulsion="short", hydrogen_bonds="dipolar")
    restrained, restraint = beads.create_system(), forces.MilestoneForce([(0, 1, 2, 3), (1, 2, 3, 4)], rivals=1)  # type: ignore[attr-defined]
    restraint.setForceGroup(6)
    restrained.addForce(restraint)

    def hold(context: openmm.Context) -> None:
        restraint.hold(context, [1.0, 1.0], [3.0, 1.0], stiffness=500, shift=0.5, rivals=[[0.0, 0.5]])

    system, solute = water.create_system(), water.describe().stored_atoms or []  # type: ignore[attr-defined]
    tempering = forces.SoluteTempering(system, solute)
    return {
        "Cα and milestone forces": Case(restrained, helix, hold, True),
        "other Cα forces": Case(other.create_system(), helix, by_group=True),  # type: ignore[attr-defined]
        "OPLS-AA in water": Case(_own_groups(water.create_system()), wet, by_group=True),  # type: ignore[attr-defined]
        "solute tempering": Case(tempering.system, wet, lambda context: tempering.set_scale(context, 0.6)),
        "RESPA, three levels": Case(forces.split_by_range(system, 3), wet, by_group=True),
        "RESPA, four levels": Case(forces.split_by_range(system, 4), wet, by_group=True),
        "soft core": Case(
            forces.for_alchemy(system, solute), wet, lambda context: context.setParameter("lambda_sterics", 0.5)
        ),
    }
