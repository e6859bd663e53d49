import json
import re
import shutil
import signal
import subprocess
import sys
import time

import pytest

from openmm_helix.cli import main
from tests.reference.jobs import HURRIED_COMMAND

MELT = ["melt", "LLBLLBBLLBLLBBLL", "--model", "calpha", "-o", "run"]


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["openmm-helix", *arguments])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    return run


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["melt", "LLBLLXBLL", "--model", "calpha"], "'X' at position 6"),
        (["melt", "LLB", "--model", "calpha"], "too short"),
        (["melt", "L" * 501, "--model", "calpha"], "too long"),
        (["melt", "LLBLL", "--model", "lattice"], "calpha"),
        ([*MELT, "--temperatures", "273:366:8"], "Did you mean 273K?"),
        ([*MELT, "--platform", "Abacus"], "Abacus is not available"),
        ([*MELT, "--platform", "Reference", "--engine", "vector"], "CPU alone"),
        ([*MELT, "--dihedral", "C"], "A, B"),
        ([*MELT, "--workers", "0"], "workers"),
        ([*MELT, "--seed", "-1"], "seed"),
        ([*MELT, "--max-time", "soon"], "90s"),
        ([*MELT, "--friction", "-1"], "friction"),
        (["melt", "Ac-AAZAA-NH2"], "'Z' at position 3"),
        (["melt", "Ac-(AAQAA3-NH2"], "unbalanced"),
        (["melt", "A999999999"], "too long"),
        (["melt", "missing.fasta"], "Cannot read missing.fasta"),
        (["melt", "A9", "--temperatures", "5,25"], "Did you mean 5C?"),
        (["melt", "A9", "--sampler", "wang-landau"], "exchange, tempering"),
        (["melt", "A9", "--time-step", "1"], "no time step"),
        (["melt", "A9", "--platform", "CUDA"], "runs on the CPU"),
        (["melt", "A9", "--dihedral", "A"], "no option --dihedral"),
        (["melt", "A9", "--residues", "1-5"], "choose from a .pdb"),
        (["fold", "A9", "--limit", "2us"], "this model counts moves"),
        (["fold", "A9", "--target", "helix"], "not a target"),
        (["fold", "A3"], "four residues"),
        (["milestone", "A9", "--model", "torsion"], "--model explicit or calpha"),
        (["milestone", "LLBLL", "--model", "calpha", "--anchors-from", "missing.xtc"], "no such file"),
        (["prepare", "missing.pdb"], "Cannot read missing.pdb"),
        (["prepare", "A9", "--conformation", "sheet"], "helix, extended, random"),
        (["analyze", "missing.xtc"], "no such file"),
        (["resume", "nowhere"], "holds no run"),
        (["report", "nowhere"], "holds no run"),
    ],
)
def test_bad_input_gets_one_line_and_status_2(command, tmp_path, arguments, message):
    status, out, error = command(*arguments)
    assert (status, out) == (2, "")
    assert message in error
    assert error.count("\n") == 1
    assert not list(tmp_path.iterdir())


def test_model_flags_reach_the_model_and_a_run_is_not_overwritten(command, tmp_path):
    status, out, _ = command(*MELT, "--steps", "1e3", "--seed", "1", "--hydrogen-bonds", "off")
    assert status == 0
    assert "report.html" in out
    before = (tmp_path / "run/results.json").read_text(encoding="utf-8")
    assert json.loads(before)["helical_minimum"]["energy"] == pytest.approx(11.042, abs=1e-4)
    status, _, error = command(*MELT)
    assert (status, error.count("\n")) == (2, 1)
    assert "already holds a run" in error
    assert command("report", "run")[0] == 0
    assert (tmp_path / "run/results.json").read_text(encoding="utf-8") == before


def test_a_fasta_file_is_checked_whole_and_then_compared(command, tmp_path):
    (tmp_path / "pair.fasta").write_text(">wild\nAAAAA\n>mutant\nAAXAA\n", encoding="utf-16")
    status, _, error = command("melt", "pair.fasta")
    assert status == 2
    assert "record 'mutant': 'X' at position 3" in error
    assert not (tmp_path / "melt-pair").exists()
    (tmp_path / "pair.fasta").write_text(">wild\nAAAAA\n>mutant\nAAGAA\n", encoding="utf-16")
    status, out, error = command("melt", "pair.fasta", "--steps", "100", "--seed", "1")
    assert status == 0
    assert "mutant is" in out
    assert "torsion model: AAGAA" in error
    assert json.loads((tmp_path / "melt-pair/results.json").read_text(encoding="utf-8"))["sequences"] == [
        "AAAAA",
        "AAGAA",
    ]


def test_prepare_then_analyze_and_melt_a_part_of_it(command, tmp_path):
    assert command("prepare", "Ac-A4KA3-NH2", "-o", "start")[0] == 0
    status, out, _ = command("analyze", "start/start.pdb", "--map", "rmsd,helicity", "--distance", "2,6", "--core", "6")
    assert (status, "has a helicity of 1 " in out) == (0, True)
    assert command("resume", "analyze-start")[0] == 2
    assert command("melt", "start/start.pdb", "--residues", "4-9", "--steps", "10", "--seed", "1", "-o", "run")[0] == 0
    assert json.loads((tmp_path / "run/results.json").read_text(encoding="utf-8"))["sequences"] == ["AAKAAA-NH2"]


def test_each_record_of_a_fasta_file_folds_and_can_be_extended(command, tmp_path):
    (tmp_path / "pair.fasta").write_text(">plain\nLLLLL\n>../sticky\nLBBBL\n", encoding="utf-8")
    options = ["--model", "calpha", "--temperature", "0.45", "--trajectories", "3", "--limit", "50ps", "--seed", "1"]
    assert command("fold", "pair.fasta", *options, "--workers", "0")[0] == 2
    assert not (tmp_path / "fold-pair").exists()
    status, out, _ = command("fold", "pair.fasta", *options)
    assert (status, out.count("provisional")) == (0, 2)
    folders = sorted((tmp_path / "fold-pair").glob("*/"))
    assert len(folders) == 2
    rows = [(folder / "passages.npy").read_bytes() for folder in folders]
    shutil.rmtree(folders[1])  # as if it had been stopped before this one
    status, again, _ = command("fold", "pair.fasta", *options)
    assert (status, re.sub(r" in \d+ s", "", again)) == (0, re.sub(r" in \d+ s", "", out))  # but for the clock
    assert [(folder / "passages.npy").read_bytes() for folder in folders] == rows
    status, _, error = command("fold", "pair.fasta", *options, "--friction", "30")
    assert (status, "already holds a run" in error) == (2, True)
    status, out, _ = command("resume", str(folders[0]), "--trajectories", "20", "--limit", "100ns")
    assert (status, "20 of 20 trajectories arrived" in out) == (0, True)
    status, _, error = command("analyze", str(folders[0]))
    assert (status, "last_frames.xtc" in error) == (2, True)


def test_milestoning_takes_its_flags_and_can_be_extended(command, tmp_path):
    options = ["--temperature", "0.7", "--no-exact", "--shift", "0.4", "--exploration", "10ps", "--seed", "1"]
    options += ["--equilibration", "50ps"]
    status, out, _ = command("milestone", "LBLLB", "--model", "calpha", *options, "--trajectories", "50")
    recipe = json.loads((tmp_path / "milestone-LBLLB/settings.json").read_text(encoding="utf-8"))["recipe"]
    assert (status, "50 forward trajectories" in out, recipe["exact"], recipe["shift"]) == (0, True, False, 0.4)
    assert "80 forward trajectories" in command("resume", "milestone-LBLLB", "--trajectories", "80")[1]


def test_help_loads_no_heavy_library():
    script = (
        "import sys, atexit; from openmm_helix.cli import main;"
        "atexit.register(lambda: print({'numpy', 'openmm', 'numba'} & set(sys.modules))); main()"
    )
    out = subprocess.run([sys.executable, "-c", script, "melt", "--help"], capture_output=True, text=True, check=True)
    assert "temperatures" in out.stdout
    assert out.stdout.endswith("set()\n")


@pytest.mark.parametrize("stop", [signal.SIGINT, pytest.param(signal.SIGUSR1, marks=pytest.mark.long)])
def test_ctrl_c_or_a_schedulers_warning_stops_cleanly_and_the_run_goes_on(command, tmp_path, stop):
    arguments = [*MELT, "--seed", "1", "--walkers", "32", "--precision", "1e-6", "--max-time", "5m"]
    with subprocess.Popen([*HURRIED_COMMAND, *arguments], cwd=tmp_path, stderr=subprocess.PIPE, text=True) as process:
        while command("report", "run")[0] and process.poll() is None:
            time.sleep(0.2)
        during = command("report", "run")
        process.send_signal(stop)
        error = process.communicate()[1]
    assert "has not ended" in during[1]
    assert process.returncode == 130
    assert error.splitlines()[-1] == "Stopped and saved. Go on with `openmm-helix resume run`."
    assert not any(word in error for word in ("Traceback", "JAX", "\x1b"))
    steps = json.loads((tmp_path / "run/results.json").read_text(encoding="utf-8"))["work"]["steps_per_walker"]
    assert f"after {steps + 10:,} steps" in command("resume", "run", "--steps", str(steps + 10))[1]
