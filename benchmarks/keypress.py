"""From pressing Enter in a form to that step's text typeset and painted, in JupyterLab."""

import statistics
import tempfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Page

from benchmarks.measure import Row
from calcs.cli.new import make_job
from calcs.themes import theme
from tests.support.lab import beside, lab, run_all, show_cell

EDITS = 11
# In each notebook, an input that changes its own step's working and most of the steps below.
INPUTS = {
    "ties": ("ties.concrete_strength", 40),
    "wind": ("wind.basic_velocity", 24),
    "walls": ("walls.floor_dead", 6),
    "core": ("core.floor_dead", 1200),
    "composite": ("composite.concrete_strength", 27),
}
FLOOR = r"""
import ipywidgets
from IPython.display import Math, display

def equation(x):
    line = r"y_{%d} &= \frac{a \cdot b}{c} = \frac{%s \times 2}{3} = %s\,\text{kN}"
    lines = r"\\".join(line % (i, x, x) for i in range(12))
    return Math(r"\begin{aligned}" + lines + r"\end{aligned}")

box = ipywidgets.Text("1", continuous_update=False)
display(box)
shown = display(equation("1"), display_id=True)
box.observe(lambda change: shown.update(equation(change["new"])), "value")
"""
# `step` is the frame after the last maths is put in the edited cell. `all` is the frame after
# the last maths or figure is put anywhere in the notebook.
WATCH = """cell => {
    window.timing = {};
    cell.addEventListener("keydown", () => window.timing = {start: performance.now()}, true);
    new MutationObserver(changes => {
        const added = changes.flatMap(change => [...change.addedNodes])
            .filter(node => node.matches?.("mjx-container, img"));
        if (added.length) requestAnimationFrame(() => setTimeout(() => {
            window.timing.all = performance.now();
            const isShownMaths = node => node.tagName !== "IMG" && node.checkVisibility();
            if (added.some(node => cell.contains(node) && isShownMaths(node)))
                window.timing.step = window.timing.all;
        }));
    }).observe(cell.closest(".jp-Notebook"), {childList: true, subtree: true});
}"""
HAS_SETTLED = "quiet => performance.now() - window.timing.all > quiet"
MILLISECONDS_OF_QUIET = 1500


def timed_edits(page: Page, source: str, box: str, value: float) -> Iterator[tuple[float, float]]:
    """For each edit, the seconds to its own step and to the whole notebook."""
    run_all(page)
    page.wait_for_timeout(3 * MILLISECONDS_OF_QUIET)
    cell = show_cell(page, source)
    cell.evaluate(WATCH)
    for edit in count(1):
        cell.locator(box).fill(f"{value * (1 + edit / 100):.4g}")
        page.wait_for_timeout(200)  # as between a typist's last digit and Enter
        cell.locator(box).press("Enter")
        page.wait_for_function(HAS_SETTLED, arg=MILLISECONDS_OF_QUIET, polling=500)
        start, step, everything = page.evaluate("[timing.start, timing.step, timing.all]")
        yield (step - start) / 1e3, (everything - start) / 1e3


def _medians(job: Path, key: str) -> tuple[float, ...]:
    """To the step, to the whole notebook, and the floor's; by turns, after a warm-up."""
    name, value = INPUTS[key]
    (step,) = (step for step in theme(key).outline if name in step.inputs)
    with (
        tempfile.TemporaryDirectory() as scratch,
        lab(job, Path(scratch), theme(key).notebook) as page,
    ):
        ours = timed_edits(page, f'step("{step.key}")', f'input[title="{name}"]', value)
        floor = floor_edits(page)
        rounds = [(*next(ours), next(floor)[0]) for _ in range(EDITS + 1)]
    return tuple(map(statistics.median, zip(*rounds[1:], strict=True)))


def job_with_floor(example: str, scratch: str) -> Path:
    make_job(example, job := Path(scratch) / "job")
    notebook = new_notebook(cells=[new_code_cell(FLOOR)])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, job / "floor.ipynb")
    return job


def floor_edits(page: Page) -> Iterator[tuple[float, float]]:
    return timed_edits(beside(page, "floor.ipynb"), "ipywidgets", ".widget-text input", 1)


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        job = job_with_floor("demo-tower", scratch)
        for key, (name, _) in INPUTS.items():
            step, everything, floor = _medians(job, key)
            peer = "one widget and twelve lines"
            yield Row(f"Key press to the redrawn step, `{name}`", peer, step, floor, 2)
            yield Row("… and to every step and figure", peer, everything, floor, None)
