"""The four-bead model's engine: one walker at a time on each core."""

from collections.abc import Callable

import numpy as np

from ...engine.protocol import Arrays, Method
from ...errors import SimulationError
from ...simd import lanes
from ...simd.threads import Team
from ...streams import Purpose, stream, unit_velocities
from .beads import PARAMETERS
from .dynamics import advance
from .geometry import initial_partners
from .pivots.tables import Pivots, create_room, no_pivots
from .system import CLOCK, EVENTS, UNGROUPED, System, Walkers, create_lists

TIME_UNIT = PARAMETERS["diameters"]["N"]
"""t*, in the kernel's unit of time."""
COLDEST = 0.02
"""At T = 0 a well would be infinitely many kT deep, so a quench ends here."""
_METHOD = Method(
    "Walkers moved by discontinuous molecular dynamics (Alder & Wainwright 1959), exactly from event to event. "
    "Collisions with ghost particles (Andersen 1980), about 1% of the events, held the temperature. A step is the "
    "time in which one event is expected.",
    ("Alder & Wainwright (1959). J. Chem. Phys. 31, 459.", "Andersen (1980). J. Chem. Phys. 72, 2384."),
)
_WITH_PIVOTS = Method(
    f"{_METHOD.text} Between short stretches of that, Metropolis-Hastings moves drew φ and ψ of one residue "
    "anew, turned an ω, or bent the chain at one bead.",
    _METHOD.references,
)


class EventEngine:
    """`observe` takes positions in Å and the beads' partners, for all walkers."""

    boltzmann = 1.0

    def __init__(
        self,
        system: System,
        observe: Callable[[np.ndarray, np.ndarray], Arrays],
        positions: np.ndarray,
        temperatures: np.ndarray,
        *,
        seed: int,
        workers: int | None = None,
        first: int = 0,
        pivots: Pivots | None = None,
    ) -> None:
        pivots = pivots or no_pivots()
        self.n_walkers = count = len(positions)
        self.system, self.observe, self._seed = system, observe, seed
        self.method, self._pivots = _WITH_PIVOTS if pivots.cycle else _METHOD, pivots
        self.time_step = system.step / TIME_UNIT
        self._first, self._steps, self._placements = first, 0, np.zeros(count, int)
        self.walkers = Walkers(
            depths=np.zeros(count),
            origins=np.zeros(positions.shape),
            velocities=np.zeros(positions.shape),
            anchors=np.zeros(positions.shape),
            starts=np.zeros(positions.shape),
            partners=np.zeros(positions.shape[:2], np.int32),
            islands=np.zeros((count, system.chains), int),
            clocks=np.zeros((count, system.chains), CLOCK),
            generators=lanes.zeros((count, system.chains, 4), np.uint32),
            counts=np.zeros((count, 32), int),  # wide, so that threads do not share cache lines
            failed=np.zeros(count, bool),
        )
        for walker, generators in enumerate(self.walkers.generators, first):
            generators[...] = stream(seed, Purpose.DYNAMICS, walker).integers(1, 2**32, generators.shape)
        self._team = Team(count, workers)
        self._lists = [create_lists(system) for _ in range(self._team.size)]
        self._rooms = [create_room(pivots) for _ in range(self._team.size)]
        self.summary = f"event-driven dynamics{' and pivots' * bool(pivots.cycle)} on {self._team}"
        self.set_temperatures(temperatures)
        self.place(np.arange(count), positions)
        self.advance(0)  # compile now, so that a run's clock does not count it

    def _work(self, board: np.ndarray, member: int) -> None:
        advance(board, member, self.system, self.walkers, self._lists[member], self._pivots, self._rooms[member])

    def advance(self, steps: int) -> None:
        self._team.run(self._work, self._steps, steps)
        self._steps += int(steps)
        if self.walkers.failed.any():
            raise SimulationError(
                "A bead has more neighbours, or more speed, than the engine allows. Start a run with milder settings."
            )

    @property
    def events(self) -> dict[str, np.ndarray]:
        """The physical events of each walker so far, by kind."""
        return dict(zip(EVENTS, self.walkers.counts.T.copy(), strict=False))

    def positions(self) -> np.ndarray:
        """In Å, and as the chains have drifted."""
        now = np.repeat(self.walkers.clocks["now"], len(self.system.masses), axis=1)
        return self.walkers.origins + self.walkers.velocities * now[..., None]

    def measure(self) -> Arrays:
        return self.observe(self.positions(), self.walkers.partners)

    def frames(self) -> np.ndarray:
        """Chains are whole, with their centres in the box or, without one, at the origin."""
        chains, side = self.positions().reshape(self.n_walkers, self.system.chains, -1, 3), self.system.side
        centres = chains.mean(axis=2, keepdims=True)
        chains -= side * np.floor(centres / side) if np.isfinite(side) else centres
        return chains.reshape(self.n_walkers, -1, 3) / 10

    def set_temperatures(self, temperatures: np.ndarray) -> None:
        self.walkers.depths[...] = 1 / np.maximum(temperatures, COLDEST)

    def place(self, walkers: np.ndarray, positions: np.ndarray) -> None:
        system, state = self.system, self.walkers
        state.origins[walkers] = 10 * positions
        velocities = unit_velocities(self._seed, walkers, self._placements, positions.shape[1], self._first)
        state.velocities[walkers] = velocities / np.sqrt(np.tile(system.masses, system.chains))[:, None]
        state.partners[walkers] = [initial_partners(system, 10 * each) for each in positions]
        state.clocks["now"][walkers], state.islands[walkers] = 0, UNGROUPED

    def _arrays(self) -> Arrays:
        arrays = self.walkers._asdict()
        clocks, counts = arrays.pop("clocks"), arrays.pop("counts")
        events = {f"events.{name}": counts[:, kind] for kind, name in enumerate(EVENTS)}
        return arrays | {name: clocks[name] for name in clocks.dtype.names} | events | {"placements": self._placements}

    def get_state(self) -> Arrays:
        return {**{name: array.copy() for name, array in self._arrays().items()}, "steps": np.array(self._steps)}

    def set_state(self, state: Arrays) -> None:
        for name, array in self._arrays().items():
            array[...] = state[name]
        self._steps = int(state["steps"])
