"""Klimov et al. 1998 in plain NumPy, term by term as printed, sharing nothing with the package."""

import numpy as np
from numpy.linalg import norm


def dihedrals(r):
    angles = []
    for a, b, c, d in zip(r, r[1:], r[2:], r[3:], strict=False):
        axis = (c - b) / norm(c - b)
        near, far = (v - (v @ axis) * axis for v in (a - b, d - c))
        angles.append(np.arctan2(np.cross(near, far) @ axis, near @ far))
    return np.array(angles)


def dihedral_energy(phi, form):
    if form == "A":
        return (1 - np.cos(phi)) + (1 + np.cos(3 * phi)) + (1 + np.cos(phi + np.pi / 4))
    return (1 - np.cos(phi)) + 1.6 * (1 + np.cos(3 * phi)) + 2 * (1 - np.sin(phi))


def co_to_nh(r, i):
    return (r[i + 3] + 2 / 3 * (r[i + 4] - r[i + 3])) - (r[i] + (r[i + 1] - r[i]) / 3)


def hydrogen_bond(r, i, kind):
    s = co_to_nh(r, i)
    s_hat, u, w = (v / norm(v) for v in (s, r[i + 1] - r[i], r[i + 4] - r[i + 3]))
    if kind == "dipolar":
        first, second = s_hat - (s_hat @ u) * u, s_hat - (s_hat @ w) * w
        return (first @ second - 3 * (first @ s_hat) * (second @ s_hat)) * 1.87**3 / (norm(s) ** 3 + 1.87**3) / 3
    return -np.exp(-2 * ((s_hat @ u) ** 2 + (s_hat @ w) ** 2)) / 3 if kind else 0.0


def terms(r, beads, dihedral="B", repulsion="long", hydrogen_bonds=True):
    """Bond, angle, dihedral, hydrogen-bond and pair energy."""
    n, bonds = len(r), np.diff(r, axis=0)
    lengths = norm(bonds, axis=1)
    theta = np.arccos(-np.sum(bonds[1:] * bonds[:-1], axis=1) / (lengths[1:] * lengths[:-1]))
    pairs = 0.0
    for i in range(n):
        for j in range(i + 3, n):
            x = 1 / norm(r[i] - r[j])
            if beads[i] == beads[j] == "B":
                pairs += 4 * (x**12 - x**6)
            else:
                pairs += 4 * (x**12 + x**6) if repulsion == "long" else 4 * x**12
    return np.array(
        [
            np.sum(50 * (lengths - 1) ** 2),
            np.sum(10 * (theta - 1.8326) ** 2),
            np.sum(dihedral_energy(dihedrals(r), dihedral)),
            sum(hydrogen_bond(r, i, hydrogen_bonds) for i in range(n - 4)),
            pairs,
        ]
    )


def observables(r, native):
    n = len(r)
    kept = sum(abs(norm(r[i] - r[j]) - norm(native[i] - native[j])) <= 0.2 for i in range(n) for j in range(i + 3, n))
    helical = np.abs(np.angle(np.exp(1j * (dihedrals(r) - dihedrals(native))))) <= np.radians(10)
    bonded = np.array([abs(norm(co_to_nh(r, i)) - norm(co_to_nh(native, i))) <= 0.15 for i in range(n - 4)])
    return {
        "overlap": 1 - 2 * kept / (n**2 - 5 * n + 6),
        "helicity": helical.mean(),
        "helicity_by_residue": helical,
        "hydrogen_bonds": bonded,
        "helical_hydrogen_bonds": bonded.sum(),
        "radius_of_gyration": np.sqrt(np.mean(np.sum((r - r.mean(axis=0)) ** 2, axis=1))),
    }


def free_chain_energy(beads, temperature, form="B"):
    """⟨E⟩ without pairs and hydrogen bonds, where lengths, angles and dihedrals are independent."""

    def mean(energy, measure):
        weight = measure * np.exp(-(energy - energy.min()) / temperature)
        return np.sum(weight * energy) / np.sum(weight)

    x = (np.arange(20_000) + 0.5) / 20_000
    r, theta, phi = 3 * x, np.pi * x, 2 * np.pi * x
    return (
        (beads - 1) * mean(50 * (r - 1) ** 2, r**2)
        + (beads - 2) * mean(10 * (theta - 1.8326) ** 2, np.sin(theta))
        + (beads - 3) * mean(dihedral_energy(phi, form), 1.0)
    )


def rattled_coil(model, seed):
    """A conformation, in units of a, in which no term is at rest."""
    generator = np.random.default_rng(seed)
    coil = model.random_coil(generator) / model.arguments()["length_unit"]
    return coil + generator.normal(0, 0.05, coil.shape)
