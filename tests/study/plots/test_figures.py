"""Which figures a study has, what they hold, and their layout. The runs are synthetic."""

import itertools
import random
import re

import numpy as np
import pyarrow as pa
import pytest
import yaml
from matplotlib.figure import Figure
from matplotlib.text import Text
from paths import ROOT
from project import small_config

from sbors.core.simulation.record import MEASURES, checkpoints
from sbors.study.grid.study import load_study
from sbors.study.plots.catalogue import figures
from sbors.study.plots.draw import draw, save_figure
from sbors.study.plots.look import look_of
from sbors.study.plots.paper import PaperFigures
from sbors.study.plots.spec import full_caption
from sbors.study.plots.theme import log_ticks, theme
from sbors.util.digest import digest


class MadeUpRuns:
    """Fake runs. Each cell has a unique regret, which identifies its line. Optimism is 0.25."""

    def curves(self, entry, measure="regret"):
        t = checkpoints(entry.cell.horizon)
        if measure != "regret":
            return np.full((entry.seeds, len(t)), 0.25)
        height = 100 + int(digest(entry.cell.name), 16) % 10**7 / 3000
        return np.outer(np.linspace(0.8, 1.2, entry.seeds), height * np.sqrt(t / t[-1]))

    def tables(self, entry):
        t = checkpoints(entry.cell.horizon)
        keys = {"seed": np.repeat(range(entry.seeds), len(t)), "t": np.tile(t, entry.seeds)}
        yield pa.table(keys | {name: self.curves(entry, name).ravel() for name in MEASURES})

    def final(self, entry):
        return self.curves(entry)[:, -1].mean()


RUNS = MadeUpRuns()


@pytest.fixture
def load(tmp_path):
    def load(config):
        (tmp_path / "config.yaml").write_text(yaml.safe_dump(config))
        study = load_study([tmp_path / "config.yaml"])
        return study, look_of(study), figures(study, look_of(study))

    return load


def drawn(spec, look):
    with theme(look):
        figure = draw(spec, RUNS, look, {})
        figure.draw_without_rendering()
    return figure


def papers_config(**sbors):
    config = yaml.safe_load((ROOT / "config.yaml").read_text())
    config["experiments"]["grid"]["algorithms"]["sbors"] |= sbors
    return config


def random_config(rng):
    def some(values):
        return rng.sample(values, rng.randint(1, min(5, len(values))))

    shared = {"items": rng.choice([5, 30]), "p": rng.choice([0.1, 0.3]), "c": rng.choice([0.5, 2])}
    ranges = some([[0, 0.1], [0, 0.3], [0, 1], [0, 0.05], [0.1, 0.4], [0, 0.7]])
    scenarios = {f"s{k}": shared | {"preference": one} for k, one in enumerate(ranges)}
    sbors = {"R": [1, 2, 5, 10, 25, 100], "alpha": [0, 0.1, 1, 3], "beta": [0, 0.2, 2, 7]}
    experiments = {
        name: {
            "scenarios": some(list(scenarios)),
            "algorithms": {
                algorithm: {k: some(x) for k, x in sbors.items()} if algorithm == "sbors" else {}
                for algorithm in some(["ts", "sbors", "sbors", "ucb", "ucbv"])
            },
        }
        for name in some(["one", "two"])
    }
    return {"horizon": 20, "seeds": 2, "scenarios": scenarios, "experiments": experiments}


def claimed(text):
    """Parse the values that a caption or title names, such as `0.1 ≤ u ≤ 0.4` and `R = 5`."""
    ranges = re.findall(r"(?:([\d.]+) ≤ )?u ≤ (\d+\.?\d*)", text)
    found = {"u": [(float(low or 0), float(high)) for low, high in ranges]}
    for letter in "RαβNpc":
        found[letter] = list(map(float, re.findall(rf"\b{letter} = (\d+\.?\d*)", text)))
    return found


def facts(entry):
    config, parameters = entry.cell.scenario.config, entry.cell.parameters
    ours = {"u": config.preference, "N": config.items, "p": config.p, "c": config.c}
    return ours | {x: parameters.get(key) for x, key in zip("Rαβ", parameters, strict=False)}


def cells_claimed(study, algorithm, text):
    """Every combination of the claimed values must be a cell of the study."""
    claims = {key: values for key, values in claimed(text).items() if values}
    cells = {e.cell.name: e for e in study.entries if e.algorithm == algorithm}.values()
    for values in itertools.product(*claims.values()):
        wanted = dict(zip(claims, values, strict=True))
        (entry,) = (cell for cell in cells if wanted.items() <= facts(cell).items())
        yield entry


def ends_of_lines(ax):
    return [line.get_ydata()[-1] for line in ax.lines if len(line.get_ydata())]


@pytest.mark.parametrize("seed", range(16))
def test_each_figure_has_the_cells_that_its_caption_claims(load, seed):
    study, look, specs = load(random_config(random.Random(seed)))
    missing = PaperFigures(study, look).missing
    for name in "fig1", "fig2", "fig2a", "fig2b", "fig2c", "fig2d", "fig3", "heatmaps":
        assert name in specs or missing[name]
    sbors = [facts(entry) for entry in study.entries if entry.algorithm == "sbors"]
    for part, key in zip("abcd", "uRαβ", strict=True):
        rests = {(one[key], str(one | {key: None})) for one in sbors}
        longest = max(map([rest for _, rest in rests].count, dict(rests).values()), default=0)
        assert (f"fig2{part}" in specs) == (len(rests) > len({rest for _, rest in rests}))
        if spec := specs.get(f"fig2{part}"):
            assert len(spec.entries) >= longest
            named = claimed(f"{spec.caption} {specs['fig2'].remarks}")[key]
            assert set(named) == {one[key] for one in sbors}

    for spec in (spec for name, spec in specs.items() if re.fullmatch(r"fig\d", name)):
        for ax in drawn(spec, look).axes:
            title = ax.get_title("left").replace("\n", " ")
            text = specs[spec.name + title[1]].caption
            algorithm = re.match(r"\(.\) (\w+)", title)[1]
            cells = list(cells_claimed(study, algorithm, text + title * (algorithm != "sbors")))
            means = ends_of_lines(ax) if algorithm == "sbors" else ends_of_lines(ax)[-1:]
            assert means == pytest.approx(list(map(RUNS.final, cells)))
            if algorithm == "sbors":
                labels = [label.get_text() for label in ax.get_legend().get_texts()]
                assert all(
                    claimed(x)[k] in ([], [facts(cell)[k]])
                    for k in "uRαβ"
                    for x, cell in zip(labels, cells, strict=True)
                )

    if spec := specs.get("heatmaps"):
        shown = {facts(entry)["R"] for entry in spec.entries} | set(claimed(spec.remarks)["R"])
        assert shown == {one["R"] for one in sbors}
    for name, spec in specs.items():
        if name in study.config.experiments:
            assert set(spec.entries) == {e for e in study.entries if e.experiment == name}
        if name == "algorithms":
            for ax, panel in zip(drawn(spec, look).axes, spec.panels, strict=False):
                assert ends_of_lines(ax) == pytest.approx(list(map(RUNS.final, panel.entries)))


def test_the_rest_is_at_the_papers_values_or_at_the_nearest_that_the_caption_names(load):
    *_, specs = load(papers_config())
    assert "α = 0.1, α = 1 and α = 10, at u ≤ 0.1, R = 10 and β = 2." in specs["fig2c"].caption
    assert [len(specs[name].panels) for name in ("fig1", "fig2", "fig3", "heatmaps")] == [
        4,
        4,
        3,
        15,
    ]
    _, look, specs = load(papers_config(R=[1, 5, 25]))
    assert "at u ≤ 0.1, R = 5 and β = 2." in specs["fig2c"].caption
    assert specs["fig2c"].panels[0].title == "(c) sbors by α, u ≤ 0.1, R = 5"
    cells = [text for ax in drawn(specs["heatmaps"], look).axes for text in ax.texts]
    assert len(cells) == 5 * 27
    *_, specs = load(papers_config(alpha=[0.5]))
    assert specs["fig2b"].panels[0].labels == ("R = 1", "R = 10", "R = 100")
    *_, specs = load(papers_config(alpha=[1]))
    assert "There is no (c)" in specs["fig2"].remarks


def test_of_several_sizes_the_nearest_is_drawn_and_the_other_is_named(load):
    config = small_config()
    config["experiments"]["e"]["vary"] = {"items": [5, 20]}
    spec = load(config)[2]["fig1"]
    assert spec.caption.startswith("N = 20,")
    assert "such as those with (N = 5, p = 0.1, c = 0.5)" in spec.remarks


def test_the_guide_of_theorem_2_does_not_set_the_scale(load):
    config = small_config()
    config["experiments"]["e"]["vary"] = {"items": [10, 100, 1000]}
    _, look, specs = load(config)
    figure = drawn(specs["e-by-N"], look)
    assert figure.axes[0].get_ylim()[1] < 3 * max(map(RUNS.final, specs["e-by-N"].entries))
    assert sum("δ = " in text.get_text() for text in visible_texts(figure)) == 3


def test_the_papers_ranges_keep_their_letters(load):
    config = small_config()
    config["scenarios"]["a"]["preference"] = [0, 0.3]
    assert "fig1c" in load(config)[2]


def test_figure_1_has_one_scale_and_optimism_shows_optimism(load):
    _, look, specs = load(papers_config())
    assert len({ax.get_ylim() for ax in drawn(specs["fig1"], look).axes}) == 1
    for name in "optimism", "optimism-by-N":
        ax = drawn(specs[name], look).axes[0]
        assert set(ends_of_lines(ax)) == {0.25}
        assert "optimistic" in ax.get_ylabel()
    titles = [panel.title for spec in specs.values() for panel in spec.panels]
    assert not [title for title in titles if re.search(r"u\d", title)]


def looks(figure):
    """Return each label's line style and marker, in every panel."""
    lines = (line for ax in figure.axes for line in ax.lines if line.get_label()[0] not in "_a")
    return {(line.get_label(), line.get_linestyle(), line.get_marker()) for line in lines}


def test_a_setting_looks_the_same_in_all_panels_and_differs_without_colour(load):
    config = small_config()
    config["scenarios"]["b"] = config["scenarios"]["a"] | {"p": 0.2}
    config["experiments"] = {
        "e": {"scenarios": "a", "algorithms": {"ts": {"exploration": [0.5, 1]}}},
        "f": {"scenarios": "b", "algorithms": ["ts", "ucb", "greedy", "klucb", "gittins"]},
    }
    _, look, specs = load(config)
    found = looks(drawn(specs["regret_vs_sqrt_t"], look))
    assert len(found) == len({x[0] for x in found}) == len({x[1:] for x in found}) == 6


def test_panels_follow_the_configs_order(load):
    config = small_config()
    config["scenarios"]["b"] = config["scenarios"]["a"] | {"p": 0.2}
    config["experiments"]["e"]["scenarios"] = ["b", "a"]
    assert [panel.title for panel in load(config)[2]["e"].panels] == ["b", "a"]


def test_figure_3_has_one_scale_and_captions_leave_the_rest_of_the_study_to_the_report(load):
    _, look, specs = load(papers_config())
    assert len({ax.get_ylim() for ax in drawn(specs["fig3"], look).axes}) == 1
    assert [x.name for x in specs.values() if re.search("also has|Other runs", x.caption)] == []
    assert "The study also has u ≤ 1" in specs["fig1"].remarks


def test_a_narrow_sweep_of_n_keeps_intervals_whole_and_has_no_guide_without_sbors(load):
    config = small_config() | {"figures": {"panel_width": "5.7 cm"}}
    long = {"a setting with a long label": {"algorithm": "ts"}, "random_ucb": {"level": 0.5}}
    config["experiments"]["e"] |= {"vary": {"items": [4, 8, 16]}, "algorithms": long}
    _, look, specs = load(config)
    texts = [text.get_text() for text in drawn(specs["e-by-N"], look).findobj(Text)]
    estimates = [text for text in texts if "δ =" in text]
    assert len(estimates) == 2
    assert all(re.search(r"δ = \S+ \[\S+, \S+\]", text) for text in estimates)
    assert "Theorem" not in "".join([*texts, specs["e-by-N"].caption])


@pytest.mark.parametrize("style", [None, "classic"])
def test_text_stays_text_in_pdf_and_svg(load, tmp_path, style):
    _, look, specs = load(small_config() | {"figures": {"style": style}})
    pdf, svg = tmp_path / "e.pdf", tmp_path / "e.svg"
    save_figure([pdf, svg], specs["e"], RUNS, look, {})
    assert b"/Type3" not in pdf.read_bytes()
    assert ">round t</text>" in svg.read_text()


def test_a_style_whose_list_of_fonts_is_not_installed_gets_one_message(load, tmp_path):
    (tmp_path / "my.mplstyle").write_text("font.sans-serif: No Such Font, Nor This")
    with pytest.raises(ValueError, match=r"font\.sans-serif lists No Such Font, Nor This"):
        load(small_config() | {"figures": {"style": "my.mplstyle"}})


def test_panels_beyond_a_page_are_counted_in_the_caption(load):
    config = small_config()
    config["experiments"]["e"]["vary"] = {"c": list(range(1, 27)), "p": [0.1, 0.2]}
    *_, specs = load(config)
    assert "first 24 of 52 panels" in specs["e"].caption
    assert "first 24 of 26 panels" in specs["e-by-p"].caption


def visible_texts(figure):
    unseen = set()
    for ax in figure.axes:
        for axis in ax.xaxis, ax.yaxis:
            shown = axis._update_ticks() if ax.axison else []
            ticks = (tick for tick in axis.majorTicks + axis.minorTicks if tick not in shown)
            unseen |= {label for tick in ticks for label in (tick.label1, tick.label2)}
    return [x for x in figure.findobj(Text) if x.get_visible() and x.get_text() and x not in unseen]


def faults_of(figure):
    """Yield texts that are clipped or overlap, legends on lines, and axes that are squeezed."""
    boxes = [(x.get_text(), x.get_window_extent().padded(-0.5)) for x in visible_texts(figure)]
    page = figure.bbox
    yield from (x for x, box in boxes if not (page.contains(*box.p0) and page.contains(*box.p1)))
    pairs = itertools.combinations(boxes, 2)
    yield from ((a, b) for (a, one), (b, other) in pairs if one.overlaps(other))
    for ax in (ax for ax in figure.axes if ax.axison):
        if min(ax.bbox.size) / figure.dpi < 0.7:
            yield "squeezed"
        for line in ax.lines if ax.get_legend() else []:
            points = line.get_transform().transform(line.get_xydata())
            box = ax.get_legend().get_window_extent()
            if any(box.contains(*point) and ax.bbox.contains(*point) for point in points):
                yield "a legend covers a line"


@pytest.mark.parametrize("R", [[1, 10, 100], list(range(1, 13))], ids=["paper", "twelve"])
def test_at_the_papers_width_nothing_is_clipped_or_overlaps(load, R):
    names = {"ts": "Thompson sampling (Algorithm 1)", "sbors": "_SBORS", "ucbv": "UCB-V"}
    config = papers_config(R=R) | {"figures": {"panel_width": "5.7 cm", "names": names}}
    _, look, specs = load(config)
    for name, spec in specs.items():
        if name == "fig2b" or not (spec.is_part or len(R) > 3):
            figure = drawn(spec, look)
            assert list(faults_of(figure)) == [], name
            columns = figure.axes[0].get_gridspec().ncols
            assert figure.get_figwidth() * 2.54 == pytest.approx(5.7 * columns)
    assert len(ends_of_lines(drawn(specs["fig2b"], look).axes[0])) == len(R)
    assert "_SBORS" in [x.get_text() for x in visible_texts(drawn(specs["long"], look))]


def test_a_long_legend_does_not_squeeze_the_panel(load):
    def height(settings):
        algorithms = dict.fromkeys(["ts", "random_ucb", "klucb"], settings)
        experiments = {"e": {"scenarios": "a", "algorithms": algorithms}}
        _, look, specs = load(small_config() | {"experiments": experiments})
        return drawn(specs["e"], look).axes[0].bbox.height

    assert height({"patience": ["item", "place"], "half_life": [100, 1000]}) > 0.85 * height({})


def test_without_titles_the_letters_stay_and_the_caption_has_the_rest(load):
    _, look, specs = load(papers_config() | {"figures": {"titles": False}})
    for name, letters in ("fig3", "abc"), ("long", "ab"), ("fig2b", ""):
        figure = drawn(specs[name], look)
        assert "".join(ax.get_title("left") for ax in figure.axes) == "".join(
            f"({x})" for x in letters
        )
        assert not figure.get_suptitle()
    assert full_caption(specs["long"], False).startswith("(a) u ≤ 0.1; (b) u ≤ 0.5. Lines")


def test_a_style_goes_over_our_settings(load, tmp_path):
    style = 'font.size: 11  # a remark\r\naxes.facecolor: "#ffeedd"\r\n'
    (tmp_path / "my.mplstyle").write_text(style, encoding="utf-16", newline="")
    _, look, specs = load(small_config() | {"figures": {"style": "my.mplstyle"}})
    (ax,) = drawn(specs["fig2b"], look).axes
    assert (ax.xaxis.label.get_size(), ax.get_facecolor()[1]) == (11, 0xEE / 255)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"formats": ["jpg"]}, "figures.formats.0: must be 'pdf', 'svg' or 'png', not 'jpg'"),
        ({"panel_width": 5.7}, "figures.panel_width: must be a length in cm, mm or in"),
        ({"panel_width": "5.7 mm"}, "must be from 4.5 to 40 cm, not 5.7 mm"),
        ({"names": {"tss": "TS"}}, "figures.names: unknown algorithm 'tss' .did you mean 'ts'"),
        ({"names": {"ts": "sbors"}}, "sbors and ts would both be called sbors"),
        (
            {"style": "gplot"},
            "no file .*gplot, and an unknown style 'gplot' .did you mean 'ggplot'",
        ),
        ({"style": "key.mplstyle"}, "key.mplstyle, line 2: Matplotlib has no 'font.sise'"),
        ({"style": "font.mplstyle"}, "font.mplstyle: no font for 'Nowhere Sans' is installed"),
        ({"style": "value.mplstyle"}, "value.mplstyle, line 1: .*font.size"),
    ],
)
def test_a_mistake_under_figures_is_named(load, tmp_path, given, message):
    (tmp_path / "key.mplstyle").write_text("\nfont.sise: 8\n")
    (tmp_path / "font.mplstyle").write_text("font.family: Nowhere Sans\n")
    (tmp_path / "value.mplstyle").write_text("font.size: eight\n")
    with pytest.raises(ValueError, match=message):
        load(small_config() | {"figures": given})


@pytest.mark.parametrize("limits", [(0.62, 1.03), (2.1, 4.9), (0.3, 40)])
def test_a_logarithmic_axis_has_two_labels_or_more(limits):
    ax = Figure().add_subplot(xscale="log", xlim=limits)
    log_ticks(ax.xaxis)
    assert sum(limits[0] <= tick <= limits[1] for tick in ax.get_xticks()) >= 2
