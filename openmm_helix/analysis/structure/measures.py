"""What is measured in each frame, without a reference. Positions come in nm; lengths go out in Å."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import mdtraj
import numpy as np

from ...errors import InputError
from ...peptide.helix import helical_residues
from ...simd import points
from ...simd.jit import kernel
from .experiment import j_coupling
from .sites import Sites

Values = dict[str, np.ndarray]
_JAS_DISTANCE, _JAS_HELIX, _JAS_RADIUS = 3.6, (-62.0, -41.0), 20.0
_SALT_BRIDGE = 4.0
_MOST_BRIDGE_SERIES, _MOST_PROTON_RESIDUES = 12, 30
_ACIDS = {"ASP": ("OD1", "OD2"), "GLU": ("OE1", "OE2")}
_BASES = {"LYS": ("NZ",), "ARG": ("NE", "NH1", "NH2")}


@dataclass(frozen=True)
class Meaning:
    """Of a value that is one number a frame, or with `index` one for each of those labels."""

    label: str
    unit: str = ""
    definition: str = ""
    index: list[str] | None = None
    period: float = 0.0
    """Of an angle, whose mean comes from those of NAME_cos and NAME_sin."""


@dataclass(frozen=True)
class Measure:
    meanings: dict[str, Meaning]
    take: Callable[[mdtraj.Trajectory], Values]


def distances(frames: mdtraj.Trajectory, pairs: Any) -> np.ndarray:
    found = mdtraj.compute_distances(frames, np.reshape(pairs, (-1, 2)).astype(int), periodic=False)
    return np.multiply(found, 10, out=found)


def _nearest(groups: list[tuple[list[int], list[int]]]) -> Callable[[mdtraj.Trajectory], np.ndarray]:
    """The shortest distance within each pair of groups of atoms."""
    pairs = [list(product(*group)) for group in groups]
    flat, starts = np.concatenate(pairs), np.cumsum([0, *map(len, pairs[:-1])])
    return lambda frames: np.minimum.reduceat(distances(frames, flat), starts, axis=1)


@kernel
def _dihedral_sides(positions: np.ndarray, quartets: np.ndarray, out: np.ndarray) -> None:
    for frame in range(len(positions)):
        x = positions[frame]
        for k in range(len(quartets)):
            a, b = points.row(x, quartets[k, 0]), points.row(x, quartets[k, 1])
            c, d = points.row(x, quartets[k, 2]), points.row(x, quartets[k, 3])
            first, axis = points.minus(b, a), points.minus(c, b)
            far = points.cross(axis, points.minus(d, c))
            out[0, frame, k] = points.dot(first, far) * np.sqrt(points.dot(axis, axis))
            out[1, frame, k] = points.dot(points.cross(first, axis), far)


def _dihedrals(positions: np.ndarray, quartets: np.ndarray) -> np.ndarray:
    """In degrees. MDTraj's take half as long as reading the frames."""
    sides = np.empty((2, len(positions), len(quartets)), np.float32)
    _dihedral_sides(positions, quartets, sides)
    return np.degrees(np.arctan2(sides[0], sides[1]))


def torsions(sites: Sites) -> Iterator[Measure]:
    quartets, labels = sites.torsion_atoms(), [sites.label(residue) for residue in sites.residues]
    known = quartets.min(axis=2) >= 0
    whole = np.flatnonzero(known.all(axis=0))
    coupled = [k for k in np.flatnonzero(known[0]) if sites.residues[k].name not in ("GLY", "PRO")]
    most = max(1, sum(max(0, chain.stop - chain.start - 4) for chain in sites.chains))
    starts, spans = np.transpose([(chain.start, max(1, chain.stop - chain.start - 4)) for chain in sites.chains])

    def take(frames: mdtraj.Trajectory) -> Values:
        angles = np.full((len(frames), *known.shape), np.nan, np.float32)
        angles[:, known] = _dihedrals(frames.xyz, quartets[known])
        phi, psi = angles[:, 0], angles[:, 1]
        helical = np.hstack([helical_residues(phi[:, chain], psi[:, chain]) for chain in sites.chains])
        found = (
            {"helicity_by_chain": np.add.reduceat(helical, starts, 1, np.float32) / spans} if len(starts) > 1 else {}
        )
        return found | {
            "helicity": helical.sum(axis=1) / most,
            "helicity_by_residue": helical,
            "torsion_patterns": ((phi - _JAS_HELIX[0]) ** 2 + (psi - _JAS_HELIX[1]) ** 2 < _JAS_RADIUS**2)[:, whole],
            "j_coupling": j_coupling(phi[:, coupled]),
            "phi": phi,
            "psi": psi,
        }

    window = "that, with both their neighbours, have −90° < φ < −30° and −77° < ψ < −17°"
    meanings = {
        "helicity": Meaning("Helicity", "", f"the residues {window}, over N − 4 (Irbäck et al. 2003)"),
        "helicity_by_residue": Meaning("Helicity", "", "by definition zero for the two at each end", labels),
        "torsion_patterns": Meaning(
            "Helical torsions", "", "φ and ψ within 20° of (−62°, −41°)", [labels[k] for k in whole]
        ),
        "j_coupling": Meaning(
            "³J(HN-Hα)", "Hz", "by the Karplus curve of Vögeli et al. (2007)", [labels[k] for k in coupled]
        ),
    }
    if len(starts) > 1:
        meanings["helicity_by_chain"] = Meaning("Chain", "", "its helicity", sites.chain_labels)
    yield Measure(meanings, take)


def helical_hydrogen_bonds(sites: Sites) -> Iterator[Measure]:
    bonds = {
        f"{sites.label(first)}–{sites.label(second)}": (sites.oxygen(first), sites.nitrogen(second))
        for chain in sites.structure.chains
        for first, second in zip(chain, chain[4:], strict=False)
    }
    if bonds := {label: pair for label, pair in bonds.items() if min(pair) >= 0}:

        def take(frames: mdtraj.Trajectory) -> Values:
            formed = distances(frames, list(bonds.values())) < _JAS_DISTANCE
            return {"helical_hydrogen_bonds": formed.sum(axis=1), "hydrogen_bond_patterns": formed}

        rule = "O(i) to N(i+4) under 3.6 Å, caps included"
        meanings = {
            "helical_hydrogen_bonds": Meaning("Helical hydrogen bonds", "", rule),
            "hydrogen_bond_patterns": Meaning("Helical hydrogen bonds", "", rule, list(bonds)),
        }
        yield Measure(meanings, take)


def secondary_structure(sites: Sites) -> Iterator[Measure]:
    if max(map(sites.oxygen, sites.residues)) < 0:  # DSSP needs them
        return
    topology, labels = mdtraj.Topology.from_openmm(sites.structure.topology), [sites.label(r) for r in sites.residues]
    inner = [not residue.is_cap for residue in sites.structure.residues]

    def take(frames: mdtraj.Trajectory) -> Values:
        codes = mdtraj.compute_dssp(mdtraj.Trajectory(frames.xyz, topology), simplified=False).view(np.uint32)[:, ::2][
            :, inner
        ]
        helix, sheet = (np.isin(codes, [ord(letter) for letter in letters], kind="table") for letters in ("HGI", "EB"))
        counts = {"helix_residues": helix.sum(axis=1), "sheet_residues": sheet.sum(axis=1)}
        return {**counts, "helix_by_residue": helix, "sheet_by_residue": sheet}

    meanings = {}
    for kind, codes in (("helix", "α, 3₁₀ or π helix"), ("sheet", "strand or bridge")):
        meanings[f"{kind}_residues"] = Meaning(f"Residues in {kind}", "", f"{codes}, by DSSP (Kabsch & Sander 1983)")
        meanings[f"{kind}_by_residue"] = Meaning(f"{kind.title()} by DSSP", "", codes, labels)
    yield Measure(meanings, take)


def radius_of_gyration(name: str, atoms: Any, meaning: Meaning) -> Measure:
    def take(frames: mdtraj.Trajectory) -> Values:
        flat = frames.xyz.take(atoms, axis=1).reshape(len(frames), -1)
        flat -= np.tile(flat[:, :3], len(atoms))  # small numbers, for float32's sake
        centre = flat @ np.tile(np.eye(3, dtype=np.float32) / len(atoms), (len(atoms), 1))
        squares = np.einsum("fa,fa->f", flat, flat) / len(atoms) - np.einsum("fx,fx->f", centre, centre)
        return {name: 10 * np.sqrt(np.maximum(squares, 0))}

    return Measure({name: meaning}, take)


def sizes(sites: Sites, core: list[str], reference: Sites | None) -> Iterator[Measure]:
    meaning = Meaning("Radius of gyration", "Å", "of the heavy atoms, all with the same weight")
    yield radius_of_gyration("radius_of_gyration", sites.heavy, meaning)
    if core:
        residues, atoms = zip(*(sites.find(text, reference) for text in core), strict=True)
        meaning = Meaning(
            "Core radius of gyration", "Å", f"of the side chains of {', '.join(map(sites.label, residues))}"
        )
        yield radius_of_gyration("core_radius_of_gyration", np.unique(np.concatenate(atoms)), meaning)


def salt_bridges(sites: Sites) -> Iterator[Measure]:
    acids, bases = (
        [
            (r, atoms)
            for r in sites.residues
            if (atoms := [sites.atom(r, n) for n in table.get(r.name, ()) if n in r.atoms])
        ]
        for table in (_ACIDS, _BASES)
    )
    pairs = list(product(acids, bases))
    if not pairs:
        return
    labels = [f"{sites.label(acid)}–{sites.label(base)}" for (acid, _), (base, _) in pairs]
    nearest = _nearest([(oxygens, nitrogens) for (_, oxygens), (_, nitrogens) in pairs])
    own = [f"salt_bridge_{k + 1}" for k in range(len(pairs))] if len(pairs) <= _MOST_BRIDGE_SERIES else []

    def take(frames: mdtraj.Trajectory) -> Values:
        found = nearest(frames)
        formed = found < _SALT_BRIDGE
        return {
            "salt_bridges": formed.sum(axis=1),
            "salt_bridges_by_pair": formed,
            **dict(zip(own, found.T, strict=False)),
        }

    rule = "an O of Asp or Glu within 4 Å of an N of Lys or Arg"
    meanings = {
        "salt_bridges": Meaning("Salt bridges", "", rule),
        "salt_bridges_by_pair": Meaning("Salt bridge", "", rule, labels),
    }
    meanings |= {
        name: Meaning(label, "Å", "the shortest O-N distance") for name, label in zip(own, labels, strict=False)
    }
    yield Measure(meanings, take)


def chosen_distances(sites: Sites, wanted: list[str], reference: Sites | None) -> Iterator[Measure]:
    if not wanted:
        return
    groups, labels = [], []
    for text in wanted:
        if len(ends := text.split(",")) != 2:
            raise InputError(f"{text!r} is not a distance. Write two residues or atoms, like 1,5 or 9:CG,16:CZ.")
        (first, a), (second, b) = (sites.find(end, reference) for end in ends)
        if set(a) & set(b):
            raise InputError(f"Both ends of the distance {text!r} have the same atom. Choose two different ones.")
        groups.append((a, b))
        atoms = [
            f" {end.rpartition(':')[2].strip().upper()}" * (not end.rpartition(":")[2].strip()[:1].isdigit())
            for end in ends
        ]
        labels.append(f"{sites.label(first)}{atoms[0]}–{sites.label(second)}{atoms[1]}")
    nearest, names = _nearest(groups), [f"distance_{k + 1}" for k in range(len(groups))]

    def take(frames: mdtraj.Trajectory) -> Values:
        found = nearest(frames)
        return {**dict(zip(names, found.T, strict=True)), "chosen_distances": found**-6}

    rule = "between those atoms, or the nearest heavy atoms of those side chains"
    meanings = {name: Meaning(label, "Å", rule) for name, label in zip(names, labels, strict=True)}
    yield Measure(meanings | {"chosen_distances": Meaning("Chosen distances", "Å", "⟨r⁻⁶⟩^(−1/6)", labels)}, take)


def proton_distances(sites: Sites) -> Iterator[Measure]:
    """Of backbone protons in different residues; in a long chain, only of residues up to five apart."""
    protons = [
        (k, f"{sites.label(residue)} {name}", sites.atom(residue, name))
        for k, residue in enumerate(sites.residues)
        for name in ("H", "HA", "HA2", "HA3")
        if name in residue.atoms and not (name == "H" and "H2" in residue.atoms)
    ]
    reach = 5 if len(sites.residues) > _MOST_PROTON_RESIDUES else np.inf
    pairs = {f"{a[1]}–{b[1]}": (a[2], b[2]) for a, b in combinations(protons, 2) if 0 < b[0] - a[0] <= reach}
    atoms = np.array(list(pairs.values()))

    def take(frames: mdtraj.Trajectory) -> Values:
        found = distances(frames, atoms)
        found *= found * found
        return {"proton_distances": np.reciprocal(np.square(found, out=found), out=found)}

    if pairs:
        yield Measure({"proton_distances": Meaning("Proton distances", "Å", "⟨r⁻⁶⟩^(−1/6)", list(pairs))}, take)
