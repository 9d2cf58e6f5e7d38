# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Does regret grow like √T?

# %% a place for the answer
from IPython.display import Markdown, display

answer = display(Markdown("The last cell writes the answer here."), display_id=True)

# %% [markdown]
# Theorem 2 bounds the regret of SBORS over $T$ users by $\sqrt{T}$, times logarithms. That is a
# bound for the worst instance, and for large $T$. The rest of this page shows how the regret of
# this study's runs grows. It reads nothing but the study's tables, so you can edit it and run it
# again. The workflow keeps a copy of an edited notebook before it writes a new one.
#
# ## The longest runs
#
# These are the cells with the longest horizon. `runs` holds the regret of each, by t and by seed.

# %%
MOST_CELLS = 12  # the most cells that are examined individually

# %% reading the tables, and laying out panels
import html
import re
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import seaborn as sns
from scipy import special, stats

sns.set_theme("paper", "ticks", rc={"text.parse_math": False, "figure.dpi": 110})
COLOURS = {"ts": "#0072B2", "sbors": "#D55E00", "ucb": "#CC79A7", "ucbv": "#009E73"}
COLOURS |= {"klucb": "#E69F00", "greedy": "#999933", "random_ucb": "#000000", "gittins": "#EE3377"}

here = Path.cwd()
places = [here, here.parent / "tables", *(up / "results/tables" for up in [here, *here.parents])]
TABLES = next((place for place in places if (place / "fits.csv").exists()), None)
if TABLES is None:
    raise FileNotFoundError("There is no results/tables here or above. Run `make` first.")

path = TABLES / "regret.parquet"
everything = pd.read_parquet(path, filters=[("seed", "=", 0), ("t", "=", 1)])
keys = list(everything.columns[: everything.columns.get_loc("seed")])  # experiment, scenario, ...
LABEL = everything.columns[-1]  # `label`, unless a parameter has that name
# All the tables list the cells in one order, and fits.csv has three rows for each.
everything[["horizon", "runs"]] = pd.read_csv(TABLES / "summary.csv")[["horizon", "runs"]]
everything["number"] = range(len(everything))
fits = pd.read_csv(TABLES / "fits.csv")
fits = fits.set_index([fits.index // 3, "model"])
most_seeds_first = everything.sort_values("runs", ascending=False, kind="stable")
distinct = most_seeds_first.drop_duplicates([*keys[1:], "horizon"]).sort_index()
horizon = int(distinct.horizon.max())
longest = distinct[distinct.horizon == horizon]
cells = longest.head(MOST_CELLS)

left_out = ""
if len(cells) < len(longest):
    left_out = f"These are the first {len(cells)} of the {len(longest)} cells with the longest "
    left_out += "horizon. Raise `MOST_CELLS` to see more. "
if len(longest) < len(distinct):
    left_out += f"Cells with a shorter horizon ({len(distinct) - len(longest)}) are only in the "
    left_out += "section on all cells."


def label(cell):
    """Name a cell by its label and scenario, and by its experiment if those are not enough."""
    twins = longest[(longest[LABEL] == cell[LABEL]) & (longest.scenario == cell.scenario)]
    scenario, low, high = cell.scenario, cell.scenario_u_min, cell.scenario_u_max
    alike = longest.scenario[(longest.scenario_u_min == low) & (longest.scenario_u_max == high)]
    if re.fullmatch(r"u[\d.]+", scenario) and alike.nunique() == 1:  # a name such as u0.1
        scenario = f"{low:g} ≤ u ≤ {high:g}" if low else f"u ≤ {high:g}"
    return f"{cell[LABEL]} on {scenario}" + f", in {cell.experiment}" * (len(twins) > 1)


def load(cell):
    """Return a cell's regret, with a row for each t and a column for each seed."""
    filters = [(key, "=", cell[key]) for key in ("experiment", "scenario", LABEL)]
    rows = pd.read_parquet(path, columns=["seed", "t", "regret"], filters=filters)
    return rows.pivot(index="t", columns="seed", values="regret")


cells.index = [label(cell) for _, cell in cells.iterrows()]
runs = {name: load(cell) for name, cell in cells.iterrows()}
means = {name: regret.mean(axis=1) for name, regret in runs.items()}


def panels(names):
    """Yield the name, the axes and the colour of a panel for each of these cells."""
    columns = min(3, len(names))
    rows = -(-len(names) // columns)
    figure = plt.figure(figsize=(3.5 * columns, 2.7 * rows), layout="constrained")
    for place, name in enumerate(names, start=1):
        ax = figure.add_subplot(rows, columns, place, title=name)
        yield name, ax, COLOURS.get(cells.algorithm[name], "0.4")
    sns.despine(figure)
    plt.show()


# %%
sizes = {name: {"seeds": x.shape[1], "final regret": x.iloc[-1].mean()} for name, x in runs.items()}
display(pd.DataFrame(sizes).T.round().astype(int))
if left_out:
    display(Markdown(left_out))


# %% [markdown]
# ## Three models
#
# $$R(T) = a \sqrt{T} + b, \qquad R(T) = a \log T + b, \qquad R(T) = a T^{\gamma}$$
#
# Each is a straight line on its own axes, and is fitted there by least squares to the mean regret
# $R$ over two decades. A point's weight is its share of $\log T$, so that both decades count alike.


# %%
MODELS = {  # each model's name in fits.csv, its formula, and the axes on which it is a line
    "sqrt": ("a √T + b", np.sqrt, lambda regret: regret),
    "log": ("a log T + b", np.log, lambda regret: regret),
    "power": ("a T^γ", np.log, np.log),
}


def fit(mean, model, end):
    """Return the slope and the intercept of a model's line over the two decades up to `end`."""
    _, x_of, y_of = MODELS[model]
    known = mean[(mean.index * 100 >= end) & (mean.index <= end)]
    if len(known) < 3 or (model == "power" and known.min() <= 0):
        return np.array([np.nan, np.nan])
    t = known.index.to_numpy()
    return np.polyfit(x_of(t), y_of(known.to_numpy()), 1, w=np.sqrt(np.gradient(np.log(t))))


def curve(mean, model, end):
    """Return the fitted regret, from the start of the fit up to the horizon."""
    t = mean.index[mean.index * 100 >= end]
    line = np.polyval(fit(mean, model, end), MODELS[model][1](t.to_numpy()))
    return pd.Series(np.exp(line) if model == "power" else line, t)


# %% [markdown]
# The table has the fits up to the horizon, with the 95% intervals of `fits.csv`. They are jackknife
# intervals over the seeds. The code checks that `fit` gives the numbers of that file.


# %% the table of the fits
def estimate(row, name):
    """Format an estimate from fits.csv, with its interval if it has one."""
    value, low, high = (row[name + end] for end in ("", "_low", "_high"))
    digits = ",.0f" if abs(value) >= 100 else "#.3g"
    ends = f" [{low:{digits}}, {high:{digits}}]" if pd.notna(low) else ""
    return f"{value:{digits}}{ends}" if pd.notna(value) else "no fit"


table, agrees = {}, True
for name, cell in cells.iterrows():
    for model, (formula, *_) in MODELS.items():
        row, (rise, level) = fits.loc[cell.number, model], fit(means[name], model, horizon)
        if model == "power":
            ours, second = [np.exp(level), rise], {"γ": "exponent"}
        else:
            ours, second = [rise, level], {"b": "intercept"}
        columns = {"a": "coefficient"} | second
        theirs = row[list(columns.values())].to_numpy(float)
        agrees &= np.allclose(ours, theirs, rtol=1e-6, atol=1e-6, equal_nan=True)
        table[name, formula] = {letter: estimate(row, x) for letter, x in columns.items()}
display(pd.DataFrame(table).T.fillna(""))
print("These fits agree with fits.csv." if agrees else "`fit` does NOT give these numbers.")

# %% [markdown]
# ## Which model predicts the last decade?
#
# A model with two free numbers can follow almost any short stretch of a curve, so a good fit says
# little. So each model is now fitted up to a tenth of the horizon, and has to predict the rest.

# %%
predicted = {
    name: pd.DataFrame({MODELS[model][0]: curve(mean, model, horizon // 10) for model in MODELS})
    for name, mean in means.items()
}

# %% drawing the predictions
for name, ax, colour in panels(list(runs)):
    ax.axvspan(np.sqrt(horizon / 10), np.sqrt(horizon), color="0.95", label="predicted")
    ax.plot(np.sqrt(means[name].index), means[name], color=colour, lw=2.2, label="mean regret")
    for (model, values), dash in zip(predicted[name].items(), ["--", ":", "-."], strict=True):
        ax.plot(np.sqrt(values.index), values, color="0.3", ls=dash, lw=1, label=model)
    ax.set(xlabel="√T", ylabel="cumulative regret", xlim=(0, np.sqrt(horizon)), ylim=(0, None))
    ax.legend(frameon=False, fontsize=7, loc="upper left")

# %% [markdown]
# Against $\sqrt{T}$, a regret of $a \sqrt{T} + b$ would be a straight line. The table gives each
# model's error at the horizon, in per cent, with its 95% interval. A positive error means that the
# model predicts too much regret.


# %% computing the errors
def jackknife(regret, statistic):
    """Return a statistic of the mean curve, and the half-width of its 95% interval."""
    seeds, total = regret.shape[1], regret.sum(axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        value = statistic(total / seeds)
        if seeds == 1:
            return value, np.nan
        without_one = [statistic((total - regret[seed]) / (seeds - 1)) for seed in regret]
        return value, stats.t.ppf(0.975, seeds - 1) * (seeds - 1) * stats.sem(without_one)


def with_interval(value, half, form):
    ends = f" [{value - half:{form}}, {value + half:{form}}]" if np.isfinite(half) else ""
    return f"{value:{form}}{ends}"


def error_of(model):
    return lambda mean: curve(mean, model, horizon // 10).iloc[-1] / mean.iloc[-1] - 1


errors = {
    name: {MODELS[model][0]: jackknife(regret, error_of(model)) for model in MODELS}
    for name, regret in runs.items()
}
errors = {name: row for name, row in errors.items() if np.isfinite([*row.values()])[:, 0].all()}
pd.DataFrame(errors).T.map(lambda error: with_interval(*error, "+.0%"))

# %% [markdown]
# ## The slope in each decade
#
# On log-log axes, linear regret has the slope 1 and $\sqrt{T}$ has the slope 1/2. The slope of
# $\log T$ sinks towards 0. The bars are 95% intervals.


# %% computing and drawing the slopes
def slope(regret, end):
    """Return the log-log slope over the decade up to `end`, and its interval's half-width."""
    return jackknife(regret, lambda mean: np.log10(mean[end] / mean[end // 10]))


ends = [10**k for k in range(2, len(str(horizon)))]
slopes = {
    name: pd.DataFrame([slope(regret, end) for end in ends], ends, ["slope", "half"], float)
    for name, regret in runs.items()
}
for name, ax, colour in panels(list(runs)):
    ax.errorbar(np.log10(ends), slopes[name].slope, slopes[name].half, color=colour, marker="o")
    ax.axhline(0.5, color="0.3", ls="--", lw=1, label="√T")
    ax.set_xticks(np.log10(ends), [f"1e{len(str(end)) - 1}" for end in ends])
    ax.set(xlabel="end of the decade", ylabel="log-log slope")
    ax.set_ylim(0, max(1.1, ax.get_ylim()[1]))
    ax.legend(frameon=False)

# %% [markdown]
# ## All cells
#
# This counts the exponents $\gamma$ in `fits.csv` for every cell of the study, by its horizon. An
# exponent is *significantly* above or below 1/2 if its 95% interval excludes 1/2.

# %% counting the exponents
powers = fits.xs("power", level="model").loc[distinct.number].dropna(subset="exponent")
sides = {
    "cells": powers.exponent.notna(),
    "γ above 1/2": powers.exponent > 0.5,
    "significantly above": powers.exponent_low > 0.5,
    "significantly below": powers.exponent_high < 0.5,
}
counts = pd.DataFrame(sides).groupby(powers.t_to.rename("horizon")).sum()
display(counts)

# %% [markdown]
# ## How slowly can regret grow?
#
# One view of item $i$ earns $a_i = r_i u_i - c p (1 - u_i)$. If that is negative, the item is not
# in the optimum. It would be if its preference were just above $v_i = c p / (r_i + c p)$.
#
# 1. To rule that out, a learner needs about $\ln T / \mathrm{kl}(u_i, v_i)$ views of the item,
#    where kl is the divergence of two Bernoulli distributions. This is the argument of Lai and
#    Robbins (1985). Only selections distinguish the two cases, since $p$ is the same in both.
# 2. Each such view costs at least $-a_i$. Taking all those items out of a sequence removes their
#    losses, and lets more users reach the others. What is left earns no more than the optimum.
#
# So, in the limit of large $T$,
#
# $$\frac{R(T)}{\ln T} \geq \sum_{i : a_i < 0} \frac{-a_i}{\mathrm{kl}(u_i, v_i)}.$$
#
# The conditions are these. The learner's regret grows more slowly than every power of $T$ on every
# instance. The length has no cap, $0 < p < 1$ and $c > 0$. No item of the optimum has $u = 1$, so
# that users would reach an item that is added at the end. The bound is asymptotic: an item close to
# its threshold makes it exceed the regret of any run that can be made. So it needs clear gaps.


# %%
def lower_bound(r, u, p, c):
    """Return the asymptotic lower bound on the regret divided by ln T."""
    gain, threshold = r * u - c * p * (1 - u), c * p / (r + c * p)
    kl = special.rel_entr(u, threshold) + special.rel_entr(1 - u, 1 - threshold)
    return (-gain[gain < 0] / kl[gain < 0]).sum()


# %% setting the bound against the runs on fixed instances
items = pd.read_csv(TABLES / "items.csv", dtype={0: str, 1: str}, keep_default_na=False)
bounds = {}
for name, cell in cells.iterrows():
    own = items[(items.experiment == cell.experiment) & (items.scenario == cell.scenario)]
    p, c, uncapped = cell.scenario_p, cell.scenario_c, pd.isna(cell.scenario_max_length)
    if len(own) and uncapped and 0 < p < 1 and c > 0 and own.preference.max() < 1:
        bounds[name] = lower_bound(own.revenue, own.preference, p, c)


def gain(name, end):
    """Format the regret added per unit of ln T in the decade up to `end`, with its interval."""
    added = jackknife(runs[name], lambda mean: (mean[end] - mean[end // 10]) / np.log(10))
    return with_interval(*added, ".1f")


if bounds and ends:
    print("Regret gained for each unit of ln T, in each decade:")
    gains = pd.DataFrame({f"to {end:,}": {n: gain(n, end) for n in bounds} for end in ends})
    display(gains.assign(**{"lower bound": pd.Series(bounds).round(1)}))
    for name, ax, colour in panels(list(bounds)):
        t = means[name].index
        ax.semilogx(t, means[name], color=colour, lw=2.2, label="mean regret")
        line = means[name].iloc[-1] + bounds[name] * np.log(t / horizon)
        ax.semilogx(t, line, color="0.3", ls="--", lw=1, label="the bound's slope")
        ax.set(xlabel="T", ylabel="cumulative regret", ylim=(0, None))
        ax.xaxis.set_major_formatter(plt.matplotlib.ticker.EngFormatter(sep=""))
        ax.legend(frameon=False)
else:
    print("None of the longest runs has one fixed instance that meets these conditions.")


# %% writing the answer at the top
def text(name):
    """Escape a name, so that it is not rendered as Markdown or HTML."""
    return re.sub(r"[^\w .,=]|_", lambda match: f"&#{ord(match[0])};", name)


if not errors:
    lines = ["**These runs are too short, or have too little regret, to tell.**"]
else:
    root, half = np.transpose([row["a √T + b"] for row in errors.values()])
    slower, faster = (root - half > 0).sum(), (root + half < 0).sum()
    lines = [
        f"**From {horizon // 10:,} to {horizon:,} users, regret grows more slowly than a √T + b "
        f"predicts in {slower} of {len(errors)} cells, and faster in {faster}.** "
        + "In the others, the 95% interval cannot tell. " * int(slower + faster < len(errors))
        + f"{left_out}\n"
    ]
for name, row in errors.items():
    best = min(row, key=lambda model: abs(row[model][0]))
    found = f"{best} predicts best"
    if abs(row[best][0]) > 0.2:
        found = f"no model predicts well, and {best} comes nearest"
    line = f"- For {text(name)}, {found}, with an error of {with_interval(*row[best], '+.0%')}."
    if ends:
        last = with_interval(*slopes[name].iloc[-1], ".2f")
        line += f" The slope in the last whole decade is {last}."
    if name in bounds and ends:
        line += f" Its regret gains {gain(name, ends[-1])} there for each unit of ln T;"
        line += f" in the limit, no learner gains less than {bounds[name]:.1f}."
    lines.append(line)
for end, row in counts.drop(horizon, errors="ignore").tail(1).iterrows():
    lines.append(
        f"\nShorter runs can differ. Up to {end:,} users, the fitted exponent γ is above 1/2 in "
        f"{row['γ above 1/2']} of {row.cells} cells, "
        f"and significantly so in {row['significantly above']}."
    )
if answer:
    answer.update(Markdown("\n".join(lines)))
else:  # Outside Jupyter there is no display to update.
    print(html.unescape("\n".join(lines)))
