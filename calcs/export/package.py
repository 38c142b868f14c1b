"""Export a job. An earlier file is replaced only by a finished one."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from calcs.calculation import calculate_job
from calcs.changes import Changes, compare, one_of_two
from calcs.errors import InputError
from calcs.export.cover import Cover, changes_section
from calcs.export.document import Document
from calcs.export.html import make_html
from calcs.export.issued import ISSUED, copy_behind, keep
from calcs.export.notebooks import Notebook, checks_in_copies, chosen_notebooks
from calcs.export.options import FORMATS, Options, Progress
from calcs.export.pdf import make_pdf
from calcs.export.pieces import gather
from calcs.export.request import Request
from calcs.export.revisions import changes_since_issue, lapsed_signature, other_revision_at
from calcs.export.running import run_notebooks
from calcs.export.title import TitleBlock, title_block
from calcs.export.word import make_word
from calcs.inputs.model import suggestion
from calcs.job import Job, Source, validate
from calcs.job.files import file_error, write_atomically
from calcs.job.folders import settings_path
from calcs.job.names import schedule_name
from calcs.results import Results
from calcs.sheet.summary import tally
from calcs.sheet.text import listed
from calcs.units.display import decimal_mark

_TEMPLATES = Path(__file__).with_name("templates")
_DOCUMENTS = {".pdf": make_pdf, ".docx": make_word, ".html": make_html}
_CALCULATED, _RUN = 0.05, 0.7  # shares of the time
_NOT_KEPT = (
    f'Its inputs could not be kept in the job\'s folder "{ISSUED}", so the next revision cannot '
    "list its changes. See that the job is not read-only nor the disk full, and export again."
)


def _check_target(target: Path) -> None:
    if target.suffix.lower() not in FORMATS:
        endings = listed(list(FORMATS)).replace(" and ", " or ")
        raise file_error(target.name, f"This kind of file cannot be made. End it with {endings}.")
    if not target.parent.is_dir():
        raise file_error(str(target.parent), "This folder does not exist. Make it first.")
    places = (target, target.resolve())  # it may be a link
    if any(schedule_name(path.name) and settings_path(path.parent).exists() for path in places):
        raise file_error(target.name, "This is the name of a schedule of the job. Choose another.")


def _check_not_issued(job: Job, target: Path) -> None:
    if other := other_revision_at(job, target):
        message = f"This is the issued package of {other}. Choose another name, or add --replace."
        raise file_error(target.name, message)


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


def _changes(results: Results, options: Options) -> tuple[Changes | None, list[str]]:
    if options.since:
        return compare(one_of_two(options.since), results), []
    return changes_since_issue(results)


def export(source: Source, target: Path, options: Options, progress: Progress) -> str:
    """Write the package and keep its inputs. Say how its checks came out, and what is amiss."""
    progress(0, "Calculating")
    job, suffix = validate(source), target.suffix.lower()
    _check_target(target)
    if not options.replace:
        _check_not_issued(job, target)
    themes, block = _chosen_themes(job, options.themes), title_block(job, options.paper)
    if lapsed := lapsed_signature(job):
        block = block.unchecked()
    notebooks = chosen_notebooks(job, themes, options.teaching)
    of_all = notebooks
    if themes != job.themes:
        of_all = chosen_notebooks(job, job.themes, options.teaching)
    whole_job = _job_files(job, block, of_all)
    if suffix not in _DOCUMENTS:
        # A workbook takes nothing from the notebooks but the engineer's own checks.
        notebooks = [notebook for notebook in notebooks if notebook.has_own_code]
    mark = "," if (options.decimal_mark or job.project.decimal_mark) == "comma" else "."
    # On Windows a virus scanner may hold a scratch file, which must not cost the export.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary, decimal_mark(mark):
        scratch = Path(temporary)
        # Validated again, so that the warnings about inputs have the decimal mark.
        results = calculate_job(job if mark == "." else validate(source), options.detail)
        changes, remarks = _changes(results, options)
        remarks = [lapsed, *remarks] if lapsed else remarks

        def running(share: float) -> None:
            progress(_CALCULATED + (_RUN - _CALCULATED) * share, "Running the notebooks")

        running(0)
        source.copy_to(scratch / "job")
        request = Request(str(scratch / "job"), options.detail, mark)
        run_notebooks(notebooks, source.folder, request, running)
        content = gather(notebooks)
        own_checks = [*content.own_checks, *checks_in_copies(job)]
        cover = Cover(results, themes, own_checks, block, options, remarks)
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
    replaced = copy_behind(source.folder, target)
    write_atomically(target, made)
    is_whole = len(themes) == len(job.themes) and options.detail != "summary"
    try:
        if not options.teaching:  # a handout is not for issue
            keep(
                source.folder, whole_job, block, target, made, is_whole=is_whole, replaced=replaced
            )
    except (InputError, OSError):
        remarks = [*remarks, _NOT_KEPT]
    progress(1, "Done")
    return "\n".join([tally(cover.checks), *remarks])
