"""Programs differ on the sign of compression. A load with the wrong one must not give a pass."""

from collections.abc import Callable, Collection

from calcs.sheet import Sheet, Step, listed
from calcs.sheet.checks import Check
from calcs.themes.ties.inputs import Ties
from calcs.themes.ties.steps.schedule import Schedule

_NEEDS = "Needs the signs of the column loads corrected, or the columns named under in_tension."


def guard_signs(
    sheet: Sheet,
    inputs: Ties,
    schedule: Schedule,
    steps_of_columns: Collection[str],
    calculate: Callable[[Sheet, Ties], None],
) -> None:
    """A check keeps its pass only if it would pass with the doubtful loads in compression too."""
    meant, rows = set(schedule.rows_named("ties.in_tension", inputs.in_tension)), inputs.columns
    doubtful = {i for i, row in enumerate(rows) if row.G < 0 or row.Q < 0} - meant
    if not doubtful:
        return
    turned = list(rows)
    for index in doubtful:
        sizes = {"dead": abs(rows[index].G), "live": abs(rows[index].Q)}
        turned[index] = rows[index].model_copy(update=sizes)
    calculate(trial := sheet.scratch(), inputs.model_copy(update={"columns": tuple(turned)}))
    # Another column may govern there, so a check may not be found under its item.
    unsafe = {check.name for _, check in trial.checks() if check.verdict != "pass"}
    safe = {(check.name, check.item) for _, check in trial.checks() if check.verdict == "pass"}
    is_all_reversed = not any(row.G > 0 for row in rows)

    def is_in_doubt(step: Step, check: Check) -> bool:
        if is_all_reversed and step.outline.key in steps_of_columns:
            return True
        return check.name in unsafe and (check.name, check.item) not in safe

    sheet.withhold(is_in_doubt, _NEEDS)
    names = listed([schedule.items[index] for index in sorted(doubtful)])
    calc = sheet.calc("loads")
    calc.warn(
        f"A dead or imposed load of {names} is negative. Compression is positive here, and ETABS "
        "prints it as negative. Turn the signs or, if they are meant, name these under in_tension."
    )
    calc.not_run("load_signs", _NEEDS)
