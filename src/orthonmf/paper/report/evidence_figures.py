"""The figures of `evidence`: the long runs, and the published scores among our ten-trial means."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator
from scipy.special import ndtri

from orthonmf.output.marks import COLOURS
from orthonmf.output.style import figure, log_scale, not_run, panels
from orthonmf.paper.experiment.convergence import ends, median_curve
from orthonmf.paper.experiment.plan import PAIRS
from orthonmf.paper.experiment.run import Run

_CASES = {"plain": "the paper's start", "zeros": "a start with zeros", "large": "large α and β"}
_BANDS = {0.998: 0.8, 0.95: 2.5, 0.5: 6}  # a central share of the means, and the width of its line
_PERCENTILES = (0.1, 2.5, 50, 97.5, 99.9)


def draw_convergence(run: Run, paths: Iterable[Path]) -> None:
    runs = ends(run)
    with figure(paths, (7.2, 6.9), run.notice) as drawing:
        grid = iter(panels(drawing, len(_CASES), len(PAIRS)))
        for case, title in _CASES.items():
            for pair in PAIRS:
                own = runs[(runs["case"] == case) & runs["algorithm"].isin(pair)]
                if own.empty:
                    not_run(next(grid), f"The pair {', '.join(pair)}")
                else:
                    _residuals(next(grid), own, title)


def _residuals(axes: Axes, runs: pd.DataFrame, title: str) -> None:
    for name, own in runs.groupby("algorithm", sort=False):
        for iterations, residuals in own["curve"]:
            axes.plot(iterations, residuals, color=COLOURS[name], linewidth=0.5, alpha=0.45)
        dashes = "--" if name.startswith("MU") else "-"
        axes.plot(iterations, median_curve(own), dashes, color=COLOURS[name], lw=1.8, label=name)
    first = runs.iloc[0]
    axes.axhline(first["tolerance"], color="#444444", linestyle=":", linewidth=1)
    log_scale(axes, "x")
    log_scale(axes, "y")
    beta = "" if pd.isna(first["beta"]) else f", β = {first['beta']:g}"
    axes.set_title(f"{title}: α = {first['alpha']:g}{beta}")
    axes.set(xlabel="iteration", ylabel="KKT residual")
    axes.legend(loc="lower left", framealpha=0.85, frameon=True, edgecolor="none")


def draw_published(run: Run, placings: pd.DataFrame, paths: Iterable[Path]) -> None:
    with figure(paths, (7.2, 7.4 if len(placings) else 1.5), run.notice) as drawing:
        if placings.empty:
            return not_run(drawing.subplots(), "The paper's setting")
        datasets = dict(iter(placings.groupby("dataset", sort=False)))
        halves = drawing.add_gridspec(2, height_ratios=(1.25, 1))
        above, below = drawing.add_subfigure(halves[0]), drawing.add_subfigure(halves[1])
        above.suptitle("Document MI: our ten-trial means, and the published one (◆)", fontsize=10)
        rows = 1 + (len(datasets) > 3)
        grid = above.subplots(rows, -(-len(datasets) // rows), sharey=True, squeeze=False).flat
        for axes, (name, own) in zip(grid, datasets.items(), strict=False):
            _means(axes, own[own["score"] == "document_mi"])
            axes.set_title(name)
        grid[0].invert_yaxis()
        for axes in grid[len(datasets) :]:
            axes.set_axis_off()
        below.suptitle(f"All {len(placings)} scores, of documents (●) and words (×)", fontsize=10)
        _percentiles(below.subplots(), datasets)


def _means(axes: Axes, scores: pd.DataFrame) -> None:
    places, colours = range(len(scores)), [COLOURS[name] for name in scores["algorithm"]]
    for share, width in _BANDS.items():
        low, high = np.quantile(list(scores["means"]), [0.5 - share / 2, 0.5 + share / 2], axis=1)
        axes.hlines(places, low, high, colours, linewidth=width)
    axes.plot(scores["value"], places, "D", color="white", markeredgecolor="black", markersize=4)
    axes.set_yticks(places, scores["algorithm"])
    axes.xaxis.set_major_locator(MaxNLocator(4))


def _percentiles(axes: Axes, datasets: dict[str, pd.DataFrame]) -> None:
    """On a normal scale, which spreads the tails."""
    scores = pd.concat(datasets.values())
    names = list(dict.fromkeys(scores["algorithm"]))
    beaten = scores["below"].where(~scores["score"].str.endswith("entropy"), 1 - scores["below"])
    across = scores["dataset"].map(list(datasets).index)
    across += 0.8 * ((scores["algorithm"].map(names.index) + 0.5) / len(names) - 0.5)
    for name in names:
        for side, marker, label in ("document", "o", name), ("word", "x", None):
            own = (scores["algorithm"] == name) & scores["score"].str.startswith(side)
            axes.plot(across[own], ndtri(beaten[own]), marker, c=COLOURS[name], ms=4, label=label)
    axes.axhspan(*ndtri([0.025, 0.975]), color="#eef1f5", zorder=0)
    axes.set_yticks(ndtri(np.divide(_PERCENTILES, 100)), [f"{p:g}%" for p in _PERCENTILES])
    axes.set_xticks(range(len(datasets)), list(datasets))
    axes.set(ylabel="of our means that the paper beats", ylim=(-3.9, 3.9))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), handletextpad=0.1)
