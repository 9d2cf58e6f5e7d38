"""The exception for invalid input, and helpers that format errors and warnings."""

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
    """An invalid file, config key or argument. The message names the input and the cause."""


class ProbablyMisread(InputError):
    """A command has stored what it could, but has probably misread a file. The exit status is 3."""


@contextlib.contextmanager
def at(location: str, separator: str = ": ") -> Iterator[None]:
    """Prefix any InputError raised in the block with a location, such as a file name or a key."""
    try:
        yield
    except InputError as error:
        error.args = (f"{location}{separator}{error}",)
        raise


def line_of(error: BaseException, path: Path) -> int | None:
    """Return the number of the innermost traceback line in the file `path`, or None."""
    frames = traceback.extract_tb(error.__traceback__)
    return next((frame.lineno for frame in reversed(frames) if frame.filename == str(path)), None)


@contextlib.contextmanager
def blame_line(path: Path) -> Iterator[None]:
    """Convert any exception from a user's Python file into an InputError with the line number."""
    try:
        yield
    except (Exception, SystemExit) as error:
        name = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
        raise InputError(f"{path}, line {line_of(error, path) or 1}: {name}{error}") from None


def explain(error: Exception) -> str:
    """Return the message to print for an exception, with passwords masked."""
    if isinstance(error, OSError) and error.filename:
        return without_passwords(f"{error.filename}: {error.strerror}")
    return without_passwords(str(error))


def without_passwords(text: str) -> str:
    """Mask the passwords in URLs and after `password=`.

    A URL may have `:/` instead of `://`, because `pathlib.Path` collapses double slashes.
    """
    text = re.sub(r"(\w://?[^\s:/]*:).*@", r"\1***@", text)
    return re.sub(r"(password *= *)('[^']*'|[^&\s]*)", r"\1***", text)


@contextlib.contextmanager
def plain_warnings(formatter: Callable[[Warning | str], str] = str) -> Iterator[None]:
    """Print each distinct warning once, as `note: ...`, without Python's file name and line."""
    with warnings.catch_warnings():
        print_once = functools.cache(lambda text: print(f"note: {text}", file=sys.stderr))
        warnings.showwarning = lambda message, *_, **__: print_once(formatter(message))
        yield


def shown(value: object) -> str:
    """Format a value for a message: on one line, quoted if a string, and cut to 60 characters."""
    text = "nothing" if value is None else repr(value) if isinstance(value, str) else str(value)
    text = " ".join(text.splitlines())
    return text if len(text) <= 60 else f"{text[:57]}..."


def some(values: Iterable[object], most: int = 5) -> str:
    """Format the first `most` values for a message, followed by "and N more" if there are more."""
    values = list(values)
    more = f" and {len(values) - most:,} more" if len(values) > most else ""
    return ", ".join(map(shown, values[:most])) + more


def unknown(what: str, name: object, allowed: Iterable[str]) -> str:
    """Return the message for an unknown name, with the closest match and the allowed names."""
    names = list(allowed)
    by_case = {option.lower(): option for option in names}
    close = difflib.get_close_matches(str(name).lower(), by_case, n=1)
    hint = f" (did you mean {by_case[close[0]]!r}?)" if close else ""
    between = "; " if any("," in option for option in names) else ", "
    return f"unknown {what} {shown(name)}{hint}; allowed: {between.join(names) or 'none'}"
