"""Ordinary outputs that follow the job, so that they are saved, compared and exported as usual."""

import base64
import pickle
import uuid
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from IPython.display import publish_display_data

from calcs.errors import Key
from calcs.notebook.listeners import Turn
from calcs.notebook.session import Session
from calcs.sheet.blocks import Figure
from calcs.sheet.drawing import picture
from calcs.sheet.markdown import caption, markdown
from calcs.sheet.step import Block

Part = str | Figure
"""Markdown, or a figure."""


def parts_of(blocks: Iterable[Block]) -> list[Part]:
    """Text and figures by turns. A caption opens the text that follows its figure."""
    parts: list[Part] = []
    opening, pending = "", list[Block]()
    for block in blocks:
        if isinstance(block, Figure):
            parts += [opening + markdown(pending), block]
            opening, pending = caption(block) + "\n\n", []
        else:
            pending.append(block)
    return [*parts, opening + markdown(pending)]


def _png(figure: Figure) -> str:
    return base64.b64encode(picture(figure, "png")).decode()


def embedded(part: Part) -> str:
    return part if isinstance(part, str) else f"![](data:image/png;base64,{_png(part)})"


def show(part: Part, vector: bool = False, metadata: Any = None, **where: Any) -> None:
    if isinstance(part, str):
        bundle = {"text/markdown": part}
    elif vector:
        bundle = {"image/svg+xml": picture(part, "svg").decode()}
    else:
        bundle = {"image/png": _png(part)}
    publish_display_data(bundle, metadata or {}, **where)


class LiveOutput:
    """Shows `content()` now and after each change, sending only the parts that differ."""

    def __init__(self, content: Callable[[], Sequence[Part]], vector: bool) -> None:
        self._content, self._vector = content, vector
        self._wanted = list(content())
        self._ids = [uuid.uuid4().hex for _ in self._wanted]
        self._shown = [self._identity(part) for part in self._wanted]
        for part, display_id in zip(self._wanted, self._ids, strict=True):
            show(part, vector, transient={"display_id": display_id})

    def follow(self, session: Session, key: object, inputs: Sequence[Key] = ()) -> None:
        session.listeners.add((key, "text"), self._update_text, Turn.TEXT, inputs)
        session.listeners.add((key, "figures"), self._update_figures, Turn.FIGURES, inputs)

    @staticmethod
    def _identity(part: Part) -> str | bytes:
        # A figure is a pure function of its data, so equal data give the same picture.
        return part if isinstance(part, str) else pickle.dumps((part.draw, part.data))

    def _update_text(self) -> None:
        parts, room = list(self._content()), len(self._ids)
        if len(parts) > room:
            # A cell cannot gain outputs once it has run, so the last one takes the rest.
            parts[room - 1 :] = ["\n\n".join(map(embedded, parts[room - 1 :]))]
        self._wanted = parts + [""] * (room - len(parts))
        for index, part in enumerate(self._wanted):
            if isinstance(part, str):
                self._send(index, part)
            elif isinstance(self._shown[index], str):
                self._send(index, "")  # old numbers must not wait for the figure that replaces them

    def _update_figures(self) -> None:
        for index, part in enumerate(self._wanted):
            if isinstance(part, Figure):
                self._send(index, part)

    def _send(self, index: int, part: Part) -> None:
        if (identity := self._identity(part)) != self._shown[index]:
            show(part, self._vector, transient={"display_id": self._ids[index]}, update=True)
            self._shown[index] = identity
