"""Other programs' files: sequences, structures, trajectories and exports."""
