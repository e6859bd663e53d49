import os
import subprocess
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "examples/slurm.sh"


def test_the_job_requeues_itself_only_when_it_was_stopped_and_then_resumes(tmp_path):
    """With stand-ins for SLURM's commands, which note their arguments."""
    for name, status in (("srun", "$STATUS"), ("scontrol", 0)):
        (tmp_path / name).write_text(f'#!/bin/sh\necho {name} "$@"\necho "$SAID"\nexit {status}\n')
        (tmp_path / name).chmod(0o755)

    def job(status, said="", restarts=0):
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "SLURM_JOB_ID": "7", "STATUS": str(status)}
        environment |= {"SAID": said, "SLURM_RESTART_COUNT": str(restarts)}
        arguments = ["bash", SCRIPT, "run", "melt", "A9"]
        ended = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert ended.returncode == status
        lines = ended.stdout.replace("srun --kill-on-bad-exit=1 openmm-helix ", "").splitlines()
        return [line for line in lines if line != said]

    assert job(2) == ["melt A9 --out run"]
    assert job(130) == ["melt A9 --out run", "scontrol requeue 7"]
    (tmp_path / "run").mkdir()
    (tmp_path / "run/settings.json").touch()
    stopped = "Stopped and saved. Go on with `openmm-helix resume run`."
    assert job(143, stopped) == ["resume run", "scontrol requeue 7"]
    # srun gives 143 after a failure too.
    assert job(143, "Error: bad input") == job(143) == job(130, stopped, restarts=30) == ["resume run"]
    assert job(0) == job(1) == ["resume run"]
