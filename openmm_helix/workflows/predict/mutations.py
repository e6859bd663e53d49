"""Which changes to a peptide would raise its helicity."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ...analysis.estimate import Estimate
from ...errors import InputError
from ...models.helix_coil.ensemble import ensembles, peptide_of
from ...models.helix_coil.fitted import fitted_parameters
from ...models.helix_coil.terms import RESIDUES
from ...models.helix_coil.uncertainty import Errors
from ..common.progress import Progress
from .details import label
from .plan import Conditions

MOST_RESIDUES, MOST_CHANGES, CHANGES = 200, 10, 3
_BEAM, _PROPOSED = 12, 5
_WORK = 2.5e5  # changes tried on one sequence, times its length squared; all of them up to about 22 residues
_FEWEST_TRIED = 60
Change = tuple[int, str]


def _apply(chain: str, change: Change) -> str:
    return chain[: change[0]] + change[1] + chain[change[0] + 1 :]


def _name(chain: str, change: Change) -> str:
    place, letter = change
    if 0 < place < len(chain) - 1:
        return f"{chain[place]}{place}{letter}"
    return label(_apply(chain, change), place).replace("N-terminus", "free amine").replace("C-terminus", "free acid")


def _changes(chain: str, kept: Collection[int]) -> list[Change]:
    # The model does not tell NMe from NH2.
    choices = ["ash", *[RESIDUES] * (len(chain) - 2), "o" if chain[-1] == "m" else "no"]
    return [
        (place, letter)
        for place, letters in enumerate(choices)
        for letter in letters
        if letter != chain[place] and place not in kept
    ]


def _helicities(chains: Sequence[str], conditions: Conditions) -> np.ndarray:
    found = np.zeros(len(chains))
    for batch, ensemble in ensembles(fitted_parameters().values, chains, np.tile(conditions, (len(chains), 1))):
        found[batch] = ensemble.helicity
    return found


def _described(chain: str, mutants: Sequence[str], conditions: Conditions, progress: Progress) -> list[dict[str, Any]]:
    parameters, rows = fitted_parameters(), np.tile(conditions, (len(mutants) + 1, 1))
    _, original = next(ensembles(parameters.values, [chain], rows))
    reference, found = Errors(parameters, original), []
    for batch, ensemble in ensembles(parameters.values, mutants, rows):
        errors, changed = Errors(parameters, ensemble), ensemble.codes != original.codes
        of_gain = errors.of_change(reference, changed.sum(axis=1) / (len(chain) - 2))
        for row, index in enumerate(batch):
            mutant, helicity = mutants[index], ensemble.helicity[row]
            found.append(
                {
                    "changes": [
                        _name(chain, (place, mutant[place])) for place in np.flatnonzero(changed[row]).tolist()
                    ],
                    "sequence": str(peptide_of(mutant)),
                    "helicity": Estimate(helicity, errors.total[row]),
                    "gain": Estimate(helicity - original.helicity[0], of_gain[row]),
                    "unlike_the_fit": errors.unlike(row),
                }
            )
        progress.update(len(found) / len(mutants), None, f"{len(found):,} mutants")
    return found


def single_mutations(
    chain: str, conditions: Conditions, kept: Collection[int], progress: Progress
) -> list[dict[str, Any]]:
    """All substitutions and end groups, the largest gain first."""
    if len(chain) - 2 > MOST_RESIDUES:
        raise InputError(
            f"Mutations are ranked for up to {MOST_RESIDUES} residues, and this chain has {len(chain) - 2}. "
            "Give the part that matters."
        )
    if not (changes := _changes(chain, kept)):
        raise InputError("--keep leaves nothing to change. Free a position.")
    rows = _described(chain, [_apply(chain, change) for change in changes], conditions, progress)
    named = [{"position": place, "letter": letter, **row} for (place, letter), row in zip(changes, rows, strict=True)]
    return sorted(named, key=lambda row: -row["gain"].mean)


def search(
    chain: str, conditions: Conditions, singles: list[dict[str, Any]], most: int, progress: Progress
) -> list[dict[str, Any]]:
    """The best sequences with each number of changes up to `most`, by a beam search, which may miss the very best.

    A further change is proposed only if it gains more.
    """
    tried = max(_FEWEST_TRIED, int(_WORK / len(chain) ** 2))
    changes = [(row["position"], row["letter"]) for row in singles[:tried]]
    beam, best = [chain], _helicities([chain], conditions)[0]
    proposed: list[str] = []
    for count in range(1, most + 1):
        grown = (_apply(each, change) for each in beam for change in changes if each[change[0]] == chain[change[0]])
        if not (candidates := list(dict.fromkeys(grown))):
            break
        helicities = _helicities(candidates, conditions)
        order = np.argsort(-helicities, kind="stable")
        beam = [candidates[index] for index in order[:_BEAM]]
        proposed += [candidates[index] for index in order[:_PROPOSED] if helicities[index] > best]
        best = max(best, helicities.max())
        progress.update(count / most, None, f"sequences with {count} changes")
    return sorted(_described(chain, proposed, conditions, Progress()), key=lambda row: -row["gain"].mean)
