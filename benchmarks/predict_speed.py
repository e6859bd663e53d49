"""The speed of `predict`: one peptide, the command, a large table, and the growth with length.

python benchmarks/predict_speed.py [--peptides 100000]
"""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
from common import print_machine, run_command, spread

import openmm_helix as helix

PYAGADIR_SECONDS = 0.24  # stated for mengqvist/AGADIR b937c96


def random_peptides(count: int, length: int) -> list[str]:
    residues = np.random.default_rng(length).choice(list("ACDEFGHIKLMNPQRSTVWY"), (count, length))
    return [f"Ac-{''.join(row)}-NH2" for row in residues]


def milliseconds(count: int, length: int) -> list[float]:
    found = []
    for number, peptide in enumerate(random_peptides(count + 1, length)):
        started = time.perf_counter()
        helix.predict(peptide, temperature=274 + number % 20)
        found.append(1e3 * (time.perf_counter() - started))
    return found[1:]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peptides", type=int, default=100_000)
    options = parser.parse_args()
    print_machine()
    single = milliseconds(2000, 20)
    print(f"a 20-mer, with its error: {spread(single)} ms; {1e3 * PYAGADIR_SECONDS / np.median(single):.0f} × pyagadir")
    for length in (125, 250, 500, 1000):
        print(f"{length} residues: {spread(milliseconds(7, length))} ms")
    with tempfile.TemporaryDirectory() as scratch:
        for name, with_report in (("the command", False), ("with a report", True)):
            outs = [("-o", f"{scratch}/one-{repeat}") * with_report for repeat in range(5)]
            print(f"{name}: {spread([run_command('predict', 'Ac-(AAQAA)3-NH2', *out)[0] for out in outs])} s")
        table = Path(scratch) / "peptides.csv"
        table.write_text("\n".join(["sequence", *random_peptides(options.peptides, 20)]))
        seconds, megabytes = run_command("predict", str(table), "-o", f"{scratch}/many")
        print(f"{options.peptides:,} 20-mers from a table to a folder: {seconds:.1f} s and {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
