"""Choose the layers that hold walls, columns and the slab's edge."""

import re
from collections.abc import Sequence

from calcs.importers.dxf.drawing import Drawing
from calcs.importers.found import Notes, quoted
from calcs.job.files import file_error

# A word may end a compound, as in SHEARWALL or Aussenwand. The short ones must stand alone.
_NAMES = {
    "walls": r"(walls?|wand|wanden|w(ä|ae)nde|muur|muren|sein(ä|a)t?|v(ä|a)gg(ar)?|vegg(er)?"
    r"|væg(ge)?|(ś|s)cian[ay])\b|\b(murs?|muros?|muri|voiles?|pared(e|es)?|paret[ei])\b"
    r"|\b(wall|wand)|^(s )?(rc )?cores?$|墙",
    "columns": r"(columns?|st(ü|ue)tzen?|kolom(men)?|pilar(i|it|es)?|pelare)\b"
    r"|\b(cols?|poteaux?|columnas?|pilastri|søj?y?ler?)\b|柱",
    "the slab's edge": r"(slabs?|decken?|vloer(en)?|laat(ta|at)|bj(ä|a)lklag)\b"
    r"|\b(dalles?|losas?|deck|eos|flo?or (edge|outline|otln))\b",
}
# These qualify a name, so that the layer holds something else.
_OTHER_THINGS = re.compile(
    r"\b(stem|foot|found|fndn|fdn|te?xt|anno|dim|iden|tag|label|note|demo|curt|glaz|part(?!y)|prtn|prht"
    r"|fini|fnsh|insul|below|above|over|ovhd|hidden|cent|cntr|axis|grid|door|window|open|opng|void"
    r"|hole|rebar|rbar|reinf|non)|drywall|trennwand|väliseinä"
)


def _own_name(layer: str) -> str:
    """Without the name of the external drawing that it came from."""
    return re.split(r"\$\d+\$|\|", layer)[-1].casefold()


def _words(layer: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+", _own_name(layer)))


def _named(file: str, drawing: Drawing, names: Sequence[str]) -> list[str]:
    found = []
    for name in names:
        exact = [layer for layer in drawing.layers if layer.casefold() == name.casefold()]
        alike = exact or [layer for layer in drawing.layers if _own_name(layer) == name.casefold()]
        if not alike:
            choice = quoted(sorted(drawing.layers), 40) or "none"
            raise file_error(file, f'It has no lines on a layer "{name}". Its layers are {choice}.')
        found += alike
    return found


def chosen_layers(
    file: str, drawing: Drawing, what: str, names: Sequence[str], notes: Notes
) -> tuple[str, ...]:
    """The layers that are named or, if none is, those whose names say that they hold `what`."""
    if names:
        layers, how = _named(file, drawing, names), "as asked"
    else:
        alike = [layer for layer in drawing.layers if re.search(_NAMES[what], _words(layer))]
        layers = [
            layer
            for layer in alike
            if layer not in drawing.hidden
            and not _OTHER_THINGS.search(_words(layer))
            and what == next(kind for kind in _NAMES if re.search(_NAMES[kind], _words(layer)))
        ]
        if any(_words(layer).startswith("s ") for layer in layers):
            # The engineer's layer has the structure; the architect's has partitions too.
            layers = [layer for layer in layers if not _words(layer).startswith("a ")]
        notes.name(
            "left",
            f"These layers are not read for {what}, being hidden or named as something other "
            "than this floor's structure: {}. Choose them if they belong.",
            (f'"{layer}"' for layer in alike if layer not in layers),
        )
        how = "chosen by name"
    if layers:
        notes.say("taken", f"The search for {what} is on {quoted(layers, 20)}, {how}.")
    elif what != "walls":
        notes.say("left", f"No layer is named for {what}. Choose one if the drawing has it.")
    return tuple(dict.fromkeys(layers))


def opening_layers(drawing: Drawing) -> list[str]:
    pattern = r"\b(door|window|open|opng|t(ü|ue)r|fenster|deur|ovi|ovet|dörr|puerta|porte)"
    return [layer for layer in drawing.layers if re.search(pattern, _words(layer))]
