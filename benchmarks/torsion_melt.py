"""The CPU time to a converged melt of the torsion model, with block moves and with the paper's.

The paper's moves need hours for all this, so by default each of their runs is cut off after --paper-seconds. What both
give for a second of CPU is then compared by their passages between helix and coil.
"""

import argparse
import tempfile

from common import print_machine, skip_figures, spread

import openmm_helix as helix

PEPTIDES = {"AAQAA": "Ac-(AAQAA)3-NH2", "Fs": "A5(AAARA)3A", "EK": "Ac-A(EAAAK)3A-NH2", "hairpin": "GEWTYDDATKTFTVTE"}


def run(sequence: str, **options: object) -> dict:
    with tempfile.TemporaryDirectory() as scratch:
        data = helix.melt(helix.TorsionModel(sequence), out=scratch, precision=0.03, **options).data
    work, sampling = data["work"], data["sampling"]
    used = work["cpu_seconds"] * (1 - sampling["discarded_rounds"] / sampling["rounds"])
    passages = sampling["passages"]["to_helix"] + sampling["passages"]["to_coil"] if sampling["passages"] else 0
    return {"rate": passages / used, "checks": 1 - work["engine_seconds"] / work["wall_seconds"], **work, **data}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="*", choices=PEPTIDES, default=["AAQAA", "Fs", "EK"])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--paper-seeds", type=int, default=1)
    parser.add_argument("--paper-seconds", type=float, default=100)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    print_machine()
    skip_figures()
    for name in options.only:
        for dynamics, seeds, limit in (
            ("blocks", options.seeds, 900),
            ("paper", options.paper_seeds, options.paper_seconds),
        ):
            given = {"dynamics": dynamics, "max_time": limit, "workers": options.workers}
            if runs := [run(PEPTIDES[name], seed=seed, **given) for seed in range(1, seeds + 1)]:
                columns = {
                    key: spread([each[key] for each in runs]) for key in ("cpu_seconds", "steps", "rate", "checks")
                }
                melting = [
                    helix.analysis.with_error(**found) for each in runs if (found := each["transition_temperature"])
                ]
                print(
                    f"{name}, {dynamics}: {sum(each['converged'] for each in runs)} of {seeds} converged; "
                    "{cpu_seconds} CPU s; {steps} moves; {rate} passages/s; {checks} outside the engine".format(
                        **columns
                    ),
                    f"\n  T_m {', '.join(melting)}",
                    flush=True,
                )


if __name__ == "__main__":
    main()
