"""Specs for the paper's Figures 1 to 3 and two extra figures, adapted to the cells of a study."""

import string
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from sbors.study import SCRIPTS
from sbors.study.config.sweep import format_value
from sbors.study.grid.entry import LETTERS, Entry, describe, group, range_of_u
from sbors.study.grid.paper import ALL_RANGES, GOOD_SETTING
from sbors.study.grid.study import Study
from sbors.study.plots.look import Look
from sbors.study.plots.roles import (
    RANGE,
    Family,
    best_family,
    families,
    line_along,
    on_each_range,
    range_of,
    value_of,
)
from sbors.study.plots.spec import BAND, FigureSpec, Panel, first_panels, listing, sentences

_RUNS = "Thin lines are single runs; the thick line is their mean."
_BARS = "Lines are means over the seeds; the bars on the right are their 95% intervals at the end."
_PAPERS_RANGES = [(0, upper) for upper in ALL_RANGES]
# The quantity that varies in each panel of the paper's Figure 2.
_SWEEPS = {"a": RANGE, "b": "R", "c": "alpha", "d": "beta"}
_RIVALS = {"a": "ucb", "b": "ucbv", "c": "ts"}  # the algorithm in each panel of Figure 3
_FOUR = ("ts", "sbors", "ucb", "ucbv")
_MOST_HEATMAPS = 60
_PLAIN = "(counting only cells without options, on the paper's users with uniform preferences)"


class PaperFigures:
    """The paper's figures, as far as a study has the runs to draw them.

    `specs` lists the figures that can be drawn. `missing` maps the others' names to the reason.
    """

    def __init__(self, study: Study, look: Look) -> None:
        self.specs: list[FigureSpec] = []
        self.missing: dict[str, str] = {}
        self._study, self._name, self._families = study, look.name, families(study)
        self._figure_1()
        self._figure_2()
        self._figure_3()
        self._algorithms()
        self._heatmaps()

    def _figure_1(self) -> None:
        family = best_family(self._families, lambda family: len(line_along(family, "ts", RANGE)))
        line = _without_figure_3(line_along(family, "ts", RANGE))[: len(string.ascii_lowercase)]
        ranges = list(map(range_of, line))
        # If all ranges of u are from the paper, use the paper's panel letters.
        order = _PAPERS_RANGES if set(ranges) <= set(_PAPERS_RANGES) else ranges
        panels = {
            string.ascii_lowercase[order.index(range_of(entry))]: self._runs(entry)
            for entry in line
        }
        has = f"has ts on {listing(map(range_of_u, ranges))}" if line else f"has no ts {_PLAIN}"
        self.missing |= {f"fig1{x}": f"the study {has}" for x in ["", *string.ascii_lowercase]}
        left_out = self._left_out(family, line, "ts", RANGE)
        title = f"Algorithm 1 ({self._name('ts')}) by the range of u"
        self._numbered(1, title, panels, {}, _RUNS, left_out)

    def _figure_2(self) -> None:
        def lines_of(family: Family) -> dict[str, list[Entry]]:
            lines = {x: line_along(family, "sbors", key) for x, key in _SWEEPS.items()}
            return {letter: line for letter, line in lines.items() if len(line) > 1}

        family = best_family(self._families, lambda cells: sum(map(len, lines_of(cells).values())))
        lines, panels, captions, remarks = lines_of(family), {}, {}, []
        for letter, key in _SWEEPS.items():
            subject = "the range of u" if key == RANGE else LETTERS.get(key, key)
            line = lines.get(letter)
            if not line:
                why = f"no two cells of sbors differ only in {subject} {_PLAIN}"
                self.missing[f"fig2{letter}"] = why
                remarks.append(f"There is no ({letter}): no two cells differ only in {subject}.")
                continue
            line = _without_figure_3(line) if key == RANGE else line
            labels = tuple(_value(entry, key) for entry in line)
            fixed = [other for other in _SWEEPS.values() if other != key]
            unusual = [other for other in fixed if other == RANGE or other in _changed(line[0])]
            title = ", ".join([f"{self._name('sbors')} by {subject}", *_values(line[0], unusual)])
            panels[letter] = Panel("script", title, tuple(line), labels)
            held = listing(_values(line[0], fixed))
            captions[letter] = f"({letter}) has {listing(labels)}, at {held}."
            remarks.append(self._left_out(family, line, "sbors", key))
        self.missing["fig2"] = f"no two cells of sbors differ only in u, R, α or β {_PLAIN}"
        title = f"Algorithm 2 ({self._name('sbors')}) and its parameters"
        self._numbered(2, title, panels, captions, _BARS, *remarks)

    def _figure_3(self) -> None:
        def widest(family: Family) -> list[Entry]:
            rows = on_each_range(family, list(_RIVALS.values()))
            # Skip ranges of u on which only `ts` ran, because the paper's Figure 1 covers them.
            # The range u ≤ 1 is kept, because the paper shows `ts` on it in Figure 3c.
            rows = [r for r in rows if r[0].algorithm != "ts" or range_of(r[0]) == (0, 1)]
            return max(reversed(rows), key=len, default=[])

        row = widest(best_family(self._families, lambda family: len(widest(family))))
        by_name = {entry.algorithm: entry for entry in row}
        panels = {x: self._runs(by_name[name]) for x, name in _RIVALS.items() if name in by_name}
        where = f"at {range_of_u(range_of(row[0]))}" if row else _PLAIN
        lacking = []
        self.missing["fig3"] = f"the study has neither ucb nor ucbv {_PLAIN}"
        for letter, name in _RIVALS.items():
            why = f"the study has no {name} {where}"
            self.missing[f"fig3{letter}"] = why if row else self.missing["fig3"]
            lacking += [f"There is no ({letter}): {why}."] * (name not in by_name)
        title = f"{listing(map(self._name, by_name or _RIVALS.values()))} {where}"
        self._numbered(3, title, panels, {}, _RUNS, *lacking)

    def _algorithms(self) -> None:
        def rows_of(family: Family) -> list[list[Entry]]:
            rows = on_each_range(family, _FOUR)
            return [r for r in rows if len(r) > 1 and r[-1].algorithm in ("ucb", "ucbv")]

        family = best_family(self._families, lambda family: sum(map(len, rows_of(family))))
        self.missing["algorithms"] = f"no range has ucb or ucbv beside another algorithm {_PLAIN}"
        if not (rows := rows_of(family)):
            return
        good = [e for e in family if e.algorithm == "sbors" and e.cell.parameters == GOOD_SETTING]
        panels, lacking = [], []
        for row in rows:
            title = range_of_u(range_of(row[0]))
            row += [e for e in good if range_of(e) == range_of(row[0]) and e not in row]
            panels.append(Panel("compare", title, tuple(row)))
            absent = [name for name in _FOUR if all(entry.algorithm != name for entry in row)]
            lacking += [(title, listing(absent))] if absent else []
        gaps = [
            f"The study has no {names} at {listing(t for t, same in lacking if same == names)}."
            for names in dict.fromkeys(names for _, names in lacking)
        ]
        shown, omitted = first_panels(panels)
        defaults = "Parameters that the legend does not name have the paper's values."
        caption = sentences(_conditions(family[0]), defaults, BAND, omitted)
        title = "The paper's algorithms together"
        spec = FigureSpec("algorithms", title, caption, shown, note=_note(family[0]))
        self.specs.append(replace(spec, remarks=sentences(*gaps)))

    def _heatmaps(self) -> None:
        family = best_family(self._families, lambda f: sum(len(x.entries) for x in _grids(f)))
        self.missing["heatmaps"] = f"no two cells of sbors differ only in α or only in β {_PLAIN}"
        if not (panels := _grids(family)):
            return
        drawn = {entry for panel in panels for entry in panel.entries}
        alone = [e for e in family if e.algorithm == "sbors" and e not in drawn]
        settings = list(dict.fromkeys(f"({describe(entry.cell.parameters)})" for entry in alone))
        shown, omitted = first_panels(panels, _MOST_HEATMAPS)
        caption = sentences(
            "Mean regret at the horizon. The panels of one range share a logarithmic scale.",
            _conditions(family[0]),
            omitted,
        )
        values_of_R = len({entry.cell.parameters["R"] for entry in drawn})
        spec = FigureSpec("heatmaps", f"{self._name('sbors')} over R × α × β", caption, shown)
        note = f"Mean regret after {family[0].cell.horizon:,} rounds. {_note(family[0])}"
        columns = values_of_R if 1 < values_of_R <= 6 else None
        if alone:
            remarks = f"Not drawn, since they have no neighbour in α or β: {listing(settings)}."
            spec = replace(spec, remarks=remarks)
        self.specs.append(replace(spec, columns=columns, note=note, has_intervals=False))

    def _runs(self, entry: Entry) -> Panel:
        name = self._name(entry.algorithm)
        title = ", ".join([name, *_values(entry, [RANGE, *_changed(entry)])])
        return Panel("script", title, (entry,), (name,))

    def _numbered(
        self,
        number: int,
        title: str,
        panels: Mapping[str, Panel],
        captions: Mapping[str, str],
        marks: str,
        *remarks: str,
    ) -> None:
        """Add the paper's Figure `number` to `specs`, and also each panel as a separate figure.

        `marks` is the caption's sentence that explains the lines or error bars.
        """
        if not panels:
            return
        panels = {x: replace(panel, title=f"({x}) {panel.title}") for x, panel in panels.items()}
        entries = [entry for panel in panels.values() for entry in panel.entries]
        conditions = _conditions(entries[0])
        figure = FigureSpec(
            f"fig{number}",
            f"Figure {number}: {title}",
            sentences(conditions, marks, *captions.values()),
            tuple(panels.values()),
            note=_note(entries[0]),
            remarks=sentences(*remarks, self._elsewhere(entries)),
            has_intervals=marks == _BARS,
            script=SCRIPTS / f"fig{number}.py",
        )
        self.specs.append(figure)
        for letter, panel in panels.items():
            heading = f"Figure {number}{letter}: {panel.title.partition(' ')[2]}"
            caption = sentences(conditions, marks, captions.get(letter, ""))
            part = replace(figure, name=f"fig{number}{letter}", panels=(panel,), is_part=True)
            self.specs.append(replace(part, title=heading, caption=caption))

    def _left_out(self, family: Family, line: Sequence[Entry], algorithm: str, key: str) -> str:
        """Return a sentence that names the values of `key` that were run but are not drawn.

        `key` names a parameter of `algorithm`, or the range of u. `family` holds the entries that
        were run, and `line` holds those that are drawn.
        """
        others = [entry for entry in family if entry.algorithm == algorithm]
        others.sort(key=lambda entry: value_of(entry, key))
        drawn = {_value(entry, key) for entry in line}
        absent = [x for x in dict.fromkeys(_value(e, key) for e in others) if x not in drawn]
        return f"The study also has {listing(absent)}, not drawn here." if absent else ""

    def _elsewhere(self, drawn: Sequence[Entry]) -> str:
        """Return a sentence naming the experiments with other runs of the drawn algorithms."""
        cells, algorithms = {e.cell.name for e in drawn}, {e.algorithm for e in drawn}
        alike = (entry for entry in self._study.entries if entry.algorithm in algorithms)
        others = [entry for entry in alike if entry.cell.name not in cells]
        notes = dict.fromkeys(_note(entry) for entry in others if entry.cell.scenario.config.items)
        unlike = [f"({note})" for note in notes if note != _note(drawn[0])]
        such_as = f", such as those with {' or '.join(unlike[:2])}," if unlike else ""
        where = listing(sorted({entry.experiment for entry in others})) if others else ""
        return f"Other runs{such_as} are in the figures of {where}." if others else ""


def _without_figure_3(line: list[Entry]) -> list[Entry]:
    """Drop the entry with u ≤ 1 if the entries cover exactly the paper's five ranges of u.

    The paper shows that range in its Figure 3 instead.
    """
    return line[:-1] if list(map(range_of, line)) == _PAPERS_RANGES else line


def _grids(family: Family) -> list[Panel]:
    """Return a heatmap of SBORS over α and β for each combination of a range of u and an R.

    A setting is left out if it shares neither its α nor its β with another in the same heatmap.
    """
    cells = (entry for entry in family if entry.algorithm == "sbors")
    panels = []
    for _, grid in sorted(group(cells, lambda e: (value_of(e, RANGE), value_of(e, "R"))).items()):
        rows = group(grid, lambda entry: value_of(entry, "alpha"))
        columns = group(grid, lambda entry: value_of(entry, "beta"))
        joined = {e for line in [*rows.values(), *columns.values()] if len(line) > 1 for e in line}
        if joined:
            title = ", ".join(_values(grid[0], [RANGE, "R"]))
            panels.append(Panel("heatmap", title, tuple(e for e in grid if e in joined)))
    return panels


def _changed(entry: Entry) -> list[str]:
    """Return the names of the entry's parameters that differ from the paper's values."""
    defaults = entry.cell.policy.resolve({})
    return [name for name, value in entry.cell.parameters.items() if value != defaults[name]]


def _value(entry: Entry, key: str) -> str:
    return range_of_u(range_of(entry)) if key == RANGE else describe({key: value_of(entry, key)})


def _values(entry: Entry, keys: Iterable[str]) -> list[str]:
    return [_value(entry, key) for key in keys]


def _note(entry: Entry) -> str:
    config = entry.cell.scenario.config
    return describe({"N": config.items, "p": config.p, "c": config.c})


def _conditions(entry: Entry) -> str:
    """Describe the entry's scenario (except its range of u) and its horizon, for a caption."""
    config = entry.cell.scenario.config
    revenues = "from " * isinstance(config.revenue, tuple) + format_value(config.revenue)
    words = [_note(entry), f"revenues are {revenues}"]
    words += [f"a sequence has at most {config.max_length} items"] * bool(config.max_length)
    words += [f"counts are updated every {config.batch:,} users"] * (config.batch > 1)
    seeds = "All seeds share one instance" if config.fixed else "Each seed draws its own instance"
    return f"{listing(words)}. {seeds}, for {entry.cell.horizon:,} rounds."
