"""Temperature replica exchange (Sugita & Okamoto 1999)."""

import numpy as np

from ...engine.protocol import Arrays, Engine, Method
from ...streams import Purpose, stream
from .ladder import LadderLog, SamplerDescription


class ReplicaExchange:
    """Independent ladders, each with one walker at every temperature.

    Walkers keep their conformations and swap temperatures. Even and odd pairs of neighbours take
    turns, which carries a walker along the ladder faster than a random choice (Okabe et al. 2001).
    Walker w belongs to ladder w // len(temperatures).
    """

    description = SamplerDescription("replica exchange", walkers_per_move=2)
    settled_at: int | None = 0

    def __init__(self, engine: Engine, temperatures: np.ndarray, seed: int) -> None:
        self._engine, self._temperatures, self._seed = engine, temperatures, seed
        self._beta_gaps = -np.diff(1 / (engine.boltzmann * temperatures))
        self.groups, self.rungs = np.divmod(np.arange(engine.n_walkers), len(temperatures))
        self.log = LadderLog(len(temperatures), engine.n_walkers)
        ladders = engine.n_walkers // len(temperatures)
        self.method = Method(
            f"Equilibrium was sampled by replica exchange (Sugita & Okamoto 1999) on {ladders} independent "
            f"ladder{'s' * (ladders > 1)}. Even and odd pairs of neighbours tried in turn to swap temperatures "
            "(Okabe et al. 2001), with any velocities rescaled.",
            (
                "Sugita & Okamoto (1999). Chem. Phys. Lett. 314, 141.",
                "Okabe, Kawata, Okamoto & Mikami (2001). Chem. Phys. Lett. 335, 435.",
            ),
        )
        engine.set_temperatures(temperatures[self.rungs])

    def mix(self, energies: np.ndarray, round_number: int) -> None:
        """Swap neighbours with the probability min(1, exp[(β_cold − β_hot)(E_cold − E_hot)])."""
        count = len(self._temperatures)
        walker_on = np.argsort(self.groups * count + self.rungs).reshape(-1, count)
        pairs = np.arange(round_number % 2, count - 1, 2)
        cold, hot = walker_on[:, pairs], walker_on[:, pairs + 1]
        gain = self._beta_gaps[pairs] * (energies[cold].astype(float) - energies[hot])
        # −ln(uniform) is exponential, so a very favourable swap cannot overflow.
        accepted = -gain < stream(self._seed, Purpose.SAMPLER, round_number).standard_exponential(gain.shape)
        self.rungs[cold[accepted]] += 1
        self.rungs[hot[accepted]] -= 1
        self.log.record(np.broadcast_to(pairs, accepted.shape), accepted, self.rungs)
        self._engine.set_temperatures(self._temperatures[self.rungs])

    def get_state(self) -> Arrays:
        return {"rungs": self.rungs.copy(), **self.log.get_state()}

    def set_state(self, state: Arrays) -> None:
        self.rungs[...] = state["rungs"]
        self.log.set_state(state)
