"""Helix content from torsions. Models measure it too, so it is defined below them, in peptide/."""

from ...peptide.helix import helical_residues, helix_content

__all__ = ["helical_residues", "helix_content"]
