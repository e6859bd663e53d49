"""Other programs' runs at several temperatures, against an exactly solvable one and against the programs."""

import os
import random
import shutil
import subprocess

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app, unit
from scipy.io import netcdf_file
from typer.testing import CliRunner

import openmm_helix as helix
from openmm_helix.analysis._pymbar import quiet_pymbar
from openmm_helix.analysis.equilibrium.canonical import not_canonical
from openmm_helix.cli.commands import app as commands
from tests.reference import foreign_runs as foreign
from tests.reference import gromacs
from tests.reference.foreign_runs import BAR, LADDER, R, by_temperature

ENDS = "distance(residue {} and name CA, residue {} and name CA)"


def as_gromacs(folder, rounds, mobility=1.0, demultiplexed=False):
    """Energies are written four times as often as frames, and those between frames are nonsense."""
    helical, energies, rungs, swaps = foreign.simulate(rounds, 1, mobility)
    times, fine, paths = 2.0 * np.arange(rounds), 0.5 * np.arange(4 * rounds - 3), []
    for k in range(len(LADDER)):
        states = helical if demultiplexed else by_temperature(helical, rungs)
        paths.append(foreign.write_frames(folder / f"md{k}.xtc", states[:, k], times))
        potential = np.full(len(fine), -5100.0)
        potential[::4] = by_temperature(energies, rungs)[:, k]
        (folder / f"energy{k}.xvg").write_text(foreign.xvg(fine, Total_Energy=0 * fine, Potential=potential))
    (folder / "md.log").write_text(foreign.gromacs_log(times[:-1], swaps[:-1]))
    given = {"top": folder / "top.pdb", "energies": folder / "energy*.xvg", "temperatures": LADDER}
    return paths, given | {"out": folder / "out", "exchanges": folder / "md.log"}, (helical, energies, rungs)


def assert_is(result, helical, energies, rungs, tolerance=1e-3):
    samples = np.load(result.folder / "samples.npy")
    assert np.array_equal(samples["rung"], rungs) and np.array_equal(samples["helicity"], helical)
    assert samples["energy"] == pytest.approx(energies, abs=tolerance)


def test_an_exchange_run_gives_the_exact_curves_and_serves_as_any_melt(tmp_path):
    paths, given, truth = as_gromacs(tmp_path, 1500)
    # The energies find their trajectories by name, and the temperatures follow the trajectories.
    result = helix.analyze(
        paths[::-1], **given | {"temperatures": LADDER[::-1]}, observables={"ends": ENDS.format(1, 6)}
    )
    assert_is(result, *truth)
    assert result.converged and not result.warnings
    fine, lengths = result.smooth_temperatures, 10 * mdtraj.compute_distances(foreign.conformers(), _ends())[:, 0]
    for name, exact in {
        "helicity": foreign.helicity(fine),
        "heat_capacity": foreign.heat_capacity(fine),
        "ends": lengths[0] + foreign.helicity(fine) * (lengths[1] - lengths[0]),
    }.items():
        assert np.all(np.abs(result.smooth_curves[name].mean - exact) < 4 * result.smooth_curves[name].error), name
    peak = fine[foreign.heat_capacity(fine).argmax()]
    assert abs(result.transition_temperature.mean - peak) < 4 * result.transition_temperature.error < 5
    trials = np.array([[rung in pairs for rung in range(3)] for pairs in foreign.simulate(1500, 1)[3]])
    assert result.data["sampling"]["acceptance"] == pytest.approx(2 * trials.mean(axis=0), abs=0.06)

    assert helix.load(result.folder).summary == result.summary
    drawn = mdtraj.compute_distances(result.trajectory(temperature=325, frames=400), _ends())
    assert np.mean(10 * drawn < lengths.mean()) == pytest.approx(foreign.helicity(325), abs=0.07)
    with pytest.raises(helix.InputError, match="another program's run"):
        helix.resume(result.folder)


def _ends():
    return [foreign.conformers().topology.select("name CA and (resid 1 or resid 6)")]


def test_a_report_without_histories_claims_nothing_of_walkers(tmp_path):
    """No walker ever changes, yet by temperature the helicity flickers like that of a well-mixed run."""
    paths, given, _ = as_gromacs(tmp_path, 400, mobility=0.0)
    words = [*map(str, paths), "--top", given["top"], "--energies", given["energies"], "-o", tmp_path / "blind"]
    told = CliRunner().invoke(commands, ["analyze", *map(str, words), "--temperatures", "300,318,340,365"])
    assert "Without the walkers' histories it cannot be checked" in told.stdout
    blind, page = helix.load(tmp_path / "blind"), (tmp_path / "blind/report.html").read_text(encoding="utf-8")
    assert not blind.converged and blind.transition_temperature is None and blind.smooth_curves
    assert not [
        words for words in ("Passages to", "R̂", "Each walker", "Processor time", "Round trips") if words in page
    ]


def test_the_log_shows_that_walkers_never_change(tmp_path):
    paths, given, _ = as_gromacs(tmp_path, 400, mobility=0.0)
    result = helix.analyze(paths, **given)
    assert not result.converged and "passed neither way between helix and coil" in result.warnings[0]


def test_amber_s_files_follow_replicas_and_count_in_kilocalories(tmp_path):
    helical, energies, rungs, _ = foreign.simulate(120, 2, mobility=0.05)
    times, fine = 1.0 + np.arange(120), 0.5 + 0.5 * np.arange(240)
    for k in range(4):
        foreign.write_frames(tmp_path / f"rem{k}.mdcrd", helical[:, k], times)  # which has no times
        foreign.write_frames(tmp_path / f"sorted{k}.xtc", by_temperature(helical, rungs)[:, k], times)
        spaced = np.column_stack([energies[:, k] + 7, energies[:, k]]).ravel()
        (tmp_path / f"mdout.{k:03}").write_text(foreign.mdout(fine, spaced, LADDER[rungs[:, k]].repeat(2)))
    given = {"top": tmp_path / "top.pdb", "energies": tmp_path / "mdout.*", "out": tmp_path / "out"}
    with pytest.raises(helix.InputError, match="follow replicas, but the frames do not"):
        helix.analyze(sorted(tmp_path.glob("sorted*")), **given)
    with pytest.raises(helix.InputError, match="each temperature once"):
        helix.analyze(sorted(tmp_path.glob("rem*"))[:3], **given | {"energies": tmp_path / "mdout.00[012]"})
    assert_is(helix.analyze(sorted(tmp_path.glob("rem*")), **given), helical, energies, rungs)


@pytest.mark.filterwarnings("ignore:.*netCDF4")
def test_amber_s_netcdf_shows_that_it_is_another_replica_s(tmp_path):
    (helical, energies, rungs, _), times = foreign.simulate(30, 2), 1.0 + np.arange(30)
    for k in range(4):
        with netcdf_file(foreign.write_frames(tmp_path / f"rem{k}.nc", helical[:, k], times), "a") as file:
            file.createDimension("remd_dimension", 1)
            file.createVariable("remd_indices", "i", ("frame", "remd_dimension"))[:] = rungs[:, [k]] + 1
        (tmp_path / f"out{3 - k}").write_text(foreign.mdout(times, energies[:, k], LADDER[rungs[:, k]]))
    with pytest.raises(helix.InputError, match="their frames have other temperatures"):
        helix.analyze(sorted(tmp_path.glob("*.nc")), top=tmp_path / "top.pdb", energies=tmp_path / "out*", out=tmp_path)


def test_a_changing_volume_needs_the_pressure_and_adds_its_work(tmp_path):
    helical, enthalpies, rungs, _ = foreign.simulate(60, 3)
    helical, enthalpies = by_temperature(helical, rungs), by_temperature(enthalpies, rungs)
    times, volumes = 1.0 + np.arange(60), np.random.default_rng(3).normal(125, 1, helical.shape)
    for k in range(4):
        foreign.write_frames(tmp_path / f"md{k}.dcd", helical[:, k], times, volumes[:, k])
        potential = enthalpies[:, k] - 500 * BAR * volumes[:, k]
        (tmp_path / f"md{k}.csv").write_text(foreign.state_data(times + 100, potential))
        (tmp_path / f"md{k}.xvg").write_text(foreign.xvg(times, Potential=potential, pV=500 * BAR * volumes[:, k - 1]))
    paths = sorted(tmp_path.glob("*.dcd"))
    given = {"top": tmp_path / "top.pdb", "temperatures": LADDER, "out": tmp_path / "out", "exchanges": "none"}
    with pytest.raises(helix.InputError, match="Give --pressure"):
        helix.analyze(paths, energies=tmp_path / "*.csv", **given)
    with pytest.raises(helix.InputError, match="volumes differ"):
        helix.analyze(paths, energies=tmp_path / "*.xvg", **given)
    result = helix.analyze(paths, energies=tmp_path / "*.csv", pressure=50 * unit.megapascal, **given)
    assert_is(result, helical, enthalpies, np.tile(np.arange(4), (60, 1)), tolerance=0.01)


def _rewrite(folder, change, files=(1,)):
    for path in (folder / f"energy{k}.xvg" for k in files):
        times, _, potential = np.loadtxt(path, comments=("#", "@")).T
        path.write_text(change(times, potential))


FAULTS = {
    "with none at 0 ps": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t + 0.25, Potential=e)),
    "with none at 2 ps": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t[::8], Potential=e[::8])),
    "with none at 200 ps": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t[:400], Potential=e[:400])),
    "Cut both to the same end": lambda f: _rewrite(f, lambda t, e: foreign.xvg(2 * t, Potential=e)),
    "time does not rise": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t % 100, Potential=e)),
    "total energy will not do": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t, Total_Energy=e)),
    "not 318 K": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t, Potential=e, Temperature=0 * t + 340)),
    r"shifts 4\.\d times": lambda f: _rewrite(f, lambda t, e: foreign.xvg(t, Potential=e / 4.184), range(4)),
    "do not fit the temperatures": lambda f: {"temperatures": LADDER[[0, 2, 1, 3]], "exchanges": None},
    "is of a run at 300, 318": lambda f: {"temperatures": LADDER + 1},
    "Give the 4 --temperatures": lambda f: {"temperatures": None},
    "4 trajectories and 2 files": lambda f: {"energies": f / "energy[01].xvg"},
    "do not cover the frames": lambda f: (f / "md.log").write_text(foreign.gromacs_log([0, 2, 4], [[]] * 3)) and {},
    "not the md.log": lambda f: {"exchanges": f / "energy0.xvg"},
    "Give those afterwards": lambda f: {"temperature": 310},
    "go with --energies": lambda f: {"energies": None},
}


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    return as_gromacs(folder := tmp_path_factory.mktemp("sound"), 300) and folder


@pytest.mark.parametrize("message", FAULTS)
def test_files_that_do_not_line_up_are_refused(sound, tmp_path, message):
    shutil.copytree(sound, tmp_path, dirs_exist_ok=True)
    given = {"top": tmp_path / "top.pdb", "energies": tmp_path / "*.xvg", "exchanges": tmp_path / "md.log"}
    given |= {"temperatures": LADDER, **(FAULTS[message](tmp_path) or {})}
    with pytest.raises(helix.InputError, match=message):
        helix.analyze(sorted(tmp_path.glob("*.xtc")), out=tmp_path / "out", **given)
    assert not (tmp_path / "out").exists()


def test_demultiplexed_frames_with_energies_by_temperature_are_refused(tmp_path):
    paths, given, _ = as_gromacs(tmp_path, 200, mobility=0.05, demultiplexed=True)
    with pytest.raises(helix.InputError, match="not demultiplexed"):
        helix.analyze(paths, **given)


def test_slow_canonical_energies_pass_and_narrowed_ones_do_not():
    for seed in range(20):
        _, energies, rungs, _ = foreign.simulate(150, seed, mobility=0.2)
        assert not_canonical(by_temperature(energies, rungs), LADDER, R) is None
    narrow = np.random.default_rng(0).normal(-(foreign.SPREAD**2) / (R * LADDER), 0.7 * foreign.SPREAD, (4000, 4))
    assert "Boltzmann" in not_canonical(narrow, LADDER, R)  # as under Berendsen's thermostat


def by_pymbar(energies, values, ladder, wanted):
    """Both have the shape (frames, temperatures)."""
    energies = energies.T.ravel() - energies.mean()
    with quiet_pymbar() as pymbar:
        mbar = pymbar.MBAR(energies / (R * ladder[:, None]), [len(values)] * len(ladder))
        return mbar.compute_expectations(values.T.ravel(), energies / (R * wanted[:, None]))["mu"]


def assert_reweighted(result, energies, frames, ladder):
    """`energies` and `frames` are by temperature."""
    pair, start = [frames[0].topology.select("name CA")[[0, -1]]], result.data["sampling"]["discarded_rounds"]
    lengths = np.column_stack([10 * mdtraj.compute_distances(each, pair) for each in frames])
    for name, values in {"ends": lengths, "energy": energies}.items():
        expected = by_pymbar(energies[start:], values[start:], ladder, result.smooth_temperatures)
        assert result.smooth_curves[name].mean == pytest.approx(expected, abs=0.005)
    assert "Structure at T = 300" in (result.folder / "report.html").read_text(encoding="utf-8")


@pytest.mark.long
def test_our_own_run_read_back_as_a_foreign_one_gives_the_same_curves(tmp_path, monkeypatch):
    analyze = helix.analyze  # imported before the patch, which its modules would keep
    with monkeypatch.context() as patch:
        patch.setattr("openmm_helix.workflows.melt.store.ROUNDS_PER_FRAME", 1)  # a frame for every sample
        options = {"temperatures": "270:380:5", "walkers": 5, "sampler": "exchange", "steps": 1.2e6, "workers": 1}
        ours = helix.melt(helix.TorsionModel("Ac-AAAAAAAA-NH2"), out=tmp_path / "ours", seed=1, **options)
    # Where equilibrium begins is judged by other variables too in our run, so both are given the same rounds.
    monkeypatch.setattr("openmm_helix.analysis.correlation._settles_at", lambda edges, series: int(edges[0]))
    ours = helix.write_report(ours.folder)
    start, top = ours.data["sampling"]["discarded_rounds"], ours.folder / "topology.pdb"
    samples = np.load(ours.folder / "samples.npy")[start:]
    for k, energies in enumerate(by_temperature(samples["energy"], samples["rung"]).T):
        frames = mdtraj.load(ours.folder / f"trajectories/temperature_{k:03}.xtc", top=top)[start:]
        frames.save(str(tmp_path / f"t{k}.xtc"))
        (tmp_path / f"t{k}.csv").write_text(foreign.state_data(frames.time, 4.184 * energies.astype(float)))
    given = {"energies": tmp_path / "*.csv", "temperatures": ours.temperatures, "out": tmp_path / "theirs"}
    theirs = analyze(sorted(tmp_path.glob("*.xtc")), top=top, **given)
    assert np.ptp(ours.curves["helicity"].mean) > 2 * ours.curves["helicity"].error.max()  # it melts
    for name in ("helicity", "fraction_helix", "radius_of_gyration", "energy", "heat_capacity"):
        mine, back, scale = ours.smooth_curves[name], theirs.smooth_curves[name], 4.184 if name == "energy" else 1
        # XTC rounds to 0.01 Å, which moves a few torsions over the edge of the helical window.
        assert np.all(np.abs(back.mean / scale - mine.mean) < 0.2 * mine.error), name


@pytest.mark.long
@pytest.mark.skipif(not hasattr(app, "ReplicaExchangeSampler"), reason="this OpenMM has no ReplicaExchangeSampler")
def test_the_page_of_a_real_replica_exchange_sampler(tmp_path):
    model, ladder = helix.ExplicitModel("Ac-AAAAA-NMe", water="none"), np.array([360.0, 300.0, 430.123])
    integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.002)
    integrator.setRandomNumberSeed(1)
    random.seed(1)
    simulation = app.Simulation(
        model.topology, model.create_system(), integrator, openmm.Platform.getPlatform("Reference")
    )
    simulation.context.setPositions(model.start_positions)
    sampler = app.ReplicaExchangeSampler([{"temperature": each * unit.kelvin} for each in ladder], simulation, 20)
    folder, energies = tmp_path / "run", []
    sampler.reporters.append(app.ReplicaExchangeReporter(str(folder), 1, sampler, True, True, energy=True))

    def note(sampler):
        own = [each[0].value_in_unit(unit.kilojoule_per_mole) for each in sampler.replicaStateEnergy]
        energies.append(np.array(own)[np.argsort(ladder[sampler.replicaStateIndex])])

    sampler.reporters.append(note)
    sampler.simulate(250)
    with (top := tmp_path / "top.pdb").open("w") as file:
        app.PDBFile.writeFile(model.topology, model.start_positions, file)
    given = {"top": top, "observables": {"ends": ENDS.format(2, 6)}}
    with pytest.raises(helix.InputError, match=r"are at 300\.00, 250\.00"):
        helix.analyze(folder, temperatures="300,360,430", out=tmp_path / "no", **given)
    result = helix.analyze(folder, temperatures="360,300,430", out=tmp_path / "replicas", **given)
    frames = [mdtraj.load(folder / f"state_{k}.xtc", top=top) for k in np.argsort(ladder)]
    assert_reweighted(result, np.array(energies), frames, np.sort(ladder))
    assert result.data["sampling"]["round_trips"] and result.temperatures == pytest.approx(np.sort(ladder))

    (folder / "replica_0.xtc").unlink()
    again = helix.analyze(folder, temperatures="360,300,430", out=tmp_path / "states", **given)
    assert (again.folder / "samples.npy").read_bytes() == (result.folder / "samples.npy").read_bytes()


_MDP = """
integrator = sd\ndt = 0.002\nnsteps = 3000\ntc-grps = System\ntau-t = 0.1\nref-t = {0}\nld-seed = {1}
gen-vel = yes\ngen-temp = {0}\ngen-seed = {1}\nconstraints = h-bonds\ncoulombtype = reaction-field
rcoulomb = 0.7\nrvdw = 0.7\nnstenergy = 10\nnstcalcenergy = 10\nnstxout-compressed = 20
pcoupl = C-rescale\ntau-p = 0.5\ncompressibility = 4.5e-5\nref-p = 200
"""


@pytest.mark.long
@pytest.mark.skipif(
    not (shutil.which("gmx_mpi") and shutil.which("mpiexec")), reason="GROMACS with MPI is not installed"
)
def test_the_page_of_a_real_gromacs_exchange_in_water_at_a_pressure(tmp_path):
    model, ladder = helix.ExplicitModel("Ac-AA-NMe", box=1.9, cutoff=0.7), np.array([300.0, 306.0, 312.0])
    start, folders = helix.prepare(model, out=tmp_path / "start", seed=1).folder, [tmp_path / f"t{k}" for k in range(3)]
    for seed, (folder, temperature) in enumerate(zip(folders, ladder, strict=True)):
        folder.mkdir()
        (folder / "md.mdp").write_text(_MDP.format(temperature, seed + 1))
        words = "-f", "md.mdp", "-c", start / "start.gro", "-p", start / "topol.top", "-maxwarn", "2"
        gromacs.gmx(folder, "grompp", *words, program="gmx")
    launcher = shutil.which("mpiexec", path=os.path.dirname(shutil.which("gmx_mpi")))  # noqa: PTH120
    allowed = dict.fromkeys(["OMPI_ALLOW_RUN_AS_ROOT", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "OMP_NUM_THREADS"], "1")
    allowed |= dict.fromkeys(["OMPI_MCA_rmaps_base_oversubscribe", "OMPI_MCA_mpi_yield_when_idle"], "1")
    words = ["gmx_mpi", "mdrun", "-multidir", *folders, "-replex", "40", "-reseed", "1", "-nice", "0"]
    subprocess.run(
        [launcher, "-n", "3", *words], env=os.environ | allowed, check=True, capture_output=True, timeout=600
    )
    terms = [gromacs.series(folder, "gmx") for folder in folders]
    paths, top = [folder / "traj_comp.xtc" for folder in folders], start / "start.gro"
    given = {"energies": tmp_path / "t*/energy.xvg", "temperatures": ladder, "exchanges": folders[0] / "md.log"}
    ends = {"ends": ENDS.format(2, 3)}
    result = helix.analyze(paths, top=top, out=tmp_path / "out", observables=ends, **given)
    enthalpies = np.column_stack([(each["Enthalpy"] - each["Kinetic En."])[::2] for each in terms])
    assert_reweighted(result, enthalpies, [mdtraj.load(path, top=top) for path in paths], ladder)

    # Followed through the exchanges, no water molecule ever jumps; in a temperature's own file they do.
    rungs = np.load(result.folder / "samples.npy")["rung"].astype(int)
    frames = [mdtraj.load(path, top=top) for path in paths]
    cells = np.stack([each.xyz @ np.linalg.inv(each.unitcell_vectors) for each in frames], axis=1)
    steps = [np.diff(each, axis=0) for each in (np.take_along_axis(cells, rungs[..., None, None], 1), cells)]
    walkers, files = (np.abs(each - each.round()).mean(axis=(2, 3))[50:].max() for each in steps)
    assert walkers < 0.02 < files / 3
