"""An exactly solvable replica exchange, and writers of other programs' files.

A chain is a helix or extended. Its energy is −ENTHALPY in the helix, plus that of a bath whose density of states is
Gaussian, so that the bath's energy is normal about −SPREAD²/kT.
"""

from functools import cache

import mdtraj
import numpy as np
from openmm import unit
from scipy.special import expit

import openmm_helix as helix

R, BAR = 0.00831446261815324, 0.0602214076
ENTHALPY, MELTING, SPREAD = 60.0, 330.0, 12.0
LADDER = np.array([300.0, 318.0, 340.0, 365.0])


def helicity(temperatures):
    return expit(ENTHALPY / R * (1 / temperatures - 1 / MELTING))


def heat_capacity(temperatures):
    share = helicity(temperatures)
    return (ENTHALPY**2 * share * (1 - share) + SPREAD**2) / (R * temperatures) ** 2


@cache
def conformers():
    model = helix.TorsionModel("Ac-AAAAAA-NH2")
    positions = [model.extended_chain(), model.native_positions.value_in_unit(unit.nanometer)]
    return mdtraj.Trajectory(np.array(positions), mdtraj.Topology.from_openmm(model.topology))


def simulate(rounds, seed, mobility=1.0):
    """By round and walker: helical or not, the energy and the rung. And after each round, the pairs that swapped."""
    random, count = np.random.default_rng(seed), len(LADDER)
    helical, rungs, rows, swaps = np.arange(count) < count // 2, np.arange(count), [], []
    for number in range(rounds):
        betas = 1 / (R * LADDER[rungs])
        helical = np.where(random.random(count) < mobility, random.random(count) < helicity(LADDER[rungs]), helical)
        energies = -5000 - ENTHALPY * helical + random.normal(-betas * SPREAD**2, SPREAD)
        rows.append((helical, energies, rungs.copy()))
        swaps.append([])
        for rung in range(number % 2, count - 1, 2):
            cold, hot = np.argsort(rungs)[rung : rung + 2]
            if np.log(random.random()) < (betas[cold] - betas[hot]) * (energies[cold] - energies[hot]):
                rungs[[cold, hot]] = rung + 1, rung
                swaps[-1].append(rung)
    return *map(np.array, zip(*rows, strict=True)), swaps


def by_temperature(values, rungs):
    return np.take_along_axis(values, np.argsort(rungs), 1)


def write_frames(path, helical, times, volumes=None):
    frames = conformers()[helical.astype(int)]
    frames.time = times
    if volumes is not None:
        frames.unitcell_vectors = np.cbrt(volumes)[:, None, None] * np.eye(3)
    frames.save(str(path))
    conformers()[1].save(str(path.parent / "top.pdb"))
    return path


def xvg(times, **columns):
    head = ['@    xaxis  label "Time (ps)"', '@    yaxis  label "(kJ/mol)"', "@TYPE xy"]
    head += [f'@ s{k} legend "{name.replace("_", " ")}"' for k, name in enumerate(columns)]
    rows = ["  ".join(f"{x:12.6f}" for x in row) for row in zip(times, *columns.values(), strict=True)]
    return "\n".join(["# gmx energy", *head, *rows, ""])


def state_data(times, energies, separator=","):
    headings = ["Step", "Time (ps)", "Potential Energy (kJ/mole)", "Total Energy (kJ/mole)", "Time Remaining"]
    rows = [
        [k + 1, float(t), float(e), float(e) + 99, "--"] for k, (t, e) in enumerate(zip(times, energies, strict=True))
    ]
    return "#" + "".join(separator.join(map(str, row)) + "\n" for row in [[f'"{h}"' for h in headings], *rows])


def mdout(times, energies, baths, ntwx=500):
    def record(step, time, energy, bath):
        return (
            f"\n NSTEP ={step:9}   TIME(PS) ={time:12.3f}  TEMP(K) ={bath:9.2f}  PRESS =     0.0\n"
            f" Etot   ={energy / 4.184 + 50:15.4f}  EKtot   =        50.0000  EPtot      ={energy / 4.184:15.4f}\n"
            f" TEMP0  ={bath:15.4f}  REPNUM  =              1  EXCHANGE#  =              1\n {'-' * 78}\n"
        )

    text = "          Amber 24 SANDER                              2024\n   2.  CONTROL  DATA  FOR  THE  RUN\n"
    text += f"     iwrap   =       0, ntwx    ={ntwx:8}\n     t       =   0.00000, dt      =   0.00200\n"
    text += record(0, 0, 0, 300) + "".join(
        record(round(r[0] * 500), *r) for r in zip(times, energies, baths, strict=True)
    )
    for title in ("A V E R A G E S   O V E R   10000 S T E P S", "R M S  F L U C T U A T I O N S"):
        text += f"\n      {title}\n\n" + record(10000, times[-1], 1.0, 1.0)
    return text


def gromacs_log(times, swaps, ladder=LADDER):
    text = "Replica exchange in temperature\n" + "".join(f" {each:5.1f}" for each in ladder) + "\n"
    for time, pairs in zip(times, swaps, strict=True):
        row = "".join(f"{rung:2} {'x' if rung in pairs else ' '} " for rung in range(len(ladder)))
        text += f"Replica exchange at step {round(500 * time)} time {time:.5f}\nRepl ex {row}\n"
    return text
