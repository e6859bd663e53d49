import numpy as np
import pytest

import openmm_helix as helix
from tests.reference import calpha as reference

QUICK = {"steps": 10_000, "walkers": 32, "seed": 1}


def test_cooling_finds_the_helix_of_sequence_b(helix16):
    cooled = helix.cool(helix16, **QUICK)
    assert cooled.lowest_energy == pytest.approx(9.21115, abs=1e-4)
    assert cooled.times_found > 1
    assert cooled.quenched["overlap"][0] == 0
    lowest = cooled.positions[0] / helix16.length_unit
    assert reference.terms(np.asarray(lowest), helix16.beads).sum() == pytest.approx(cooled.lowest_energy, abs=1e-4)
    assert cooled.temperatures[[0, -1]] == pytest.approx([1.5, 0.02])
    assert cooled.curves["helicity"].mean[0] < 0.4 < 0.9 < cooled.curves["helicity"].mean[-1]


@pytest.mark.long
def test_with_dihedral_a_a_collapsed_state_lies_below_the_helix():
    model = helix.CalphaModel("LLBLLBBLLBLLBBLL", dihedral="A", repulsion="short")
    cooled = helix.cool(model, **QUICK)
    assert cooled.lowest_energy < model.helical_minimum.energy
    assert cooled.quenched["radius_of_gyration"][0] < 2
