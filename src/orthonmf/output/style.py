"""The look of every figure, and saving it."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from orthonmf.atomic import writing

# Okabe and Ito's colour-blind-safe palette, then four of Tol's.
COLOURS = {
    **{"LS": "#000000", "D-U": "#E69F00", "D-B": "#56B4E9", "MU-U": "#009E73"},
    **{"AU-U": "#0072B2", "MU-B": "#D55E00", "AU-B": "#CC79A7"},
    **{"CD-U": "#332288", "CD-B": "#882255", "EM-U": "#999933", "KL-U": "#44AA99"},
}

_STYLE = {
    "font.size": 9,
    "axes.titlesize": 9,
    "legend.fontsize": 8,
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "grid.color": "#e4e4e4",
    "lines.linewidth": 1.2,
    "lines.markersize": 3,
    "text.parse_math": False,  # a `$` in a corpus's name is text
    "pdf.fonttype": 42,
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@contextmanager
def figure(paths: Iterable[Path], size: tuple[float, float], notice: str = "") -> Iterator[Figure]:
    """Yield a figure to draw on, then save it in the format of each path."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()  # not the user's matplotlibrc
        matplotlib.rcParams.update(_STYLE)  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph .* missing")
        drawing = Figure(size, dpi=160, layout="constrained")
        yield drawing
        if notice:
            drawing.suptitle(notice, color="#9a4a00", fontsize=9)
        # Lay it out once, not twice for each format.
        if engine := drawing.get_layout_engine():
            engine.execute(drawing)
        drawing.set_layout_engine(None)
        for path in paths:
            undated = {"CreationDate": None} if path.suffix == ".pdf" else {}
            with writing(path) as stream:
                drawing.savefig(stream, format=path.suffix[1:], metadata=undated)


def with_formats(stem: Path) -> list[Path]:
    return [stem.with_suffix(".png"), stem.with_suffix(".pdf")]


def log_scale(axes: Axes, which: str, steps: tuple[int, ...] = (1, 2, 5)) -> None:
    """With plain-text labels, which take a tenth of the time of Matplotlib's typeset ones."""
    getattr(axes, f"set_{which}scale")("log")
    axis: Axis = getattr(axes, f"{which}axis")
    low, high = axis.get_data_interval()
    steps = steps if 0 < high < 200 * low else (1,)
    axis.set_major_locator(ticker.LogLocator(subs=steps, numticks=8))
    axis.set_major_formatter(ticker.FuncFormatter(_plain))
    axis.set_minor_locator(ticker.NullLocator())


def fit_scale(axes: Axes, curves: Sequence[Sequence[float]]) -> None:
    """A log scale if large values would flatten the rest."""
    values = np.concatenate([np.asarray(curve) for curve in curves])
    sizes = np.abs(values[values != 0])
    if len(sizes) and sizes.max() > 10 * sizes.min():
        if values.min() > 0:
            log_scale(axes, "y")
        else:  # Ding's Lagrangian can be negative
            axes.set_yscale("symlog", linthresh=sizes.min())
            axes.yaxis.set_major_formatter(ticker.FuncFormatter(_plain))


def grouped_bars(axes: Axes, heights: Mapping[str, ArrayLike]) -> None:
    """A bar for each algorithm, side by side at 0, 1, 2 and so on."""
    width = 0.8 / len(heights)
    for index, (name, values) in enumerate(heights.items()):
        places = np.arange(np.size(values)) + (index - (len(heights) - 1) / 2) * width
        axes.bar(places, values, width, color=COLOURS[name], label=name)


def not_run(axes: Axes, name: str) -> None:
    axes.set_axis_off()
    axes.text(0.5, 0.5, f"{name} was not run", ha="center", transform=axes.transAxes)


def _plain(value: float, _: object) -> str:
    if value == 0 or 1e-3 <= abs(value) < 1e4:
        return f"{value:g}"
    digit, exponent = f"{value:.0e}".split("e")
    return f"{digit}×".removeprefix("1×") + "10" + str(int(exponent)).translate(_SUPERSCRIPTS)
