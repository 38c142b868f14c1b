"""Invented drawings and workbooks, and a job made of what an import gives."""

import csv
import io
import json

import ezdxf
import openpyxl
from shapely import LineString, get_parts, get_rings, union_all

import calcs

_LENGTHS = {"x1", "y1", "x2", "y2", "x", "y", "thickness", "elevation"}
_LENGTHS |= {"start", "width", "lintel_depth", "sill_height"}
_CODES = {"": 0, "in": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6}


def drawing(unit="m"):
    document = ezdxf.new(units=_CODES[unit])
    return document, document.modelspace()


def saved(document):
    document.write(stream := io.StringIO())
    return stream.getvalue().encode()


def concrete(walls, doors=()):
    """The area of walls (x1, y1, x2, y2, t), with full corners, less doors given the same way."""

    def band(x1, y1, x2, y2, t):
        return LineString([(x1, y1), (x2, y2)]).buffer(t / 2, cap_style="flat")

    corners = (
        LineString([p, q, s]).buffer(a[4] / 2, cap_style="flat", join_style="mitre")
        for a in walls
        for b in walls
        for p, q in ((a[:2], a[2:4]), (a[2:4], a[:2]))
        for r, s in ((b[:2], b[2:4]), (b[2:4], b[:2]))
        if a is not b and q == r and a[4] == b[4]
    )
    area = union_all([*(band(*wall) for wall in walls), *corners], grid_size=1e-6)
    return area.difference(union_all([band(*door[:4], door[4] + 0.01) for door in doors]))


def draw(space, area, form="outlines", layer="S-WALL", move=lambda point: point):
    style = {"dxfattribs": {"layer": layer}}
    for part in get_parts(area.simplify(1e-5)):
        rings = [[move(complex(*point)) for point in ring.coords] for ring in get_rings(part)]
        hatch = space.add_hatch(**style) if form == "hatches" else None
        for ring in ([(point.real, point.imag) for point in ring] for ring in rings):
            if hatch:
                hatch.paths.add_polyline_path(ring[:-1])
            elif form == "lines":
                for index in range(len(ring) - 1):
                    space.add_line(ring[index], ring[index + 1], **style)
            else:
                space.add_lwpolyline(ring, **style)


def plan(walls, doors=(), form="outlines", unit="m", **options):
    document, space = drawing(unit)
    draw(space, concrete(walls, doors), form, **options)
    return saved(document)


def workbook(tables):
    """From {title: (headings with any unit after a bar, rows)}."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, (headings, rows) in tables.items():
        sheet = book.create_sheet(f"Sheet {len(book.worksheets)}")
        parts = [heading.strip().partition("|") for heading in headings.split(",")]
        for row in ([f"TABLE:  {title}"], [p[0] for p in parts], [p[2] for p in parts], *rows):
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def walls_of(found):
    keys = ("x1", "y1", "x2", "y2", "thickness")
    return sorted(tuple(row[key] for key in keys) for row in found.schedules["walls"])


def says(sentences, *words):
    return any(all(word in sentence for word in words) for sentence in sentences)


def checked(found, folder):
    """Calculate the import as a job. Any refusal by the model is raised."""
    folder.mkdir(exist_ok=True)
    for name in ("levels", "outlines", "walls", "openings"):
        if rows := found.schedules.get(name):
            keys = list(dict.fromkeys(key for row in rows for key in row))
            with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                writer = csv.writer(file)
                writer.writerow(key + " [m]" * (key in _LENGTHS) for key in keys)
                writer.writerows([row.get(key, "") for key in keys] for row in rows)
    text = 'format = 1\n[project]\ntitle = "Import"\nnational_annex = "recommended"\n[building]\n'
    text += 'length_x = "{} m"\nlength_y = "{} m"\n'.format(*found.plan)
    if "levels" not in found.schedules:
        text += 'storeys = 2\nstorey_height = "3 m"\n'
    text += '[wind]\nbasic_velocity = "24 m/s"\nterrain = "III"\n'
    text += '[walls]\nfloor_dead = "6 kN/m2"\nfloor_live = "2 kN/m2"\n'
    for row in found.schedules.get("thinning", ()):
        text += f'[[walls.thinning]]\nabove_level = "{row["above_level"]}"\n'
        text += f'thickness = "{row["thickness"]} m"\n'
        text += f"walls = {json.dumps(row['walls'].split(', '))}\n"
    (folder / "job.toml").write_text(text, encoding="utf-8")
    return calcs.check(folder)
