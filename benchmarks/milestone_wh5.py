"""WH5 in implicit solvent, by plain dynamics and by milestoning, beside Tables 1 and 2 of Jas et al. (2012).

Together they take an hour and a half of one core. What is in `--out` already is not run again.
"""

import argparse
import sys
from pathlib import Path

import numpy as np

import openmm_helix as helix
from openmm_helix.analysis import find_patterns, with_error
from openmm_helix.engine.protocol import EngineOptions

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.reference import milestones as reference

MOTION, TEMPERATURE = {"friction": 1.0, "time_step": 0.003, "platform": "CPU"}, 300.0
STATES = {"folded": 4, "unfolded": 3}
LISTED = {
    "bond_pattern": ("000", "100", "010", "110", "001", "101", "011", "111"),
    "helical_pattern": ("00000", "10000", "01000", "00100", "11000", "01100", "11100", "11110", "11111"),
}


def plain(model: helix.ExplicitModel, path: Path, steps: float) -> dict[str, np.ndarray]:
    if not path.exists():
        pieces = []
        reference.count_passages(model, TEMPERATURE, steps, seen=lambda *both: pieces.append(both), **MOTION)
        torsions, bonds = map(np.concatenate, zip(*pieces, strict=True))
        np.savez(path, torsions=torsions, bonds=bonds)
    return dict(np.load(path))


def print_plain(model: helix.ExplicitModel, torsions: np.ndarray, bonds: np.ndarray) -> None:
    plan = model.plan_milestones(EngineOptions(**MOTION))
    counter, frame_time = reference.Counter(1, plan.helix, 2, *STATES.values()), 10 * plan.interval * plan.clock.step
    for piece in np.array_split(torsions, 20):
        counter.add(piece[None])
    print(f"plain, {len(torsions) * frame_time:.1f} ns, {np.sum(counter.pieces, axis=0)[2]:.0f} foldings:", end=" ")
    print(", ".join(f"{name} {with_error(e.mean, e.error)}" for name, e in counter.results(frame_time).items()))
    off = np.abs(np.degrees(np.angle(np.exp(1j * (torsions - plan.helix))))).reshape(len(torsions), -1, 2)
    for kind, formed in (("bond_pattern", bonds), ("helical_pattern", off.max(axis=2) < 30)):
        for each in (each for each in find_patterns(formed) if each.pattern in LISTED[kind]):
            print(
                " ",
                each.pattern,
                *(with_error(e.mean, e.error) for e in (each.population, each.cooperativity)),
                sep="  ",
            )


def print_milestoning(result: helix.MilestoneResult) -> None:
    print(result.summary, *result.warnings, result.relaxation_time, result.populations, result.data["work"], sep="\n")
    for kind in LISTED if result.data["patterns"] else ():
        table = result.data["patterns"][kind]
        for k in (k for k, label in enumerate(table["labels"]) if label in LISTED[kind]):
            cells = (
                [table[name][part][k] or np.nan for part in ("mean", "error")]
                for name in ("probability", "cooperativity")
            )
            print(" ", table["labels"][k], *(with_error(*each) for each in cells), sep="  ")
    if network := result.data["torsion_states"]:
        print(f"direct {network['direct']}, dead ends {network['dead_ends']}", *network["paths"], sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("milestone-wh5"))
    parser.add_argument("--only", nargs="+", default=["plain", "milestone"])
    parser.add_argument("--steps", type=float, default=5e6, help="of milestoning; plain dynamics gets half")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    options.out.mkdir(exist_ok=True)
    model, folder = helix.ExplicitModel("Ac-WAAAH-NH2", ph=5, water="implicit"), options.out / "milestone"
    if "plain" in options.only:
        print_plain(model, **plain(model, options.out / "plain.npz", options.steps / 2))
    if "milestone" in options.only:
        budget, new = {"steps": round(options.steps), "workers": options.workers}, {"seed": 1, **STATES, **MOTION}
        print_milestoning(
            helix.resume(folder, **budget) if folder.exists() else helix.milestone(model, out=folder, **new, **budget)
        )


if __name__ == "__main__":
    main()
