"""Take a theme out of a job, keeping its inputs in a folder."""

from itertools import count
from pathlib import Path

import ipywidgets as widgets

from calcs.calculation import calculate
from calcs.errors import InputError
from calcs.job import Source
from calcs.job.files import write_atomically
from calcs.job.names import SCHEDULES, SETTINGS
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import as_html, button, flag, styled

_ASK, _CONFIRM = "Take this theme out of the job", "Press again to take it out"


def _set_aside(source: Source, theme: str) -> tuple[Path, list[str]]:
    """Copy job.toml and the theme's schedules to a new folder, and name those schedules."""
    folders = (source.folder / f"removed-{theme}-{number}" for number in count(1))
    folder = next(each for each in folders if not each.exists())
    ours = (name for name, section in SCHEDULES.items() if section == theme)
    files = [file for name in ours for file in source.files_of(name)]
    folder.mkdir()
    for file in (SETTINGS, *files):
        write_atomically(folder / file, source.saved[file])
    return folder, files


class RemovalButton:
    def __init__(self, session: Session, theme: str) -> None:
        self.session, self.theme = session, theme
        self.button = button(_ASK, self._pressed)
        self.message = styled(widgets.HTML, "message")
        self.widget = styled(widgets.HBox, "tools", children=[self.button, self.message])
        self.refresh()

    def refresh(self) -> None:
        results = self.session.results
        present = results is not None and self.theme in results.sheets
        self.button.description = _ASK
        flag(self.button, "hidden", not present)
        if present:
            self.message.value = ""

    def _pressed(self) -> None:
        if self.button.description == _ASK:
            self.button.description = _CONFIRM
            return
        with self.session.lock:
            self.refresh()
            try:
                said = self._remove()
            except InputError as error:
                said = f"It stays, as the rest of the job needs it. {error}"
            except OSError as error:
                said = f"A file could not be moved ({error.strerror}). Close it in Excel."
            self.message.value = as_html(said)

    def _remove(self) -> str:
        session, key = self.session, (self.theme,)
        calculate(session.source.with_setting(key, None))
        folder, files = _set_aside(session.source, self.theme)
        session.edit(lambda source: source.with_setting(key, None))
        if session.results is None or self.theme in session.results.sheets:
            return "The job could not be saved. The form above says why."
        for file in files:
            (session.source.folder / file).unlink()
        session.look_for_changes()
        return f"Taken out. Its inputs are kept in the folder {folder.name}."
