"""Pictures of chains that turn under the mouse, by the plotly.js that the plotly package ships."""

import base64
import gzip
from functools import cache
from typing import NamedTuple


class Library(NamedTuple):
    packed: str
    """The script, whole and with its notices, by gzip and base64: 2 MB in place of 5."""
    notice: str


@cache
def library() -> Library:
    from importlib.metadata import files

    from plotly.offline import get_plotlyjs

    script = get_plotlyjs()
    heading = [line.strip("/* ") for line in script[: script.index("*/")].splitlines()]
    licences = [path for path in files("plotly") or () if "dist-info" in str(path) and path.name.startswith("LICENSE")]
    notice = "\n".join([*heading, *(path.read_text(encoding="utf-8") for path in licences)]).strip()
    return Library(base64.b64encode(gzip.compress(script.encode(), 6, mtime=0)).decode(), notice)
