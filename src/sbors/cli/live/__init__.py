"""Run a service from files, as a daily job does. Each action may be killed and repeated."""

import argparse

from sbors.cli.live import daily, keeping, start, status
from sbors.store.database import TIMEOUT

_ACTIONS = {
    "start": (start.declare, start.execute),
    "items": (keeping.declare_items, keeping.items),
    "send": (daily.declare_send, daily.send),
    "record": (daily.declare_record, daily.record),
    "status": (status.declare, status.execute),
    "backup": (keeping.declare_backup, keeping.backup),
    "forget": (keeping.declare_users, keeping.forget),
    "resubscribe": (keeping.declare_users, keeping.resubscribe),
    "prune": (keeping.declare_prune, keeping.prune),
}


def declare(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    for name, (declare_own, action) in _ACTIONS.items():
        own = actions.add_parser(
            name, help=action.__doc__, description=action.__doc__, allow_abbrev=False
        )
        own.add_argument("store", help="the service's SQLite file, or its PostgreSQL URL")
        declare_own(own)
        own.add_argument("--timeout", default=TIMEOUT, help="seconds to wait for the database")
        own.set_defaults(action=action)


def execute(given: argparse.Namespace) -> None:
    given.action(given)
