"""The command `sbors`."""

import argparse
import gc
import os
import shlex
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.metadata import version

from sbors.tables.columns import OpenQuestion, Question
from sbors.tables.mapping import reading_with
from sbors.util.errors import (
    InputError,
    ProbablyMisread,
    explain,
    plain_warnings,
    without_passwords,
)

COMMANDS = "init", "run", "solve", "estimate", "live", "lift"


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command. Bad input prints one message, and returns the exit status 2."""
    # Run the garbage collector rarely, since imports and Numba create many long-lived objects.
    gc.set_threshold(50_000)
    # Saving figures needs no Matplotlib backend, and an invalid one makes the import fail.
    os.environ.pop("MPLBACKEND", None)
    parser = argparse.ArgumentParser(
        prog="sbors", description="Fatigue-aware recommendation bandits.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"sbors {version('sbors')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND", dest="name")
    argv = sys.argv[1:] if argv is None else argv
    for name in [name for name in COMMANDS if name in argv[:1]] or COMMANDS:
        # To start faster, import only the module of the command that was typed, if there is one.
        module = import_module(f"sbors.cli.{name}")
        summary = module.__doc__
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        module.declare(command)
        command.set_defaults(execute=module.execute)

    arguments, rest = parser.parse_known_args(argv)
    if rest and arguments.name != "run":
        parser.error(f"unrecognized arguments: {' '.join(map(without_passwords, rest))}")
    arguments.rest = rest
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        options = (getattr(arguments, name, None) for name in ("mapping", "timezone", "dates"))
        with plain_warnings(partial(_note_with_next, argv)), reading_with(*options):
            arguments.execute(arguments)
            sys.stdout.flush()
    except BrokenPipeError:  # The next command in the pipe, such as `head`, has exited.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Question as question:
        print(f"sbors: {question}{_next(argv, question)}", file=sys.stderr)
        return 2
    except (InputError, OSError) as error:
        print(f"sbors: {explain(error)}", file=sys.stderr)
        return 3 if isinstance(error, ProbablyMisread) else 2
    except KeyboardInterrupt:
        return 130
    return 0


def _note_with_next(argv: Sequence[str], note: Warning | str) -> str:
    return f"{note}{_next(argv, note.args[0]) if isinstance(note, OpenQuestion) else ''}"


def _next(argv: Sequence[str], question: Question) -> str:
    """Return a line that suggests rerunning the command with the flags that answer `question`.

    Return an empty string if the command already has all those flags.
    """
    new = [word for flag in question.flags if flag[1] not in argv for word in flag]
    return f"\nNext: {shlex.join(['sbors', *map(without_passwords, argv), *new])}" if new else ""
