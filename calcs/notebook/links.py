"""Links to a box or a step, in this notebook or another. `calcs lab` follows them."""

import html
import re
from collections.abc import Sequence

from calcs.errors import Key, Problem
from calcs.job import Source
from calcs.job.editing import inputs_below, spec_of
from calcs.job.names import SCHEDULES, plain_name
from calcs.job.shared import TAKES, home
from calcs.resources import BUILDING_NOTEBOOK
from calcs.sheet.checks import Check, utilisation_text
from calcs.sheet.text import plain
from calcs.themes import THEME_KEYS, theme


def box_name(key: Key) -> str:
    """The class by which the page finds the box of an input, less its "calcs-"."""
    return "-".join(("at", *(str(part) for part in key if str(part).replace("_", "").isalnum())))


def _key_of(problem: Problem) -> Key:
    """A fault of a whole file leads to its table."""
    file = plain_name(problem.place.split(".")[0])
    if problem.key or file not in SCHEDULES:
        return problem.key
    return SCHEDULES[file], {"core": "walls", "core_columns": "columns"}.get(file, file)


def to_box(problem: Problem) -> str:
    """The notebook and step are those to open if the box is not on the present page."""
    key = _key_of(problem)
    shown_as = next((own for own, shared in TAKES.items() if shared == key), key)
    steps = (
        (each.notebook, step.key)
        for each in map(theme, sorted(THEME_KEYS, key=lambda name: (name,) != shown_as[:1]))
        for step in each.outline
        if step.takes(shown_as) or (key == (each.key,) and step.inputs)
    )
    notebook, step = next(steps, (BUILDING_NOTEBOOK, "")) if key else (BUILDING_NOTEBOOK, "")
    return f"#calcs/{notebook}/{step}/{box_name(key)}"


def to_step(theme_key: str, step: str = "") -> str:
    return f"#calcs/{theme(theme_key).notebook}/{step}/"


def link(words: str, address: str) -> str:
    return f'<a href="{html.escape(address)}">{html.escape(plain(words))}</a>'


def fault_html(problem: Problem) -> str:
    place = problem.place or ".".join(map(str, problem.key))
    message = html.escape(plain(problem.message))
    return f"{link(place, to_box(problem))}: {message}" if place else message


def boxes_html(source: Source, theme_key: str, needs: str) -> str:
    """Links, by their labels, to the blank inputs of a theme that a check's note names."""
    words = set(re.findall(r"\w+", needs))
    keys = (key for key in inputs_below(theme_key) if key[-1] in words)
    # A schedule has its own place on the page, and its name is an everyday word.
    blank = (k for k in keys if source.setting(home(source, k)) is None and not spec_of(k).schedule)
    return " · ".join(link(spec_of(key).label, to_box(Problem("", key))) for key in blank)


def check_words(check: Check) -> str:
    ratio = "" if check.utilisation is None else f" ({utilisation_text(check.utilisation)})"
    return check.full_title + ratio


def failures_html(failures: Sequence[tuple[str, str, Check]], most: int = 4) -> str:
    """The worst member of each check."""
    worst: dict[tuple[str, str], tuple[str, str, Check]] = {}
    for failure in sorted(failures, key=lambda failure: -(failure[2].utilisation or 0)):
        worst.setdefault((failure[0], failure[2].name), failure)
    links = [link(check_words(check), to_step(key, step)) for key, step, check in worst.values()]
    more = len(failures) - len(links[:most])
    return "; ".join(links[:most]) + f"; and {more} more" * (more > 0)
