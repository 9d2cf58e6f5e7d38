"""Do what the tutorials say, in an empty folder, and compare what they show with what comes out.

    python tools/tutorials.py [--write] [PAGE ...]

A block is run, unless the text before it ends in "as `FILE`:", which saves it. A block of text
after it is its output. `--write` puts today's outputs and figures into the pages.
"""

import contextlib
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
BLOCK = re.compile(r"(?:as\s`(\S+)`:\n\n)?```(\w+)\n(.*?)```(?:\n\n```text\n(.*?)```)?", re.DOTALL)


def output_of(file, language, code, names):
    if file:
        return Path(file).write_text(code)
    if language == "python":
        with (
            contextlib.redirect_stdout(io.StringIO()) as printed,
            warnings.catch_warnings(action="ignore"),
        ):
            exec(code, names)
        return printed.getvalue()
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    done = subprocess.run(
        ["sh", "-ec", code], env=os.environ | path, text=True, capture_output=True
    )
    if done.returncode:
        sys.exit(f"{code}{done.stdout}{done.stderr}")
    return done.stdout


def _words(output, language):
    """The commands fit models, whose last digits may differ between machines."""
    return (re.sub(r"\d+", "0", output) if language == "sh" else output).split()


def follow(page, write):
    """Return whether the page is right. After random readers, only the first word must agree."""
    text, names, is_right = page.read_text(), {}, True

    def step(match):
        nonlocal is_right
        found, shown = output_of(*match.groups()[:3], names), match[4]
        if shown is None:
            return match[0]
        words = 1 if Path("readers.py").exists() else None
        if _words(found, match[2])[:words] != _words(shown, match[2])[:words]:
            print(f"{page.name} shows\n{shown}but this came out:\n{found}")
            is_right = False
        return f"{match[0][: match.start(4) - match.start()]}{found}```"

    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        text = BLOCK.sub(step, text)
        for image in re.findall(r"\(\.\./images/(.*?)\)", text):
            (made,) = Path().rglob(image)
            if write:
                shutil.copy(made, DOCS / "images")
    if write:
        page.write_text(text)
    return is_right or write


if __name__ == "__main__":
    pages = [Path(x).resolve() for x in sys.argv[1:] if x != "--write"] or sorted(
        DOCS.glob("tutorials/*.md")
    )
    results = [follow(page, "--write" in sys.argv) for page in pages]
    sys.exit(not all(results))
