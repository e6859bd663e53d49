"""The options of a `milestone`, checked, with the model's choices filled in."""

import math
import re
from dataclasses import replace
from typing import Any

import numpy as np
from openmm import unit

from ...engine.protocol import EngineOptions
from ...engine.torsions import torsions_of
from ...errors import InputError, choose, positive, whole_number
from ...models.protocol import Clock, MilestonePlan, Model
from ...storage import files
from ...units import in_degree_array
from ..common.budget import read_budget
from ..common.plan import LONGEST_INTERVAL, Plan, plan_head, read_ladder, read_steps, revised_options
from ..common.walkers import read_seed
from .state import MOST_TRAJECTORIES, MilestoneBudget, Recipe

PRECISION, MOST_TORSIONS, MOST_INTERVALS = 0.1, 200, 2 * 10**9
_SHORTEST_STAY = "100fs"
_DIRECTIONAL_ONLY = ("exploration", "shortest_stay", "spacing", "searches", "per_milestone", "exact", "limit")


def _read_torsions(torsions: Any, atoms: int) -> np.ndarray:
    rows = (
        [re.split(r"[,\s-]+", row.strip()) for row in torsions.strip(" ;").split(";")]
        if isinstance(torsions, str)
        else torsions
    )
    try:
        quartets = [[whole_number("An atom of a torsion", atom, 0, atoms - 1) for atom in row] for row in rows]
    except TypeError:
        quartets = []
    if not quartets or any(len(row) != 4 or len(set(row)) != 4 for row in quartets):
        raise InputError("Each torsion is four different atoms, counted from 0. Write them like '4,6,8,14;6,8,14,16'.")
    return np.array(quartets)


def _read_native(model: Model, defaults: MilestonePlan, native: Any, quartets: np.ndarray, own: bool) -> np.ndarray:
    word = str(native).strip().lower()
    if native is None or word in ("helix", "structure"):
        if word == "structure" and model.describe().start != "structure":
            raise InputError("There is no structure. Give a structure file as the peptide, or the angles in degrees.")
        if word != "structure" and not own:
            return defaults.helix
        positions = model.start_positions if word == "structure" else model.native_positions
        return torsions_of(np.asarray(positions.value_in_unit(unit.nanometer), np.float32)[None], quartets)
    try:
        angles = np.radians(in_degree_array(native.split(",") if isinstance(native, str) else native)).ravel()
    except (TypeError, ValueError):
        angles = np.empty(0)
    if len(angles) != len(quartets) or not np.isfinite(angles).all():
        raise InputError(f"For --native give helix, structure, or {len(quartets)} angles in degrees.")
    return (angles + np.pi) % (2 * np.pi) - np.pi


def _read_states(given: dict[str, Any], sites: int, usual: int | None) -> tuple[int, int]:
    folded = whole_number(
        "--folded, a number of sites,", sites if given["folded"] is None else given["folded"], 1, sites
    )
    least = sites - folded + 1  # or a chain could be in both states
    unfolded = max(least, usual or sites) if given["unfolded"] is None else given["unfolded"]
    return folded, whole_number(
        f"With {folded} of {sites} sites helical when folded, --unfolded", unfolded, least, sites
    )


def read_milestone_budget(given: dict[str, Any], usual_precision: float, spent: float = 0) -> MilestoneBudget:
    general = read_budget(given["steps"], given["max_time"], given["precision"], usual_precision, spent)
    count = given["trajectories"]
    count = None if count is None else whole_number("The number of trajectories", count, 1, MOST_TRAJECTORIES)
    stops = general.stop_at_precision and (count is None or given["precision"] is not None)
    return MilestoneBudget(count, general.steps, general.seconds, general.precision, stops)


def _intervals(value: Any, usual: int, clock: Clock, interval: int, name: str, least: int = 1) -> int:
    intervals = math.ceil((usual if value is None else read_steps(value, clock, name, least)) / interval)
    if intervals > MOST_INTERVALS:
        raise InputError(f"{name} can be at most {MOST_INTERVALS * interval * clock.step:.3g} {clock.unit}.")
    return intervals


def _splits(defaults: MilestonePlan, given: dict[str, Any]) -> bool:
    """Unless the scheme is named, an option that has its meaning from the paper's chooses that."""
    theirs = [name for name in _DIRECTIONAL_ONLY if given[name] is not None]
    if given["scheme"] is None:
        return bool(defaults.splitting) and not theirs and given["trajectories"] is None
    if choose("The scheme", given["scheme"], ("splitting", "directional")) == "directional":
        return False
    if theirs:
        raise InputError(f"--{theirs[0].replace('_', '-')} is for --scheme directional. Leave it out.")
    if not defaults.splitting:
        raise InputError("At constant energy the copies of a trajectory would stay together. Give --dynamics langevin.")
    return True


def plan_milestone(model: Model, defaults: MilestonePlan, given: dict[str, Any]) -> Plan:
    """`given` has the keywords of `milestone`. The anchors of a trajectory are not in it yet."""
    clock, own = defaults.clock, given["torsions"] is not None
    wanted = defaults.temperature if given["temperature"] is None else given["temperature"]
    temperatures = read_ladder(model, model.plan_melt(model.settle(EngineOptions())), wanted)
    if len(temperatures) > 1:
        raise InputError("Milestoning runs at one temperature. Give just one.")
    quartets = (
        _read_torsions(given["torsions"], model.topology.getNumAtoms()) if own else defaults.quartets.reshape(-1, 4)
    )
    if not 1 <= len(quartets) <= MOST_TORSIONS:
        raise InputError(
            f"Milestoning takes from 1 to {MOST_TORSIONS} torsions, and this chain has {len(quartets)} of the usual "
            "kind. Change the chain or its caps, or choose your own with --torsions."
        )
    per_site = 1 if own else defaults.quartets.shape[1]
    folded, unfolded = _read_states(given, len(quartets) // per_site, defaults.unfolded)
    interval = defaults.interval if given["interval"] is None else read_steps(given["interval"], clock, "--interval")
    if interval > LONGEST_INTERVAL:
        raise InputError(f"The interval can be at most {LONGEST_INTERVAL * clock.step:g} {clock.unit}.")
    radius, shift = given["radius"], given["shift"]
    radius = defaults.radius * math.sqrt(len(quartets)) if radius is None else positive("The radius", radius)
    if radius >= math.pi * math.sqrt(len(quartets)):
        raise InputError(f"The radius is in radians, and no two points are {radius:g} apart. Give a smaller one.")
    stay = _SHORTEST_STAY if given["shortest_stay"] is None else given["shortest_stay"]
    searches, first = (
        usual if given[name] is None else whole_number(f"--{name.replace('_', '-')}", given[name], 1, 100_000)
        for name, usual in (("searches", 32), ("per_milestone", 8 if defaults.costly else 16))
    )
    recipe = Recipe(
        seed=read_seed(given["seed"]),
        temperature=float(temperatures[0]),
        native=_read_native(model, defaults, given["native"], quartets, own).tolist(),
        per_site=per_site,
        folded=folded,
        unfolded=unfolded,
        radius=radius,
        interval=interval,
        limit=_intervals(given["limit"], defaults.limit, clock, interval, "--limit"),
        steering=_intervals(given["equilibration"], defaults.steering, clock, interval, "--equilibration"),
        spacing=_intervals(given["spacing"], defaults.spacing, clock, interval, "--spacing"),
        exploring=_intervals(given["exploration"], defaults.exploring, clock, interval, "--exploration"),
        hottest=max(defaults.hottest, temperatures[0]),
        costly=defaults.costly,
        radius_given=given["radius"] is not None,
        shift=None if shift is None else 0.0 if str(shift) in ("0", "0.0") else positive("The shift Δ", shift),
        shortest_stay=read_steps(stay, clock, "--shortest-stay", least=0) // interval,
        searches=searches,
        first=first,
        exact=defaults.exact if given["exact"] is None else bool(given["exact"]),
        splitting=max(1, round((defaults.splitting or 0) / interval)) * _splits(defaults, given),
    )
    return files.plain(
        {
            **plan_head("milestone", model, temperatures),
            "seed": recipe.seed,
            "engine": defaults.options,
            "clock": clock,
            "torsions": quartets,
            "own_torsions": own,
            "from_structure": str(given["native"]).strip().lower() == "structure",
            "steering_given": given["equilibration"] is not None,
            "recipe": recipe,
            "budget": read_milestone_budget(given, PRECISION),
        }
    )


def revise_milestone(model: Model, plan: Plan, changes: dict[str, Any], spent: float) -> Plan:
    """With the `changes` that `resume` was given."""
    recipe, clock, budget = Recipe(**plan["recipe"]), Clock(**plan["clock"]), MilestoneBudget(**plan["budget"])
    limit = _intervals(changes["limit"], recipe.limit * recipe.interval, clock, recipe.interval, "--limit")
    if limit < recipe.limit:
        now = recipe.limit * recipe.interval * clock.step
        raise InputError(f"The limit is {now:g} {clock.unit} already, and can only be raised.")
    if any(changes[name] is not None for name in ("trajectories", "steps", "max_time", "precision")):
        budget = read_milestone_budget(changes, budget.precision, spent)
    defaults = model.plan_milestones(revised_options(plan, changes))
    revised = {"recipe": replace(recipe, limit=limit), "budget": budget, "engine": defaults.options}
    return plan | files.plain(revised)
