"""Complete the columns schedule from the take-down, and say which loads came from there."""

import math

import numpy as np

from calcs.loads.takedown.working import flag_omissions, show_takedown
from calcs.sheet import Calc, Column, listed, sym
from calcs.themes.ties.inputs import Ties
from calcs.themes.ties.inputs.rows import ColumnRow
from calcs.themes.ties.steps.rules import RULES
from calcs.themes.ties.steps.schedule import Schedule
from calcs.units.display import amount
from calcs.workbook import Workbook


def completed(inputs: Ties, book: Workbook) -> Ties:
    """With a level in every row, the columns that only the core lists, and loads where known."""
    if not (book.optional_building and book.building.takes_down):
        return inputs
    building, takedown = book.building, book.takedown
    columns = {
        c.name.casefold(): (i, c) for i, c in enumerate(takedown.columns if takedown else ())
    }
    own = {row.column.casefold() for row in inputs.columns}
    others = [ColumnRow.read({"column": c.name}) for n, (_, c) in columns.items() if n not in own]
    rows = []
    for row in (*inputs.columns, *others):
        storey = building.storey_under(row.level) if row.level else 0
        found: dict[str, object] = {} if storey is None else {"level": building.names[storey]}
        if takedown and storey is not None and row.column.casefold() in columns:
            index, column = columns[row.column.casefold()]
            for name, symbol in (("dead", "G"), ("live", "Q")):
                load = float(takedown.on_columns[symbol][storey, index])
                if getattr(row, name) is None and not math.isnan(load):
                    found[name] = load
            if row.place is None:
                found |= {"x": column.place.real, "y": column.place.imag}
        rows.append(row.model_copy(update=found))
    return inputs.model_copy(update={"columns": tuple(rows)})


def _compare_floor_loads(calc: Calc, inputs: Ties, book: Workbook) -> None:
    assert book.takedown
    given = book.takedown.inputs
    for name, own, main, part in (
        ("floor_dead", inputs.floor_dead, given.floor_dead, given.floor_finishes),
        ("floor_live", inputs.floor_live, given.floor_live, given.partitions),
    ):
        if own is not None and main is not None and own > (main + part) * (1 + 1e-6):
            calc.assume(
                f"The columns' loads use the building's {amount(main + part, 'kN/m2')}, and not "
                f"the greater {name} of [ties], which is for the floor ties."
            )


def _flag_other_heights(calc: Calc, inputs: Ties, book: Workbook) -> None:
    """A rule that takes the storey's height may ask more of a level with less load."""
    rule, heights = RULES[inputs.rule], book.building.storey_heights
    symbols = {name for each in (rule.tie, rule.stiffness) if each for name in each.arguments}
    takes_it = bool(symbols & {"h", "L_b"}) or inputs.floor_ties.code.startswith("BS 8110")
    if takes_it and inputs.storey_height is None and np.ptp(heights) > 1e-6:
        needs = "Needs a row for each column at each level, as a chosen rule takes its height."
        calc.not_run("other_heights", needs)


def taken_down(calc: Calc, entered: Ties, inputs: Ties, book: Workbook, schedule: Schedule) -> None:
    """`inputs` is `entered` once it is completed."""
    takedown = book.takedown
    if not (takedown and takedown.columns):
        return
    if book.takedown_sheet == "ties":
        if takedown.has_floors:
            calc.parts.extend(takedown.floor.parts)
        show_takedown(calc, takedown)
    else:
        sheet = "wall" if book.takedown_sheet == "walls" else "core"
        calc.text(f"The take-down is worked among the loads of the {sheet} sheet.")
        flag_omissions(calc, takedown)
    _compare_floor_loads(calc, entered, book)
    names = [column.name for column in takedown.columns]
    calc.publish("A_trib", takedown.A_trib[0, takedown.of_columns], "m2", names)
    rows = entered.columns
    if len(rows) < len(inputs.columns) or not all(row.level for row in rows):
        calc.text(
            f"A column with no level is checked at level {book.building.names[0]}, where it "
            "carries most. To check it at another level too, give it a row for each."
        )
        _flag_other_heights(calc, inputs, book)
    given = [[s for s, load in (("G", r.dead), ("Q", r.live)) if load is not None] for r in rows]
    given += [[]] * (len(inputs.columns) - len(rows))
    own = [item for item, symbols in zip(schedule.items, given, strict=True) if symbols]
    if own and book.takedown_sheet != "ties":
        calc.override(f"Loads of {listed(own)} are entered, in place of the take-down's.")
    if any(len(symbols) < 2 for symbols in given):
        calc.table(
            "Characteristic loads of the columns, from the take-down",
            Column("Column", schedule.items),
            Column(sym("G"), [row.dead for row in inputs.columns], "kN", 1),
            Column(sym("Q"), [row.live for row in inputs.columns], "kN", 1),
            *[Column("Entered", [" and ".join(map(sym, each)) for each in given])] * bool(own),
        )
