"""What identifies a package on every page: the title block, the logo and the fingerprint."""

import hashlib
import json
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from calcs.errors import InputError
from calcs.export.pictures import portable
from calcs.inputs.model import walk
from calcs.job import Job
from calcs.job.files import file_error, read_file
from calcs.job.names import SETTINGS

SUBTITLE = "Structural calculations: lateral stability and robustness"
UNCHECKED = "UNCHECKED"


class Logo(NamedTuple):
    file: str  # within the job
    kind: str  # its media type
    content: bytes


@dataclass(frozen=True)
class TitleBlock:
    fields: dict[str, str]
    logo: Logo | None

    def unchecked(self) -> "TitleBlock":
        return TitleBlock({**self.fields, "checked_by": "", "checked_date": ""}, self.logo)

    def entries(self) -> list[tuple[str, str]]:
        """Its boxes in reading order, as label and text."""
        fields = self.fields
        return [
            ("Project", fields["title"]),
            ("Job number", fields["job_number"]),
            ("Revision", fields["revision"]),
            ("Calc by", fields["calc_by"]),
            ("Date", fields["calc_date"]),
            ("Checked by", fields["checked_by"] or UNCHECKED),
            ("Date", fields["checked_date"]),
        ]


def fingerprint(job: Job) -> str:
    """Of the values given, so comments, layout, units and the title block do not change it."""
    given = sorted(
        (repr(key), f"{value:.12g}" if isinstance(value, float) else repr(value))
        for name, section in job.sections.items()
        if name != "project"
        for key, _, value in walk(section, (name,))
        if value is not None
    )
    text = json.dumps([given, job.annex.national], sort_keys=True, default=str)
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def _logo_fault(message: str) -> InputError:
    return file_error(f"{SETTINGS}, [project] logo", message)


def _logo(name: str, folder: Path) -> Logo | None:
    if not name:
        return None
    file = Path(name.replace("\\", "/"))
    # From anywhere else, it would be missing when the job is sent on.
    if file.anchor or ".." in file.parts or not (folder / file).is_file():
        raise _logo_fault(f'"{name}" is not in the job\'s folder. Put it there and give its name.')
    content = read_file(folder / file)
    if (picture := portable(name, content)) is None:
        raise _logo_fault(f'"{name}" cannot be shown. Save it as PNG, JPEG or SVG.')
    return Logo(file.as_posix(), *picture)


def title_block(job: Job, paper: str | None) -> TitleBlock:
    fields = {name: value for name, value in job.project if isinstance(value, str)}
    fields.update(
        subtitle=SUBTITLE,
        paper=(paper or job.project.paper).lower(),
        software=f"calcs {version('calcs')}",
        fingerprint=fingerprint(job),
    )
    return TitleBlock(fields, _logo(job.project.logo, job.source.folder))
