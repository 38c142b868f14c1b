import json

import pytest

from calcs.export import excel


@pytest.fixture
def brief_workbook(monkeypatch):
    """A workbook takes seconds to write. This has only the text of its cover and its changes."""

    def make_excel(cover, changes):
        front = [*cover.cautions(), *map(" ".join, cover.block.entries())]
        page = [changes.in_brief(), *map(" ".join, changes.inputs)] if changes else []
        return json.dumps([" ".join(" ".join(lines).split()) for lines in (front, page)]).encode()

    monkeypatch.setattr(excel, "make_excel", make_excel)
