"""Which files a kernel is compiled from."""

import hashlib
import re
from functools import cache
from pathlib import Path

from .. import parameters

_RELATIVE_IMPORT = re.compile(r"^from (\.+)([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def _imported_by(path: Path) -> list[Path]:
    if path == Path(parameters.__file__):  # a kernel may hold a parameter as a constant
        return list(parameters.directory().glob("*.toml"))
    found = []
    for dots, module, names in _RELATIVE_IMPORT.findall(path.read_text(encoding="utf-8")):
        base = path.parents[len(dots) - 1].joinpath(*module.split("."))
        if module and base.with_suffix(".py").is_file():
            found.append(base.with_suffix(".py"))
        else:
            found += [base / "__init__.py", *(base / f"{name}.py" for name in re.findall(r"\w+", names))]
    return [each for each in found if each.is_file()]


@cache
def source_digest(path: Path) -> str:
    """Of the contents of a module, and of all in the package that it imports, at any depth."""
    sources, waiting = {path}, [path]
    while waiting:
        new = set(_imported_by(waiting.pop())) - sources
        sources |= new
        waiting += new
    return hashlib.sha256(b"\0".join(each.read_bytes() for each in sorted(sources))).hexdigest()
