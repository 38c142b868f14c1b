"""The front of a package: what it holds, and what a checker should know first."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcs.calculation import unchanged_example
from calcs.changes import Changes
from calcs.errors import as_key
from calcs.export.options import DETAILS, Options
from calcs.export.pieces import Piece, Section
from calcs.export.title import TitleBlock
from calcs.job.origin import origin
from calcs.results import Results
from calcs.sheet.blocks import Column, Note, NoteKind, Table
from calcs.sheet.checks import severity
from calcs.sheet.markdown import boxed, markdown, paragraph, table
from calcs.sheet.summary import NumberedCheck, outcomes, summary_table, tally
from calcs.sheet.text import listed
from calcs.themes import theme

_MOST_FAILURES_OF_A_CHECK = 12
_STEP_HEADING = re.compile(r"^## (\d+\.\d+) ", re.MULTILINE)


def _steps(numbers: list[str]) -> str:
    return f"step{'s' * (len(numbers) > 1)} {listed(numbers, len(numbers))}"


def _rows(title: str, headings: Sequence[str], rows: Sequence[Sequence[object]]) -> list[Table]:
    """A table without its blank columns, or none if there are no rows."""
    columns = (Column(heading, [row[i] for row in rows]) for i, heading in enumerate(headings))
    return [Table(title, tuple(column for column in columns if any(column.cells)))] if rows else []


@dataclass(frozen=True)
class Cover:
    results: Results
    themes: Sequence[str]
    own_checks: Sequence[NumberedCheck]
    block: TitleBlock
    options: Options
    remarks: Sequence[str] = ()  # on the signature and on earlier revisions

    def _checks_of(self, themes: Sequence[str]) -> list[NumberedCheck]:
        return [check for key in themes for check in self.results.sheets[key].numbered_checks()]

    @property
    def checks(self) -> list[NumberedCheck]:
        return [*self._checks_of(self.themes), *self.own_checks]

    def _notes(self, kind: NoteKind, themes: Sequence[str] = ()) -> list[tuple[str, str]]:
        sheets = (self.results.sheets[key] for key in themes or self.themes)
        return [(step.number, text) for sheet in sheets for step, text in sheet.notes(kind)]

    def _steps_with(self, kind: NoteKind, themes: Sequence[str] = ()) -> list[str]:
        return list(dict.fromkeys(step for step, _ in self._notes(kind, themes)))

    @cached_property
    def _left_from_example(self) -> list[tuple[str, str]]:
        """By step, in every theme: what is shown may rest on a theme that is left out."""
        example = origin(self.results.job.source)
        if example is None or unchanged_example(self.results.job):
            return []
        rows = []
        for step in (s for sheet in self.results.sheets.values() for s in sheet.steps.values()):
            if labels := "; ".join(example.labels_given(map(as_key, step.outline.inputs))):
                rows.append((step.number, labels))
        if "ties" not in self.results.sheets:  # whose form the columns are in
            rows += (("", label) for label in example.labels_given([("ties", "columns")]))
        return rows

    def cautions(self) -> Iterator[str]:
        """What makes this less than the whole calculation of a real building."""
        yield from self.remarks
        if name := unchanged_example(self.results.job):
            yield f"The inputs are those of the example {name}, unchanged."
        elif self._left_from_example:
            yield (
                f"This job began as the example {self.results.job.project.example}, and the "
                "summary lists inputs that still hold its values. When all are right for this "
                "building, clear Example in the title block."
            )
        if self.options.teaching:
            yield "This is a teaching handout with exercises and solutions. It is not for issue."
        if left_out := [key for key in self.results.sheets if key not in self.themes]:
            titles = listed([theme(key).title.lower() for key in left_out])
            outcome = tally(self._checks_of(left_out)).replace(":", " left out:")
            yield (
                f"This is part of the calculation. It leaves out {titles}, and any notebook that "
                f"the engineer has added. {outcome}"
            )
            # What is shown may rest on them, as wind does on the building and on the core.
            for kind in ("warning", "override"):
                if steps := self._steps_with(kind, left_out):
                    yield f"The {kind}s of {_steps(steps)} are left out too."

    def facts(self) -> list[tuple[str, str]]:
        return [
            ("Themes", ", ".join(theme(key).title for key in self.themes)),
            ("Detail", DETAILS[self.options.detail]),
            ("National values", self.results.job.annex.title),
            ("Software", self.block.fields["software"]),
            ("Fingerprint of inputs", self.block.fields["fingerprint"]),
        ]

    def revisions(self) -> list[Table]:
        rows = [
            (row.revision, row.date, row.description, row.calc_by, row.checked_by)
            for row in self.results.job.project.revisions
        ]
        headings = ("Revision", "Date", "Description", "Calc by", "Checked by")
        return _rows("Revision history", headings, rows)

    def _failures(self) -> Iterator[tuple[object, ...]]:
        for outcome in outcomes(self.checks):
            failed = [check for check in outcome.members if check.verdict == "fail"]
            failed.sort(key=severity, reverse=True)
            for check in failed[:_MOST_FAILURES_OF_A_CHECK]:
                yield outcome.step, check.title, check.item, check, check.note
            if more := len(failed[_MOST_FAILURES_OF_A_CHECK:]):
                yield outcome.step, failed[0].title, f"{more} more", "", "The step lists them all."

    def _not_run(self) -> Iterator[tuple[object, ...]]:
        groups: dict[tuple[str, str, str], list[NumberedCheck]] = {}
        for step, check in self.checks:
            if check.verdict == "not run":
                groups.setdefault((step, check.name, check.note), []).append((step, check))
        for like in groups.values():
            step, check = like[0]
            yield step, check.title, listed([each.item for _, each in like]), check, check.note

    def findings(self) -> list[Table]:
        """Whatever is not a plain pass, the gravest first."""
        first = ("Step", "Check", "Member")
        return [
            *_rows("Failures", (*first, "Utilisation", "Remedy"), list(self._failures())),
            *_rows("Checks not run", (*first, "Verdict", "Why"), list(self._not_run())),
            *_rows("Warnings", ("Step", "Warning"), self._notes("warning")),
            *_rows("Overrides", ("Step", "Override"), self._notes("override")),
            *_rows("Values left from the example", ("Step", "Inputs"), self._left_from_example),
        ]

    def assumptions(self) -> list[Table]:
        return _rows("Assumptions", ("Step", "Assumption"), self._notes("assumption"))

    def _in_brief(self) -> str:
        absent = [f"no {kind}s" for kind in ("warning", "override") if not self._notes(kind)]
        said = [f"The steps have {listed(absent)}."] if absent else []
        if steps := self._steps_with("assumption"):
            said.append(f"Assumptions are marked where they are made, in {_steps(steps)}.")
        return paragraph(" ".join(said))

    def _not_shown(self, sections: Sequence[Section]) -> Iterator[str]:
        """A cell can be deleted from a notebook, but the step still counts."""
        text = "\n".join(piece.text for section in sections for piece in section)
        shown = set(_STEP_HEADING.findall(text))
        steps = (step for key in self.themes for step in self.results.sheets[key].steps.values())
        if absent := [s.number for s in steps if s.number not in shown and (s.blocks or s.checks)]:
            yield (
                f"The notebooks do not show {_steps(absent)}. "
                "A cell with book.summary() shows every step that a notebook lacks."
            )

    def section(self, following: Sequence[Section]) -> Section:
        cautions = [*self.cautions(), *self._not_shown(following)]
        facts = Table("", tuple(Column("", cells) for cells in zip(*self.facts(), strict=True)))
        passed = [
            (outcome.step, check)
            for outcome in outcomes(self.checks)
            if outcome.governing.verdict == "pass"
            for check in outcome.members
        ]
        parts = [
            markdown(Note("warning", caution) for caution in cautions),
            table(facts, "facts"),
            *(table(each, "summary") for each in self.revisions()),
            "# Summary",
            f"**{tally(self.checks)}** {self._in_brief()}",
            *(table(each, "summary") for each in self.findings()),
            table(summary_table("Checks that pass", passed), "summary") if passed else "",
            boxed("contents", ""),
        ]
        return [Piece("markdown", "\n\n".join(parts), "the cover")]


def changes_section(changes: Changes) -> Section:
    tables = (table(each, "summary") for each in changes.tables())
    parts = ["# Changes", paragraph(changes.in_brief()), *tables]
    return [Piece("markdown", "\n\n".join(parts), "the page of changes")]
