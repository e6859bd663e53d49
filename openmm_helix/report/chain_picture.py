"""Pictures of chains: their traces as tubes, drawn from back to front, and as scenes for the 3D view."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_hex
from matplotlib.patches import Rectangle
from scipy.interpolate import make_interp_spline

from .figures import GREY, new_axes
from .pages import Panel, panel

_POINTS_PER_RESIDUE = 10
_MOST_IN_A_SCENE = 5000  # residues; a browser would hang while it builds more


@dataclass(frozen=True)
class Picture:
    axes: Axes
    scene: dict[str, Any] | None

    def panel(self, title: str, caption: str) -> Panel:
        return replace(panel(self.axes, title, caption), scene=self.scene)


def _face_on(trace: np.ndarray) -> np.ndarray:
    """Centred, with its longest axis across the page. It is turned and never mirrored."""
    centred = trace - trace.mean(axis=0)
    axes = np.linalg.svd(centred.T @ centred)[2]
    axes[0] *= 1 if (centred[-1] - centred[0]) @ axes[0] >= 0 else -1
    axes[2] = np.cross(axes[0], axes[1])
    return centred @ axes.T


def _rainbow(count: int) -> np.ndarray:
    return colormaps["turbo"](np.linspace(0.08, 0.92, count))[:, :3]


def _scene(chains: Any, colours: Any, radius: float, **more: Any) -> dict[str, Any] | None:
    if sum(map(len, chains)) > _MOST_IN_A_SCENE:
        return None
    drawn = [
        {"beads": chain.astype(float).round(3).tolist(), "colours": list(map(to_hex, shades))}
        for chain, shades in zip(chains, colours, strict=True)
    ]
    return {"chains": drawn, "radius": round(float(radius), 2), **more}


def chain_pictures(traces: Sequence[np.ndarray], labels: Sequence[str] = ()) -> list[Picture]:
    """One for each Cα trace (nm), all to one scale and coloured from N (blue) to C (red).

    `labels` name the residues, as in Ala7. Where they name chains too, as in B:Ala7, those are drawn apart.
    """
    turned, names = [_face_on(trace) for trace in traces], [label.rpartition(":")[0] for label in labels]
    breaks = [k for k in range(1, len(names)) if names[k] != names[k - 1]]
    half_width = max((np.abs(trace[:, :2]).max(axis=0) * [1, 4.8 / 3.3]).max() for trace in turned) + 0.2
    radius = max(np.linalg.norm(trace, axis=1).max() for trace in turned) + 0.1
    return [
        Picture(_draw(chains, half_width), _scene(chains, map(_rainbow, map(len, chains)), radius, labels=labels))
        for chains in (np.split(trace, breaks) for trace in turned)
    ]


def draw_chains(traces: list[np.ndarray]) -> list[Axes]:
    """The still pictures alone."""
    return [picture.axes for picture in chain_pictures(traces)]


def _pieces(trace: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A segment for each piece of tube and a short one for each residue's ball; their colours; and which are balls."""
    along = np.linspace(0, 1, (len(trace) - 1) * _POINTS_PER_RESIDUE + 1)
    tube = make_interp_spline(np.linspace(0, 1, len(trace)), trace, k=min(3, len(trace) - 1))(along)
    balls = np.arange(0, len(tube), _POINTS_PER_RESIDUE)
    starts = np.concatenate([np.arange(len(tube) - 1), balls])
    segments = np.stack([tube[starts], np.concatenate([tube[1:], tube[balls] + 1e-4])], axis=1)
    return segments, _rainbow(len(tube))[starts], np.arange(len(starts)) >= len(tube) - 1


def _draw(chains: list[np.ndarray], half_width: float) -> Axes:
    segments, colours, is_ball = map(np.concatenate, zip(*map(_pieces, chains), strict=True))
    depths = segments[:, :, 2].mean(axis=1)
    nearness = np.clip(0.5 + depths / max(0.6, np.ptp(depths)), 0, 1)
    order = np.argsort(depths + 0.06 * is_ball)
    widths = np.where(is_ball, 24, 13) / half_width
    axes = new_axes()
    axes.add_collection(
        LineCollection(
            list(segments[order, :, :2]),
            colors=(colours * (0.55 + 0.45 * nearness[:, None]))[order],
            linewidths=widths[order],
            capstyle="round",
        )
    )
    half_height = half_width * 3.3 / 4.8
    axes.set(xlim=(-half_width, half_width), ylim=(-half_height, half_height), aspect="equal")
    axes.set_axis_off()
    return axes


def box_picture(traces: np.ndarray, side: float) -> Picture:
    """Cα traces (chains, residues, 3) in nm, seen along z. The periodic cube is shifted to centre its densest part."""
    centres = traces.mean(axis=1, keepdims=True)
    middle = np.angle(np.exp(2j * np.pi * centres / side).mean(axis=0)) * side / (2 * np.pi)
    traces = traces - middle - side * np.rint((centres - middle) / side)
    order, axes = np.argsort(traces[:, :, 2].mean(axis=1)), new_axes()
    colours, width = colormaps["tab20"](np.arange(len(traces)) % 20), np.clip(25 / side, 0.4, 3)
    axes.add_collection(
        LineCollection(list(traces[order, :, :2]), colors=colours[order], linewidths=width, capstyle="round")
    )
    axes.add_patch(Rectangle((-side / 2, -side / 2), side, side, fill=False, edgecolor=GREY, linewidth=0.6))
    axes.autoscale_view()
    axes.set(xlabel="x (nm)", ylabel="y (nm)", aspect="equal")
    shades = [[colour] * traces.shape[1] for colour in colours]
    radius = max(np.linalg.norm(traces, axis=2).max() + 0.1, side * 3**0.5 / 2)
    return Picture(axes, _scene(traces, shades, radius, box=side))
