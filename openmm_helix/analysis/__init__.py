"""Pure functions of arrays. Those named here are public, and work on anyone's data; see docs/analysis.md."""

from ..peptide.helix import helical_residues, helix_content
from .experiment import SpectralComponents, decompose_spectra, ellipticity, j_coupling
from .fitting import Fit
from .helix_coil import (
    fit_lifson_roig,
    fit_zimm_bragg,
    lifson_roig,
    lifson_roig_to_zimm_bragg,
    zimm_bragg,
    zimm_bragg_to_lifson_roig,
)
from .histograms import free_energy_map, free_energy_profile, ramachandran_map
from .melting_curves import fit_heat_capacity, fit_square_well, fit_two_state
from .patterns import Pattern, find_patterns
from .relaxation import Relaxation, fit_relaxation
from .survival import FirstPassage, Survival, fit_first_passage, kaplan_meier
from .time_series import CorrelationTimes, TransitionTimes, correlation_times, transition_times

__all__ = [
    "CorrelationTimes",
    "FirstPassage",
    "Fit",
    "Pattern",
    "Relaxation",
    "SpectralComponents",
    "Survival",
    "TransitionTimes",
    "correlation_times",
    "decompose_spectra",
    "ellipticity",
    "find_patterns",
    "fit_first_passage",
    "fit_heat_capacity",
    "fit_lifson_roig",
    "fit_relaxation",
    "fit_square_well",
    "fit_two_state",
    "fit_zimm_bragg",
    "free_energy_map",
    "free_energy_profile",
    "helical_residues",
    "helix_content",
    "j_coupling",
    "kaplan_meier",
    "lifson_roig",
    "lifson_roig_to_zimm_bragg",
    "ramachandran_map",
    "transition_times",
    "zimm_bragg",
    "zimm_bragg_to_lifson_roig",
]
