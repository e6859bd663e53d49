"""Zhou 2004: replica exchange of the protein G hairpin or the Trp-cage in water, to their maps and melting curves.

Takes the PDB entry 2GB1 or 1L2Y, which you fetch. In full, 192 and 250 ns, it needs a cluster.
A run that is there already is resumed.
"""

import argparse
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure
from printing import print_table

import openmm_helix as helix
from openmm_helix.analysis import with_error

STEP = 0.004  # ps
SHORT_ROUNDS = 18  # before they are 0.4 ps apart
GAS_CONSTANT = 0.0083144626  # kJ/mol/K


class Protocol(NamedTuple):
    residues: str
    caps: str
    box: float  # nm, for the paper's number of atoms
    ladder: np.ndarray
    picoseconds: float
    map_temperature: float
    axes: tuple[str, str]
    core: str | None = None


PROTOCOLS = {
    "hairpin": Protocol(
        "41-56", "Ac,NMe", 3.53, np.geomspace(270, 695, 64), 3000, 310,
        ("native_hydrogen_bonds", "core_radius_of_gyration"), "43,45,52,54",
    ),
    "trp-cage": Protocol(
        "1-20", "none", 5.0, np.geomspace(282, 598, 50), 5000, 300, ("native_contacts", "radius_of_gyration")
    ),
}  # fmt: skip


def print_acceptance(result: helix.MeltResult) -> None:
    """As counted, and as expected of every pair of energies of two neighbours, which has less noise."""
    samples = np.load(result.folder / "samples.npy")
    samples = samples[min(SHORT_ROUNDS, len(samples) - 1) :]
    energies = np.take_along_axis(samples["energy"].astype(float), np.argsort(samples["rung"]), 1)
    rows, ladder = [], result.temperatures
    for k, counted in enumerate(result.data["sampling"]["acceptance"]):
        cold, hot = energies[:: 1 + len(energies) // 2000, k : k + 2].T
        chances = np.exp(np.minimum(0, (1 / ladder[k] - 1 / ladder[k + 1]) / GAS_CONSTANT * (cold[:, None] - hot)))
        shares = np.array_split(chances.mean(axis=0) + chances.mean(axis=1), min(5, len(cold)))
        error = np.std([share.mean() for share in shares], ddof=1) / np.sqrt(len(shares)) if len(cold) > 1 else np.nan
        rows.append([f"{ladder[k]:.0f}-{ladder[k + 1]:.0f}", f"{counted or 0:.2f}", with_error(chances.mean(), error)])
    print_table(["K", "acceptance", "from the energies"], rows)


def draw(result: helix.MeltResult, protocol: Protocol, native: helix.Structure, path: Path) -> None:
    temperature = float(np.clip(protocol.map_temperature, *result.temperatures[[0, -1]]))
    out = result.folder.with_name(f"{result.folder.name}-map-{result.data['work']['steps_per_walker']}")
    options = {"reference": native, "core": protocol.core, "temperature": temperature, "maps": [protocol.axes]}
    (landscape,) = helix.analyze(result.folder, out=out, **options).data["maps"]
    figure = Figure(figsize=(10, 4), layout="constrained")
    left, right = figure.subplots(1, 2)
    mesh = left.pcolormesh(landscape["xs"], landscape["ys"], np.array(landscape["free_energy"], float).T, vmax=8)
    figure.colorbar(mesh, label="F (kT)", extend="max")
    x, y = (name.replace("_", " ") for name in protocol.axes)
    left.set(title=f"{temperature:.0f} K", xlabel=x, ylabel=f"{y} (Å)")
    lost = result.curves["overlap"]
    right.errorbar(result.temperatures, 1 - lost.mean, lost.error, fmt="o", markersize=3)
    right.set(xlabel="T (K)", ylabel="fraction of native contacts", ylim=(0, 1))
    figure.savefig(path, dpi=80)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", choices=PROTOCOLS)
    parser.add_argument("structure", help="2gb1.pdb or 1l2y.pdb")
    parser.add_argument("--out", type=Path, default=Path("runs/zhou"))
    parser.add_argument("--dynamics", default="four-level", help="the paper's; heavy is several times faster on a CPU")
    parser.add_argument("--rungs", type=int, nargs=2, metavar=("FIRST", "LAST"), help="of the ladder, from 1")
    parser.add_argument("--ps", type=float, help="for each replica; default: the paper's")
    parser.add_argument("--equilibration", type=float, default=200, help="in ps")
    parser.add_argument(
        "--implicit", type=float, metavar="MINUTES", help="instead, solute tempering in OBC2 for so long"
    )
    parser.add_argument("--workers", type=int)
    parser.add_argument("--quick", action="store_true", help="two rungs for 0.4 ps, to show that the script works")
    arguments = parser.parse_args()
    protocol = PROTOCOLS[arguments.name]
    if arguments.quick:
        arguments.rungs, arguments.ps, arguments.equilibration, arguments.dynamics = (1, 2), 0.4, 0.2, "heavy"
    first, last = arguments.rungs or (1, len(protocol.ladder))
    native = helix.read_structure(arguments.structure, residues=protocol.residues, model=1)
    out = arguments.out / f"{arguments.name}-{first}-{last}"
    options = {"steps": round((arguments.ps or protocol.picoseconds) / STEP), "workers": arguments.workers}
    if arguments.implicit:
        out = arguments.out / f"{arguments.name}-implicit"
        options = {"max_time": 60 * arguments.implicit, "workers": arguments.workers}
    if out.exists():
        result = helix.resume(out, **options)
    elif arguments.implicit:
        model = helix.ExplicitModel(native, caps=protocol.caps, ph=7, water="implicit")
        span = f"{protocol.map_temperature}:{2 * protocol.map_temperature}"
        result = helix.melt(model, out=out, sampler="rest2", temperatures=span, seed=1, **options)
    else:
        model = helix.ExplicitModel(native, caps=protocol.caps, ph=7, box=protocol.box, coils=False)
        print(f"{model.topology.getNumAtoms():,} atoms", flush=True)
        options |= {"dynamics": arguments.dynamics, "equilibration": arguments.equilibration, "seed": 1}
        result = helix.melt(model, out=out, temperatures=protocol.ladder[first - 1 : last], **options)
    print(result.summary, *result.warnings, "", sep="\n")
    if not arguments.implicit:
        print_acceptance(result)
    try:
        draw(result, protocol, native, out.with_suffix(".png"))
    except helix.InputError as error:
        print(f"No map: {error}")


if __name__ == "__main__":
    main()
