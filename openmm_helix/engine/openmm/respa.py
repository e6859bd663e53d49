"""Multiple time steps: RESPA (Tuckerman, Berne & Martyna 1992), with constraints."""

import math
from collections.abc import Sequence
from typing import Any

import openmm
from openmm import unit

from ...errors import InputError, whole_number
from ...forces.range_split import LESS_NEAR
from ...units import GAS_CONSTANT, magnitude


class RespaIntegrator(openmm.CustomIntegrator):
    """Force group 0 is the fastest, and group l + 1 acts once in `substeps[l]` steps of group l.

    `step` is that of the slowest group. Without a `temperature` energy is conserved; with one, every
    innermost step is BAOAB with the `friction`. Bare numbers are in ps, K and 1/ps. A force of `system` in a
    group that has no level is refused.

    Velocities belong to the positions. No group is evaluated twice at the same positions: a step keeps
    its last forces for the next, unless something else has moved the atoms in between.

    >>> system = split_by_range(ExplicitModel("Ac-A-NMe").create_system())  # doctest: +SKIP
    >>> integrator = RespaIntegrator(system, 4 * unit.femtoseconds, temperature=300)  # doctest: +SKIP
    """

    _slowest_includes_next = False

    def __init__(
        self,
        system: openmm.System,
        step: Any,
        substeps: Sequence[int] = (2, 1, 2),
        *,
        temperature: Any = None,
        friction: Any = 1.0,
    ) -> None:
        super().__init__(magnitude(step, unit.picosecond, "The step"))
        counts = [whole_number("Each number of substeps", count, 1, 64) for count in substeps]
        _require_levels(system, len(counts) + 1 + self._slowest_includes_next)
        periods = [math.prod(counts[:level]) for level in range(len(counts) + 1)]  # in innermost steps
        self._inner = inner = f"(dt/{periods[-1]})"
        self._thermal = temperature is not None
        if self._thermal:
            self.addGlobalVariable("kT", 0.0)
            self.addGlobalVariable("friction", magnitude(friction, unit.picosecond**-1, "The friction"))
            self.setTemperature(temperature)
        self.addGlobalVariable("moved", 0.0)
        for name in ("impulse", "free", "left_at"):
            self.addPerDofVariable(name, 0.0)

        at_ends = list(periods)
        at_ends[-2:-1] = [period - periods[-1] * self._slowest_includes_next for period in periods[-2:-1]]

        def gather_half_impulse() -> None:
            for level, weight in enumerate(at_ends):
                self.addComputePerDof("impulse", f"{'impulse + ' * (level > 0)}({weight / 2})*f{level}")

        self.addUpdateContextState()
        if self._thermal:
            for name, value in (("kept", f"exp(-friction*{inner})"), ("noise", "sqrt((1 - kept^2)*kT)")):
                self.addGlobalVariable(name, 0.0)
                self.addComputeGlobal(name, value)
        self.addComputeSum("moved", "abs(x - left_at)")
        self.beginIfBlock("moved != 0")
        gather_half_impulse()
        self.endBlock()
        self._kick("impulse")
        for done in range(1, periods[-1]):
            self._drift()
            *first, last = (f"{period}*f{level}" for level, period in enumerate(periods) if done % period == 0)
            for force in first:
                self.addComputePerDof("v", f"v + {inner}*{force}/m")
            self._kick(last)
        self._drift()
        gather_half_impulse()
        self._kick("impulse")
        self.addComputePerDof("left_at", "x")

    def _kick(self, force: str) -> None:
        self.addComputePerDof("v", f"v + {self._inner}*{force}/m")
        self.addConstrainVelocities()

    def _drift(self) -> None:
        inner = self._inner
        if self._thermal:
            self.addComputePerDof("free", f"x + {inner}*v/2")
            self.addComputePerDof("v", "kept*v + noise*gaussian/sqrt(m)")
            self.addComputePerDof("free", f"free + {inner}*v/2")
        else:
            self.addComputePerDof("free", f"x + {inner}*v")
        self.addComputePerDof("x", "free")
        self.addConstrainPositions()
        self.addComputePerDof("v", f"v + (x - free)/{inner}")

    def setTemperature(self, temperature: Any) -> None:
        if not self._thermal:
            raise InputError("This integrator conserves energy. Make one with a temperature.")
        self.setGlobalVariableByName("kT", GAS_CONSTANT * magnitude(temperature, unit.kelvin, "The temperature"))


class ThreeLevelIntegrator(RespaIntegrator):
    """For `split_by_range(system, 3)`, which it changes.

    The far level is the whole pair force less the near one. The near one is known already, so its negative moves to a
    group that only energies include.
    """

    _slowest_includes_next = True

    def __init__(self, system: openmm.System, step: Any, substeps: Sequence[int], **thermostat: Any) -> None:
        next(force for force in reversed(system.getForces()) if force.getName() == LESS_NEAR).setForceGroup(3)
        super().__init__(system, step, substeps, **thermostat)


def _require_levels(system: openmm.System, levels: int) -> None:
    for force in system.getForces():
        reciprocal = force.getReciprocalSpaceForceGroup() if isinstance(force, openmm.NonbondedForce) else 0
        if (group := max(force.getForceGroup(), reciprocal)) >= levels:
            raise InputError(
                f"{force.getName()} is in force group {group}, which these {levels} levels would leave out. "
                "Move it to a lower group, or give more substeps."
            )
