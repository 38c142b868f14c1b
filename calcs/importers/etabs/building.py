"""Read an ETABS workbook: its levels, walls and columns."""

from calcs.importers.etabs.columns import read_columns
from calcs.importers.etabs.geometry import Points, read_levels
from calcs.importers.etabs.loads import chosen_cases, column_loads
from calcs.importers.etabs.panels import read_panels
from calcs.importers.etabs.piers import stacked_walls
from calcs.importers.etabs.tables import read_tables, title_of
from calcs.importers.found import Choices, Found, Notes
from calcs.importers.schedules import Layout, refuse_too_many, scheduled
from calcs.importers.walls import join
from calcs.job.files import file_error

_MOST_PANELS = 50_000


def read_workbook(name: str, content: bytes, choices: Choices) -> Found:
    (tables, unread), notes = read_tables(name, content), Notes()
    if not any(tables[kind] for kind in ("storeys", "piers", "walls", "columns", "forces")):
        raise file_error(
            name,
            'It has no ETABS table of storeys, walls or columns, with "TABLE:" and its title in '
            f"cell A1. Export {title_of('storeys')}, {title_of('piers')} or {title_of('forces')}.",
        )
    if sum(len(tables[kind]) for kind in ("piers", "walls", "spandrels", "voids")) > _MOST_PANELS:
        message = f"It has more than {_MOST_PANELS:,} wall objects. Export only the bracing walls."
        raise file_error(name, message)
    notes.say("taken", "Each number is in the unit that row 3 of its table gives for its column.")
    if choices.unit:
        notes.say("left", f"The unit {choices.unit} is not used: it is only for a drawing.")
    points = Points(tables)
    levels = read_levels(name, tables, points, notes)
    legs = stacked_walls(read_panels(tables, points, levels, notes), levels, notes)
    refuse_too_many(name, legs)
    join(legs, notes)
    if not legs:
        notes.say(
            "left",
            f"No wall is found. Export {title_of('piers')}, with {title_of('walls')}, "
            f"{title_of('points')} and {title_of('pier labels')}.",
        )
    used = chosen_cases(name, tables, choices, notes)
    columns = read_columns(tables, points, levels, column_loads(tables, used, notes), notes)
    floors = [point.place for row in tables["floors"] for point in points.of(row)]
    layout = Layout(legs, columns, floors=floors, levels=levels.elevations)
    schedules, plan = scheduled(name, layout, notes)
    notes.say("left", "Materials, stiffness modifiers, supports, beams and floors are not read.")
    notes.name("left", "These tables are not read: {}.", (f'"{title}"' for title in unread))
    report = notes.sentences("taken"), notes.sentences("left"), notes.sentences("doubts")
    return Found(schedules, plan, *report, {}, used, [])
