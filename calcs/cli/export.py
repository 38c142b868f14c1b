"""`calcs export`: write the calculation package."""

import sys
from argparse import Namespace
from pathlib import Path

from calcs.export.naming import package_name
from calcs.export.options import Options
from calcs.export.package import export
from calcs.job import Source, job_folder, read_source, validate
from calcs.job.files import file_error

_BAR, _LINE = 24, 60


def _bar(share: float, doing: str) -> None:
    line = f"[{'#' * round(share * _BAR):<{_BAR}}] {share:4.0%} {doing}"
    print(f"\r{line:<{_LINE}}", end="", file=sys.stderr, flush=True)


def _named_target(source: Source, folder: Path, options: Options) -> Path:
    target = folder / package_name(validate(source), ".pdf", options.themes, options.detail)
    if target.exists() and not options.replace:
        message = "This exists. Start a new revision, name another file with -o, or add --replace."
        raise file_error(target.name, message)
    return target


def run(arguments: Namespace) -> int:
    source = read_source(job_folder(arguments.folder, arguments.example))
    options = Options(
        themes=tuple(arguments.themes.lower().replace(",", " ").split()),
        detail=arguments.detail,
        paper=arguments.paper,
        decimal_mark=arguments.decimal,
        since=arguments.since,
        teaching=arguments.teaching,
        replace=arguments.replace,
    )
    folder = Path() if arguments.example else source.folder
    target = arguments.output or _named_target(source, folder, options)
    shown = arguments.progress or sys.stderr.isatty()
    try:
        outcome = export(source, target, options, _bar if shown else lambda *_: None)
    finally:
        if shown:
            print(f"\r{'':<{_LINE}}\r", end="", file=sys.stderr, flush=True)
    print(f"Wrote {target}. {outcome}")
    return 0
