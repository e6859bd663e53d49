"""`fold`: many trajectories after a jump in temperature."""
