"""What kernels are built from: vector lanes, random numbers, threads, and their compilation by Numba."""
