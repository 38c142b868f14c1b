"""A link that opens a file in the notebook's folder."""

import html
import json
from pathlib import Path
from urllib.parse import quote

import ipywidgets as widgets

from calcs.notebook.widgets.parts import styled

_OPENED_BY_JUPYTERLAB = (".pdf", ".html")
# A tab that is already open would go on showing the file that has been replaced.
_RELOAD = """
for (const panel of window.jupyterapp?.shell.widgets("main") ?? [])
  if (panel.context?.path.split("/").pop() === %s) panel.context.revert();
"""


class FileLink:
    """In an `Output`, JupyterLab finds a relative link's file under whatever base URL it has."""

    def __init__(self) -> None:
        self.widget = styled(widgets.Output, "link")

    def clear(self) -> None:
        self.widget.outputs = ()

    def show(self, file: Path) -> None:
        name = html.escape(file.name)
        download = "" if file.suffix in _OPENED_BY_JUPYTERLAB else f' download="{name}"'
        bundles = (
            {"text/html": f'<a href="./{quote(file.name)}"{download}>Open {name}</a>'},
            {"application/javascript": _RELOAD % json.dumps(file.name)},
        )
        self.widget.outputs = tuple(
            {"output_type": "display_data", "data": bundle, "metadata": {}} for bundle in bundles
        )
