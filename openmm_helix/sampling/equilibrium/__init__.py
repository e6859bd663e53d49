"""Samplers of a ladder of temperatures."""

from .exchange import ReplicaExchange, SoluteExchange
from .independent import IndependentTemperatures
from .ladder import LadderSampler
from .tempering import SimulatedTempering

LADDER_SAMPLERS: dict[str, type[LadderSampler]] = {
    "exchange": ReplicaExchange,
    "tempering": SimulatedTempering,
    "independent": IndependentTemperatures,
    "rest2": SoluteExchange,
}
