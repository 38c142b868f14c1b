"""Stack panels into walls, storey by storey, with their openings and changes of thickness."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from shapely import LineString, Point, STRtree

from calcs.importers.etabs.geometry import SAME_LEVEL, Levels
from calcs.importers.etabs.panels import Panel
from calcs.importers.found import Notes, to_mm
from calcs.importers.lines import SLOP, Line, Span, merged, parallel_lines, without, xy
from calcs.importers.walls import Door, Leg

_ONE_PLANE = 0.08  # a wall that thins with one face flush moves by about this much
_JAMB, _SHALLOWEST = 0.1, 0.05  # the least that the model takes


@dataclass
class _Piece:
    """A length of one storey: solid wall, or an opening under a lintel."""

    low: float
    high: float
    t: float
    name: str
    opening: tuple[float, float] | None = None  # the lintel's depth, and the sill's height


@dataclass
class _Run:
    """A length of one storey that has one thickness."""

    low: float
    high: float
    t: float
    name: str
    openings: list[_Piece] = field(default_factory=list)


def _pieces(line: Line, panels: Sequence[Panel], storey: Span, notes: Notes) -> list[_Piece]:
    """Cut a storey of one plane at every panel's ends, and see what each length has."""
    (floor, head), found = storey, list[_Piece]()
    spans = [(line.span(panel.ends), panel) for panel in panels]
    cuts = [low for low, _ in merged((end, end) for span, _ in spans for end in span)]
    for low, high in pairwise(cuts):
        here = [panel for (a, b), panel in spans if a < (low + high) / 2 < b]
        if not (walls := [panel for panel in here if panel.t]):
            continue
        gaps = without(storey, ((panel.bottom, panel.top) for panel in walls))
        clear = [(bottom, top) for bottom, top in gaps if top - bottom > SAME_LEVEL]
        clear += [(panel.bottom, panel.top) for panel in here if not panel.t]
        main = max(walls, key=lambda panel: min(panel.top, head) - max(panel.bottom, floor))
        piece = _Piece(low, high, main.t, main.name)
        if clear:
            depth = to_mm(head - max(top for _, top in clear))
            sill = to_mm(min(bottom for bottom, _ in clear) - floor)
            if depth < _SHALLOWEST:
                sentence = "Parts that do not reach the floor above are left out of {}."
                notes.name("left", sentence, [main.name])
                continue
            piece.opening = depth, sill if sill >= _SHALLOWEST else 0.0
        last = found[-1] if found else None
        if last and (last.high, last.t, last.opening) == (low, piece.t, piece.opening):
            last.high = high
        else:
            found.append(piece)
    return found


def _supported(
    pieces: Sequence[_Piece], below: Sequence[Leg], line: Line, notes: Notes
) -> Iterator[_Piece]:
    """The parts that stand on walls of the storey below."""
    spans = [line.span((leg.start, leg.end)) for leg in below]
    for piece in pieces:
        if air := without((piece.low, piece.high), spans):
            notes.name(
                "left",
                "The model cannot take a wall that starts in the air, so all or part of these is "
                "left out from there up: {}.",
                [piece.name],
            )
        for low, high in without((piece.low, piece.high), air):
            yield replace(piece, low=low, high=high)


def _runs(pieces: Sequence[_Piece], held: set[float], notes: Notes) -> list[_Run]:
    """Join piers through their lintels. A cross wall holds a lintel's end at each of `held`."""
    chains: list[list[_Piece]] = []
    for piece in pieces:
        if not chains or piece.low - chains[-1][-1].high > SLOP:
            chains.append([])
        chains[-1].append(piece)
    runs: list[_Run] = []
    for chain in chains:
        loose = []
        while chain and chain[0].opening and chain[0].low not in held:
            loose.append(chain.pop(0).name)
        while chain and chain[-1].opening and chain[-1].high not in held:
            loose.append(chain.pop().name)
        notes.name("left", "Lintels that lack a wall at one end are left out: {}.", loose)
        if not chain:
            continue
        first = next((piece for piece in chain if not piece.opening), chain[0])
        runs.append(run := _Run(chain[0].low, chain[0].low, first.t, first.name))
        for piece in chain:
            if piece.opening:
                run.openings.append(piece)
                if piece.t != run.t:
                    sentence = "Lintels in {} are given the wall's thickness in place of their own."
                    notes.name("doubts", sentence, [run.name])
            elif piece.t != run.t:
                # An opening needs some of its own wall beyond it.
                is_a_jamb = run.openings and run.openings[-1].high == run.high
                run.high = min(run.high + _JAMB * bool(is_a_jamb), piece.high)
                runs.append(run := _Run(run.high, run.high, piece.t, piece.name))
            run.high = piece.high
    return [run for run in runs if run.high - run.low > SLOP]


def _stacked(run: _Run, storey: int, below: Sequence[Leg], line: Line) -> Leg:
    """The wall below carried up, if this has its ends and is no thicker; or else a new wall."""
    ends = line.at(run.low), line.at(run.high)
    for leg in below:
        is_alike = abs(leg.start - ends[0]) <= SLOP and abs(leg.end - ends[1]) <= SLOP
        if is_alike and run.t <= leg.thicknesses[-1]:
            leg.thicknesses.append(run.t)
            break
    else:
        leg = Leg(*ends, [run.t], base=storey, name=run.name)
    for piece in run.openings:
        jambs = line.at(piece.low), line.at(piece.high)
        depth, sill = piece.opening or (0, 0)
        door = Door(jambs, depth, sill, range(storey, storey + 1))
        for index, lower in enumerate(leg.doors):
            is_above = all(abs(a - b) <= SLOP for a, b in zip(jambs, lower.jambs, strict=True))
            has_its_size = (lower.lintel_depth, lower.sill) == piece.opening
            if is_above and has_its_size and lower.storeys.stop == storey:
                leg.doors[index] = replace(lower, storeys=range(lower.storeys.start, storey + 1))
                break
        else:
            leg.doors.append(door)
    return leg


def _is_in(panel: Panel, storey: Span) -> bool:
    return min(panel.top, storey[1]) - max(panel.bottom, storey[0]) > SAME_LEVEL


def _plane(
    line: Line, panels: Sequence[Panel], tree: STRtree, levels: Levels, notes: Notes
) -> Iterator[Leg]:
    own = [panels[index] for index in line.members]
    lowest = min(own, key=lambda p: (not p.t, p.bottom, -abs(p.ends[1] - p.ends[0])))
    line = replace(line, offset=(sum(lowest.ends) / 2 / line.direction).imag)
    moved = (p for p in own if p.t and abs(p.ends[0] - line.at(line.along(p.ends[0]))) > SLOP)
    sentence = "Parts of {} are moved sideways by up to 80 mm, into one plane."
    notes.name("doubts", sentence, (panel.name for panel in moved))
    members, below = set(line.members), list[Leg]()
    for index, storey in enumerate(pairwise(levels.z)):
        pieces = _pieces(line, [panel for panel in own if _is_in(panel, storey)], storey, notes)
        if index:
            pieces = list(_supported(pieces, below, line, notes))
        held = set()
        for end in (end for piece in pieces if piece.opening for end in (piece.low, piece.high)):
            spot = Point(xy([line.at(end)]))
            across = (panels[i] for i in tree.query(spot, "dwithin", SLOP) if i not in members)
            if any(p.t and p.bottom - SAME_LEVEL <= storey[0] < p.top - SAME_LEVEL for p in across):
                held.add(end)
        below = [_stacked(run, index, below, line) for run in _runs(pieces, held, notes)]
        yield from (leg for leg in below if leg.base == index)


def _name_apart(legs: Sequence[Leg]) -> None:
    """A pier of several legs gives its name to each, with a number."""
    for leg in legs:  # names are listed with commas between them
        leg.name = re.sub(r"[,;\s]+", " ", leg.name).strip()[:100] or "Wall"
    counts, taken = Counter(leg.name.casefold() for leg in legs), set[str]()
    for leg in legs:
        stem, number = leg.name, 0
        while leg.name.casefold() in taken or counts[leg.name.casefold()] > (leg.name == stem):
            leg.name = f"{stem}-{(number := number + 1)}"
        taken.add(leg.name.casefold())


def stacked_walls(panels: Sequence[Panel], levels: Levels, notes: Notes) -> list[Leg]:
    storeys = list(pairwise(levels.z))
    beyond = (p.name for p in panels if p.t and not any(_is_in(p, each) for each in storeys))
    notes.name("left", "Parts that lie in no storey are left out of {}.", beyond)
    tree = STRtree([LineString(xy(panel.ends)) for panel in panels])
    planes = parallel_lines([panel.ends for panel in panels], _ONE_PLANE)
    legs = [
        leg
        for lines in planes
        for line in lines
        for leg in _plane(line, panels, tree, levels, notes)
    ]
    legs.sort(key=lambda leg: (re.sub(r"\d+", lambda n: n[0].zfill(9), leg.name), leg.base))
    _name_apart(legs)
    return legs
