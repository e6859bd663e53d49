"""Starts from the torsion model, so that costly steps are not spent on leaving an ideal helix."""

import numpy as np

from ...engine.protocol import EngineOptions
from ...errors import InputError
from ...streams import Purpose, stream
from .assembly import Built, Own

_SETTLING, _BETWEEN = 150_000, 20_000  # moves: a few correlation times of the helicity, and enough for a new coil
_TRIES = 20


def ensemble_positions(assembly: Built | Own, count: int, temperature: float, seed: int) -> np.ndarray:
    """Each is from a walker of its own, under the fitted potential, in its solvent and minimised."""
    from ..torsion.model import TorsionModel  # which loads Numba's kernels

    if not isinstance(assembly, Built):
        raise InputError("A model of your own System has only the conformation that you gave it. Leave out --start.")
    if "CYX" in assembly.solute.states.values():
        raise InputError("The torsion model has no disulfides, so it gives no ensemble here. Leave out --start.")
    model = TorsionModel(assembly.peptide.unambiguous(), ph=assembly.ph, salt=assembly.salt)
    scale, generator = model.temperature_scale, stream(seed, Purpose.START, 0)
    starts = [model.random_coil(generator) if k % 2 else model.native_positions._value for k in range(count)]
    temperatures = np.full(count, np.clip(temperature, scale.lowest, scale.highest))
    engine = model.create_engine(np.array(starts), temperatures, seed, EngineOptions(dynamics="blocks"))
    engine.advance(_SETTLING)
    first = assembly.peptide.n_cap is None  # the number of the first residue or cap
    heavy = {(a.residue.index + first, a.name): a.index for a in model.topology.atoms() if a.element.symbol != "H"}
    found: dict[int, np.ndarray] = {}
    for _ in range(_TRIES):
        for walker, frame in enumerate(engine.frames()):
            known = {label: frame[index] for label, index in heavy.items()}
            if walker not in found and (positions := assembly.from_heavy_atoms(known, generator)) is not None:
                found[walker] = positions
        if len(found) == count:
            return np.array([found[walker] for walker in range(count)])
        engine.advance(_BETWEEN)
    raise InputError("The conformers of the ensemble do not fit in the box. Enlarge the box, or leave out --start.")
