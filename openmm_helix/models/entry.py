"""What is known of a model before its code, with OpenMM and Numba, is imported."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import TYPE_CHECKING, Any

from ..errors import choose

if TYPE_CHECKING:
    from .protocol import Model


def is_system_file(name: Any) -> bool:
    """By its name: a topology with parameters, or a System."""
    suffixes = (".prmtop", ".parm7", ".top", ".itp", ".tpr", ".psf", ".xml")
    return isinstance(name, str | os.PathLike) and os.fspath(name).lower().endswith(suffixes)


@dataclass(frozen=True)
class ModelOption:
    """A keyword of a model's constructor that the command line offers.

    `choices` say what each word means. Without them the constructor reads the text, which `metavar` stands for.
    """

    help: str
    choices: Mapping[str, Any] = field(default_factory=dict)
    metavar: str = ""

    def read(self, name: str, word: str) -> Any:
        return self.choices[choose(name, word, self.choices)] if self.choices else word


@dataclass(frozen=True)
class ModelEntry:
    name: str
    module: str
    class_name: str
    options: Mapping[str, ModelOption] = field(default_factory=dict)

    def create(self, *peptide: Any, **keywords: Any) -> "Model":
        return getattr(import_module(self.module), self.class_name)(*peptide, **keywords)
