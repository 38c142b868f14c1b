"""Change one key of job.toml, keeping its comments and layout."""

import difflib
import re
import tomllib
from collections import Counter
from contextlib import suppress
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from calcs.errors import Key
from calcs.job.files import file_error
from calcs.job.names import SETTINGS

_COMMENT = re.compile(r"""(?:[^#"']|"(?:\\.|[^"\\])*"|'[^']*')*(#.*)""")


def _change(document: Any, key: Key, value: Any) -> None:
    tables: list[Any] = [document]
    for part in key[:-1]:
        if isinstance(part, str) and part not in tables[-1]:
            if value is None:
                return
            tables[-1][part] = {}
        tables.append(tables[-1][part])
    owner, last = tables[-1], key[-1]
    if value is not None and isinstance(last, int) and last == len(owner):
        owner.append(value)
    elif value is not None:
        owner[last] = value
    elif isinstance(last, int) or last in owner:
        del owner[last]
        # A section stays, as it switches its theme on; so does an empty row.
        if not owner and len(key) > 2 and isinstance(key[-2], str):
            del tables[-2][key[-2]]


def _values(found: Any, at: Key = ()) -> dict[Key, str]:
    if not isinstance(found, dict | list):
        return {at: repr(found)}
    parts = found.items() if isinstance(found, dict) else enumerate(found)
    return {key: text for part, inner in parts for key, text in _values(inner, (*at, part)).items()}


def _comments(lines: list[str]) -> list[str]:
    return [found[1] for found in map(_COMMENT.match, lines) if found]


def _with_comments(old: str, new: str) -> str:
    """tomlkit drops a comment with the key or table that it follows. Put those back."""
    before, after, lines = old.split("\n"), new.split("\n"), []
    lost = Counter(_comments(before)) - Counter(_comments(after))
    for _, start, end, new_start, new_end in difflib.SequenceMatcher(
        None, before, after
    ).get_opcodes():
        lines += [comment for comment in _comments(before[start:end]) if lost[comment]]
        lines += after[new_start:new_end]
    return "\n".join(lines)


def _in_its_line(text: str, key: Key, value: Any) -> str:
    """The usual edit, for which tomlkit reads one line alone. In other layouts it does nothing."""
    lines, heading = text.split("\n"), ""
    for number, line in enumerate(lines):
        heading = line.strip() if line.startswith("[") else heading
        if heading == f"[{'.'.join(map(str, key[:-1]))}]" and line.startswith(f"{key[-1]} ="):
            with suppress(TOMLKitError):
                document = tomlkit.parse(line)
                document[str(key[-1])] = value
                lines[number] = tomlkit.dumps(document)
    return "\n".join(lines)


def _in_the_document(text: str, key: Key, value: Any) -> str:
    document = tomlkit.parse(text)
    _change(document, key, value)
    return _with_comments(text, tomlkit.dumps(document))


def edited(text: str, key: Key, value: Any) -> str:
    """None removes the key, and with it a group of inputs that is left empty."""
    try:
        meant = tomllib.loads(text)
        _change(meant, key, value)
        is_single = isinstance(value, str | int | float)
        for edit in (_in_its_line, _in_the_document) if is_single else (_in_the_document,):
            new = edit(text, key, value)
            if _values(tomllib.loads(new)) == _values(meant):
                return new
        raise ValueError("In an unusual layout, a key can land in the wrong table.")
    except (TOMLKitError, TypeError, LookupError, AttributeError, ValueError):
        message = "A form cannot change it as it is written. Correct it in a text editor first."
        raise file_error(SETTINGS, message) from None
