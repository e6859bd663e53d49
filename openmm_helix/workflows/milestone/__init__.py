"""`milestone`: directional milestoning."""
