"""A helix-coil model fitted to experiment, solved by recursion. It needs NumPy alone, so that it starts at once."""
