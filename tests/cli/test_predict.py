import csv
import os
import subprocess
import sys

import pytest

import openmm_helix as helix

HEAVY = "{'openmm', 'numba', 'scipy', 'matplotlib', 'mdtraj'}"


def run(folder, *arguments, **environment):
    script = (
        f"import atexit, sys; atexit.register(lambda: print('loaded', {HEAVY} & set(sys.modules), file=sys.stderr))"
    )
    command = [sys.executable, "-c", f"{script}; from openmm_helix.cli import main; main()", "predict", *arguments]
    return subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, text=True)


def test_one_peptide_prints_bars_and_loads_nothing_slow(tmp_path):
    done = run(tmp_path, "Ac-(AAQAA)3-NH2", "--temperature", "274", "--ph", "7", "--salt", "0.1")
    assert done.stdout.startswith(helix.predict("Ac-(AAQAA)3-NH2", temperature=274).summary)
    assert sum("█" in line for line in done.stdout.splitlines()) == 15 and "no tertiary contacts" in done.stdout
    assert done.stderr == "loaded set()\n" and not list(tmp_path.iterdir())


def test_a_report_loads_nothing_slow_either_and_bars_suit_the_terminal(tmp_path):
    done = run(tmp_path, "AEAAAKEAAAKA", "--scan", "pH", "--keep", "2,6", "-o", "run", PYTHONIOENCODING="ascii")
    assert "##" in done.stdout and "Best sequences" in done.stdout and done.stderr == "loaded set()\n"
    assert (tmp_path / "run/report.html").exists()


def test_a_table_alone_goes_to_the_pipe(tmp_path):
    (tmp_path / "in.tsv").write_text("sequence\tpH\nAEAAAKEAAAKA\t2\nAZA\t7\n")
    done = run(tmp_path, "in.tsv")
    good, bad = csv.DictReader(done.stdout.splitlines())
    assert float(good["helicity"]) == pytest.approx(helix.predict("AEAAAKEAAAKA", ph=2).helicity.mean, abs=1e-4)
    assert done.returncode == 0 and "'Z'" in bad["problem"] and "1 of 2" in done.stderr
    refused = run(tmp_path, "in.tsv", "--mutations")
    assert refused.returncode == 2 and "for one peptide" in refused.stderr


def test_a_structure_gives_its_sequence(tmp_path):
    names = ["GLY", "ALA", "GLU", "ALA", "ALA", "ALA", "LYS"]
    lines = [f"ATOM  {k:5}  CA  {name} A{k:4}    {3.8 * k:8.3f}{0:8.3f}{0:8.3f}\n" for k, name in enumerate(names, 11)]
    (tmp_path / "trace.pdb").write_text("".join(lines))
    assert run(tmp_path, "trace.pdb", "--residues", "12-17").stdout.startswith(helix.predict("AEAAAK").summary)
