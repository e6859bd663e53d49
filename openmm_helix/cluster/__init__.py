"""Other processes and machines: MPI ranks, and any Executor. Nothing here knows of peptides."""
