"""Small seeded runs of our own engines, and what of their folders must not depend on how they were run."""

import hashlib
import sys
from pathlib import Path

import numpy as np

import openmm_helix as helix
from openmm_helix.storage.folder import RunFolder
from openmm_helix.workflows.common.lifecycle import Simulation
from openmm_helix.workflows.fold.store import read_logs, read_rows
from openmm_helix.workflows.milestone.directional.store import read_fragments

MODELS = {
    "calpha": lambda: helix.CalphaModel("LBLLB"),
    "torsion": lambda: helix.TorsionModel("Ac-AKAAA-NH2"),
    "four-bead": lambda: helix.FourBeadModel("A6"),
}
_ROUNDS = {"calpha": 2000, "torsion": 5000, "four-bead": 15_000}
_FOLDS = {
    "calpha": {"temperature": 0.45, "trajectories": 70, "limit": "3ns"},
    "torsion": {"trajectories": 6, "limit": 30_000},
    "four-bead": {"trajectories": 6, "limit": 100_000},
}
_ANCHORS = {"anchors_from": [[180, 60], [60, 180], [-60, 60], [60, -60]], "radius": 1.5, "equilibration": "30ps"}

HURRIED_COMMAND = [
    sys.executable,
    "-c",
    "from openmm_helix.cli import main; from openmm_helix.report import figures;"
    "from openmm_helix.workflows.common import lifecycle;"
    "lifecycle.CHECKPOINT_SECONDS, figures.embed = 1.0, lambda axes: ''; main()",
]
"""`openmm-helix` for tests that wait for its first checkpoint. It draws no figures."""


def steps(model, size):
    return 6 * size * _ROUNDS[model]


def run(command, model, out, size=1, **more):
    """`size` scales the budget."""
    options = {
        "melt": {"steps": steps(model, size), "walkers": 40 if model == "calpha" else 8},
        "fold": _FOLDS[model] | {"trajectories": size * _FOLDS[model]["trajectories"]},
        "milestone": _ANCHORS | {"temperature": 0.8, "trajectories": 1500 * size},
    }[command]
    return getattr(helix, command)(MODELS[model](), out=out, seed=1, **options | more)


def without_pages(patch=setattr):
    """Runs store as ever, and write no results. In the tests' own process, `patch` is monkeypatch.setattr."""
    patch(Simulation, "report", lambda self, folder: None)


def stored(path):
    """Digests of every sample and frame."""
    folder = RunFolder(path)
    command, checkpoint = folder.read_settings()["command"], folder.read_checkpoint()
    xtc_files = [name for name in checkpoint.sizes if name.endswith(".xtc") and checkpoint.sizes[name]]
    found = {name: Path(path, name).read_bytes() for name in xtc_files}
    if command == "melt":
        found["samples"] = np.load(Path(path, "samples.npy")).tobytes()
    elif command == "fold":
        found |= {"logs": read_logs(folder, checkpoint).tobytes(), "rows": read_rows(folder, checkpoint).tobytes()}
    else:
        found["fragments"] = read_fragments(folder, checkpoint).tobytes()
    assert all(found.values())
    return {name: hashlib.sha256(content).hexdigest() for name, content in found.items()}
