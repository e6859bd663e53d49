"""OpenMM integrators in which every particle has its own temperature.

That lets walkers at different temperatures share a Context. The per-DOF variable `kT` is in kJ/mol.
"""

import math

import openmm


def _thermal_integrator(step: float) -> openmm.CustomIntegrator:
    integrator = openmm.CustomIntegrator(step)
    integrator.addPerDofVariable("kT", 0.0)
    integrator.addUpdateContextState()
    return integrator


def langevin_integrator(friction: float, step: float, constrained: bool) -> openmm.CustomIntegrator:
    """BAOAB, with `friction` in 1/ps and `step` in ps.

    LangevinMiddleIntegrator keeps its velocities half a step behind. Here they belong to the
    positions and are independent of them, as the rescaling after an exchange assumes.
    """
    integrator = _thermal_integrator(step)
    decay = math.exp(-friction * step)

    def update_velocities(expression: str) -> None:
        integrator.addComputePerDof("v", expression)
        if constrained:
            integrator.addConstrainVelocities()

    update_velocities("v + 0.5*dt*f/m")
    integrator.addComputePerDof("x", "x + 0.5*dt*v")
    update_velocities(f"{decay!r}*v + sqrt({1 - decay**2!r}*kT/m)*gaussian")
    integrator.addComputePerDof("x", "x + 0.5*dt*v")
    if constrained:
        integrator.addPerDofVariable("unconstrained", 0.0)
        integrator.addComputePerDof("unconstrained", "x")
        integrator.addConstrainPositions()
        integrator.addComputePerDof("v", "v + (x - unconstrained)/dt")
    update_velocities("v + 0.5*dt*f/m")
    return integrator


def brownian_integrator(friction: float, step: float, constrained: bool) -> openmm.CustomIntegrator:
    """x += (h/mγ) F + √(2 kT h/mγ) ξ, with `friction` γ in 1/ps and `step` h in ps."""
    integrator = _thermal_integrator(step)
    integrator.addComputePerDof("x", f"x + mobility*f + sqrt(2*kT*mobility)*gaussian; mobility = dt/({friction!r}*m)")
    if constrained:
        integrator.addConstrainPositions()
    return integrator
