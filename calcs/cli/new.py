"""`calcs new`: make a job."""

from argparse import Namespace
from pathlib import Path

from calcs.job import read_source
from calcs.job.files import write_all
from calcs.job.folders import job_folder, make_folder, without_outputs
from calcs.resources import NOTEBOOKS
from calcs.themes import THEME_KEYS, theme


def add_notebooks(folder: Path) -> list[str]:
    """Give a job the notebooks of its themes that it lacks, and name them all."""
    settings = read_source(folder).settings
    names = [theme(key).notebook for key in THEME_KEYS if key in settings]
    lacking = (name for name in names if not (folder / name).exists())
    write_all({folder / name: without_outputs(NOTEBOOKS / name) for name in lacking})
    return names


def make_job(example: str, folder: Path) -> None:
    """With every notebook, as a theme that the example lacks is started from its forms."""
    inputs = {path.name: path.read_bytes() for path in job_folder(None, example).iterdir()}
    notebooks = {path.name: without_outputs(path) for path in NOTEBOOKS.glob("*.ipynb")}
    make_folder(folder, inputs | notebooks)


def run(arguments: Namespace) -> int:
    make_job(arguments.example, arguments.folder)
    print(f'Made the job from {arguments.example}. Open it with: calcs lab "{arguments.folder}"')
    return 0
