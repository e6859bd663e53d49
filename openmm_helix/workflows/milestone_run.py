"""The loop of a `milestone`: explore, run round after round, store them as they go, and end by the budget."""

import math
import time
from collections.abc import Callable

import numpy as np

from ..cluster.interrupts import DeferredInterrupt
from ..engine.streams import Purpose, derived_seed
from ..errors import SimulationError
from ..report.milestone_sentences import STAGES
from ..sampling.anchors import greedy_centres
from ..sampling.crossings import LOG
from ..sampling.shooters import Shooters
from ..sampling.shots import Exploration, Stage
from .milestone_recipe import MOST_ANCHORS, MilestoneBudget
from .milestone_stages import Stages
from .progress import Progress

_CHECKPOINT_SECONDS = 10.0
_EXPLORERS, _LANES, _PIECES = 4, 64, 8
_WARMING, _EXPLORING_SHARE = 1.15, 0.25
_ENOUGH_CHANGES = {True: 20, False: 100}  # if costly, and if not; a channel that none of them took gets no anchors
_HANDY_ANCHORS = 200


def cluster(centres: np.ndarray, points: np.ndarray, radius: float, fixed: bool) -> tuple[np.ndarray | None, float]:
    """The greedy centres and their radius. Unless that is `fixed`, it grows until they are few enough to sample."""
    while (found := greedy_centres(centres, points, radius, MOST_ANCHORS if fixed else _HANDY_ANCHORS)) is None:
        if fixed:
            break
        centres, points, radius = centres[:1], np.concatenate([centres[1:], points]), 1.1 * radius
    return found, radius


class MilestoneRun:
    def __init__(self, stages: Stages, shooters: Shooters, budget: MilestoneBudget, progress: Progress) -> None:
        self._stages, self._shooters, self._budget, self._progress = stages, shooters, budget, progress
        self._tally = tally = stages.tally
        self._origins = time.perf_counter() - tally.wall_seconds, time.process_time() - tally.cpu_seconds
        self._planned = 0  # forward trajectories, by the end of the present round

    def _spent(self) -> float:
        """The share of the budget."""
        seconds, steps = time.perf_counter() - self._origins[0], sum(self._tally.steps.values())
        return max(seconds / (self._budget.seconds or math.inf), steps / (self._budget.steps or math.inf))

    def _commit(self) -> None:
        self._tally.wall_seconds = time.perf_counter() - self._origins[0]
        self._tally.cpu_seconds = time.process_time() - self._origins[1] + self._shooters.helper_cpu_seconds
        self._stages.store.commit(self._stages.state, vars(self._tally))

    def _show(self) -> None:
        tally, stages, done = self._tally, self._stages, self._spent()
        detail = f"round {tally.forward_rounds}" if tally.stage == "forward" else STAGES[tally.stage]
        if tally.stage != "explore":
            detail += f", {len(stages.state['queue']):,} trajectories to go"
        if tally.stage == "forward" and self._budget.trajectories:
            done = max(done, (self._planned - len(stages.state["queue"])) / self._budget.trajectories)
        if math.isfinite(stages.error):
            detail += f", error {stages.error:.0%}"
            done = max(done, self._budget.stop_at_precision * (self._budget.precision / max(stages.error, 1e-9)) ** 2)
        self._progress.update(min(done, 0.99), None, detail)

    def run(self) -> None:
        """Until `ended_by` of the tally tells why not."""
        tally, stages, budget = self._tally, self._stages, self._budget
        tally.ended_by, tally.sittings = None, tally.sittings + 1

        def stop() -> bool:
            self._show()
            if interrupt.received:
                tally.ended_by = "interrupt"
            elif self._spent() >= 1:
                tally.ended_by = "steps" if sum(tally.steps.values()) >= (budget.steps or math.inf) else "max_time"
            return bool(tally.ended_by)

        with DeferredInterrupt() as interrupt:
            self._commit()
            try:
                while not tally.ended_by and not stop():
                    if len(stages.state["queue"]):
                        self._run_round(stop)
                    elif tally.rounds == 1 and stages.recipe.centres is None and not tally.explored.get("done"):
                        self._explore(stop)
                    else:
                        tally.ended_by = stages.plan(budget)
                    self._commit()
            except SimulationError:
                self._commit()
                raise

    def _run_round(self, stop: Callable[[], bool]) -> None:
        both = self._stages.store.shots, self._stages.state["queue"]
        self._planned = sum(int(np.sum(shots["stage"] == Stage.FORWARD)) for shots in both)
        for volley, (shots, phases) in self._shooters.run(self._stages.volleys(), stop):
            self._stages.harvest(volley, shots, phases)  # type: ignore[arg-type]
            if time.perf_counter() - self._origins[0] > self._tally.wall_seconds + _CHECKPOINT_SECONDS:
                self._commit()

    def _explore(self, stop: Callable[[], bool]) -> None:
        """One piece. From the run's temperature, it warms until the walkers go to and fro between the states."""
        stages, tally, recipe, state = self._stages, self._tally, self._stages.recipe, self._stages.state
        if not tally.explored:
            tally.stage, walkers = "explore", _EXPLORERS * (1 if recipe.costly else _LANES)
            tally.explored = {"temperature": recipe.temperature, "looks": 0, "pieces": 0, "changes": 0}
            state["explorers"], state["logs"] = stages.store.phases(np.zeros(walkers, int)), np.zeros(walkers, LOG)
        now = tally.explored
        # The first pieces are short, so that a small budget is not spent on one.
        looks = max(1, min(2 ** now["pieces"], recipe.exploring // _PIECES))
        seeds = [derived_seed(recipe.seed, Purpose.START, now["pieces"], k) for k in range(_EXPLORERS)]
        parts = zip(np.split(state["explorers"], _EXPLORERS), np.split(state["logs"], _EXPLORERS), seeds, strict=True)
        tasks = [
            Exploration(*part[:2], recipe.states, now["temperature"], looks, recipe.interval, part[2]) for part in parts
        ]
        done = {id(task): result for task, result in self._shooters.run(tasks, stop)}
        if len(done) < len(tasks):
            return
        phases, logs, seen = (np.concatenate(each) for each in zip(*(done[id(task)] for task in tasks), strict=True))
        centres, tally.radius = cluster(state["centres"], np.concatenate(seen), tally.radius, recipe.radius_given)
        if centres is None:
            raise SimulationError(f"There are over {MOST_ANCHORS:,} anchors. Start a new run with a larger --radius.")
        stages.set_centres(centres)
        state["explorers"], state["logs"] = phases, logs
        tally.steps["explore"] += len(phases) * looks * recipe.interval
        now["looks"], now["pieces"] = now["looks"] + looks, now["pieces"] + 1
        now["changes"] = int(logs["foldings"].sum() + logs["unfoldings"].sum())
        over, enough = now["looks"] >= recipe.exploring, now["changes"] >= _ENOUGH_CHANGES[recipe.costly]
        if self._spent() >= _EXPLORING_SHARE and len(centres) > 1:
            now["done"] = "budget"
        elif over and (enough or now["temperature"] >= recipe.hottest):
            now["done"] = "changes" if enough else "hottest"
        elif over:
            now["temperature"], now["looks"] = min(recipe.hottest, _WARMING * now["temperature"]), 0
        if now.get("done"):
            del state["explorers"], state["logs"]
