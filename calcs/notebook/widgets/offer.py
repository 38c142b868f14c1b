"""The button that takes a step's proposal into the job, and one that takes it out again."""

import ipywidgets as widgets

from calcs.errors import as_key
from calcs.job import Source
from calcs.job.editing import rows_at, spec_of
from calcs.job.schedules import read_pasted
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import button, flag, styled
from calcs.sheet.blocks import Offer


class OfferPanel:
    def __init__(self, session: Session, theme: str, step: str) -> None:
        self.session, self.theme, self.step = session, theme, step
        self.take, self.undo = button("", self._take), button("Undo", session.undo)
        self.widget = styled(widgets.HBox, "tools", children=[self.take, self.undo])
        self._after: Source | None = None
        self.refresh()

    @property
    def _offer(self) -> Offer | None:
        sheet = self.session.results.sheets.get(self.theme) if self.session.results else None
        blocks = sheet.step(self.step).blocks if sheet else ()
        return next((block for block in blocks if isinstance(block, Offer)), None)

    def _take(self) -> None:
        with self.session.lock:
            if (offer := self._offer) is None:
                return
            key = as_key(offer.key)
            rows = offer.rows()
            self.session.edit(
                lambda job: rows_at(job, key).filled(read_pasted(rows, spec_of(key), {}), False)
            )
            self._after = self.session.source
            self.refresh()

    def refresh(self) -> None:
        offer = self._offer
        self.take.description = offer.words if offer else ""
        flag(self.take, "hidden", offer is None)
        # Undo is offered only until the job changes again.
        flag(self.undo, "hidden", self.session.source is not self._after)
