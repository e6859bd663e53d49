"""From a sequence to hydrophobic (B) and hydrophilic (L) beads."""

from ...errors import InputError
from ...forces._chain import PARAMETERS

FEWEST_BEADS, MOST_BEADS = 5, 500
AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY"


def read_beads(text: str) -> tuple[str, str]:
    """The sequence in capitals, and its beads.

    Only the letters B and L: beads. Anything else: amino acids, of which V, L, I, F, Y, W and M are
    hydrophobic.
    """
    if not isinstance(text, str):
        raise InputError(f"The sequence must be text, such as 'LLBLLBBLLBLLBBLL', not {text!r}.")
    sequence = "".join(text.split()).upper()
    meant_as_beads = set(sequence) <= set("BL") or (
        "B" in sequence and 2 * sum(map(sequence.count, "BL")) > len(sequence)
    )
    for position, letter in enumerate(sequence, 1):
        if meant_as_beads and letter not in "BL":
            raise InputError(
                f"{letter!r} at position {position} is not a bead. Use only B (hydrophobic) and L "
                "(hydrophilic), or only one-letter amino-acid codes."
            )
        if not meant_as_beads and letter not in AMINO_ACIDS:
            raise InputError(
                f"{letter!r} at position {position} is not an amino acid. Use only the codes {AMINO_ACIDS}, "
                "or only the beads B and L."
            )
    if not FEWEST_BEADS <= len(sequence) <= MOST_BEADS:
        raise InputError(
            f"The chain is too {'short' if len(sequence) < FEWEST_BEADS else 'long'}: it has {len(sequence)} "
            f"residues, and the calpha model takes {FEWEST_BEADS} to {MOST_BEADS}."
        )
    if meant_as_beads:
        return sequence, sequence
    return sequence, "".join("B" if code in PARAMETERS["mapping"]["hydrophobic"] else "L" for code in sequence)
