"""The paper's 12 figures."""

from collections.abc import Iterable
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from orthonmf.output.style import COLOURS, figure, fit_scale, grouped_bars, log_scale, not_run
from orthonmf.paper.experiment.cells import SYMBOLS, sweep_name
from orthonmf.paper.experiment.design import SWEEPS
from orthonmf.paper.experiment.monotonicity import rises
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.report.captions import SINGLE_CURVES, SWEEP_CURVES

_SMALL = 1  # the largest α or β of the first panel
_QUALITIES = {"mi": "MI (bits)", "entropy": "entropy", "purity": "purity", "fmeasure": "F-measure"}


def draw(run: Run, number: int, paths: Iterable[Path]) -> None:
    size = (
        (5, 3.1) if number in SINGLE_CURVES else (7.2, {10: 7, 11: 3.3, 12: 3.1}.get(number, 5.4))
    )
    with figure(paths, size, run.notice) as drawing:
        if number in SINGLE_CURVES:
            _single_curve(drawing.subplots(), run, SINGLE_CURVES[number])
        elif number in SWEEP_CURVES:
            _sweep_curves(drawing, run, *SWEEP_CURVES[number])
        else:
            {10: _qualities, 11: _times, 12: _errors}[number](drawing, run)


def _single_curve(axes: Axes, run: Run, algorithm: str) -> None:
    fits = run.plain_on(run.sweep_dataset)
    curves = fits.loc[(fits["algorithm"] == algorithm) & (fits["trial"] == 1), "curve"]
    if curves.empty:
        return not_run(axes, algorithm)
    curve = curves.iloc[0]
    axes.plot(range(1, len(curve)), curve[1:], color=COLOURS[algorithm], marker=_dots(curve))
    axes.set_title(f"{algorithm} on {run.sweep_dataset}, from an objective of {curve[0]:.3g}")
    _iteration_axes(axes, [curve])


def _sweep_curves(drawing: Figure, run: Run, algorithm: str, parameter: str) -> None:
    fits, symbol = _sweep(run, algorithm, parameter), SYMBOLS[parameter]
    if fits.empty:
        return not_run(drawing.subplots(), algorithm)
    curves = fits[fits["trial"] == 1].set_index("value")["curve"]
    values = list(curves.index)
    some = np.linspace(0, len(values) - 1, 5).round().astype(int)
    panels = {
        f"Small {symbol}": [value for value in values if value <= _SMALL],
        f"Medium to large {symbol}": [value for value in values if value > _SMALL],
        f"Some values of {symbol}": [values[index] for index in sorted(set(some))],
    }
    grid = drawing.subplot_mosaic("ab;cc")
    for (letter, axes), (title, shown) in zip(grid.items(), panels.items(), strict=True):
        if not shown:
            not_run(axes, title)
            continue
        # The weights are ordered, so their colours are too.
        shades = matplotlib.colormaps["viridis"](np.linspace(0.88, 0, len(shown)))
        for value, shade in zip(shown, shades, strict=True):
            curve = np.array(curves[value])
            rose = np.flatnonzero(rises(curve)[1:]) + 2
            dot = "o" if len(curve) == 2 else ""
            axes.plot(range(1, len(curve)), curve[1:], color=shade, marker=dot, label=f"{value:g}")
            axes.plot(rose, curve[rose], "^", color=shade, markersize=4)
        axes.set_title(f"({letter}) {algorithm}: {title[0].lower()}{title[1:]}{_fixed(fits)}")
        axes.legend(title=symbol, loc="upper left", bbox_to_anchor=(1, 1), handlelength=1)
        _iteration_axes(axes, [curves[value] for value in shown])


def _qualities(drawing: Figure, run: Run) -> None:
    grid = drawing.subplots(3, 2).flat
    styles = zip(_QUALITIES.items(), "osD^", ("-", "--", "-.", ":"), strict=True)
    lines, handles = list(styles), None
    for letter, axes, (algorithm, parameter) in zip("abcdef", grid, SWEEPS, strict=True):
        fits = _sweep(run, algorithm, parameter)
        if fits.empty:
            not_run(axes, algorithm)
            continue
        for (name, _), marker, dashes in lines:
            mean = fits.groupby("value")[f"document_{name}"].mean()
            axes.plot(mean, marker=marker, linestyle=dashes, color=COLOURS[algorithm], markersize=4)
        if fits["value"].min() > 0:
            log_scale(axes, "x")
        elif fits["value"].max() > 0:
            axes.set_xscale("symlog", linthresh=fits.loc[fits["value"] > 0, "value"].min())
            axes.xaxis.set_major_formatter("{x:g}")
        axes.set(xlabel=SYMBOLS[parameter], ylabel="score", ylim=(0, max(1, axes.get_ylim()[1])))
        axes.set_title(f"({letter}) {sweep_name(algorithm, parameter)}{_fixed(fits)}")
        handles = [
            axes.plot([], marker=marker, linestyle=dashes, color="#444444", label=label, ms=4)[0]
            for (_, label), marker, dashes in lines
        ]
    if handles:
        drawing.legend(handles=handles, loc="outside lower center", ncols=4, handlelength=3)


def _times(drawing: Figure, run: Run) -> None:
    axes = drawing.subplots()
    _bars(axes, run, run.algorithms, 1e3 * run.trials["seconds"])
    axes.set_ylabel("CPU time of a fit (ms)")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))


def _errors(drawing: Figure, run: Run) -> None:
    for letter, axes, model in zip("ab", drawing.subplots(1, 2), "UB", strict=True):
        pair = [name for name in (f"MU-{model}", f"AU-{model}") if name in run.algorithms]
        if not pair:
            not_run(axes, f"The pair MU-{model}, AU-{model}")
            continue
        _bars(axes, run, pair, run.trials["paper_error"])
        axes.set(title=f"({letter}) {' and '.join(pair)}", ylabel="error at the last iteration")
        axes.margins(y=0.2)
        axes.legend(loc="upper left", ncols=2)


def _bars(axes: Axes, run: Run, algorithms: list[str], values: pd.Series) -> None:
    means = values.groupby([run.trials["classes"], run.trials["algorithm"]]).mean().unstack()
    grouped_bars(axes, {name: means[name] for name in algorithms})
    axes.set_xticks(range(len(means)), list(map(str, means.index)))
    axes.set_xlabel(f"dataset: number of classes of {run.corpus['name']}")


def _sweep(run: Run, algorithm: str, parameter: str) -> pd.DataFrame:
    sweeps = run.sweeps
    return sweeps[(sweeps["algorithm"] == algorithm) & (sweeps["swept"] == parameter)]


def _fixed(fits: pd.DataFrame) -> str:
    """The weight that a sweep holds still."""
    other = "beta" if fits["swept"].iloc[0] == "alpha" else "alpha"
    value = fits[other].iloc[0]
    return "" if pd.isna(value) else f", {SYMBOLS[other]} = {value:g}"


def _iteration_axes(axes: Axes, curves: list[list[float]]) -> None:
    """The start is left out: a million times the rest, it would flatten even a log scale."""
    axes.set(xlabel="iteration", ylabel="objective")
    axes.set_xlim(0, max(map(len, curves)) - 0.5)
    axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
    fit_scale(axes, [curve[1:] for curve in curves])


def _dots(curve: list[float]) -> str:
    return "o" if len(curve) <= 60 else ""
