"""Every example in the manual runs here, unless it is marked as needing a cluster or a server."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml
from manual import PAGES, Page, examples_of
from paths import ROOT
from project import SBORS_RUN, SNAKEMAKE, Project, small_config

from sbors import Service
from sbors.study.grid.study import load_study

DAY = 86_400
PRICES = "item,revenue\nsale,9.5\nplan,60\ngift,15\n"
# These tests run every example of their page. They live elsewhere because they need more set-up.
TESTED_ELSEWHERE = {
    "docs/comparing.md": "study/pipeline/test_comparing.py",
    "docs/tutorials/practitioner.md": "study/pipeline/test_install.py",
    "docs/tutorials/researcher.md": "study/pipeline/test_install.py",
}
TESTED_HERE = set()


def follows(name):
    """Decorate the test that runs the examples of the page `name`."""
    TESTED_HERE.add(name)
    return pytest.mark.parametrize("page", [name], indirect=True)


@pytest.fixture
def page(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield (page := Page(request.param))
    assert page.remaining == [], "The test must run these examples too."


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)


@pytest.fixture
def shell(page, project, command):
    """Run the page's next shell block, or else the given commands. Return what they print."""

    def run_one(program, *arguments):
        if program == "snakemake" or (program, arguments[:1]) == ("sbors", ("run",)):
            project.program = SNAKEMAKE if program == "snakemake" else SBORS_RUN
            project.run(*arguments[program == "sbors" :])
            return project.output
        if program == "sbors":
            status, output, errors = command(*arguments)
            assert status == 0, errors
            return output
        if program == "make":  # .ci/run makes these targets in earnest.
            arguments = "--dry-run", "--directory", ROOT, *arguments
        program = sys.executable if program == "python" else program
        return subprocess.check_output([program, *arguments], text=True)

    return lambda *commands: "".join(run_one(*words) for words in commands or page.commands())


def write(name, text):
    Path(name).write_text(text)


def cells_of(config):
    write("config.yaml", yaml.safe_dump(config))
    return [entry.cell for entry in load_study([Path("config.yaml")]).entries]


def test_each_page_with_examples_has_a_test():
    with_examples = {str(path.relative_to(ROOT)) for path in PAGES if examples_of(path)}
    assert with_examples == TESTED_HERE | set(TESTED_ELSEWHERE)


@follows("README.md")
def test_readme(page, project, shell):
    install, activate, *workflow, test = page.commands()
    assert "pytest" in shell(install, test)
    assert activate == ["source", ".venv/bin/activate"]
    shell(["sbors", "run", "freeze"])
    assert "Verified" in shell(*workflow[:-1])
    assert workflow[-1][-1] == "results/figures/fig2b.pdf"
    project.config = yaml.safe_load((ROOT / "config.yaml").read_text()) | {"horizon": 100}
    shell(workflow[-1])
    assert len(project.runs()) == 3 + 3

    write("export.csv", page.take("csv"))
    Path("config.yaml").unlink()
    init, solve, run = page.commands()
    assert "spring sale" in shell(init, solve)
    project.config = yaml.safe_load(Path("config.yaml").read_text())
    assert "simulate" in shell([*run, "--dry-run"])  # test_install.py runs this study in full.
    assert page.run_python()["offer"].items


@follows("docs/config.md")
def test_config(page):
    write("items.csv", "item,revenue,preference\nsale,9.5,11%\nplan,60,1.5%\n")
    config, skewed, sweep = (yaml.safe_load(page.take("yaml")) for _ in range(3))
    assert len(cells_of(config)) == 10
    assert len(cells_of(config | sweep)) == 3 * 2 * 2
    experiments = {"e": {"scenarios": ["priced"], "algorithms": ["ts"]}}
    (cell,) = cells_of(skewed | {"horizon": 100, "experiments": experiments})
    assert cell.run(0)[-1, 0] > 0


@follows("docs/custom-policies.md")
def test_custom_policies(page):
    write("mine.py", page.take("python"))
    config = small_config() | {"policies": ["mine.py"]}
    config["experiments"]["e"]["algorithms"] = ["smoothed_ts"]
    (cell,) = cells_of(config)
    assert cell.run(0)[-1, 0] > 0
    assert page.run_python()["runs"].length.iloc[-1] == (500 * 3 + 1500) / 2000


@follows("docs/figures.md")
def test_figures(page, project, shell):
    one_figure, all_figures = page.commands()
    style = yaml.safe_load(page.take("yaml"))["figures"]
    write("journal.mplstyle", page.take("ini"))
    write("spread.py", page.take("python"))
    project.config["figures"] = style | yaml.safe_load(page.take("yaml"))["figures"]
    project.config["scenarios"]["a"] = {"preference": [0, 0.1], "p": 0.1, "c": 0.5}
    project.config["experiments"]["e"]["algorithms"] = {"sbors": {"R": [1, 10, 100]}}
    shell(one_figure, all_figures)
    assert {"fig2b.pdf", "spread.svg"} <= {x.name for x in Path("results/figures").iterdir()}


@follows("docs/files.md")
def test_files(page, shell, clock):
    write("report.csv", "Mail,People reached,Clicks,Unsubscribes\nsale,1000,50,2\n")
    assert "sale" in shell()

    sends = [{"user": k, "item": "sale", "event": "offer received"} for k in range(20)]
    events = [*sends, {"user": 3, "item": "sale", "event": "click"}]
    write("events.jsonl", "\n".join(json.dumps(x | {"is_bot": False}) for x in events))
    for name, members in {"sends": range(20), "clicks": [3], "unsubscribes": [4]}.items():
        pd.DataFrame({"member_id": members, "item": "sale"}).to_csv(f"{name}.csv", index=False)
    assert shell().count("all rows") == 2

    service = Service("shop.db", {"sale": 9.5}, c=1)
    service.offer_many(["ada@example.org", "bob@example.org"])  # at 02:00 in Chicago
    clock.now += DAY
    write(
        "events.csv",
        "Email,Campaign,Event,Time,Browser\n"
        "ada@example.org,sale,clicked,01/15/2027 09:30,Firefox\n"
        "bob@example.org,sale,unsubscribed,01/15/2027 10:00,Safari\n",
    )
    shell(), shell()
    assert yaml.safe_load(Path("vendor.yaml").read_text()) == yaml.safe_load(page.take("yaml"))

    write("lists.csv", page.take("csv"))
    assert "gift" in shell(["sbors", "estimate", "lists.csv"])


@follows("docs/findings.md")
def test_findings(page, shell):
    Path("tools").symlink_to(ROOT / "tools")
    searches = {"shown": ["a|b|c", "c|a|b", "b|c|a"] * 20, "clicked": ["a", "", "b|a", "c"] * 15}
    pd.DataFrame(searches).to_csv("searches.csv.gz", index=False)
    assert "leave" in shell()


@follows("docs/live.md")
def test_live(page):
    names = page.run_python(6)
    assert len(names["offers"]) == 3
    assert set(names["service"].offer().items) <= {"sale", "plan"}
    assert Path("state.json").exists()


@follows("docs/mailing.md")
def test_mailing(page, shell, clock):
    write("prices.csv", PRICES)
    write("readers.csv", "email\n" + "".join(f"reader{k}@example.org\n" for k in range(50)))
    shell()
    record, send, status = page.commands()
    shell([word.replace("01-05", "01-04") for word in send])
    clock.now += DAY
    mails = pd.read_csv("mails.csv")
    mails[["offer", "item"]].head(7).assign(event="click").to_csv("events.csv", index=False)
    shell(record, send, status)
    assert len(pd.read_csv("mails.csv")) == 50
    assert Path("vendor.yaml").exists()

    shell()
    page.run_python(2)
    clock.now += 7 * DAY
    write("readers.csv", page.take("csv"))
    shell([word.replace("01-05", "01-12") for word in send])
    mails = pd.read_csv("mails.csv")
    assert set(mails.user) == {"ada@example.org", "bob@example.org"}

    header, row = page.take("csv").splitlines()
    write("events.csv", f"{header}\n{mails.offer[0]},{mails['item'][0]},{row.split(',')[-1]}\n")
    clock.now += 30 * DAY
    shell(record)
    write("orders.csv", page.take("csv").replace("2027-01", "2027-02"))
    shell()
    assert (Service("shop.db").groups().eval("revenue * users")).sum() == pytest.approx(32.5)
    page.run_python()


@follows("docs/outputs.md")
def test_outputs(page):
    shutil.copy(ROOT / "config.yaml", ".")
    assert len(page.run_python()["rounds"]) == 100_000


@follows("docs/running.md")
def test_running(page, project, shell):
    project.config["scenarios"]["shop"] = project.config["scenarios"].pop("a")
    project.config["experiments"]["e"] = {"scenarios": ["shop"], "algorithms": ["ts"]}
    write("other.yaml", yaml.safe_dump(small_config()))
    assert "dry-run" in shell()

    shutil.rmtree("results")
    project.config = small_config()
    first, second, copy, finish = page.commands()
    shell(first)
    (other := Project(Path("other").absolute())).run(*second[2:])
    assert copy[:2] == ["rsync", "-a"]
    shutil.copytree(other.results / "runs", copy[-1], dirs_exist_ok=True)
    assert project.run(*finish[2:], "tables") == []

    write("Snakefile", page.take("python"))
    project.config, project.program = {"bandits": small_config()}, SNAKEMAKE[:3]
    project.run("--configfile", "config.yaml", "--cores", 1)
    assert Path("studies/shop/results/tables/summary.csv").exists()


@follows("docs/store.md")
def test_store(page):
    page.run_python()
    assert list(Service("monday.db").items) == ["sale", "plan"]


@follows("docs/tuning.md")
def test_tuning(page, project, shell):
    (tune,) = page.commands()
    project.config["scenarios"]["shop"] = project.config["scenarios"]["a"]
    project.config |= yaml.safe_load(page.take("yaml")) | {"horizon": 50}
    shell(tune)
    assert set(pd.read_csv("results/tune/contest.csv").algorithm) == {"ts", "sbors"}


@follows("docs/users.md")
def test_users(page):
    last = page.run_python()["runs"].iloc[-1]
    assert (last.found_patience, last.found_resume) == ("item", pytest.approx(0.6, abs=0.1))
    assert last.found_leave == pytest.approx(0.2, abs=0.1)

    configs = [page.take("yaml"), page.take("yaml")]
    write("segments.csv", page.take("csv"))
    write("wear.py", page.take("python"))
    configs.append(page.take("yaml"))
    cells = [cell for text in configs for cell in cells_of(yaml.safe_load(text))]
    assert {cell.scenario.departures for cell in cells} == {
        *("abandonment", "fatigue", "leave + resume", "drift"),
        *("level", "segments", "features", "wearing_out"),
    }


@follows("docs/verifying.md")
def test_verifying(page, project, shell):
    project.config["experiments"]["e"]["algorithms"] = ["ts"]
    assert "Verified" in shell()
    assert Path("results/archive.zip").exists()
    assert "sbors run verify" in shell()


@follows("docs/workflow.md")
def test_workflow(page, project, shell):
    project.config = yaml.safe_load(page.take("yaml"))
    assert len(cells_of(project.config)) == 27
    assert shell().count("Simulating seeds 0 to 9") == 3


@follows("docs/your-data.md")
def test_your_data(page, shell):
    write("log.csv", page.take("csv"))
    write("prices.csv", "item,revenue\nspring sale,9.5\nannual plan,60\n")
    shell()
    assert load_study([Path("config.yaml")]).entries

    log = pd.concat([pd.read_csv("log.csv").assign(segment=name) for name in ("new", "loyal")])
    for name in "log.csv", "may.csv.gz", "june.csv.gz":
        log.to_csv(name, index=False)
    assert "annual plan" in shell()

    write("lists.csv", page.take("csv"))
    assert "gift" in shell(["sbors", "estimate", "lists.csv"])
    write("items.csv", page.take("csv"))
    assert "spring sale" in shell()
    write("report.csv", "item,views,clicks,unsubscribes,price\nspring sale,1000,50,2,9.5\n")
    assert "spring sale" in shell()
