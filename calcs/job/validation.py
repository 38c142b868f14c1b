"""Turn a job as entered into checked inputs, naming the file, row and field of every fault."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Any

from calcs.errors import InputError, Key, Problem
from calcs.inputs import Inputs
from calcs.inputs.fields import Spec, specs
from calcs.inputs.model import implausible, questions, suggestion, walk
from calcs.inputs.values import Refused
from calcs.job.annexes import find_annex
from calcs.job.encoding import decoded, guess_warning
from calcs.job.files import file_error
from calcs.job.names import SCHEDULES, SETTINGS
from calcs.job.project import Project
from calcs.job.schedules import findings
from calcs.job.shared import SHARED, inherited
from calcs.job.source import Source
from calcs.model import Annex, Building
from calcs.themes import THEME_KEYS, theme

FORMAT = 1
_GENERAL: dict[str, type[Inputs]] = {"project": Project, "building": Building, **SHARED}
SECTIONS = (*_GENERAL, *THEME_KEYS)


@dataclass(frozen=True)
class Job:
    source: Source
    sections: Mapping[str, Inputs]
    annex: Annex
    warnings: tuple[Problem, ...]
    taken: Mapping[Key, Key]  # a theme's blank keys, each with the key whose value it holds
    columns: tuple[Any, ...] = ()  # which a take-down needs, with or without [ties]

    @property
    def project(self) -> Project:
        project = self.sections["project"]
        assert isinstance(project, Project)
        return project

    @property
    def building(self) -> Building | None:
        building = self.sections.get("building")
        return building if isinstance(building, Building) else None

    @property
    def themes(self) -> list[str]:
        return [key for key in THEME_KEYS if key in self.sections]


def section_model(name: str) -> type[Inputs]:
    return _GENERAL.get(name) or theme(name).inputs


def takes_down(source: Source) -> bool:
    return str(source.setting(("building", "takedown"))).casefold().startswith("nearest")


def _place(source: Source, key: Key) -> str:
    section, *names = key
    if names and section in SECTIONS:
        spec = specs(section_model(str(section))).get(str(names[0]))
        if spec and spec.schedule:
            row, name = (*names[1:], None, None)[:2]
            schedule = source.schedule_or_blank(spec)
            return schedule.place(row if isinstance(row, int) else None, str(name or ""))
    if not names:
        return f"{SETTINGS}, {section}"
    rest = "".join(f" {part + 1}" if isinstance(part, int) else f".{part}" for part in names)
    return f"{SETTINGS}, [{section}] {rest.lstrip('.')}"


def placed(source: Source, problems: Iterable[Problem]) -> tuple[Problem, ...]:
    return tuple(
        replace(problem, place=_place(source, problem.key))
        if problem.key and not problem.place
        else problem
        for problem in problems
    )


def _rows(source: Source, key: Key, spec: Spec) -> tuple[Any, list[Problem]]:
    """A schedule's records, if it has a file, and the faults of that file as a whole."""
    try:
        if source.setting(key) is not None:
            message = f"These rows belong in {spec.schedule}.csv. Move them there."
            raise file_error(f"{SETTINGS}, [{key[0]}] {key[1]}", message)
        if (schedule := source.schedule(spec)) is None:
            return None, []
        faults = findings.faults(schedule)
        return Refused("") if faults and not len(schedule) else schedule.records, faults
    except InputError as error:
        return Refused(""), list(error.problems)


def _at_its_origin(problem: Problem, shared: Mapping[str, tuple[str, Key]]) -> Problem:
    """A shared value may be beyond what one theme covers."""
    if len(problem.key) != 2 or problem.key[1] not in shared:
        return problem
    section, name = problem.key
    message = f"For [{section}]: {problem.message} Or give [{section}] its own {name}."
    return Problem(message, shared[str(name)][1])


def _section(
    source: Source, name: str, shared: Mapping[str, tuple[str, Key]]
) -> tuple[Inputs, list[Problem]]:
    """With what there is to ask about it."""
    model, entered = section_model(name), source.settings.get(name, {})
    if shared:
        entered = {**entered, **{key: text for key, (text, _) in shared.items()}}
    problems: list[Problem] = []
    # One fault of a file or of a column stands for those of all its cells.
    explained: set[Key] = set()
    for field, spec in specs(model).items():
        if spec.schedule and isinstance(entered, dict):
            rows, faults = _rows(source, (name, field), spec)
            entered = entered if rows is None else {**entered, field: rows}
            problems += (replace(fault, key=()) for fault in faults)
            explained |= {(name, field, *fault.key) for fault in faults if fault.key}
            explained |= {(name, field)} if isinstance(rows, Refused) else set()
    try:
        inputs = model.read(entered, (name,))
    except InputError as error:
        problems += (p for p in error.problems if p.key[:2] + p.key[3:] not in explained)
    if problems:
        raise InputError(*(_at_its_origin(problem, shared) for problem in problems))
    return inputs, list(questions(model, entered, (name,)))


def _columns_alone(source: Source) -> tuple[Any, ...]:
    if not (source.files_of("columns") or "columns" in source.edited_schedules):
        return ()
    no_keys = replace(source, edited_settings="")
    return tuple(dict(_section(no_keys, "ties", {})[0])["columns"])


def _file_warnings(source: Source, sections: Mapping[str, Inputs]) -> Iterator[Problem]:
    for file, original in source.copies.items():
        message = (
            f"This is not used. It looks like a copy of {original}, as a sync client makes when "
            "two people save at once, and may hold newer work. Compare the two, and keep one."
        )
        yield Problem(message, place=file)
    for name, inputs in sections.items():
        for field, spec in specs(type(inputs)).items():
            if spec.schedule and (schedule := source.schedule(spec)) is not None:
                yield from (replace(it, key=(name, field)) for it in findings.warnings(schedule))
    for schedule_name, name in SCHEDULES.items():
        is_used = name in source.settings or (schedule_name == "columns" and takes_down(source))
        for file in () if is_used else source.files_of(schedule_name):
            message = f"It is not used, as {SETTINGS} has no [{name}]. Add that, or move the file."
            yield Problem(message, place=file)
    if decoded(SETTINGS, source.saved[SETTINGS])[1].guessed:
        texts = (value for part in sections.values() for _, _, value in walk(part))
        for text in texts:
            if isinstance(text, str) and not text.isascii() and text in source.settings_text:
                yield Problem(guess_warning(text), place=SETTINGS)


def _format_problems(settings: Mapping[str, Any]) -> list[Problem]:
    version = settings.get("format")
    if type(version) is int and version > FORMAT:
        message = f"This job is format {version}, newer than this program. Update calcs."
        raise InputError(Problem(message, place=f"{SETTINGS}, format"))
    problems = []
    if type(version) is not int or version != FORMAT:
        problems.append(Problem(f"Write format = {FORMAT} as the first line.", ("format",)))
    known = ("format", *SECTIONS)
    for name in settings:
        if name not in known:
            problems.append(Problem(f"This key is not known. {suggestion(name, known)}", (name,)))
    if not problems and not settings.keys() & set(THEME_KEYS):
        sections = ", ".join(f"[{key}]" for key in THEME_KEYS)
        message = f"There is nothing to calculate. Add one of the sections {sections}."
        problems.append(Problem(message, place=SETTINGS))
    return problems


def _unlike_materials(sections: Mapping[str, Inputs]) -> Iterator[Problem]:
    """A value entered for one theme's concrete, and forgotten for another's."""
    for ours, theirs in permutations(sorted(sections.keys() & {"walls", "core"}), 2):
        for key in ("concrete_strength", "steel_strength", "elastic_modulus", "concrete_weight"):
            differs = getattr(sections[ours], key) != getattr(sections[theirs], key)
            if differs and key not in sections[ours].model_fields_set:
                message = (
                    f"This is blank, but [{theirs}] has another value. Give it in [materials]."
                )
                yield Problem(message, (ours, key))


def _of(section: str, error: InputError) -> list[Problem]:
    return [replace(problem, section=section) for problem in error.problems]


def validate(source: Source, without: Collection[str] = ()) -> Job:
    """The sections `without` are left out, as if the job had none."""
    problems = _format_problems(source.settings)
    sections: dict[str, Inputs] = {}
    taken: dict[Key, Key] = {}
    asked: dict[str, list[Problem]] = {}
    # The ties may take their floor loads from [walls].
    for name in sorted(SECTIONS, key=lambda name: name == "ties"):
        try:
            if name == "project" and name in without:
                annex_name = source.setting((name, "national_annex")) or "recommended"
                sections[name] = Project.read({"national_annex": annex_name}, (name,))
            elif name == "project" or (name in source.settings and name not in without):
                own = source.settings.get(name)
                shared = inherited(name, own, sections) if isinstance(own, dict) else {}
                taken |= {(name, key): place for key, (_, place) in shared.items()}
                sections[name], asked[name] = _section(source, name, shared)
        except InputError as error:
            problems += _of(name, error)
    columns = getattr(sections.get("ties"), "columns", ())
    if "ties" not in sections and "columns" not in without and takes_down(source):
        try:
            columns = _columns_alone(source)
        except InputError as error:
            # With [ties], its own faults have said as much already.
            is_said = any(problem.section == "ties" for problem in problems)
            problems += [] if is_said else _of("columns", error)
    project = sections.get("project")
    try:
        annex = find_annex(getattr(project, "national_annex", "recommended"), source)
    except InputError as error:
        problems.extend(error.problems)
    if problems:
        raise InputError(*placed(source, problems))
    unusual = [found for name, inputs in sections.items() for found in implausible(inputs, (name,))]
    unusual = [
        *(found for found in unusual if found.key not in taken),
        *(found for each in asked.values() for found in each),
        *_unlike_materials(sections),
    ]
    warnings = (*_file_warnings(source, sections), *placed(source, unusual))
    in_order = {name: sections[name] for name in SECTIONS if name in sections}
    return Job(source, in_order, annex, warnings, taken, columns)
