"""The one exception for bad input, and how errors and warnings are worded."""

import contextlib
import difflib
import functools
import re
import sys
import traceback
import warnings
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path


class InputError(ValueError):
    """A file, key or argument is wrong. The message names it and the cause."""


@contextlib.contextmanager
def at(place: str, joint: str = ": ") -> Iterator[None]:
    """Put the name of a file or a key before the message of any InputError."""
    try:
        yield
    except InputError as error:
        error.args = (f"{place}{joint}{error}",)
        raise


def line_of(error: BaseException, path: Path) -> int | None:
    """Return the last line of a file that an exception passed through."""
    frames = traceback.extract_tb(error.__traceback__)
    return next((frame.lineno for frame in reversed(frames) if frame.filename == str(path)), None)


@contextlib.contextmanager
def blame_line(path: Path) -> Iterator[None]:
    """Turn whatever a user's code raises into a message with the line of the user's file."""
    try:
        yield
    except (Exception, SystemExit) as error:
        name = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
        raise InputError(f"{path}, line {line_of(error, path) or 1}: {name}{error}") from None


def explain(error: Exception) -> str:
    """Word an error in one line."""
    if isinstance(error, OSError) and error.filename:
        return without_passwords(f"{error.filename}: {error.strerror}")
    return without_passwords(str(error))


def without_passwords(text: str) -> str:
    """Hide those after `password=`, and those in URLs, of which a Path keeps only one slash."""
    text = re.sub(r"(\w://?[^\s:/]*:).*@", r"\1***@", text)
    return re.sub(r"(password *= *)('[^']*'|[^&\s]*)", r"\1***", text)


@contextlib.contextmanager
def plain_warnings(worded: Callable[[Warning | str], str] = str) -> Iterator[None]:
    """Print warnings as notes, without a place in our source."""
    with warnings.catch_warnings():
        say = functools.cache(lambda text: print(f"note: {text}", file=sys.stderr))  # each once
        warnings.showwarning = lambda message, *_, **__: say(worded(message))
        yield


def shown(value: object) -> str:
    """Quote a value for a message, briefly."""
    text = "nothing" if value is None else repr(value) if isinstance(value, str) else str(value)
    text = " ".join(text.splitlines())
    return text if len(text) <= 60 else f"{text[:57]}..."


def some(values: Iterable[object], most: int = 5) -> str:
    """Quote the first few values, and count the rest."""
    values = list(values)
    more = f" and {len(values) - most:,} more" if len(values) > most else ""
    return ", ".join(map(shown, values[:most])) + more


def unknown(what: str, name: object, allowed: Iterable[str]) -> str:
    """Say that a name is unknown, what was probably meant, and what is allowed."""
    names = list(allowed)
    by_case = {option.lower(): option for option in names}
    close = difflib.get_close_matches(str(name).lower(), by_case, n=1)
    hint = f" (did you mean {by_case[close[0]]!r}?)" if close else ""
    between = "; " if any("," in option for option in names) else ", "
    return f"unknown {what} {shown(name)}{hint}; allowed: {between.join(names) or 'none'}"
