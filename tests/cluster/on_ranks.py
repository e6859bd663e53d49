"""What test_ranks.py runs under mpiexec. Every rank writes what it saw to a file of its own."""

import json
import sys
from pathlib import Path

import numpy as np

import openmm_helix as helix
from openmm_helix.cluster.launcher import launched_rank
from openmm_helix.models.calpha.vector_engine import VectorEngine
from openmm_helix.workflows.fold import source as fold_source
from tests.reference import jobs


def blow_up_walker_21():
    """Once, in whichever process has it."""
    advance = VectorEngine.advance

    def advance_badly(self, steps):
        advance(self, steps)
        if self._steps == 100 and steps and 0 <= (walker := 21 - self._first) < self.n_walkers:
            self._all.positions[walker // 16, ..., walker % 16] = np.nan

    VectorEngine.advance = advance_badly
    return lambda: setattr(VectorEngine, "advance", advance)


def failure(job):
    try:
        job()
    except (helix.InputError, helix.SimulationError) as error:
        return str(error)


def four():
    for model in jobs.MODELS:
        jobs.run("melt", model, f"melt-{model}")
    for command in ("fold", "milestone"):
        jobs.run(command, "calpha", command)
    restore = blow_up_walker_21()
    jobs.run("melt", "calpha", "blown")
    restore()
    seen = {"folders": failure(lambda: jobs.run("melt", "calpha", f"own-{launched_rank()}"))}
    if launched_rank() == 2:
        VectorEngine.measure = lambda self: 1 / 0
    return seen | {"melt": failure(lambda: jobs.run("melt", "calpha", "failed"))}


def two():
    for model in jobs.MODELS:
        helix.resume(f"melt-{model}", steps=jobs.steps(model, 2))
    jobs.run("fold", "torsion", "fold-torsion")
    if launched_rank() == 1:
        fold_source.ModelSource.start = lambda self, trajectory: 1 / 0
    return {"fold": failure(lambda: jobs.run("fold", "calpha", "failed-fold"))}


if __name__ == "__main__":
    jobs.without_pages()
    Path(f"{sys.argv[1]}-{launched_rank()}.json").write_text(json.dumps(globals()[sys.argv[1]]()))
