"""What all pages share."""

import re
from dataclasses import dataclass
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from matplotlib.axes import Axes

from . import figures


@dataclass(frozen=True)
class Panel:
    image: str
    title: str
    caption: str


def panel(axes: Axes, title: str, caption: str) -> Panel:
    return Panel(figures.embed(axes), title, caption)


def _typeset(text: str) -> Markup:
    """Escaped text with `code` and the subscripts of our symbols set as such."""
    parts = str(escape(text)).split("`")
    parts[::2] = [re.sub(r"\b(ε|k|τ|Ω|T|ΔE)_(cal|[hBFLcm])(?=T?\b)", r"\1<sub>\2</sub>", part) for part in parts[::2]]
    parts[1::2] = [f"<code>{part}</code>" for part in parts[1::2]]
    return Markup("".join(parts))


def render(template: str, **values: Any) -> str:
    environment = Environment(loader=PackageLoader(__package__, "."), autoescape=True, undefined=StrictUndefined)
    environment.filters["typeset"] = _typeset
    return environment.get_template(template).render(**values)
