"""Fill rows from a block copied in Excel, or from an uploaded file."""

from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from calcs.errors import InputError, Key
from calcs.job import Source
from calcs.job.editing import rows_at, spec_of
from calcs.job.origin import confirmed
from calcs.job.schedules import Schedule, findings, read_pasted, read_schedule
from calcs.job.schedules.headings import heading_of
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import as_html, button, flag, styled

_MOST_LINES = 10
_HINT = "Copy cells in Excel and paste them here. With no row of headings, they are taken as: {}."


class PasteBox:
    """`units` gives the columns that the form shows."""

    def __init__(self, session: Session, key: Key, units: Callable[[], dict[str, str]]) -> None:
        self.session, self.key, self._units = session, key, units
        self._after: Source | None = None
        self.text = styled(widgets.Textarea, "pasted", rows=5)
        self.keep = styled(widgets.Checkbox, "keep", description="Keep the present rows")
        self.keep.indent = False
        self.upload = styled(widgets.FileUpload, "button", accept=".csv,.tsv,.txt,.xlsx")
        self.upload.description = "Use a file"
        self.upload.observe(self._uploaded, "value")
        self.fill = button("Use the pasted block", self._pasted)
        self.undo = button("Undo", session.undo)
        self.said = styled(widgets.HTML, "said")
        tools = styled(
            widgets.HBox, "tools", children=[self.fill, self.upload, self.keep, self.undo]
        )
        self.widget = styled(widgets.VBox, "paste", children=[self.text, tools, self.said])
        flag(self.widget, "hidden", True)

    def toggle(self) -> None:
        flag(self.widget, "hidden", "calcs-hidden" not in self.widget._dom_classes)

    def _say(self, lines: list[str], faulty: bool = False) -> None:
        if len(lines) > _MOST_LINES:
            lines = [*lines[:_MOST_LINES], f"There are {len(lines) - _MOST_LINES} more."]
        self.said.value = "".join(f"<div>{as_html(line)}</div>" for line in lines)
        flag(self.said, "faults", faulty)

    def _fill(self, read: Callable[[], Schedule]) -> None:
        with self.session.lock:
            before = self.session.source
            try:
                incoming = read()
                filled = rows_at(before, self.key).filled(incoming, self.keep.value)
            except InputError as error:
                self._say(["Nothing was changed.", *map(str, error.problems)], faulty=True)
                return
            # Whatever is pasted is the engineer's own, though the example may have it too.
            self._make(filled if self.keep.value else confirmed(filled, self.key))
            if not self.session.notice:
                self.text.value = ""
                count = f"{len(incoming)} row{'s' * (len(incoming) > 1)} taken in."
                self._say([count, *map(str, findings.warnings(incoming))])

    def _make(self, source: Source) -> None:
        self.session.edit(lambda _: source, self.key)
        self._after = None if self.session.notice else self.session.source
        self.refresh()

    def clear(self) -> None:
        with self.session.lock:
            rows = rows_at(self.session.source, self.key)
            self._make(rows.cleared())
            flag(self.widget, "hidden", False)
            if self._after:
                self._say([f"{len(rows)} row{'s' * (len(rows) > 1)} removed."])

    def _pasted(self) -> None:
        self._fill(lambda: read_pasted(self.text.value, spec_of(self.key), self._units()))

    def _uploaded(self, event: dict[str, Any]) -> None:
        if event["new"]:
            (file,) = event["new"]
            self._fill(
                lambda: read_schedule(file["name"], bytes(file["content"]), spec_of(self.key))
            )
            self.upload.value = ()  # so that the same file can be chosen again

    def refresh(self) -> None:
        columns = (heading_of(name, unit) for name, unit in self._units().items())
        self.text.placeholder = _HINT.format(", ".join(columns))
        # Undo is offered only until the job changes again.
        if self._after is not None and self.session.source is not self._after:
            self._after = None
            self._say([])
        flag(self.undo, "hidden", self._after is None)
