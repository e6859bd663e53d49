"""`python -m tests.reference.killing FOLDER COMMAND MODEL [KILLS]` kills a run with SIGKILL at 50 random moments.

Each life is a fork of this process, which has loaded the kernels, and checkpoints a hundred times a second.
"""

import os
import signal
import sys
import time
import traceback
from pathlib import Path

import numpy as np

import openmm_helix as helix
from openmm_helix.workflows.common import lifecycle
from tests.reference import jobs

SIZE = 8


def live(folder, command, model, workers, seconds):
    """Whether it came to its end within `seconds`."""
    if not (child := os.fork()):
        try:
            if (folder / "settings.json").exists():
                helix.resume(folder, workers=workers)
            else:
                jobs.run(command, model, folder, SIZE, workers=workers)
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    if seconds is not None:
        time.sleep(seconds)
        os.kill(child, signal.SIGKILL)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, -signal.SIGKILL)
    return status == 0


def seconds_of(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def main(parent, command, model, most=50):
    jobs.without_pages()
    jobs.run(command, model, parent / "alone", SIZE, workers=1)
    lifecycle.CHECKPOINT_SECONDS = 0.01
    start = seconds_of(lambda: live(parent / "alone", command, model, 1, None))
    whole = seconds_of(lambda: live(parent / "timed", command, model, 1, None))
    random, expected, kills, runs, moved = np.random.default_rng(1), jobs.stored(parent / "alone"), 0, 0, set()
    while kills < most:
        folder, runs = parent / f"killed-{runs}", runs + 1
        longest = 1.5 * start + whole / 8
        while not live(folder, command, model, 1 + kills % 2, random.uniform(0, longest) if kills < most else None):
            kills += 1
            moved.add(sum(path.stat().st_size for path in folder.glob("*.npy")))
        assert jobs.stored(folder) == expected
    assert len(moved) > 5, "the kills all came before any work"
    print(f"{kills} kills in {runs} run(s), at {len(moved)} different lengths, left the same samples")


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:4], *map(int, sys.argv[4:]))
