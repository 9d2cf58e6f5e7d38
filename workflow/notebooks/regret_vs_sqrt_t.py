# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Regret against √T
#
# Theorem 2 bounds the regret of SBORS by √T, times logarithms. Does the regret *grow* like √T?
# This notebook takes the study's longest experiment (up to twelve of its cells).
# `tables/fits.csv` has the same fits for every cell.
#
# Bands and brackets are 95% intervals. Those of fits and slopes come from resampling whole seeds,
# since the points on one curve are not independent.

# %%
from pathlib import Path

from IPython.display import Image, display

from sbors.analysis.growth import conclusions, fit_table, longest_curves
from sbors.plots.growth import against_sqrt, beside_bound, render, slope

curves = longest_curves(Path("../tables"))

# %% [markdown]
# ## Three models of growth
#
# Against √T, a regret of a √T + b is a straight line. The fits cover the last two decades, which
# count alike. The error is the root mean square residual, as a share of the final regret.

# %%
Image(render(against_sqrt, curves), alt="Regret against the square root of T, with three fits")

# %%
fit_table(curves)

# %% [markdown]
# ## The local slope
#
# On log-log axes, linear regret has slope 1 and √T has slope 1/2. The slope of log T sinks to 0.

# %%
Image(render(slope, curves), alt="The local log-log slope of regret")

# %% [markdown]
# ## The shape of Theorem 2's bound
#
# The theorem is about SBORS and leaves its constants open, so only its shape can be drawn: here its
# fastest term, with the least constant that keeps it above the mean from round 10 on. An upper
# bound for the worst instance may well grow faster than the regret on these.

# %%
if covered := [curve for curve in curves if curve.algorithm == "sbors"]:
    display(Image(render(beside_bound, covered), alt="Regret beside the shape of the bound"))
else:
    print("This experiment does not run sbors.")

# %% [markdown]
# ## Conclusions

# %%
for curve in curves:
    print(curve.label, *conclusions(curve), sep="\n  ", end="\n\n")
