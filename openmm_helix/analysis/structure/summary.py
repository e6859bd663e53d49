"""From a survey of frames to estimates, maps and times, under the keys of results.json."""

from collections.abc import Collection
from typing import Any

import numpy as np

from ..correlation import BLOCKS_WANTED, FEWEST_BLOCKS, TIMES_PER_BLOCK
from ..estimate import Blocked, Estimate, circular_mean, propagate
from ..histograms import free_energy_map
from .averages import label_shares, ratio
from .patterns import packed_patterns
from .survey import Surveyed
from .time_series import correlation_times, transition_times

_INVERSE_SIXTH = ("proton_distances", "chosen_distances")
_FARTHEST_PROTONS = 5.5  # Å; an NOE reaches no farther
_HISTORY_POINTS = 256
_DEFAULT_MAPS = (
    ("rmsd", "energy"),
    ("native_hydrogen_bonds", "core_radius_of_gyration"),
    ("native_contacts", "radius_of_gyration"),
    ("helical_hydrogen_bonds", "radius_of_gyration"),
    ("pc1", "pc2"),
)
# These decide the length of a block. Others, such as a rare salt bridge, would make every run look too short.
_WATCHED = ("helicity", "radius_of_gyration", "rmsd_ca", "pc1")


def block_edges(found: Surveyed) -> tuple[np.ndarray, bool]:
    """Blocks of ten times the frames per independent sample, and whether there is room for enough of them."""
    frames, slowest = len(found.weights), 1.0
    for name in (name for name in _WATCHED if name in found.series and np.ptp(found.series[name]) > 1e-3):
        influence = found.weights * (found.series[name] - np.average(found.series[name], weights=found.weights))
        time = correlation_times(influence).correlation_time
        slowest = max(slowest, 2 * time.mean if time else frames)
    affordable = int(frames / (TIMES_PER_BLOCK * slowest))
    return found.bins.edges(min(max(affordable, FEWEST_BLOCKS), BLOCKS_WANTED)), affordable >= FEWEST_BLOCKS


def averages(found: Surveyed, edges: np.ndarray) -> dict[str, Any]:
    """An estimate for every measure, and `observables`, which describes them."""
    means, meanings = {}, {name: dict(vars(meaning)) for name, meaning in found.meanings.items()}

    def mean_of(name: str) -> Blocked:
        return ratio(*(np.add.reduceat(found.weights * each, edges[:-1]) for each in (found.series[name], 1.0)))

    for name, meaning in meanings.items():
        if meaning["period"]:
            average = circular_mean(mean_of(f"{name}_cos"), mean_of(f"{name}_sin"), meaning["period"])
        elif name in found.series:
            average = mean_of(name)
        else:
            average = found.bins.average(name, edges)
        means[name] = (
            propagate(lambda mean: mean ** (-1 / 6), average) if name in _INVERSE_SIXTH else average
        ).estimate()
        if name in ("proton_distances", "salt_bridges_by_pair"):
            seen = means[name].mean < _FARTHEST_PROTONS if name in _INVERSE_SIXTH else means[name].mean > 0
            means[name] = Estimate(means[name].mean[seen], means[name].error[seen])
            meaning["index"] = np.array(meaning["index"])[seen].tolist()
    return {"averages": means, "observables": meanings}


def default_maps(names: Collection[str]) -> list[tuple[str, str]]:
    """Those of the papers that apply."""
    return [pair for pair in _DEFAULT_MAPS if set(pair) <= set(names)][:4]


def landscapes(found: Surveyed, edges: np.ndarray, maps: list[tuple[str, str]]) -> dict[str, Any]:
    """Maps, clusters and patterns. With no `maps` chosen, those of the papers that apply."""
    series, weights, conformers = found.series, found.weights, found.conformers
    pairs = maps or default_maps(series) * (len(weights) > 1)
    results: dict[str, Any] = {
        "maps": [
            {
                "x": x,
                "y": y,
                **dict(
                    zip(
                        ("xs", "ys", "free_energy"), free_energy_map(series[x], series[y], weights=weights), strict=True
                    )
                ),
            }
            for x, y in pairs
        ],
        "patterns": {
            name: packed_patterns(packed, len(found.meanings[name].index or ()), weights, edges)
            for name, packed in found.patterns.items()
        },
        "ramachandran": None
        if found.ramachandran is None
        else found.ramachandran.sum(axis=0) / found.ramachandran.sum(),
        "variance_explained": conformers and conformers.variance_explained,
        "clusters": [],
    }
    if conformers:
        shares = label_shares(conformers.labels, len(conformers.centres), weights, edges).estimate()
        results["clusters"] = [
            {
                "population": Estimate(shares.mean[k], shares.error[k]),
                "frame": frame,
                "centre": {
                    name: series[name][frame] for name in ("helicity", "rmsd", "radius_of_gyration") if name in series
                },
            }
            for k, frame in enumerate(conformers.centres)
        ]
    return results


def default_states(found: Surveyed) -> tuple[str, float, float] | None:
    """At most a tenth of the native bonds, and at least four fifths; without a reference, of the helical ones."""
    for name, listed in (
        ("native_hydrogen_bonds", "native_hydrogen_bonds_by_pair"),
        ("helical_hydrogen_bonds", "hydrogen_bond_patterns"),
    ):
        if name in found.series:
            count = len(found.meanings[listed].index or ())
            return name, float(count // 10), float(-(-4 * count // 5))
    return None


def kinetics(found: Surveyed, frame_time: float, states: tuple[str, float, float] | None) -> dict[str, Any]:
    """For frames that follow each other in time."""
    edges = found.bins.edges(_HISTORY_POINTS)
    counts = np.diff(edges)
    numbers = [name for name, meaning in found.meanings.items() if name in found.series and not meaning.period]
    history = {name: np.add.reduceat(found.series[name], edges[:-1], dtype=float) / counts for name in numbers}
    if "helicity_by_residue" in found.meanings:
        history["helicity_by_residue"] = found.bins.sums("helicity_by_residue", edges) / counts[:, None]
    transitions = None
    if states := states or default_states(found):
        times = transition_times(found.series[states[0]], *states[1:], frame_time)
        transitions = {**dict(zip(("observable", "unfolded", "folded"), states, strict=True)), **vars(times)}
    return {
        "history": {"edges": edges * frame_time, **history},
        "correlation": {name: correlation_times(found.series[name], frame_time) for name in numbers},
        "transitions": transitions,
    }
