"""The export panel."""

import html
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import ipywidgets as widgets

from calcs.export.options import DETAILS, FORMATS
from calcs.job.files import unwritten
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import button, flag, styled
from calcs.notebook.widgets.saving import NotebookSaver

_UNSAVED = "Nothing was exported, as a notebook could not be saved. Save each, and try again."
_AS_LAST_SAVED = "Cells of your own appear as last saved in a job's folder."
_PROGRESS = re.compile(r"\[[# ]+\] +(\d+)% (.*)")


class ExportButton:
    def __init__(self, session: Session) -> None:
        self.session = session
        formats = [(name, suffix) for suffix, name in FORMATS.items()]
        details = [(words, detail) for detail, words in DETAILS.items()]
        self.format = widgets.Dropdown(options=formats, tooltip="Format", layout={"width": "90px"})
        self.detail = widgets.Dropdown(options=details, value="governing", tooltip="Detail")
        self.themes: dict[str, widgets.Checkbox] = {}
        self.button = button("Export PDF", self._export, button_style="primary")
        self.bar = widgets.IntProgress(max=100)
        self.message = styled(widgets.HTML, "message")
        self.saver = NotebookSaver()
        self._ticks = styled(widgets.HBox, "tools")
        self.format.observe(self._name_button, "value")
        flag(self.bar, "hidden", True)
        choices = [self.format, self.detail, self.button, self.bar]
        rows = [self._ticks, styled(widgets.HBox, "tools", children=choices), self.message]
        self.widget = styled(widgets.VBox, "export", children=[*rows, self.saver.widget])

    def _name_button(self, _: object) -> None:
        self.button.description = f"Export {FORMATS[self.format.value]}"

    def refresh(self) -> None:
        results = self.session.results
        self.button.disabled = results is None
        self.message.value = "Correct the inputs first." if results is None else ""
        if results and list(results.sheets) != list(self.themes):
            self.themes = {
                key: self.themes.get(key)
                or widgets.Checkbox(
                    True, description=key.capitalize(), indent=False, layout={"width": "110px"}
                )
                for key in results.sheets
            }
            self._ticks.children = list(self.themes.values())
            flag(self._ticks, "hidden", len(self.themes) < 2)

    def _target(self, themes: list[str]) -> Path:
        """A part or a summary does not replace the whole, nor a workbook a schedule."""
        words = [self.session.source.folder.resolve().name]
        words += themes if len(themes) < len(self.themes) else []
        words += [self.detail.value] if self.detail.value != "governing" else []
        words += ["results"] if self.format.value == ".xlsx" else []
        return Path.cwd() / f"{'-'.join(words)}{self.format.value}"

    def _run(self, folder: Path, themes: list[str]) -> tuple[bool, str]:
        """Export in a process of its own: whether it was done, and what it said."""
        command = [sys.executable, "-X", "utf8", "-m", "calcs", "export", str(folder), "--progress"]
        command += [f"--output={self._target(themes)}", f"--detail={self.detail.value}"]
        said = []
        with subprocess.Popen(
            [*command, f"--themes={','.join(themes)}"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            for line in process.stdout or ():
                if progress := _PROGRESS.match(line):
                    self.bar.value, self.message.value = int(progress[1]), f"{progress[2].strip()}…"
                elif line.strip():
                    said.append(line)
        return process.returncode == 0, "".join(said)

    def _export(self) -> None:
        themes = [key for key, tick in self.themes.items() if tick.value]
        if self.themes and not themes:
            self.message.value = "Tick at least one theme."
            return
        self.button.disabled, self.message.value, self.bar.value = True, "Exporting…", 0
        flag(self.bar, "hidden", False)
        if self.session.saves:
            self.saver.save(partial(self._write, themes))
        else:
            self._write(themes, "absent")

    def _write(self, themes: list[str], notebooks: str) -> None:
        source, said = self.session.source, _UNSAVED
        try:
            with tempfile.TemporaryDirectory() as scratch:
                if not self.session.saves:
                    source.copy_to(Path(scratch))
                if notebooks != "failed":
                    folder = source.folder if self.session.saves else Path(scratch)
                    done, said = self._run(folder, themes)
                    said += _AS_LAST_SAVED * (done and notebooks == "absent")
        except OSError as error:
            said = str(unwritten("The package", error))
        finally:
            self.message.value, self.button.disabled = html.escape(said), False
            flag(self.bar, "hidden", True)
