"""Several peptides melted alike, each in a folder of its own, and set side by side."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...cluster.ranks import collective
from ...errors import InputError, NoResultsYet
from ...models.protocol import Model
from ...storage.folder import SETTINGS, RunFolder
from ..common.peptides import MOST_PEPTIDES, folder_names
from ..common.plan import stored_model
from ..common.progress import Progress
from ..common.result import Comparison, MeltResult
from ..common.walkers import Folder
from ..melt.plan import read_request, revise_melt
from ..melt.start import Melt
from .results import publish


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
    requests = [read_request(model, **options, progress=progress) for model in models.values()]
    if len({(model.name, model.temperature_scale.kelvin) for model in models.values()}) > 1:
        raise InputError("The peptides of a comparison must all have the same kind of model, in the same units.")
    # The longest chain needs the finest ladder, and the others share it so that their curves can be subtracted.
    ladder, seed = max((request.ladder for request in requests), key=len), requests[0].seed
    members: list[dict[str, Any]] = [
        {"name": str(name), "folder": folder, "plan": replace(request, ladder=ladder, seed=seed + number).plan()}
        for number, (name, folder, request) in enumerate(zip(models, folder_names(models), requests, strict=True))
    ]
    for member in members:
        RunFolder(parent.path / member["folder"]).require_unused()
    with parent.locked():
        parent.require_unused()
        return _run(parent, members, list(models.values()), progress or Progress())


def resume_comparison(parent: RunFolder, changes: dict[str, Any], progress: Progress) -> Comparison:
    """`changes` are the keywords of `resume`."""
    with parent.locked():
        members = parent.read_settings()["members"]
        models = [stored_model(member["plan"]) for member in members]
        # All get the new budget at once, so that it outlasts an interruption.
        for member, model in zip(members, models, strict=True):
            member["plan"] = revise_melt(model, member["plan"], changes)
            if (parent.path / member["folder"] / SETTINGS).exists():
                Melt(RunFolder(parent.path / member["folder"]), progress).amend(changes)
        return _run(parent, members, models, progress)


def _run(parent: RunFolder, members: list[dict[str, Any]], models: list[Model], progress: Progress) -> Comparison:
    parent.write_settings({"command": "compare", "members": members})
    results = {}
    try:
        for number, (member, model) in enumerate(zip(members, models, strict=True), 1):
            progress.say(f"Peptide {number} of {len(members)}: {member['name']}")
            melt = Melt(RunFolder(parent.path / member["folder"]), progress)
            has_begun = (melt.folder.path / SETTINGS).exists()
            results[member["name"]] = result = melt.resume({}) if has_begun else melt.start(model, member["plan"])
            progress.say(result.summary)
    except KeyboardInterrupt:
        raise KeyboardInterrupt(f"Stopped and saved. Go on with `openmm-helix resume {parent.path}`.") from None
    return publish(parent, results)


def member_results(parent: RunFolder, read: Callable[[RunFolder], MeltResult]) -> dict[str, MeltResult]:
    """Of those that have any."""
    results = {}
    for member in parent.read_settings()["members"]:
        if (parent.path / member["folder"] / SETTINGS).exists():
            with suppress(NoResultsYet):
                results[member["name"]] = read(RunFolder(parent.path / member["folder"]))
    return results


def report_comparison(parent: RunFolder) -> Comparison:
    return publish(parent, member_results(parent, Melt.report))
