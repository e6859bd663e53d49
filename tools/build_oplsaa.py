"""Write forcefields/oplsaa.xml and forcefields/oplsaa/*.xml.

The published OPLS-AA/L parameters are read from the tables that GROMACS distributes, the folder
`oplsaa.ff` of its data. Only this script needs them.

Each atom of each residue gets a type of its own, since OPLS-AA/L gives side-chain torsions by
residue, and since that fixes the order of the atoms in an improper. Its class is OPLS's bonded type.
"""

import argparse
import copy
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from xml.etree import ElementTree as xml

from openmm import app

# Template name: its name in the tables, and the PDB's. Neutral arginine is left out: its charges are not published.
AMINO_ACIDS = {
    **{name: (name, name) for name in "ALA ARG ASN ASP GLN GLU GLY ILE LEU MET PHE PRO SER THR TRP TYR VAL".split()},  # noqa: SIM905
    "ASH": ("ASPH", "ASP"), "GLH": ("GLUH", "GLU"), "CYS": ("CYSH", "CYS"), "CYX": ("CYS2", "CYS"),
    "HID": ("HISD", "HIS"), "HIE": ("HISE", "HIS"), "HIP": ("HISH", "HIS"),
    "LYS": ("LYSH", "LYS"), "LYN": ("LYS", "LYS"),
}  # fmt: skip
CAPS = {"ACE": ("ACE", "ACE"), "NME": ("NAC", "NME"), "NH2": ("NH2", "NH2")}
IONS = {"NA": "opls_407", "CL": "opls_401"}
WATERS = {"spc": "Berendsen, Postma, van Gunsteren & Hermans (1981). In Intermolecular Forces, 331.",
          "tip3p": "Jorgensen, Chandrasekhar, Madura, Impey & Klein (1983). J. Chem. Phys. 79, 926."}  # fmt: skip
REFERENCES = (
    "Jorgensen, Maxwell & Tirado-Rives (1996). J. Am. Chem. Soc. 118, 11225.",
    "Kaminski, Friesner, Tirado-Rives & Jorgensen (2001). J. Phys. Chem. B 105, 6474.",
)
SOURCE = "Written by tools/build_oplsaa.py from the published values, as tabulated in GROMACS 2022.5 (oplsaa.ff)."
SCRIPT = """
# Lennard-Jones terms are split between the NonbondedForce and a correction. Before you change or decouple
# any of them, call openmm_helix.forces.for_alchemy(system).
from openmm_helix.forces.geometric_mixing import use_geometric_mixing
use_geometric_mixing(sys, scale14=0.5)
"""

Row = list[str]


def rows(path: Path) -> Iterator[Row]:
    """The words of each line, as if no macro were defined. A heading is ["[", name]."""
    skipping = False
    for line in path.read_text().splitlines():
        words = line.partition(";")[0].replace("[", " [ ").replace("]", " ").split()
        if words and words[0] in ("#ifdef", "#ifndef", "#else", "#endif"):
            skipping = words[0] == "#ifdef" or (words[0] == "#else" and not skipping)
        elif words and not skipping:
            yield words


def blocks(path: Path, parts: tuple[str, ...] | None = None) -> dict[str, dict[str, list[Row]]]:
    """Rows by block and by part. A heading that is not one of `parts` opens a block; with None there is one, ""."""
    found: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    block = part = ""
    for words in rows(path):
        if words[0] == "[":
            block, part = (block, words[1]) if parts is None or words[1] in parts else (words[1], "")
        else:
            found[block]["#define" if words[0] == "#define" else part].append(words)
    return found


@dataclass
class Template:
    """In the tables' atom names, where -C and +N belong to the neighbours."""

    residue: str
    atoms: dict[str, tuple[str, str]]  # OPLS type and charge
    bonds: list[Row]
    dihedrals: list[Row]
    impropers: list[Row]
    external: list[str] = field(default_factory=list)

    def type_of(self, atom: str) -> str:
        return f"opls-{self.residue}-{atom}-{self.atoms[atom][0].removeprefix('opls_')}"

    def terminate(self, patch: dict[str, list[Row]], end: str) -> "Template":
        """With a charged end at the atom `end`, N or C."""
        new = copy.deepcopy(self)
        (count, *_), (kind, _, charge) = patch["add"]
        added = [f"H{k + 1}" for k in range(int(count))] if end == "N" else ["O1", "O2"]
        gone = {"H", "-C"} if end == "N" else {"O", "+N"}
        for atom, *_, changed, _, changed_charge in patch["replace"]:
            if atom in new.atoms:
                new.atoms[atom] = (changed, changed_charge)
        new.atoms = {atom: entry for atom, entry in new.atoms.items() if atom not in gone}
        new.atoms |= dict.fromkeys(added, (kind, charge))
        new.bonds = [bond for bond in new.bonds if not gone & set(bond)] + [[end, atom] for atom in added]
        new.impropers = [row for row in new.impropers if not gone & set(row)] + patch["impropers"]
        new.external.remove(end)
        return new


def read_templates(folder: Path) -> dict[str, Template]:
    table = blocks(folder / "aminoacids.rtp", ("atoms", "bonds", "dihedrals", "impropers"))
    starts, ends = (blocks(folder / f"aminoacids.{e}.tdb", ("replace", "add", "delete", "impropers")) for e in "nc")

    def patch(choices: dict, residue: str, kind: str, alone: bool = False) -> dict[str, list[Row]]:
        name = "ZWITTERION_" * alone + ("NH2+" if (residue, kind) == ("PRO", "NH3+") else kind)
        return choices.get(f"{residue}-{name}") or choices[name]

    templates = {}
    for name, (theirs, _) in (AMINO_ACIDS | CAPS).items():
        block = table[theirs]
        atoms = {row[0]: (row[1], row[2]) for row in block["atoms"]}
        bonds = [row[:2] for row in block["bonds"] if set(row[:2]) <= set(atoms)]
        external = [atom for atom in ("N", "C") if atom in atoms] + ["SG"] * (name == "CYX")
        templates[name] = inner = Template(name, atoms, bonds, block["dihedrals"], block["impropers"], external)
        if name in AMINO_ACIDS:
            templates[f"N{name}"] = inner.terminate(patch(starts, name, "NH3+"), "N")
            templates[f"C{name}"] = inner.terminate(patch(ends, name, "COO-"), "C")
        if name in AMINO_ACIDS and name != "PRO":  # free proline lacks a torsion
            half = inner.terminate(patch(starts, name, "NH3+", alone=True), "N")
            templates[f"Z{name}"] = half.terminate(patch(ends, name, "COO-", alone=True), "C")
    return templates


def paths_of_classes(templates: dict[str, Template], class_of: dict[str, str]) -> set[tuple[str, ...]]:
    """Every run of two to four bonded classes that a chain can have, but for a residue's own torsions."""
    around: dict[tuple[str, str], set[tuple[str, str]]] = defaultdict(set)
    for name, template in templates.items():
        for first, second in template.bonds:
            around[name, first].add((name, second))
            around[name, second].add((name, first))
    partner = {"N": "C", "C": "N", "SG": "SG"}
    paths = set()

    def walk(path: tuple[tuple[str, str, bool], ...]) -> None:
        """The flag marks atoms beyond a bond between residues. No run of four crosses two such bonds."""
        name, atom, crossed = path[-1]
        names = [step[1] for step in path]
        if not any(row[:4] in (names, names[::-1]) for row in templates[name].dihedrals) or crossed:
            paths.add(tuple(class_of[templates[name].atoms[atom][0]] for name, atom, _ in path))
        if len(path) < 4:
            steps = [(*other, crossed) for other in around[name, atom]]
            if atom in templates[name].external and not crossed:
                steps += [(other, partner[atom], True) for other, t in templates.items() if partner[atom] in t.external]
            for step in steps:
                if step not in path:
                    walk((*path, step))

    for name, atom in list(around):
        walk(((name, atom, False),))
    return {min(path, path[::-1]) for path in paths if len(path) > 1}


def look_up(table: list[Row], classes: tuple[str, ...]) -> Row:
    """The numbers of the first row that fits with the fewest wildcards."""
    size = len(classes)
    fits = [
        row
        for row, order in product(table, (classes, classes[::-1]))
        if all(given in ("X", wanted) for given, wanted in zip(row, order, strict=False))
    ]
    if not fits:
        raise SystemExit(f"The tables have no parameters for {'-'.join(classes)}.")
    return min(fits, key=lambda row: row[:size].count("X"))[size + 1 :]


def add(parent: xml.Element, tag: str, **attributes: object) -> xml.Element:
    """Unless it is there already."""
    wanted = {key.rstrip("_"): str(value) for key, value in attributes.items()}
    for child in parent.iterfind(tag):
        if child.attrib == wanted:
            return child
    return xml.SubElement(parent, tag, wanted)


def start(*references: str) -> xml.Element:
    root = xml.Element("ForceField")
    info = add(root, "Info")
    add(info, "Source").text = SOURCE
    for reference in references:
        xml.SubElement(info, "Reference").text = reference
    return root


def add_type(root: xml.Element, name: str, row: Row, class_: str) -> None:
    _, _, number, mass, _, _, sigma, epsilon = row
    element = app.Element.getByAtomicNumber(int(number)).symbol
    add(add(root, "AtomTypes"), "Type", name=name, class_=f"opls-{class_}", element=element, mass=float(mass))
    nonbonded = add(root, "NonbondedForce", coulomb14scale=0.5, lj14scale=0.5)
    add(nonbonded, "UseAttributeFromResidue", name="charge")
    add(nonbonded, "Atom", type=name, sigma=float(sigma), epsilon=float(epsilon))


def add_residue(root: xml.Element, name: str, template: Template, standard: str) -> None:
    app.PDBFile._loadNameReplacementTables()
    names = {atom: app.PDBFile._atomNameReplacements.get(standard, {}).get(atom, atom) for atom in template.atoms}
    if len(set(names.values())) < len(names):
        names = {atom: atom for atom in names}
    residue = add(add(root, "Residues"), "Residue", name=name)
    for atom, (_, charge) in template.atoms.items():
        add(residue, "Atom", name=names[atom], type=template.type_of(atom), charge=float(charge))
    for first, second in template.bonds:
        add(residue, "Bond", atomName1=names[first], atomName2=names[second])
    for atom in template.external:
        add(residue, "ExternalBond", atomName=names[atom])


def series(coefficients: Row) -> dict[str, float]:
    return {f"c{power}": float(value) for power, value in enumerate(coefficients)}


def peptide_force_field(folder: Path, types: dict[str, Row]) -> xml.Element:
    templates, bonded = read_templates(folder), blocks(folder / "ffbonded.itp")[""]
    macros = {row[1]: row[2:] for row in bonded["#define"]}
    class_of = {name: row[1] for name, row in types.items()}
    root = start(*REFERENCES)
    ions = {name: Template(name, {name: (kind, types[kind][4])}, [], [], []) for name, kind in IONS.items()}
    for name, template in (templates | ions).items():
        for atom, (kind, _) in template.atoms.items():
            add_type(root, template.type_of(atom), types[kind], class_of[kind])
        add_residue(root, name, template, (AMINO_ACIDS | CAPS).get(template.residue, ("", ""))[1])

    bonds, angles, torsions = (add(root, f"{kind}Force") for kind in ("HarmonicBond", "HarmonicAngle", "RBTorsion"))
    impropers = add(root, "PeriodicTorsionForce", ordering="amber")
    # OpenMM takes the first torsion that fits, so those of single residues come first.
    for template in templates.values():
        for *atoms, macro in template.dihedrals:
            quartet = {f"type{k}": template.type_of(atom) for k, atom in enumerate(atoms, 1)}
            add(torsions, "Proper", **quartet, **series(macros[macro]))
        for a, b, centre, d, macro in template.impropers:
            quartet = {}
            for k, atom in enumerate((centre, a, b, d), 1):
                outside = atom in ("-C", "+N")
                quartet[f"{'class' if outside else 'type'}{k}"] = (
                    f"opls-{atom[1]}" if outside else template.type_of(atom)
                )
            phase, k, periodicity = macros[macro]
            add(impropers, "Improper", **quartet, periodicity1=periodicity, phase1=radians(phase), k1=float(k))
    for path in sorted(paths_of_classes(templates, class_of)):
        classes = {f"class{k}": f"opls-{name}" for k, name in enumerate(path, 1)}
        if len(path) == 2:
            length, k = look_up(bonded["bondtypes"], path)
            add(bonds, "Bond", **classes, length=float(length), k=float(k))
        elif len(path) == 3:
            angle, k = look_up(bonded["angletypes"], path)
            add(angles, "Angle", **classes, angle=radians(angle), k=float(k))
        else:
            add(torsions, "Proper", **classes, **series(look_up(bonded["dihedraltypes"], path)))
    add(root, "Script").text = SCRIPT
    return root


def radians(degrees: str) -> float:
    return math.radians(float(degrees))


def water_force_field(folder: Path, types: dict[str, Row], name: str) -> xml.Element:
    text = (folder / f"{name}.itp").read_text()
    molecule = blocks(folder / f"{name}.itp")[""]
    *_, bond, span = molecule["settles"][0]
    # The springs count only where water is asked to be flexible.
    springs = [float(re.search(rf"^{atoms}\s+1\s+\S+\s+(\S+)", text, re.M)[1]) for atoms in (r"1\s+2", r"2\s+1\s+3")]
    oxygen, hydrogen = ((row[1], row[6]) for row in molecule["atoms"][:2])
    water = Template(name, {"O": oxygen, "H1": hydrogen, "H2": hydrogen}, [["O", "H1"], ["O", "H2"]], [], [])
    root = start(WATERS[name])
    for atom, (kind, _) in water.atoms.items():
        add_type(root, water.type_of(atom), types[kind], f"{name}-{atom[0]}")
    add_residue(root, "HOH", water, "HOH")
    o, h = f"opls-{name}-O", f"opls-{name}-H"
    add(add(root, "HarmonicBondForce"), "Bond", class1=o, class2=h, length=float(bond), k=springs[0])
    angle = 2 * math.asin(float(span) / float(bond) / 2)
    add(add(root, "HarmonicAngleForce"), "Angle", class1=h, class2=o, class3=h, angle=angle, k=springs[1])
    return root


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("tables", type=Path, help="GROMACS's folder oplsaa.ff")
    parser.add_argument("--out", type=Path, default=Path(__file__).parent.parent / "forcefields")
    arguments = parser.parse_args()
    types = {row[0]: row for row in blocks(arguments.tables / "ffnonbonded.itp")[""]["atomtypes"]}
    files = {"oplsaa.xml": peptide_force_field(arguments.tables, types)}
    files |= {f"oplsaa/{name}.xml": water_force_field(arguments.tables, types, name) for name in WATERS}
    (arguments.out / "oplsaa").mkdir(parents=True, exist_ok=True)
    for name, root in files.items():
        xml.indent(root, " ")
        (arguments.out / name).write_text(xml.tostring(root, encoding="unicode") + "\n")


if __name__ == "__main__":
    main()
