"""The job that a notebook works on: its edits, saved when valid, and its current results."""

import threading
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from calcs.calculation import calculate_job
from calcs.errors import InputError, Key, Problem
from calcs.job import Source, merging, read_source, validate
from calcs.job.editing import with_themes_started
from calcs.job.origin import Origin, origin
from calcs.notebook.listeners import Listeners
from calcs.results import Results
from calcs.sheet.step import Detail

_SECONDS_BETWEEN_LOOKS = 1.0


class Session:
    """`results` is None whenever `source` is invalid or could not be saved.

    `notice` tells of an edit that was not made, and stands until the next edit. `held` has the
    edits that clashed with a value saved elsewhere, until the engineer chooses.
    """

    def __init__(
        self, source: Source, saves: bool, detail: Detail = "governing", theme: str = ""
    ) -> None:
        self.saves, self.detail, self._theme = saves, detail, theme
        self.results: Results | None = None
        self.problems: tuple[Problem, ...] = ()
        self.notice = ""
        self.held: list[tuple[Source, list[merging.Clash]]] = []
        self.save_failed = False
        self._looks_failed = 0
        # JupyterLab runs widget events, cells and the file watcher in different threads.
        self.lock = threading.RLock()
        self.listeners = Listeners(self.lock)
        self._closed = threading.Event()
        self.source = source
        self._settle()

    @property
    def origin(self) -> Origin | None:
        """None too for an example that is opened as itself."""
        return origin(self.source) if self.saves else None

    def _make(self, change: Callable[[Source], Source]) -> None:
        try:
            self.source = with_themes_started(self.source, change(self.source))
        except InputError as error:
            self.notice = f"Your last change was not made. {error}"

    def _merge(self, merge: Callable[[Source], tuple[Source, list[merging.Clash]]]) -> None:
        ours = self.source
        self.source, clashes = merge(ours)
        self.held += [(ours, clashes)] * bool(clashes)

    def _take_up_files(self) -> None:
        self._looks_failed += 1  # stands if the next line raises
        self._merge(merging.merged)
        self._looks_failed = 0

    def _save(self) -> bool:
        """Whether what is now saved is what was calculated, with nothing from elsewhere."""
        self.save_failed = True
        calculated = self.source.files()
        self._merge(merging.saved)
        self.save_failed = False
        return self.source.saved == calculated

    def _show_edited_step(self, edited: Key | None, own_sheet: Results) -> None:
        """The browser can typeset it while the other themes are calculated and the job is saved."""
        self.results = own_sheet
        try:
            self.listeners.tell_step_of(edited)
        finally:
            self.results = None

    def _settle(
        self, change: Callable[[Source], Source] = lambda source: source, edited: Key | None = None
    ) -> None:
        self.results, self.problems, self.save_failed = None, (), False
        try:
            self._make(change)
            if self.saves:
                self._take_up_files()
            show = partial(self._show_edited_step, edited)
            results = calculate_job(
                validate(self.source), self.detail, self._theme, show, edited or ()
            )
            if self.saves and self.source.edited and not self._save():
                results = calculate_job(validate(self.source), self.detail)
            self.results = results
        except InputError as error:
            self.problems = error.problems
        except OSError as error:
            fault = f"The job's files cannot be reached ({error.strerror}). Check the drive."
            self.problems = (Problem(fault),)
        except Exception as error:
            # Raised in a widget's event it would go unseen, and leave old results on screen.
            fault = f"The workbook failed on these inputs ({error!r}). Undo the last change."
            self.problems = (Problem(fault),)
        # Results that are no longer valid must all go at once.
        self.listeners.tell(edited if self.results else None)

    def edit(self, change: Callable[[Source], Source], edited: Key | None = None) -> None:
        """Apply a change. It is merged with any that has been saved elsewhere meanwhile."""
        with self.lock:
            self.notice = ""
            self._settle(change, edited)

    def save_again(self) -> None:
        self.edit(lambda source: source)

    def save_with_faults(self) -> None:
        """Save edits that leave a fault which only another notebook's form can correct."""
        self.edit(lambda source: merging.saved(source)[0])

    def resolve_clashes(self, use_ours: bool) -> None:
        with self.lock:
            held, self.held = self.held, []
            for ours, clashes in held if use_ours else ():
                self.edit(partial(merging.insisted, ours, clashes))
            self.listeners.tell()

    def discard(self) -> None:
        """Drop the edits that could not be saved."""
        self.edit(lambda source: read_source(source.folder))

    def look_for_changes(self) -> None:
        """Take up what Excel or another notebook has saved."""
        with self.lock:
            try:
                due = self.saves and (self.source.changed_on_disk() or self._looks_failed > 0)
            except (InputError, OSError):
                # Once, it may be another program in the middle of saving. Twice, it is a fault.
                self._looks_failed += 1
                due = self._looks_failed == 2
            if due:
                self._settle()

    def watch(self) -> None:
        def keep_looking() -> None:
            while not self._closed.wait(_SECONDS_BETWEEN_LOOKS):
                # Nothing may end the watch, or the numbers on screen would go stale unseen.
                with suppress(Exception):
                    self.look_for_changes()

        threading.Thread(target=keep_looking, daemon=True).start()

    def close(self) -> None:
        self._closed.set()
        self.listeners.finish()
