"""Tell a drawing's unit. Its header is often wrong, so the walls' thickness must bear it out."""

from collections.abc import Sequence

import numpy as np

from calcs.importers.dxf.drawing import Stroke
from calcs.importers.found import METRES, Notes
from calcs.job.files import file_error

_USUAL, _POSSIBLE = (0.095, 0.5), (0.07, 1.2)  # thicknesses of most of a building's walls
_SMALLEST_PLAN = 1.5
_FINISH = 0.04
_SAMPLE = 300


def _spacing(strokes: Sequence[Stroke], least: float = 0.0) -> tuple[float, float]:
    """The median distance from a face to the next, and the share of faces that have a next."""
    ends = np.array([segment for stroke in strokes for segment in stroke.segments()])
    lengths = np.abs(ends[:, 1] - ends[:, 0])
    widths = np.array([stroke.width for stroke in strokes for _ in stroke.segments()])
    sample, found = np.argsort(-lengths, kind="stable")[:_SAMPLE], []
    for index in sample:
        (start, end), length = ends[index], lengths[index]
        local = (ends - start) * length / (end - start)
        gap = np.abs(local.imag.mean(axis=1))
        overlap = np.ptp(np.clip(local.real, 0, length), axis=1)
        is_facing = (np.ptp(local.imag, axis=1) <= 0.1 * gap) & (overlap >= 2.5 * gap)
        is_facing &= gap > max(least, length / 5000)
        if widths[index] > length / 100:  # as wide as a wall, and not merely a bold line
            found.append((widths[index], length))
        elif is_facing.any():
            found.append((gap[is_facing].min(), length))
    if not found:
        return 0.0, 0.0
    gaps, weights = np.transpose(sorted(found))
    median = gaps[np.searchsorted(weights.cumsum(), weights.sum() / 2)]
    return float(median), float(weights.sum() / lengths[sample].sum())


def _is_round(thickness: float, unit: str) -> bool:
    steps = thickness * METRES[unit] / (0.0127 if unit in ("in", "ft") else 0.005)
    return abs(steps - round(steps)) < 0.05


def drawing_unit(
    file: str, strokes: Sequence[Stroke], header: str, asked: str, notes: Notes
) -> str:
    """The unit of the wall layers' strokes, or nothing if they hold no walls to tell it by."""
    if asked and asked not in METRES:
        raise file_error(file, f'"{asked}" is not a unit of a drawing. Give mm, cm, m, in or ft.')
    strokes = [stroke.closed() for stroke in strokes]
    points = np.array([end for stroke in strokes for pair in stroke.segments() for end in pair])
    t = _spacing(strokes)[0] if len(points) else 0.0
    if not t:
        return asked
    extent = max(np.ptp(points.real), np.ptp(points.imag))

    def units(low: float, high: float) -> list[str]:
        fits = [unit for unit, size in METRES.items() if low <= t * size <= high]
        return [unit for unit in fits if extent * METRES[unit] >= _SMALLEST_PLAN]

    def thick(unit: str) -> str:
        return f"{1000 * t * METRES[unit]:.4g} mm"

    usual, possible = units(*_USUAL), units(*_POSSIBLE)
    if unit := asked or (header if header in possible else ""):
        source = "as asked" if asked else "as its header says"
        sentence = f"The drawing's unit is {unit}, {source}. A typical wall is {thick(unit)} thick."
        if unit in usual or (unit in possible and not usual):
            notes.say("taken", sentence)
        else:
            others = "".join(f" In {other} it would be {thick(other)}." for other in usual)
            notes.say("doubts", f"{sentence} That is unusual.{others} Confirm the scale.")
        return unit
    likely = [unit for unit in usual if _is_round(t, unit)] or usual
    likely = likely or ([] if header else possible)
    if header and extent * METRES[header] >= 2 * _SMALLEST_PLAN:
        # What seemed to be the walls may be lines of plaster, on walls in the header's unit.
        core, share = _spacing(strokes, _FINISH / METRES[header])
        if share > 0.9 and _USUAL[0] <= core * METRES[header] <= _USUAL[1]:
            likely.append(header)
    claim = f"Its header says {header}" if header else "Its header gives no unit"
    apart = f"{claim}, and the lines of a typical wall are {t:.4g} units apart."
    if not likely:
        notes.say("left", f"No unit gives likely walls. {apart} If they are walls, give the unit.")
        return ""
    if len(likely) > 1:
        message = f"Its unit cannot be told. {apart} That could be in {' or '.join(likely)}. "
        raise file_error(file, message + "Give the unit with --unit.")
    wrong = f", which would make a typical wall {thick(header)} thick" if header else ""
    notes.say(
        "doubts",
        f"The drawing's unit is taken as {likely[0]}, in which a typical wall is "
        f"{thick(likely[0])} thick. {claim}{wrong}. Confirm the scale.",
    )
    return likely[0]
