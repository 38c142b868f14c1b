"""Export a job. An earlier file is replaced only by a finished one."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from calcs.calculation import calculate_job
from calcs.changes import compare, one_of_two
from calcs.export.cover import Cover, changes_section
from calcs.export.document import Document
from calcs.export.html import make_html
from calcs.export.notebooks import Notebook, checks_in_copies, chosen_notebooks
from calcs.export.options import FORMATS, Options, Progress
from calcs.export.pdf import make_pdf
from calcs.export.pieces import gather
from calcs.export.request import Request
from calcs.export.running import run_notebooks
from calcs.export.title import TitleBlock, title_block
from calcs.export.word import make_word
from calcs.inputs.model import suggestion
from calcs.job import Job, Source, validate
from calcs.job.files import file_error, write_atomically
from calcs.job.folders import settings_path
from calcs.job.names import schedule_name
from calcs.sheet.summary import tally
from calcs.sheet.text import listed
from calcs.units.display import decimal_mark

_TEMPLATES = Path(__file__).with_name("templates")
_DOCUMENTS = {".pdf": make_pdf, ".docx": make_word, ".html": make_html}
_CALCULATED, _RUN = 0.05, 0.7  # shares of the time


def _check_target(target: Path) -> None:
    if target.suffix.lower() not in FORMATS:
        endings = listed(list(FORMATS)).replace(" and ", " or ")
        raise file_error(target.name, f"This kind of file cannot be made. End it with {endings}.")
    if not target.parent.is_dir():
        raise file_error(str(target.parent), "This folder does not exist. Make it first.")
    places = (target, target.resolve())  # it may be a link
    if any(schedule_name(path.name) and settings_path(path.parent).exists() for path in places):
        raise file_error(target.name, "This is the name of a schedule of the job. Choose another.")


def _chosen_themes(job: Job, asked: Sequence[str]) -> list[str]:
    for key in asked:
        if key not in job.themes:
            remedy = suggestion(key, job.themes)
            raise file_error("--themes", f'This job has no theme "{key}". {remedy}')
    return [key for key in job.themes if key in asked or not asked]


def _job_files(job: Job, block: TitleBlock, notebooks: Sequence[Notebook]) -> dict[str, bytes]:
    logo = {block.logo.file: block.logo.content} if block.logo else {}
    own = {notebook.name: notebook.stored for notebook in notebooks if notebook.in_job}
    return {**job.source.files(), **logo, **own}


def export(source: Source, target: Path, options: Options, progress: Progress) -> str:
    """Write the package, and say how its checks came out."""
    progress(0, "Calculating")
    job, suffix = validate(source), target.suffix.lower()
    _check_target(target)
    themes, block = _chosen_themes(job, options.themes), title_block(job, options.paper)
    notebooks = chosen_notebooks(job, themes, options.teaching)
    if suffix not in _DOCUMENTS:
        # A workbook takes nothing from the notebooks but the engineer's own checks.
        notebooks = [notebook for notebook in notebooks if notebook.has_own_code]
    mark = "," if (options.decimal_mark or job.project.decimal_mark) == "comma" else "."
    # On Windows a virus scanner may hold a scratch file, which must not cost the export.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary, decimal_mark(mark):
        scratch = Path(temporary)
        # Validated again, so that the warnings about inputs have the decimal mark.
        results = calculate_job(job if mark == "." else validate(source), options.detail)
        changes = compare(one_of_two(options.since), results) if options.since else None

        def running(share: float) -> None:
            progress(_CALCULATED + (_RUN - _CALCULATED) * share, "Running the notebooks")

        running(0)
        source.copy_to(scratch / "job")
        request = Request(str(scratch / "job"), options.detail, mark)
        run_notebooks(notebooks, source.folder, request, running)
        content = gather(notebooks)
        cover = Cover(
            results, themes, [*content.own_checks, *checks_in_copies(job)], block, options
        )
        progress(_RUN, f"Making the {FORMATS[suffix]} file")
        if suffix in _DOCUMENTS:
            front = [cover.section(content.sections)]
            front += [changes_section(changes)] if changes else []
            shutil.copytree(_TEMPLATES, scratch / "work", copy_function=shutil.copyfile)
            (scratch / "work").chmod(0o700)  # an installed package may be read-only
            files = _job_files(job, block, notebooks)
            document = Document(
                [*front, *content.sections], block, files, source.folder, scratch / "work"
            )
            made = _DOCUMENTS[suffix](document)
        else:
            from calcs.export.excel import make_excel  # openpyxl is slow to import

            made = make_excel(cover, changes)
    write_atomically(target, made)
    progress(1, "Done")
    return tally(cover.checks)
