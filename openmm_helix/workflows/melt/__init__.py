"""`melt`: equilibrium over a ladder of temperatures."""
