"""A job as entered, valid or not: its files, and edits to them that may not yet be saved."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from calcs.errors import Key
from calcs.inputs.fields import Spec
from calcs.job.encoding import decoded, line_end
from calcs.job.files import decode, file_error, files_in, read_file, write_all
from calcs.job.folders import settings_path
from calcs.job.names import (
    ANNEXES,
    SCHEDULE_SUFFIXES,
    SCHEDULES,
    SETTINGS,
    original_of,
    schedule_name,
)
from calcs.job.schedules import Schedule, blank_schedule, read_schedule

# Every edit gives a new source, in which most files are as they were.
_read_schedule = lru_cache(maxsize=len(SCHEDULES))(read_schedule)


@dataclass(frozen=True)
class Source:
    """`saved` holds each input file as it was read. An edit gives a new source.

    `unread` lists the files that are named as schedules but are of a type that cannot be read.
    `copies` has the conflict copies in the folder, each with the name of its original.
    """

    folder: Path
    saved: Mapping[str, bytes]
    edited_settings: str | None = None
    edited_schedules: Mapping[str, Schedule] = field(default_factory=dict)
    unread: tuple[str, ...] = ()
    copies: Mapping[str, str] = field(default_factory=dict)

    @property
    def settings_text(self) -> str:
        if self.edited_settings is not None:
            return self.edited_settings
        return re.sub(r"\r\n?", "\n", decode(SETTINGS, self.saved[SETTINGS]))

    @cached_property
    def settings(self) -> dict[str, Any]:
        return read_toml(SETTINGS, self.settings_text)

    def setting(self, key: Key) -> Any:
        """What job.toml holds at a key, or None."""
        found: Any = self.settings
        for part in key:
            try:
                found = found[part] if isinstance(found, dict | list) else None  # type: ignore[index]
            except (KeyError, IndexError, TypeError):
                return None
        return found

    def with_setting(self, key: Key, value: Any) -> "Source":
        """None removes the key."""
        from calcs.job.settings import edited

        return replace(self, edited_settings=edited(self.settings_text, key, value))

    def files_of(self, schedule: str) -> dict[str, bytes]:
        return {file: kept for file, kept in self.saved.items() if schedule_name(file) == schedule}

    def schedule(self, spec: Spec) -> Schedule | None:
        if spec.schedule not in SCHEDULES:
            raise LookupError(f'Add "{spec.schedule}" to SCHEDULES, or its file is never read.')
        if spec.schedule in self.edited_schedules:
            return self.edited_schedules[spec.schedule]
        files = self.files_of(spec.schedule)
        if len(files) > 1:
            message = "These are the same schedule twice. Keep one, and rename or move the rest."
            raise file_error(" and ".join(files), message)
        for file, content in files.items():
            return _read_schedule(file, content, spec)
        for file in self.unread:
            if schedule_name(file) == spec.schedule:
                raise file_error(file, "This type of file is not read. Save it as .xlsx or .csv.")
        return None

    def schedule_or_blank(self, spec: Spec) -> Schedule:
        schedule = self.schedule(spec)
        return blank_schedule(spec) if schedule is None else schedule

    def with_schedule(self, schedule: Schedule) -> "Source":
        edited = {**self.edited_schedules, schedule.spec.schedule: schedule}
        return replace(self, edited_schedules=edited)

    @property
    def edited(self) -> bool:
        return self.edited_settings is not None or bool(self.edited_schedules)

    def files(self) -> dict[str, bytes]:
        """The input files with the edits in them."""
        files = {schedule.file: schedule.content() for schedule in self.edited_schedules.values()}
        if self.edited_settings is not None:
            text, encoding = decoded(SETTINGS, self.saved[SETTINGS])
            edited = self.edited_settings.replace("\n", line_end(text))
            files[SETTINGS] = encoding.encode(SETTINGS, edited)
        return {**self.saved, **files}

    def changed_on_disk(self) -> bool:
        return not self.has_the_files_of(read_source(self.folder))

    def has_the_files_of(self, other: "Source") -> bool:
        return (self.saved, self.unread, self.copies) == (other.saved, other.unread, other.copies)

    def save(self) -> "Source":
        """Write the edits, unless a file has changed since it was read."""
        files = self.files()
        changed = {
            settings_path(self.folder) if name == SETTINGS else self.folder / name: content
            for name, content in files.items()
            if content != self.saved.get(name)
        }
        if self.changed_on_disk():
            message = "Its files changed elsewhere, so this edit is not saved yet. Try again."
            raise file_error(self.folder.name, message)
        write_all(changed)
        now = Source(self.folder, files, unread=self.unread, copies=self.copies)
        for schedule in self.edited_schedules.values():
            if schedule.is_unfinished and len(now.schedule_or_blank(schedule.spec)) < len(schedule):
                now = now.with_schedule(schedule)  # its empty row must stay in the form
        return now

    def copy_to(self, folder: Path) -> None:
        for name, content in self.files().items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)


def _toml_remedy(text: str, error: Exception) -> str:
    number = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(number[1]) - 1] if number else ""
    if re.search("[“”„‘’]", line):
        return 'Type straight quotes (") in place of the curly ones.'
    if re.search(r"[^\S \t\r]", line):
        return "Type ordinary spaces in place of the no-break ones."
    if "\\" in line:
        return "Put text that holds a backslash in 'single quotes'."
    if line.startswith("```"):
        return "Delete the lines of backticks."
    if "overwrite" in str(error) or "twice" in str(error):
        return "This is given twice. Remove one."
    return 'Correct that line. Text and quantities go in quotes, as in height = "3 m".'


def read_toml(name: str, text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise file_error(name, f"{error}. {_toml_remedy(text, error)}") from None
    except (RecursionError, ValueError):
        message = "A value is too long or has too many brackets. Type it again."
        raise file_error(name, message) from None


def read_source(folder: Path) -> Source:
    """Only job.toml, the schedules and the annexes are read, whatever else the folder holds."""
    files = {path.name: path for path in files_in(folder)}
    named = [path for name, path in files.items() if schedule_name(name)]
    paths = [path for path in named if path.suffix.lower() in SCHEDULE_SUFFIXES]
    unread = tuple(path.name for path in named if path not in paths)
    annexes = files_in(folder / ANNEXES) if (folder / ANNEXES).is_dir() else []
    paths += (path for path in annexes if path.suffix == ".toml" and path.name[0] != ".")
    saved = {SETTINGS: read_file(settings_path(folder))}
    saved |= {path.relative_to(folder).as_posix(): read_file(path) for path in paths}
    copies = {name: first for name in files if (first := original_of(name, files))}
    return Source(folder, saved, unread=unread, copies=copies)
