"""Sequences as people write them. The rules are in docs/sequences.md."""

import re
import unicodedata
from collections.abc import Iterator

from ..errors import InputError
from .sequence import ONE_LETTER, THREE_LETTER, Peptide

MOST_RESIDUES = 10_000
_N_CAPS = {"AC": "Ac", "ACE": "Ac", "ACETYL": "Ac", "CH3CO": "Ac", "SUC": "Suc", "SUCCINYL": "Suc"}
_N_FREE = ("NH3", "NH3+", "NH2", "H2N", "H3N+", "+H3N")
_C_CAPS = {
    "NH2": "NH2",
    "CONH2": "NH2",
    "AMIDE": "NH2",
    "AM": "NH2",
    "NHE": "NH2",
    "NME": "NMe",
    "NMA": "NMe",
    "NHME": "NMe",
    "NHCH3": "NMe",
}
_C_FREE = ("OH", "COOH", "COO", "ACID")
# Other spellings of the ends, and their plain forms.
_SPELLINGS = (
    (r"(?i)^\[(?:U:)?(?:acetyl|unimod:1|\+42\.01\d*)\]-?", "Ac-"),  # as in ProForma
    (r"(?i)^\[(?:U:)?(?:succinyl|unimod:64)\]-?", "Suc-"),
    (r"(?i)-?[(\[](?:U:)?(?:amidated|amidation|unimod:2|-0\.98\d*)[)\]]$", "-NH2"),
    (r"^[(\[](Ace?|[Aa]cetyl|Suc)[)\]](?!\d)", r"\1-"),
    (r"(?i)^N-(?=acetyl|succinyl)|^N-(?=(?-i:Ac)-)", ""),
    (r"[(\[](NH2|[Aa]mide|NMe|NHMe|OH)[)\]]$", r"-\1"),
    (r"-NH-(Me|CH3)$", "-NMe"),
)
# What chemists write into a sequence, and what would otherwise pass for one-letter codes.
_MODIFICATION = re.compile(
    r"NH2|^c(?:yclo)?[- ]*[(\[](?=.*[A-Z])"
    r"|(?<![A-Za-z])(?:[DLdl]-[A-Z][a-z]{2}|Ac(?![a-z])|CH3(?![A-Z])|(?i:acetyl|amide))"
    r"|(?:^|(?<=[-(\[]))(?i:FITC|FAM|TAMRA|AMC|AFC|pNA|TFA|HCl|Fmoc|Myr|Palm|PEG|Dansyl|Dabcyl|Edans|Ahx|Nle|NMe)"
    r"(?:(?=-)|(?<=-...)$|(?<=-....)$)"
)
# Such as pS for phosphoserine and Kme3, among capitals.
_SMALL_MARK = re.compile(r"(?<![a-z])p[STY](?![a-z])|(?<=[KR])(?:ac|me\d?)(?![a-z])")
_IONS = r"(?:\d+ ?)?(?:TFA|CF3COOH|HCl|HBr|AcOH|HOAc|(?i:(?:trifluoro)?acetate|(?:hydro)?chloride|formate))(?i: salt)?"
_COUNTER_ION = re.compile(
    rf" ?(?:[(\[]{_IONS}[)\]]|(?:[.·•⋅*×,;]| x) ?{_IONS}|(?<=NH2|-OH|NMe) {_IONS}| (?!TFA$){_IONS}|(?i:[ ,]+\w+ salt))$"
)
# In capitals these are also residues.
_LABELS = {
    *"TFA HCL PEG FAM TAMRA FITC DNP DNS AMC AFC PNA MYR PAL PALM EDA NLE NVA CIT HYP SAR ACM PCA PYR GLP".split(),  # noqa: SIM905
    *"SEP PTR ALY MLY MSE NAC CT2 CT3 AM ME PH AC CY3 CY5 DANSYL METHYL STAPLE".split(),  # noqa: SIM905
}
# One-letter codes that no rule below could read in another way.
_USUAL = re.compile(
    rf"(?:(Ac|Suc)-)?(?!ACE|AMIDE)([{''.join(THREE_LETTER)}]{{9,{MOST_RESIDUES}}})(?<!NME)(?<!AMIDE)(?:-(NH2|NMe))?"
)
_CLOSING = {"(": ")", "[": "]"}
_TOKEN = re.compile(r"[A-Za-z]+|[0-9]+|[- ]+|.")
_TITLE_CASE = re.compile(r"[A-Z][a-z]{2}")


def read_sequence(text: str, also: str = "") -> Peptide:
    """The peptide that `text` describes. `also` has letters that a model knows beyond the 20."""
    if not isinstance(text, str):
        raise InputError(f"The sequence must be text, such as 'Ac-(AAQAA)3-NH2', not {text!r}.")
    if (usual := _USUAL.fullmatch(text)) and usual[2][:3] not in ONE_LETTER:  # a tenth of the time of `predict`
        return Peptide(usual[2], usual[1], usual[3])
    remarks: list[str] = []
    n_cap, body = _split_n_end(_normalise(text, remarks), remarks)
    body, c_cap = _split_c_end(body, remarks)
    is_plain = body.isalpha() and body.isupper()
    if found := _MODIFICATION.search(body) or (not is_plain and _find_label(body)):
        raise InputError(
            f"{found[0][:30]!r} looks like a modification, a D residue or a misplaced cap, and no model has those. Use "
            "the 20 L amino acids and the caps Ac-, Suc-, -NH2 and -NMe; if it is residues, write them like Ala-Gly."
            + " Brackets group residues only before a count, as in (AAQAA)3."
            * (found[0][0] in _CLOSING)
        )
    tokens = list(_spell_out(_TOKEN.findall(body), bool(n_cap or c_cap), remarks))
    if not is_plain:
        unnumbered = _without_numbering(tokens, _has_names(body), remarks)
        remarks += _doubts(body) if unnumbered == tokens else ()
        tokens = unnumbered
    residues = _expand(tokens, also)
    if not residues:
        raise InputError("The sequence is too short: it has no residues. Write one such as Ac-(AAQAA)3-NH2.")
    return Peptide(residues, n_cap, c_cap, tuple(dict.fromkeys(remarks)))


def _has_names(body: str) -> bool:
    words = re.findall("[A-Z][a-z]{2}|[A-Za-z]+", body)
    return 2 * sum(word.upper() in ONE_LETTER for word in words) > len(words)


def _find_label(body: str) -> re.Match[str] | None:
    """A bracket that repeats nothing; or among capitals, a word or a mark in small letters that is set off."""
    opened: list[int] = []
    # A modification needs a residue to stand on, and (AAQAA)(AAKAA) has none outside its brackets.
    for place, mark in enumerate("" if re.fullmatch(r"(?:\([A-Z]+\)\d*-?)+", body) else body):
        if mark in _CLOSING:
            opened.append(place)
        elif mark in _CLOSING.values() and opened:
            first = opened.pop()
            groups = body[place + 1 : place + 2].isdigit() or (first, place) == (0, len(body) - 1)
            if _CLOSING[body[first]] == mark and not groups:
                return re.compile(".+").match(body, first, place + 1)
    if _has_names(body):
        return re.search(r"\((?:Me|me)\)", body)
    if 2 * sum(map(str.isupper, body)) < sum(map(str.isalpha, body)):
        return None
    apart = re.finditer(r"(?:^|(?<=[-(\[]))(?:[A-Z]?[a-z]{1,7})\d*(?=[-)\]]|$)", body)
    labels = (each for each in apart if len(each[0]) > 1 and not _TITLE_CASE.fullmatch(each[0].rstrip("0123456789")))
    return _SMALL_MARK.search(body) or next(labels, None)


def _without_numbering(tokens: list[str], has_names: bool, remarks: list[str]) -> list[str]:
    """Numbers that go up with the residues, as in Tyr1-Gly2 or 41-GEW-43, count those and repeat nothing."""
    numbers, count = {}, 0
    for place, token in enumerate(tokens):
        if token in _CLOSING or (token.isdigit() and (len(token) > 5 or not token.isascii())):
            return tokens
        count += token.isalpha()
        if token.isdigit():
            numbers[place] = int(token), max(count, 1)
    if len({number - position for number, position in numbers.values()}) != 1:
        return tokens
    (first, position), several = next(iter(numbers.values())), len(numbers) > 1
    many, is_late = len(numbers) > 2, first >= 10
    if several and (0 in numbers or (many and has_names) or ((many or has_names) and (first == 1 or is_late))):
        remarks.append("The numbers are read as those of the residues. For repeats, put each in brackets, like (Ala)2.")
        return [token for place, token in enumerate(tokens) if place not in numbers]
    if several or (first == position > 1 and has_names):
        remarks.append("The numbers are read as repeats. If they number the residues, leave them out.")
    return tokens


def _doubts(body: str) -> Iterator[str]:
    """Remarks on words that are read as one-letter codes, but stand apart as a label would."""
    if _has_names(body):
        return
    dashed = [word for word in body.split("-") if word.isalpha()] if "-" in body else []
    odd = [word for word in dashed if 1 < len(word) <= 8] if len({len(word) for word in body.split("-")}) > 1 else []
    odd.sort(key=len)
    known = [word for word in re.findall("[A-Za-z0-9]+", body) if word.upper() in _LABELS and word != body]
    for word in (known or odd)[:1]:
        yield f"{word} is read as one-letter codes. If it is a label, leave it out: no model has those."
    if (staple := re.search(r"(?<![^- ])[RS][58](?![^- ])", body)) and staple[0] != body:
        yield f"{staple[0]} is read as {staple[0][1]} × {THREE_LETTER[staple[0][0]].title()}. No model has staples."
    words = re.findall("[A-Za-z]+", body)
    if any(map(str.isupper, words)) and any(map(str.islower, words)):
        yield "Small and capital letters are read alike, all as L residues."


def _normalise(text: str, remarks: list[str]) -> str:
    """Plain dashes, digits and single spaces, without a counter-ion or the invisible marks that editors leave."""
    if raised := re.search("[⁰¹²³⁴-⁹]+", text):
        raise InputError(f"The superscript {raised[0]} is not understood. Leave out labels; write a repeat like A5.")
    if not text.isascii():
        kept = (c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf")
        text = "".join("-" if unicodedata.category(c) == "Pd" or c == "−" else c for c in kept)
    plain = " ".join(text.split()).removesuffix("*").strip("- ")
    if ion := None if plain.isalpha() else _COUNTER_ION.search(plain, max(1, len(plain) - 40)):
        remarks.append(f"{ion[0].strip(' ,;.·•⋅*×')} at the end is read as the counter-ion, and left out.")
        plain = plain[: ion.start()].strip("- ")
    for spelling, meaning in _SPELLINGS:
        plain = re.sub(spelling, meaning, plain)
    return plain


def _split_n_end(text: str, remarks: list[str]) -> tuple[str | None, str]:
    word, dash, rest = re.fullmatch(r"([^- ]*)([- ]*)(.*)", text).groups()  # type: ignore[union-attr]
    key = word.upper()
    if rest and key in _N_CAPS and (word.istitle() or rest.upper() not in _C_CAPS):  # AC-NH2 is Ala-Cys
        if key in ("AC", "ACE") and not word.istitle():
            remarks.append(f"{word} at the start is read as the acetyl cap. For residues, join it to what follows.")
        return _N_CAPS[key], rest
    if rest and key in _N_FREE:
        return None, rest
    if key == "H" and "-" in dash:
        # Only among single letters with no marked C-terminus, as in H-A-G, is it one of them.
        if re.fullmatch(r"[A-Za-z]([- ]+[A-Za-z])*", rest):
            remarks.append("H at the start is read as histidine. For a free amine, leave it out.")
            return None, text
        remarks.append("H- at the start is read as a free amine. For histidine, leave out the dash.")
        return None, rest
    if joined := re.match(r"(Ace?|Suc)(?=[A-Z(\[])", text):
        return _N_CAPS[joined[1].upper()], text[joined.end() :]
    if key.startswith("ACE"):
        remarks.append(f"{word[:3]} at the start is read as Ala-Cys-Glu. For the acetyl cap, write Ac- with a dash.")
    return None, text


def _split_c_end(text: str, remarks: list[str]) -> tuple[str, str | None]:
    cut = max(text.rfind(mark) for mark in "- ")
    rest, word = text[: max(cut, 0)].rstrip("- "), text[cut + 1 :]
    key = word.upper()
    if rest and key in _C_CAPS and word != "AM":
        if (key in ("NME", "NMA", "NHE", "NHME", "AMIDE") and word.isupper()) or (
            word in ("am", "nma") and rest.islower()
        ):
            remarks.append(f"{word} at the end is read as a cap. For residues, join it to what comes before.")
        return rest, _C_CAPS[key]
    if rest and key in _C_FREE and word != "ACID":  # in capitals that is Ala-Cys-Ile-Asp
        return rest, None
    if key.endswith("NH2"):
        remarks.append("NH2 at the end is read as the amide cap. For Asn-His-His, write NHH.")
        return text[:-3], "NH2"
    if re.search(r"(?<=.)(NMe|Nme)$", text):
        return text[:-3], "NMe"
    if key.endswith(("NME", "AMIDE")):
        remarks.append("The last letters are read as residues. For a cap, set it off with a dash.")
    return text, None


def _spell_out(tokens: list[str], capped: bool, remarks: list[str]) -> Iterator[str]:
    """The tokens with one letter for each residue. A name that is not known stays whole."""
    words = [token for token in tokens if token.isascii() and token.isalpha()]
    known = sum(word.upper() in ONE_LETTER for word in words)
    blocks = any(len(word) > 4 and (word.isupper() or word.islower()) for word in words)
    names_throughout = known > 0 and 2 * known >= len(words) and (len(words) > 1 or capped) and not blocks
    for token in tokens:
        if not (token.isascii() and token.isalpha()):
            yield token
        elif names_throughout or not _TITLE_CASE.sub("", token):
            if names_throughout and len(words) == 1 and not token.istitle():
                remarks.append(f"{token} is read as one residue. For three, write {'-'.join(token)}.")
            names = _TITLE_CASE.findall(token) if not _TITLE_CASE.sub("", token) else [token]
            # The quotes keep a lone letter, such as the D of D-Ala, from passing as a residue.
            yield from (ONE_LETTER.get(name.upper(), repr(name)) for name in names)
        elif any(name.upper() in ONE_LETTER for name in _TITLE_CASE.findall(token[1:])):
            yield repr(token)  # names and letters run together, as in WAlaK
        else:
            if all(token[i : i + 3].upper() in ONE_LETTER for i in range(0, len(token), 3)):
                remarks.append(f"{token[:12]} is read as one-letter codes. For names, write them like Ala-Gly.")
            elif not (token.isupper() or token.islower()):
                remarks.append("Small and capital letters are read alike, all as L residues.")
            yield from token.upper()


def _expand(tokens: list[str], also: str) -> str:
    residues: list[str] = []
    opened: list[tuple[str, int]] = []
    unit_start = None  # where the residue or bracket that a number would repeat begins
    for token in tokens:
        if token in THREE_LETTER or token in tuple(also):
            unit_start = len(residues)
            residues.append(token)
            continue
        where = f"position {len(residues) + 1}"
        if token in _CLOSING:
            opened.append((token, len(residues)))
            unit_start = None
        elif token in _CLOSING.values():
            if not opened or _CLOSING[opened[-1][0]] != token:
                raise InputError(f"The bracket {token!r} before {where} is unbalanced: nothing opens it.")
            unit_start = opened.pop()[1]
        elif token.isascii() and token.isdigit():
            if unit_start is None or token.startswith("0"):
                raise InputError(
                    f"The number {token[:12]} before {where} repeats nothing. "
                    "Put a count of 1 or more straight after a residue or a bracket, as in A20 or (AAQAA)3."
                )
            more = int(token[:9]) - 1
            _require_short(len(residues) + more * max(1, len(residues) - unit_start))
            residues += residues[unit_start:] * more
        elif not token.strip("- "):
            unit_start = None
        else:
            raise InputError(
                f"{token[:20] if len(token) > 1 else repr(token)} at {where} is not a known residue. Use "
                f"{'the beads B and L, or ' * bool(also)}the 20 L amino acids, as one-letter codes or as names like "
                "Ala-Gly, and the caps Ac-, Suc-, -NH2, -NMe."
            )
    _require_short(len(residues))
    if opened:
        raise InputError(f"The bracket {opened[-1][0]!r} at position {opened[-1][1] + 1} is unbalanced: close it.")
    return "".join(residues)


def _require_short(length: int) -> None:
    if length > MOST_RESIDUES:
        raise InputError(f"The chain is too long: it has over {MOST_RESIDUES:,} residues. Check its repeat counts.")
