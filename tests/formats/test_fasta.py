import pytest

from openmm_helix import InputError
from openmm_helix.formats.fasta import read_fasta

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
