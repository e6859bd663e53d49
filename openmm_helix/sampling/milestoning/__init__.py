"""Anchors, milestones, and the trajectory fragments between them."""
