"""Imports point one way, and what a release has offered stays."""

import ast
import inspect
from collections import Counter
from pathlib import Path

import typer

import openmm_helix as helix
from openmm_helix.cli.commands import app
from openmm_helix.models import MODELS

PACKAGE, PUBLIC = Path(helix.__file__).parent, Path(__file__).parent / "data/public-interface.txt"
ANYWHERE = {"errors", "units", "temperatures", "parameters", "streams", "__version__"}
MAY_IMPORT = {
    "cluster": "",
    "forces": "",
    "simd": "cluster",
    "peptide": "simd",
    "engine": "cluster forces simd",
    "formats": "peptide forces engine",
    "models": "peptide forces simd engine",
    "sampling": "cluster simd engine",
    "storage": "formats engine",
    "analysis": "peptide simd engine sampling",
    "report": "peptide analysis",
    "workflows": "cluster forces peptide engine formats models sampling storage analysis report",
    "cli": "cluster models storage report workflows",
} | dict.fromkeys(ANYWHERE, "")


def imports():
    """Each module's place in the package, with that of each thing which it imports from there."""
    for path in PACKAGE.rglob("*.py"):
        place = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                module = (getattr(node, "module", None) or "").split(".")
                start = ("openmm_helix", *place)[: -node.level] if getattr(node, "level", 0) else ()
                for alias in node.names:
                    package, *rest = filter(None, (*start, *module, *alias.name.split(".")))
                    if package == "openmm_helix" and not place[0].startswith("__"):
                        yield place, tuple(rest) or ("everything",)


def test_imports_follow_the_flow_of_data():
    found = {(place[0], target[0]) for place, target in imports() if target[0] not in {place[0], *ANYWHERE}}
    assert found == {(folder, other) for folder, others in MAY_IMPORT.items() for other in others.split()}


def test_commands_share_code_through_common_and_only_two_build_on_melt():
    commands = {path.parent.name for path in PACKAGE.glob("workflows/*/start.py")}
    found = {
        (place[1], target[1])
        for place, target in imports()
        if place[0] == target[0] == "workflows" and target[1] in commands - {place[1]}
    }
    assert found == {(each, "melt") for each in ("analyze", "compare", "loading")} | {("loading", "compare")} | {
        ("stored", command) for command in commands - {"check"}
    }


def test_no_folder_grows_into_a_heap():
    sizes = Counter(path.parent for path in PACKAGE.rglob("*.py") if path.name != "__init__.py")
    assert max(sizes.values()) <= 15, sizes.most_common(1)


def test_the_paths_that_released_examples_import_still_work():
    from openmm_helix.analysis.transition import cooperativity
    from openmm_helix.report.sentences import with_error

    assert with_error is helix.analysis.with_error and cooperativity is helix.analysis.cooperativity


def test_examples_import_only_public_names():
    for path in (PUBLIC.parents[2] / "examples").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("openmm_helix"):
                assert {f"{node.module}.{alias.name}" for alias in node.names} <= set(public_interface()), path


def test_only_the_list_of_models_names_one():
    own = {entry.module.split(".")[2] for entry in MODELS.values()}
    named = {(place[:2], target[:2]) for place, target in imports() if target[0] == "models" and target[1] in own}
    # Two models take starts, or helpers for their moves, from the torsion model.
    borrowed = {(("models", name), ("models", "torsion")) for name in ("explicit", "four_bead")}
    assert {place for place, target in named - borrowed if place != target} == {("models", "__init__")}


def arguments(name, function):
    """A default, and the place of a positional argument, are part of the promise."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        default = "" if each.default is each.empty else f" = {each.default!r}"
        yield f"{name}({place if each.kind is each.POSITIONAL_OR_KEYWORD else '*'}: {each.name}{default})"


def public_interface():
    from openmm_helix.models.protocol import Model

    # What only workflows ask of a model or a Structure is ours to change.
    ours = {name for name, member in vars(Model).items() if inspect.isfunction(member)}
    ours |= {"system_for_export", "units", "temperature_scale", "atoms", "chains", "chain_slices", "indices", "links"}
    ours |= {"overview", "residues", "select", "source", "tree", "with_chains"}
    for module in (helix, helix.forces, helix.analysis):
        for name in module.__all__:
            thing, name = getattr(module, name), f"{module.__name__}.{name}"
            yield name
            members = {"": thing} if inspect.isfunction(thing) else {}
            if inspect.isclass(thing):
                for base in reversed([each for each in thing.__mro__ if each.__module__.startswith("openmm_helix")]):
                    fields = dict.fromkeys(inspect.get_annotations(base)) | dict(vars(base))
                    members |= {f".{key}": value for key, value in fields.items() if key[0] != "_" and key not in ours}
                    if "__init__" in vars(base) and not hasattr(base, "__dataclass_fields__"):
                        members[""] = base.__init__
            for suffix, member in members.items():
                yield name + suffix
                yield from arguments(name + suffix, member) if inspect.isfunction(member) else ()
    for name, command in typer.main.get_command(app).commands.items():
        yield from (
            f"openmm-helix {name} {flag}" for each in command.params for flag in each.opts + each.secondary_opts
        )


def test_the_public_interface_is_the_one_on_record():
    """Lines may be added to the file, by `python -m tests.test_package`, and never removed."""
    recorded, offered = set(PUBLIC.read_text(encoding="utf-8").splitlines()), set(public_interface())
    assert recorded - offered == set(), "programs that use these would break"
    assert offered - recorded == set(), "these would be promised for good"


if __name__ == "__main__":
    lines = {*public_interface(), *(PUBLIC.read_text(encoding="utf-8").splitlines() if PUBLIC.exists() else ())}
    PUBLIC.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")
