"""Encoding the rows of a log of events as numbers, and recording left-out rows in the account."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import pyarrow.compute as pc

from sbors.events.record import EVENT_MASK, Event
from sbors.logs.account import Account
from sbors.logs.codes import BLANK, ODD, Coder, Names, hashes
from sbors.logs.columns.conditions import matching, note_telling_name
from sbors.logs.columns.roles import Part
from sbors.logs.rows import Context, Views, goes_to_unsubscribe, item_coder
from sbors.tables.cells import parse_flag
from sbors.tables.table import Block, Table
from sbors.util.names import clean, is_missing

_UNCHOSEN = "not chosen by --where"
_FAILED = int(Event.BOUNCED | Event.CANCELLED)
_FLAGS = {
    "views": Event.DELIVERED,
    "selects": Event.CLICKED,
    "abandons": Event.UNSUBSCRIBED,
    "abandons+": Event.UNSUBSCRIBED,
    "abandons++": Event.UNSUBSCRIBED,
    "bounces": Event.BOUNCED,
    "bounces+": Event.BOUNCED | Event.SOFT,
}


def event_blocks(part: Part, account: Account) -> Iterator[tuple[Block, Any]]:
    """Yield (batch of rows, an integer code for each row's event), and add them to `account`."""
    table, vocabulary = part.table, part.table.vocabulary
    words = Coder(partial(_code_of, account, table))
    flags = {
        r: Coder(partial(parse_flag, role=r, counts=True), is_missing)
        for r in _FLAGS
        if r in table.titles
    }
    if part.event in (Event.CLICKED, Event.BOUGHT):
        note_telling_name(table)
    for block in table.blocks():
        if "outcome" in block.cells:
            codes = words(block.cells["outcome"]).astype(int) | part.event
        else:
            meaning = "as its columns say" if flags else None
            codes = np.full(len(block.rows), account.code_of(table.own_name, part.event, meaning))
        for role, coder in flags.items():
            values = coder(block.cells[role])
            for k in np.flatnonzero(values == ODD):
                cells = {name: column[k].as_py() for name, column in block.cells.items()}
                if not table.holds_no_data(cells):
                    table.reject(f"{role} {clean(cells[role])!r} is neither 0 nor 1", block.rows[k])
                    values[k] = 0
            codes = np.where(values == ODD, BLANK, codes | int(_FLAGS[role]) * (values > 0))
        for role in (x for x in table.titles if x.startswith(("user+", "time+"))):
            first = block.cells[main := role.rstrip("+")]
            block.cells[main] = pc.if_else(pc.equal(first, ""), block.cells[role], first)
        if "link" in block.cells:
            has_click = goes_to_unsubscribe(block) & (codes >= 0) & (codes & Event.CLICKED != 0)
            leaves = has_click & (codes & EVENT_MASK == Event.CLICKED)
            codes[has_click] = codes[has_click] & ~int(Event.CLICKED) | Event.OPENED
            codes[leaves] = account.code_of("(click on the link to unsubscribe)", Event.OPENED)
        if {"order", "revenue"} <= block.cells.keys():
            _recode_payments(part, block, codes, account)

        is_wanted = matching(table, block)
        has_left = (codes >= 0) & (codes & int(Event.UNSUBSCRIBED) != 0)
        account.left_out[_UNCHOSEN] += int(np.sum(~is_wanted & ~has_left))
        account.left_out[f"an unsubscribe, {_UNCHOSEN}"] += int(np.sum(~is_wanted & has_left))
        account.left_out["empty, a header, or no event"] += int(np.sum(is_wanted & (codes < 0)))
        kept = is_wanted & (codes >= 0)
        account.add(codes[kept])
        kept &= codes & EVENT_MASK & ~int(Event.IGNORED) != 0
        if kept.any():
            yield block.only(kept), codes[kept]
    has_new_word = vocabulary.is_closed and not all(
        map(vocabulary.is_listed, account.unknown_words)
    )
    if has_new_word and (question := account.question(table.name)):
        raise question


def _recode_payments(part: Part, block: Block, codes: Any, account: Account) -> None:
    """Change the codes of orders and refunds that have failed, or whose status is empty.

    In a row without an order's id or an amount, `failed` keeps its meaning of a bounce.
    """
    has_id = np.asarray(pc.not_equal(block.cells["order"], ""))
    has_amount = np.asarray(pc.match_substring_regex(block.cells["revenue"], "[1-9]"))
    for k in np.flatnonzero(has_id & has_amount & (codes < 0)):
        codes[k] = account.code_of("(no status)", part.event or Event.ORDERED)
    has_failed = (has_id | has_amount) & (codes >= 0) & (codes & _FAILED != 0)
    if part.event == Event.REFUNDED:
        codes[has_failed] = account.code_of("(a refund that failed)", Event.IGNORED)
    else:
        has_failed &= codes & int(Event.BOUNCED) != 0
        codes[has_failed] = account.code_of("(an order that failed)", Event.CANCELLED)


def _code_of(account: Account, table: Table, cell: str) -> int:
    if clean(cell) == table.titles.get("outcome") and not table.vocabulary.event(cell):
        return BLANK  # a repeated header
    return account.code_of(clean(cell), table.vocabulary.read(cell, "order" in table.titles))


def read_events(
    part: Part, items: Names, segments: Names, key: str, account: Account
) -> Iterator[Views]:
    """Yield a table's events in batches, whose `counts` field holds each event's integer code.

    Totals rows and rows without a user or an item are left out, but an unsubscribe needs no item.
    """
    item_of = item_coder(part.table, items)
    context = Context(part.table, segments, of_events=True)
    for block, codes in event_blocks(part, account):
        item = item_of(block) if "item" in block.cells else np.full(len(codes), BLANK)
        users = hashes(block.cells[key])
        is_list_unsubscribe = (item == BLANK) & (codes & int(Event.UNSUBSCRIBED) != 0)
        kept = np.ones(len(codes), bool)
        for reason, lacks in {
            "a row of totals": item == ODD,
            "no item": (item == BLANK) & ~is_list_unsubscribe,
            "no user": users == 0,
        }.items():
            account.leave_out(reason, codes[kept & lacks])
            kept &= ~lacks
        if kept.any():
            block = block.only(kept)
            message = hashes(block.cells["message"]) if "message" in block.cells else 0
            yield Views(item[kept].astype(int), codes[kept], *context(block), users[kept], message)
    context.notes.say()
