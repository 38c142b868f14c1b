"""Choose the notebooks of a package, and the cells of them that it holds."""

import json
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calcs.job import Job
from calcs.job.files import file_error, files_in
from calcs.resources import NOTEBOOKS
from calcs.sheet.checks import Check
from calcs.sheet.summary import OWN_STEP, NumberedCheck
from calcs.themes import theme


@dataclass
class Cell:
    place: str
    is_code: bool
    source: str
    tags: set[str]
    attachments: dict[str, Any]
    outputs: list[dict[str, Any]] = field(default_factory=list)
    checks: list[dict[str, Any]] = field(default_factory=list)  # as `book.check` reports them


@dataclass
class Notebook:
    name: str
    theme: str | None
    cells: list[Cell]
    stored: bytes  # the file without its outputs
    in_job: bool
    has_own_code: bool = True

    def code(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.is_code and cell.source.strip()]


def _parsed(path: Path, in_job: bool) -> Notebook:
    # Not with nbformat, which takes longer to import than a notebook takes to run.
    document = json.loads(path.read_bytes())
    cells = []
    for number, cell in enumerate(document["cells"], 1):
        if cell["cell_type"] == "raw":
            continue
        is_code, tags = cell["cell_type"] == "code", set(cell.get("metadata", {}).get("tags", ()))
        if is_code:
            cell.update(outputs=[], execution_count=None)
        attachments = {
            name: {kind: "".join(data) for kind, data in bundle.items()}
            for name, bundle in cell.get("attachments", {}).items()
        }
        place = f"{path.name}, cell {number}"
        cells.append(Cell(place, is_code, "".join(cell["source"]), tags, attachments))
    document["metadata"].pop("widgets", None)
    key = document["metadata"].get("calcs", {}).get("theme")
    return Notebook(path.name, key, cells, json.dumps(document, indent=1).encode(), in_job)


def _read(path: Path, in_job: bool) -> Notebook:
    try:
        return _parsed(path, in_job)
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        message = "This is not a readable notebook. Restore it, or move it out of the job."
        raise file_error(path.name, message) from None


def checks_in_copies(job: Job) -> list[NumberedCheck]:
    """A conflict copy is not run, and may hold a check that its original lacks."""
    found = []
    for name in (name for name in job.source.copies if name.endswith(".ipynb")):
        paths = (job.source.folder / file for file in (name, job.source.copies[name]))
        copy, original = ({cell.source for cell in _read(path, True).code()} for path in paths)
        if any(".check(" in source for source in copy) and copy - original:
            needs = f"Needs the cells of this copy moved into {job.source.copies[name]}."
            found.append((OWN_STEP, Check("own_checks", name, "", "not run", needs)))
    return found


def chosen_notebooks(job: Job, themes: Collection[str], teaching: bool) -> list[Notebook]:
    """The job's own, and the packaged one of a theme that has none.

    A notebook of no theme belongs only to a package of the whole job.
    """
    packaged = {key: _read(NOTEBOOKS / theme(key).notebook, in_job=False) for key in job.themes}
    by_name = {notebook.name: key for key, notebook in packaged.items()}
    paths = (path for path in files_in(job.source.folder) if path.name not in job.source.copies)
    own = [_read(path, in_job=True) for path in paths if path.match("[!.]*.ipynb")]
    for notebook in own:
        notebook.theme = notebook.theme or by_name.get(notebook.name)
    wanted = [*themes, None] if len(themes) == len(job.themes) else list(themes)
    lacking = [packaged[key] for key in themes if all(book.theme != key for book in own)]
    chosen = [notebook for notebook in own if notebook.theme in wanted] + lacking

    ours = {cell.source.strip() for notebook in packaged.values() for cell in notebook.code()}
    left_out = {"screen"} if teaching else {"screen", "teaching"}
    for notebook in chosen:
        notebook.cells = [cell for cell in notebook.cells if not cell.tags & left_out]
        notebook.has_own_code = any(cell.source.strip() not in ours for cell in notebook.code())
    return sorted(chosen, key=lambda notebook: notebook.name)
