"""A prediction in words and small tables, for the terminal and the page alike."""

from collections.abc import Iterator
from typing import Any

from ...analysis.estimate import with_error
from ...peptide.sequence import number_of
from ...report.sentences import Table
from ..common.measured import measured_table

CONDITIONS = {"temperature": "Temperature (K)", "ph": "pH", "salt": "Ionic strength (M)"}
_BAR, _BEST = 40, 10


def number(estimate: dict[str, float], sign: bool = False) -> str:
    text = with_error(estimate["mean"], estimate["error"])
    shown = float(text.split()[0])
    return "+" * (sign and shown > 0) + (text if shown else text.lstrip("-"))


def about(data: dict[str, Any]) -> list[str]:
    found, theta = [f"It has {data['read_as']}."], data["ellipticity"]
    if theta["mean"] is not None:
        found.append(f"Expect θ222 = {round(theta['mean'], -2):,.0f} ± {round(theta['error'], -2):,.0f} deg cm²/dmol.")
    if data["nascent_helicity"] >= 0.01:
        found.append(f"Of the helicity, {data['nascent_helicity']:.2f} is nascent: CD that is not from whole helices.")
    return found


def residue_numbers(data: dict[str, Any]) -> list[str]:
    return [number_of(place, data.get("residue_numbers")) for place in range(1, len(data["residues"]) + 1)]


def _span(helix: dict[str, Any], data: dict[str, Any]) -> str:
    return "-".join(number_of(helix[end], data.get("residue_numbers")) for end in ("first", "last"))


def helices(data: dict[str, Any]) -> Table:
    rows = [[_span(each, data), each["n_cap"], each["c_cap"], f"{each['probability']:.2g}"] for each in data["helices"]]
    return Table("Likeliest helices", ["Residues", "N-cap", "C-cap", "Probability"], rows)


def terms(data: dict[str, Any]) -> list[Table]:
    if not data["terms"]:
        return []
    helix = data["helices"][0]
    name = f"helix {_span(helix, data)}"
    kinds = [[kind, f"{energy:+.2f}"] for kind, energy in data["terms"]["by_kind"].items()]
    strongest = [
        [" ".join(each["residues"]), each["kind"], f"{each['energy']:+.2f}"] for each in data["terms"]["strongest"]
    ]
    note = "Negative terms favour the helix. The fit fixes sums of terms much better than single ones."
    return [
        Table(f"Free energy of the {name}", ["Term", "kcal/mol"], [*kinds, ["sum", f"{helix['free_energy']:+.2f}"]]),
        Table(f"What favours and opposes the {name}", ["Residues", "Term", "kcal/mol"], strongest, note),
    ]


def pka(data: dict[str, Any]) -> Table:
    rows = [
        [
            each["group"],
            f"{each['pka']:.1f}" if each["pka"] else "–",
            f"{each['in_coil']:.1f}",
            f"{each['charge']:+z.2f}",
        ]
        for each in data["pka"]
    ]
    note = "Shifts by the helix alone; charges that are near in the coil shift them too. Not tested against experiment."
    return Table("pKa values", ["Group", "pKa", "In the coil", "Charge"], rows, note)


def mutants(data: dict[str, Any]) -> list[Table]:
    found = []
    for key, title in (("mutations", "Best single changes"), ("designs", "Best sequences found")):
        if data[key] is not None:
            rows = [
                [
                    " + ".join(row["changes"]),
                    number(row["gain"], sign=True),
                    number(row["helicity"]),
                    row["sequence"] + f" ({', '.join(row['unlike_the_fit'])})" * bool(row["unlike_the_fit"]),
                ]
                for row in data[key][:_BEST]
            ]
            note = "The best of many predictions tends to be too high, and the model does not know what binds."
            header = ["Change", "Gain", "Helicity", "Sequence"]
            found.append(Table(title, header, rows or [["No change gains.", "", "", ""]], note * (key == "designs")))
    return found


def measured(data: dict[str, Any]) -> list[Table]:
    return [measured_table(data["measured"])] if data.get("measured") else []


def _aligned(table: Table) -> Iterator[str]:
    if table.rows:
        rows = [table.header, *table.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        yield from ("", table.title)
        yield from (f"  {'  '.join(map(str.ljust, row, widths))}".rstrip() for row in rows)
        yield from [f"  {table.note}"] * bool(table.note)


def in_terminal(data: dict[str, Any], block: str) -> Iterator[str]:
    """`block` is the character that bars are made of."""

    def bars(title: str, heading: str, labels: list[str], found: dict[str, list[float]]) -> Table:
        rows = [
            [name, f"{mean:.2f} ± {error:.2f}", block * round(_BAR * mean)]
            for name, mean, error in zip(labels, *found.values(), strict=True)
        ]
        return Table(title, [heading, "Helicity", f"0{'1':>{_BAR - 1}}"], rows)

    yield from (data["summary"], *about(data), data["scope"])
    labels = [code + number for code, number in zip(data["residues"], residue_numbers(data), strict=True)]
    tables = [bars("Along the chain", "Residue", labels, data["helicity_by_residue"]), helices(data)]
    tables += [*terms(data)[1:], pka(data), *mutants(data)]
    if scan := data["scan"]:
        values = [f"{value:g}" for value in scan["values"]]
        tables.append(bars("Scan", CONDITIONS[scan["condition"]], values, scan["helicity"]))
    for table in tables + measured(data):
        yield from _aligned(table)
