import os
import signal
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from openmm_helix.analysis.kinetics.milestones import analyse
from openmm_helix.analysis.kinetics.network import Network
from openmm_helix.sampling.milestoning.anchors import FOLDED, States, by_torsion, greedy_centres, with_shifts
from openmm_helix.sampling.milestoning.crossings import (
    FIRST_HIT,
    LOG,
    NOT_FIRST,
    NOWHERE,
    follow_back,
    follow_forward,
    note_states,
)
from openmm_helix.sampling.milestoning.tasks import FragmentTask, Rules, Stage, fragment_type
from openmm_helix.workflows.common.progress import Progress
from openmm_helix.workflows.milestone.state import counted, current
from tests.reference import milestones as reference
from tests.reference.statistics import assert_count

STATES = States(np.zeros(2, np.float32), 1, 2, 2)
RING = [[0, 0], [0.9, -0.4], [-0.4, 0.9], [2.2, 0], [0, 2.2], [2.6, 1.3], [1.3, 2.6], [2.2, 2.2]]


def squares(points, centres):
    return np.sum(np.angle(np.exp(1j * (points[..., None, :] - centres))) ** 2, axis=-1)


def cells_along(points, anchors, cell):
    """Eq. 1, frame by frame, for walkers on the first axis."""
    found, rows = np.empty(points.shape[:2], int), np.arange(len(points))
    for look in range(points.shape[1]):
        here = squares(points[:, look], anchors.centres)
        out = here[rows, cell] - here.min(axis=1) >= anchors.shifts[cell] ** 2
        found[:, look] = cell = np.where(out, here.argmin(axis=1), cell)
    return found


def walk(seed, shift):
    random = np.random.default_rng(seed)
    anchors = with_shifts(random.uniform(-np.pi, np.pi, (random.integers(2, 9), 2)), shift)
    points = np.angle(np.exp(1j * np.cumsum(random.normal(0, 0.6, (1, 60, 2)), axis=1))).astype(np.float32)
    return anchors, (by_torsion(anchors.centres), anchors.shifts.astype(np.float32), anchors.scratch()), points


@given(st.integers(0, 2**32), st.floats(0.3, 4))
def test_greedy_centres_cover_the_points_and_keep_their_distance(seed, radius):
    points = np.random.default_rng(seed).uniform(-7, 7, (80, 3))
    centres = greedy_centres(np.zeros((1, 3)), points, radius, 100)
    assert not centres[0].any() and squares(points, centres).min(axis=1).max() <= radius**2 + 1e-4
    assert (squares(centres, centres) + 99 * np.eye(len(centres))).min() > radius**2 - 1e-4
    assert len(centres) == 1 or greedy_centres(centres[:1], points, radius, len(centres) - 1) is None


@given(st.integers(0, 2**32), st.sampled_from([None, 0.0, 0.5]))
def test_a_trajectory_ends_where_equation_1_says(seed, shift):
    anchors, geometry, points = walk(seed, shift)
    logs, stops = np.zeros(1, LOG), np.zeros(1, int)
    logs["end"] = NOWHERE
    follow_forward(points, geometry, STATES, STATES.scratch(), (50, 9.0), logs, np.zeros((1, 2), np.float32), stops)
    cells = cells_along(points, anchors, 0)[0, :50]
    looks = cells.astype(bool).argmax() + 1 if cells.any() else 50
    assert (logs["end"][0], logs["looks"][0], stops[0]) == (cells[looks - 1] or NOWHERE, looks, looks - 1)


@given(st.integers(0, 2**32), st.sampled_from([None, 0.5]))
def test_the_backward_test_is_right_whatever_came_before(seed, shift):
    anchors, geometry, points = walk(seed, shift)
    count = len(anchors.centres)
    ends = cells_along(np.repeat(points[:, ::-1], count, axis=0), anchors, np.arange(count))[:, -1]
    verdicts = np.zeros(count, int)
    follow_back(np.repeat(points, count, axis=0), geometry, np.eye(count, dtype=bool), verdicts)
    for origin, verdict in enumerate(verdicts):
        assert verdict == (FIRST_HIT if (ends == origin).all() else 0 if (ends == origin).any() else NOT_FIRST)


@given(st.integers(0, 2**32))
def test_the_log_counts_states_as_plain_counting_does(seed):
    points = walk(seed, None)[2]
    logs, counter = np.zeros(1, LOG), reference.Counter(1, *STATES)
    logs["last"] = FOLDED
    note_states(points, STATES, STATES.scratch(), logs)
    counter.add(points)
    names = ["foldings", "since_folded", "unfoldings", "in_folded", "in_unfolded"]
    assert [*logs[names][0], logs["helical"][0] / 2] == counter.pieces[0][2:]


def test_a_point_on_a_milestone_is_inside_its_cell_whichever_way_it_rounds():
    anchors = with_shifts(np.array([[0.0, 0], [1, 0]]), 0.0)  # without Δ the way in and the way out are one line
    fragments, phases = np.zeros(3, fragment_type(2)), np.zeros((3, 1, 1, 3), np.float32)
    fragments["stage"], fragments["cell"], fragments["end"] = Stage.FORWARD, 1, NOWHERE
    phases[:, 0, 0, 0] = np.nextafter(np.float32(0.5), np.float32([0, 0.5, 1]))
    rules = Rules(anchors, STATES, 1, 10**6, 9.0)
    fragments, *_ = FragmentTask(np.repeat(fragments, 200), np.repeat(phases, 200, axis=0), rules, 1)(
        reference.Diffuser(0)
    )
    assert (fragments["end"] == 0).all()
    for stayed in (fragments["looks"] > 1).reshape(3, -1):
        assert_count(stayed.sum(), len(stayed), 0.5)


class Keeping(FragmentTask):
    def _run_forward(self, propagator, fragments, *others):
        """The starts are what is wanted."""


@pytest.mark.long
def test_sampled_points_are_distributed_as_the_first_hits_of_a_long_trajectory():
    propagator, anchors = reference.Diffuser(1), with_shifts(np.array(RING, float), 0.6)
    history = propagator.run(np.zeros((1500, 1, 1, 3), np.float32), 500, 12)
    points = propagator.torsions(history)
    cells = cells_along(points, anchors, 0)
    hits = points[:, 1:][(cells[:, :-1] == 0) & (cells[:, 1:] == 1) & (np.arange(499) > 150)]
    fragments = np.zeros(6000, fragment_type(2))
    fragments["stage"], fragments["cell"] = Stage.FORWARD, 1
    # All begin at one point, so that only the sampling can spread them. Its memory halves in about 30 intervals.
    phases = np.tile(np.float32([*hits[0], 0]), (len(fragments), 1, 1, 1))
    rules = Rules(anchors, STATES, 12, 10**4, 9.0, width=0.4, spacing=240, tries=3)
    fragments, phases, _ = Keeping(fragments, phases, rules, 1)(propagator)
    sampled = propagator.torsions(phases[fragments["sampled"]])

    def depth(points):
        return anchors.depths(points, np.zeros(len(points), int), np.ones(len(points), int))

    assert min(len(hits), len(sampled)) > 300
    for measure in (depth, lambda points: points @ [0.4, 0.9]):
        assert stats.ks_2samp(measure(hits), measure(sampled)).pvalue > 1e-3
    assert depth(sampled).mean() < rules.width / 4  # without the backward test it would be about half


def solved(stages):
    network = Network(counted(current(stages.store.fragments, stages.state)))
    return analyse(network, STATES, stages.state["centres"], stages.recipe.interval * reference.STEP)


def assert_near(estimate, exact, slack):
    assert abs(estimate.mean - exact) < 4 * estimate.error + slack * exact


@pytest.mark.long
def test_two_channels_give_the_times_and_the_split_of_the_smoluchowski_equation(tmp_path):
    """The slack is for the memory of where on a milestone a trajectory began, and for the grid."""
    stages, exact = reference.milestone_particle(tmp_path, 6, 0.06, radius=0.7), reference.smoluchowski(6)
    found = solved(stages)
    assert stages.tally.ended_by == "precision" and stages.tally.explored["temperature"] > 1
    for name in ("folding_time", "unfolding_time"):
        assert_near(found[name], exact[name], 0.05)
    assert_near(found["populations"]["folded"], exact["folded"], 0.02)
    assert_near(reference.split_between_channels(found, stages.state["centres"]), exact["split"], 0.02)
    counts = np.unique(
        stages.store.fragments[stages.store.fragments["stage"] == Stage.FORWARD][["origin", "cell"]], return_counts=True
    )[1]
    assert counts.max() > 10 * np.median(counts)  # they did not go evenly


def test_a_missing_well_gets_its_anchors_and_the_cells_beside_it_begin_again(tmp_path):
    stages = reference.milestone_particle(tmp_path, 2, 0.08, centres=RING[:3], radius=0.8)
    assert stages.tally.added >= 3 and squares(np.array(RING[-1]), stages.state["centres"]).min() < 1.2**2
    assert stages.state["since"][1:3].all()
    assert_near(solved(stages)["unfolding_time"], reference.smoluchowski(2)["unfolding_time"], 0.1)


def test_anchors_that_are_left_at_once_or_cannot_be_reached_are_dropped(tmp_path):
    steep, outside = [-0.75, -0.75], [1.1, 1.1]
    options = {"centres": [*RING, steep, [-0.3, -0.3]], "shortest_stay": 4, "shift": 0.2, "trajectories": 1}
    stages = reference.milestone_particle(tmp_path / "steep", 4, 0.1, **options)
    assert stages.tally.removed["fleeting"] >= 1 and squares(np.array(steep), stages.state["centres"]).min() > 0.1
    assert squares(np.array(RING[-1]), stages.state["centres"]).min() < 1e-6
    stages = reference.milestone_particle(
        tmp_path / "far", 4, 0.1, centres=[*RING[:2], outside], steering=1, trajectories=1
    )
    assert stages.tally.removed["unreached"] == 2 and stages.tally.ended_by == "no_milestones"


class Interrupting(Progress):
    def __init__(self, after):
        self.left = after

    def update(self, done, seconds_left, detail):
        self.left -= 1 + 9 * detail.startswith("round")
        if self.left <= 0:
            self.left = 10**9
            os.kill(os.getpid(), signal.SIGINT)


def test_a_run_in_pieces_on_any_cores_is_the_run_in_one(tmp_path):
    options = {"trajectories": 9000, "radius": 0.9, "first": 200, "steering": 40, "exploring": 16}
    whole, stops = reference.milestone_particle(tmp_path / "whole", 2, 0.1, **options), []
    while not stops or stops[-1][0] == "interrupt":
        workers, progress = 1 + len(stops) % 3, Interrupting(4 + 30 * (len(stops) % 2))
        parts = reference.milestone_particle(tmp_path / "parts", 2, 0.1, workers, progress, **options)
        stops.append((parts.tally.ended_by, parts.tally.stage, len(parts.state["queue"]) > 0))
        with (tmp_path / "parts/shots.npy").open("ab") as file:
            file.write(b"a torn last write")
    assert ("interrupt", "forward", True) in stops and ("interrupt", "explore", False) in stops
    np.testing.assert_array_equal(parts.store.fragments, whole.store.fragments)
    assert replace(parts.tally, invocations=1, wall_seconds=0, cpu_seconds=0) == replace(
        whole.tally, wall_seconds=0, cpu_seconds=0
    )
