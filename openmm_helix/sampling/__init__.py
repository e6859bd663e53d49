"""Samplers. They know only the Engine and Propagator protocols."""
