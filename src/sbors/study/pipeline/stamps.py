"""Stamps and flag files, which tell Snakemake which outputs are out of date.

Tables and figures have fixed names, so their paths cannot identify their content. The job that
builds one writes a *stamp* in `results/.stamps/`: a digest of its cells and of all sbors code.

Snakemake compares modification times, so each job also has a *flag file* as an input. Before the
DAG is built, the flag's mtime is set to now if the stamp is outdated, and to 2001 if it is current.
Flags are under `.snakemake/`, so a dry run writes nothing among the results. None of this relies on
Snakemake's own metadata.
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
_LONG_AGO = 1e9  # a Unix time in 2001, used as an mtime that is older than any output


class Stamps:
    """The stamps in one folder.

    `content(name)` returns the values, apart from source code, that the output `name` depends on.
    """

    def __init__(self, folder: Path, content: Callable[[str], object]) -> None:
        self.folder = folder
        self._expected_digest = functools.cache(lambda name: digest([code_digest(), content(name)]))

    def flag(self, name: str) -> Path:
        """Return the path of the dummy input file whose mtime makes Snakemake rebuild an output.

        The path depends on the digest of the output's inputs, so Snakemake commands with different
        configs use different files.
        """
        return _FLAGS / f"{name}-{digest([str(self.folder), self._expected_digest(name)])}"

    def is_current(self, name: str) -> bool:
        return self._lines(name)[:1] == [self._expected_digest(name)]

    def metadata(self, name: str) -> list[str]:
        """Return a stamp's lines after the digest, such as figure formats or file checksums."""
        return self._lines(name)[1:]

    def set_flag(self, name: str) -> None:
        """Make Snakemake rebuild an output only if its stamp is outdated.

        Each output has a dummy input file. Its mtime is set to now for a rebuild, or else to 2001.
        """
        flag, current = self.flag(name), self.is_current(name)
        if current and flag.exists() and flag.stat().st_mtime == _LONG_AGO:
            return
        _FLAGS.mkdir(parents=True, exist_ok=True)
        # Delete and recreate this file, since only a file's owner may set its mtime.
        flag.unlink(missing_ok=True)
        # Write random text, since Snakemake ignores a newer input whose content is unchanged.
        flag.write_text(secrets.token_hex())
        if current:
            os.utime(flag, (_LONG_AGO, _LONG_AGO))

    @contextlib.contextmanager
    def making(self, name: str, *metadata: str, checksummed: Iterable[str] = ()) -> Iterator[None]:
        """Delete an output's stamp, and write the new stamp only if the block succeeds.

        The stamp also stores the `metadata` lines, and a checksum of each file in `checksummed`.
        """
        stamp = self.folder / name
        stamp.unlink(missing_ok=True)
        yield
        self.folder.mkdir(parents=True, exist_ok=True)
        write_text(
            stamp,
            "\n".join([self._expected_digest(name), *metadata, *map(_checksum_line, checksummed)]),
        )

    def check_checksums(self, name: str, paths: Iterable[str]) -> None:
        """Raise an error if a file does not match the checksum that its stamp recorded."""
        for path in (path for path in paths if _checksum_line(path) not in self.metadata(name)):
            raise InputError(f"{path}: was changed after sbors wrote it; delete it and run again")

    def _lines(self, name: str) -> list[str]:
        stamp = self.folder / name
        return stamp.read_text("utf-8", "replace").splitlines() if stamp.exists() else []


def _checksum_line(path: str) -> str:
    with Path(path).open("rb") as file:
        return f"{Path(path).name} {hashlib.file_digest(file, 'sha256').hexdigest()}"
