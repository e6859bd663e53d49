"""The figures of a `milestone`."""

from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch

from ...report.figures import BLUE, GREY, ORANGE, new_axes

_MOST_EDGES, _MOST_BARS, _MOST_STATES, _LONGEST_LABEL = 22, 12, 32, 16
_FOLDED = -1  # a trajectory may fold before it has crossed into the first anchor's cell


def _short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"


def network(results: dict[str, Any]) -> Axes:
    """In columns by the number of steps from the end, so that the flux runs from left to right."""
    axes, table, patterns = new_axes(), results["milestones"], results["anchors"]["torsion_pattern"]
    pairs = zip(table["origin"].tolist(), table["destination"].tolist(), strict=True)
    flux, graph = dict(zip(pairs, np.nan_to_num(table["net_flux"].mean), strict=True)), nx.DiGraph()
    for path in results["paths"]:
        if graph.number_of_edges() < _MOST_EDGES:
            nx.add_path(graph, [*path["anchors"], _FOLDED])
            last = path["anchors"][-1], _FOLDED
            flux[last] = flux.get(last, 0) + path["share"].mean
    graph.add_edges_from(
        e for e in sorted(flux, key=flux.__getitem__)[-_MOST_EDGES:] if flux[e] > 0 and set(e) <= set(graph)
    )
    places = {_FOLDED: (0, 0.5)}
    for column, layer in enumerate(list(nx.bfs_layers(graph.reverse(), _FOLDED))[1:], 1):
        layer.sort(key=lambda anchor: np.mean([places[onward][1] for onward in graph[anchor] if onward in places]))
        places |= {anchor: (-column, (row + 0.5) / len(layer)) for row, anchor in enumerate(layer)}
    boxes = {
        anchor: axes.text(
            *place,
            "folded" if anchor == _FOLDED else f"{anchor}: {_short(patterns[anchor])}",
            ha="center",
            va="center",
            fontsize=7,
            family="monospace",
            bbox={"boxstyle": "round,pad=0.25", "facecolor": "#eef4fb", "edgecolor": GREY, "linewidth": 0.5},
        ).get_bbox_patch()
        for anchor, place in places.items()
    }
    first, widest = set(pairwise([*results["paths"][0]["anchors"], _FOLDED])), max(flux[edge] for edge in graph.edges)
    for a, b in graph.edges:
        look = {"color": ORANGE if (a, b) in first else BLUE, "linewidth": 0.3 + 3.5 * flux[a, b] / widest, "zorder": 4}
        ends_at: dict[str, Any] = {"patchA": boxes[a], "patchB": boxes[b], "connectionstyle": "arc3,rad=0.08"}
        axes.add_patch(FancyArrowPatch(places[a], places[b], arrowstyle="-|>", mutation_scale=8, **ends_at, **look))
    axes.set(xlim=(min(x for x, _ in places.values()) - 0.45, 0.45), ylim=(0, 1))
    axes.set_axis_off()
    return axes


def landscape(results: dict[str, Any]) -> Axes:
    axes, anchors = new_axes(), results["anchors"]
    x, y = anchors["committor"], anchors["free_energy"]
    axes.errorbar(x.mean, y.mean, y.error, x.error, "o", color=BLUE, markersize=3, linewidth=0.5, alpha=0.6)
    path = results["paths"][0]["anchors"]
    axes.plot(x.mean[path], y.mean[path], "o-", color=ORANGE, markersize=4, zorder=3, label="first MaxFlux path")
    axes.legend()
    axes.set(xlabel="Committor", ylabel="F/kT", xlim=(-0.03, 1.03))
    return axes


def projection(results: dict[str, Any], name: str, label: str) -> Axes:
    axes, anchors, table = new_axes(), results["anchors"], results["milestones"]
    net = np.maximum(np.nan_to_num(table["net_flux"].mean), 0)
    shares = np.maximum(*(np.bincount(table[end], net, len(anchors[name])) for end in ("origin", "destination")))
    axes.scatter(anchors[name], anchors["committor"].mean, 6 + 200 * shares, BLUE, alpha=0.6, linewidths=0)
    axes.set(xlabel=label, ylabel="Committor", ylim=(-0.06, 1.06))
    return axes


def torsion_states(network: dict[str, Any]) -> Axes:
    """The likeliest states and the busiest, in columns by their number of helical sites."""
    axes, labels, links, probability = new_axes(), network["labels"], network["links"], network["probability"].mean
    shown = [k for k in np.argsort(-network["share_of_foldings"] - probability)[:_MOST_STATES] if probability[k] > 0]
    places: dict[int, tuple[int, float]] = {}
    for count in {labels[k].count("1") for k in shown}:
        column = sorted((k for k in shown if labels[k].count("1") == count), key=labels.__getitem__)
        places |= {k: (count, (row + 0.5) / len(column)) for row, k in enumerate(column)}
    for k, (x, y) in places.items():
        colour = GREY if labels[k] in network["dead_ends"] else BLUE
        axes.plot(x, y, "o", color=colour, markersize=4 + 14 * probability[k] ** 0.5, zorder=3)
        behind = {"facecolor": "white", "edgecolor": "none", "alpha": 0.7, "pad": 0.3}
        look: dict[str, Any] = {"fontsize": 6, "family": "monospace", "ha": "center", "bbox": behind, "zorder": 4}
        axes.annotate(_short(labels[k]), (x, y), (0, 4 + 7 * probability[k] ** 0.5), textcoords="offset points", **look)
    for a, b, flux in zip(links["origin"], links["destination"], links["net_flux"].mean, strict=True):
        if a in places and b in places and flux >= 0.01:
            look = {"color": ORANGE, "linewidth": 0.3 + 5 * flux, "shrinkA": 4, "shrinkB": 5, "mutation_scale": 7}
            axes.add_patch(FancyArrowPatch(places[a], places[b], arrowstyle="-|>", **look))
    counts = sorted({x for x, _ in places.values()})
    axes.set(xlabel="Helical sites", xticks=counts, xlim=(counts[0] - 0.5, counts[-1] + 0.5), yticks=[], ylim=(0, 1.04))
    axes.spines["left"].set_visible(False)
    return axes


def patterns(found: dict[str, Any]) -> Axes:
    axes, mean, error = new_axes(), found["probability"].mean, found["probability"].error
    shown = np.argsort(-mean)[: min(_MOST_BARS, np.count_nonzero(mean))][::-1]
    axes.errorbar(mean[shown], range(len(shown)), xerr=error[shown], fmt="o", color=BLUE, markersize=4)
    axes.set_yticks(range(len(shown)), [_short(found["labels"][k]) for k in shown], family="monospace")
    scale = "log" if mean[shown[-1]] > 30 * mean[shown[0]] else "linear"
    axes.set(xlabel="Probability", xscale=scale, ylim=(-0.7, len(shown) - 0.3))
    axes.grid(axis="y", color="#e5e7eb")
    return axes


def counts(table: dict[str, Any]) -> Axes:
    axes, order = new_axes(), np.argsort(-table["trajectories"], kind="stable")
    for inside, colour, label in ((True, BLUE, "in the network"), (False, ORANGE, "outside it")):
        if len(ranks := np.flatnonzero(table["connected"][order] == inside)):
            axes.plot(ranks + 1, table["trajectories"][order][ranks], ".", color=colour, label=label, rasterized=True)
    axes.set_yscale("symlog", linthresh=1, linscale=0.3)
    axes.set(xlabel="Milestones, by their count", ylabel="Trajectories", ylim=(-0.3, 2 * table["trajectories"].max()))
    axes.legend()
    return axes


def durations(lengths: np.ndarray, results: dict[str, Any]) -> Axes:
    axes, interval_time = new_axes(), results["interval"]
    edges = np.unique(np.round(np.geomspace(1, lengths.max() / interval_time + 2, 40))) - 0.5  # between whole intervals
    axes.stairs(np.histogram(lengths / interval_time, edges)[0], edges * interval_time, fill=True, color=BLUE)
    axes.set(xlabel=f"Length ({results['time_unit']})", ylabel="Trajectories", xscale="log", yscale="log")
    return axes
