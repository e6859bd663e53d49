import mdtraj
import numpy as np
import pytest

import openmm_helix as helix


def test_a_run_of_many_chains_is_measured_chain_by_chain(tmp_path):
    model = helix.FourBeadModel("KLVFFAE", chains=6, concentration=400)
    model = helix.FourBeadModel(
        "KLVFFAE", chains=6, concentration=400, start=model.random_coil(np.random.default_rng(1))
    )
    run = helix.melt(model, out=tmp_path / "run", temperatures=0.09, walkers=1, steps=15_000_000, seed=1)
    found = helix.analyze(run.folder, out=tmp_path / "out", distances=["A:1,B:1"], core="2,3")
    averages, frames = (
        found.data["averages"],
        mdtraj.load(run.folder / "trajectories/replica_000.xtc", top=run.folder / "topology.pdb"),
    )
    chains = frames.xyz[-found.data["frames"] // 6 :].reshape(-1, 6, 28, 3)
    sizes = 10 * np.sqrt(chains.var(axis=2).sum(axis=-1))
    assert averages["radius_of_gyration_by_chain"]["mean"] == pytest.approx(sizes.mean(axis=0), rel=1e-4)
    assert averages["radius_of_gyration"]["mean"] == pytest.approx(sizes.mean(), rel=1e-4)
    assert len(found.data["sequences"]) == len(averages["helicity_by_chain"]["mean"]) == 6
    assert (
        len(averages["helicity_by_residue"]["mean"]) == 7
        and {"distance_1", "core_radius_of_gyration"} <= averages.keys()
    )
    # The engine knows its bonds, and the analysis has only the frames.
    known = np.load(run.folder / "samples.npy")[::5, 0][-len(chains) :]["hydrogen_bonds_between_chains"]
    assert known.max() > 0.3 and found.series["hydrogen_bonds_between_chains"][::6] == pytest.approx(known, abs=0.35)


def test_a_sheet_is_told_from_the_same_strands_apart(tmp_path):
    model = helix.TorsionModel("Ac-A6-NMe")
    torsions = np.array([{"phi": -120, "psi": 115}.get(name, 180) for _, name in model.torsion_names])
    strand = mdtraj.Trajectory(model.positions(torsions)._value[None], mdtraj.Topology.from_openmm(model.topology))
    carbon, oxygen = (strand.xyz[0, strand.topology.select(f"resid 3 and name {name}")[0]] for name in "CO")
    across = (oxygen - carbon) / np.linalg.norm(oxygen - carbon)
    results = []
    for gap in (0.48, 2.0):  # a parallel sheet, and none
        pair = strand.stack(mdtraj.Trajectory(strand.xyz + gap * across, strand.topology))
        trio = pair.stack(mdtraj.Trajectory(strand.xyz - 3 * across, strand.topology))
        results.append(helix.analyze(trio, out=tmp_path / str(gap)).data["averages"])
    assert [each["in_sheets"]["mean"] for each in results] == pytest.approx([2 / 3, 0])
    assert [each["largest_cluster"]["mean"] for each in results] == [2, 1] and results[0]["alignment"][
        "mean"
    ] == pytest.approx(1)
