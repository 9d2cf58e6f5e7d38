"""Print the learner's lift over the baseline, and which send frequency is best."""

import argparse
import time

from sbors.cli.common import checked_figure, print_wrapped
from sbors.live.operator import Operator
from sbors.live.trials.lift import c_in_days, lift_of
from sbors.util.atomic import atomic


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("store", help="the service's SQLite file, or its PostgreSQL URL")
    parser.add_argument("--figure", metavar="FILE", help="draw the gain over time, as .png or .pdf")


def execute(given: argparse.Namespace) -> None:
    form = given.figure and checked_figure(given.figure)
    with Operator(given.store) as service:
        (history, earlier), groups = service.trials(), service.groups()
    say(str(lift_of(history[0])))
    say(c_in_days(groups, history[0].c))
    for trial in earlier:
        day = time.strftime("%Y-%m-%d %H:%M UTC", time.gmtime(trial.sums.time))
        say(f"\nWith another hold-out, baseline or list of rests, up to {day}:\n{lift_of(trial)}")
    if form:
        from sbors.study.plots.lift import lift_figure  # Matplotlib is slow to import.

        with atomic(given.figure) as partial:
            gains = {trial.sums.time: trial.gains() for trial in reversed(history)}
            partial.write_bytes(lift_figure(list(gains), list(gains.values()), form))


def say(text: str) -> None:
    for line in text.splitlines():
        print_wrapped(line)
