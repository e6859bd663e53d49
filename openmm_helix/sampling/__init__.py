"""Samplers. They know only the Engine protocol."""

from collections.abc import Callable

import numpy as np

from ..engine.protocol import Engine
from .exchange import ReplicaExchange
from .independent import IndependentTemperatures
from .ladder import LadderSampler
from .tempering import SimulatedTempering

LADDER_SAMPLERS: dict[str, Callable[[Engine, np.ndarray, int], LadderSampler]] = {
    "exchange": ReplicaExchange,
    "tempering": SimulatedTempering,
    "independent": IndependentTemperatures,
}
