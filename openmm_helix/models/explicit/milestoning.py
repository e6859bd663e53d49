"""The explicit model's part in milestoning, after Jas et al. (2012)."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from ...engine.openmm.platforms import find_platform
from ...engine.openmm.propagator import OpenMMPropagator
from ...engine.protocol import EngineOptions
from ...errors import InputError, choose
from ..protocol import MilestonePlan, nanosecond_clock
from .assembly import Built, Own
from .observables import Observer
from .solute import HELIX

_INTERVAL, _SPACING, _STEERING, _EXPLORING, _LIMIT = 0.02, 1.0, 20.0, 250.0, 5000.0  # ps
_SPLITTING = 0.2  # ps; copies part no sooner
_FEWEST_FOR_A_BATH = 300  # atoms; a smaller System at constant energy would remember that energy


def plan_milestones(
    made: Built | Own, observer: Observer, options: EngineOptions, settle: Callable[[EngineOptions], EngineOptions]
) -> MilestonePlan:
    """`settle` is the model's."""
    system = made.fastest_system
    usual = "nve" if system.getNumParticles() >= _FEWEST_FOR_A_BATH and options.friction is None else "langevin"
    dynamics = choose("For milestoning, the dynamics", options.dynamics or usual, ("nve", "langevin"))
    if dynamics == "nve" and options.friction is not None:
        raise InputError("Dynamics at constant energy has no friction. Leave it out, or give --dynamics langevin.")
    options = settle(replace(options, dynamics="langevin"))
    options = replace(options, dynamics=dynamics, friction=None if dynamics == "nve" else options.friction)
    platform, step = find_platform(options.platform).getName(), options.time_step
    assert step is not None

    # At a free end a torsion turns only hydrogens or a carboxylate.
    elements = np.array([atom.element.symbol for atom in made.peptide_topology.atoms()])
    sites = np.flatnonzero(
        (elements[observer.quartets[:, 0, 0]] == "C") & (elements[observer.quartets[:, 1, 3]] == "N")
    )
    motion = {"time_step": step, "friction": options.friction, "platform": platform}
    kind = "at constant energy" if dynamics == "nve" else f"with a friction of {options.friction:g}/ps"
    return MilestonePlan(
        options,
        nanosecond_clock(step, f"Times are simulated time, with true masses and {kind}."),
        lambda quartets, temperature, seed: partial(
            OpenMMPropagator, system, quartets, temperature, seed=seed, **motion
        ),
        costly=True,
        quartets=made.peptide_atoms[observer.quartets[sites]],
        residues=(sites + 1).tolist(),
        helix=np.tile(np.radians(HELIX), len(sites)),
        bonds=observer.formed,
        temperature=300.0,
        hottest=600.0,
        radius=3 / np.sqrt(10),  # the paper's 3 rad for ten torsions
        unfolded=None,
        interval=max(1, round(_INTERVAL / step)),
        limit=round(_LIMIT / step),
        steering=round(_STEERING / step),
        spacing=round(_SPACING / step),
        exploring=round(_EXPLORING / step),
        splitting=round(_SPLITTING / step) if dynamics == "langevin" else None,
        one_engine=platform not in ("CPU", "Reference"),
    )
