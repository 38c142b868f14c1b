"""What goes into a package."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from calcs.sheet.step import Detail

FORMATS = {".pdf": "PDF", ".docx": "Word", ".html": "HTML", ".xlsx": "Excel"}
DETAILS: dict[Detail, str] = {
    "summary": "Summary, without working",
    "governing": "Working for governing members",
    "full": "Working for all members",
}
Progress = Callable[[float, str], None]
"""Told the share that is done, and what is being done now."""


@dataclass(frozen=True)
class Options:
    themes: tuple[str, ...] = ()  # otherwise all the job's
    detail: Detail = "governing"
    paper: str | None = None  # otherwise the job's
    decimal_mark: str | None = None  # "point" or "comma"; otherwise the job's
    since: Path | None = None  # the job to list changes since; otherwise the last issued one
    teaching: bool = False
    replace: bool = False  # even the package of another revision
