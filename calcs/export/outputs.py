"""Keep what a cell shows as the screen would leave it, and every check that it makes."""

import re
from typing import Any

from calcs.export.notebooks import Cell
from calcs.export.request import OWN_CHECK

COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*m")
Content = dict[str, Any]


def _display_id(content: Content) -> str:
    return str((content.get("transient") or {}).get("display_id", ""))


class Collector:
    """Each output is printed `text`, or a display's `data` and `metadata`.

    `displays` are those of the whole notebook by their id, as a later cell may update one.
    """

    def __init__(self, cell: Cell, displays: dict[str, list[Content]]) -> None:
        self._cell, self._displays = cell, displays
        self._capturing: list[str] = []  # the Output widgets, as of `interact`, that are entered

    @property
    def _owner(self) -> str:
        return self._capturing[-1] if self._capturing else ""

    def _follow_widget(self, content: Content) -> None:
        request = content.get("data", {}).get("state", {}).get("msg_id")
        if request:
            self._capturing.append(content["comm_id"])
        elif request == "":
            self._capturing = [each for each in self._capturing if each != content["comm_id"]]

    def take(self, kind: str, content: Content) -> None:
        outputs = self._cell.outputs
        if kind == "stream" and content["name"] == "stdout":
            if not outputs or "text" not in outputs[-1] or outputs[-1]["owner"] != self._owner:
                outputs.append({"text": "", "owner": self._owner})
            outputs[-1]["text"] += COLOUR_CODES.sub("", content["text"])
        elif kind in ("display_data", "execute_result"):
            outputs.append({**content, "owner": self._owner})
            self._displays.setdefault(_display_id(content), []).append(outputs[-1])
        elif kind == "update_display_data":
            for earlier in self._displays.get(_display_id(content), ()):
                earlier.update(content)
        elif kind == "clear_output":
            # A widget clears only what it has captured.
            outputs[:] = [each for each in outputs if self._owner not in ("", each["owner"])]
        elif kind == "comm_msg":
            self._follow_widget(content)
        elif kind == "comm_open" and content["target_name"] == OWN_CHECK:
            self._cell.checks.append(content["data"])

    def finish(self) -> None:
        """A check whose output was cancelled is printed all the same."""
        shown = set(map(_display_id, self._cell.outputs))
        hidden = (check for check in self._cell.checks if check["shown"] not in shown)
        self._cell.outputs += ({"data": {"text/markdown": check["text"]}} for check in hidden)
