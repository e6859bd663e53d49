import openmm
import parmed
import pytest
from openmm import app

import openmm_helix as helix
from openmm_helix.units import plain


def energy(system, positions):
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(positions)
    return plain(context.getState(getEnergy=True).getPotentialEnergy())


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder, model = tmp_path_factory.mktemp("own"), helix.ExplicitModel("Ac-A-NMe", force_field="amber14", box=2.1)
    for name in ("amber", "gromacs"):
        helix.prepare(model, out=folder / name, format=name)
    return model, folder


@pytest.mark.parametrize(
    ("top", "coordinates"),
    [
        ("amber/system.prmtop", "amber/start.inpcrd"),
        ("gromacs/topol.top", "gromacs/start.gro"),
        ("amber/system.xml", "amber/start.pdb"),
    ],
)
def test_files_give_the_energy_that_they_were_written_with(exported, top, coordinates):
    model, folder = exported
    own = helix.ExplicitModel(folder / top, coordinates=folder / coordinates)
    assert own.sequence == "Ac-A-NMe" and own._assembly._given == pytest.approx(plain(model.start_positions), abs=1e-3)
    assert energy(own.create_system(), model.start_positions) == pytest.approx(
        energy(model.create_system(), model.start_positions), abs=0.05
    )


def test_the_run_resumes_without_the_files(tmp_path):
    files = helix.prepare(
        helix.ExplicitModel("Ac-A-NMe", force_field="amber14", water="none"), out=tmp_path / "in", format="amber"
    ).folder
    model = helix.ExplicitModel(str(files / "system.prmtop"), coordinates=files / "start.inpcrd")
    expected = app.AmberPrmtopFile(str(files / "system.prmtop")).createSystem(constraints=app.HBonds)
    assert energy(model.create_system(), model.start_positions) == pytest.approx(
        energy(expected, model.start_positions)
    )
    assert any("in vacuum" in remark for remark in model.describe().remarks)
    helix.melt(model, out=tmp_path / "run", temperatures=300, steps=5, equilibration=0, workers=1)
    files.rename(tmp_path / "gone")
    assert helix.resume(tmp_path / "run", steps=8).data["work"]["steps_per_walker"] == 8


def test_a_psf_file_with_its_parameters(tmp_path):
    files = helix.prepare(
        helix.ExplicitModel("Ac-A-NMe", force_field="amber14", water="none"), out=tmp_path, format="amber"
    ).folder
    structure = parmed.load_file(str(files / "system.prmtop"), str(files / "start.inpcrd"))
    for kind in structure.dihedral_types:  # CHARMM has one scale for all 1-4 pairs
        kind.scee = kind.scnb = 1.0
    structure.save(str(tmp_path / "own.psf"))
    parmed.charmm.CharmmParameterSet.from_structure(structure).write(par=str(tmp_path / "own.prm"))
    model = helix.ExplicitModel(
        tmp_path / "own.psf", coordinates=files / "start.pdb", parameters=str(tmp_path / "own.prm")
    )
    expected = app.CharmmPsfFile(str(tmp_path / "own.psf")).createSystem(
        app.CharmmParameterSet(str(tmp_path / "own.prm")), constraints=app.HBonds
    )
    assert energy(model.create_system(), model.start_positions) == pytest.approx(
        energy(expected, model.start_positions)
    )


def test_refusals(exported):
    folder = exported[1] / "amber"
    for options, words in (
        ({}, "--coordinates"),
        ({"coordinates": folder / "start.inpcrd", "water": "implicit"}, "has water"),
        ({"coordinates": folder / "start.inpcrd", "ph": 5}, "Leave out"),
        ({"coordinates": folder / "results.json"}, "cannot make a System"),
        ({"coordinates": folder / "start.inpcrd", "parameters": folder / "start.pdb"}, "and no other"),
    ):
        with pytest.raises(helix.InputError, match=words):
            helix.ExplicitModel(folder / "system.prmtop", **options)
