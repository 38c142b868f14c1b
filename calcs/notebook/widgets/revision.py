"""The form that starts a new revision."""

import html
from collections.abc import Callable

import ipywidgets as widgets

from calcs.errors import InputError
from calcs.export.revisions import called, issued_copy, proposed_name, with_new_revision
from calcs.job import Job
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import button, flag, styled


def sound_job(session: Session) -> Job | None:
    """None while the job has a fault, even if a part of it is calculated."""
    results = session.results
    return results.job if results and not session.problems else None


def _what_follows(job: Job) -> str:
    old = job.project.revision
    kept = issued_copy(job, old)
    if kept:
        return (
            f"This puts {called(old)} in the revision history, and clears Checked by. Exports will "
            f"list the changes since {kept.record.file}, whose inputs are kept in {kept.place}."
        )
    if old:
        return (
            f"This puts {called(old)} in the revision history, and clears Checked by. No export of "
            "it is kept, so the changes since it cannot be listed. To have them, export it first."
        )
    return "This names the job's first revision, and clears Checked by."


class RevisionForm:
    def __init__(self, session: Session, say: Callable[[str], None]) -> None:
        self.session, self._say = session, say
        self.note = styled(widgets.HTML, "message")
        label = {"description_width": "initial"}
        self.name = widgets.Text(description="New revision", style=label, layout={"width": "190px"})
        self.description = widgets.Text(
            placeholder="Such as: For building control", style=label, layout={"width": "400px"}
        )
        self.start = button("Start it", self._start, button_style="primary")
        boxes = [self.name, self.description, self.start, button("Cancel", self._cancel)]
        row = styled(widgets.HBox, "tools", children=boxes)
        self.widget = styled(widgets.VBox, "revision", children=[self.note, row])
        self.close()

    def open(self) -> None:
        if job := sound_job(self.session):
            old = job.project.revision
            self.note.value = html.escape(_what_follows(job))
            self.name.value, self.description.value = proposed_name(job), ""
            self.description.description = f"Description of {old or 'the last'}"
            flag(self.description, "hidden", not (old or issued_copy(job, old)))
            flag(self.widget, "hidden", False)

    def close(self) -> None:
        flag(self.widget, "hidden", True)

    def _cancel(self) -> None:
        self.close()
        self._say("")

    def _start(self) -> None:
        session, name = self.session, self.name.value.strip()
        with session.lock:
            if sound_job(session) is None:
                return
            try:
                revised = with_new_revision(session.source, name, self.description.value)
            except InputError as error:
                self._say(str(error))
                return
            session.edit(lambda _: revised)
            self.close()
            job = sound_job(session)
            if job and job.project.revision == name:
                self._say(
                    f"This is now revision {name}, unchecked. Correct its date, and export it."
                )
            else:
                self._say("The new revision is not saved. The title block above says why.")
