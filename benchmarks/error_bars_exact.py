"""Are the error bars honest where the answer is known? The stopping rules of melt and fold on solvable mocks.

Among the runs that call themselves converged, 68% should lie within one error and 95% within two.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
from common import coverage, until_precise

from openmm_helix.sampling.equilibrium import LADDER_SAMPLERS

sys.path.insert(0, str(Path(__file__).parent.parent))
from tests.reference import few_states as mock

MELTS = {
    "exchange": ("exchange", mock.by_ladder(2), {"rate": 0.1}, 0.03),
    "one ladder": ("exchange", np.arange(8) % 2, {"rate": 0.1}, 0.05),
    "like ladders, slow": ("exchange", np.arange(32) % 2, {"rate": 0.02}, 0.1),
    "tempering": ("tempering", mock.by_ladder(2), {"rate": 0.1}, 0.03),
    "tempering, slow": ("tempering", mock.by_ladder(2), {"rate": 0.02}, 0.1),
    "third state": (
        "tempering",
        mock.by_ladder(2),
        {"rate": 0.1, "rare": 0.01, "entropy": mock.entropies(third=0.2)},
        0.05,
    ),
}
FOLDS = {
    "one phase": ((1,), (1,)),
    "two phases": ((1, 8), (0.8, 0.2)),
    "three phases": ((16, 106, 774), (0.79, 0.18, 0.03)),
    "a rare slow phase": ((1, 30), (0.98, 0.02)),
}


def melt(name: str, seeds: range) -> None:
    sampler, states, options, precision = MELTS[name]
    (curve, melting), rounds, helicities, transitions = mock.exact(options.get("entropy", mock.entropies())), [], [], []
    for seed in seeds:
        engine = mock.FewStates(states, seed, **options)
        verdict, samples, helicity, transition = mock.until_converged(
            engine, LADDER_SAMPLERS[sampler], seed, precision, 40_000
        )
        if verdict.shortfall is None:
            rounds.append(len(samples))
            helicities.append((helicity.mean - curve) / helicity.error)
            transitions += [(transition.mean - melting) / transition.error] if transition else []
    converged = f"{len(rounds)} of {len(seeds)} after {np.median(rounds):.0f} rounds"
    print(f"{name:20}{converged:32}helicity {coverage(helicities)}   T_m {coverage(transitions)}", flush=True)


def fold(name: str, seeds: range) -> None:
    constants, weights = FOLDS[name]
    truth, counts, misses, inside = np.dot(constants, weights), [], [], []
    for seed in seeds:
        rng = np.random.default_rng(seed)
        found, count = until_precise(rng.exponential(rng.choice(constants, 20_000, p=weights)))
        time = found.mean_time
        counts.append(count)
        misses.append((time.mean - truth) / time.error)
        inside.append(found.interval[0] < truth < found.interval[1])
    after = f"after {np.median(counts):.0f} trajectories"
    print(f"{name:20}{after:32}τ_F {coverage(misses)}   in the 95% interval {np.mean(inside):.0%}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=100, help="for each melt; five times as many for each fold")
    parser.add_argument("--first-seed", type=int, default=2000, help="lower ones served to choose the rules")
    parser.add_argument("--only", nargs="*", choices=[*MELTS, *FOLDS])
    options = parser.parse_args()
    for name in options.only or [*FOLDS, *MELTS]:
        study, count = (melt, options.seeds) if name in MELTS else (fold, 5 * options.seeds)
        study(name, range(options.first_seed, options.first_seed + count))


if __name__ == "__main__":
    main()
