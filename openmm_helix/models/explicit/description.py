"""What reports say of the explicit model."""

import numpy as np

from ...engine.openmm.schemes import pressure_of
from ..protocol import Description, Observable, helix_observables
from .assembly import Built, Own
from .observables import CONTACT, HYDROGEN_BOND, IMAGE_CONTACT, Observer

_OPLS = (
    "Jorgensen, Maxwell & Tirado-Rives (1996). J. Am. Chem. Soc. 118, 11225.",
    "Kaminski, Friesner, Tirado-Rives & Jorgensen (2001). J. Phys. Chem. B 105, 6474.",
)
_IMAGE = (
    f"the peptide came within {10 * IMAGE_CONTACT:g} Å of its periodic image, which biases its unfolded states. "
    "Start a new run with a larger --box."
)


def _observables(assembly: Built | Own, observer: Observer) -> dict[str, Observable]:
    helicity, by_residue = helix_observables(len(observer.alpha_carbons))
    barostat = pressure_of(assembly.system) != 0
    found = {
        "helicity": helicity,
        "energy": Observable(
            "Enthalpy" if barostat else "Energy", "kJ/mol", "U + pV" if barostat else "U of all atoms"
        ),
        "radius_of_gyration": Observable("Radius of gyration", "Å", "of the peptide's atoms, weighted by mass"),
        "helical_hydrogen_bonds": Observable(
            "Helical hydrogen bonds", "", f"pairs O(i), N(i + 4) within {10 * HYDROGEN_BOND:g} Å, caps included"
        ),
        "helicity_by_residue": by_residue,
    }
    if len(observer.contacts):
        rule = (
            f"the fraction lost of the {len(observer.contacts)} non-adjacent Cα pairs that are within "
            f"{10 * CONTACT:g} Å in the {'given structure' if assembly.given else 'helix'}"
        )
        found["overlap"] = Observable("Overlap χ", "", rule)
    if assembly.system.usesPeriodicBoundaryConditions():
        rule = f"the probability that a heavy atom is within {10 * IMAGE_CONTACT:g} Å of one in a periodic image"
        found["image_contact"] = Observable("Contact with the image", "", rule)
    if barostat:
        found["density"] = Observable("Density", "g/cm³")
    return found


def _method(assembly: Built | Own) -> str:
    choice, system = assembly.choice, assembly.system
    start = f"The peptide {assembly.peptide} was simulated in OpenMM (Eastman et al. 2024), with "
    if choice is None:
        return f"{start}the user's own System of {system.getNumParticles():,} particles, after minimisation by L-BFGS."
    name = "OPLS-AA/L (Jorgensen et al. 1996; Kaminski et al. 2001)" if choice.is_opls else "the force field"
    cutoff, pressure = (assembly.arguments()[key] for key in ("cutoff", "pressure"))
    if choice.periodic:
        ensemble = f"A Monte Carlo barostat held {pressure:g} bar" if pressure else "The volume was fixed, at 1 g/cm³"
        solvent = (
            f"There were {system.getNumParticles():,} particles with the rigid water, under particle-mesh Ewald "
            f"(Essmann et al. 1995) with a cut-off of {cutoff:g} nm and a dispersion correction. {ensemble}."
        )
    else:
        solvent = f"It was in {'a generalised Born solvent' if choice.water != 'none' else 'vacuum'}, with no cut-off."
    return (
        f"{start}{name} of the files {', '.join(choice.all_files)}. {solvent} Bonds to hydrogens were constrained, "
        "and each start was minimised by L-BFGS."
    )


def describe(assembly: Built | Own, observer: Observer) -> Description:
    peptide, choice, observables = assembly.peptide, assembly.choice, _observables(assembly, observer)
    remarks = [f"Read as {peptide.spelled_out()}.", *peptide.remarks, *assembly.remarks()]
    if len(peptide) < 5:
        remarks.append("A helical segment needs five residues, so the helicity of this chain is zero by definition.")
    references = ["Eastman et al. (2024). J. Phys. Chem. B 128, 109.", *(_OPLS if choice and choice.is_opls else ())]
    if choice and choice.periodic:
        references.append("Essmann, Perera, Berkowitz, Darden, Lee & Pedersen (1995). J. Chem. Phys. 103, 8577.")
    overlap = "overlap" if "overlap" in observables else None
    return Description(
        title="explicit model",
        sequences=[str(peptide)],
        residue_numbers=peptide.numbers,
        remarks=remarks,
        observables=observables,
        method=_method(assembly),
        references=references,
        trace_atoms=np.asarray(observer.atoms)[observer.alpha_carbons].tolist(),
        start="structure" if assembly.given else "helix",
        overlap=overlap,
        fitted=["helicity"] if len(peptide) >= 5 else [],
        helix_coil_residues=len(peptide) if len(peptide) >= 5 else None,
        stored_atoms=observer.atoms.tolist(),
        watched=["helicity", overlap or "radius_of_gyration"],
        alarms={"image_contact": _IMAGE} if "image_contact" in observables else {},
    )
