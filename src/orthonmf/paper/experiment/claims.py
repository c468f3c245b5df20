"""The paper's claims, each tested on a run.

Algorithms share a trial's start, so they are compared in pairs. A trial's value is its mean over
the datasets, which makes the trials independent repeats of the paper's "Average" rows.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from orthonmf.factorization.models import PAPER_MODELS
from orthonmf.paper.experiment.cells import SYMBOLS, sweep_name
from orthonmf.paper.experiment.design import SWEEPS
from orthonmf.paper.experiment.intervals import (
    FAILS,
    HOLDS,
    UNDECIDED,
    Interval,
    all_above,
    means,
    shares,
)
from orthonmf.paper.experiment.run import SCORES, Run

_ALL = tuple(PAPER_MODELS)
_BI = ("D-B", "MU-B", "AU-B")
_UNI = tuple(name for name in _ALL if name not in _BI)
_LARGE = 10  # an α or β from here up
_HARDLY = 0.25  # of what LS gains over chance
_STATIONARY = 1e-4  # a KKT residual

Outcome = tuple[str, str]  # the verdict and its evidence


@dataclass(frozen=True)
class Claim:
    text: str
    needs: tuple[str, ...]  # algorithms
    test: Callable[[Run], Outcome]


def judge_claims(run: Run) -> list[tuple[str, str, str]]:
    """The claim, verdict and evidence of each."""
    rows = []
    for number, claim in enumerate(CLAIMS, 1):
        if missing := [name for name in claim.needs if name not in run.algorithms]:
            verdict, evidence = UNDECIDED, f"Not tested: the run lacks {', '.join(missing)}."
        else:
            verdict, evidence = claim.test(run)
        rows.append((f"{number}. {claim.text}", verdict, f"{run.notice} {evidence}".strip()))
    return rows


def _ls_descends(run: Run) -> Outcome:
    fits = _of(run.trials, "LS")
    rises, steps = fits["rises"].sum(), fits["iterations"].sum()
    evidence = f"It rose in {rises} of {steps:,} iterations, over {len(fits)} fits."
    return FAILS if rises else HOLDS, evidence


def _ding_fails(run: Run) -> Outcome:
    fits = {name: _of(run.trials, name) for name in ("D-U", "D-B")}
    rising = shares({name: group["late_rises"] > 0 for name, group in fits.items()})
    parts = (
        f"{name}: {rising[name].estimate:.0%} [{rising[name].low:.0%}, {rising[name].high:.0%}] of "
        f"{len(group)}, with a median objective of {group['objective'].median():,.4g} at the end "
        f"and {group['least_objective'].median():,.4g} at its least"
        for name, group in fits.items()
    )
    lead = "Fits whose objective still rises in their second half (more than half must)."
    return all_above(rising, 0.5), f"{lead} {'; '.join(parts)}."


def _only_au_descends(run: Run) -> Outcome:
    sweeps = run.sweeps
    if not (sweeps["value"] >= _LARGE).any():
        return UNDECIDED, f"Not tested: the sweep has no value from {_LARGE} up."
    holds, parts = True, []
    for algorithm, parameter in SWEEPS:
        fits = _of(sweeps[sweeps["swept"] == parameter], algorithm)
        rose = fits.loc[fits["rises"] > 0, "value"]
        holds &= rose.empty if algorithm.startswith("AU") else bool((rose >= _LARGE).any())
        first = "" if rose.empty else f", from {SYMBOLS[parameter]} = {rose.min():g}"
        parts.append(f"{sweep_name(algorithm, parameter)} {len(rose)} of {len(fits)}{first}")
    return HOLDS if holds else FAILS, f"Sweep fits whose objective rose: {'; '.join(parts)}."


def _retries_cost_the_time(run: Run) -> Outcome:
    """Split AU's time over MU's into what every iteration costs and what rejected steps add."""
    sweeps = run.sweeps.set_index(["swept", "value", "trial"])
    sweeps = sweeps.assign(pace=1e3 * sweeps["seconds"] / sweeps["iterations"].clip(lower=1))
    added, usual = {}, {}
    for model in "UB":
        au, mu = _of(sweeps, f"AU-{model}"), _of(sweeps, f"MU-{model}")
        # A fit that stops early spreads its set-up over fewer iterations.
        extra = (au["pace"] - mu["pace"])[au["iterations"] == mu["iterations"]]
        retried = au["inner_iterations"].reindex(extra.index) > 0
        if retried.all() or not retried.any():
            return UNDECIDED, f"Not tested: AU-{model} needs fits with and without rejected steps."
        added[f"AU-{model}"], usual[f"AU-{model}"] = extra[retried], extra[~retried]
    margins = means({name: added[name] - usual[name].median() for name in added})
    parts = (
        f"{name} takes {usual[name].median():.2f} ms more than MU in fits without rejected steps, "
        f"and a further {margin} ms in the {len(added[name])} with them"
        for name, margin in margins.items()
    )
    caveat = "The first part is the cost of testing each step, which the claim does not cover."
    return all_above(margins), f"Per iteration, in this code: {'; '.join(parts)}. {caveat}"


def _best(algorithm: str, side: str) -> Callable[[Run], Outcome]:
    def test(run: Run) -> Outcome:
        scores = [name for name in SCORES if name.startswith(side)]
        leads = means(_leads(run, [algorithm], set(_ALL) - {algorithm}, scores))
        mi = _by_trial(run, f"{side}_mi")[list(_ALL)].mean().nlargest(4)
        order = ", ".join(f"{name} {value:.3f}" for name, value in mi.items())
        return all_above(leads), f"Mean MI: {order}. {_summary(leads)}"

    return test


def _bi_orthogonal_is_worse(run: Run) -> Outcome:
    samples = _leads(run, _UNI, _BI, ["document_mi", "word_mi"])
    mi, chance = _by_trial(run, "document_mi"), _by_trial(run, "chance_mi")
    gain = mi - chance
    samples["a quarter of LS's gain over AU-B's"] = _HARDLY * gain["LS"] - gain["AU-B"]
    leads = means(samples)
    evidence = (
        f"Document MI: AU-B {mi['AU-B'].mean():.3f}, its clusters shuffled "
        f"{chance['AU-B'].mean():.3f}, LS {mi['LS'].mean():.3f}. Every two-factor algorithm must "
        "lead every three-factor one, and AU-B gain under a quarter of what LS gains over chance."
    )
    return all_above(leads), f"{evidence} {_summary(leads)}"


def _more_orthogonal(run: Run) -> Outcome:
    samples = _leads(run, _ALL[1:], ["LS"], ["cosine_c"]) | _leads(run, _BI, ["LS"], ["cosine_b"])
    leads, cosines = means(samples), _by_trial(run, "cosine_c").mean()
    listed = ", ".join(f"{name} {cosines[name]:.3f}" for name in _ALL)
    evidence = f"Mean cosine between the rows of C (0 is orthogonal): {listed}."
    return all_above(leads), f"{evidence} {_summary(leads)}"


def _not_stationary(run: Run) -> Outcome:
    names = [name for name in _ALL if not name.startswith("D-")]  # Ding's minimize nothing
    residuals = np.log10(run.trials["kkt_residual"].clip(lower=1e-300))
    table = _by_trial(run, "log", run.trials.assign(log=residuals))
    logs = means({name: table[name] for name in names})
    parts = (
        f"{name} {10**log.estimate:.1e}"
        + ("" if math.isinf(log.high) else f" [{10**log.low:.1e}, {10 ** min(log.high, 300):.1e}]")
        for name, log in logs.items()
    )
    lead = f"KKT residual at the end (geometric mean; stationary is below {_STATIONARY:.0e})"
    return all_above(logs, math.log10(_STATIONARY)), f"{lead}: {', '.join(parts)}."


def _of(fits: pd.DataFrame, algorithm: str) -> pd.DataFrame:
    return fits[fits["algorithm"] == algorithm]


def _by_trial(run: Run, column: str, fits: pd.DataFrame | None = None) -> pd.DataFrame:
    """Trials × algorithms, averaged over the datasets."""
    return (run.trials if fits is None else fits).pivot_table(column, "trial", "algorithm")


def _leads(
    run: Run, winners: Iterable[str], losers: Iterable[str], columns: list[str]
) -> dict[str, pd.Series]:
    """How much better each winner is than each loser, trial by trial."""
    leads = {}
    for column in columns:
        lower_is_better = "entropy" in column or "cosine" in column
        table = _by_trial(run, column) * (-1 if lower_is_better else 1)
        for winner in winners:
            for loser in sorted(losers):
                leads[f"{winner} over {loser} in {column}"] = table[winner] - table[loser]
    return leads


def _summary(leads: Mapping[str, Interval]) -> str:
    won = sum(lead.low > 0 for lead in leads.values())
    lost = sum(lead.high < 0 for lead in leads.values())
    name, weakest = min(leads.items(), key=lambda item: (item[1].high, item[1].estimate))
    return (
        f"Of {len(leads)} paired comparisons {won} support it, {lost} contradict it and "
        f"{len(leads) - won - lost} are within noise. The weakest is {name}: {weakest}."
    )


_SWEPT = ("MU-U", "AU-U", "MU-B", "AU-B")
CLAIMS = (
    Claim("LS never raises its objective.", ("LS",), _ls_descends),
    Claim(
        "D-U and D-B raise their objective, and fail to minimize it.", ("D-U", "D-B"), _ding_fails
    ),
    Claim(
        "MU-U and MU-B lose monotonicity at large α or β; AU-U and AU-B keep it.",
        _SWEPT,
        _only_au_descends,
    ),
    Claim(
        "AU's inner iterations are what slow it down at large α or β.",
        _SWEPT,
        _retries_cost_the_time,
    ),
    Claim("MU-U clusters documents best.", _ALL, _best("MU-U", "document")),
    Claim("D-U clusters words best.", _ALL, _best("D-U", "word")),
    Claim(
        "The bi-orthogonal algorithms cluster worse, and AU-B hardly beats chance.",
        _ALL,
        _bi_orthogonal_is_worse,
    ),
    Claim(
        "The orthogonal algorithms give more orthogonal factors than LS.", _ALL, _more_orthogonal
    ),
    Claim("The iterations stop short of a stationary point.", ("LS", *_SWEPT), _not_stationary),
)
