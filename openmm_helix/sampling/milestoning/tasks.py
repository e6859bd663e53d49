"""The tasks of milestoning. Each moves a batch of walkers with a Propagator, and depends only on its own fields."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...engine.propagator import Propagator, Restraint, wrapped
from ...errors import SimulationError
from .anchors import BROKEN, HELICAL, Anchors, States, as_bits, by_torsion
from .crossings import FIRST_HIT, LOG, NOWHERE, UNDECIDED, follow_back, follow_forward, note_states

_MOST_NUMBERS = 2_000_000  # in the phases of one call
_PULLS, _PULL_SOFTNESS = 40, 0.07  # rad
SEEN = ("seen_helical", "seen_broken", "seen_bonds")
"""The bits of one random observation of a trajectory. The runs of release 0.1 lack them."""


class Stage(IntEnum):
    SETTLE = 0
    STEER = 1
    FILTER = 2
    SEARCH = 3
    FORWARD = 4


def fragment_type(torsions: int) -> np.dtype:
    """One trajectory: what it is to do, and then what it did."""
    return np.dtype(
        [
            ("number", "i8"),
            ("task", "i4"),
            ("stage", "i1"),
            ("point", "i8"),  # the number of the fragment at whose end it begins
            ("origin", "i2"),  # with `cell`, the milestone that it starts on
            ("colour", "i1"),  # the state that it was in last, if its start remembers that
            *LOG.descr,
            ("steps", "i8"),  # with sampling and backward tests
            ("tries", "i2"),
            ("sampled", "?"),  # whether it began at a point that passed the backward test
            ("depth", "f4"),  # of its end, beyond the milestone
            ("kept", "f4"),  # the probability with which its end was stored
            ("bonds", "u8"),  # a bit for each hydrogen bond at its end
            ("stray", "f4", (torsions,)),
            *((name, "i8") for name in SEEN),
        ]
    )


@dataclass(frozen=True)
class Rules:
    """What all fragments of a round share. Times are in intervals of `interval` steps."""

    anchors: Anchors
    states: States
    interval: int
    limit: int
    reach: float
    """A point further than this from all anchors is astray."""
    width: float = 0.0
    """Of the slab in which a trajectory is when it is first seen beyond a milestone."""
    spacing: int = 1
    tries: int = 0
    """Points to sample and test, before the end of an earlier trajectory is taken as it is."""


def checked_torsions(propagator: Propagator, phases: np.ndarray) -> np.ndarray:
    torsions = propagator.torsions(phases)
    if not np.isfinite(torsions).all():
        raise SimulationError("A trajectory blew up. Start a new run with a shorter --time-step.")
    return torsions


def _intervals_at_once(propagator: Propagator, phases: np.ndarray, age: int) -> int:
    """Those past the end of a trajectory are wasted, so they stay a small part of its age."""
    return max(1, min(propagator.most_intervals, age // 4, _MOST_NUMBERS // phases.size))


@dataclass(frozen=True)
class Exploration:
    """Plain dynamics under a thermostat."""

    phases: np.ndarray
    logs: np.ndarray
    states: States
    temperature: float
    intervals: int
    interval: int
    seed: int

    def __call__(self, propagator: Propagator) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The last phases, the logs, and the torsions at every observation."""
        propagator.reseed(self.seed)
        phases, logs, seen, done = self.phases, self.logs.copy(), [], 0
        while done < self.intervals:
            intervals = min(self.intervals - done, max(1, _MOST_NUMBERS // phases.size))
            history = propagator.run(phases, intervals, self.interval, self.temperature)
            seen.append(checked_torsions(propagator, history))
            note_states(seen[-1], self.states, self.states.scratch(), logs)
            phases, done = history[:, -1], done + intervals
        return phases, logs, np.concatenate(seen, axis=1)


@dataclass(frozen=True)
class FragmentTask:
    """Fragments of one stage, and the phases at which they begin."""

    fragments: np.ndarray
    phases: np.ndarray
    rules: Rules
    seed: int

    def __call__(self, propagator: Propagator) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The fragments filled in, the phases at which they ended, and the positions that were `SEEN`, or NaN."""
        propagator.reseed(self.seed)
        fragments, phases, stage = self.fragments.copy(), self.phases.copy(), self.fragments["stage"][0]
        seen, random = np.full_like(phases, np.nan), np.random.default_rng([self.seed, 1])
        if stage in (Stage.SETTLE, Stage.STEER):
            self._steer(propagator, fragments, phases)
            return fragments, phases, seen[:, 0]
        # A walker of a Context is taken to its end before the next one is loaded.
        together = len(fragments) if propagator.most_intervals > 1 else 1
        for first in range(0, len(fragments), together):
            some, theirs = fragments[first : first + together], phases[first : first + together]
            if stage == Stage.FORWARD:
                self._find_starts(propagator, some, theirs)
            elif len(new := np.flatnonzero(some["looks"] == 0)):
                theirs[new] = propagator.phases(theirs[new, 0])
            self._run_forward(propagator, some, theirs, seen[first : first + together], random)
        if SEEN[0] in (fragments.dtype.names or ()):
            new = np.isfinite(seen[:, 0, 0, 0])
            off = self.rules.states.deviations(propagator.torsions(seen[new]))
            fragments["seen_helical"][new], fragments["seen_broken"][new] = (
                as_bits(off < HELICAL),
                as_bits(off > BROKEN),
            )
        return fragments, phases, seen[:, 0]

    def _steer(self, propagator: Propagator, fragments: np.ndarray, phases: np.ndarray) -> None:
        """Along the shortest way to each anchor in half the time, and held there for the other half."""
        rules, start = self.rules, propagator.torsions(phases)
        way, pulls = wrapped(rules.anchors.centres[fragments["cell"]] - start), max(2, min(_PULLS, rules.limit))
        if fragments["stage"][0] == Stage.SETTLE:
            phases[...] = propagator.phases(phases[:, 0])
        stride = max(1, rules.interval // 5)  # where a restraint works by rejection, it needs small moves
        moves = -(-rules.limit * rules.interval // (pulls * stride))
        for pull in range(1, pulls + 1):
            restraint = Restraint(start + way * min(1, 2 * pull / pulls), _PULL_SOFTNESS)
            phases[...] = propagator.restrain(phases, restraint, moves, stride)
        fragments["steps"] += pulls * moves * stride
        fragments["end"] = rules.anchors.nearest(checked_torsions(propagator, phases))

    def _find_starts(self, propagator: Propagator, fragments: np.ndarray, phases: np.ndarray) -> None:
        """Sample on each milestone until a point passes the backward test, and put that in `phases`.

        A walker whose points all fail keeps its phase. An earlier trajectory ended there, so that is a first hit too.
        """
        rules, anchors = self.rules, self.rules.anchors
        waiting = np.flatnonzero(fragments["looks"] == 0)  # the others go on after a limit
        seeds, samples = propagator.torsions(phases), phases.copy()
        for _ in range(rules.tries):
            if not len(waiting):
                return
            origins, cells = fragments["origin"][waiting], fragments["cell"][waiting]
            restraint = anchors.restraint(seeds[waiting], origins, cells, rules.width)
            samples[waiting] = propagator.restrain(samples[waiting], restraint, rules.spacing, rules.interval)
            fragments["steps"][waiting] += rules.spacing * rules.interval
            fragments["tries"][waiting] += 1
            torsions = checked_torsions(propagator, samples[waiting])
            depths = anchors.depths(torsions, origins, cells)
            # Only where the restraint is flat are the points canonical.
            on_it = waiting[(depths >= 0) & (depths <= rules.width) & (anchors.nearest(torsions) == cells)]
            passed = on_it[self._test_backward(propagator, fragments, on_it, samples[on_it])]
            phases[passed], fragments["sampled"][passed] = samples[passed], True
            waiting = np.setdiff1d(waiting, passed)

    def _geometry(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        anchors = self.rules.anchors
        return by_torsion(anchors.centres), anchors.shifts.astype(np.float32), anchors.scratch()

    def _test_backward(
        self, propagator: Propagator, fragments: np.ndarray, which: np.ndarray, phases: np.ndarray
    ) -> np.ndarray:
        rules, geometry, verdicts = self.rules, self._geometry(), np.full(len(which), UNDECIDED)
        leads = np.arange(len(rules.anchors.centres)) == fragments["origin"][which, None]
        going, phases, age = np.arange(len(which)), propagator.reverse(phases), 0
        while len(going) and age < rules.limit:
            intervals = _intervals_at_once(propagator, phases, age)
            history, found = propagator.run(phases, intervals, rules.interval), verdicts[going]
            follow_back(checked_torsions(propagator, history), geometry, leads, found)
            fragments["steps"][which[going]] += intervals * rules.interval
            verdicts[going], age, open_ = found, age + intervals, found == UNDECIDED
            going, leads, phases = going[open_], leads[open_], history[open_, -1]
        return verdicts == FIRST_HIT

    def _run_forward(
        self,
        propagator: Propagator,
        fragments: np.ndarray,
        phases: np.ndarray,
        seen: np.ndarray,
        random: np.random.Generator,
    ) -> None:
        rules, geometry, fields = self.rules, self._geometry(), list(LOG.names or ())
        going, now, age = np.arange(len(fragments)), phases, 0
        logs, strays = fragments[fields].astype(LOG), fragments["stray"].copy()
        last_logs, offs = logs.copy(), rules.states.scratch()
        while len(going):
            intervals = _intervals_at_once(propagator, now, age)
            history, stops = propagator.run(now, intervals, rules.interval), np.empty(len(going), np.int64)
            torsions = checked_torsions(propagator, history)
            follow_forward(torsions, geometry, rules.states, offs, (rules.limit, rules.reach), logs, strays, stops)
            drawn = (random.random(len(going)) * logs["looks"]).astype(int)  # so each observation so far is as likely
            new = np.flatnonzero(drawn <= stops)
            seen[going[new]] = history[new, drawn[new]]
            now, age, over = history[:, -1], age + intervals, (logs["end"] != NOWHERE) | (logs["looks"] >= rules.limit)
            if over.any():
                done = going[over]
                last_logs.put(done, logs.compress(over))
                fragments["stray"][done] = strays[over]
                fragments["steps"][done] += age * rules.interval
                phases[done] = history[over, stops[over]]
                going, logs, strays, now = going[~over], logs.compress(~over), strays[~over], now[~over]
        fragments[fields] = last_logs
        ended = fragments["end"] != NOWHERE
        torsions = propagator.torsions(phases[ended])
        fragments["depth"][ended] = rules.anchors.depths(torsions, fragments["cell"][ended], fragments["end"][ended])
