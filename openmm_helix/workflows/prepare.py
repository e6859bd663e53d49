"""Starting files for a workflow of the user's own."""

import openmm
from openmm import unit

from ..engine.streams import Purpose, stream
from ..errors import choose
from ..models.protocol import Model
from ..storage import files
from ..storage.folder import FORMAT_VERSION, RESULTS, RunFolder
from ..storage.trajectories import pdb_text
from .result import Prepared
from .walkers import Folder, read_seed, require_model

START, SYSTEM = "start.pdb", "system.xml"


def prepare(
    model: Model, *, out: Folder | None = None, conformation: str | None = None, seed: int | None = None
) -> Prepared:
    """Write start.pdb and results.json to the folder `out`, and system.xml if OpenMM can run `model`.

    `conformation` is "helix", "extended" or "random". The default is the structure that the model was
    made from, or else the helix.
    """
    require_model(model)
    kind = conformation and choose("The conformation", conformation, ("helix", "extended", "random"))
    seed, description = read_seed(seed), model.describe()
    folder = RunFolder(f"prepare-{description.sequences[0][:40]}" if out is None else out)
    folder.require_unused(START, SYSTEM)
    if kind == "random":
        positions = unit.Quantity(model.random_coil(stream(seed, Purpose.START, 0)), unit.nanometer)
    elif kind == "extended":
        positions = unit.Quantity(model.extended_chain(), unit.nanometer)
    else:
        positions = model.native_positions if kind else model.start_positions
    contents = {START: pdb_text(model.topology, positions)}
    if create_system := getattr(model, "create_system", None):
        contents[SYSTEM] = openmm.XmlSerializer.serialize(create_system())
    results = {
        "format_version": FORMAT_VERSION,
        "command": "prepare",
        "model": model.name,
        "sequences": description.sequences,
        "conformation": kind or description.start,
        "seed": seed if kind == "random" else None,
        "atoms": model.topology.getNumAtoms(),
        "files": list(contents),
        "remarks": description.remarks,
        "method": description.method,
        **description.facts,
    }
    with folder.locked():
        folder.require_unused(START, SYSTEM)
        for name, content in contents.items():
            files.replace(folder.path / name, content)
        files.write_json(folder.path / RESULTS, results)
    return Prepared(folder.path, positions, files.plain(results))
