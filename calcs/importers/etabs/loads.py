"""Choose the load cases, and sum each column's characteristic loads from them."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from calcs.importers.etabs.tables import Record, Tables, title_of
from calcs.importers.found import Choices, Notes, quoted
from calcs.job.files import file_error

Loads = dict[tuple[str, str], dict[str, float]]
"""By column and storey: dead, live and wind, with compression positive."""

_TYPES = {
    "dead": ("dead", "super dead", "superdead", "superimposed dead"),
    "live": ("live", "reducible live", "roof live"),
    "wind": ("wind",),
}
# The whole name must match, so that "1.2D+1.6L" and "Dead+Live" do not.
_NAMES = {
    "dead": r"((super(imposed)?|s|add(itional)?) ?)?dead( load)?|s?i?dl|sd|d|gk?|sw|self ?weight"
    r"|finish(es)?|cladding|facade",
    "live": r"((roof|reducible) ?)?(live|imposed)( load| roof)?|r?ll|lr|l|qk?",
    "wind": r"(wind( load)?|wl?) ?[xy]? ?(p|n|pos|neg)?",
}


def _case(row: Record) -> str:
    return row.text("Output Case", "Load Case/Combo")


def _kinds(tables: Tables, cases: Sequence[str]) -> dict[str, tuple[str, str]]:
    """What kind of load each case is, and how that is known."""
    types = {row.get("Name"): row.get("Type").casefold() for row in tables["patterns"]}
    patterns: dict[str, list[tuple[str, str]]] = defaultdict(list)
    name = ""
    for row in tables["cases"]:
        name = row.get("Name") or name
        patterns[name].append((row.get("Load Name"), row.get("Load SF", "Scale Factor")))
    found = {}
    for case in cases:
        parts = patterns.get(case, [(case, "1")])
        words = " ".join(re.findall(r"[^\W\d_]+", case.casefold()))
        is_factored = re.search(r"\d[.,]\d", case) or any(f not in ("1", "1.0") for _, f in parts)
        for kind in () if is_factored else _TYPES:
            if all(types.get(pattern) in _TYPES[kind] for pattern, _ in parts):
                found[case] = kind, "by load pattern type"
            elif parts[0][0] not in types and len(parts) == 1 and re.fullmatch(_NAMES[kind], words):
                found[case] = kind, "by name"
    # A case that holds another's pattern, as "all dead" does, would count that load twice.
    used = {case: {pattern for pattern, _ in patterns.get(case, [(case, "")])} for case in found}
    return {
        case: known
        for case, known in found.items()
        if not any(
            used[other] & used[case] and (len(used[other]), other) < (len(used[case]), case)
            for other in found
        )
    }


def chosen_cases(name: str, tables: Tables, choices: Choices, notes: Notes) -> Choices:
    is_combined = {
        _case(row): "comb" in row.get("Case Type").casefold() for row in tables["forces"]
    }
    kinds = _kinds(tables, [case for case, combined in is_combined.items() if not combined])
    asked = {"dead": choices.dead_cases, "live": choices.live_cases, "wind": choices.wind_cases}
    spellings = {case.casefold(): case for case in is_combined}
    named = [case.casefold() for cases in asked.values() for case in dict.fromkeys(cases)]
    for case in (case for cases in asked.values() for case in cases):
        if case.casefold() not in spellings:
            known = quoted(is_combined, 40) or "none"
            raise file_error(name, f'It has no column forces for "{case}". Its cases are {known}.')
        if named.count(case.casefold()) > 1:
            raise file_error(name, f'"{case}" is chosen more than once. Choose it for one load.')
    chosen = {}
    for kind, cases in asked.items():
        found = [c for c, (its, _) in kinds.items() if its == kind and c.casefold() not in named]
        chosen[kind] = tuple(dict.fromkeys(spellings[c.casefold()] for c in cases or found))
        for case in chosen[kind]:
            how = "as asked" if cases else kinds[case][1]
            sentence = f"The columns' {kind} load is from {{}}, chosen {how}."
            notes.name("doubts" if how == "by name" else "taken", sentence, [f'"{case}"'])
    taken = [case for cases in chosen.values() for case in cases]
    sentence = "These are combinations, but are taken as unfactored loads: {}. Confirm it."
    notes.name("doubts", sentence, (f'"{case}"' for case in taken if is_combined[case]))
    for case in (case for case in is_combined if case not in taken):
        if is_combined[case]:
            sentence = "Combinations are left out, as their factors cannot be undone: {}."
        else:
            sentence = "These cases are left out: {}. Choose any that is dead, live or wind load."
        notes.name("left", sentence, [f'"{case}"'])
    if is_combined and not taken:
        why = "factored combinations only" if all(is_combined.values()) else "no case that is known"
        notes.say(
            "left",
            f"The columns have no loads, because {title_of('forces')} holds {why}. Export it for "
            "the dead, live and wind load cases.",
        )
    dead, live, wind = chosen.values()
    return Choices(dead_cases=dead, live_cases=live, wind_cases=wind)


def _at_the_foot(
    tables: Tables, cases: Sequence[str]
) -> Mapping[tuple[str, str], dict[str, list[float]]]:
    """For each column, storey and case, the compression in each of the case's steps."""
    feet: dict[tuple[str, ...], tuple[float, float]] = {}
    for row in tables["forces"]:
        if (case := _case(row)) in cases:
            step = row.get("Step Type"), row.get("Step Number"), row.get("Unique Name")
            key = row.text("Column", "Label"), row.text("Story"), case, *step
            station = row.length("Station") if row.get("Station") else 0.0
            foot = -station, -row.force("P")  # ETABS has tension positive
            feet[key] = max(feet.get(key, foot), foot)
    found: dict[tuple[str, str], dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for (column, storey, case, *_), (_, compression) in feet.items():
        found[column, storey][case].append(compression)
    return found


def column_loads(tables: Tables, used: Choices, notes: Notes) -> Loads:
    chosen = {"dead": used.dead_cases, "live": used.live_cases, "wind": used.wind_cases}
    loads: Loads = {}
    for key, steps in _at_the_foot(tables, sum(chosen.values(), ())).items():
        loads[key] = {}
        for kind, cases in chosen.items():
            if not cases:
                notes.say("left", f"No case is known to be {kind} load, so columns have none.")
            elif not all(case in steps for case in cases):
                sentence = f"The {kind} load is left blank where a case has no force: {{}}."
                notes.name("left", sentence, [" at ".join(key)])
            elif kind != "wind":
                loads[key][kind] = round(sum(max(steps[case]) for case in cases), 0) + 0.0
            elif len(winds := [force for case in cases for force in steps[case]]) == 1:
                loads[key][kind] = round(winds[0], 0) + 0.0
            else:
                loads[key][kind] = round(max(map(abs, winds)), 0)
                sentence = "The wind has several cases or steps. As it can reverse, each column "
                notes.say("doubts", sentence + "takes the largest of their forces as compression.")
    if loads:
        notes.say(
            "taken",
            "Each load is the axial force at the foot of the storey under its level, with its sign "
            "turned so that compression is positive. Dead cases are added, and so are live cases.",
        )
    hung = (column for (column, _), load in loads.items() if load.get("dead", 0) < 0)
    notes.name("doubts", "These columns are in tension under dead load: {}.", hung)
    return loads
