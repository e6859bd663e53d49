"""Several peptides melted alike, each in a folder of its own, and set side by side."""

from collections.abc import Mapping
from typing import Any

from ..cluster.ranks import collective
from ..errors import InputError
from ..models.protocol import Model
from ..storage.folder import SETTINGS, RunFolder
from .comparison_results import publish_comparison
from .melt import continue_melt, plan_melt, revise_plan, revised_settings, start_melt
from .opening import stored_model
from .peptides import MOST_PEPTIDES, folder_names
from .progress import Progress
from .result import Comparison
from .walkers import Folder


@collective
def compare(
    models: Mapping[str, Model], *, out: Folder = "melt-comparison", progress: Progress | None = None, **options: Any
) -> Comparison:
    """Melt each of the named `models`, and compare the others with the first.

    `options` are those of `melt`. The budget is for each peptide, and the seed rises by one from
    each to the next, so that their errors are independent. All are checked before any is run.
    """
    if not isinstance(models, Mapping) or not 1 <= len(models) <= MOST_PEPTIDES:
        raise InputError(f"Give from 1 to {MOST_PEPTIDES} peptides, each under its name.")
    parent = RunFolder(out)
    parent.require_unused()
    plans = [plan_melt(model, **options, progress=progress) for model in models.values()]
    if len({(plan["model"], plan["kelvin_per_unit"]) for plan in plans}) > 1:
        raise InputError("The peptides of a comparison must all have the same kind of model, in the same units.")
    # The longest chain needs the finest ladder, and the others share it so that their curves can be subtracted.
    shared = {"temperatures": max((plan["temperatures"] for plan in plans), key=len), "acceptance": None}
    members: list[dict[str, Any]] = [
        {
            "name": str(name),
            "folder": folder_names(models)[number],
            "plan": plan_melt(model, **options | shared | {"seed": plans[0]["seed"] + number}),
        }
        for number, (name, model) in enumerate(models.items())
    ]
    for member in members:
        RunFolder(parent.path / member["folder"]).require_unused()
    with parent.locked():
        parent.require_unused()
        parent.write_settings({"command": "compare", "members": members})
        return _run(parent, list(models.values()), progress or Progress())


def continue_comparison(parent: RunFolder, changes: dict[str, Any], progress: Progress) -> Comparison:
    """`changes` are the keywords of `resume`."""
    with parent.locked():
        members = parent.read_settings()["members"]
        models = [stored_model(member["plan"]) for member in members]
        # All get the new budget at once, so that it outlasts an interruption.
        for member, model in zip(members, models, strict=True):
            member["plan"] = revise_plan(model, member["plan"], changes)
            if (parent.path / member["folder"] / SETTINGS).exists():
                with (folder := RunFolder(parent.path / member["folder"])).locked():
                    folder.write_settings(revised_settings(model, folder, changes, progress))
        parent.write_settings({"command": "compare", "members": members})
        return _run(parent, models, progress)


def _run(parent: RunFolder, models: list[Model], progress: Progress) -> Comparison:
    members = parent.read_settings()["members"]
    try:
        for number, (member, model) in enumerate(zip(members, models, strict=True), 1):
            progress.say(f"Peptide {number} of {len(members)}: {member['name']}")
            folder = RunFolder(parent.path / member["folder"])
            if (folder.path / SETTINGS).exists():
                result = continue_melt(folder, {}, progress)
            else:
                result = start_melt(model, member["plan"], folder, progress)
            progress.say(result.summary)
    except KeyboardInterrupt:
        raise KeyboardInterrupt(f"Stopped. Go on with `openmm-helix resume {parent.path}`.") from None
    return publish_comparison(parent)
