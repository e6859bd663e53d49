"""What is measured of conformations, and its averages over frames."""
