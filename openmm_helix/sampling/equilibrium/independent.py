"""Each temperature on its own."""

import numpy as np

from ...engine.protocol import Arrays, Engine, Method
from .ladder import LadderLog, SamplerDescription


class IndependentTemperatures:
    """Walkers keep their temperatures, so their dynamics need not obey detailed balance.

    They are numbered as in replica exchange, and each ladder of them is a group.
    """

    description = SamplerDescription("each temperature on its own", walkers_per_move=0)
    settled_at: int | None = 0

    def __init__(self, engine: Engine, temperatures: np.ndarray, seed: int) -> None:
        self.groups, self.rungs = np.divmod(np.arange(engine.n_walkers), len(temperatures))
        self.log = LadderLog(len(temperatures), engine.n_walkers)
        each = engine.n_walkers // len(temperatures)
        self.method = Method(f"Each temperature was run on its own, with {each} walker{'s' * (each > 1)}.")
        engine.set_temperatures(temperatures[self.rungs])

    def mix(self, energies: np.ndarray, round_number: int) -> None:
        """Nothing changes."""

    def get_state(self) -> Arrays:
        return self.log.get_state()

    def set_state(self, state: Arrays) -> None:
        self.log.set_state(state)
