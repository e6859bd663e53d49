"""The terms of a helix's free energy, as data. docs/helix-coil.md describes them.

A chain of n residues has the places 0 to n + 1, of which the first and last hold its end groups. The helix (i, j) has
its N-cap at i, its C-cap at j, and helical residues between. A term belongs to a place s, and counts when the
distances a = s − i and b = j − s to the caps are within its ranges.
"""

from dataclasses import dataclass
from math import prod

RESIDUES = "ACDEFGHIKLMNPQRSTVWY"
N_ENDS = {"Ac": "a", "Suc": "s", None: "h"}
C_ENDS = {"NH2": "n", "NMe": "m", None: "o"}
CODES = RESIDUES + "ashnmo."  # the last stands beyond the ends
ACIDS, BASES = "DECYso", "HKRh"
SHORTEST = 4
FAR = 9
"""All distances to a cap from this one on are alike."""
TERMINUS_REACH = 3
"""A terminal group feels a helix whose cap is up to this far from it. No second helix can be so near."""

Range = tuple[int, int]
_INSIDE: Range = (1, FAR)
_AT: Range = (0, 0)


@dataclass(frozen=True)
class Term:
    table: str
    offsets: tuple[int, ...] = ()
    """From s, of the residues that choose the table's entry."""
    a: Range = _INSIDE
    b: Range = _INSIDE
    condition: str = "constant"
    """The function of temperature or salt that multiplies it."""
    distance: float = 0.0
    """The r of a factor exp(−κr), in Å."""
    mean_charges: tuple[int, ...] = ()
    """Offsets of the groups whose degree of ionisation in the coil multiplies it."""
    site: str | None = None
    """The group that must be ionised: "own", that at s, or "N" or "C", a terminal one."""
    sign: float = 1.0


@dataclass(frozen=True)
class Table:
    kind: str
    """The heading under which results list it."""
    axes: tuple[tuple[str, ...], ...]
    """For each residue that chooses an entry, the classes of residue."""

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.axes))

    @property
    def size(self) -> int:
        return prod(self.shape)


TABLES: dict[str, Table] = {}
TERMS: list[Term] = []

_EACH = tuple(RESIDUES)
_IONISABLE = tuple("DECYHKR")
_SIGNS = ("DECY", "HKR")
_CAPPING = ("ST", "DN")
_APOLAR = ("LIM", "V", "FYW")
_CLASSES = ("LIM", "V", "FYW", "KR", "EQ")
_NOT_ALANINE = ("G", "P", "STDNC", "VI", "LM", "FYWH", "KR", "EQ")
NASCENT = "CDFHILMNSTVWY"
"""Residues that favour the polyproline helix too little to give the CD of a pure coil."""


def _add(kind: str, table: str, axes: tuple[tuple[str, ...], ...], *terms: dict) -> None:
    TABLES[table] = Table(kind, axes)
    TERMS.extend(Term(table, **keywords) for keywords in terms)


def _n_cap(*offsets: int, **more: object) -> dict:
    return {"offsets": offsets, "a": _AT, **more}


def _c_cap(*offsets: int, **more: object) -> dict:
    return {"offsets": offsets, "b": _AT, **more}


def _pair(apart: int, **more: object) -> dict:
    return {"offsets": (0, apart), "b": (apart + 1, FAR), **more}


def _charge_pair(apart: int, distance: float) -> tuple[dict, ...]:
    """J x y to first order about the coil's means, J (x ȳ + x̄ y − x̄ ȳ), so that each group titrates by itself."""
    return (
        _pair(apart, distance=distance, site="own", mean_charges=(apart,)),
        {"offsets": (-apart, 0), "a": (apart + 1, FAR), "distance": distance, "site": "own", "mean_charges": (-apart,)},
        _pair(apart, distance=distance, mean_charges=(0, apart), sign=-1.0),
    )


def _backbone() -> None:
    _add("hydrogen bonds", "hydrogen_bond", (), {})
    _add("nucleation", "nucleation", (), _n_cap())
    _add("nucleation", "nucleation_enthalpy", (), _n_cap(condition="enthalpy"))
    for length in range(SHORTEST, FAR - 1):
        _add("nucleation", f"length_{length}", (), _n_cap(b=(length + 1, length + 1)))
    _add("propensities", "propensity", (_EACH,), {"offsets": (0,)})
    _add("hydrogen bonds", "enthalpy", (_EACH,), {"offsets": (0,), "condition": "enthalpy"})
    _add("hydrogen bonds", "heat_capacity", (_EACH,), {"offsets": (0,), "condition": "heat capacity"})
    _add("salt", "salting_out", (_EACH,), {"offsets": (0,), "condition": "molarity"})
    _add("salt", "screened_backbone", (), {"condition": "screening"})
    _add("salt", "screened_dipole", (), _n_cap(condition="screening"))
    _add("", "nascent", ())  # a share of helicity, not an energy


def _ends() -> None:
    _add("N-cap", "n_cap", ((*_EACH, "a", "s"),), _n_cap(0))
    _add("C-cap", "c_cap", ((*_EACH, "nm"),), _c_cap(0))
    _add("N-cap", "n_cap_enthalpy", (("STDNas", "G"),), _n_cap(0, condition="enthalpy"))
    _add("C-cap", "c_cap_enthalpy", (("nm", "G"),), _c_cap(0, condition="enthalpy"))
    for place in (1, 2, 3):
        _add("propensities", f"n{place}", (_EACH,), _n_cap(place))
        _add("propensities", f"c{place}", (_EACH,), _c_cap(-place))
    _add("N-cap", "n_prime", ((*_EACH, "a", "s", "h"),), _n_cap(-1))
    _add("C-cap", "c_prime", ((*_EACH, "nm", "o"),), _c_cap(1))
    _add("capping motifs", "capping_box", (_CAPPING, ("E", "DQ")), _n_cap(0, 3))
    _add("capping motifs", "proline_n1", (_CAPPING, ("P",)), _n_cap(0, 1))
    _add("capping motifs", "staple", (_APOLAR, _APOLAR), _n_cap(-1, 4))
    _add("capping motifs", "capped_staple", (("LIMVFYW",), ("STDN",), ("LIMVFYW", "A")), _n_cap(-1, 0, 4))
    _add("capping motifs", "schellman", (("LIMVFYW",), ("G",), ("LIMVFYW",)), _c_cap(-3, 1, 2), _c_cap(-4, 0, 1))
    _add("capping motifs", "proline_c_prime", (("HFYWCN",), ("P",)), _c_cap(0, 1))


def _side_chains() -> None:
    for apart in (3, 4):
        _add("side-chain pairs", f"pair_{apart}", (_EACH, _EACH), _pair(apart))
    for apart in (1, 2):
        _add("neighbours", f"pair_{apart}", (_NOT_ALANINE, _NOT_ALANINE), _pair(apart))
    _add("side-chain pairs", "pair_7", (_CLASSES, _CLASSES), _pair(7))
    warm = (_pair(apart, condition="enthalpy") for apart in (3, 4))
    _add("side-chain pairs", "pair_enthalpy", (_CLASSES, _CLASSES), *warm)


def _charges() -> None:
    _add("propensities", "ionised", (_IONISABLE,), {"offsets": (0,), "site": "own"})
    for apart, distance in enumerate((8.0, 10.0, 7.0, 6.5, 11.0, 13.0, 11.0, 13.0), 1):
        _add("charge pairs", f"coulomb_{apart}", (_SIGNS, _SIGNS), *_charge_pair(apart, distance))
    for apart in (3, 4):
        _add("charge pairs", f"ion_pair_{apart}", (_IONISABLE, _IONISABLE), *_charge_pair(apart, 0.0))
    for name, axes in (("aromatic_cation", (("FYW",), ("H", "KR"))), ("amide_carboxylate", (("QN",), ("D", "E")))):
        _add("side-chain pairs", name, axes, {"offsets": (-4, 0), "a": (5, FAR), "site": "own"})
    for end, side, cap, outwards in (("n", "a", _n_cap, -1), ("c", "b", _c_cap, 1)):
        axis = (*_IONISABLE, "s") if end == "n" else _IONISABLE
        for place in range(FAR):
            term = {"offsets": (0,), side: (place, place), "site": "own"}
            _add("helix dipole", f"dipole_{end}{place}", (axis,), term | {"distance": max(5.0, 1.0 + 1.5 * place)})
            if place <= 3:
                _add("helix dipole", f"ionised_{end}{place}", (axis,), term)
        for away in range(1, TERMINUS_REACH + 1):
            offset, distance = outwards * away, 3.0 + 2.5 * away
            flank = cap(offset, distance=distance, mean_charges=(offset,))
            _add("helix dipole", f"flank_{end}{away}", (_SIGNS,), flank)
            groups, site = ("h", "s") if end == "n" else ("o",), end.upper()
            _add("charged termini", f"terminus_{end}{away}", (groups,), cap(offset, distance=distance, site=site))
        _add("charged termini", f"terminus_{end}_contact", (groups,), cap(outwards, site=site))


for _part in (_backbone, _ends, _side_chains, _charges):
    _part()

STARTS: dict[str, int] = {}
"""Where each table begins in the vector of parameters, whose first element is a zero for terms that do not apply."""
SIZE = 1
for _name, _table in TABLES.items():
    STARTS[_name], SIZE = SIZE, SIZE + _table.size
