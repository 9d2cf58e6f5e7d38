"""Ending with one message, where Snakemake would print a traceback."""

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
    """Fails a job in silence: Snakemake neither wraps a SystemExit nor prints a SpawnedJobError."""

    was_explained = False  # If so, this process has said why a job failed.

    def __init__(self) -> None:
        super().__init__()
        JobFailed.was_explained = True


@contextlib.contextmanager
def stop_on_bad_input() -> Iterator[None]:
    """Outside jobs: print the message and exit."""
    try:
        with plain_warnings():
            yield
    except (InputError, OSError) as error:
        print(f"sbors: {explain(error)}", file=sys.stderr)
        raise SystemExit(2) from None


@contextlib.contextmanager
def fail_job_plainly(log: str) -> Iterator[None]:
    """In a job: fail it with the message, which also goes to its log."""
    try:
        yield
    except (InputError, OSError) as error:
        with contextlib.suppress(OSError):
            Path(log).write_text(f"{explain(error)}\n", encoding="utf-8")
        tqdm.write(f"sbors: {explain(error)}", sys.stderr)  # above the progress bar
        raise JobFailed from None
    except SystemExit:  # from `stop_on_bad_input`; in a thread it would hang Snakemake
        raise JobFailed from None


def shorten_inputs(record: logging.LogRecord) -> bool:
    """A filter for Snakemake's log, which lists all inputs of a failed job, even thousands."""
    inputs = getattr(record, "input", [])
    if record.levelno >= logging.ERROR and len(inputs) > _MOST_INPUTS:
        record.input = [*inputs[:_MOST_INPUTS], f"and {len(inputs) - _MOST_INPUTS:,} more"]
    return True
