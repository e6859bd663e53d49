"""How a peptide's sequence differs from the reference's."""

import re
from collections.abc import Sequence
from typing import Any

from ...peptide.sequence import number_of

_SEQUENCE = re.compile(r"(?:(Ac|Suc)-)?([A-Z]+)(?:-(\w+))?")


def mutations(reference: str, other: str, numbers: Sequence[str] | None = None) -> list[dict[str, Any]]:
    """Each has a `name`, in the reference's `numbers`, and a `place` in the other chain, where caps are 0 and n + 1.

    Chains of one length are compared place by place. Of others, the one stretch between their common ends is given,
    since repeats such as (AAQAA)n have no unique alignment.
    """
    (old_n, old, old_c), (new_n, new, new_c) = (_SEQUENCE.findall(each)[0] for each in (reference, other))
    found: list[tuple[str, float | None]] = [(f"+{new_n}" if new_n else f"−{old_n}", 0)] if new_n != old_n else []
    if len(old) == len(new):
        pairs = enumerate(zip(old, new, strict=True), 1)
        found += [(f"{was}{number_of(place, numbers)}{now}", place) for place, (was, now) in pairs if was != now]
    else:
        found.append(_stretch(old, new, numbers))
    if new_c != old_c:
        found.append((f"+{new_c}" if new_c else f"−{old_c}", len(new) + 1))
    return [{"name": name, "place": place} for name, place in found]


def _shared(one: str, other: str) -> int:
    """How many residues both begin with."""
    return next((k for k, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _stretch(old: str, new: str, numbers: Sequence[str] | None) -> tuple[str, float | None]:
    head = _shared(old, new)
    tail = _shared(old[head:][::-1], new[head:][::-1])
    if 2 * (head + tail) < min(len(old), len(new)):
        return "another sequence", None
    last, gained = len(old) - tail, new[head : len(new) - tail]
    lost = "–".join(number_of(place, numbers) for place in dict.fromkeys([head + 1, last]))
    inserted = f"{gained} after {number_of(head, numbers)}" if head else f"{gained} before {number_of(1, numbers)}"
    name = f"+{inserted}" if last == head else f"{lost}→{gained}" if gained else f"Δ{lost}"
    return name, head + (len(gained) + 1) / 2
