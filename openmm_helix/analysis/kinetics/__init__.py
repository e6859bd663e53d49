"""Rates and pathways, from first passages, relaxations and milestones."""
