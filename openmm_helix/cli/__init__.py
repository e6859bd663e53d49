"""Arguments, progress and messages. The science is in workflows/, which is imported only to run it."""

import errno
import sys

from ..cluster.launcher import launched_rank, may_be_launched
from ..errors import InputError, SimulationError
from .commands import app


def _run() -> object:
    if not may_be_launched() or {"-h", "--help", "--version"} & set(sys.argv):
        return app(prog_name="openmm-helix")
    from ..cluster.ranks import on_first_rank

    return on_first_rank(lambda: app(prog_name="openmm-helix"), sys.argv[1:])


def main() -> None:
    # A terminal that lacks Greek letters gets question marks and not a crash.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace", line_buffering=True)
    try:
        _run()
    except (InputError, SimulationError, OSError) as error:
        full = isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        remedy = " Make room. A run then goes on from its last checkpoint with `openmm-helix resume`."
        if not (may_be_launched() and launched_rank()):  # all ranks have the same error
            print(f"Error: {error}{'.' + remedy if full else ''}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    except MemoryError:
        sys.exit("Error: There is not enough memory. Ask for more, or give fewer --walkers or --workers.")
