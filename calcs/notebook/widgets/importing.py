"""Import a drawing or a model. Nothing is taken until it has been seen, and its scale confirmed."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import ipywidgets as widgets

from calcs.errors import InputError
from calcs.importers import Choices, Found, read_import, taking
from calcs.importers.found import METRES
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import as_html, button, flag, put, styled, watch
from calcs.units.display import amount

_LAYERS = {"wall_layers": "Walls", "column_layers": "Columns", "slab_layers": "Slab's edge"}
_CASES = {"dead_cases": "Dead", "live_cases": "Live", "wind_cases": "Wind"}
_HINT = "A DXF plan or an ETABS workbook, of up to 10 MB. For a larger one, use calcs import."


def _lines(parts: dict[str, list[str]]) -> str:
    return "".join(
        f"<b>{heading}</b><ul>{''.join(f'<li>{as_html(each)}</li>' for each in sentences)}</ul>"
        for heading, sentences in parts.items()
    )


class ImportPanel:
    """`show` puts lines under the plan: those of the drawing, and the walls found in it."""

    def __init__(self, session: Session, show: Callable[[dict[str, Any]], None]) -> None:
        self.session, self._show = session, show
        self._file, self._choices = ("", b""), Choices()
        self._found: Found | None = None
        self.upload = styled(widgets.FileUpload, "button", accept=".dxf,.xlsx", tooltip=_HINT)
        self.upload.description = "Import DXF or ETABS"
        self.upload.observe(self._uploaded, "value")
        self.boxes = {
            "unit": styled(widgets.Dropdown, "choice", options=["", *METRES], description="Unit")
        }
        for name, words in _LAYERS.items():
            self.boxes[name] = styled(widgets.SelectMultiple, "choice", description=words, rows=4)
        for name, words in _CASES.items():
            self.boxes[name] = styled(
                widgets.Text, "choice", description=words, continuous_update=False
            )
        for name, box in self.boxes.items():
            watch(box, partial(self._chosen, name))
        self.take = button("", self._take, button_style="primary")
        self.close = button("Cancel", self._close)
        self.said = styled(widgets.HTML, "report")
        self._choosing = styled(widgets.HBox, "tools", children=list(self.boxes.values()))
        buttons = styled(widgets.HBox, "tools", children=[self.take, self.close])
        self.widget = styled(
            widgets.VBox, "importing", children=[buttons, self._choosing, self.said]
        )
        self._close()

    def _close(self) -> None:
        self._file, self._found = ("", b""), None
        flag(self.widget, "hidden", True)
        self._show({"lines": taking.read_underlay(self.session.source.folder)})

    def _uploaded(self, event: dict[str, Any]) -> None:
        if event["new"]:
            (file,) = event["new"]
            self._file, self._choices = (file["name"], bytes(file["content"])), Choices()
            self.upload.value = ()  # so that the same file can be chosen again
            self._read()

    def _chosen(self, name: str, value: Any) -> None:
        if name in _CASES:
            value = tuple(filter(None, map(str.strip, value.split(","))))
        self._choices = replace(self._choices, **{name: value})
        self._read()

    def _offer_choices(self) -> None:
        used, is_a_drawing = (
            (self._found.used if self._found else self._choices),
            self._file[1][:2] != b"PK",
        )
        for name, box in self.boxes.items():
            flag(
                box,
                "hidden",
                (name in _CASES) == is_a_drawing or (name in _LAYERS and not self._found),
            )
            if name in _LAYERS and self._found:
                layers = list(self._found.layers)
                put(box, tuple(each for each in layers if each in getattr(used, name)), layers)
            elif name not in _LAYERS:
                put(box, used.unit if name == "unit" else ", ".join(getattr(used, name)))
        flag(self._choosing, "hidden", False)

    def _read(self) -> None:
        self._found, self.close.description = None, "Cancel"
        self.said.value = f"Reading {as_html(self._file[0])}…"
        flag(self.take, "hidden", True)
        flag(self.widget, "hidden", False)
        try:
            found = self._found = read_import(*self._file, self._choices)
        except InputError as error:
            self.said.value = _lines({"Nothing was taken": list(map(str, error.problems))})
            self._offer_choices()
            return
        self._offer_choices()
        report = taking.report(found)
        self.said.value = _lines({name: report[name] for name in sorted(report)})
        walls = found.schedules.get("walls", ())
        ends = [[(wall["x1"], wall["y1"]), (wall["x2"], wall["y2"])] for wall in walls]
        self._show({"lines": found.underlay, "found": ends})
        size = " by ".join(amount(length, "m", 2) for length in found.plan or ())
        self.take.description = (
            f"It is {size}: take it into the job" if size else "Take it into the job"
        )
        flag(self.take, "hidden", not found.schedules)

    def _take(self) -> None:
        session, found = self.session, self._found
        if found is None:
            return
        with session.lock:
            try:
                kept = taking.keep_the_old(found, session.source) if session.saves else []
                session.edit(partial(taking.taken_into, found))
                if session.saves:
                    taking.write_underlay(found, session.source.folder)
            except InputError as error:
                self.said.value = _lines({"It could not be saved": list(map(str, error.problems))})
                return
        done = (
            {"Not done": [session.notice]}
            if session.notice
            else {"Done": kept or ["It is in the job."]}
        )
        self.said.value, self.close.description = _lines(done | taking.report(found)), "Close"
        self._show({"lines": found.underlay})
        flag(self.take, "hidden", True)
        flag(self._choosing, "hidden", True)
