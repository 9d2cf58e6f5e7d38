"""Table 1 of Kveton et al. (2015), and our runs of it

The mean regret after 100,000 users, over 20 runs. Bars are 95% intervals. The published ones are
computed from the published standard errors.
"""

# For each scenario, the published mean and standard error of CascadeUCB1 and of CascadeKL-UCB.
PUBLISHED = {
    "L16-K2-gap0.15": [(1290.1, 11.3), (357.9, 5.5)],
    "L16-K4-gap0.15": [(986.8, 10.8), (275.1, 5.8)],
    "L16-K8-gap0.15": [(574.8, 7.9), (149.1, 3.2)],
    "L32-K2-gap0.15": [(2695.9, 19.8), (761.2, 10.4)],
    "L32-K4-gap0.15": [(2256.8, 12.8), (633.2, 7.0)],
    "L32-K8-gap0.15": [(1581.0, 20.3), (435.4, 5.7)],
    "L16-K2-gap0.075": [(2077.0, 32.9), (766.0, 18.0)],
    "L16-K4-gap0.075": [(1520.4, 23.4), (538.5, 12.5)],
    "L16-K8-gap0.075": [(725.4, 12.0), (321.0, 16.3)],
}
T_QUANTILE = 2.093  # for 20 runs


def draw(summary, panels):
    ours = summary[summary.experiment == "published"].set_index(["label", "scenario"])
    rows = range(len(PUBLISHED))
    for k, (label, ax) in enumerate(panels(["CascadeUCB1", "CascadeKL-UCB"], sharey=True).items()):
        means, errors = zip(*(pair[k] for pair in PUBLISHED.values()), strict=True)
        halves = [T_QUANTILE * error for error in errors]
        above, below = [row - 0.15 for row in rows], [row + 0.15 for row in rows]
        ax.errorbar(means, above, xerr=halves, fmt="s", ms=4, c="0.4", mfc="w", label="published")
        cells = ours.loc[label].loc[list(PUBLISHED)]
        halves = [cells["mean"] - cells.low, cells.high - cells["mean"]]
        ax.errorbar(cells["mean"], below, xerr=halves, fmt="o", ms=4, c="#0072B2", label="ours")
        ax.set_yticks(rows, PUBLISHED)
        ax.set(xlabel="final regret", xlim=(0, None), ylim=(len(rows) - 0.5, -0.5))
    ax.figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=2)
