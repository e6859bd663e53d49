"""What milestoning is held against: plain counting in one long trajectory, and the Smoluchowski equation."""

from contextlib import closing

import numba
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from openmm_helix.analysis.estimate import Estimate
from openmm_helix.analysis.kinetics.splitting_network import analyse_splitting
from openmm_helix.engine.propagator import restrain_by_rejection, wrapped
from openmm_helix.engine.protocol import EngineOptions, Method
from openmm_helix.sampling.milestoning.anchors import FOLDED, UNFOLDED
from openmm_helix.sampling.milestoning.dispatch import Dispatcher
from openmm_helix.storage.folder import RunFolder
from openmm_helix.workflows.common.progress import Progress
from openmm_helix.workflows.milestone.directional.run import DirectionalRun
from openmm_helix.workflows.milestone.directional.stages import Stages, first_state
from openmm_helix.workflows.milestone.directional.store import FragmentStore
from openmm_helix.workflows.milestone.splitting import SplittingRun, passages_of
from openmm_helix.workflows.milestone.state import MilestoneBudget, MilestoneTally, Recipe


def classify(torsions, native, per_site, folded, unfolded):
    """Whether each point is folded and unfolded, and its share of helical sites."""
    off = np.abs(wrapped(torsions - np.float32(native)))
    off = np.max([off[..., k::per_site] for k in range(per_site)], axis=0)
    ones = np.ones(off.shape[-1], np.float32)
    helical, broken = (off < np.radians(30)) @ ones, (off > np.radians(100)) @ ones
    return helical >= folded, broken >= unfolded, helical / len(ones)


class Counter:
    """Of walkers that start folded. It is given their torsions piece by piece."""

    def __init__(self, walkers, *states):
        self._states, self._folded_last = states, np.ones(walkers, bool)
        self.pieces = []

    def add(self, torsions):
        folded, unfolded, helical = classify(torsions, *self._states)
        flags = np.column_stack([self._folded_last, folded])
        decided = np.column_stack([np.ones(len(flags), bool), folded | unfolded])
        colour = np.take_along_axis(flags, np.maximum.accumulate(decided * np.arange(flags.shape[1]), axis=1), 1)
        before, after, self._folded_last = colour[:, :-1], colour[:, 1:], colour[:, -1]
        counted = (~before, ~before & after, before, before & ~after, folded, unfolded, helical)
        self.pieces.append([folded.size, *(np.sum(each, dtype=float) for each in counted)])

    def results(self, interval_time, blocks=20):
        """Estimates, with errors from the scatter of blocks."""
        sums = np.array([part.sum(axis=0) for part in np.array_split(np.array(self.pieces), blocks)]).T

        def ratio(above, below, scale=1):
            mean = sums[above].sum() / sums[below].sum()
            error = np.std(sums[above] - mean * sums[below], ddof=1) / sums[below].mean() / np.sqrt(blocks)
            return Estimate(scale * mean, scale * error)

        times = {"folding_time": ratio(1, 2, interval_time), "unfolding_time": ratio(3, 4, interval_time)}
        return times | {name: ratio(5 + k, 0) for k, name in enumerate(("folded", "unfolded", "helical"))}


# Two wells on the diagonal of a torus, with a hill between them and a pass on each side. Energies are in kT.
FAR_WELL, STEP = 2.2, 5e-4


@numba.njit
def two_channels(x, y, height):
    """The energy and its gradient. The passes are at about 1 and 1.1 times `height`."""
    u, v = (x + y) / FAR_WELL - 1, (x - y) / FAR_WELL
    ring, square = u * u + v * v - 1, u * u + v * v + 1e-9
    wall, rise = 2.0 * height, 1.05 * height
    energy = wall * ring * ring + rise * v * v / square + 0.05 * height * v
    by_u = 4 * wall * ring * u - 2 * rise * v * v * u / square**2
    by_v = 4 * wall * ring * v + 2 * rise * v * u * u / square**2 + 0.05 * height
    return energy, (by_u + by_v) / FAR_WELL, (by_u - by_v) / FAR_WELL


@numba.njit(nogil=True)
def _diffuse(points, height, temperature, interval, random, history):
    amplitude = np.sqrt(2 * STEP * temperature)
    for walker in range(len(points)):
        x, y = points[walker]
        for interval_time in range(history.shape[1]):
            for _ in range(interval):
                _, by_x, by_y = two_channels(x, y, height)
                x += amplitude * random.standard_normal() - STEP * by_x
                y += amplitude * random.standard_normal() - STEP * by_y
            history[walker, interval_time, 0, 0, 0], history[walker, interval_time, 0, 0, 1] = x, y


class Diffuser:
    """A Propagator for that potential, with D = 1. The first two coordinates of its one atom are the torsions."""

    most_intervals, summary, method = 2048, "a particle", Method("")

    def __init__(self, height):
        self._height = float(height)
        self.reseed(0)

    def reseed(self, seed):
        self._random = np.random.default_rng(seed)

    def phases(self, positions):
        return positions[:, None].astype(np.float32)

    def torsions(self, phases):
        return np.ascontiguousarray(wrapped(phases[..., 0, 0, :2]))

    def run(self, phases, intervals, interval, temperature=None):
        history = np.zeros((len(phases), intervals, 1, 1, 3), np.float32)
        _diffuse(phases[:, 0, 0, :2].astype(float), self._height, temperature or 1.0, interval, self._random, history)
        return history

    def reverse(self, phases):
        return phases.copy()

    def restrain(self, phases, restraint, intervals, interval):
        return restrain_by_rejection(self, phases, restraint, intervals, interval, self._random)


def smoluchowski(height, cells=160):
    """The two times, the populations, and the share of the foldings that pass where y > x; on a grid, for D = 1."""
    axis = np.linspace(-1.2, FAR_WELL + 1.2, cells)
    points = np.stack(np.meshgrid(axis, axis, indexing="ij"), axis=-1).reshape(-1, 2)
    energy = np.minimum(two_channels.py_func(*points.T, height)[0], 5 * height + 20)
    weights, index = np.exp(-energy) / np.exp(-energy).sum(), np.arange(cells**2).reshape(cells, cells)
    first = np.concatenate([index[:-1].ravel(), index[:, :-1].ravel()])
    second = np.concatenate([index[1:].ravel(), index[:, 1:].ravel()])
    conductance = np.sqrt(weights[first] * weights[second]) / (axis[1] - axis[0]) ** 2
    links = sparse.coo_array((conductance, (first, second)), shape=(cells**2,) * 2).tocsr()
    links = links + links.T
    rates = sparse.diags_array(1 / links.sum(axis=1)) @ links
    folded, unfolded, helical = classify(points, [0, 0], 1, 2, 2)
    free, committor = ~(folded | unfolded), folded.astype(float)
    system = sparse.eye_array(free.sum()) - rates[free][:, free]
    committor[free] = spsolve(system.tocsc(), rates[free] @ committor)
    flows = conductance * (committor[first] - committor[second])
    rate, near = flows @ (committor[first] - committor[second]), points.sum(axis=1) < FAR_WELL
    crossing = near[first] & ~near[second]
    return {
        "folding_time": weights @ (1 - committor) / rate,
        "unfolding_time": weights @ committor / rate,
        "folded": weights @ folded,
        "unfolded": weights @ unfolded,
        "helical": weights @ helical,
        "split": flows[crossing & (np.diff(points[first])[:, 0] > 0)].sum() / flows[crossing].sum(),
    }


def _recipe(**options):
    usual = {"seed": 1, "radius": 0.5, "interval": 4, "limit": 10**6, "steering": 400, "spacing": 3, "exploring": 200}
    states = {"native": [0.0, 0.0], "per_site": 1, "folded": 2, "unfolded": 2}
    return Recipe(temperature=1.0, hottest=4.0, **states | usual | options)


def split_particle(path, create, precision, steps=None, workers=1, step=STEP, **options):
    """The product's own splitting, on the Propagator that `create` makes. Returns the run and its analysis."""
    recipe, folder, particle = _recipe(**{"splitting": 6} | options), RunFolder(path), create()
    with folder.locked(), closing(Dispatcher(lambda seed: create(), workers)) as dispatcher:
        checkpoint, start = folder.read_checkpoint(), np.zeros((1, 1, 3), np.float32)
        tally, budget = (
            MilestoneTally.of(checkpoint, radius=recipe.radius),
            MilestoneBudget(None, steps, None, precision, True),
        )
        measures = particle.torsions, lambda positions: positions[:, 0, :2] < 1  # these stand in for bonds
        run = SplittingRun(folder, checkpoint, start, *measures, recipe, tally, dispatcher, budget, Progress())
        run.run()
    both, anchors = [passages_of(run.ensembles[each]) for each in (UNFOLDED, FOLDED)], len(run.state["centres"])
    return run, run.estimate and analyse_splitting(both, anchors, recipe.states, 2, recipe.interval * step)


def milestone_particle(path, height, precision, workers=1, progress=None, trajectories=None, **options):
    """The product's own stages on that potential. Returns them, finished."""
    recipe, folder = _recipe(**options), RunFolder(path)
    with folder.locked():
        checkpoint = folder.read_checkpoint()
        tally = MilestoneTally.of(checkpoint, radius=recipe.radius, limit=recipe.limit)
        state = checkpoint.state if checkpoint else first_state(recipe)
        store, start = FragmentStore(folder, checkpoint, state["queue"][:0]), np.zeros((1, 1, 3), np.float32)
        stages = Stages(recipe, tally, state, store, start, lambda positions: np.zeros((len(positions), 0), bool))
        budget = MilestoneBudget(trajectories, None, None, precision, trajectories is None)
        with closing(Dispatcher(lambda seed: Diffuser(height), workers)) as dispatcher:
            DirectionalRun(stages, dispatcher, budget, progress or Progress()).run()
    return stages


def split_between_channels(found, centres):
    """The net flux across x + y = const on the side y > x, over that on both sides."""
    table, near = found["milestones"], centres.sum(axis=1) < FAR_WELL
    crossing = ~near[table["origin"]] & near[table["destination"]]
    upper = np.diff(centres[table["origin"]] + centres[table["destination"]])[:, 0] > 0
    net = table["net_flux"]
    parts = [(net.mean[side].sum(), np.linalg.norm(net.error[side])) for side in (crossing & upper, crossing & ~upper)]
    (one, one_error), (other, other_error) = parts
    return Estimate(one / (one + other), max(one_error, other_error) / (one + other))


def count_passages(model, temperature, steps, seed=1, seen=None, **options):
    """By plain dynamics between the model's usual states. `seen` is shown the torsions and bonds of each piece."""
    plan = model.plan_milestones(EngineOptions(**options))
    (sites, per_site), (walkers, intervals) = plan.quartets.shape[:2], (1, 500) if plan.costly else (16, 2000)
    propagator = plan.propagator(plan.quartets.reshape(-1, 4), temperature, seed)()
    propagator.reseed(seed)
    phases = propagator.phases(np.tile(model.native_positions._value, (walkers, 1, 1)))
    counter = Counter(walkers, plan.helix, per_site, sites, plan.unfolded or sites)
    for _ in range(max(20, int(steps / walkers / intervals / plan.interval))):
        history = propagator.run(phases, intervals, plan.interval)
        phases, torsions = history[:, -1], propagator.torsions(history)
        counter.add(torsions)
        if seen:
            seen(torsions[:, ::10].reshape(-1, torsions.shape[2]), plan.bonds(np.concatenate(history[:, ::10, 0])))
    return counter.results(plan.interval * plan.clock.step)
