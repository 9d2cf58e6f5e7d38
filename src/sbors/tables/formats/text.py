"""Opening a user's text file and detecting its encoding. All text input goes through here."""

import codecs
import contextlib
import io
import itertools
import re
import warnings
from collections.abc import Iterator
from typing import NamedTuple, TextIO

from sbors.tables.formats.source import ZIP, FilePath, Source, source_of
from sbors.util.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    ZIP: "a workbook or an archive, but not an xlsx file or a zip of tables",
    b"\xd0\xcf\x11\xe0": "an old or locked workbook",
    b"\xfd7zXZ": "compressed with xz",
    b"\x28\xb5\x2f\xfd": "compressed with zstd",
    b"BZh91AY": "compressed with bzip2",
    b"PAR1": "a Parquet file",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
}

# Patterns that suggest that text in another encoding was decoded as Windows-1252.
_NOT_WESTERN = re.compile(
    "\ufffd"  # a byte that Windows-1252 does not define
    "|[À-ÖØ-öø-ÿ]{4}"  # four accented letters in a row
    r"|[^\W\d_][£¥³¹¾¿±¶¼ƒ‚‡ˆ‰‹›†¤¦¨¬¯¸][^\W\d_]"  # a symbol between letters
    "|[ÂÃ][¡-¿]"  # a two-byte UTF-8 character that was decoded as two characters
)


class NotText(InputError):
    """The error for a file that is in a binary format, such as an image or a PDF."""


class Text(NamedTuple):
    """A text file: its source of bytes, and the encoding with which to decode them."""

    source: Source
    encoding: str

    @contextlib.contextmanager
    def open(self) -> Iterator[TextIO]:
        with self.source.open() as file:
            text = io.TextIOWrapper(file, self.encoding, newline="")
            try:
                yield text
            except UnicodeError:
                cause = f"is not valid {self.encoding} text; save it as UTF-8"
                raise InputError(f"{self.source.name}: {cause}") from None
            finally:
                text.detach()  # Leave the binary file for `Source.open` to close.


def open_text(path: FilePath) -> contextlib.AbstractContextManager[TextIO]:
    """Open a text file, such as a config, a snapshot or a script, which may be gzipped."""
    return text_of(source_of(path), None).open()


def text_of(source: Source, given: str | None) -> Text:
    """Detect a file's encoding, and check the whole file against the size limits.

    A byte order mark overrides the `given` encoding. Only without either is the encoding guessed.
    """
    encoding = _declared(source.name, source.head(), given)
    if encoding is None and _is_utf8(source):
        return Text(source, "utf-8")
    for _ in source.chunks():
        pass
    return Text(source, encoding or _assume_cp1252(source))


def _declared(path: str, head: bytes, given: str | None) -> str | None:
    for magic, kind in _NOT_TEXT.items():
        if head.startswith(magic):
            raise NotText(f"{path}: is {kind}; save it as CSV or xlsx")
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if given is not None:
        try:
            "".encode(given)
        except (LookupError, TypeError):
            raise InputError(f"{path}: unknown encoding {given!r}; an example is cp1250") from None
        return given
    if head.count(0) * 8 > len(head):  # Many zero bytes suggest UTF-16 without a byte order mark.
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _is_utf8(source: Source) -> bool:
    path = source.name
    decoder, line, accents = codecs.getincrementaldecoder("utf-8")(), 1, False
    for chunk in itertools.chain(source.chunks(), [b""]):
        try:
            accents |= not decoder.decode(chunk, final=not chunk).isascii()
        except UnicodeDecodeError as error:
            before = error.object[: error.start]
            if accents or not before.isascii():
                line += before.count(b"\n")
                raise InputError(
                    f"{path}, row {line}: is not UTF-8 like the rows above; save the file as UTF-8"
                ) from None
            return False
        line += chunk.count(b"\n")
    return True


def _assume_cp1252(source: Source) -> str:
    """Return "cp1252" with a warning, or raise an InputError if the decoded text looks garbled.

    A file that is not UTF-8 does not declare its code page, and Windows-1252 is the most common.
    """
    path, example = source.name, ""
    for number, raw in _lines_beyond_ascii(source):
        line = raw.decode("cp1252", errors="replace").strip()
        example = example or f"row {number} reads {line[:60]!r}"
        if _NOT_WESTERN.search(line):
            raise InputError(
                f"{path}, row {number}: cannot tell the encoding of {line[:60]!r}; save the file "
                "as UTF-8, or give its encoding, such as cp1250 or cp1251"
            )
    warnings.warn(
        f"{path} is not UTF-8, and was read as Windows-1252: {example}. If that is wrong, save it "
        "as UTF-8 or give its encoding.",
        stacklevel=2,
    )
    return "cp1252"


def _lines_beyond_ascii(source: Source) -> Iterator[tuple[int, bytes]]:
    with source.open() as file:
        yield from ((number, raw) for number, raw in enumerate(file, 1) if not raw.isascii())
