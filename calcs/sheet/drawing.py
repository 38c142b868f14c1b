"""The house style of figures, and their drawing to PNG or SVG."""

import io
import warnings
from typing import TYPE_CHECKING, Any, Literal

from calcs.sheet.blocks import Figure
from calcs.sheet.latex import symbol_latex
from calcs.units.display import DECIMAL_MARK, unit_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure as Canvas

WIDTH = 6.8
"""Inches: the width of the text on a page."""
INK, BLUE, RED, GREEN, AMBER = "#222222", "#1f5a96", "#b3261e", "#1d7044", "#a86400"
GREY, CONCRETE = "#777777", "#dcdfe3"

_STYLE: dict[Any, Any] = {
    "font.size": 7.5,
    "axes.titlesize": 8,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e3e3e3",
    "legend.frameon": False,
    "lines.linewidth": 1.3,
    "svg.fonttype": "none",
    "svg.hashsalt": "calcs",
}


def literal(text: str) -> str:
    """A user's text for a figure, where matplotlib would read $...$ as maths."""
    return text.replace("$", r"\$")


def label(words: str = "", symbol: str = "", unit: str = "") -> str:
    """A label such as "Height z [m]"."""
    maths = f"${symbol_latex(symbol)}$".replace(r"\text", r"\mathrm") if symbol else ""
    return " ".join(filter(None, [literal(words), maths, f"[{unit_text(unit)}]" if unit else ""]))


def arrow(
    axes: "Axes", tail: tuple[float, float], tip: tuple[float, float], colour: str = INK
) -> None:
    style = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0, "linewidth": 1.1}
    axes.annotate("", tip, tail, arrowprops=style, annotation_clip=False)
    axes.update_datalim([tail, tip])
    axes.autoscale_view()


def dimension(
    axes: "Axes", start: tuple[float, float], end: tuple[float, float], text: str
) -> None:
    """A dimension line with its text above it, or to its left where it is upright."""
    upright = start[0] == end[0]
    axes.plot(*zip(start, end, strict=True), color=GREY, linewidth=0.7, marker="+", clip_on=False)
    axes.annotate(
        text,
        ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2),
        (-3, 0) if upright else (0, 3),
        textcoords="offset points",
        rotation=90 if upright else 0,
        ha="right" if upright else "center",
        va="center" if upright else "bottom",
        annotation_clip=False,
    )


def _use_decimal_comma(canvas: "Canvas") -> None:
    from matplotlib.ticker import FuncFormatter, ScalarFormatter

    for axis in (axis for axes in canvas.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            axis.set_major_formatter(FuncFormatter(lambda x, _: f"{x:.10g}".replace(".", ",")))


def picture(figure: Figure, kind: Literal["png", "svg"]) -> bytes:
    import matplotlib as mpl
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.backends.backend_svg import FigureCanvasSVG
    from matplotlib.figure import Figure as Canvas

    file = io.BytesIO()
    with mpl.rc_context(_STYLE), warnings.catch_warnings():
        # An SVG keeps its text, so the PDF finds a font for a script that matplotlib lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        canvas = Canvas(
            figsize=(WIDTH, 2.8), dpi=72 if kind == "svg" else 110, layout="constrained"
        )
        figure.draw(canvas, **figure.data)
        if DECIMAL_MARK.get() == ",":
            _use_decimal_comma(canvas)
        metadata = {"Software": None} if kind == "png" else {"Creator": None, "Date": None}
        # Left to itself, savefig would draw everything once more just to lay it out.
        (FigureCanvasSVG if kind == "svg" else FigureCanvasAgg)(canvas)
        if engine := canvas.get_layout_engine():
            engine.execute(canvas)
            # A plan to scale beside a legend settles only at the second try.
            if canvas.legends and any(axes.get_aspect() == 1 for axes in canvas.axes):
                engine.execute(canvas)
        canvas.set_layout_engine(None)
        canvas.savefig(file, format=kind, metadata=metadata)
    return file.getvalue()
