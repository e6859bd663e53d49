import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_helix import CalphaModel, InputError, TorsionModel
from openmm_helix.peptide.notation import read_sequence
from openmm_helix.peptide.sequence import THREE_LETTER, Peptide

peptides = st.builds(
    Peptide,
    st.text("".join(THREE_LETTER), min_size=1, max_size=30),
    st.sampled_from([None, "Ac", "Suc"]),
    st.sampled_from([None, "NH2", "NMe"]),
)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("Ac-(AAQAA)3-NH2", "Ac-AAQAAAAQAAAAQAA-NH2"),
        ("ace–(aaqaa)₂—amide", "Ac-AAQAAAAQAA-NH2"),
        ("Ace-Trp-Ala-Nme", "Ac-WA-NMe"),
        ("ACE TRP ALA NME", "Ac-WA-NMe"),
        ("TrpAlaGly", "WAG"),
        ("ala-gly-ser", "AGS"),
        ("Suc-A5(AAARA)2A-NH₂", "Suc-AAAAAAAARAAAARAA-NH2"),
        ("[A2(GK)2]2", "AAGKGKAAGKGK"),
        ("Ala3-Lys", "AAAK"),
        ("(Ala-Lys)2", "AKAK"),
        ("GEWTY DDATK\r\nTFTVT E*", "GEWTYDDATKTFTVTE"),
        ("\ufeffA\u200bA\u00a0K", "AAK"),
        ("H-Ala-Gly-OH", "AG"),
        ("H-A-G", "HAG"),
        ("H-Y-G-G-F-L-OH", "YGGFL"),
        ("H-A3-NH2", "AAA-NH2"),
        ("[Ac]-AAK-Y(NH2)", "Ac-AAKY-NH2"),
        ("N-acetyl-AAKAA-NH-CH3", "Ac-AAKAA-NMe"),
        ("NH3-AAKAA-acid", "AAKAA"),
        ("AEAAAKEAAA LYS", "AEAAAKEAAALYS"),
        ("(FAM)2 PEG", "FAMFAMPEG"),
        ("AcAAKNH2", "Ac-AAK-NH2"),
        ("Ac-AEAAAKA-am", "Ac-AEAAAKA-NH2"),
        ("[Acetyl]-PEPTIDE-[Amidated]", "Ac-PEPTIDE-NH2"),
        ("[UNIMOD:1]-AAK-[UNIMOD:2]", "Ac-AAK-NH2"),
        ("(AAQAA)", "AAQAA"),
    ],
)
def test_sequences_as_people_write_them(text, read):
    assert str(read_sequence(text)) == read


@pytest.mark.parametrize(
    ("text", "read", "remark"),
    [
        ("ALA", "ALA", "one-letter codes"),
        ("Ac-ALA-NMe", "Ac-A-NMe", "one residue"),
        ("ACEAAK", "ACEAAK", "Ala-Cys-Glu"),
        ("ACE-AAK", "Ac-AAK", "acetyl cap"),
        ("AAKNME", "AAKNME", "read as residues"),
        ("AAK-NME", "AAK-NMe", "read as a cap"),
        ("H-A-K", "HAK", "histidine"),
        ("AAaK", "AAAK", "L residues"),
    ],
)
def test_an_ambiguous_reading_is_shown(text, read, remark):
    description = TorsionModel(text).describe()
    assert description.sequences == [read]
    assert remark in " ".join(description.remarks)


@pytest.mark.parametrize(
    ("text", "read", "remark"),
    [
        ("Ac-AEAAAKA-NMA", "Ac-AEAAAKA-NMe", "read as a cap"),
        ("AEAAAKA (TFA)", "AEAAAKA", "counter-ion"),
        ("AAKAA-NH2 TFA", "AAKAA-NH2", "counter-ion"),
        ("Ac-AAK-NH2·2HCl", "Ac-AAK-NH2", "counter-ion"),
        ("AAKAA, acetate salt", "AAKAA", "counter-ion"),
        ("GEWTY TFA", "GEWTYTFA", "TFA is read as one-letter codes"),
        ("Tyr1-Gly2-Gly3-Phe4-Leu5", "YGGFL", "those of the residues"),
        ("Gly41-Glu-Trp43", "GEW", "those of the residues"),
        ("41-GEWTY-45", "GEWTY", "those of the residues"),
        ("A4K5", "AAAAKKKKK", "read as repeats"),
        ("Tyr-Gly-Gly-Phe-Leu5", "YGGFLLLLL", "read as repeats"),
        ("Ac-AEA-S5-AKE-S5-AKA-NH2", "Ac-AEASSSSSAKESSSSSAKA-NH2", "S5 is read as 5 × Ser"),
        ("DNP-AAKAA", "DNPAAKAA", "If it is a label"),
    ],
)
def test_suppliers_spellings_are_read_with_a_remark(text, read, remark):
    found = read_sequence(text)
    assert str(found) == read and remark in " ".join(found.remarks)


LABELS = st.sampled_from("ac ph me3 Me SEP PTR TFA Fmoc DNP Dansyl PEG4 Nle pal GlcNAc Cit S5 STAPLE".split())  # noqa: SIM905


@given(st.text("AEKLQ", min_size=9, max_size=20), st.integers(0, 9), LABELS, st.sampled_from(["({})", "[{}]", "-{}-"]))
def test_a_label_never_lengthens_the_chain_in_silence(residues, place, label, form):
    try:
        found = read_sequence(residues[:place] + form.format(label) + residues[place:])
    except InputError:
        return
    assert found.residues == residues or found.remarks


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("AAXAA", "'X' at position 3"),
        ("Ala-Aib-Ala", "'Aib' at position 2"),
        ("AA-D-Ala-AA", "'D-Ala' looks like"),
        ("AAK(Ac)AA", "'Ac' looks like"),
        ("FITC-AAKAA", "'FITC' looks like"),
        ("Ac-DEVD-AMC", "'AMC' looks like"),
        ("AAKAA-NH2-GG", "'NH2' looks like"),
        ("Ac-AEAAAK(ac)EAAAKA-NH2", r"'\(ac\)' looks like"),
        ("AEAAS(ph)AKEAAAKA", r"'\(ph\)' looks like"),
        ("AEAA[SEP]AKEAAAKA", r"'\[SEP\]' looks like.*only before a count"),
        ("AAK(Me)3A", "'Me' looks like"),
        ("Ala-Lys(Me)2-Ala", "looks like"),
        ("AAKme3AA", "'me3' looks like"),
        ("AApSAA", "'pS' looks like"),
        ("Cy5-AAKAA", "'Cy5' looks like"),
        ("c[RGDFK]", "looks like"),
        ("WAla5K", "'WAla' at position 1"),
        ("A¹AKAA⁵", "superscript"),
        ("AAαA", "'α' at position 3"),
        ("(AAQAA3", "unbalanced"),
        ("AAQAA)3", "unbalanced"),
        ("(AA]2", "unbalanced"),
        ("A999999999", "too long"),
        ("(((A9999)9999)9999)", "too long"),
        ("A" + "9" * 5000, "too long"),
        ("A0", "repeats nothing"),
        ("3A", "repeats nothing"),
        (" - ", "no residues"),
        (None, "must be text"),
    ],
)
def test_bad_sequences(text, message):
    with pytest.raises(InputError, match=message):
        read_sequence(text)


@given(peptides, st.sampled_from(["-", " ", " – ", "\n"]), st.sampled_from([str.upper, str.lower, str.title]))
def test_names_read_back_in_any_case(peptide, separator, case):
    assert read_sequence(peptide.unambiguous()) == peptide
    if len(peptide) > 1:
        assert read_sequence(case(peptide.unambiguous()).replace("-", separator)) == peptide


@given(peptides)
def test_what_a_run_prints_reads_back_or_gets_a_remark(peptide):
    try:
        read = read_sequence(str(peptide))
    except InputError as error:  # such as the residues ACETYL
        assert "looks like a modification" in str(error)
    else:
        assert read == peptide or read.remarks


@given(peptides)
def test_the_short_cut_for_usual_text_reads_as_the_rules_do(peptide):
    def outcome(text):
        try:
            return (read := read_sequence(text)), read.remarks
        except InputError as error:
            return str(error)

    assert outcome(str(peptide)) == outcome(f" {peptide}")


@given(st.text("AGKacehlyNM2390()[]- *–é", max_size=25))
def test_any_text_is_read_or_refused_in_one_line(text):
    try:
        assert set(read_sequence(text).residues) <= set(THREE_LETTER)
    except InputError as error:
        assert "\n" not in str(error)


@pytest.mark.parametrize(
    ("text", "beads"), [("(LLB)2", "LLBLLB"), ("L6", "L" * 6), ("Leu6", "B" * 6), ("Ac-(AVK)2-NH2", "LBLLBL")]
)
def test_the_calpha_model_reads_the_notation_and_is_made_again_the_same(text, beads):
    model = CalphaModel(text)
    assert model.beads == CalphaModel(**model.arguments()).beads == beads
