"""Ensembles of independent trajectories that run to a target or a limit."""
