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
# Theorem 2 bounds the regret of SBORS by √T, times logarithms. That is a bound for the worst
# instance, and the regret on these instances may grow far more slowly. The rest of this page shows
# the work. It reads nothing but the study's tables, so you can edit it and run it again.
#
# ## The longest runs
#
# These are the cells with the longest horizon. `runs` holds the regret of each, by t and by seed.

# %% reading the tables, and laying out panels
import re

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import seaborn as sns
from scipy import optimize, special, stats

sns.set_theme("paper", "ticks", rc={"text.parse_math": False, "figure.dpi": 110})
COLOURS = {"ts": "#0072B2", "sbors": "#D55E00", "ucb": "#CC79A7", "ucbv": "#009E73"}
COLOURS |= {"klucb": "#E69F00", "greedy": "#999933", "random_ucb": "#000000"}
MOST_CELLS = 12

path = "../tables/regret.parquet"
cells = pd.read_parquet(path, filters=[("seed", "=", 0), ("t", "=", 1)])
keys = list(cells.columns[: cells.columns.get_loc("seed")])  # experiment, scenario, algorithm, ...
cells["horizon"] = pd.read_csv("../tables/summary.csv").horizon  # Both list the cells in one order.
cells = cells[cells.horizon == cells.horizon.max()].drop_duplicates(keys[1:]).head(MOST_CELLS)


def label(cell):
    """Name a cell, with the parameters that tell it from others of its algorithm."""
    kin = cells[cells.algorithm == cell.algorithm]
    telling = [key for key in keys[3:] if kin[key].nunique(dropna=False) > 1]
    setting = ", ".join(f"{key} = {value}" for key, value in cell[telling].dropna().items())
    return f"{cell.algorithm}{f' ({setting})' if setting else ''} on {cell.scenario}"


def load(cell):
    """Return a cell's regret, with a row for each t and a column for each seed."""
    filters = [(key, "=", value) for key, value in cell[keys].dropna().items()]
    blank = list(cell[keys].index[cell[keys].isna()])  # such as `half_life`, if nothing fades
    rows = pd.read_parquet(path, columns=["seed", "t", "regret", *blank], filters=filters)
    rows = rows[rows[blank].isna().all(axis=1)]
    return rows.pivot(index="t", columns="seed", values="regret")


cells.index = [label(cell) for _, cell in cells.iterrows()]
runs = {name: load(cell) for name, cell in cells.iterrows()}
horizon = int(cells.horizon.max())


def panels(names):
    """Yield a pair of axes and a colour for each of these cells."""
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
pd.DataFrame(sizes).T.round().astype(int)


# %% [markdown]
# ## Which model predicts the last decade?
#
# A model with two free numbers can follow almost any short stretch of a curve, so a good fit says
# little. Instead each model is fitted to the mean regret over two decades, and then has to predict
# the decade after them. All three are fitted and judged on one scale, the relative error, and each
# decade counts alike.

# %%
MODELS = {
    "a √T + b": lambda x, a, b: a * np.sqrt(x) + b,
    "a log T + b": lambda x, a, b: a * np.log(x) + b,
    "a T^γ": lambda x, a, gamma: a * x**gamma,
}


# %% fitting the models
def predictions(mean):
    """Fit each model up to a tenth of the horizon. Return its values from the start of the fit."""
    t = mean.index[mean.index >= horizon / 1000]
    known = mean[t[t <= horizon / 10]]
    if len(known) < 10 or known.min() <= 0:
        return pd.DataFrame(index=t, columns=list(MODELS), dtype=float)
    x, y = known.index.to_numpy() / horizon, known.to_numpy() / known.iloc[-1]
    sigma = y / np.sqrt(np.gradient(np.log(x)))
    values = {}
    for name, model in MODELS.items():
        best = optimize.least_squares(lambda p, f=model: (f(x, *p) - y) / sigma, [1, 0.5]).x
        values[name] = known.iloc[-1] * model(t.to_numpy() / horizon, *best)
    return pd.DataFrame(values, index=t)


# %%
means = {name: regret.mean(axis=1) for name, regret in runs.items()}
predicted = {name: predictions(mean) for name, mean in means.items()}

# %% drawing the predictions
for name, ax, colour in panels(list(runs)):
    ax.axvspan(np.sqrt(horizon / 10), np.sqrt(horizon), color="0.95", label="predicted")
    ax.plot(np.sqrt(means[name].index), means[name], color=colour, lw=2.2, label="mean regret")
    for (model, values), dash in zip(predicted[name].items(), ["--", ":", "-."], strict=True):
        ax.plot(np.sqrt(values.index), values, color="0.3", ls=dash, lw=1, label=model)
    ax.set(xlabel="√T", ylabel="cumulative regret", xlim=(0, np.sqrt(horizon)), ylim=(0, None))
    ax.legend(frameon=False, fontsize=7, loc="upper left")

# %% [markdown]
# Against √T, a regret of a √T + b would be a straight line. The table gives each model's error at
# the horizon. A positive error means that the model predicts too much regret.

# %%
errors = pd.DataFrame({n: predicted[n].iloc[-1] / means[n].iloc[-1] - 1 for n in runs}).T.dropna()
errors.map("{:+.0%}".format)

# %% [markdown]
# ## The slope in each decade
#
# On log-log axes, linear regret has the slope 1 and √T has the slope 1/2. The slope of log T sinks
# towards 0. The bars are 95% intervals, from leaving out one seed at a time.


# %% computing and drawing the slopes
def slope(regret, end):
    """The log-log slope of the mean over the decade up to `end`, and its interval's half-width."""
    late, early, seeds = regret.loc[end], regret.loc[end // 10], regret.shape[1]
    if early.sum() <= early.max():  # one seed, or no regret
        return np.log10(late.sum() / early.sum()) if early.sum() else np.nan, np.nan
    without_one = np.log10((late.sum() - late) / (early.sum() - early))
    error = (seeds - 1) * stats.sem(without_one)
    return np.log10(late.sum() / early.sum()), stats.t.ppf(0.975, seeds - 1) * error


ends = [10**k for k in range(2, len(str(horizon)))]
slopes = {
    name: pd.DataFrame([slope(regret, end) for end in ends], ends, ["slope", "half"], float)
    for name, regret in runs.items()
}
for name, ax, colour in panels(list(runs)):
    ax.errorbar(np.log10(ends), slopes[name].slope, slopes[name].half, color=colour, marker="o")
    ax.axhline(0.5, color="0.3", ls="--", lw=1, label="√T")
    ax.set_xticks(np.log10(ends), [f"1e{len(str(end)) - 1}" for end in ends])
    ax.set(xlabel="end of the decade", ylabel="log-log slope", ylim=(0, 1.1))
    ax.legend(frameon=False)

# %% [markdown]
# ## How slowly can regret grow?
#
# One view of item i earns a_i = r_i u_i − c p (1 − u_i). With a_i < 0 it is not in the optimum.
# It would be if its preference were just above u_i\* = c p / (r_i + c p).
#
# 1. To rule that out, a learner needs about ln T / kl(u_i, u_i\*) views of the item, where kl is
#    the divergence of two Bernoulli distributions. This is the argument of Lai and Robbins (1985).
#    A view tells nothing else apart, since p is the same in both cases.
# 2. Each such view costs at least −a_i. Taking all those items out of a sequence removes their
#    losses, and lets more users reach the others. What is left earns no more than the optimum.
#
# So, in the limit, **regret / ln T ≥ Σ −a_i / kl(u_i, u_i\*)**, summed over the items with a_i < 0.
#
# The conditions are these. The learner's regret grows more slowly than every power of T on every
# instance. The length has no cap, 0 < p < 1 and c > 0. No item of the optimum has u = 1, so that
# users would reach an item that is added at the end. The bound is asymptotic: an item close to its
# threshold makes it exceed the regret of any run that can be made. So it needs clear gaps.


# %%
def lower_bound(r, u, p, c):
    """The least regret for each unit of ln T."""
    gain, threshold = r * u - c * p * (1 - u), c * p / (r + c * p)
    kl = special.rel_entr(u, threshold) + special.rel_entr(1 - u, 1 - threshold)
    return (-gain[gain < 0] / kl[gain < 0]).sum()


# %% setting the bound against the runs on fixed instances
items = pd.read_csv("../tables/items.csv", dtype={0: str, 1: str}, keep_default_na=False)
bounds = {}
for name, cell in cells.iterrows():
    own = items[(items.experiment == cell.experiment) & (items.scenario == cell.scenario)]
    p, c, uncapped = cell.scenario_p, cell.scenario_c, pd.isna(cell.scenario_max_length)
    if len(own) and uncapped and 0 < p < 1 and c > 0 and own.preference.max() < 1:
        bounds[name] = lower_bound(own.revenue, own.preference, p, c)

gains = pd.DataFrame(
    {
        f"to {end:,}": [(means[n][end] - means[n][end // 10]) / np.log(10) for n in bounds]
        for end in ends
    },
    index=list(bounds),
)
if bounds and ends:
    print("Regret gained for each unit of ln T, in each decade:")
    display(gains.assign(**{"lower bound": pd.Series(bounds)}).round(2))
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
    """Keep a name from being read as Markdown or HTML."""
    return re.sub(r"[^\w .,=]|_", lambda match: f"&#{ord(match[0])};", name)


root = errors["a √T + b"]
if errors.empty:
    lines = ["**These runs are too short, or have too little regret, to tell.**"]
else:
    verdict = "Yes, about." if (root.abs() <= 0.1).all() else "Not in every case."
    verdict = "No." if (root.abs() > 0.1).all() else verdict
    verdict = "No, it grows more slowly." if (root > 0.1).all() else verdict
    verdict = "No, it grows faster." if (root < -0.1).all() else verdict
    lines = [
        f"**{verdict}** Fitted up to T = {horizon // 10:,}, a √T + b misses the mean regret at "
        f"T = {horizon:,} by {root.min():+.0%} to {root.max():+.0%}.\n"
    ]
for name, row in errors.iterrows():
    best = row.abs().idxmin()
    found = f"{best} predicts best"
    if abs(row[best]) > 0.2:
        found = f"no model predicts well, and {best} comes nearest"
    line = f"- For {text(name)}, {found}, with an error of {row[best]:+.0%}."
    line += f" The slope in the last whole decade is {slopes[name].slope.iloc[-1]:.2f}."
    if name in bounds:
        line += f" It gains {gains.loc[name].iloc[-1]:#.3g} there for each unit of ln T;"
        line += f" in the limit, no learner gains less than {bounds[name]:#.3g}."
    lines.append(line)
answer.update(Markdown("\n".join(lines)))
