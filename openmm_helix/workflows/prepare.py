"""Starting files for a workflow of the user's own."""

import openmm
from openmm import unit

from ..errors import InputError, choose
from ..formats import exports
from ..formats.writers import numbered_pdb
from ..models.protocol import Model
from ..storage import files
from ..storage.folder import FORMAT_VERSION, RESULTS, RunFolder
from ..streams import Purpose, stream
from ..units import in_nanometer_array
from .common.result import Prepared
from .common.walkers import Folder, read_seed, require_model

START, SYSTEM = "start.pdb", "system.xml"
OUTPUTS = (START, SYSTEM, *exports.GROMACS_FILES, *exports.AMBER_FILES)
_EXPORTS = {
    "gromacs": (exports.GROMACS_FILES, exports.gromacs_files),
    "amber": (exports.AMBER_FILES, exports.amber_files),
}


def prepare(
    model: Model,
    *,
    out: Folder | None = None,
    conformation: str | None = None,
    seed: int | None = None,
    format: str | None = None,
) -> Prepared:
    """Write start.pdb and results.json to the folder `out`, and system.xml if OpenMM can run `model`.

    `conformation` is "helix", "extended" or "random". The default is the structure that the model was
    made from, or else the helix. `format` is "openmm", "gromacs" or "amber", and is refused if it would change
    the energies. By default GROMACS files are added where they do not.
    """
    require_model(model)
    kind = conformation and choose("The conformation", conformation, ("helix", "extended", "random"))
    wanted = format and choose("The format", format, ("openmm", *_EXPORTS))
    if wanted and not hasattr(model, "create_system"):
        raise InputError(f"No format can hold the energies of the {model.name} model. Leave out --format.")
    names, export = _EXPORTS.get(wanted or "gromacs" * hasattr(model, "system_for_export"), ((), None))
    seed, description = read_seed(seed), model.describe()
    folder = RunFolder(f"prepare-{description.sequences[0][:40]}" if out is None else out)
    folder.require_unused(START, SYSTEM, *names)
    if kind == "random":
        positions = unit.Quantity(model.random_coil(stream(seed, Purpose.START, 0)), unit.nanometer)
    elif kind == "extended":
        positions = unit.Quantity(model.extended_chain(), unit.nanometer)
    else:
        positions = model.native_positions if kind else model.start_positions
    remarks = list(description.remarks)
    contents = {START: numbered_pdb(model.topology, positions, description.trace_atoms, description.residue_numbers)}
    if create_system := getattr(model, "create_system", None):
        contents[SYSTEM] = openmm.XmlSerializer.serialize(system := create_system())
        try:
            if export:
                with_springs = getattr(model, "system_for_export", create_system)()
                contents |= export(system, with_springs, model.topology, in_nanometer_array(positions))
        except InputError as refusal:
            if wanted:
                raise
            remarks.append(str(refusal).removesuffix(" Use the format openmm."))
    results = {
        "format_version": FORMAT_VERSION,
        "command": "prepare",
        "model": model.name,
        "sequences": description.sequences,
        "residue_numbers": description.residue_numbers,
        "conformation": kind or description.start,
        "seed": seed if kind == "random" else None,
        "atoms": model.topology.getNumAtoms(),
        "files": list(contents),
        "remarks": remarks,
        "method": description.method,
        **description.facts,
    }
    with folder.locked():
        folder.require_unused(START, SYSTEM, *contents)
        for name, content in contents.items():
            files.replace(folder.path / name, content)
        files.write_json(folder.path / RESULTS, results)
    return Prepared(folder.path, positions, files.plain(results))
