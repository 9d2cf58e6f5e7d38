"""The six figures of the study in robustness.yaml, chosen by the names of its experiments."""

from collections.abc import Iterator

from sbors.study.config.sweep import format_value
from sbors.study.grid.entry import Entry, group
from sbors.study.grid.study import Study
from sbors.study.plots.catalogue import figures
from sbors.study.plots.look import Look
from sbors.study.plots.spec import FigureSpec, Panel

# Maps an experiment's name to (its panel's title, the config key that varies along the x axis).
_MISFITS = {
    "misfit-items": ("Some items annoy more", "abandonment"),
    "misfit-places": ("Patience falls with the place", "fatigue"),
    "misfit-drift": ("Tastes change", "variety"),
    "misfit-segments": ("Users come in segments", "variety"),
    "misfit-features": ("Users have features", "weight_sd"),
}

Experiments = dict[str, list[Entry]]


def robustness_figures(study: Study, look: Look) -> dict[str, FigureSpec]:
    """Return the robustness figures that the study has runs for, or else the default figures."""
    experiments = group(study.entries, lambda entry: entry.experiment)
    specs = [
        FigureSpec(
            "adapt",
            "How close adapt comes to the best fixed option",
            "The best fixed option is the one with the least regret among those that the study "
            "tried on the scenario, or else none. Each row is annotated with the ratio of adapt's "
            "regret to that option's, and the share of the optimal payoff that adapt loses.",
            tuple(_adapting(experiments, look, "adapt", "fixed")),
        ),
        FigureSpec(
            "level",
            "Whether adapt mistakes a change in the common level for drift",
            "Under drift, the best fixed option is the best half-life that the study tried. Each "
            "row is annotated with the ratio of adapt's regret to that option's, and the share of "
            "the optimal payoff that adapt loses.",
            tuple(_adapting(experiments, look, "level", "half-lives")),
        ),
        FigureSpec(
            "misfit",
            "What assuming the paper's model costs",
            "Each panel starts from the paper's users, on the left. The solid line of ts is the "
            "paper's learner.",
            tuple(_misfits(experiments)),
        ),
        FigureSpec(
            "price",
            "What each option costs when the paper's model is true",
            "Each option is compared with the same algorithm without the option. The logistic "
            "algorithms are compared with ts.",
            tuple(_prices(experiments)),
        ),
        FigureSpec(
            "personalising",
            "After how many users personalising pays",
            "Cumulative regret as a ratio to that of the paper's learner. The legend gives the "
            "number of users after which the mean ratio stays below 1.",
            tuple(_paybacks(experiments)),
        ),
        FigureSpec(
            "half-life",
            "Which half-life suits which rate of change",
            "Preferences are redrawn after a fixed number of users. A ring marks each line's "
            "lowest point.",
            tuple(_half_lives(experiments, look)),
        ),
    ]
    return {spec.name: spec for spec in specs if spec.panels} or figures(study, look)


def _adapting(experiments: Experiments, look: Look, *prefixes: str) -> Iterator[Panel]:
    """Yield a panel per algorithm that compares `adapt` with fixed options.

    `prefixes` are two prefixes of experiment names: first for the experiments that run with and
    without `adapt`, then for the experiments with fixed options.
    """
    adaptive, fixed = (
        [entry for name, runs in experiments.items() if name.startswith(prefix) for entry in runs]
        for prefix in prefixes
    )
    for name, entries in group(adaptive, lambda entry: entry.algorithm).items():
        rivals = (entry for entry in fixed if entry.algorithm == name)
        yield Panel("adapting", look.name(name), (*entries, *rivals))


def _misfits(experiments: Experiments) -> Iterator[Panel]:
    for name, (title, key) in _MISFITS.items():
        entries = experiments.get(name, [])
        if entries and key in dict(entries[0].variant.changes):
            # The x axis shows ranges of p. Reverse their order, so that the narrowest comes first.
            if key == "abandonment":
                variants = group(entries, lambda entry: entry.variant).values()
                entries = [entry for cells in reversed(variants) for entry in cells]
            yield Panel("against", title, tuple(entries), key=key)


def _prices(experiments: Experiments) -> Iterator[Panel]:
    entries = [e for name, runs in experiments.items() if name.startswith("price") for e in runs]
    if entries:
        yield Panel("prices", "The paper's users", tuple(entries))


def _paybacks(experiments: Experiments) -> Iterator[Panel]:
    for name in "misfit-segments", "misfit-features":
        for variant, entries in group(experiments.get(name, []), lambda e: e.variant).items():
            if any(value for _, value in variant.changes):
                changes = ", ".join(
                    f"{key} {format_value(value)}" for key, value in variant.changes
                )
                yield Panel("payback", f"{variant.base.capitalize()}, {changes}", tuple(entries))


def _half_lives(experiments: Experiments, look: Look) -> Iterator[Panel]:
    for name, entries in group(experiments.get("forgetting", []), lambda e: e.algorithm).items():
        yield Panel("half_lives", f"{look.name(name)} on drifting users", tuple(entries))
