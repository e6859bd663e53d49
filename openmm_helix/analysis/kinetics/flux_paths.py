"""The paths that carry most of a net flux."""

from bisect import bisect_left
from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np

from ..estimate import Estimate

_SOURCE, _SINK = "source", "sink"
_LEAST_SHARE = 0.01


def _widest(graph: nx.DiGraph) -> list | None:
    """The path whose weakest edge is strongest; among those, the one with the least Σ 1/flux."""

    def above(least: float) -> nx.DiGraph:
        return nx.subgraph_view(graph, filter_edge=lambda a, b: graph[a][b]["flux"] >= least)

    levels = sorted({flux for *_, flux in graph.edges(data="flux") if flux > 0})
    broken = bisect_left(levels, True, key=lambda least: not nx.has_path(above(least), _SOURCE, _SINK))
    if not broken:
        return None
    return nx.dijkstra_path(above(levels[broken - 1]), _SOURCE, _SINK, lambda a, b, edge: 1 / edge["flux"])


def max_flux_paths(net: np.ndarray, most: int = 8) -> list[tuple[list[int], float, tuple[int, int]]]:
    """`net[a, b]` is the net flux from a to b, as a share of the whole. It enters and leaves where it does not balance.

    Each path is taken off the flux before the next is sought. With it come its share and its weakest edge.
    """
    graph, surplus = nx.DiGraph(), net.sum(axis=1) - net.sum(axis=0)
    graph.add_nodes_from([_SOURCE, _SINK])
    graph.add_weighted_edges_from(
        ((int(a), int(b), net[a, b]) for a, b in np.argwhere(net > _LEAST_SHARE / 100)), "flux"
    )
    for node, extra in enumerate(surplus):
        graph.add_edge(*((_SOURCE, node) if extra > 0 else (node, _SINK)), flux=abs(extra))
    found: list[tuple[list[int], float, tuple[int, int]]] = []
    while len(found) < most and (path := _widest(graph)):
        fluxes = {edge: graph.edges[edge]["flux"] for edge in pairwise(path)}
        if (share := min(fluxes.values())) < _LEAST_SHARE and found:
            break
        found.append((path[1:-1], float(share), min(pairwise(path[1:-1]), key=fluxes.__getitem__)))
        for edge in fluxes:
            graph.edges[edge]["flux"] -= share
    return found


def paths_with_errors(origins: np.ndarray, ends: np.ndarray, flux: Estimate) -> list[dict[str, Any]]:
    """From the net flux on each link. A share has the relative error of its bottleneck."""
    strong = flux.mean > _LEAST_SHARE / 100
    used, places = np.unique(np.append(origins[strong], ends[strong]), return_inverse=True)
    net, errors = np.zeros((2, len(used), len(used)))
    links = tuple(places.reshape(2, -1))
    net[links], errors[links] = flux.mean[strong], flux.error[strong]
    return [
        {
            "anchors": used[path].tolist(),
            "share": Estimate(share, share * errors[weakest] / net[weakest]),
            "bottleneck": tuple(used[list(weakest)].tolist()),
        }
        for path, share, weakest in max_flux_paths(net)
    ]
