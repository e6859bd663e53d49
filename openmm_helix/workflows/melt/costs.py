"""What a `melt` with costly steps will take."""

import math
import shutil
from pathlib import Path
from typing import Any

from ...engine.protocol import Method
from ...errors import InputError
from ...sampling.equilibrium.rounds import Rounds
from ..common.budget import Budget, seconds_in_words
from .convergence import FEWEST_ROUNDS
from .store import ROUNDS_PER_FRAME

_XTC_HEADER, _XTC_ATOM = 92, 4.0  # bytes
_SHORT_ROUNDS = 20


def equilibration_method(picoseconds: float, usual: float | None) -> Method:
    """`usual` is the length that it was cut from, if it was."""
    text = (
        f"Before any change of temperature, each walker was equilibrated for {picoseconds:.3g} ps, in the first half "
        "of which the peptide was held still in any water (Zhou 2004)."
    )
    caveat = (
        f"To fit the budget, equilibration was cut from {usual:g} to {picoseconds:.3g} ps. "
        "For results to rely on, start with a larger budget, or give --equilibration."
        if usual
        else None
    )
    return Method(text, ("Zhou (2004). J. Mol. Graph. Model. 22, 451.",), (caveat,) if caveat else ())


def _size(count: float) -> str:
    return f"{count / 1e9:.1f} GB" if count > 1e9 else f"{math.ceil(count / 1e6)} MB"


def estimate(rounds: Rounds, plan: dict[str, Any], seconds_per_step: float, stored_atoms: int, path: Path) -> str:
    """In words. A run that would not fit on its disk is refused."""
    budget, engine, per_round = Budget(**plan["budget"]), rounds.engine, plan["steps_per_round"]
    settling = rounds.equilibration_left * seconds_per_step
    limits = [budget.steps, budget.seconds and max(0, budget.seconds - settling) / seconds_per_step]
    steps = min((limit for limit in limits if limit is not None), default=FEWEST_ROUNDS * per_round)
    # The checkpoint exists twice while it is replaced, and each frame is in two files.
    fixed = 2 * sum(array.nbytes for array in rounds.get_state().values())
    frames = 2 * len(plan["temperatures"]) * (_XTC_HEADER + _XTC_ATOM * stored_atoms) / ROUNDS_PER_FRAME
    round_bytes = frames + sum(array.nbytes for array in engine.measure().values())
    disk = fixed + round_bytes * (steps / per_round + _SHORT_ROUNDS)
    free = shutil.disk_usage(next(folder for folder in (path, *path.absolute().parents) if folder.exists())).free
    if disk > free and not budget.stop_at_precision:
        raise InputError(
            f"The run needs about {_size(disk)}, and {_size(free)} are free. Choose another disk, or a smaller budget."
        )
    nanosecond = 1000 / engine.time_step
    total = f"{seconds_in_words(settling + steps * seconds_per_step)} and {_size(disk)} of disk"
    if budget.steps is None and budget.seconds is None:
        total = f"at least {total}, and more until it converges"
    return (
        f"Estimate: {total}. Equilibration takes {seconds_in_words(settling)}, and then each ns of all walkers "
        f"{seconds_in_words(nanosecond * seconds_per_step)} and {_size(round_bytes * nanosecond / per_round)}."
    )
