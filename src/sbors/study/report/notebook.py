"""Executing the notebook and exporting it."""

import importlib
import os
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import jupytext
import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from latex2mathml.converter import convert
from nbclient import NotebookClient
from pygments.formatters import HtmlFormatter

from sbors.study.report.edits import keep_if_edited, mark_as_unedited
from sbors.study.report.templates import render
from sbors.util.atomic import write_text

# An nbconvert template that collapses each titled code cell (helper code) under its title.
_FOLDING = """{% extends "index.html.j2" %}{% block input_group %}
{% if cell.metadata.title %}<details class="helper">
<summary>Code: {{ cell.metadata.title | e }}</summary>
{{ super() }}</details>{% else %}{{ super() }}{% endif %}{% endblock %}"""
_FORMULA = re.compile(r"(\$\$?)(.+?)\1", re.DOTALL)


def build_notebook(source: Path, tables: Path, executed: Path, page: Path, log: Path) -> None:
    """Execute a jupytext notebook in the folder `tables`, and save it as .ipynb and .html."""
    notebook = jupytext.read(source)
    for cell in notebook.cells:
        cell.metadata |= {"jupyter": {"source_hidden": True}} if "title" in cell.metadata else {}
    # An empty `kernel_dirs` makes Jupyter run this interpreter, not a user-installed kernel.
    kernels = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(notebook, kernels, record_timing=False, shutdown_kernel="immediate")
    with (
        log.open("w") as messages,
        tempfile.TemporaryDirectory() as home,
        ThreadPoolExecutor() as pool,
    ):
        nbconvert = pool.submit(importlib.import_module, "nbconvert")  # Import in the background.
        # An empty IPYTHONDIR keeps the user's IPython start-up files from affecting the results.
        environment = {k: v for k, v in os.environ.items() if k != "PYTHONSTARTUP"}
        environment |= {
            "IPYTHONDIR": home,
            "MPLBACKEND": "module://matplotlib_inline.backend_inline",
        }
        client.execute(cwd=str(tables), cleanup_kc=True, stderr=messages, env=environment)
    mark_as_unedited(notebook)
    if note := keep_if_edited(executed):
        print(note)
    write_text(executed, nbformat.writes(notebook))

    for cell in notebook.cells:  # Browsers render MathML natively, so no JavaScript is needed.
        cell.source = _as_mathml(cell.source) if cell.cell_type == "markdown" else cell.source
    exporter = nbconvert.result().HTMLExporter(template_name="basic", raw_template=_FOLDING)
    html, _ = exporter.from_notebook_node(notebook)
    colours = HtmlFormatter().get_style_defs(".highlight")
    write_text(page, render("notebook.html", body=html, colours=colours))


def _as_mathml(markdown: str) -> str:
    def formula(match: re.Match[str]) -> str:
        # Put thin spaces around \log and \ln, as TeX does.
        spaced = re.sub(r"\\(log|ln) ", r"\\,\\\1\\,", match[2])
        return convert(spaced, display="block" if match[1] == "$$" else "inline")

    return _FORMULA.sub(formula, markdown)
