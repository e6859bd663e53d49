"""The fitted potential, in which the helix-coil model of `predict` guides the chain. docs/torsion-fitted.md has it.

u(x; T) = E_base(x)/kT_base + Σ over helices [g(i, j; T) − g_own(i, j)], where g_own is what the base alone makes of
that helix. With g = a + h/kT, the energy that exchange, MBAR and the heat capacity need is ∂u/∂β = Σ h.
"""

from collections.abc import Mapping

import numpy as np

from ... import parameters
from ...units import KILOCALORIES_PER_KELVIN
from ..helix_coil.ensemble import Ensemble
from ..helix_coil.fitted import fitted_parameters
from ..helix_coil.patterns import can_be_helical, helices, in_helices
from ..helix_coil.terms import RESIDUES, SHORTEST
from .pattern import Guide

NAME = "torsion-fitted"
_HYDROPHOBIC = "LIVMFYW"


def own_features(chain: str) -> dict[str, np.ndarray]:
    """Those in which g_own is linear, each by the places i and j of the two caps."""
    places, codes = np.arange(len(chain)), np.array(list(chain))
    i, j = places[:, None], places

    def among(members: str) -> np.ndarray:
        return np.isin(codes, list(members))

    def total(flags: np.ndarray, first: int = 1, last: int = 1) -> np.ndarray:
        """Over the places from i + first to j − last."""
        sums = np.append(0, np.cumsum(flags))
        return np.maximum(sums[np.clip(j - last + 1, 0, len(chain))] - sums[np.minimum(i + first, len(chain))], 0)

    def pairs(one: str, other: str, apart: int) -> np.ndarray:
        return total(among(one) & np.roll(among(other), -apart), 1, 1 + apart)

    found = {"helix": i >= 0, "residue": j - i - 1}
    found |= {f"length_{length}": j - i - 1 == length for length in range(SHORTEST, 9)}
    found |= {code: total(among(code), 5 if code == "P" else 1) for code in RESIDUES if code != "A"}
    found |= {f"P_at_n{k}": np.roll(among("P"), -k)[i] for k in range(1, 5)}
    for name, members in {"end_group": "asnm", "G": "G", "P": "P", "branched": "VIT"}.items():
        found |= {f"{name}_n_cap": among(members)[i], f"{name}_c_cap": among(members)[j]}
    found |= {
        "succinyl_n_cap": among("s")[i],
        "amide_c_cap": among("n")[j],
        "P_after_c_cap": np.roll(among("P"), -1)[j],
    }
    found |= {"first_n_cap": np.roll(among("h"), 1)[i], "last_c_cap": np.roll(among("o"), -1)[j]}
    found |= {"acid_at_n": total(among("DE"), 0) - total(among("DE"), 4)}
    found |= {"base_at_c": total(among("KR"), 1, 0) - total(among("KR"), 1, 4)}
    for apart in (3, 4):
        found[f"hydrophobic_{apart}"] = pairs(_HYDROPHOBIC, _HYDROPHOBIC, apart)
        found[f"acid_base_{apart}"] = pairs("DE", "KR", apart) + pairs("KR", "DE", apart)
    return {name: np.broadcast_to(each, (len(chain), len(chain))) for name, each in found.items()}


def create_guide(chain: str, ph: float, salt: float, own: Mapping[str, float] | None = None) -> Guide:
    """`own` replaces the stored coefficients of g_own."""
    stored = parameters.load(NAME)
    own, temperatures = own or stored["own"], np.array(stored["base"]["matched_temperatures"])
    conditions = np.array([(temperature, ph, salt) for temperature in temperatures])
    energies = Ensemble(fitted_parameters().values, [chain] * 2, conditions).energies
    cold, warm = np.where(np.isfinite(energies.table), energies.table, 0.0)
    betas = 1 / (KILOCALORIES_PER_KELVIN * temperatures)
    enthalpy = (cold - warm) / (betas[0] - betas[1])
    constant = cold - betas[0] * enthalpy - sum(own[name] * each for name, each in own_features(chain).items())
    shared = -np.log(energies.shared).mean(axis=0) - own["shared_cap"]
    thermal = KILOCALORIES_PER_KELVIN * stored["base"]["temperature"]
    return Guide(thermal, constant, enthalpy, shared, can_be_helical(chain))


def guide_terms(guide: Guide, chain: str, phi: np.ndarray, psi: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For rows of angles in degrees: the guide's constant part, and its enthalpy in kcal/mol."""
    rows, i, j = helices(in_helices(chain, phi, psi))
    shares_cap = np.append(False, (rows[1:] == rows[:-1]) & (i[1:] == j[:-1]))[: len(rows)]
    constant = np.bincount(rows, guide.constant[i, j] + shares_cap * guide.shared[i], len(phi))
    return constant.astype(float), np.bincount(rows, guide.enthalpy[i, j], len(phi)).astype(float)
