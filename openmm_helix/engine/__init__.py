"""The Engine protocol, the OpenMM engine, and the primitives from which kernels are built."""
