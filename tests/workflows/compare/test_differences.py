from types import SimpleNamespace

import numpy as np
import pytest

from openmm_helix import Estimate
from openmm_helix.workflows.compare.page import answer
from openmm_helix.workflows.compare.results import _row


def result(helicity, melting, mixed=True):
    return SimpleNamespace(
        converged=mixed,
        transition_temperature=Estimate(melting, 1.0) if mixed else None,
        curves={"helicity": Estimate(np.array([helicity]), np.array([0.01]))},
        data={"sequences": ["A"], "sampling": {"mixed": mixed}},
    )


@pytest.mark.parametrize(
    ("mutant", "words"),
    [
        (result(0.52, 302.0), ["not clearly more or less helical", "not clearly shifted (+2.0 ± 1.4 K)"]),
        (result(0.54, 296.0), ["is more helical", "is shifted by -4.0 ± 1.4 K"]),
        (result(0.9, 320.0, mixed=False), ["not clearly more or less helical"]),
    ],
    ids=["within two errors", "beyond", "beyond, but from walkers that have not mixed"],
)
def test_a_difference_is_real_only_beyond_its_error(mutant, words):
    first = result(0.5, 300.0)
    rows = [
        _row({"name": name, "folder": name}, each, first, 2.0) for name, each in (("wild", first), ("mutant", mutant))
    ]
    text = answer(
        {"peptides": rows, "converged": True, "temperature_unit": "K", "kelvin_per_unit": 1, "temperatures": [280]}
    )
    assert [word for word in words if word in text] == words
