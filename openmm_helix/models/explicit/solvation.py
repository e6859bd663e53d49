"""A box, and water and ions to fill it. Lengths are in nm.

Every conformation gets the same molecules in the same box, as replica exchange needs. OpenMM's
Modeller cannot promise that, so the solvent starts on a lattice, which melts within picoseconds.
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from openmm import Vec3, app, unit
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist
from scipy.spatial.transform import Rotation

from ...errors import InputError
from ...peptide.periodic import image_distances
from .force_fields import one_water

DENSITY = 602.214  # Da/nm³, which is 1 g/cm³
MOST_VOLUME = 8000.0  # nm³, some 800,000 atoms
SHAPES = {"cube": np.eye(3), "dodecahedron": np.array([[1, 0, 0], [0, 1, 0], [0.5, 0.5, 0.5**0.5]])}
_WATER_MASS, _WATER_MOLARITY = 18.015, 55.5
_WATER = 0.1 * np.array([[0, 0, 0], [0.8, 0.6, 0], [-0.8, 0.6, 0]])
_CLEARANCE = 0.27  # from a solvent site to a heavy atom
_LEAST_GAP = 0.3  # from the peptide to its image
_SPARE = 1.1  # over twice the cut-off, since a barostat may shrink the box
_IMAGES = np.array(list(product((-1, 0, 1), repeat=3)))


def roomy_side(residues: int, cutoff: float) -> float:
    """3.5 radii of gyration of an unfolded chain (Kohn et al. 2004), which is about its length, and the cut-off."""
    return 3.5 * 0.193 * residues**0.598 + cutoff


def default_box(residues: int, positions: np.ndarray, cutoff: float) -> tuple[float, str]:
    """The side and the shape of the smallest box that has room for a coil and for `positions`."""
    wanted = max(roomy_side(residues, cutoff), pdist(positions).max() + cutoff)
    sides = {name: max(wanted, 2 * _SPARE * cutoff / shape[2, 2]) for name, shape in SHAPES.items()}
    name = min(sides, key=lambda name: np.linalg.det(sides[name] * SHAPES[name]))
    return math.ceil(100 * sides[name] - 1e-6) / 100, name


def require_room_for_cutoff(box: np.ndarray, cutoff: float, barostat: bool) -> None:
    needed = 2 * cutoff * (_SPARE if barostat else 1)
    if (width := box.diagonal().min()) < needed - 1e-9:
        raise InputError(
            f"The box is too small for the cut-off: it is {width:.3g} nm across, and a cut-off of {cutoff:g} nm needs "
            f"{needed:.3g} nm{' under a barostat' * barostat}. Enlarge the box, or shorten the cut-off."
        )
    if np.linalg.det(box) > MOST_VOLUME:
        raise InputError(f"A box {width:.3g} nm across is too large; the most is 20 nm. Its side is in nm, not in Å.")


@dataclass(frozen=True)
class Solvent:
    box: np.ndarray
    waters: int
    sodium: int
    chloride: int
    water: app.Topology
    """One molecule, with any virtual sites."""

    @classmethod
    def filling(cls, box: np.ndarray, mass: float, charge: int, salt: float, force_field: app.ForceField) -> "Solvent":
        """To 1 g/cm³ with a peptide of that mass in Da. Each ion takes the place of a water."""
        places = round((DENSITY * np.linalg.det(box) - mass) / _WATER_MASS)
        pairs = round(salt * places / (_WATER_MOLARITY + 2 * salt))
        sodium, chloride = pairs + max(-charge, 0), pairs + max(charge, 0)
        if places <= sodium + chloride:
            raise InputError("The box is too small: the peptide leaves no room for water. Enlarge it.")
        modeller = app.Modeller(one_water(), _WATER * unit.nanometer)
        try:
            modeller.addExtraParticles(force_field)
        except ValueError:
            raise InputError("The force field has no parameters for water. Name a file that has them.") from None
        return cls(box, places - sodium - chloride, sodium, chloride, modeller.topology)

    def around(self, solute: app.Topology) -> app.Topology:
        """The peptide, then water, then ions."""
        modeller = app.Modeller(app.Topology(), [])
        modeller.add(solute, np.zeros((solute.getNumAtoms(), 3)) * unit.nanometer)
        topology = modeller.topology
        topology.setPeriodicBoxVectors([Vec3(*side) for side in self.box.tolist()] * unit.nanometer)
        chain = topology.addChain()
        for _ in range(self.waters):
            residue = topology.addResidue("HOH", chain)
            atoms = [topology.addAtom(atom.name, atom.element, residue) for atom in self.water.atoms()]
            for first, second in self.water.bonds():
                topology.addBond(atoms[first.index], atoms[second.index])
        if ions := ["NA"] * self.sodium + ["CL"] * self.chloride:
            chain = topology.addChain()
            for name in ions:
                topology.addAtom(name, app.Element.getBySymbol(name), topology.addResidue(name, chain))
        return topology

    def turned_to_fit(self, positions: np.ndarray, heavy: np.ndarray) -> tuple[np.ndarray, float]:
        """The peptide at the centre, turned to be far from its images; and how far that is, up to 1.2 nm."""
        centred = positions - (positions.min(axis=0) + positions.max(axis=0)) / 2
        turns = [np.eye(3), *Rotation.create_group("I").as_matrix()]
        options = np.array([centred @ turn for turn in turns])
        gaps = image_distances(options[:, heavy], np.tile(self.box, (len(turns), 1, 1)), 1.2)
        return options[gaps.argmax()] + self.box.diagonal() / 2, float(gaps.max())

    def fill(self, positions: np.ndarray, heavy: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """All positions, from those of the peptide. Virtual sites are not yet in their places."""
        positions, gap = self.turned_to_fit(positions, heavy)
        if gap < _LEAST_GAP:
            raise InputError(
                f"The box is too small for this conformation, which is {pdist(positions).max():.1f} nm long and would "
                "run into its own image. Enlarge the box."
            )
        ions = self.sodium + self.chloride
        sites, room = self._sites(positions[heavy], self.waters + ions)
        chosen = generator.permutation(len(sites))[: self.waters + ions]
        chosen = chosen[np.argsort(room[chosen] > 0.6, kind="stable")]  # ions come last, away from the peptide
        molecule = np.zeros((self.water.getNumAtoms(), 3))
        molecule[[atom.index for atom in self.water.atoms() if atom.element]] = _WATER
        turns = Rotation.from_quat(generator.standard_normal((self.waters, 4))).as_matrix()
        waters = sites[chosen[: self.waters], None] + molecule @ turns
        return np.vstack([positions, waters.reshape(-1, 3), sites[chosen[self.waters :]]])

    def _sites(self, atoms: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The coarsest lattice with `count` free sites, in the brick that the box tiles; and each one's room."""
        images = KDTree((atoms + (_IMAGES @ self.box)[:, None]).reshape(-1, 3))
        cells = np.full(3, int(count ** (1 / 3)))
        while True:
            sites = ((np.indices(cells.tolist()).reshape(3, -1).T + 0.5) / cells) @ self.box
            sites -= np.floor(sites / self.box.diagonal()) * self.box.diagonal() * [1, 1, 0]
            room = images.query(sites)[0]
            if np.count_nonzero(room > _CLEARANCE) >= count:
                return sites[room > _CLEARANCE], room[room > _CLEARANCE]
            cells[cells.argmin()] += 1
