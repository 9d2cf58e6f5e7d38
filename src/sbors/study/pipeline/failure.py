"""Reporting bad input in one line, where Snakemake would print a traceback."""

import contextlib
import logging
import sys
from collections.abc import Iterator
from pathlib import Path

from tqdm import tqdm

from sbors.study.pipeline.internals import silent_failure
from sbors.util.errors import InputError, explain, plain_warnings

_MOST_INPUTS = 3


class JobFailed(silent_failure(), SystemExit):  # type: ignore[misc]
    """An exception that fails a job without a traceback.

    It inherits from SystemExit, which Snakemake does not wrap in another exception, and from
    SpawnedJobError, which Snakemake does not print.
    """

    was_explained = False  # whether this process has already printed why a job failed

    def __init__(self) -> None:
        super().__init__()
        JobFailed.was_explained = True


@contextlib.contextmanager
def stop_on_bad_input() -> Iterator[None]:
    """Print an InputError or OSError in one line, and exit with status 2. For use outside jobs."""
    try:
        with plain_warnings():
            yield
    except (InputError, OSError) as error:
        print(f"sbors: {explain(error)}", file=sys.stderr)
        raise SystemExit(2) from None


@contextlib.contextmanager
def fail_job_plainly(log: str) -> Iterator[None]:
    """Fail a job on an InputError or OSError, with one line on the console and in the job's log."""
    try:
        yield
    except (InputError, OSError) as error:
        with contextlib.suppress(OSError):
            Path(log).write_text(f"{explain(error)}\n", encoding="utf-8")
        tqdm.write(f"sbors: {explain(error)}", sys.stderr)  # keeps the progress bar intact
        raise JobFailed from None
    except SystemExit:  # A SystemExit inside a job would hang Snakemake, so raise JobFailed.
        raise JobFailed from None


def shorten_inputs(record: logging.LogRecord) -> bool:
    """Shorten the list of input files in a failed job's log record, since it can hold thousands."""
    inputs = getattr(record, "input", [])
    if record.levelno >= logging.ERROR and len(inputs) > _MOST_INPUTS:
        record.input = [*inputs[:_MOST_INPUTS], f"and {len(inputs) - _MOST_INPUTS:,} more"]
    return True
