"""The records of a FASTA file as runs of their own, each in a folder inside one parent."""

import json
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..models.protocol import Model
from ..storage import files
from ..storage.folder import SETTINGS, RunFolder
from .common.peptides import folder_names
from .common.progress import Progress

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
    outer = RunFolder(parent)
    path, is_new = outer.path / _COMMAND, not outer.path.exists()
    goes_on = path.is_file() and path.read_bytes() == command
    folders = [outer.path / name for name in folder_names(models)] if goes_on else unused_folders(outer.path, models)
    try:
        with outer.locked():
            files.replace(path, command)
            for model, folder in zip(models.values(), folders, strict=True):
                if (folder / SETTINGS).exists():
                    tell(resume(folder, progress=progress))
                else:
                    tell(workflow(model, out=folder, progress=progress, **options))
    except KeyboardInterrupt:
        raise KeyboardInterrupt("Stopped and saved. Give the same command again to go on.") from None
    except InputError:
        if is_new and path.exists() and not folders[0].exists():  # a refusal leaves nothing behind
            shutil.rmtree(outer.path)
        raise
