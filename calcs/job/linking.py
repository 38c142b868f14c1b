"""Give each group the columns, floors and outriggers that `[core]` links to it.

The columns are those of core_columns.csv, and those of columns.csv that are `linked to` a group.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calcs.analysis.links import span
from calcs.errors import as_key, refusal
from calcs.inputs.fields import specs
from calcs.inputs.model import suggestion
from calcs.job.columns import SAME_PLACE, Listed, listed_columns
from calcs.job.validation import Job
from calcs.loads.takedown import Takedown
from calcs.model import Building, Member
from calcs.model.members import FloorStrip, Outrigger, Post
from calcs.themes.core.inputs import Core
from calcs.themes.core.inputs.rows import CoreColumn
from calcs.units.table import unit

_OF_ANY_ROW = ("bars", "bar_diameter", "moment", "clear_height")
_MOST_LINKS = 100


class Link(NamedTuple):
    """A linked column, with the keys of its row and of the name of its group."""

    row: CoreColumn
    key: str
    group_key: str


def _link(column: Listed, building: Building) -> Link:
    """A column of columns.csv as core_columns.csv would list it: at its base."""
    group_key, place = column.key("linked_to"), column.first("place")
    key, rows = group_key.rpartition(".")[0], column.by_storey(building)
    if place is None:
        raise refusal(f"{key}.x", "This is missing. Give x and y for a column that is linked.")
    sized = [row for _, row in sorted(rows.items()) if row.diameter or row.size_x]
    values = {name: column.first(name) for name in _OF_ANY_ROW}
    values |= {
        name: getattr(row, name) for row in sized[:1] for name in ("size_x", "size_y", "diameter")
    }
    values |= {"dead": rows[0].dead, "imposed": rows[0].live} if 0 in rows else {}
    for name, own in (("dead", "dead"), ("imposed", "live")):
        if (values.get(name) or 0) < 0:
            message = "A linked column's load must be a compression, which is positive here."
            raise refusal(column.key(own), message)
    values |= {"column": column.name, "x": place.real, "y": place.imag}
    values |= {"group": column.first("linked_to")}
    units = {name: spec.unit for name, spec in specs(CoreColumn).items()}
    entered = {
        name: f"{value / unit(units[name]).factor:.15g} {units[name]}" if units[name] else value
        for name, value in values.items()
        if value is not None
    }
    return Link(CoreColumn.read(entered, as_key(key)), key, group_key)


def links(job: Job, core: Core, building: Building) -> list[Link]:
    """A column that both schedules have at one place is taken from core_columns.csv."""
    found = [
        Link(row, f"core.columns.{index}", f"core.columns.{index}.group")
        for index, row in enumerate(core.columns)
    ]
    for column in (each for each in listed_columns(job) if each.first("linked_to")):
        if "core" not in job.sections:
            message = "The floors that link a column are given in [core]. Add that, or clear this."
            raise refusal(column.key("linked_to"), message)
        link = _link(column, building)
        place = complex(link.row.x, link.row.y)
        if all(abs(complex(row.x, row.y) - place) > SAME_PLACE for row in core.columns):
            if any(row.column.casefold() == column.name.casefold() for row in core.columns):
                message = "core_columns.csv has this name at another place. Correct or rename one."
                raise refusal(f"{link.key}.column", message)
            found.append(link)
    if found[_MOST_LINKS:]:
        raise refusal(found[-1].group_key, f"Too many are linked. Link at most {_MOST_LINKS}.")
    if core.outriggers and not found:
        message = "An outrigger needs columns. Link some in columns.csv, or use core_columns.csv."
        raise refusal("core.outriggers", message)
    return found


def _owner(core: Core, link: Link, groups: list[Member]) -> Member:
    row = link.row
    if row.group is None:
        place = complex(row.x, row.y)
        return groups[-1] if core.walls else min(groups, key=lambda group: span(group, place))
    named = {group.name.casefold(): group for group in groups}
    if row.group.casefold() not in named:
        remedy = suggestion(row.group, [group.name for group in groups])
        raise refusal(link.group_key, f'There is no group "{row.group}". {remedy}')
    return named[row.group.casefold()]


def _post(core: Core, link: Link, earlier: Sequence[Link], owner: Member) -> Post:
    row, key, _ = link
    if row.bars and 2 * core.bar_inset + row.bar_diameter >= min(row.sides):
        message = f'This leaves no room for the bars of column "{row.column}". Give less.'
        raise refusal("core.bar_inset", message)
    place, concrete = complex(row.x, row.y), owner.walls[0].concrete
    if span(owner, place) <= min(row.sides) / 2:
        wall = min(owner.walls, key=lambda wall: wall.distance(place)).label
        raise refusal(
            f"{key}.x", f'Column "{row.column}" touches wall "{wall}". Move it, or remove it.'
        )
    for other, _, _ in earlier:
        if abs(place - complex(other.x, other.y)) < (min(row.sides) + min(other.sides)) / 2:
            raise refusal(
                f"{key}.x", f'Columns "{other.column}" and "{row.column}" overlap. Move one.'
            )
    if core.column_strength:
        concrete = replace(concrete, f_ck=core.column_strength, entered_modulus=None)
    dead, imposed = row.entered_loads
    design = row.bars, row.bar_diameter, row.moment, row.clear_height
    return Post(
        row.column, key, place, row.sides, bool(row.diameter), concrete, dead, imposed, *design
    )


def _outriggers(
    core: Core, owner: Member, posts: list[Post], known: list[str], building: Building
) -> list[Outrigger]:
    found = []
    for index, row in enumerate(core.outriggers):
        key = f"core.outriggers.{index}"
        for name in (name for name in row.columns if name not in known):
            raise refusal(
                f"{key}.columns", f'There is no column "{name}". {suggestion(name, known)}'
            )
        storey = building.storeys_below(row.level, f"{key}.level") - 1
        if reached := tuple(post.name for post in posts if post.name in (row.columns or known)):
            if storey >= owner.storeys:
                raise refusal(
                    f"{key}.level", f'"{owner.name}" stops below this level. Name a lower one.'
                )
            found.append(Outrigger(storey, row.stiffness, reached))
    return found


def linked(
    members: list[Member], core: Core, links: list[Link], building: Building
) -> list[Member]:
    """The same members, with their links."""
    groups = [member for member in members if not member.is_plain]
    posts: dict[Member, list[Post]] = {}
    for index, link in enumerate(links if groups else ()):
        owner = _owner(core, link, groups)
        posts.setdefault(owner, []).append(_post(core, link, links[:index], owner))
    strip, known = None, [link.row.column for link in links]
    if core.floor_depth and core.floor_width:
        strip = FloorStrip(core.floor_depth, core.floor_width, core.beam_cracking)
    return [
        replace(
            member,
            columns=tuple(posts[member]),
            floor_strip=strip,
            outriggers=tuple(_outriggers(core, member, posts[member], known, building)),
        )
        if member in posts
        else member
        for member in members
    ]


def refuse_short(groups: Sequence[Member], takedown: Takedown) -> None:
    """Floors link a column in every storey of its group, so it must stand as high."""
    for group in (group for group in groups if group.is_linked):
        for post in group.columns:
            if not takedown.columns[takedown.column_at(post.place)].stands[group.storeys - 1]:
                message = f'Column "{post.name}" stops below the top of "{group.name}". Unlink it.'
                raise refusal(f"{post.key}.x", message)
