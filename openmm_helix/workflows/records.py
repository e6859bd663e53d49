"""The records of a FASTA file as runs of their own, each in a folder inside one parent."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ..models.protocol import Model
from ..storage import files
from ..storage.folder import SETTINGS, RunFolder
from .peptides import folder_names
from .progress import Progress

_COMMAND = "command.json"


def unused_folders(parent: Path, models: Mapping[str, Model], *outputs: str) -> list[Path]:
    folders = [parent / name for name in folder_names(models)]
    for folder in folders:
        RunFolder(folder).require_unused(*outputs)
    return folders


def run_records(
    workflow: Callable[..., Any],
    models: Mapping[str, Model],
    parent: Path,
    options: dict[str, Any],
    progress: Progress,
    tell: Callable[[Any], None],
) -> None:
    """The same peptides with the same `options` go on where they stopped. Anything else needs unused folders."""
    from .stored import resume

    peptides = [[name, model.name, model.arguments()] for name, model in models.items()]
    command = json.dumps(files.plain([workflow.__name__, peptides, options]), default=str).encode()
    path = RunFolder(parent).path / _COMMAND
    folders = [parent / name for name in folder_names(models)]
    if not (path.is_file() and path.read_bytes() == command):
        unused_folders(parent, models)
    with RunFolder(parent).locked():
        files.replace(path, command)
        try:
            for model, folder in zip(models.values(), folders, strict=True):
                if (RunFolder(folder).path / SETTINGS).exists():
                    tell(resume(folder, progress=progress))
                else:
                    tell(workflow(model, out=folder, progress=progress, **options))
        except KeyboardInterrupt:
            raise KeyboardInterrupt("Stopped. Give the same command again to go on.") from None
