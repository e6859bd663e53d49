"""GROMACS as a judge. Its topologies come from its own `pdb2gmx`, which is given only heavy atoms."""

import re
import shutil
import subprocess

import numpy as np
import pytest
from openmm import app

CUT_OFF_FREE = "rcoulomb = 12\nrvdw = 12\ncoulombtype = Cut-off\ncoulomb-modifier = None\nvdw-modifier = None\n"
_STATES = {"HID": "HISD", "HIE": "HISE", "HIP": "HISH", "LYN": "LYSN"}


def gmx(folder, *arguments, answers="", program="gmx_d"):
    if not shutil.which(program):
        pytest.skip("GROMACS is not installed")
    command = [program, "-quiet", "-nobackup", *arguments, "-nice", "0"]  # its default of 19 starves on a busy machine
    done = subprocess.run(command, cwd=folder, input=answers, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stdout + done.stderr


def write_topology(folder, model, positions, water="spc"):
    """Writes topol.top, and returns the model's atoms in the order that it has."""
    states = model.arguments()["protonation"]
    peptide = list(next(model.topology.chains()).residues())
    lines = []
    for atom in (atom for residue in peptide for atom in residue.atoms() if atom.element.symbol != "H"):
        residue = atom.residue
        kind = "NAC" if residue.name == "NME" else _STATES.get(states.get(residue.id), residue.name)
        name = "CH3" if (kind, atom.name) == ("NAC", "C") else atom.name
        numbers = "".join(f"{10 * x:8.3f}" for x in positions[atom.index])
        lines.append(f"ATOM  {atom.index:5}  {name:<3} {kind:<4}A{residue.index + 1:4}    {numbers}\n")
    (folder / "heavy.pdb").write_text("".join(lines))
    # It asks about each Asp, each Glu, and the ends: charged, charged in a lone residue, neutral, or none.
    answers = [int(states[r.id] == f"{name[:2]}H") for name in ("ASP", "GLU") for r in peptide if r.name == name]
    answers += [3 if peptide[end].name in ("ACE", "NME", "NH2") else int(len(peptide) == 1) for end in (0, -1)]
    options = f"-f heavy.pdb -o full.pdb -ff oplsaa -water {water} -ter -asp -glu"
    gmx(folder, "pdb2gmx", *options.split(), answers="".join(f"{answer}\n" for answer in answers))

    text = re.sub("NAC ", "NME ", (folder / "full.pdb").read_text(encoding="utf-8"))
    for name, standard in {"ASPH": "ASP", "GLUH": "GLU", "HIS[DEH]": "HIS", "LYSN": "LYS"}.items():
        text = re.sub(name, f"{standard} ", text)
    (folder / "full.pdb").write_text(text)
    order = []
    for ours, theirs in zip(peptide, app.PDBFile(str(folder / "full.pdb")).topology.residues(), strict=True):
        named = {atom.name: atom.index for atom in ours.atoms()}
        spare = iter(sorted(named.keys() - {atom.name for atom in theirs.atoms()}))  # hydrogens of an end
        order += [named[atom.name if atom.name in named else next(spare)] for atom in theirs.atoms()]
    with (folder / "topol.top").open("a") as top:
        for ours, theirs in (("HOH", "SOL"), ("NA", "NA"), ("CL", "CL")):
            top.write(f"{theirs} {sum(residue.name == ours for residue in model.topology.residues())}\n")
    return [*order, *range(len(order), len(positions))]


def write_coordinates(folder, positions, box):
    rows = "".join(f"{x:15.9f}{y:15.9f}{z:15.9f}\n" for x, y, z in positions)
    sides = "".join(f"{x:15.9f}" for x in np.ravel(box)[[0, 4, 8, 1, 2, 3, 5, 6, 7]])
    (folder / "in.g96").write_text(f"TITLE\n\nEND\nPOSITIONRED\n{rows}END\nBOX\n{sides}\nEND\n")


def series(folder, program="gmx_d"):
    """Each term of ener.edr over time."""
    gmx(folder, "energy", "-dp", answers=" ".join(map(str, range(1, 25))) + "\n", program=program)
    text = (folder / "energy.xvg").read_text(encoding="utf-8")
    table = np.loadtxt(text.splitlines(), comments=("#", "@"), ndmin=2)
    return dict(zip(re.findall(r's\d+ legend "(.*)"', text), table[:, 1:].T, strict=True))


def single_point(folder, positions, box, settings):
    """Energies by term, and forces."""
    write_coordinates(folder, positions, box)
    reach = re.search(r"rcoulomb = (\S+)", settings)[1]
    extra = f"continuation = yes\nnstfout = 1\nverlet-buffer-tolerance = -1\nrlist = {reach}\n"
    (folder / "point.mdp").write_text(settings + extra)
    gmx(folder, "grompp", "-f", "point.mdp", "-c", "in.g96", "-maxwarn", "2")
    gmx(folder, "mdrun", "-nt", "1", "-rerun", "in.g96")
    forces = re.findall(r"f\[ *\d+\]=\{(.*)\}", gmx(folder, "dump", "-f", "traj.trr"))
    return {name: values[0] for name, values in series(folder).items()}, np.loadtxt(forces, delimiter=",")
