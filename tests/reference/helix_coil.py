"""The helix-coil model by plain enumeration: every arrangement of helices, in every state of ionisation."""

from itertools import product
from math import exp, log, sqrt

import numpy as np

from openmm_helix.models.helix_coil.terms import NASCENT, STARTS, TABLES, TERMS

R = 0.0019872043
PKA = {"h": 8.0, "o": 3.67, "s": 4.76, "D": 3.67, "E": 4.25, "H": 6.54, "C": 8.55, "Y": 9.84, "K": 10.4, "R": 13.8}
HEAT = {"h": 10.5, "H": 7.0, "C": 8.0, "Y": 6.0, "K": 12.5, "R": 12.5}


def in_coil(code, temperature, ph):
    if code not in PKA:
        return 0.0
    pka = PKA[code] + HEAT.get(code, 0) / (R * log(10)) * (1 / temperature - 1 / 298.15)
    return 1 / (1 + 10 ** (ph - pka if code in "HKRh" else pka - ph))


def helix_energy(values, chain, i, j, temperature, ph, salt):
    """In kT: the part that is always there, and by group the part that is there when that group is ionised."""
    t0 = 273.15
    functions = {
        "constant": 1,
        "enthalpy": t0 / temperature - 1,
        "heat capacity": t0 * (1 - t0 / temperature - log(temperature / t0)),
        "molarity": salt,
        "screening": 1 - exp(-3 * salt),
    }
    fixed, by_group = 0.0, np.zeros(len(chain))
    for s, term in product(range(i, j + 1), TERMS):
        if not (term.a[0] <= min(s - i, 9) <= term.a[1] and term.b[0] <= min(j - s, 9) <= term.b[1]):
            continue
        table, codes = TABLES[term.table], [chain[s + k] if 0 <= s + k < len(chain) else "." for k in term.offsets]
        entry = [
            [k for k, each in enumerate(axis) if code in each] for code, axis in zip(codes, table.axes, strict=True)
        ]
        if all(entry):
            energy = values[STARTS[term.table] :][: table.size].reshape(table.shape)[tuple(k for (k,) in entry)]
            energy *= term.sign * functions[term.condition] * exp(-0.329 * sqrt(salt) * term.distance) / (R * t0)
            for k in term.mean_charges:
                energy *= in_coil(chain[s + k], temperature, ph)
            if term.site is None:
                fixed += energy
            else:
                by_group[{"own": s, "N": 0, "C": -1}[term.site]] += energy
    return fixed, by_group


def arrangements(chain, start=0):
    yield ()
    for i in range(start, len(chain)):
        for j in range(i + 5, len(chain)):
            if chain[i] != "h" and chain[j] != "o":
                yield from (((i, j), *rest) for rest in arrangements(chain, j))


def enumerate_states(values, chain, temperature, ph, salt):
    """ln Z, the helicity of each residue, and the degree of ionisation of each place."""
    means = np.array([in_coil(code, temperature, ph) for code in chain])
    states = np.array(list(product(*[(0, 1) if code in PKA else (0,) for code in chain])))
    priors = np.where(states, means, 1 - means).prod(axis=1)
    energies, total, helical, ionised = {}, 0.0, np.zeros(len(chain)), np.zeros(len(chain))
    for helices in arrangements(chain):
        weights, counts = priors.copy(), np.zeros(len(chain))
        for i, j in helices:
            if (i, j) not in energies:
                energies[i, j] = helix_energy(values, chain, i, j, temperature, ph, salt)
            weights *= np.exp(-energies[i, j][0] - states @ energies[i, j][1])
            counts[i + 1 : j] += 1
            counts[[i, j]] += 0.25
        total, helical, ionised = total + weights.sum(), helical + weights.sum() * counts, ionised + weights @ states
    helical = helical[1:-1] / total
    nascent = values[STARTS["nascent"]] * np.array([code in NASCENT for code in chain[1:-1]])
    room = (1 - helical) * np.array([code != "P" for code in chain[1:-1]])
    return log(total), helical + room * ((1 - helical) @ nascent) / (room.sum() or 1), ionised / total
