"""The Cα forces in an ordinary OpenMM script: heat a helix and watch it unwind."""

import openmm
from openmm import app

import openmm_helix as helix

model = helix.CalphaModel("LLBLLBBLLBLLBBLL")
integrator = openmm.LangevinMiddleIntegrator(
    1.2 * model.temperature_unit, 0.05 / model.time_unit, 0.005 * model.time_unit
)
platform = openmm.Platform.getPlatformByName("Reference")  # the fastest for one small chain
simulation = app.Simulation(model.topology, model.create_system(), integrator, platform)
simulation.context.setPositions(model.native_positions)

for _ in range(10):
    simulation.step(2000)
    state = simulation.context.getState(getPositions=True, getEnergy=True)
    helicity = model.observe(state.getPositions(asNumpy=True))["helicity"]
    energy = state.getPotentialEnergy() / model.energy_unit
    print(f"{state.getTime().format('%4.0f')}  E = {energy:5.1f} ε_h  H = {helicity:.2f}")
