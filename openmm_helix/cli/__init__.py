"""Arguments, progress and messages. The science is in workflows/, which is imported only to run it."""

import sys

from ..errors import InputError, SimulationError
from .commands import app


def main() -> None:
    # A terminal that lacks Greek letters gets question marks and not a crash.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="openmm-helix")
    except (InputError, SimulationError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
