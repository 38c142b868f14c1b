"""Read a DXF's model space as strokes: plain polylines, with blocks exploded."""

import io
import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from ezdxf import path, recover
from ezdxf.audit import AuditError
from ezdxf.document import Drawing as Document
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Bezier3P, Bezier4P
from ezdxf.xclip import XClip

from calcs.errors import InputError
from calcs.importers.lines import Segment
from calcs.job.files import file_error

MOST_POINTS, _MOST_NESTING, _MOST_SPLINE_POINTS = 1_000_000, 20, 500
_CHORDS = 6  # in a curve of up to a quarter of a circle
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
_NOTES = {"TEXT", "MTEXT", "ATTDEF", "DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER"}
_NOT_BUILT = {"POINT", "XLINE", "RAY", "WIPEOUT", "VIEWPORT", *_NOTES}

# ezdxf would print its remarks on a flawed file to the user's terminal.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


class Stroke(NamedTuple):
    layer: str
    points: tuple[complex, ...]
    chords: frozenset[int] = frozenset()  # the segments that stand for a curve
    width: float = 0.0

    def placed(self, origin: complex, x: complex, y: complex) -> "Stroke":
        """With its own origin and unit vectors at these."""
        points = tuple(origin + point.real * x + point.imag * y for point in self.points)
        return Stroke(self.layer, points, self.chords, self.width * abs(x))

    def closed(self) -> "Stroke":
        """An outline is often not flagged as closed, so that it lacks its last side."""
        if len(self.points) < 4 or self.points[0] == self.points[-1]:
            return self
        return self._replace(points=(*self.points, self.points[0]))

    def segments(self, curved: bool = False) -> list[Segment]:
        pairs = enumerate(pairwise(self.points))
        return [(a, b) for i, (a, b) in pairs if a != b and (i in self.chords) == curved]


@dataclass
class Drawing:
    unit: str  # that its header claims, if any
    hidden: set[str]  # layers that are off or frozen
    is_repaired: bool = False
    strokes: list[Stroke] = field(default_factory=list)
    layers: Counter[str] = field(default_factory=Counter)
    unread: set[tuple[str, str]] = field(default_factory=set)  # layer, and kind of entity
    external: set[str] = field(default_factory=set)  # references to other files
    clipped: set[str] = field(default_factory=set)

    def on(self, layers: Iterable[str], scale: float = 1.0) -> list[Stroke]:
        chosen = set(layers)
        return [each.placed(0, scale, scale * 1j) for each in self.strokes if each.layer in chosen]


def _flat(point: Any) -> complex:
    if not abs(point.x) + abs(point.y) < 1e13:
        raise ValueError("It is not a number, or is beyond any survey grid.")
    return complex(point.x, point.y)


def _stroke(layer: str, curve: path.Path) -> Stroke:
    points, chords, last = [_flat(curve.start)], set[int](), curve.start
    for step in curve.commands():
        if step.type == path.Command.LINE_TO:
            points.append(_flat(step.end))
        else:
            end, *controls = step
            bezier: Any = Bezier3P if len(controls) == 1 else Bezier4P
            chords.update(range(len(points) - 1, len(points) - 1 + _CHORDS))
            points += map(_flat, [*bezier([last, *controls, end]).approximate(_CHORDS)][1:])
        last = step.end
    return Stroke(layer, tuple(points), frozenset(chords))


def _width(entity: Any) -> float:
    """That of a polyline which has one width throughout."""
    if entity.dxftype() == "POLYLINE":
        return float(entity.dxf.default_start_width)
    if entity.dxftype() != "LWPOLYLINE":
        return 0.0
    widths = {width for pair in entity.get_points("se")[:-1] for width in pair}
    return float(entity.dxf.const_width or (widths.pop() if len(widths) == 1 else 0))


def _strokes(entity: Any, layer: str) -> list[Stroke]:
    kind = entity.dxftype()
    if kind == "LINE":
        return [Stroke(layer, (_flat(entity.dxf.start), _flat(entity.dxf.end)))]
    if kind == "MLINE":
        return [stroke for part in entity.virtual_entities() for stroke in _strokes(part, layer)]
    edges = [edge for loop in getattr(entity, "paths", ()) for edge in getattr(loop, "edges", ())]
    if any(len(getattr(it, "fit_points", ())) > _MOST_SPLINE_POINTS for it in (entity, *edges)):
        raise ValueError("Fitting it would take minutes.")
    curves = path.from_hatch(entity) if kind in ("HATCH", "MPOLYGON") else [path.make_path(entity)]
    width = _width(entity)
    parts = (part for curve in curves for part in curve.sub_paths() if len(part))
    return [_stroke(layer, part)._replace(width=width) for part in parts]


class _Exploder:
    """Each block is flattened once, and its points are counted before they are copied."""

    def __init__(self, name: str, document: Document) -> None:
        self.name, self.points = name, 0
        self.blocks: dict[str, list[Stroke]] = {}
        table = {decode_dxf_unicode(layer.dxf.name): layer for layer in document.layers}
        self.spellings = {name.casefold(): name for name in table}
        self.frozen = {name for name, layer in table.items() if layer.is_frozen()}
        off = {name for name, layer in table.items() if layer.is_off()}
        code = document.header.get("$INSUNITS", 0)
        self.drawing = Drawing(_UNITS.get(code, ""), self.frozen | off)

    def _count(self, points: int) -> None:
        self.points += points
        if self.points > MOST_POINTS:
            message = f"With its blocks exploded, it has more than {MOST_POINTS:,} points. "
            raise file_error(self.name, message + "Save the structure's layers by themselves.")

    def _inserted(self, insert: Any, layer: str, depth: int) -> Iterator[Stroke]:
        block = insert.block()
        if block is None or (block.block.is_xref and not len(block)):
            self.drawing.external.add(insert.dxf.name)
            return
        if depth > _MOST_NESTING:
            message = "Its blocks are nested too deeply, or within themselves. Explode them."
            raise file_error(self.name, message)
        if XClip(insert).has_clipping_path:
            self.drawing.clipped.add(block.name)
        if block.name not in self.blocks:
            self.blocks[block.name] = list(self.strokes(block, depth + 1))
        inside = self.blocks[block.name]
        copies = max(insert.dxf.row_count, 1) * max(insert.dxf.column_count, 1)
        self._count(copies * (10 + sum(len(stroke.points) for stroke in inside)))
        for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
            matrix = copy.matrix44()
            origin, x, y = map(_flat, (matrix.origin, matrix.ux, matrix.uy))
            for stroke in inside:
                # What a block has on layer 0 takes the layer on which the block is placed.
                own = layer if stroke.layer == "0" else stroke.layer
                yield stroke.placed(origin, x, y)._replace(layer=own)

    def strokes(self, entities: Iterable[Any], depth: int = 0) -> Iterator[Stroke]:
        for entity in entities:
            kind = entity.dxftype()
            is_known = entity.dxf.is_supported("layer")
            layer = entity.dxf.layer if is_known else entity.graphic_properties().get("layer", "0")
            layer = decode_dxf_unicode(layer)
            layer = self.spellings.setdefault(layer.casefold(), layer)
            if kind in _NOT_BUILT or (is_known and entity.dxf.invisible):
                continue
            if kind == "INSERT" and layer in self.frozen:
                self.drawing.unread.add((layer, "frozen block"))
            elif kind == "INSERT":
                yield from self._inserted(entity, layer, depth)
            else:
                try:
                    strokes = _strokes(entity, layer)
                except (TypeError, ValueError, ArithmeticError):
                    self.drawing.unread.add((layer, kind))
                    continue
                self._count(sum(len(stroke.points) for stroke in strokes))
                yield from strokes


def _document(content: bytes) -> tuple[Document, bool]:
    """The document, and whether any of it was too damaged to keep."""
    if b"EOF" not in content[-1000:]:
        raise ValueError("It is cut short, and what is missing could be a wall.")
    if content.startswith(b"AutoCAD Binary DXF"):
        return Document.load(binary_tags_loader(content)), False
    document, auditor = recover.read(io.BytesIO(content))
    # The audit also deletes settings that have no owner, which a sound file may well have.
    fixes = (fix for fix in auditor.fixes if fix.code != AuditError.INVALID_OWNER_HANDLE)
    return document, auditor.has_errors or any("Deleted" in fix.message for fix in fixes)


def read_drawing(name: str, content: bytes) -> Drawing:
    try:
        document, is_repaired = _document(content)
        exploder = _Exploder(name, document)
        drawing = exploder.drawing
        drawing.strokes = list(exploder.strokes(document.modelspace()))
        if not all(abs(point) < 1e13 for stroke in drawing.strokes for point in stroke.points):
            raise ValueError("A block is scaled out of all measure.")
    except InputError:
        raise
    except Exception:  # ezdxf raises many kinds for a damaged file
        message = "It is damaged or cut short. Open it in a CAD program, and save it again as DXF."
        raise file_error(name, message) from None
    if b"$INSUNITS" not in content:  # ezdxf supplies a default
        drawing.unit = ""
    drawing.is_repaired = is_repaired
    drawing.layers.update(stroke.layer for stroke in drawing.strokes)
    drawing.layers.update(layer for layer, _ in drawing.unread)
    return drawing
