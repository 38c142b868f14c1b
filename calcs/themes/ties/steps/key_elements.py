"""Members that must survive the accidental pressure, as the building cannot lose them."""

import numpy as np

from calcs.codes.en1991_1_7 import accidental_axial_load, key_element
from calcs.sheet import Calc, sym
from calcs.themes.ties.inputs import Ties
from calcs.themes.ties.steps.basis import show_national
from calcs.themes.ties.steps.schedule import Schedule
from calcs.units.display import amount
from calcs.workbook import Workbook


def _heaviest_rows(inputs: Ties, schedule: Schedule) -> list[int | None]:
    """For each key element, the row of the columns schedule that loads it most, if it has one."""
    loads = [row.G + inputs.psi * max(row.Q, 0) for row in inputs.columns]
    found = (schedule.rows_of([each.name]) for each in inputs.key_elements)
    return [max(rows, key=loads.__getitem__, default=None) for rows in found]


def key_elements(calc: Calc, inputs: Ties, book: Workbook, schedule: Schedule) -> None:
    """Check each key element in bending and shear, and the connections at its ends."""
    rows = inputs.key_elements
    if not rows:
        calc.text(
            "No key element is listed, so robustness rests on the ties. List any member that they "
            "cannot replace, such as a transfer beam or a column that carries one."
        )
        return
    calc.assume(
        f"Each member is pinned at both ends. {sym('A_d')} acts in one direction at a time, on one "
        "storey: its row is for the direction that governs. The resistances are entered."
    )
    show_national(calc, book.annex, key_element)
    columns = [i if i is None else inputs.columns[i] for i in _heaviest_rows(inputs, schedule)]
    members = calc.each("Key element", [row.name for row in rows])
    pairs = list(zip(rows, columns, strict=True))
    members.let(b=[row.width for row in rows])
    members.let(L_k=[row.length or (calc["h_max"] if column else None) for row, column in pairs])
    members.let(
        G=[each and each.dead for each in columns], Q=[each and each.live for each in columns]
    )
    members.let("kNm", M_Rd=[row.moment_resistance for row in rows])
    ends = [
        inputs.tie_resistance if column and row.connection is None else row.connection
        for row, column in pairs
    ]
    members.let("kN", V_Rd=[row.shear_resistance for row in rows], R_Rd=ends)
    members.work(key_element, accidental_axial_load)
    for name, demand, capacity, key, shown in (
        ("bending", "M_Ed", "M_Rd", "moment_resistance", "kNm"),
        ("shear", "V_Ed", "V_Rd", "shear_resistance", "kN"),
        ("connection", "V_Ed", "R_Rd", "connection", "kN"),
    ):
        forces = [amount(each, shown) if np.isfinite(each) else "" for each in members[demand]]
        members.check(
            f"key_element_{name}",
            demand,
            capacity,
            [f"Strengthen it to {each}, or let what is attached break away." for each in forces],
            reference=key_element.clause,
            needs=[
                f"Needs {key}: {each} would do." if each else "Needs length." for each in forces
            ],
            heading=name,
        )
    members.record(M_key="M_Ed", V_key="V_Ed", N_key="N_Ed")
    tabled = ["M_Ed", "V_Ed", *["N_Ed"] * any(columns)]
    calc.show(members, table="All key elements" * (len(rows) > 1), columns=tabled)
