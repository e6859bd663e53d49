"""A picture of a chain: its trace as a tube, drawn from back to front."""

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle
from scipy.interpolate import make_interp_spline

from .figures import GREY, new_axes

_POINTS_PER_RESIDUE = 10


def _face_on(trace: np.ndarray) -> np.ndarray:
    """Centred, with its longest axis across the page. It is turned and never mirrored."""
    centred = trace - trace.mean(axis=0)
    axes = np.linalg.svd(centred.T @ centred)[2]
    axes[0] *= 1 if (centred[-1] - centred[0]) @ axes[0] >= 0 else -1
    axes[2] = np.cross(axes[0], axes[1])
    return centred @ axes.T


def draw_chains(traces: list[np.ndarray]) -> list[Axes]:
    """One picture for each Cα trace (nm), all to one scale and coloured from N (blue) to C (red)."""
    turned = [_face_on(trace) for trace in traces]
    half_width = max((np.abs(trace[:, :2]).max(axis=0) * [1, 4.8 / 3.3]).max() for trace in turned) + 0.2
    return [_draw(trace, half_width) for trace in turned]


def _draw(trace: np.ndarray, half_width: float) -> Axes:
    along = np.linspace(0, 1, (len(trace) - 1) * _POINTS_PER_RESIDUE + 1)
    tube = make_interp_spline(np.linspace(0, 1, len(trace)), trace, k=min(3, len(trace) - 1))(along)
    nearness = np.clip(0.5 + tube[:, 2] / max(0.6, np.ptp(tube[:, 2])), 0, 1)
    colours = colormaps["turbo"](0.08 + 0.84 * along)[:, :3] * (0.55 + 0.45 * nearness[:, None])
    # A segment for each piece of tube, and a short, thick one for each residue's ball.
    balls = np.arange(0, len(tube), _POINTS_PER_RESIDUE)
    starts = np.concatenate([np.arange(len(tube) - 1), balls])
    segments = np.stack([tube[starts], np.concatenate([tube[1:], tube[balls] + 1e-4])], axis=1)
    is_ball = np.arange(len(starts)) >= len(tube) - 1
    order = np.argsort(segments[:, :, 2].mean(axis=1) + 0.06 * is_ball)
    widths = np.where(is_ball, 24, 13) / half_width
    axes = new_axes()
    axes.add_collection(
        LineCollection(
            list(segments[order, :, :2]),
            colors=colours[starts[order]],
            linewidths=widths[order],
            capstyle="round",
        )
    )
    half_height = half_width * 3.3 / 4.8
    axes.set(xlim=(-half_width, half_width), ylim=(-half_height, half_height), aspect="equal")
    axes.set_axis_off()
    return axes


def draw_box(traces: np.ndarray, side: float) -> Axes:
    """Cα traces (chains, residues, 3) in nm, seen along z. The periodic cube is shifted to centre its densest part."""
    centres = traces.mean(axis=1, keepdims=True)
    middle = np.angle(np.exp(2j * np.pi * centres / side).mean(axis=0)) * side / (2 * np.pi)
    traces = traces - middle - side * np.rint((centres - middle) / side)
    order, axes = np.argsort(traces[:, :, 2].mean(axis=1)), new_axes()
    colours, width = colormaps["tab20"](order % 20), np.clip(25 / side, 0.4, 3)
    axes.add_collection(LineCollection(list(traces[order, :, :2]), colors=colours, linewidths=width, capstyle="round"))
    axes.add_patch(Rectangle((-side / 2, -side / 2), side, side, fill=False, edgecolor=GREY, linewidth=0.6))
    axes.autoscale_view()
    axes.set(xlabel="x (nm)", ylabel="y (nm)", aspect="equal")
    return axes
