"""Finding the runs, figures and documents that an earlier config or code version left on disk."""

import contextlib
import sys
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from sbors.study.grid.run_file import RUN_FILE
from sbors.study.pipeline.contest import Contest
from sbors.study.pipeline.outputs import Outputs
from sbors.study.pipeline.session import FURTHER_STUDIES, Session
from sbors.util.errors import InputError
from sbors.util.plural import plural

_OUTDATED = "outdated"  # the subfolder of figures/ to which outdated figures are moved
_MOST_NAMED = 8  # the maximum number of file names in one console note


def show_leftovers(session: Session, *, remove: bool) -> None:
    """List the runs, figures and LaTeX tables that the config does not need.

    With `remove`, also delete them. Files that the workflow did not write are never deleted.
    """
    figures = list(_figures(session))
    runs = dict(_runs(session))
    files = [*figures, *(path for paths in runs.values() for path in paths)]
    if not files:
        print("All runs and figures belong to the config.")
        return
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    for folder, paths in runs.items():
        print(f"{folder}/: {', '.join(path.stem for path in paths)}")
    for path in figures:
        print(path)
    size = f"{plural(len(files), 'file')} ({megabytes:,.1f} MB)"
    if not remove:
        print(f"No longer in the config: {size}. To remove them, run the target purge.")
        return
    for path in files:
        path.unlink(missing_ok=True)
    for folder in runs:
        with contextlib.suppress(OSError):  # Keep a cell's folder if it still holds run files.
            folder.rmdir()
    print(f"Removed {size}.")


def _runs(session: Session) -> Iterator[tuple[Path, list[Path]]]:
    studies = (session.study(name).study for name in ("main", *FURTHER_STUDIES))
    needed = set(session.store.files(entry for study in studies for entry in study.entries))
    for folder in sorted(session.store.folder.glob("*/")):
        stored = (path for path in sorted(folder.iterdir()) if RUN_FILE.fullmatch(path.name))
        if unused := [path for path in stored if str(path) not in needed]:
            yield folder, unused
    contest = session.results / "tune" / "runs"
    files = [*sorted(contest.glob("search-*.json")), *sorted(contest.glob("heat-*.json"))]
    needed = set(map(str, session.contest.files())) if files else set()
    if unused := [path for path in files if str(path) not in needed]:
        yield contest, unused


def _figures(session: Session) -> Iterator[Path]:
    """Yield the figures and LaTeX tables no longer in the config, and all of figures/outdated/."""
    for outputs in session.studies.values():
        for name, paths in _drawn_figures(outputs):
            yield from paths if name not in outputs.figure_specs else []
        yield from _orphaned_tables(outputs)
        yield from sorted((outputs.folder / "figures" / _OUTDATED).glob("*.*"))


def _drawn_figures(outputs: Outputs) -> Iterator[tuple[str, list[Path]]]:
    """Yield the name and files of each figure that has a stamp, and so was drawn by sbors."""
    for stamp in sorted(outputs.stamps.folder.glob("figure-*")):
        name = stamp.name.removeprefix("figure-")
        # Stamps from earlier releases do not list the figure's file formats.
        formats = outputs.stamps.metadata(stamp.name) or ["pdf", "png"]
        paths = (Path(outputs.figure(name, kind)) for kind in formats)
        yield name, [path for path in paths if path.exists()]


def _orphaned_tables(outputs: Outputs) -> Iterator[Path]:
    """Yield the LaTeX tables of experiments that were removed from the config."""
    for stamp in sorted(outputs.stamps.folder.glob("latex-*")):
        stem = stamp.name.removeprefix("latex-")
        if stem not in {*outputs.experiments, "numbers"}:
            paths = (outputs.folder / place / f"{stem}.tex" for place in ("latex", "latex/tabular"))
            yield from filter(Path.exists, paths)


def _outdated(outputs: Outputs) -> Iterator[Path]:
    for name, paths in _drawn_figures(outputs):
        if name not in outputs.figure_specs or not outputs.stamps.is_current(f"figure-{name}"):
            yield from paths


def set_aside(outputs: Outputs, to_write: Collection[Path]) -> None:
    """Move outdated figures to figures/outdated/, except the files in `to_write`.

    `to_write` holds the outputs of the pending jobs. If none of those is in figures/, do nothing.
    """
    figures = outputs.folder / "figures"
    if not any(path.parent == figures for path in to_write):
        return
    if Path(outputs.captions) not in to_write:  # No job will update the figure captions.
        figures.mkdir(parents=True, exist_ok=True)
        outputs.write_captions(outputs.captions)
    moved = [path for path in _outdated(outputs) if path not in to_write]
    for path in moved:
        (figures / _OUTDATED).mkdir(exist_ok=True)
        path.replace(figures / _OUTDATED / path.name)
    if moved:
        outputs.notes.append(f"moved outdated figures to {figures / _OUTDATED}/: {_named(moved)}")


def print_notes(session: Session) -> None:
    """Print the notes that jobs collected, and name the outputs that are still outdated."""
    main = session.main
    if stale := list(_outdated(main)):
        main.notes.append(f"these figures in {main.folder}/figures/ are outdated: {_named(stale)}")
    documents = main.typeset | {"report": main.report, "notebook": main.notebook[-1]}
    documents |= {"claims": main.claims, "instances": main.instances}
    stale = [Path(path) for name, path in documents.items() if not main.stamps.is_current(name)]
    if stale := [*filter(Path.exists, stale), *_orphaned_tables(main), *_outdated_contest(session)]:
        main.notes.append(f"these documents in {main.folder}/ are outdated: {_named(stale)}")
    if Path(main.tables[0]).exists() and not main.stamps.is_current("tables"):
        main.notes.append(f"the tables in {main.folder}/tables/ are outdated")
    for outputs in session.studies.values():
        for note in outputs.notes:
            print(f"note: {note}", file=sys.stderr)


def _outdated_contest(session: Session) -> list[Path]:
    """Return the contest's output files if they are outdated or its config is invalid.

    An invalid config raises no error here, since the user may not have asked for the contest.
    """
    if files := sorted(session.results.glob("tune/contest.*")):
        with contextlib.suppress(InputError, OSError):
            contest = Contest(session.configs.tuned(), session.results, session.main.look)
            if contest.stamps.is_current("contest"):
                return []
    return files


def _named(paths: Iterable[Path]) -> str:
    by_name: dict[str, list[Path]] = {}
    for path in paths:
        by_name.setdefault(path.stem, []).append(path)
    names = [name if len(files) > 1 else files[0].name for name, files in by_name.items()]
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more
