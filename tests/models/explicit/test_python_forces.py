import importlib
import sys

import numpy as np
import openmm
import pytest

import openmm_helix as helix

MODULE = """
import pathlib
import numpy as np
pathlib.Path(__file__).with_suffix(".imported").touch()
def nothing(state):
    return 0.0, np.zeros((22, 3))
"""


def with_function(function):
    model = helix.ExplicitModel("Ac-A-NMe", water="none")
    system = model.create_system()
    system.addForce(openmm.PythonForce(function))
    return helix.ExplicitModel(system=system, topology=model.topology, start=model.start_positions)


def in_a_script(state):
    return 0.0, np.zeros((22, 3))


def test_a_function_that_other_processes_cannot_import_is_refused(monkeypatch):
    monkeypatch.setattr(in_a_script, "__module__", "__main__")
    monkeypatch.setattr(sys.modules["__main__"], "in_a_script", in_a_script, raising=False)
    for function, words in ((lambda state: None, "cannot be pickled"), (in_a_script, "in the script")):
        with pytest.raises(helix.InputError, match=words):
            with_function(function)


def test_a_stored_pickle_is_loaded_only_when_asked(tmp_path, monkeypatch):
    (tmp_path / "my_force.py").write_text(MODULE)
    monkeypatch.syspath_prepend(tmp_path)
    model = with_function(importlib.import_module("my_force").nothing)
    folder = helix.melt(model, out=tmp_path / "run", temperatures=300, steps=5, equilibration=0, workers=1).folder
    del sys.modules["my_force"]
    (tmp_path / "my_force.imported").unlink()
    helix.write_report(folder)
    with pytest.raises(helix.InputError, match="--allow-pickle"):
        helix.resume(folder, steps=8)
    assert not (tmp_path / "my_force.imported").exists()
    assert helix.resume(folder, steps=8, allow_pickle=True).data["work"]["steps_per_walker"] == 8
    del sys.modules["my_force"]
    (tmp_path / "my_force.py").unlink()
    with pytest.raises(helix.InputError, match="No module named 'my_force'"):
        helix.resume(folder, steps=9, allow_pickle=True)
