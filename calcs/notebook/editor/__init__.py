"""The plan editor. The page draws and snaps; every change is made to the job here."""

import time
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import anywidget
import traitlets

from calcs.errors import InputError
from calcs.job import plan
from calcs.job.drafting import drawn
from calcs.notebook import links
from calcs.notebook.overview import colours, overview
from calcs.notebook.session import Session

_FOLDER = Path(__file__).parent
# One module in the page, which needs no build step: each file uses those before it.
_SCRIPTS = ("geometry", "scene", "drawing", "moves", "tools", "panels", "editor")
_MOST_NEEDS = 12
_HEAD_START = 0.04  # for the page to paint the colours before the rest of the job is calculated
DRAWN = ("walls", "floors")
"""The step for which a change on the plan waits: the last of the walls' own checks."""


@cache
def _script() -> str:
    return "\n".join((_FOLDER / f"{name}.js").read_text(encoding="utf-8") for name in _SCRIPTS)


class _Canvas(anywidget.AnyWidget):
    _esm = _script()
    _css = (_FOLDER / "editor.css").read_text(encoding="utf-8")
    scene = traitlets.Dict().tag(sync=True)
    colours = traitlets.Dict().tag(sync=True)
    underlay = traitlets.Dict().tag(sync=True)


class PlanEditor:
    """`on_open` is given the theme, step and item of a check that is clicked."""

    def __init__(self, session: Session, on_open: Callable[[str, str, str], None]) -> None:
        self.session, self._on_open = session, on_open
        self.widget = _Canvas()
        self._answered = 0  # the page keeps its own drawing until its last change is answered
        self.widget.on_msg(lambda _, message, buffers: self.receive(message))
        self.refresh()

    def receive(self, message: dict[str, Any]) -> None:
        if "open" in message:
            self._on_open(*message["open"])
            return
        with self.session.lock:
            self._answered = message["number"]
            if "undo" in message:
                self.session.undo(again=message["undo"] == "again")
                self.refresh()  # there may have been nothing to undo
            else:
                self.session.edit(partial(drawn, message["change"]), DRAWN)

    def show_colours(self) -> None:
        """As soon as each wall has its own checks, ahead of the rest of the job."""
        if self.widget.colours.get("answered") != self._answered:
            walls = colours(self.session.results)
            self.widget.colours = {"answered": self._answered, **walls}
            time.sleep(_HEAD_START)

    def refresh(self) -> None:
        session = self.session
        try:
            shapes = plan.plan(session.source)
        except InputError:
            shapes = {}  # job.toml cannot be read, as the needs say
        needs = [
            {"words": links.fault_html(problem), "gap": problem.is_a_gap, "key": problem.key}
            for problem in session.problems[:_MOST_NEEDS]
        ]
        self.widget.scene = {
            "answered": self._answered,
            "plan": shapes,
            "results": overview(session.results),
            "needs": needs,
            "notice": session.notice,
            "undo": session.can_undo,
        }
