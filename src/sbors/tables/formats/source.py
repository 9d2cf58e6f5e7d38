"""Reading a user's file as bytes, with gzip and zip decompression and size limits."""

import contextlib
import functools
import gzip
import itertools
import os
import shutil
import sys
import tempfile
import weakref
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from sbors.util import limits
from sbors.util.errors import InputError, without_passwords

FilePath = str | os.PathLike[str]

STANDARD_INPUT = "-"
ZIP = b"PK\x03\x04"

_GZIP = b"\x1f\x8b"
_CHUNK = 1 << 20


class Source(NamedTuple):
    """A named stream of bytes that can be reopened, such as a file or a member of an archive."""

    name: str
    opener: Callable[[], contextlib.AbstractContextManager[Any]]
    size: int  # bytes on disk, before decompression
    packing: str = "file"

    @contextlib.contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with self.opener() as file:
                file.seek(0)
                yield file
        except (
            EOFError,
            gzip.BadGzipFile,
            zipfile.BadZipFile,
            zlib.error,
            NotImplementedError,
            UnicodeError,
        ):
            raise InputError(
                f"{self.name}: is a {self.packing} that is cut short or damaged"
            ) from None

    def head(self) -> bytes:
        with self.open() as file:
            return file.read(4096)

    def check_growth(self, unpacked: int) -> None:
        """Raise an InputError if the decompressed size, `unpacked`, suggests a zip bomb."""
        if unpacked > max(limits.FREE_GROWTH, limits.MAX_GROWTH * self.size):
            raise InputError(
                f"{self.name}: unpacks to over {limits.MAX_GROWTH} times its size; if it is meant "
                "to, unpack it first, or save it as CSV"
            )

    def chunks(self) -> Iterator[bytes]:
        """Yield the bytes in chunks, enforcing the limits on line length and decompressed size."""
        total = line = 0
        with self.open() as file:
            while chunk := file.read(_CHUNK):
                total += len(chunk)
                self.check_growth(total)
                end = max(chunk.rfind(b"\n"), chunk.rfind(b"\r"))
                line = line + len(chunk) if end < 0 else len(chunk) - end
                if line > limits.MAX_LINE:
                    raise InputError(f"{self.name}: has a line of over {limits.MAX_LINE:,} bytes")
                yield chunk


def source_of(path: FilePath) -> Source:
    """Return the `Source` for a path, or for standard input if the path is `-`.

    A pipe is copied to a temporary file, because detecting the encoding needs an extra pass.
    """
    is_input = path == STANDARD_INPUT
    try:
        with (
            contextlib.nullcontext(sys.stdin.buffer) if is_input else Path(path).open("rb") as file
        ):
            if not is_input and file.seekable():
                opener = functools.partial(Path(path).open, "rb")
                return gunzipped(Source(str(path), opener, file.seek(0, os.SEEK_END)))
            copy = tempfile.TemporaryFile()  # noqa: SIM115  # Closed when the Source is freed.
            shutil.copyfileobj(file, copy)
    except OSError as error:
        raise InputError(f"{without_passwords(str(path))}: {error.strerror}") from None
    name = "standard input" if is_input else str(path)
    return gunzipped(Source(name, lambda: contextlib.nullcontext(copy), copy.tell()))


def gunzipped(source: Source) -> Source:
    @contextlib.contextmanager
    def opener() -> Iterator[Any]:
        with source.opener() as packed:
            packed.seek(0)
            yield gzip.GzipFile(fileobj=packed, mode="rb")

    is_packed = source.head().startswith(_GZIP)
    return source._replace(opener=opener, packing="gzip file") if is_packed else source


def files_in(folder: Path) -> dict[str, Source]:
    """Return {relative path: source} for the non-hidden files in a folder and its subfolders."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    names = (path.relative_to(folder) for path in paths)
    shown = (name for name in names if not any(part.startswith(".") for part in name.parts))
    listed = sorted(itertools.islice(shown, limits.MAX_PARTS + 1))
    if len(listed) > limits.MAX_PARTS:
        raise InputError(f"{folder}: a folder holds at most {limits.MAX_PARTS:,} files")
    return {str(name): source_of(folder / name) for name in listed}


def members_of(source: Source) -> dict[str, Source]:
    """Return {path: source} for the files in a zip archive, except hidden files."""

    @contextlib.contextmanager
    def opener(name: str) -> Iterator[Any]:
        try:
            member = archive.open(name)
        except (RuntimeError, OSError, ValueError):
            cause = "is damaged, is encrypted or uses an unsupported compression; unpack it"
            raise InputError(f"{source.name}: {cause}") from None
        with member:
            yield member

    # Opening an archive is slow, so all members share one open `ZipFile`.
    with contextlib.ExitStack() as stack:
        file = stack.enter_context(source._replace(packing="workbook or zip archive").open())
        listed = (archive := zipfile.ZipFile(file)).infolist()
        weakref.finalize(archive, stack.pop_all().close)
    if len(listed) > limits.MAX_PARTS:
        raise InputError(f"{source.name}: an archive holds at most {limits.MAX_PARTS:,} files")
    source.check_growth(sum(info.file_size for info in listed))
    return {
        info.filename: Source(
            f"{info.filename} in {source.name}",
            functools.partial(opener, info.filename),
            info.compress_size,
            "packed file",
        )
        for info in listed
        if info.filename
        and not info.is_dir()
        and not PurePosixPath(info.filename).name.startswith(".")
    }
