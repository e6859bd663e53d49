"""Monte Carlo moves of one chain, between stretches of its dynamics."""
