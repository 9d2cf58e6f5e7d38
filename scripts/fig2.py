"""Figure 2: the mean regret of SBORS by the range of u, by R, by α and by β."""

import matplotlib as mpl
import seaborn as sns


def draw(means, panels, colours):
    for title, ax in panels(means.panel).items():
        curves = means[means.panel == title]
        ends = curves[curves.t == curves.t.max()]
        ink = mpl.rcParams["text.color"]
        shades = sns.blend_palette(["#F0B24A", colours["sbors"], ink], len(ends))
        lines = {"hue": "label", "style": "label", "palette": list(shades), "estimator": None}
        sns.lineplot(curves, x="t", y="mean", ax=ax, **lines)

        # Confidence bands would hide nearby lines, so draw error bars side by side at the horizon.
        places = [ends.t.max() * (1.03 + 0.025 * k) for k in range(len(ends))]
        ax.vlines(places, ends.low, ends.high, colors=shades)
        ax.scatter(places, ends["mean"], color=shades, s=8, zorder=3)
        ax.set(xlabel="round t", ylabel="cumulative regret", xlim=(0, 1.02 * places[-1]))
        ax.set_ylim(0, min(ax.get_ylim()[1], 2 * ends["mean"].max()) or 1)  # clips long bars
        ax.legend(loc="upper left")
