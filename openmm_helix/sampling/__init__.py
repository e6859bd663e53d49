"""Samplers. They know the Engine protocol and nothing of any model."""
