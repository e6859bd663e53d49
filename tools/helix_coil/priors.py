"""What is known of the helix-coil parameters before the fit: a mean, and Gaussian components about it.

The means are the energies of Lacroix, Viguera & Serrano (1998) and Muñoz & Serrano (1995), in kcal/mol. A component
is a matrix B and a width s, and adds s² B Bᵀ to the covariance.
"""

import csv
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.linalg import block_diag

from openmm_helix.models.helix_coil.terms import ACIDS, FAR, RESIDUES, SHORTEST, SIZE, STARTS, TABLES

HYDROGEN_BOND = -0.895
_NASCENT = 0.12  # a share, so kept two widths above zero
_COULOMB = (0.05, 0.0, 0.35, 0.45, 0.05, 0.0, 0.12, 0.08)  # between like charges, 1 to 8 apart
_OUTSIDE = (0.45, 0.3, 0.15)  # a charge that opposes the helix dipole, 1 to 3 beyond the cap
_LARGEST_DIPOLE_TERM = 0.6  # the table's 1.4 for His is a bound
_NAMES = {"D": "Asp", "s": "Asp", "E": "Glu", "C": "Glu", "Y": "Glu", "H": "His", "K": "Lys", "R": "Arg"}
# Residues that share more of these traits are expected to have more similar corrections.
_TRAITS = ("LIVMFYWC", "LIVM", "FYWH", "VIT", "KRH", "DE", "STDN", "KREQM", "GASC", "G", "P", "P")


@dataclass(frozen=True)
class Component:
    width: float
    rows: np.ndarray
    """The parameters that it moves."""
    basis: np.ndarray


def _rows(*tables: str) -> np.ndarray:
    return np.concatenate([STARTS[name] + np.arange(TABLES[name].size) for name in tables])


def _named(*beginnings: str) -> list[str]:
    return [name for name in TABLES if name.startswith(beginnings)]


def _signs(classes: tuple[str, ...]) -> np.ndarray:
    return np.array([-1.0 if members[0] in ACIDS else 1.0 for members in classes])


def _read(path: Path) -> dict[str, dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return {next(iter(row.values())): row for row in csv.DictReader(file)}


def prior_mean(data: Path) -> np.ndarray:
    residues = _read(data / "lacroix1998-residues.csv")

    def column(name: str) -> np.ndarray:
        return np.array([float(residues[code][name] or residues[code]["Ncen"]) for code in RESIDUES])

    acetyl, amide, central = float(residues["Ac"]["Nc-1"]), float(residues["Am"]["Cc-1"]), column("Ncen")
    means = {
        "nascent": _NASCENT,
        "aromatic_cation": [-0.3, 0.0],  # the tables' pairs with His and Asp are stronger when those are charged
        "amide_carboxylate": [-0.3, 0.0],
        "hydrogen_bond": HYDROGEN_BOND,
        "enthalpy": HYDROGEN_BOND,
        "nucleation": -SHORTEST * HYDROGEN_BOND,
        "nucleation_enthalpy": -SHORTEST * HYDROGEN_BOND,
        "propensity": column("Neutral"),
        "ionised": (central - column("Neutral"))[[RESIDUES.index(code) for code in TABLES["ionised"].axes[0]]],
        "n_cap": [*column("Nc-1"), acetyl, acetyl],
        "c_cap": [*column("Cc-1"), amide],
        **{f"n{place}": column(f"N{place}") - central for place in (1, 2, 3)},
        **dict.fromkeys(("capping_box", "capped_staple", "schellman", "proline_c_prime"), -0.3),
        **dict.fromkeys(("proline_n1", "staple", "screened_dipole"), -0.15),
    }
    for apart in (3, 4):
        pairs = _read(data / f"lacroix1998-i{apart}.csv")
        table = np.array([[float(pairs[first][second]) for second in RESIDUES] for first in RESIDUES])
        tryptophan = RESIDUES.index("W")
        table[tryptophan, tryptophan] = -abs(table[tryptophan, tryptophan])  # printed without its sign
        means[f"pair_{apart}"] = table
    for apart, energy in enumerate(_COULOMB, 1):
        means[f"coulomb_{apart}"] = [energy, -energy, -energy, energy]
    with (data / "munoz1995-dipole.csv").open(encoding="utf-8") as file:
        dipole = {(end.lower(), name): np.array(row, float) for end, name, *row in list(csv.reader(file))[1:]}
    for end, sign in (("n", 1), ("c", -1)):
        for place in range(FAR):
            codes = TABLES[name := f"dipole_{end}{place}"].axes[0]
            means[name] = np.minimum([dipole[end, _NAMES[code]][place] for code in codes], _LARGEST_DIPOLE_TERM)
        for away, energy in enumerate(_OUTSIDE, 1):
            for name in (f"flank_{end}{away}", f"terminus_{end}{away}"):
                means[name] = sign * energy * _signs(TABLES[name].axes[0])
    mean = np.zeros(SIZE)
    for name, values in means.items():
        mean[_rows(name)] = np.ravel(values)
    return mean


def _root(covariance: np.ndarray) -> np.ndarray:
    values, vectors = np.linalg.eigh(covariance)
    return (vectors * np.sqrt(np.abs(values)))[:, values > 1e-9]


def _similarity(codes: tuple[str, ...] | str) -> np.ndarray:
    traits = np.array([[code in members for members in _TRAITS] for code in codes], float)
    return np.exp(-np.abs(traits[:, None] - traits).sum(axis=2) / 3)


def _smooth(count: int, reach: float) -> np.ndarray:
    return _root(np.exp(-np.abs(np.subtract.outer(np.arange(count), np.arange(count))) / reach))


def components(mean: np.ndarray) -> dict[str, Component]:
    found: dict[str, Component] = {}

    def add(name: str, width: float, tables: list[str], basis: np.ndarray | None = None) -> None:
        rows = _rows(*tables)
        found[name] = Component(width, rows, np.eye(len(rows)) if basis is None else basis)

    def scale(name: str, width: float, *groups: list[str]) -> None:
        """Each group of tables grows or shrinks as a whole."""
        tables = [table for group in groups for table in group]
        add(name, width, tables, block_diag(*(mean[_rows(*group)][:, None] for group in groups)))

    alanine, similar = RESIDUES.index("A"), _similarity(RESIDUES)
    whole = np.ones((len(RESIDUES), 1))
    each = _root(0.5 * similar + 0.5 * np.eye(len(RESIDUES)))
    not_alanine = _root(similar - np.outer(similar[alanine], similar[alanine]))
    guests = np.delete(np.eye(len(RESIDUES)), alanine, axis=1)

    add("nascent helix", 0.06, ["nascent"])
    add("hydrogen bond", 0.2, ["hydrogen_bond"])
    add("nucleation", 0.7, ["nucleation"])
    add("enthalpy of nucleation", 2.0, ["nucleation_enthalpy"])
    lengths = _named("length_")
    add("short helices", 0.6, lengths, np.triu(np.ones((len(lengths), len(lengths)))))
    add("propensities", 0.07, ["propensity"], each)
    spread = mean[_rows("propensity")] - mean[STARTS["propensity"] + alanine]
    add("range of propensities", 0.15, ["propensity"], spread[:, None])
    add("enthalpy", 0.25, ["enthalpy"], whole)
    add("enthalpies", 0.15, ["enthalpy"], np.hstack([each, spread[:, None]]))
    add("heat capacity", 0.002, ["heat_capacity"], np.hstack([whole, each]))
    add("salting out", 0.02, ["salting_out"], np.hstack([whole, each]))
    add("screening", 0.03, ["screened_backbone", "screened_dipole"], np.diag([1.0, 8.0]))
    add("N-caps", 0.25, ["n_cap"], block_diag(each, np.eye(2)))
    add("C-caps", 0.2, ["c_cap"], block_diag(each, np.eye(1)))
    add("enthalpy of caps", 0.7, ["n_cap_enthalpy", "c_cap_enthalpy"])
    scale("range of caps", 0.25, ["n_cap"], ["c_cap"])
    add("first turn", 0.12, ["n1", "n2", "n3"], np.kron(_smooth(3, 1.5), each))
    add("last turn", 0.12, ["c1", "c2", "c3"], np.kron(_smooth(3, 1.5), each))
    add("fraying", 0.15, ["n1", "n2", "n3", "c1", "c2", "c3"], np.kron(np.eye(6), np.minimum(spread, 1)[:, None]))
    add("beyond the caps", 0.1, ["n_prime", "c_prime"], block_diag(each, 2 * np.eye(3), each, 2 * np.eye(2)))
    motifs = ["capping_box", "proline_n1", "staple", "capped_staple", "schellman", "proline_c_prime"]
    sizes = [TABLES[name].size for name in motifs]
    add("motifs", 0.2, motifs, block_diag(*(np.hstack([np.ones((size, 1)), np.eye(size)]) for size in sizes)))

    pairs = ["pair_3", "pair_4"]
    scale("range of pairs", 0.3, ["pair_3"], ["pair_4"])
    add("strong pairs", 0.3, pairs, np.diag(mean[_rows(*pairs)]))
    add("similar pairs", 0.07, pairs, np.kron(_smooth(2, 1.5), np.kron(not_alanine, not_alanine)))
    add("single pairs", 0.025, pairs, np.kron(np.eye(2), np.kron(guests, guests)))
    # Propensities were measured among alanines, and two poor helix formers near each other need not add.
    cost = np.clip(spread, 0, 1)
    by_class = np.array([cost[[RESIDUES.index(code) for code in each]].mean() for each in TABLES["pair_1"].axes[0]])
    for tables, costs in ((pairs, cost), (["pair_1", "pair_2"], by_class)):
        together = np.array([np.kron(costs, costs), 0.35 * np.kron(costs > 0, costs > 0)]).T
        add(f"non-additivity in {tables[0]}", 0.2, tables, np.kron(np.eye(2), together))
    classes = _root(0.5 + 0.5 * np.eye(len(TABLES["pair_7"].axes[0])))
    add("distant pairs", 0.04, ["pair_7"], np.kron(classes, classes))
    add("enthalpy of pairs", 0.15, ["pair_enthalpy"], np.kron(classes, classes))

    add("pairs with one charge", 0.25, ["aromatic_cation", "amide_carboxylate"])
    add("ionised", 0.1, ["ionised"])
    coulomb, like = _named("coulomb_"), np.array([[1.0], [-1.0], [-1.0], [1.0]])
    scale("range of charge pairs", 0.3, coulomb)
    add("charge pairs", 0.05, coulomb, np.kron(np.eye(len(coulomb)), like))
    add("charge pairs by sign", 0.04, coulomb)
    ions = _root(0.5 * _similarity(codes := TABLES["ion_pair_3"].axes[0]) + 0.5 * np.eye(len(codes)))
    add("ion pairs", 0.14, _named("ion_pair_"), np.kron(_smooth(2, 1.0), np.kron(ions, ions)))
    scale("range of dipole", 0.3, _named("dipole_n"), _named("dipole_c"))
    by_sign, by_residue = [], []
    for end in "nc":
        signs = _signs(TABLES[f"dipole_{end}0"].axes[0])
        falling = _smooth(FAR, 3.0) * np.exp(-np.arange(FAR) / 6)[:, None]
        by_sign.append(np.kron(falling, np.array([signs, signs > 0, signs < 0]).T))
        by_residue.append(np.kron(falling, np.eye(len(signs))))
    dipole = _named("dipole_n") + _named("dipole_c")
    add("dipole by sign", 0.1, dipole, block_diag(*by_sign))
    add("dipole by residue", 0.1, dipole, block_diag(*by_residue))
    add("ionised at the ends", 0.1, _named("ionised_"))
    add("charges beyond the caps", 0.15, _named("flank_"))
    add("termini", 0.25, _named("terminus_"))
    return found


def prior_covariance(mean: np.ndarray) -> np.ndarray:
    found = np.zeros((SIZE, SIZE))
    for part in components(mean).values():
        found[np.ix_(part.rows, part.rows)] += part.width**2 * part.basis @ part.basis.T
    return found
