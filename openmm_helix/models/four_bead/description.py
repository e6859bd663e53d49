"""What reports say of the four-bead model."""

from collections.abc import Mapping

from ...peptide.sequence import Peptide
from ..protocol import Description, Observable
from .beads import ALANINE, PARAMETERS, Chain
from .observables import TURN
from .system import System

_HELIX = PARAMETERS["helix"]
_SEGMENT = "in a row of three or more whose φ and ψ are each within 30° of (−75°, −37°)"
_ASSOCIATION = {
    "clustered": Observable(
        "Chains in clusters", "", "the share that has three hydrogen bonds or three side-chain contacts with another"
    ),
    "largest_cluster": Observable("Largest cluster", "chains"),
    "in_sheets": Observable("Chains in sheets", "", "the share that has three hydrogen bonds with another"),
    "largest_sheet": Observable("Largest sheet", "chains"),
    "sheet_neighbours": Observable("Neighbours in a sheet", "", "of one chain"),
    "alignment": Observable(
        "Alignment", "", "the mean of P₂(cos θ) between the end-to-end vectors of any two chains; 0 if random"
    ),
    "sheet_alignment": Observable(
        "Alignment in sheets",
        "",
        "the same of neighbours in a sheet; 1 if parallel or antiparallel",
        per="sheet_neighbours",
    ),
    "hydrogen_bonds_between_chains": Observable("Hydrogen bonds between chains", "", "over the number of chains"),
}


def _observables(length: int, system: System) -> dict[str, Observable]:
    each = "for one chain" * (system.chains > 1)
    found = {
        "helicity": Observable("Helicity", "", "the number of hydrogen bonds from C(i) to N(i+4), over N − 4"),
        "energy": Observable("Energy", "ε", "of all chains" * (system.chains > 1)),
        "radius_of_gyration": Observable("Radius of gyration", "Å", "of a chain's beads, weighted by mass"),
        **(_ASSOCIATION if system.chains > 1 else {}),
        "hydrogen_bonds": Observable("Hydrogen bonds", "", each),
        "helical_hydrogen_bonds": Observable("α-helical hydrogen bonds", "", each),
        "other_hydrogen_bonds": Observable("Other hydrogen bonds", "", each),
        "donor_angle": Observable("Angle N-H···O", "degrees", "the mean over all bonds", per="hydrogen_bonds"),
        "acceptor_angle": Observable("Angle H···O=C", "degrees", "the mean over all bonds", per="hydrogen_bonds"),
        "hydrogen_bond_length": Observable("Distance H···O", "Å", "the mean over all bonds", per="hydrogen_bonds"),
        "helical_residues": Observable("Helical residues ⟨n⟩", "", f"those {_SEGMENT}"),
        "helical_segments": Observable("Helical segments", "", each),
        "segment_length": Observable("Length of a segment ⟨l⟩", "residues", per="helical_segments"),
        "helicity_by_residue": Observable(
            "Helicity", "", f"the probability that a residue is {_SEGMENT}", "Residue", list(range(1, length + 1))
        ),
    }
    if length > TURN:
        found["helical_bonds_by_residue"] = Observable(
            "α-helical hydrogen bond", "", "its probability", "Residue of the C", list(range(1, length + 1 - TURN))
        )
    if system.hydrophobicity:
        found["side_chain_contacts"] = Observable("Side-chain contacts", "", each)
    return found


def _side_chain_remarks(chain: Chain, sizes: Mapping[str, float], system: System) -> list[str]:
    remarks, present = [], sorted(set(chain.residues))
    if mapped := [code for code in present if code not in "AG" and code not in sizes]:
        classes = {
            name: ", ".join(code for code in mapped if (code in PARAMETERS["side_chains"]["hydrophobic"]) == oily)
            for name, oily in (("hydrophobic", True), ("polar", False))
        }
        listed = " and ".join(f"{codes} as {name}" for name, codes in classes.items() if codes)
        remarks.append(f"Only alanine has a size of its own ({ALANINE} Å), which is used for {listed} beads.")
        if not system.hydrophobicity:
            remarks.append("Without --hydrophobicity all those behave as alanine.")
    if "P" in present:
        remarks.append("Proline has no ring here; its N only forms no hydrogen bond.")
    return remarks


def _method(peptide: Peptide, chain: Chain, system: System, concentration: float | None, breaking_angle: float) -> str:
    what = f"The peptide {peptide.residues} was"
    if system.chains > 1:
        box = f"{concentration:g} mM, in a periodic cube of {system.side:.1f} Å"
        what = f"{system.chains} chains of {peptide.residues} at {box}, were"
    rule = (
        "A hydrogen bond is a square well wherever N and C are within 4.2 Å and four auxiliary distances are clear, "
        "and no bead can have two (the shoulder rule, which is a potential)."
        if system.shoulders
        else "Hydrogen bonds form by the paper's rule, which tests both angles at capture, and are forced apart at "
        f"angles under {breaking_angle:g}°."
    )
    sizes = ", ".join(f"{size:g}" for size in sorted(set(chain.sizes[chain.sizes > 0])))
    wells = f" Hydrophobic ones attract by wells of 1.5 diameters and {system.hydrophobicity:g} ε."
    return (
        f"{what} simulated in the four-bead model of Smith & Hall (2001), with T* = kT/ε and ε the depth of a "
        f"hydrogen bond. {rule} The auxiliary distances and the masses are those of its successor PRIME20, and beads "
        "four bonds apart may overlap by 15%, as in sDMD."
        + f" We took {chain.shortening:g} Å off the auxiliary distances, a value fitted to the paper's melting of A20."
        * bool(chain.shortening)
        + f" Side chains have diameters of {sizes} Å." * bool(sizes)
        + wells * bool(system.hydrophobicity)
        + " Kelvins rest on the paper's rough ε of 6 kcal/mol."
    )


def describe(
    peptide: Peptide,
    chain: Chain,
    system: System,
    sizes: Mapping[str, float],
    concentration: float | None,
    breaking_angle: float,
) -> Description:
    length, many = len(peptide), system.chains > 1
    remarks = [f"Read as {length} residue{'s' * (length > 1)}.", *peptide.remarks]
    if peptide.n_cap or peptide.c_cap:
        remarks.append("The model has no caps or charges, so the caps change nothing.")
    if length <= TURN:
        remarks.append("An α-helical hydrogen bond needs five residues, so the helicity of this chain is zero.")
    return Description(
        title="four-bead model" + " with the fitted potential" * bool(chain.shortening),
        sequences=[str(peptide)] * system.chains,
        residue_numbers=peptide.numbers,
        remarks=remarks + _side_chain_remarks(chain, sizes, system),
        observables=_observables(length, system),
        method=_method(peptide, chain, system, concentration, breaking_angle),
        references=["Smith & Hall (2001). Proteins 44, 344."],
        trace_atoms=[k * chain.size + int(bead) for k in range(system.chains) for bead in chain.beads("CA")],
        segment_residues=length - 2 if length > TURN else None,
        helical_window=[[_HELIX[name] + sign * _HELIX["window"] for sign in (-1, 1)] for name in ("phi", "psi")],
        box=system.side / 10 if many else None,
        watched=["helicity", "hydrogen_bonds_between_chains"] if many else ["helicity"],
        facts=({"chains": system.chains, "concentration_mM": concentration} if many else {})
        | ({"potential": "fitted"} if chain.shortening else {}),
    )
