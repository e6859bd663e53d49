"""Whether an equilibrium run can be trusted, and if not, how much longer it needs."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...analysis.correlation import Blocks, find_blocks
from ...analysis.equilibrium.mbar import Ensemble
from ...analysis.samples import Samples

# With fewer rounds, the tests of equilibration and correlation have too little to go on.
FEWEST_ROUNDS = 200


@dataclass(frozen=True)
class Verdict:
    blocks: Blocks
    ensemble: Ensemble
    error: float
    """The largest error on helicity at any sampled temperature."""
    shortfall: str | None
    """Why the run has not converged; None if it has."""
    factor: float
    """About how many times its present length the run needs."""


def judge(
    samples: Samples,
    temperatures: np.ndarray,
    boltzmann: float,
    groups: np.ndarray,
    precision: float,
    first: int = 0,
    learning: bool = False,
    watched: Sequence[str] = ("helicity",),
    reweighting: bool = True,
) -> Verdict:
    """Rounds before `first` are not used. `learning` says that the sampler still changed its rules after that."""
    blocks = find_blocks(samples, temperatures, groups, watched, first)
    betas = 1 / (boltzmann * temperatures)
    ensemble = Ensemble(samples, betas, blocks, reweighting)
    helicity = ensemble.averages(lambda records: records["helicity"][:, None].astype(float), betas)
    error = float(helicity.estimate().error.max())
    used = 1 - blocks.start / samples.shape[0]
    factor = 1 + used * ((error / precision) ** 2 - 1) if np.isfinite(error) else 1.0
    if samples.shape[0] < FEWEST_ROUNDS:
        shortfall = "it is too short to judge, and its errors may be too small"
    elif learning:
        shortfall = "the weights of its temperatures were still being learned in its second half"
    elif not blocks.equilibrated:
        shortfall = "it was still drifting in its second half, so its errors may be too small"
    elif not blocks.long_enough:
        shortfall = "it spans too few correlation times, so its errors may be too small"
    elif not error <= precision:
        return Verdict(blocks, ensemble, error, f"the error on helicity is {error:.2g}, above {precision:g}", factor)
    else:
        return Verdict(blocks, ensemble, error, None, factor)
    return Verdict(blocks, ensemble, error, shortfall, max(factor, 1.4))
