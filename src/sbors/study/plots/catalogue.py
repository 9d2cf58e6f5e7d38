"""All figures of a study: the paper's, default ones for each experiment, and the user's own."""

import ast
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from sbors.study.analysis.fits import item_sweeps
from sbors.study.config.own_files import read_source
from sbors.study.config.sweep import format_value
from sbors.study.grid.entry import (
    Entry,
    by_setting,
    group,
    in_config_order,
    labels_of,
    range_of_u,
    title_of,
)
from sbors.study.grid.paper import each_cell_once
from sbors.study.grid.study import Study, files_in
from sbors.study.plots.look import Look
from sbors.study.plots.paper import PaperFigures
from sbors.study.plots.spec import BAND, FigureSpec, Panel, first_panels, listing, sentences
from sbors.util.digest import digest
from sbors.util.errors import InputError, at, unknown

MOST_NAMED = 4  # the maximum number of one algorithm's settings that a legend names
MEASURE_NAMES = {
    "regret": "regret",
    "length": "length of the sequence",
    "abandonment": "share who abandon",
    "payoff": "payoff for each user",
    "optimism": "share of optimistic rounds",
}


def figures(study: Study, look: Look) -> dict[str, FigureSpec]:
    """Return the specs of the built-in figures, keyed by file stem."""
    specs = PaperFigures(study, look).specs
    taken = {spec.name for spec in specs}
    ordered = in_config_order(study.entries)
    experiments = group(ordered, lambda entry: entry.experiment).values()
    further = [spec for entries in experiments for spec in _of_experiment(study, entries, look)]
    for spec in [*further, _against_root(ordered)]:
        stem = file_stem(spec.name, taken)
        taken.add(stem.lower())
        specs.append(replace(spec, name=stem))
    return {spec.name: spec for spec in specs}


def with_own_scripts(
    specs: dict[str, FigureSpec], study: Study, look: Look
) -> dict[str, FigureSpec]:
    """Return `specs` with a figure added for each of the user's figure scripts.

    A script named fig1, fig2 or fig3 instead replaces the built-in script of that name.
    """
    specs, names = dict(specs), set()
    for path in dict.fromkeys(files_in(study.config.figures.scripts, study.folder)):
        with at(f"{study.source}: figures.scripts"):
            scripted = read_script(path)
            name = file_stem(path.stem, set())
            replaced = [x for x in specs.values() if x.script and x.script.stem == name]
            if name.lower() in names or (not replaced and name.lower() in map(str.lower, specs)):
                raise InputError(f"{path}: there is another figure called {name}; rename the file")
        names.add(name.lower())
        for spec in replaced:
            caption = scripted.caption or spec.caption
            specs[spec.name] = replace(spec, script=path, tables=scripted.tables, caption=caption)
        if not replaced:
            panels = tuple(_every_cell(in_config_order(study.entries), look))
            specs[name] = replace(scripted, name=name, panels=panels, is_own=True)
    return specs


def file_stem(name: str, taken: set[str]) -> str:
    """Return `name` if it is a safe, unused file stem; otherwise sanitise it and add a hash."""
    safe = re.sub(r"[^\w.-]+", "_", name).strip("._-")[:50]
    plain = safe == name and name and name.lower() not in taken
    return name if plain else f"{safe or 'experiment'}-{digest(name)[:6]}"


def question_of(study: Study, entries: Sequence[Entry], look: Look) -> str:
    """Return the experiment's `question` from the config, or generate a default question."""
    experiment = study.config.experiments[entries[0].experiment]
    settings, scenarios = by_setting(in_config_order(entries), look.names), by_title(entries)
    who = listing(settings) if len(settings) <= MOST_NAMED else f"{len(settings)} learners"
    where = next(iter(scenarios)) if len(scenarios) == 1 else f"{len(scenarios)} scenarios"
    subject = MEASURE_NAMES[experiment.measure]
    return experiment.question or f"What is the {subject} of {who} on {where}?"


def by_title(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    """Group entries by scenario title, in config order, or by scenario name if titles collide."""
    scenarios = group(in_config_order(entries), lambda entry: entry.scenario)
    titled = {cells[0].title: cells for cells in scenarios.values()}
    return titled if len(titled) == len(scenarios) else scenarios


def _every_cell(entries: Sequence[Entry], look: Look) -> Iterator[Panel]:
    """Yield a panel for each experiment and scenario, as input to a user's figure script."""
    experiments = group(entries, lambda entry: entry.experiment).values()
    for of_experiment in experiments:
        labels = labels_of(of_experiment, look.names)
        for title, cells in by_title(of_experiment).items():
            yield Panel("script", title, tuple(cells), tuple(labels[entry] for entry in cells))


def _of_experiment(study: Study, entries: list[Entry], look: Look) -> Iterator[FigureSpec]:
    name, question = entries[0].experiment, question_of(study, entries, look)
    measure = study.config.experiments[name].measure
    panels, omitted = first_panels(
        [Panel("compare", title, tuple(cells)) for title, cells in by_title(entries).items()]
    )
    caption = sentences(BAND, _thin_lines(panels), omitted)
    yield FigureSpec(name, f"Experiment “{name}”: {question}", caption, panels, measure=measure)

    swept = [key for key, _ in entries[0].variant.changes]
    against = {key: list(_by_key(entries, key)) for key in swept}
    against["items"] = list(_by_items(entries))
    for key, families in against.items():
        if families:
            yield _against(name, key, families, measure)


def crowds(panel: Panel) -> list[list[Entry]]:
    """Return a panel's entries by algorithm, for algorithms with too many settings for a legend.

    Entries that have a label in the config are left out.
    """
    unlabelled = group((x for x in panel.entries if not x.label), lambda entry: entry.algorithm)
    return [settings for settings in unlabelled.values() if len(settings) > MOST_NAMED]


def _thin_lines(panels: Sequence[Panel]) -> str:
    many = any(map(crowds, panels))
    text = "If an algorithm has many settings, only the setting with the least regret is named"
    return f"{text}, and the others are thin lines." if many else ""


def _against(experiment: str, key: str, families: list[Panel], measure: str) -> FigureSpec:
    panels, omitted = first_panels(families)
    is_fitted = (key, measure) == ("items", "regret")
    has_sbors = any(entry.algorithm == "sbors" for panel in panels for entry in panel.entries)
    caption = sentences(
        f"The mean {MEASURE_NAMES[measure]} at the horizon, with 95% intervals.",
        "The legend gives the fitted exponent δ of N; a † marks too few seeds." * is_fitted,
        "The thin grey line grows like Theorem 2's bound, at an arbitrary height."
        * (is_fitted and has_sbors),
        omitted,
    )
    name, subject = ("N", "the number of items") if key == "items" else (key, key)
    title = f"Experiment “{experiment}”, against {subject}"
    return FigureSpec(f"{experiment}-by-{name}", title, caption, panels, measure=measure)


def _by_key(entries: list[Entry], key: str) -> Iterator[Panel]:
    """Yield a panel for each group of scenarios that differ only in the config key `key`."""
    for rest, family in group(entries, lambda entry: entry.variant.without(key)).items():
        if len({entry.variant for entry in family}) > 1:
            preference = None if key == "preference" else family[0].cell.scenario.config.preference
            yield Panel("against", title_of(rest, preference), tuple(family), key=key)


def _by_items(entries: list[Entry]) -> Iterator[Panel]:
    """Yield a panel for each group of scenarios that differ only in the number of items."""
    for family in item_sweeps(entries):
        variant, config = family[0].variant, family[0].cell.scenario.config
        draws, p = config.preference, "by item" if config.p is None else f"= {config.p:g}"
        u = range_of_u(draws) if isinstance(draws, tuple) else f"u {format_value(draws)}"
        title = f"{u}, p {p}, c = {config.c:g}"
        if "items" in dict(variant.changes):
            title = title_of(variant.without("items"), draws)
        yield Panel("against", title, tuple(family), key="items")


def _against_root(entries: Sequence[Entry]) -> FigureSpec:
    horizon = max(entry.cell.horizon for entry in entries)
    longest = each_cell_once(entry for entry in entries if entry.cell.horizon == horizon)
    longest = in_config_order(longest)
    panels, omitted = first_panels(
        [Panel("root", title, tuple(cells)) for title, cells in by_title(longest).items()]
    )
    caption = sentences(
        f"These are the cells with the study's longest horizon, {horizon:,} rounds.",
        "Regret that grows as a √T + b is a straight line here. The thin grey lines are the fits "
        "of that form in fits.csv.",
        BAND,
        _thin_lines(panels),
        omitted,
    )
    return FigureSpec("regret_vs_sqrt_t", "Regret against √T", caption, panels)


# The argument names by which a figure script's `draw` function can request data and helpers.
FRAMES = ("regret", "means")  # DataFrames built from the runs that the figure shows
CSV_TABLES = ("final", "summary", "fits", "ranking", "pairs", "items", "exponents", "timings")
HELPERS = ("panels", "colours", "names")


def read_script(path: Path) -> FigureSpec:
    """Return a script's figure spec, without panels. The docstring gives the title and caption.

    The script is parsed rather than run, so that mistakes are reported before any simulation.
    """
    _, module = read_source(path)
    functions = {node.name: node for node in module.body if isinstance(node, ast.FunctionDef)}
    if "draw" not in functions:
        raise InputError(f"{path}: defines no function draw, such as def draw(summary, panels)")
    draw, offered = functions["draw"], (*FRAMES, *CSV_TABLES, *HELPERS)
    asked = [argument.arg for argument in (*draw.args.args, *draw.args.kwonlyargs)]
    for name in asked:
        if name not in offered:
            raise InputError(f"{path}, line {draw.lineno}: {unknown('argument', name, offered)}")
    title, _, caption = (ast.get_docstring(module) or path.stem).partition("\n")
    tables = tuple(name for name in asked if name in CSV_TABLES)
    return FigureSpec(path.stem, title, " ".join(caption.split()), (), script=path, tables=tables)
