"""What a `milestone` will cost: each of its stages, and all of it beside plain dynamics."""

import math
from dataclasses import replace

import numpy as np

from .state import MilestoneBudget, Recipe, cluster

_STEERING_SHARE = 0.25
_SHORTEST_STEERING, _FEWEST_ANCHORS = 0.05, 4  # of the usual time


def plain_steps(times: np.ndarray, error: float) -> float:
    """For that relative error in both times, which are in steps: n passages each way give 1/√n."""
    return float(np.sum(times)) / max(error, 1e-9) ** 2


def beside_plain(times: np.ndarray, error: float, steps: float, precision: float) -> str:
    """`steps` have given the times of folding and unfolding to `error`."""
    ours, plain, folding = (
        steps * max(1.0, error / precision) ** 2,
        plain_steps(times, precision),
        plain_steps(times[:1], precision),
    )
    text = f"For {precision:.0%} this run needs about {ours:.1g} steps in all, and plain dynamics {plain:.1g}."
    if plain < ours:
        return f"{text} The barrier is too low for milestoning to pay: `fold` would be cheaper."
    return text + f" If you want only the folding time, `fold` would be cheaper, at {folding:.1g}." * (folding < ours)


def within_budget(recipe: Recipe, budget: MilestoneBudget, rate: float) -> Recipe:
    """With shorter steering, and then fewer anchors, if the usual ones would take over a quarter of the budget.

    `rate` is in steps a second, of all workers together.
    """
    intervals = _STEERING_SHARE * min(budget.steps or math.inf, rate * (budget.seconds or math.inf)) / recipe.interval
    anchors = 0 if recipe.splitting else len(recipe.centres or ()) or recipe.most_anchors
    if intervals >= (anchors + 1) * recipe.steering:
        return recipe
    steering = max(int(intervals / (anchors + 1)), math.ceil(_SHORTEST_STEERING * recipe.steering))
    most = recipe.most_anchors if recipe.splitting else max(_FEWEST_ANCHORS, int(intervals / steering) - 1)
    recipe = replace(recipe, steering=steering, most_anchors=min(most, recipe.most_anchors))
    if recipe.centres and not recipe.radius_given:
        centres = np.array(recipe.centres)
        found, radius = cluster(centres[:1], centres, recipe.radius, recipe)
        recipe = replace(recipe, centres=np.asarray(found).tolist(), radius=radius)
    return recipe


def _duration(seconds: float) -> str:
    size, name = next(
        each for each in ((86400, "days"), (3600, "h"), (60, "min"), (1, "s")) if seconds >= 2 * each[0] or each[0] == 1
    )
    return f"{float(f'{seconds / size:.2g}'):g} {name}"


def stage_times(recipe: Recipe, budget: MilestoneBudget, rate: float, workers: int, picosecond: float) -> str:
    """Of trajectories that are run one by one, each at `rate` steps a second. `picosecond` is in intervals."""

    def takes(count: float, intervals: float) -> str:
        return _duration(math.ceil(count / workers) * intervals * recipe.interval / rate)

    def each(count: float) -> str:
        return f"{takes(count, picosecond)} for each ps that a trajectory lasts"

    parts, anchors = [f"settling {takes(1, recipe.steering)}"], len(recipe.centres or ()) or recipe.most_anchors
    if recipe.splitting:
        parts.append(f"then at least {takes(16, 100 * picosecond)} for each 100 ps of the splitting trajectories")
    else:
        if not recipe.centres:
            limited = " and at most a quarter of the budget" * bool(budget.seconds or budget.steps)
            parts.append(f"exploring {takes(4, recipe.exploring)} at each temperature{limited}")
        parts += [
            f"steering to {'at most ' * (not recipe.centres)}{anchors} anchors, "
            f"for {recipe.steering / picosecond:.2g} ps each, {takes(anchors, recipe.steering)}",
            f"testing them {takes(3 * anchors, recipe.shortest_stay)}",
            f"searching {each(anchors * recipe.searches)}",
            f"a first round, from ten milestones an anchor, {takes(10 * anchors * recipe.first, 2 * recipe.spacing)} "
            f"of sampling and {each(10 * anchors * recipe.first)}",
        ]
    return f"At {rate:,.0f} steps a second for each of {workers} worker(s): {'; '.join(parts)}."
