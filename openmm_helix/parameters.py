"""Access to the parameter files in forcefields/."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any


def directory() -> Path:
    """Where the parameter files are: beside the package in a checkout, inside it in a wheel."""
    package = Path(__file__).parent
    installed = package / "forcefields"
    return installed if installed.is_dir() else package.parent / "forcefields"


@cache
def load(name: str) -> dict[str, Any]:
    """The contents of forcefields/NAME.toml. Callers share one copy and must not change it."""
    return tomllib.loads((directory() / f"{name}.toml").read_text(encoding="utf-8"))
