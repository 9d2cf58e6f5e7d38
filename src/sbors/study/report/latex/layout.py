"""Laying out tables of estimates so that they fit a page of LaTeX's `article` class."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from string import Template
from typing import NamedTuple, TypeVar

from sbors.study.report.latex.text import as_numbers, as_text

Member = TypeVar("Member")

_MOST_COLUMNS, _MOST_LINES = 3, 36
# In characters: the width of a LaTeX table, and the minimum width of its column of row labels.
# A column title of more than _MAX_TITLE characters is wrapped.
_LINE_WIDTH, _MIN_LABEL, _MAX_TITLE = 82, 24, 18
_TABULAR = Template(r"""\begin{tabular}{@{}$columns@{}}
\toprule
$rows
\bottomrule
\end{tabular}
""")
_TABLE = Template(r"""\begin{table}[htbp]
\centering\footnotesize\setlength{\tabcolsep}{4pt}
\setlength{\belowcaptionskip}{5pt}
\caption{$caption}
\label{tab:$label}
$tabular\end{table}
""")


class Value(NamedTuple):
    """One value in a LaTeX table: a number with its confidence interval, as plain text."""

    text: str
    is_bold: bool = False


class LatexSection(NamedTuple):
    """A LaTeX table's rows for one quantity. `columns` maps column titles to their values."""

    heading: str
    columns: Mapping[str, Sequence[Value]]


class Layout:
    """The layout of a LaTeX table, with one section per quantity, stacked vertically.

    A wide section is split into blocks of up to three columns, which are stacked too.
    """

    def __init__(self, labels: Sequence[str], sections: Sequence[LatexSection]) -> None:
        columns = [pair for section in sections for pair in section.columns.items()]
        widest = max(_width(value.text) for _, values in columns for value in values)
        width = max(widest, min(max(len(title) for title, _ in columns), _MAX_TITLE))
        most_columns = max(len(section.columns) for section in sections)
        across = max(1, min(most_columns, _MOST_COLUMNS, (_LINE_WIDTH - _MIN_LABEL) // width))
        room = _LINE_WIDTH - across * width  # the width left for the row labels
        lines = math.ceil(max(map(len, [*labels, *(x.heading for x in sections)])) / room)
        first = rf"p{{{room / _LINE_WIDTH * 0.85:.2f}\linewidth}}" if lines > 1 else "l"
        self._columns = first + "r" * across
        rows_at_once = max(1, _MOST_LINES // lines - 2)
        self._blocks = [
            _block(section, titles, {row: labels[row] for row in rows})
            for section in sections
            for titles in _chunks(list(section.columns), across)
            for rows in _chunks(list(range(len(labels))), rows_at_once)
        ]
        self._blocks_on_a_page = max(1, rows_at_once // (len(labels) + 2))

    def tabular(self) -> str:
        """Return the whole table as one LaTeX `tabular`, without a float or a caption."""
        return self._tabular(self._blocks)

    def tables(self, caption: str, label: str) -> str:
        """Return one floating table, or several if a page cannot hold it."""
        pages = list(_chunks(self._blocks, self._blocks_on_a_page))
        return "\n".join(
            _TABLE.substitute(
                caption=caption + f" Part {part} of {len(pages)}." * (len(pages) > 1),
                label=label + f"-{part}" * (part > 1),
                tabular=self._tabular(page),
            )
            for part, page in enumerate(pages, start=1)
        )

    def _tabular(self, blocks: Sequence[str]) -> str:
        return _TABULAR.substitute(columns=self._columns, rows="\n\\midrule\n".join(blocks))


def _block(section: LatexSection, titles: Sequence[str], labels: Mapping[int, str]) -> str:
    """Format a heading and its rows. Labels are braced, so a leading [ or * is not TeX syntax."""

    def line(label: str, cells: Sequence[str]) -> str:
        return " & ".join([rf"\raggedright{{{label}}}", *cells]) + r" \tabularnewline"

    heading = line(rf"\emph{{{as_text(section.heading)}}}", list(map(_title, titles)))
    rows = (
        line(as_text(label), [_cell(section.columns[title][row]) for title in titles])
        for row, label in labels.items()
    )
    return "\n".join([heading, r"\midrule", *rows])


def _width(text: str) -> int:
    """Estimate the width in characters of `value [low, high]`, whose interval is set smaller."""
    number, _, ends = text.partition("[")
    return len(number) + math.ceil(0.85 * len(ends))


def _title(title: str) -> str:
    if len(title) <= _MAX_TITLE:
        return as_text(title)
    return rf"\parbox[b]{{0.22\linewidth}}{{\raggedleft{{}}{as_text(title)}}}"


def _cell(value: Value) -> str:
    number, ends, dagger = re.split(r"( \[.*\]|(?=†)|$)", value.text, maxsplit=1)
    number = rf"\textbf{{{as_numbers(number)}}}" if value.is_bold else as_numbers(number)
    ends = rf" {{\scriptsize{as_numbers(ends.strip())}}}" if ends else ""
    return number + ends + as_numbers(dagger)


def _chunks(members: list[Member], size: int) -> Iterator[list[Member]]:
    return (members[start : start + size] for start in range(0, len(members), size))
