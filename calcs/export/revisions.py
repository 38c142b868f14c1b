"""Revisions: start the next, list the changes since the last, and guard what was issued."""

import re
from dataclasses import replace
from itertools import takewhile
from pathlib import Path, PurePosixPath

from calcs.calculation import calculate
from calcs.changes import Changes, compare
from calcs.errors import InputError
from calcs.export.issued import ISSUED, Kept, copy_behind, kept_copies
from calcs.export.title import fingerprint
from calcs.job import Job, Source, read_source, validate
from calcs.job.files import file_error
from calcs.results import Results

UNNAMED = "unnamed"
"""In the revision history, what was issued while the revision was blank."""
# Every new revision changes these, and the cover shows them.
_BOOKKEEPING = re.compile(r"project\.(revision|checked_|calc_date)")


def _next_letters(letters: str) -> str:
    if not letters:
        return "A"
    if letters[-1] == "Z":
        return _next_letters(letters[:-1]) + "A"
    return letters[:-1] + chr(ord(letters[-1]) + 1)


def next_name(name: str) -> str:
    """A to B, Z to AA and P01 to P02. A word such as Tender gets a number."""
    if digits := re.search(r"[0-9]{1,9}$", name):
        return f"{name[: digits.start()]}{int(digits[0]) + 1:0{len(digits[0])}}"
    if letters := re.search(r"(?<![^\W\d])(?:[A-Z]{1,2}|[a-z]{1,2})$", name):
        following = _next_letters(letters[0].upper())
        return name[: letters.start()] + (following.lower() if letters[0].islower() else following)
    return f"{name} 2" if any(map(str.isalnum, name)) else "A"


def _history(job: Job) -> list[str]:
    return [row.revision.casefold() for row in job.project.revisions]


def _name(kept: Kept) -> str:
    return kept.record.revision or UNNAMED


def called(revision: str) -> str:
    return f"revision {revision}" if revision not in ("", UNNAMED) else "the unnamed revision"


def _is_of_another(job: Job, kept: Kept) -> bool:
    """An export with a blank revision is a draft, until a new revision puts it in the history."""
    is_issued = bool(kept.record.revision) or UNNAMED in _history(job)
    return is_issued and not kept.is_of(job.project.revision)


def _used_names(job: Job) -> set[str]:
    exported = (kept.record.revision.casefold() for kept in kept_copies(job.source.folder))
    return {job.project.revision.casefold(), UNNAMED, *_history(job), *exported}


def proposed_name(job: Job) -> str:
    name, used = next_name(job.project.revision), _used_names(job)
    while name.casefold() in used:
        name = next_name(name)
    return name


def issued_copy(job: Job, revision: str) -> Kept | None:
    """Of a revision's exports, the checked go first, then whole packages, PDFs and the latest."""

    def standing(kept: Kept) -> tuple[bool, bool, bool, int]:
        record = kept.record
        is_pdf = record.file.lower().endswith(".pdf")
        return bool(record.checked_by), record.is_whole, is_pdf, kept.number

    copies = (kept for kept in kept_copies(job.source.folder) if kept.is_of(revision))
    return max(copies, key=standing, default=None)


def other_revision_at(job: Job, target: Path) -> str:
    """The other revision whose package this file is, in words, if it is one."""
    kept = copy_behind(job.source.folder, target)
    return called(kept.record.revision) if kept and _is_of_another(job, kept) else ""


def _signed_copy(job: Job) -> Kept | None:
    """The export to which the name in "checked by" belongs, if it has been on one."""
    project = job.project
    kept = issued_copy(job, project.revision)
    if kept and kept.record.checked_by:
        return kept
    # A revision that was renamed in the title block still has the last one's name and date.
    left_over = (
        kept
        for kept in reversed(kept_copies(job.source.folder))
        if (kept.record.checked_by, kept.record.checked_date)
        == (project.checked_by, project.checked_date)
        and _name(kept).casefold() not in _history(job)
    )
    return next(left_over, None)


def lapsed_signature(job: Job) -> str:
    """A warning if "checked by" stands over other inputs than those issued as checked."""
    kept = _signed_copy(job) if job.project.checked_by else None
    if kept is None or kept.has_inputs(fingerprint(job)):
        return ""
    remedy = (
        "Start a new revision, or undo the changes."
        if kept.is_of(job.project.revision)
        else "Clear Checked by, or enter the date of a new check."
    )
    return (
        f"The inputs have changed since {called(kept.record.revision)} was issued as checked by "
        f"{kept.record.checked_by}, with the fingerprint {kept.record.fingerprint}. That check "
        f"does not cover them, so the pages say UNCHECKED. {remedy}"
    )


def _history_row(job: Job, kept: Kept | None, description: str) -> dict[str, str]:
    """As it was issued. The title block may have moved on since."""
    project = job.project
    date, calc_by, checked_by = project.calc_date, project.calc_by, project.checked_by
    if kept:
        # A package may be signed on paper, and the name entered afterwards.
        signed_later = checked_by if kept.has_inputs(fingerprint(job)) else ""
        date, calc_by = kept.record.date, kept.record.calc_by
        checked_by = kept.record.checked_by or signed_later
    row = {
        "revision": project.revision or UNNAMED,
        "date": date,
        "description": description,
        "calc_by": calc_by,
        "checked_by": checked_by,
    }
    return {key: text for key, text in row.items() if text}


def with_new_revision(source: Source, name: str, description: str = "") -> Source:
    """Put the present revision in the history, under `description`, and start an unchecked one."""
    job, name = validate(source), name.strip()
    if not any(map(str.isalnum, name)):
        raise file_error("", f"Name the new revision, such as {proposed_name(job)}.")
    if name.casefold() in _used_names(job):
        message = f'The name "{name}" has been used. Choose another, such as {proposed_name(job)}.'
        raise file_error("", message)
    old, history = job.project.revision, _history(job)
    kept = issued_copy(job, old)
    if (old or kept) and (old or UNNAMED).casefold() not in history:
        row, key = _history_row(job, kept, description.strip()), ("project", "revisions")
        source = (
            source.with_setting((*key, len(history)), row)
            if history
            else source.with_setting(key, [row])
        )
    for field, text in (("revision", name), ("checked_by", None), ("checked_date", None)):
        source = source.with_setting(("project", field), text)
    return source


def _changes_since(kept: Kept, results: Results) -> tuple[Changes | None, str]:
    revision = called(kept.record.revision)
    try:
        old = calculate(read_source(kept.folder))
    except (InputError, OSError):
        fault = "no longer open"
    else:
        if kept.has_inputs(fingerprint(old.job)):
            changes = compare(old, results)
            inputs = [each for each in changes.inputs if not _BOOKKEEPING.match(each.place)]
            file = PurePosixPath(kept.record.file).name
            earlier = f"{revision} ({file}, fingerprint {kept.record.fingerprint})"
            return replace(changes, earlier=earlier, inputs=inputs), ""
        fault = "have been edited"
    return None, (
        f"The changes since {revision} are not listed, as its inputs in {kept.place} {fault}. "
        "Restore them from a backup, or from the attachments of its PDF."
    )


def changes_since_issue(results: Results) -> tuple[Changes | None, list[str]]:
    """The changes since the last issued revision, and a word on any that cannot be listed."""
    job, present = results.job, results.job.project.revision
    copies = kept_copies(job.source.folder)
    # An old revision that is exported again is not compared with those that followed it.
    before = takewhile(lambda kept: not kept.is_of(present), copies)
    earlier = [*dict.fromkeys(kept.record.revision for kept in before if _is_of_another(job, kept))]
    kept = issued_copy(job, earlier[-1]) if earlier else None
    changes, fault = _changes_since(kept, results) if kept else (None, "")
    remarks = [fault] if fault else []

    names = (row.revision for row in job.project.revisions)
    listed = list(takewhile(lambda name: name.casefold() != present.casefold(), names))
    is_history_behind = kept and _name(kept).casefold() not in _history(job)
    exported = {_name(each).casefold() for each in copies}
    if listed and listed[-1].casefold() not in exported and not is_history_behind:
        remarks.append(
            f"The changes since {called(listed[-1])} are not listed, as the job's folder "
            f'"{ISSUED}" has no copy of its inputs.'
        )
    return changes, remarks
