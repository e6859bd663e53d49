import pytest

from openmm_helix import InputError
from openmm_helix.workflows.common.peptides import find_source
from openmm_helix.workflows.common.peptides import read_records as read_fasta

TEXT = ">wild type é\nAAKAA\nAAK\n\n; a comment\n>mutant\nAc-A5-NH2\n>mutant\nGG"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(tmp_path, encoding, line_end):
    (tmp_path / "a.fa").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    expected = {"wild type é": "AAKAA\nAAK", "mutant": "Ac-A5-NH2", "mutant (record 3)": "GG"}
    assert read_fasta(tmp_path / "a.fa") == expected


def test_the_end_of_a_wrapped_line_is_never_a_name_or_a_cap(tmp_path):
    (tmp_path / "a.fa").write_text(f">a\n{'A' * 60}\nNHE\n")
    assert read_fasta(tmp_path / "a.fa") == {"a": "A" * 60 + "NHE"}


def test_a_bare_sequence_is_named_after_its_file(tmp_path):
    (tmp_path / "fs.txt").write_text("AAAAA\n")
    assert read_fasta(tmp_path / "fs.txt") == {"fs": "AAAAA"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n", "is empty"),
        (b">a\n>b\nAAA", "record 'a'.* is empty"),
        (b"AAA\n>b\nAAA", "before its first"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
        (None, "Cannot read"),
    ],
)
def test_bad_files(tmp_path, content, message):
    if content is not None:
        (tmp_path / "a.fasta").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_fasta(tmp_path / "a.fasta")


ONE, TWO = "AEAAAKEAAAKA", "AEAAGKEAAAKA"
LONG = "AEAAAKEAAA" * 6


@pytest.mark.parametrize(
    ("text", "sequences"),
    [
        (f"{ONE}\n{TWO}\n{ONE}K\n", [ONE, TWO, f"{ONE}K"]),
        (f"{ONE}\n{TWO[:7]}\n", [ONE, TWO[:7]]),
        (f"peptide\n{ONE}\n{TWO}\n", [ONE, TWO]),
        (f"name\tsequence\nwild\t{ONE}\n", [ONE]),
        ("Ac-A5-NH2\nAc-A9-NH2\n", ["Ac-A5-NH2", "Ac-A9-NH2"]),
        (f"{LONG}\n{LONG}\nNHE\n", [f"{LONG}{LONG}NHE"]),
        ("Ac-Ala-Gly-\nSer-NH2\n", ["Ac-Ala-Gly-\nSer-NH2"]),
        ("        1 aeaaakeaaa kaaeaaakea\n       21 aaka\n", ["AEAAAKEAAAKAAEAAAKEAAAKA"]),
        (">x\nAEAAAKEAAA KA 12\n", [ONE]),
        ("        10\nAEAAAKEAAA KA\n", [ONE]),
        ("LOCUS       P1   12 aa\nDEFINITION  a peptide.\nORIGIN\n        1 aeaaakeaaa ka\n//\n", [ONE]),
        ("ID   P1_HUMAN   Reviewed;  12 AA.\nSQ   SEQUENCE   12 AA;\n     AEAAAKEAAA KA\n//\n", [ONE]),
    ],
)
def test_lists_blocks_and_wrapped_sequences(tmp_path, text, sequences):
    (tmp_path / "a.txt").write_text(text)
    assert list(read_fasta(tmp_path / "a.txt").values()) == sequences


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.txt", f"{LONG}\n{LONG}\n", "could be one sequence wrapped at 60"),
        ("a.txt", f"{LONG[:20]}\n{ONE}\n", "or a list of 2"),
        ("a.txt", f"WT {ONE}\nMT {TWO}\n", "no header"),
        ("a.csv", f"wild,{ONE}\n", "no header"),
        ("a.csv", f"sequence,pH\n{ONE},2\n", "Only `predict`"),
        ("a.gb", "LOCUS       X   12 bp    DNA\nORIGIN\n        1 acgtacgtac gt\n//\n", "nucleotides"),
        ("a.top", "; GROMACS\n[ defaults ]\n", "has no coordinates"),
        ("a.inpcrd", "default_name\n   62\n", "not a kind of file"),
    ],
)
def test_files_that_could_be_misread_are_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        read_fasta(find_source(str(tmp_path / name), {}))
