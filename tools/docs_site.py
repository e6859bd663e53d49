"""The parts of the site that are not files in docs/: its front page, the API reference, and linked source files.

mkdocs.yml loads this twice: as MkDocs hooks, and as an extension of Griffe, which reads the docstrings.
"""

import importlib
import inspect
import json
import os
import re
from pathlib import Path
from typing import Any

import griffe
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

ROOT = Path(__file__).resolve().parent.parent
DOCS, README = ROOT / "docs", ROOT / "README.md"
MODULES = ("openmm_helix", "openmm_helix.forces", "openmm_helix.analysis")
PROMISED = (ROOT / "tests/data/public-interface.txt").read_text(encoding="utf-8")
RELATIVE_LINK = re.compile(r"(?:(?<=\]\()|(?<=src=\"))[^)#:\"]+(?=[)#\"])")
DOCTEST = re.compile(r"^>>> .*(?:\n.+)*", re.MULTILINE)


def public_objects(module: str) -> dict[str, Any]:
    """By public path. `__all__` is read by import, since it may be made at run time."""
    imported = importlib.import_module(module)
    found = {f"{module}.{name}": getattr(imported, name) for name in imported.__all__}
    return {path: thing for path, thing in found.items() if not inspect.ismodule(thing)}


def promised_members(path: str) -> list[str]:
    return re.findall(rf"^{re.escape(path)}\.(\w+)$", PROMISED, re.MULTILINE)


def reference_page(module: str) -> str:
    """Functions and then classes, each class with only its promised members."""
    parts = [f"# {module}", inspect.getdoc(importlib.import_module(module)) or ""]
    objects = public_objects(module)
    for path in sorted(objects, key=lambda path: (inspect.isclass(objects[path]), path)):
        options = {"members": promised_members(path) or False, "merge_init_into_class": f"\n{path}(" in PROMISED}
        parts.append(f"::: {path}\n    options: {json.dumps(options)}")
    return as_markdown("\n\n".join(parts))


def as_markdown(docstring: str) -> str:
    """With its examples as code, and the pages that it names as links."""
    return re.sub(r"\bdocs/([\w/-]+)\.md", r"[\1](../\1.md)", DOCTEST.sub(r"```pycon\n\g<0>\n```", docstring))


def source_page(path: Path) -> str:
    return f"# {path.relative_to(ROOT).as_posix()}\n\n````{path.suffix[1:]}\n{path.read_text(encoding='utf-8')}````\n"


def place_in_site(path: Path) -> Path:
    """Where a file of the repository would be if it were in docs/."""
    if path.is_relative_to(DOCS):
        return path
    return DOCS / ("index.md" if path == README else f"source/{path.relative_to(ROOT)}.md")


def on_files(files: Files, config: MkDocsConfig) -> None:
    files.append(File.generated(config, "index.md", abs_src_path=str(README)))
    pages = [Path(file.abs_src_path) for file in files.documentation_pages()]
    linked = {
        (page.parent / target).resolve()
        for page in pages
        for target in RELATIVE_LINK.findall(page.read_text(encoding="utf-8"))
    }
    for path in sorted(linked - {README}):
        if path.is_file() and not path.is_relative_to(DOCS):  # MkDocs reports a link to what is missing
            uri = place_in_site(path).relative_to(DOCS).as_posix()
            files.append(File.generated(config, uri, content=source_page(path), inclusion=InclusionLevel.NOT_IN_NAV))
    for module in MODULES:
        files.append(File.generated(config, f"api/{module}.md", content=reference_page(module)))


def on_page_markdown(markdown: str, page: Page, **_: Any) -> str:
    """Links are written for the repository, and are turned into those of the site."""
    if page.file.abs_src_path is None:
        return markdown
    source = Path(page.file.abs_src_path)

    def moved(link: re.Match[str]) -> str:
        target = place_in_site((source.parent / link[0]).resolve())
        return Path(os.path.relpath(target, place_in_site(source).parent)).as_posix()

    return RELATIVE_LINK.sub(moved, markdown)


class PublicView(griffe.Extension):
    """Shows docstrings as Markdown, and defaults by value, since the names of constants are not public."""

    def on_object(self, *, obj: griffe.Object, **_: Any) -> None:
        if obj.docstring:
            obj.docstring.value = as_markdown(obj.docstring.value)

    def on_package(self, *, pkg: griffe.Module, **_: Any) -> None:
        for path, name, default in re.findall(r"^openmm_helix\.(\S+)\(\S+: (\w+) = (.*)\)$", PROMISED, re.MULTILINE):
            # As a product, a Quantity is Python, and its signature can be wrapped.
            pkg[path].parameters[name].default = re.sub(r"^([\d.]+) (?=\w)", r"\1 * ", default)
