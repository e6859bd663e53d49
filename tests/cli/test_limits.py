"""Input from someone else: too large, or with markup in its names."""

import csv
import gzip
import html
import re
import resource
import subprocess
import sys

import pytest

import openmm_helix as helix
from openmm_helix.cli import main

_ATOM = b"ATOM      1  CA  ALA A   1       0.000   0.000   0.000  1.00  0.00           C\n"
TOO_LARGE = {
    "melt (A9999)9999": "too long",
    "melt A101": "100",
    "melt L501 --model calpha": "5 to 500",
    "melt A201 --model four-bead": "200",
    "fold A101 --model explicit": "100",
    "prepare A5 --model explicit --box 900": "box",
    "melt A9 --model four-bead --chains 1e9": "2,000",
    "melt A200 --model four-bead --chains 2000": "1 to 124",
    "melt A9 --walkers 1e9": "8,192",
    "melt A9 --temperatures 273:366:1000000000": "256",
    "melt A20 --model four-bead --chains 1000 --walkers 8000": "20,000,000 atoms",
    "fold A9 --trajectories 1e12": "100,000",
    "milestone LBLLB --model calpha --trajectories 1e12": "5,000,000",
    "milestone L300 --model calpha": "200 torsions",
    "melt line.fasta.gz": "too large",
    "melt many.fasta": "up to 100",
    "melt line.pdb.gz": "too large",
    "melt atoms.cif.gz": "50 MB",
    "analyze atoms.gro": "1,000,000 atoms",
}
READ_UP_TO_THE_LIMIT = {"melt atoms.pdb.gz": "1,000,000 atoms"}
_TRY_EACH = """
import sys
from openmm_helix.cli import main
for line in sys.stdin:
    sys.argv[1:] = line.split()
    try:
        main()
    except SystemExit as stop:
        print(stop.code)
"""


@pytest.mark.parametrize(
    "refusals", [TOO_LARGE, pytest.param(READ_UP_TO_THE_LIMIT, marks=pytest.mark.long)], ids=["early", "late"]
)
def test_what_is_too_large_is_refused_under_a_cap_on_memory(refusals, tmp_path):
    """Each .gz file holds 4 GB, and the process may have 1.5."""
    for name, piece in {"line.fasta": b"A", "line.pdb": b"A", "atoms.pdb": _ATOM, "atoms.cif": _ATOM}.items():
        (tmp_path / f"{name}.gz").write_bytes(gzip.compress(piece * (4_000_000 // len(piece))) * 1000)
    (tmp_path / "many.fasta").write_text("".join(f">{k}\nAAAA\n" for k in range(101)))
    (tmp_path / "atoms.gro").write_text("title\n4000000000\n")
    before = set(tmp_path.iterdir())
    ended = subprocess.run(
        [sys.executable, "-c", _TRY_EACH],
        input="\n".join(refusals),
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2),
    )
    errors = dict(zip(refusals, ended.stderr.splitlines(), strict=True))
    assert {command: error for command, error in errors.items() if refusals[command] not in error} == {}
    assert ended.stdout.split() == ["2"] * len(refusals) and set(tmp_path.iterdir()) == before


NAMES = ["=cmd|'/c calc'!A1", "<script>alert(1)</script> $\\x{$ {{7*7}}", "../../outside", "/root [bold]@x"]


def assert_only_text(folder, names):
    for path in folder.rglob("*.html"):
        assert not re.search(r"<(script|img src=x)", path.read_text(encoding="utf-8"))
    page = html.unescape((folder / "report.html").read_text(encoding="utf-8"))
    assert all(name in page for name in names)
    for path in folder.rglob("*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            assert not any(re.match(r"[=@]|[-+][^\d.]", cell) for row in csv.reader(file) for cell in row)


def run(monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", ["openmm-helix", *arguments])
    try:
        main()
    except SystemExit as stop:
        assert stop.code == 0


def test_fasta_headers_stay_text_on_the_page_and_inside_the_folder(tmp_path, monkeypatch):
    (here := tmp_path / "deep/down").mkdir(parents=True)
    monkeypatch.chdir(here)
    monkeypatch.setattr("openmm_helix.workflows.melt.results.render", lambda *arguments: "")  # those name no record
    (here / "=a.fasta").write_text("".join(f">{name}\nLBLLB\n" for name in NAMES))
    run(monkeypatch, "melt", "=a.fasta", "--model", "calpha", "--steps", "10", "--temperatures", "0.3,0.5", "-o", "run")
    assert_only_text(here / "run", NAMES)
    with (here / "run/tables/comparison.csv").open(encoding="utf-8", newline="") as file:
        assert [row["name"].removeprefix("'") for row in csv.DictReader(file)] == NAMES
    outside = [path for path in tmp_path.rglob("*") if not path.is_relative_to(here / "run")]
    assert sorted(path.name for path in outside) == ["=a.fasta", "deep", "down"]


def test_a_file_name_stays_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    helix.prepare(helix.TorsionModel("Ac-A6-NH2"), out="start")
    name = "=<img src=x onerror=alert(1)>$\\x{$.pdb"
    (tmp_path / "start/start.pdb").rename(tmp_path / name)
    run(monkeypatch, "analyze", name, "--reference", name)
    (folder,) = tmp_path.glob("analyze-*")
    assert_only_text(folder, [name])
