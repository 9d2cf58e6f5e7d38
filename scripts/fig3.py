"""Figure 3: the runs of UCB, UCB-V and Algorithm 1. All panels share one scale."""

import numpy as np
import seaborn as sns


def draw(regret, means, panels, colours):
    for title, ax in panels(regret.panel, sharey=True).items():
        runs, mean = regret[regret.panel == title], means[means.panel == title]
        line = {"x": "t", "color": colours[runs.algorithm.iloc[0]], "estimator": None, "ax": ax}
        sns.lineplot(runs, y="regret", units="seed", linewidth=0.6, alpha=0.4, **line)
        final = np.format_float_positional(mean["mean"].iloc[-1], 4, fractional=False, trim="-")
        sns.lineplot(mean, y="mean", label=f"mean of {runs.seed.nunique()}: {final}", **line)
        ax.set(xlabel="round t", ylabel="cumulative regret", xlim=(0, runs.t.max()))
        ax.set_ylim(0, 1.05 * regret.regret.max() or 1)
        ax.legend(loc="upper left")
