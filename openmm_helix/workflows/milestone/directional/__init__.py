"""The scheme of Jas et al. (2012): short trajectories from each milestone to the next."""
