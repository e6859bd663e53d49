import os
import subprocess
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "examples/slurm.sh"


def test_the_job_requeues_itself_only_when_it_was_stopped_and_then_resumes(tmp_path):
    """With stand-ins for SLURM's commands, which note their arguments."""
    for name, status in (("srun", "$STATUS"), ("scontrol", 0)):
        (tmp_path / name).write_text(f'#!/bin/sh\necho {name} "$@"\nexit {status}\n')
        (tmp_path / name).chmod(0o755)

    def job(status):
        environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "SLURM_JOB_ID": "7", "STATUS": str(status)}
        arguments = ["bash", SCRIPT, "run", "melt", "A9"]
        ended = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert ended.returncode == status
        return ended.stdout.replace("srun --kill-on-bad-exit=1 openmm-helix ", "").splitlines()

    assert job(2) == ["melt A9 --out run"]
    assert job(130) == ["melt A9 --out run", "scontrol requeue 7"]
    (tmp_path / "run").mkdir()
    (tmp_path / "run/settings.json").touch()
    assert job(143) == ["resume run", "scontrol requeue 7"]
    assert job(0) == job(1) == ["resume run"]
