"""`predict`: helicity from the fitted helix-coil model. Nothing here may wait for OpenMM, Numba or Matplotlib."""
