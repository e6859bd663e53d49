"""Following trajectories through torsion space, a few intervals at a time: forward to a milestone, or back from one."""

import numpy as np

from ...simd.jit import inline, kernel
from .anchors import FOLDED, NEITHER, UNFOLDED, States, apart, measure_squares, read_sites

NOWHERE = -1
LOG = np.dtype(
    [
        ("cell", "i2"),
        ("end", "i2"),  # the cell that it entered, or NOWHERE
        ("last", "i1"),  # the state that it was in last
        # The rest count intervals, or changes of state.
        *((name, "i4") for name in ("looks", "to_folded", "to_unfolded", "since_folded", "foldings", "unfoldings")),
        *((name, "i4") for name in ("in_folded", "in_unfolded", "astray")),
        ("helical", "i8"),
    ]
)
"""`to_folded` is 0 if it never was. `since_folded` counts the intervals at whose start `last` was that state."""
UNDECIDED, FIRST_HIT, NOT_FIRST = range(3)


@inline
def _note_state(log: np.void, point: np.ndarray, states: States, offs: np.ndarray) -> None:
    state, helical, _, _ = read_sites(point, states, offs)
    log["looks"] += 1
    log["helical"] += helical
    log["since_folded"] += log["last"] == FOLDED
    if state == FOLDED:
        log["in_folded"] += 1
        log["foldings"] += log["last"] == UNFOLDED
        log["to_folded"] = log["to_folded"] or log["looks"]
    elif state == UNFOLDED:
        log["in_unfolded"] += 1
        log["unfoldings"] += log["last"] == FOLDED
        log["to_unfolded"] = log["to_unfolded"] or log["looks"]
    if state != NEITHER:
        log["last"] = state


@kernel
def note_states(torsions: np.ndarray, states: States, offs: np.ndarray, logs: np.ndarray) -> None:
    """Of trajectories that know no milestones. `torsions` has shape (walkers, intervals, torsions)."""
    for walker in range(len(logs)):
        for point in torsions[walker]:
            _note_state(logs[walker], point, states, offs)


@kernel
def follow_forward(
    torsions: np.ndarray,
    geometry: tuple[np.ndarray, np.ndarray, np.ndarray],
    states: States,
    offs: np.ndarray,
    limits: tuple[int, float],
    logs: np.ndarray,
    strays: np.ndarray,
    stops: np.ndarray,
) -> None:
    """Add intervals to each log until its trajectory leaves its cell or has `limits[0]` of them.

    `geometry` is the anchors by torsion, their Δ and scratch. `stops` gets the last observation that counted, and
    `strays` any point further than `limits[1]` from all anchors.
    """
    (centres, shifts, squares), (most, reach) = geometry, limits
    for walker in range(len(logs)):
        log = logs[walker]
        cell = log["cell"]
        for interval_time in range(torsions.shape[1]):
            point, own = torsions[walker, interval_time], 0.0
            stops[walker] = interval_time
            _note_state(log, point, states, offs)
            for k in range(len(point)):
                own += apart(point[k], centres[k, cell]) ** 2
            if own >= min(shifts[cell], reach) ** 2:  # nearer, it can be neither out nor astray
                nearest = measure_squares(point, centres, squares)
                if squares[nearest] > reach**2:
                    log["astray"] += 1
                    for k in range(len(point)):
                        strays[walker, k] = point[k]
                if nearest != cell and squares[cell] - squares[nearest] >= shifts[cell] ** 2:
                    log["end"] = nearest
                    break
            if log["looks"] >= most:
                break


@kernel
def follow_back(
    torsions: np.ndarray, geometry: tuple[np.ndarray, np.ndarray, np.ndarray], leads: np.ndarray, verdicts: np.ndarray
) -> None:
    """The backward test: one interval before a point on a milestone, was a trajectory in the cell before it?

    That depends on its whole past. `leads` flags the cells from which the past so far would lead there; at
    first just that cell. The test ends when that is true of all cells or of none.
    """
    centres, shifts, squares = geometry
    for walker in range(len(verdicts)):
        mine = leads[walker]
        for point in torsions[walker]:
            nearest, count = measure_squares(point, centres, squares), 0
            for cell in range(len(mine)):
                if squares[cell] - squares[nearest] >= shifts[cell] ** 2:
                    mine[cell] = mine[nearest]
                count += mine[cell]
            if count == 0 or count == len(mine):
                verdicts[walker] = FIRST_HIT if count else NOT_FIRST
                break
