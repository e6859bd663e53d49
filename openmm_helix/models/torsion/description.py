"""What reports say of the torsion model."""

from ...peptide.molecule import Molecule
from ...peptide.sequence import Peptide
from ..protocol import Description, Observable, helix_observables


def _observables(length: int) -> dict[str, Observable]:
    helicity, by_residue = helix_observables(length)
    return {
        "helicity": helicity,
        "energy": Observable("Energy", "kcal/mol"),
        "radius_of_gyration": Observable("Radius of gyration", "Å", "of all atoms, weighted by mass"),
        "hydrogen_bond_energy": Observable("Hydrogen-bond energy", "kcal/mol", "eq. 3"),
        "hydrophobic_energy": Observable("Hydrophobicity energy", "kcal/mol", "eq. 6"),
        "helicity_by_residue": by_residue,
    }


def _remarks(peptide: Peptide) -> list[str]:
    remarks = [f"Read as {peptide.spelled_out()}.", *peptide.remarks]
    if len(peptide) < 5:
        remarks.append("A helical segment needs five residues, so the helicity of this chain is zero by definition.")
    if set(peptide.residues) & set("DEHKR"):
        remarks.append("The model knows no pH, no salt and no long-range forces between charges.")
    return remarks


def describe(peptide: Peptide, molecule: Molecule) -> Description:
    return Description(
        title="all-atom torsion model",
        sequences=[str(peptide)],
        remarks=_remarks(peptide),
        observables=_observables(len(peptide)),
        trace_atoms=[molecule.index[number, "CA"] for number in range(1, len(peptide) + 1)],
        fitted=["helicity", "hydrogen_bond_energy", "hydrophobic_energy"],
        helix_coil_residues=len(peptide) if len(peptide) >= 5 else None,
        method=(
            f"The peptide {peptide} ({len(molecule.atoms)} atoms, {len(molecule.torsions)} free torsions) was "
            "simulated in the all-atom model of Irbäck, Samuelsson, Sjunnesson & Wallin (2003), whose equation "
            "numbers are used here. It has excluded volume, hydrogen bonds and hydrophobicity, and no water, pH, salt "
            "or long-range electrostatics. The fixed bond lengths and angles, which that paper's text does not give, "
            "are those of its successor PROFASI (Irbäck & Mohanty 2006). The energy scale is the paper's: "
            "kT = 0.4462 at 297 K."
        ),
        references=[
            "Irbäck, Samuelsson, Sjunnesson & Wallin (2003). Biophys. J. 85, 1466.",
            "Irbäck & Mohanty (2006). J. Comput. Chem. 27, 1548.",
        ],
    )
