"""What reports say of the Cα model."""

from typing import TYPE_CHECKING

from ...forces._chain import PARAMETERS
from ...peptide.sequence import Peptide
from ..protocol import Description, Observable

if TYPE_CHECKING:
    from .model import CalphaModel

_BONDS = {
    True: "virtual-atom hydrogen bonds (eq. 6)",
    False: "no hydrogen-bond term",
    "dipolar": "dipolar hydrogen bonds in our own reading (the paper gives no formula)",
}


def _observables(beads: int) -> dict[str, Observable]:
    return {
        "helicity": Observable(
            "Helicity H", definition="the fraction of dihedrals within 10° of the helical minimum (eq. 19)"
        ),
        "energy": Observable("Potential energy", "ε_h"),
        "radius_of_gyration": Observable("Radius of gyration", "a"),
        "overlap": Observable(
            "Overlap χ",
            definition="the fraction of pair distances more than 0.2 a off the helical minimum (eq. 18)",
        ),
        "helical_hydrogen_bonds": Observable(
            "Hydrogen bonds",
            definition="the number of CO(i)-NH(i+4) distances within 0.15 a of the helical minimum (eq. 20)",
        ),
        "helicity_by_residue": Observable(
            "Helicity",
            definition="for residue i, that of the dihedral of beads i−1 to i+2",
            index_label="Residue",
            index=list(range(2, beads - 1)),
        ),
        "hydrogen_bonds": Observable(
            "Bond probability",
            definition="that of the bond from CO(i) to NH(i+4)",
            index_label="Hydrogen bond",
            index=list(range(1, beads - 3)),
        ),
    }


def _remarks(model: "CalphaModel", peptide: Peptide) -> list[str]:
    remarks = list(peptide.remarks)
    if peptide.n_cap or peptide.c_cap:
        remarks.append("This model has no beads for caps, so they have no effect.")
    if peptide.residues != model.beads:
        remarks.append(
            f"Read as amino acids and mapped to the beads {model.beads} "
            f"({', '.join(PARAMETERS['mapping']['hydrophobic'])} are hydrophobic). The model sees only this "
            "pattern: it knows no helix propensities, and makes a helix even of proline."
        )
    elif "B" not in model.beads:
        remarks.append("Read as hydrophilic (L) beads, not as leucines. For hydrophobic beads write B.")
    if model.dihedral == "A":
        remarks.append(
            "With dihedral A, collapsed states can lie below the helix. H and χ are measured against the "
            "helical minimum all the same."
        )
    return remarks


def describe(model: "CalphaModel", peptide: Peptide) -> Description:
    helix, units = model.helical_minimum, model.units
    return Description(
        title="Cα model",
        sequences=[model.sequence],
        residue_numbers=peptide.numbers,
        remarks=_remarks(model, peptide),
        observables=_observables(len(model.beads)),
        overlap="overlap",
        trace_atoms=list(range(len(model.beads))),
        method=(
            f"The chain {model.beads} of hydrophobic (B) and hydrophilic (L) beads was simulated in the Cα "
            "model of Klimov, Betancourt & Thirumalai (1998), whose equation numbers are used here, with "
            f"dihedral potential {model.dihedral}, {model.repulsion}-range repulsion and "
            f"{_BONDS[model.hydrogen_bonds]}. Its units were a = {model.arguments()['length_unit']:g} nm, "
            f"ε_h = {units.kilojoules_per_mole / 4.184:g} kcal/mol and τ_L = {units.picoseconds:.3g} ps; "
            "temperatures in kelvin follow from that choice of ε_h and are not predictions. The helical "
            f"minimum has the energy {helix.energy:.3f} ε_h, {helix.pitch:.2f} beads per turn, a mean "
            f"dihedral of {helix.mean_dihedral:.1f}° and {len(helix.contacts)} contacts."
        ),
        references=["Klimov, Betancourt & Thirumalai (1998). Folding & Design 3, 481."],
        facts={
            "beads": model.beads,
            "helical_minimum": {
                "energy": helix.energy,
                "pitch": helix.pitch,
                "mean_dihedral": helix.mean_dihedral,
                "radius_of_gyration": helix.radius_of_gyration,
                "contacts": len(helix.contacts),
            },
        },
    )
