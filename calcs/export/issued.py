"""The copies of a job's inputs that are kept with its exports, each in a folder of `issued`."""

import hashlib
import json
import shutil
import uuid
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import date
from functools import partial
from itertools import count
from pathlib import Path

from calcs.errors import InputError
from calcs.export.naming import safe
from calcs.export.title import TitleBlock, fingerprint
from calcs.job import read_source, validate
from calcs.job.files import patiently, write_all
from calcs.resources import EXAMPLES

ISSUED, RECORD = "issued", "export.json"


@dataclass(frozen=True)
class Record:
    """What an export printed in its title block, and what it wrote."""

    revision: str
    date: str
    calc_by: str
    checked_by: str
    checked_date: str
    fingerprint: str
    file: str  # within the job, or else a whole path
    is_whole: bool  # neither a part nor a summary
    file_digest: str
    copy_digest: str


@dataclass(frozen=True)
class Kept:
    number: int
    folder: Path
    record: Record

    @property
    def place(self) -> str:
        return f"{ISSUED}/{self.folder.name}"

    def is_of(self, revision: str) -> bool:
        return self.record.revision.casefold() == revision.casefold()

    def is_untouched(self) -> bool:
        """It opens as a job, so it can be edited as one."""
        with suppress(OSError):
            paths = (path for path in self.folder.rglob("*") if path.is_file())
            files = {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}
            files.pop(RECORD, None)
            return _digest_of_files(files) == self.record.copy_digest
        return False

    def has_inputs(self, wanted: str) -> bool:
        """By their fingerprint, which a later version of calcs may take differently."""
        if wanted == self.record.fingerprint:
            return True
        with suppress(InputError):
            return self.is_untouched() and wanted == fingerprint(validate(read_source(self.folder)))
        return False


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _digest_of_files(files: Mapping[str, bytes]) -> str:
    return _digest(json.dumps({name: _digest(files[name]) for name in sorted(files)}).encode())


def _is_a_copy(job: Path) -> bool:
    return job.resolve().parent.name == ISSUED and (job / RECORD).exists()


def _file(job: Path, target: Path) -> str:
    job, target = job.resolve(), target.resolve()
    return (target.relative_to(job) if target.is_relative_to(job) else target).as_posix()


def kept_copies(job: Path) -> list[Kept]:
    """The oldest first. A copy that is opened as a job has those beside it."""
    found = []
    with suppress(OSError):
        for folder in (job.resolve().parent if _is_a_copy(job) else job / ISSUED).iterdir():
            with suppress(OSError, ValueError, TypeError):
                number = int(folder.name.partition("-")[0])
                record = Record(**json.loads((folder / RECORD).read_bytes()))
                if all(
                    isinstance(getattr(record, n), t) for n, t in Record.__annotations__.items()
                ):
                    found.append(Kept(number, folder, record))
    return sorted(found, key=lambda kept: kept.number)


def copy_behind(job: Path, target: Path) -> Kept | None:
    """The inputs of the package at `target`, which may have been renamed, or signed in place."""
    copies = kept_copies(job)[::-1]
    if not (copies and target.is_file()):
        return None
    digest, file = "", _file(job, target).casefold()
    with suppress(OSError):
        digest = _digest(target.read_bytes())
    same = [kept for kept in copies if kept.record.file_digest == digest]
    same += [kept for kept in copies if kept.record.file.casefold() == file]
    return next(iter(same), None)


def _draft(home: Path) -> Path:
    return home / f".{uuid.uuid4().hex[:8]}.tmp"


def _write(job: Path, record: Record, files: Mapping[str, bytes]) -> None:
    """Whole or not at all: the folder gets its name last."""
    draft = _draft(job / ISSUED)
    contents = {draft / name: content for name, content in files.items()}
    contents[draft / RECORD] = json.dumps(asdict(record), indent=1).encode()
    ending = f"-rev-{name}" if (name := safe(record.revision)) else ""
    try:
        for path in contents:
            path.parent.mkdir(parents=True, exist_ok=True)
        write_all(contents)
        numbers = count(max((kept.number for kept in kept_copies(job)), default=0) + 1)
        folders = (job / ISSUED / f"{number:03}{ending}" for number in numbers)
        patiently(partial(draft.rename, next(each for each in folders if not each.exists())))
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _is_superseded(old: Kept, new: Record) -> bool:
    """Not the only evidence of what was checked, nor a folder that someone has worked in."""
    is_same_package = old.is_of(new.revision) and old.record.file == new.file
    is_as_good = (new.checked_by or not old.record.checked_by) and (
        new.is_whole or not old.record.is_whole
    )
    return bool(is_same_package and is_as_good and old.is_untouched())


def keep(
    job: Path,
    files: Mapping[str, bytes],
    block: TitleBlock,
    target: Path,
    package: bytes,
    *,
    is_whole: bool,
    replaced: Kept | None,
) -> None:
    """Keep the files that a package was made from, in place of those of the one it replaced."""
    if job.resolve().is_relative_to(EXAMPLES.resolve()) or _is_a_copy(job):
        return
    fields = block.fields
    record = Record(
        revision=fields["revision"],
        date=fields["calc_date"] or date.today().isoformat(),
        calc_by=fields["calc_by"],
        checked_by=fields["checked_by"],
        checked_date=fields["checked_date"],
        fingerprint=fields["fingerprint"],
        file=_file(job, target),
        is_whole=is_whole,
        file_digest=_digest(package),
        copy_digest=_digest_of_files(files),
    )
    _write(job, record, files)
    # The order of the folders is the order of the revisions, so an old revision keeps its first.
    later = (kept for kept in kept_copies(job) if replaced and kept.number > replaced.number)
    is_current = all(kept.is_of(record.revision) for kept in later)
    if replaced and is_current and _is_superseded(replaced, record):
        with suppress(OSError):
            shutil.rmtree(replaced.folder.rename(_draft(job / ISSUED)))
