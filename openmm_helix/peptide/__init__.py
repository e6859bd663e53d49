"""What is simulated: sequences, and coordinates built from internal ones."""
