import os
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

import openmm_helix as helix
from tests.reference import jobs


@pytest.fixture(scope="module")
def dask():
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        yield client


def test_a_dask_cluster_gives_the_samples_of_one_process(dask, tmp_path):
    jobs.run("fold", "calpha", tmp_path / "fold", trajectories=30, executor=dask.get_executor())
    helix.resume(tmp_path / "fold", trajectories=70, executor=dask.get_executor())
    jobs.run("milestone", "calpha", tmp_path / "milestone", executor=dask.get_executor())
    for command in ("fold", "milestone"):
        alone = jobs.run(command, "calpha", tmp_path / f"{command}-alone", workers=1)
        assert jobs.stored(tmp_path / command) == jobs.stored(alone.folder)
    held = dask.run(lambda: (os.getpid(), len(__import__("openmm_helix.cluster.cache", fromlist=["_idle"])._idle)))
    assert all(pid != os.getpid() and count for pid, count in held.values())


def test_trajectories_that_outlast_their_segments_are_those_of_one_process(tmp_path, monkeypatch):
    alone = jobs.run("fold", "four-bead", tmp_path / "alone", workers=1)
    monkeypatch.setattr("openmm_helix.workflows.common.lifecycle.CHECKPOINT_SECONDS", 0.02)
    with ThreadPoolExecutor(4) as threads:
        spread = jobs.run("fold", "four-bead", tmp_path / "spread", executor=threads)
    assert jobs.stored(spread.folder) == jobs.stored(alone.folder)
    assert spread.data["work"]["steps"] == alone.data["work"]["steps"]


def test_a_run_outlives_its_executor(tmp_path, monkeypatch):
    class Failing(ThreadPoolExecutor):
        left = 4

        def submit(self, *arguments):
            self.left -= 1
            if not self.left:
                raise BrokenExecutor("a worker is gone")
            return super().submit(*arguments)

    monkeypatch.setattr("openmm_helix.workflows.common.lifecycle.CHECKPOINT_SECONDS", 0.02)
    with Failing(2) as threads, pytest.raises(helix.SimulationError, match="a worker is gone"):
        jobs.run("fold", "calpha", tmp_path / "run", executor=threads)
    helix.resume(tmp_path / "run")
    assert jobs.stored(tmp_path / "run") == jobs.stored(jobs.run("fold", "calpha", tmp_path / "alone").folder)


def test_what_is_no_executor_is_refused(dask, tmp_path):
    with pytest.raises(helix.InputError, match=r"client\.get_executor"):
        jobs.run("fold", "calpha", tmp_path / "run", executor=dask)
    assert not (tmp_path / "run").exists()
