"""Draw the Snakefile's rule graph for the manual: `make rule-graph`, which needs Graphviz."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SOURCE = ROOT / "docs" / "images" / "rules.dot"
STYLE = """\
    graph [rankdir=LR, dpi=130, nodesep=0.2]
    node [shape=box, style="rounded,filled", fillcolor="#eef3fa", fontname=sans, fontsize=11]
    edge [color="#666666", arrowsize=0.7]
"""


def graph_text():
    """Return Snakemake's rule graph as DOT text, with sorted edges so that the text is stable."""
    command = [sys.executable, "-m", "snakemake", "--rulegraph"]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', printed))
    edges = sorted(
        f"    {names[a]} -> {names[b]}\n" for a, b in re.findall(r"(\d+) -> (\d+)", printed)
    )
    return f"// Written by `make rule-graph`.\ndigraph rules {{\n{STYLE}{''.join(edges)}}}\n"


if __name__ == "__main__":
    SOURCE.write_text(graph_text())
    subprocess.run(["dot", "-Tpng", "-o", SOURCE.with_suffix(".png"), SOURCE], check=True)
