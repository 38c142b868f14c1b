"""Start a job, and take themes in and out of it. Whatever is replaced is first set aside."""

from collections.abc import Iterable
from itertools import count, takewhile
from pathlib import Path

from calcs.job.folders import job_folder, make_folder
from calcs.job.names import SCHEDULES, SETTINGS
from calcs.job.source import Source, read_source
from calcs.job.validation import FORMAT, takes_down
from calcs.themes import theme

_USUAL_THEMES = ("wind", "walls", "ties")


def blank_settings() -> bytes:
    """No value but the choices that a new job makes differently from a saved one."""
    lines = [
        f"format = {FORMAT}",
        "",
        "[project]",
        "",
        "[building]",
        'takedown = "nearest support"',
    ]
    for key in _USUAL_THEMES:
        lines += ["", f"[{key}]", *(f'{name} = "{text}"' for name, text in theme(key).starts_with)]
    return "\n".join([*lines, ""]).encode()


def first_files(example: str | None) -> dict[str, bytes]:
    """Of a new job: those of an example, or else a blank job.toml."""
    if example is None:
        return {SETTINGS: blank_settings()}
    return {path.name: path.read_bytes() for path in job_folder(None, example).iterdir()}


def is_untouched(source: Source) -> bool:
    return not source.edited and source.saved == first_files(None)


def schedules_of(source: Source, section: str) -> list[str]:
    """The files that no other section needs."""
    names = (name for name, owner in SCHEDULES.items() if owner == section)
    own = (name for name in names if not (name == "columns" and takes_down(source)))
    return [file for name in own for file in source.files_of(name)]


def set_aside(source: Source, stem: str, files: Iterable[str]) -> Path:
    """Copy job.toml and these files to a new folder of the job."""
    folders = (source.folder / f"{stem}-{number}" for number in count(1))
    folder = next(each for each in folders if not each.exists())
    make_folder(folder, {file: source.saved[file] for file in (SETTINGS, *files)})
    return folder


def last_set_aside(source: Source, stem: str) -> Source | None:
    numbered = (source.folder / f"{stem}-{number}" for number in count(1))
    folders = list(takewhile(Path.is_dir, numbered))
    return read_source(folders[-1]) if folders else None
