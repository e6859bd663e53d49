"""Smith & Hall 2001 by a loop over all pairs, with no lists, no tree and no thermostat. Energies are in kT."""

import itertools

import numpy as np

DIAMETERS = {"N": 3.3, "CA": 3.7, "C": 4.0, "CB": 4.408}
MASSES = {"N": 0.999, "CA": 0.866, "C": 1.863, "CB": 1.0}
BONDS = {  # by the two names and how many residues on the second is
    ("N", "CA", 0): 1.46, ("CA", "C", 0): 1.51, ("C", "N", 1): 1.33, ("CA", "CB", 0): 1.531,
    ("N", "C", 0): 2.45, ("CA", "N", 1): 2.41, ("C", "CA", 1): 2.45, ("CA", "CA", 1): 3.80,
    ("N", "CB", 0): 2.44, ("C", "CB", 0): 2.49,
}  # fmt: skip
PLACE = {"N": 0, "CA": 1, "CB": 1, "C": 2}
MOMENT = 1e-10


class Naive:
    def __init__(self, sequence, chains=1, side=None, hydrophobicity=0.0, shoulders=False, breaking_angle=90.0):
        self.side, self.hydrophobicity, self.shoulders, self.breaking = side, hydrophobicity, shoulders, breaking_angle
        beads = [
            (c, r, name)
            for c in range(chains)
            for r, code in enumerate(sequence)
            for name in DIAMETERS
            if (code, name) != ("G", "CB")
        ]
        index = {bead: k for k, bead in enumerate(beads)}
        self.chain, self.mass = np.array([bead[0] for bead in beads]), np.array([MASSES[bead[2]] for bead in beads])
        edges, self.candidates = [], []
        for (a, (c, r, name)), (b, (d, s, other)) in itertools.combinations(enumerate(beads), 2):
            if c == d and (length := BONDS.get((name, other, s - r))):
                edges += [(a, b, 0.98 * length, "bond"), (a, b, 1.02 * length, "bond")]
                continue
            apart = abs(3 * (s - r) + PLACE[other] - PLACE[name]) + (name == "CB") + (other == "CB") + 99 * (c != d)
            contact = (DIAMETERS[name] + DIAMETERS[other]) / 2
            edges.append((a, b, contact * (0.75 if apart <= 3 else 0.85 if apart == 4 else 1), "core"))
            if c == d and s - r < 4:
                continue
            if name == other == "CB" and hydrophobicity and {sequence[r], sequence[s]} <= set("AVLIFYWM"):
                edges.append((a, b, 1.5 * contact, "side_chain"))
            if {name, other} == {"N", "C"}:
                (n, (e, i, _)), (o, (f, j, _)) = sorted([(a, beads[a]), (b, beads[b])], key=lambda x: x[1][2] != "N")
                if i > 0 and j < len(sequence) - 1 and sequence[i] != "P":
                    flanks = [index[k] for k in ((e, i, "CA"), (e, i - 1, "C"), (f, j, "CA"), (f, j + 1, "N"))]
                    self.candidates.append((n, o, *flanks))
                    guards = zip(flanks, (o, o, n, n), (4.86, 4.83, 5.00, 4.74), strict=True)
                    edges += [(n, o, 4.2, "well"), *((*guard, "auxiliary") for guard in guards)]
        self.a, self.b, self.edge, self.kind = (np.array(column) for column in zip(*edges, strict=True))
        self.candidates = np.array(self.candidates)

    def between(self, x, a, b):
        r = x[a] - x[b]
        return r - self.side * np.rint(r / self.side) if self.side else r

    def distance(self, x, a, b):
        return np.linalg.norm(self.between(x, a, b), axis=-1)

    def in_reach(self, x):
        """The (N, C) whose five distances allow a bond."""
        n, o, *flanks = self.candidates.T
        able = self.distance(x, n, o) < 4.2
        for flank, partner, least in zip(flanks, (o, o, n, n), (4.86, 4.83, 5.00, 4.74), strict=True):
            able &= self.distance(x, flank, partner) > least
        return set(zip(n[able].tolist(), o[able].tolist(), strict=True))

    def shape(self, x, n, o):
        """The angles NHO and HOC, and the distance from H to O."""
        flanks = self.candidates[(self.candidates[:, :2] == (n, o)).all(axis=1)][0, 2:]

        def outward(bead, neighbours):
            v = sum((x[bead] - x[k]) / np.linalg.norm(x[bead] - x[k]) for k in neighbours)
            return v / np.linalg.norm(v)

        def angle(p, q, r):
            return np.degrees(np.arccos((p - q) @ (r - q) / np.linalg.norm(p - q) / np.linalg.norm(r - q)))

        carbon = x[n] + self.between(x, o, n)
        hydrogen, oxygen = x[n] + outward(n, flanks[:2]), carbon + 1.2 * outward(o, flanks[2:])
        return angle(x[n], hydrogen, oxygen), angle(hydrogen, oxygen, carbon), np.linalg.norm(oxygen - hydrogen)

    def contacts(self, x):
        wells = self.kind == "side_chain"
        return int(np.sum(self.distance(x, self.a[wells], self.b[wells]) < self.edge[wells]))

    def next_edge(self, x, v):
        r, u = self.between(x, self.a, self.b), v[self.a] - v[self.b]
        square, linear, constant = np.sum(u * u, 1), np.sum(r * u, 1), np.sum(r * r, 1) - self.edge**2
        with np.errstate(invalid="ignore"):
            roots = (-linear + np.array([[-1], [1]]) * np.sqrt(linear**2 - square * constant)) / square
        times = np.where(roots > MOMENT, roots, np.inf).min(axis=0)
        return times.argmin(), times.min()

    def run(self, x, v, bonds, depth, duration):
        """Yields the time and name of each event. It changes `x`, `v` and the set `bonds` as it goes."""
        now = 0.0
        while True:
            k, wait = self.next_edge(x, v)
            x += v * min(wait, duration - now)
            if (now := now + wait) > duration:
                return
            if name := self.meet(x, v, bonds, depth, k):
                yield now, name

    def meet(self, x, v, bonds, depth, k):
        a, b, kind = self.a[k], self.b[k], self.kind[k]
        normal, mu = self.between(x, a, b) / self.distance(x, a, b), 1 / (1 / self.mass[a] + 1 / self.mass[b])
        speed = (v[a] - v[b]) @ normal

        def set_speed(new):
            v[a] += mu / self.mass[a] * (new - speed) * normal
            v[b] -= mu / self.mass[b] * (new - speed) * normal

        def climb(rise):
            crosses = mu * speed**2 / 2 > rise
            set_speed(np.sign(speed) * np.sqrt(speed**2 - 2 * rise / mu) if crosses else -speed)
            return crosses

        if kind in ("bond", "core", "side_chain"):
            climb(np.sign(speed) * depth * self.hydrophobicity if kind == "side_chain" else np.inf)
            return kind
        before, after = self.in_reach(x - MOMENT * v), self.in_reach(x + MOMENT * v)
        if lost := bonds - after:
            (pair,) = lost
            if climb(depth if self.shoulders or kind == "well" else np.inf):
                bonds.remove(pair)
                return "dissociation"
            if kind == "well" and not self.shoulders and min(self.shape(x, *pair)[:2]) < self.breaking:
                beads = np.isin(self.chain, self.chain[[a, b]])
                drift = np.average(v[beads], axis=0, weights=self.mass[beads])
                heat = self.mass[beads] @ np.sum((v[beads] - drift) ** 2, axis=1) / 2
                speed = -speed  # as it now is
                set_speed(-1e-3 * speed)
                left = self.mass[beads] @ np.sum((v[beads] - drift) ** 2, axis=1) / 2
                v[beads] = drift + (v[beads] - drift) * np.sqrt((heat - depth) / left)
                bonds.remove(pair)
                return "forced"
            return "bounce" if kind == "well" else "auxiliary"
        for pair in after - before:
            free = not set(pair) & set(itertools.chain(*bonds))
            if free and (self.shoulders or (kind == "well" and min(self.shape(x, *pair)[:2]) >= 120)):
                climb(-depth)
                bonds.add(pair)
                return "capture"
            if self.shoulders:
                climb(np.inf)
                return "auxiliary"
        return None
