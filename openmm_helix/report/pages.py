"""What all pages share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from . import viewer
from .notebook import drawn
from .sentences import short_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Panel:
    image: str
    title: str
    caption: str
    scene: dict[str, Any] | None = None
    """Chains for viewer.js, whose view takes the place of the image."""
    wide: bool = False


def panel(axes: "Axes", title: str, caption: str, wide: bool = False) -> Panel:
    from . import figures  # a page without panels need not wait for Matplotlib

    if (kept := drawn.get()) is not None:
        kept[title if title not in kept else f"{title} ({len(kept) + 1})"] = axes.get_figure(root=True)
        return Panel("", title, caption)
    return Panel(figures.embed(axes), title, caption, wide=wide)


def _typeset(text: str) -> Markup:
    """Escaped text with `code` and the subscripts of our symbols set as such."""
    parts = str(escape(text)).split("`")
    parts[::2] = [re.sub(r"\b(ε|k|τ|Ω|T|ΔE)_(cal|[hBFLcm])(?=T?\b)", r"\1<sub>\2</sub>", part) for part in parts[::2]]
    parts[1::2] = [f"<code>{part}</code>" for part in parts[1::2]]
    return Markup("".join(parts))


def render(package: str, **values: Any) -> str:
    """The page.html of a command's `package`, which extends the templates here."""
    loader = ChoiceLoader([PackageLoader(package, "."), PackageLoader(__package__, ".")])
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    environment.filters["typeset"] = _typeset
    # Panels note their scenes there, so that only a page with one gets the viewer.
    environment.globals.update(scenes=[], viewer_library=viewer.library)
    return environment.get_template("page.html").render(**values)


def render_run(
    package: str, results: dict[str, Any], settings: dict[str, Any], references: Iterable[str], **values: Any
) -> str:
    """For a simulation. `references` are those of the analysis, to which the model's and the engine's are added."""
    cited = {*references, *settings["description"]["references"]}
    cited.update(*(method["references"] for method in settings["methods"]))
    return render(
        package, results=results, settings=settings, name=short_name(results), references=sorted(cited), **values
    )
