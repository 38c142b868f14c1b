"""The command line. Exit 0: done, or all checks pass; 1: a check fails; 2: it could not be done."""

import argparse
import gc
import io
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from calcs.errors import InputError
from calcs.resources import DEFAULT_EXAMPLE, example_names

_MOST_PROBLEMS = 50


def _add_export_options(export: argparse.ArgumentParser) -> None:
    add = export.add_argument
    kinds = "ending in .pdf, .docx, .html or .xlsx"
    usual = "otherwise a PDF named by job number and revision"
    add("-o", "--output", type=Path, metavar="FILE", help=f"{kinds}; {usual}")
    add("--replace", action="store_true", help="write over an issued package")
    add("--themes", default="", metavar="A,B", help="only these, such as wind,walls")
    add(
        "--detail",
        choices=("summary", "governing", "full"),
        default="governing",
        help="no working, that of governing members (the default), or that of all",
    )
    add("--paper", type=str.lower, choices=("a4", "letter"), help="in place of the job's")
    add("--decimal", choices=("point", "comma"), help="the decimal mark, in place of the job's")
    add("--since", type=Path, metavar="OLD", help="add a page of what changed since this job")
    add("--teaching", action="store_true", help="add exercises, with solutions at the end")
    add("--progress", action="store_true", help="show the bar even where there is no terminal")


def _add_import(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", type=Path, metavar="FILE")
    command.add_argument("folder", type=Path, metavar="DIR", help="a blank job is made if need be")
    command.add_argument("--unit", default="", help="of a drawing: mm, cm, m, in or ft")
    for option, name, what in (
        ("--layer", "wall_layers", "layers with walls"),
        ("--column-layer", "column_layers", "layers with columns"),
        ("--slab-layer", "slab_layers", "layers with the slab's edge"),
        ("--dead", "dead_cases", "load cases of dead load"),
        ("--live", "live_cases", "load cases of imposed load"),
        ("--wind", "wind_cases", "load cases of wind"),
    ):
        command.add_argument(
            option, dest=name, action="extend", nargs="+", metavar="NAME", help=what
        )


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="calcs", description="Lateral stability and robustness of multi-storey buildings."
    )
    commands = parser.add_subparsers(dest="command", required=True)
    examples = f"one of {', '.join(example_names())}"

    def on_a_job(name: str, purpose: str) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=purpose)
        which = command.add_mutually_exclusive_group(required=True)
        which.add_argument("folder", nargs="?", type=Path, metavar="DIR", help="the job's folder")
        which.add_argument("--example", metavar="NAME", help=examples)
        return command

    new = commands.add_parser("new", help="make a job, from an example or blank")
    new.add_argument("folder", type=Path, metavar="DIR")
    start = new.add_mutually_exclusive_group()
    start.add_argument("--example", metavar="NAME", default=DEFAULT_EXAMPLE, help=examples)
    start.add_argument("--blank", action="store_true", help="with no value from any example")

    lab = commands.add_parser(
        "lab",
        help="open a job in JupyterLab, making it first if need be",
        epilog="Other options, such as --no-browser or --port=8899, go to JupyterLab.",
        allow_abbrev=False,
    )
    lab.add_argument("folder", nargs="?", type=Path, default=Path("my-job"), metavar="DIR")
    lab.add_argument("--example", metavar="NAME", help=f"for a new job: {examples}")
    lab.add_argument("--port", type=int, help="the port that JupyterLab listens on")

    check = on_a_job("check", "run all checks, and none of the job's own code")
    check.add_argument("--json", action="store_true", help="print values and checks as JSON")

    export = on_a_job("export", "run the job's notebooks and write the calculation package")
    _add_export_options(export)

    _add_import(
        commands.add_parser("import", help="take a DXF plan or an ETABS workbook into a job")
    )

    diff = commands.add_parser("diff", help="list the inputs and results that changed")
    diff.add_argument("old", type=Path, metavar="OLD", help="the earlier job's folder")
    diff.add_argument("new", type=Path, metavar="NEW", help="the later job's folder")
    return parser


def _drop_output() -> None:
    """Python would try again to write it as it exits, and fail aloud."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page lacks the minus sign, ⁴ and most scripts.
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Start-up makes many objects and little garbage: looking for it less often saves a tenth.
    gc.set_threshold(50_000)
    parser = _parser()
    words = list(sys.argv[1:] if argv is None else argv)
    if words[:1] == ["lab"]:
        words = import_module("calcs.cli.lab").with_values_joined(words)
    arguments, others = parser.parse_known_args(words)
    arguments.others = others
    if others and arguments.command != "lab":
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    try:
        module = {"import": "importing"}.get(arguments.command, arguments.command)
        status: int = import_module(f"calcs.cli.{module}").run(arguments)
        sys.stdout.flush()
    except InputError as error:
        print(*error.problems[:_MOST_PROBLEMS], sep="\n", file=sys.stderr)
        if more := len(error.problems[_MOST_PROBLEMS:]):
            print(f"There are {more} more faults.", file=sys.stderr)
        return 2
    except BrokenPipeError:
        _drop_output()
        return 141
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        from calcs.job.files import is_full

        remedy = "Make room on the disk" if is_full(error) else "See that it can be reached"
        place = error.filename or "A file"
        print(f"{place}: {error.strerror or error}. {remedy}, and try again.", file=sys.stderr)
        _drop_output()
        return 2
    except Exception as error:
        # Python's own exit status is 1, which would say that a check fails.
        where = traceback.extract_tb(error.__traceback__)[-1]
        print(
            f"calcs has a fault of its own: {error!r} in {Path(where.filename).name}, line "
            f"{where.lineno}. Nothing was checked. Please report it, with the job.",
            file=sys.stderr,
        )
        return 2
    return status
