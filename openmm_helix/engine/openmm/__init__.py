"""The engines that run on OpenMM, and their integrators."""
