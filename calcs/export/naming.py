"""The name of a package's file, from the job number and the revision."""

import re
from collections.abc import Sequence

from calcs.job import Job
from calcs.sheet.step import Detail

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f]+')
_DEVICE = re.compile(r"(?:CON|PRN|AUX|NUL|COM\d|LPT\d) *(?:\..*)?", re.IGNORECASE)
_LONGEST = 40  # a whole path on Windows may have only 260 characters


def safe(text: str) -> str:
    """A user's text as part of a file name that Windows takes, and that is not hidden."""
    name = _FORBIDDEN.sub("-", " ".join(text.split()))[:_LONGEST].strip(" .-~")
    return f"_{name}" if _DEVICE.fullmatch(name) else name


def package_name(
    job: Job, suffix: str, themes: Sequence[str] = (), detail: Detail = "governing", copy: int = 1
) -> str:
    """A part or a summary does not take the name of the whole, nor a workbook a schedule's."""
    words = [safe(job.project.job_number) or safe(job.source.folder.resolve().name) or "job"]
    if revision := safe(job.project.revision):
        words += ["rev", revision]
    if not set(themes) >= set(job.themes):
        words += [key for key in job.themes if key in themes]
    if detail != "governing":
        words.append(detail)
    stem = "-".join(words) + (f" ({copy})" if copy > 1 else "")
    return stem + ("-results" if suffix == ".xlsx" else "") + suffix
