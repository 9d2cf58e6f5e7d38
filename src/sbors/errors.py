"""The one exception for bad input, and how commands word errors and warnings."""

import contextlib
import sys
import warnings
from collections.abc import Iterator


class InputError(ValueError):
    """A file, key or argument is wrong. The message names it and the cause."""


@contextlib.contextmanager
def at(place: str) -> Iterator[None]:
    """Put the name of a file or a key before the message of any InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def explain(error: Exception) -> str:
    """Word an error in one line."""
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return str(error)


@contextlib.contextmanager
def plain_warnings() -> Iterator[None]:
    """Print warnings as notes, without a place in our source."""
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: print(f"note: {message}", file=sys.stderr)
        yield
