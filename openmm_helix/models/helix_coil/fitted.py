"""The fitted parameters, which tools/helix_coil/fit.py writes to forcefields/."""

from functools import cache

import numpy as np

from ... import parameters
from .terms import TABLES
from .uncertainty import Parameters

NAME = "helix-coil"
COVARIANCE = f"{NAME}-covariance.npz"


@cache
def fitted_parameters() -> Parameters:
    tables = parameters.load(NAME)["tables"]
    values = np.concatenate([[0.0], *(np.reshape(tables[name]["values"], each.size) for name, each in TABLES.items())])
    with np.load(parameters.directory() / COVARIANCE) as stored:
        return Parameters(values, stored["factor"].astype(np.float32), stored["independent"].astype(np.float32))
