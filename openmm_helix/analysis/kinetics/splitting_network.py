"""Populations, fluxes and paths from the two ensembles of splitting trajectories.

An endless trajectory has as many passages out of one state as out of the other, so each ensemble's counts are taken
for one arrival. Errors are from leaving out each family in turn.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order

from ...sampling.milestoning.anchors import States
from ...sampling.milestoning.splitting import ARRIVALS, HELICAL_SITES, IN_FOLDED, IN_UNFOLDED, LOOKS, Event
from .flux_paths import paths_with_errors
from .milestones import named_parts
from .steady_state import Passages, small_sample_factor
from .torsion_states import Links, PatternTable, StateNetwork, pattern_tables

_LEFT_OUT = 1e-6  # not zero, which could cut a network in two


def _times_to_arrive(stays: np.ndarray, crossings: np.ndarray, arrivals: np.ndarray) -> np.ndarray:
    """From each cell, if the next crossing depended on the cell alone. NaN where none was seen to lead there."""
    size = len(stays)
    backwards = np.zeros((size + 1, size + 1))
    backwards[:size, :size], backwards[size, :size] = crossings.T, arrivals
    known = breadth_first_order(sparse.csr_array(backwards), size, return_predecessors=False)[1:]
    within, times = crossings[np.ix_(known, known)], np.full(size, np.nan)
    leaving = within.sum(axis=1) + arrivals[known]
    times[known] = np.linalg.solve(np.eye(len(known)) - within / leaving[:, None], stays[known] / leaving)
    return times


class _Summaries:
    """The results for one set of weights on the families, in intervals. Colour 0 is folding, and 1 unfolding."""

    def __init__(self, both: list[Passages], anchors: int, states: States, bonds: int) -> None:
        places = states.sites, bonds
        self._sums, self._anchors, self._sites = np.array([each.sums.sum(axis=0) for each in both]), anchors, places[0]
        events, colours = (
            np.concatenate([each.events for each in both]),
            np.repeat([0, 1], [len(e.events) for e in both]),
        )
        self.rows = {kind: events.compress(events["kind"] == kind) for kind in Event}
        self._colours = {kind: colours[events["kind"] == kind] for kind in Event}
        torsions, steps = self.rows[Event.TORSIONS], self.rows[Event.CORE_STEP]
        self.patterns = pattern_tables(torsions["a"], torsions["b"], self.rows[Event.BONDS]["a"], places)
        self.cores = PatternTable(np.concatenate([steps["a"], steps["b"], self.rows[Event.IN_CORE]["a"]]), places[0])
        origins, destinations = self.cores.groups[: 2 * len(steps)].reshape(2, -1)
        self.core_network = StateNetwork(self.cores.labels, origins, destinations, states)
        self._usual: np.ndarray | None = None  # by the first weights, whether most in a cell have each colour
        # A route may have begun before the counting did, and ends at the first anchor whether it crosses or not.
        crossed = np.concatenate([self.rows[Event.CROSSING], self.rows[Event.CELL_STEP]])
        self.milestones = Links(crossed["a"], crossed["b"])

    def __call__(self, weights: np.ndarray) -> dict[str, np.ndarray]:
        totals, size, links = np.einsum("cfk,f->ck", self._sums, weights), self._anchors, self.milestones
        arrivals, rows, colours = totals[:, ARRIVALS], self.rows, self._colours
        each, times = np.sum(totals / arrivals[:, None], axis=0), totals[:, LOOKS] / arrivals

        def counts(kind: Event) -> np.ndarray:
            return rows[kind]["weight"] * weights[rows[kind]["family"]] / arrivals[colours[kind]]

        def stays(kind: Event) -> np.ndarray:
            """These were only sampled."""
            found = counts(kind)
            return found * (times / np.maximum(np.bincount(colours[kind], found, 2), 1e-300))[colours[kind]]

        def by_cell(kind: Event, values: np.ndarray) -> np.ndarray:
            return np.bincount(colours[kind] * size + rows[kind]["a"], values, 2 * size).reshape(2, size)

        stay, ends = by_cell(Event.IN_CELL, stays(Event.IN_CELL)), by_cell(Event.ARRIVAL, counts(Event.ARRIVAL))
        crossings, crossed, steps = np.zeros((2, size, size)), rows[Event.CROSSING], counts(Event.CELL_STEP)
        np.add.at(crossings, (colours[Event.CROSSING], crossed["a"], crossed["b"]), counts(Event.CROSSING))
        both, seen = crossings.sum(axis=0), np.where(stay.any(axis=0), stay.sum(axis=0), np.nan)
        flux = both[links.origins, links.destinations] / times.sum()
        lifetimes = (seen / np.where(both.any(axis=0), both.sum(axis=0), np.nan))[links.destinations]
        # In reversible dynamics, to have been folded last is as likely as to fold first.
        kinetic = {"committor": stay[1] / seen}
        self._usual = stay > stay[::-1] if self._usual is None else self._usual
        for colour, name in enumerate(("to_folded", "to_unfolded")):
            kinetic[name] = np.where(
                self._usual[colour], _times_to_arrive(stay[colour], crossings[colour], ends[colour]), np.nan
            )
        cores = np.append(np.zeros(2 * len(rows[Event.CORE_STEP])), stays(Event.IN_CORE))
        return {
            "times": np.append(times, 1 / np.sum(1 / times)),
            "populations": each[[IN_FOLDED, IN_UNFOLDED, HELICAL_SITES]] / each[LOOKS] / [1, 1, self._sites],
            "anchor_probability": stay.sum(axis=0) / times.sum(),
            "anchor_free_energy": -np.log(seen / times.sum()),
            **{f"anchor_{name}": values for name, values in kinetic.items()},
            **{name: values[links.destinations] for name, values in kinetic.items()},
            "flux": flux,
            "lifetime": lifetimes,
            "probability": flux * lifetimes,
            "net_flux": links.net(np.append(np.zeros(len(crossed)), steps)),
            "core_probability": self.cores(cores)[0],
            "core_flux": self.core_network(counts(Event.CORE_STEP)),
            **{
                name: table(stays(Event.BONDS if name == "bond_pattern" else Event.TORSIONS))
                for name, table in self.patterns.items()
            },
        }


def analyse_splitting(both: list[Passages], anchors: int, states: States, bonds: int, interval_time: float) -> dict:
    """`both` are the passages of folding and of unfolding. The results are like those of `milestones.analyse`."""
    summarise = _Summaries(both, anchors, states, bonds)
    looks = np.sum([each.sums[..., LOOKS].sum(axis=0) for each in both], axis=0)
    families, everyone = np.flatnonzero(looks), np.ones(len(looks))
    best = summarise(everyone)
    others = [summarise(np.where(np.arange(len(looks)) == family, _LEFT_OUT, 1.0)) for family in families]
    factor = np.sqrt(len(families) - 1) * small_sample_factor(len(families))
    errors = {name: factor * np.std([each[name] for each in others], axis=0) for name in best}
    errors["times"][:2] = [each.time * each.error for each in both]
    found, results = named_parts(best, errors, interval_time)
    links, crossed = summarise.milestones, summarise.rows[Event.CROSSING]
    counts = np.bincount(links.groups[: len(crossed)], crossed["count"], len(links.origins)).astype(int)
    table: dict[str, Any] = {"origin": links.origins, "destination": links.destinations, "trajectories": counts}
    table |= {"sampled": 0 * counts, "unfinished": 0 * counts, "arrivals": counts}
    return results | {
        "patterns": {name: each.results(found[name]) for name, each in summarise.patterns.items()},
        "milestones": table | results["milestones"] | {"connected": np.ones(len(counts), bool)},
        "paths": paths_with_errors(links.origins, links.destinations, found["net_flux"]),
        "torsion_states": summarise.core_network.results(found["core_probability"], found["core_flux"]),
    }
