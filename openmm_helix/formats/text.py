"""Text files as people save them: gzipped or not, in any Unicode encoding, with any line ends."""

import codecs
import gzip
import io
import os
import zlib
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SNIFFED = 65536
LONGEST_LINE = 2_000_000


class CutShort(InputError):
    """A file ends in the middle of something."""


def user_path(path: str | os.PathLike[str]) -> Path:
    return Path(os.path.expanduser(path))  # noqa: PTH111 (Path's own raises for an unknown user)


def format_of(path: Path) -> str:
    """The suffix in small letters, past any .gz."""
    return Path(path.name.lower().removesuffix(".gz")).suffix


def _encoding(start: bytes) -> str:
    if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
        return marked
    if b"\0" in start[:2]:  # UTF-16 without its mark
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return "cp1252"  # if that is wrong, a name is garbled or a residue refused, never misread
    return "utf-8"


def read_lines(path: Path) -> Iterator[str]:
    """Without their ends, a few at a time in memory."""
    try:
        with path.open("rb") as file:
            zipped = file.read(2) == b"\x1f\x8b"
            file.seek(0)
            content = gzip.GzipFile(fileobj=file) if zipped else file
            encoding = _encoding(content.read1(_SNIFFED))
            content.seek(0)
            text = io.TextIOWrapper(content, encoding, errors="replace")
            while line := text.readline(LONGEST_LINE):
                if "\0" in line:
                    raise InputError(f"{path} is not a text file. Save it as plain text.")
                if len(line) == LONGEST_LINE:
                    raise InputError(f"{path} is too large: a line has over {LONGEST_LINE:,} characters. Check it.")
                yield line.rstrip("\n\x1a").lstrip("\ufeff")
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise CutShort(f"{path} is cut short or damaged. Fetch or compress it again.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check its name.") from None
