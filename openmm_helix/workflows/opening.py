"""What `melt`, `fold` and `milestone` all do before they sample."""

from typing import Any

import numpy as np
from openmm import unit

from ..models import find_model
from ..models.protocol import Description, Model
from ..peptide.topologies import part_of
from ..report.sentences import chains_in_words
from ..storage import files
from ..storage.folder import TOPOLOGY, RunFolder
from ..storage.trajectories import pdb_text
from .progress import Progress
from .walkers import Folder

Plan = dict[str, Any]
"""The part of settings.json that is known before anything runs, in the types of JSON."""


def plan_head(command: str, model: Model, temperatures: np.ndarray) -> Plan:
    return {
        "command": command,
        "model": model.name,
        "model_arguments": model.arguments(),
        "temperatures": temperatures,
        "temperature_unit": model.temperature_scale.unit,
        "kelvin_per_unit": model.temperature_scale.kelvin,
    }


def stored_model(plan: Plan) -> Model:
    return find_model(plan["model"]).create(**plan["model_arguments"])


def run_folder(command: str, description: Description, out: Folder | None) -> RunFolder:
    return RunFolder(f"{command}-{description.sequences[0][:40]}" if out is None else out)


def introduce(description: Description, progress: Progress) -> None:
    progress.say(f"{description.title}: {chains_in_words(description.sequences, ', ')}")
    for remark in description.remarks:
        progress.say(remark)


def write_topology(folder: RunFolder, model: Model, positions: np.ndarray | None = None) -> None:
    """Unless it is there. `positions` are those of the stored atoms, in nm; by default the model's start."""
    if not (folder.path / TOPOLOGY).exists():
        atoms = model.describe().stored_atoms
        if positions is None:
            positions = model.start_positions.value_in_unit(unit.nanometer)[atoms or slice(None)]
        topology = part_of(model.topology, np.array(atoms)) if atoms else model.topology
        files.replace(folder.path / TOPOLOGY, pdb_text(topology, unit.Quantity(positions, unit.nanometer)))


def stopped(folder: RunFolder) -> KeyboardInterrupt:
    return KeyboardInterrupt(f"Stopped and saved. Go on with `openmm-helix resume {folder.path}`.")
