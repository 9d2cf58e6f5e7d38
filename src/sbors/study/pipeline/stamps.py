"""Telling Snakemake which outputs are out of date, without writing among the results.

Tables and figures have fixed names, so their paths cannot say what they hold. Each has a *stamp*
instead, in `results/.stamps/`: a digest of its cells and of all our code, which its job writes.

Snakemake goes by the times of files. So each job has a *flag* among its inputs, a file under
`.snakemake/`. Before the DAG is built, the flag is made new if the stamp is not the one that the
config asks for, and ancient if it is. This works also when Snakemake's own records are gone.
"""

import contextlib
import functools
import hashlib
import os
import secrets
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from sbors.study.pipeline.code import code_digest
from sbors.util.atomic import write_text
from sbors.util.digest import digest
from sbors.util.errors import InputError

_FLAGS = Path(".snakemake", "sbors", "changed")
_LONG_AGO = 1e9  # in 2001


class Stamps:
    """The stamps in one folder. `content` gives what an output depends on, besides our code."""

    def __init__(self, folder: Path, content: Callable[[str], object]) -> None:
        self.folder = folder
        self._wanted = functools.cache(lambda name: digest([code_digest(), content(name)]))

    def flag(self, name: str) -> Path:
        """Return the input of an output's job. A call with another config uses another file."""
        return _FLAGS / f"{name}-{digest([str(self.folder), self._wanted(name)])}"

    def is_current(self, name: str) -> bool:
        return self._lines(name)[:1] == [self._wanted(name)]

    def remarks(self, name: str) -> list[str]:
        """Return what the output's job noted beside the digest."""
        return self._lines(name)[1:]

    def set_flag(self, name: str) -> None:
        """Make the output's job run if it is out of date, and not otherwise."""
        flag, current = self.flag(name), self.is_current(name)
        if current and flag.exists() and flag.stat().st_mtime == _LONG_AGO:
            return
        _FLAGS.mkdir(parents=True, exist_ok=True)
        flag.unlink(missing_ok=True)  # Only its owner may set a file's time, so make it ours.
        flag.write_text(secrets.token_hex())  # Snakemake overlooks a new file with old content.
        if current:
            os.utime(flag, (_LONG_AGO, _LONG_AGO))

    @contextlib.contextmanager
    def making(self, name: str, *remarks: str, sealed: Iterable[str] = ()) -> Iterator[None]:
        """Stamp an output once it is made. Until then it has no stamp, whatever interrupts.

        The stamp also gets a checksum of each file in `sealed`.
        """
        stamp = self.folder / name
        stamp.unlink(missing_ok=True)
        yield
        self.folder.mkdir(parents=True, exist_ok=True)
        write_text(stamp, "\n".join([self._wanted(name), *remarks, *map(_seal, sealed)]))

    def check_seals(self, name: str, paths: Iterable[str]) -> None:
        """Refuse a file that was changed after its job wrote it."""
        for path in (path for path in paths if _seal(path) not in self.remarks(name)):
            raise InputError(f"{path}: was changed after sbors wrote it; delete it and run again")

    def _lines(self, name: str) -> list[str]:
        stamp = self.folder / name
        return stamp.read_text("utf-8", "replace").splitlines() if stamp.exists() else []


def _seal(path: str) -> str:
    with Path(path).open("rb") as file:
        return f"{Path(path).name} {hashlib.file_digest(file, 'sha256').hexdigest()}"
