"""The paper's claims, and the test of each."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from orthonmf.paper.experiment import convergence, descent, rankings
from orthonmf.paper.experiment.intervals import UNDECIDED
from orthonmf.paper.experiment.outcome import Outcome
from orthonmf.paper.experiment.rankings import ALL
from orthonmf.paper.experiment.run import Run

COLUMNS = ["claim", "verdict", "evidence", "settled"]


@dataclass(frozen=True)
class Claim:
    text: str
    needs: tuple[str, ...]  # algorithms
    test: Callable[[Run, float], Outcome]  # of a run, and the margin within which scores are equal
    ranks: bool = False  # then it takes many trials


@dataclass(frozen=True)
class Finding:
    claim: str
    outcome: Outcome
    provisional: bool  # from too few trials


def findings(run: Run, margin: float = 0.0, enough_trials: int = 0) -> list[Finding]:
    """The claims on convergence are tested only in a run that has `long_runs`."""
    found, few = [], run.trial_count < enough_trials
    for number, claim in enumerate(CLAIMS if run.long_runs is None else CLAIMS + CONVERGENCE, 1):
        if missing := [name for name in claim.needs if name not in run.algorithms]:
            outcome = Outcome(UNDECIDED, f"Not tested: the run lacks {', '.join(missing)}.")
        else:
            outcome = claim.test(run, margin)
        if provisional := few and claim.ranks and not missing:
            remedy = "`snakemake evidence` runs" if run.long_runs is None else "it takes"
            note = (
                f"Provisional, from {run.trial_count} of the {enough_trials} trials that {remedy}."
            )
            outcome = replace(outcome, numbers=[note, *outcome.numbers])
        found.append(Finding(f"{number}. {claim.text}", outcome, provisional))
    return found


def rows(run: Run, found: Iterable[Finding]) -> list[tuple[str, str, str, str]]:
    """Those of claims.csv."""
    return [
        (
            each.claim,
            each.outcome.verdict,
            " ".join([run.notice, each.outcome.sentence, *each.outcome.numbers]).strip(),
            "no" if each.provisional or each.outcome.verdict == UNDECIDED else "yes",
        )
        for each in found
    ]


def judge_claims(run: Run) -> list[tuple[str, str, str]]:
    """The claim, verdict and evidence of each."""
    return [row[:3] for row in rows(run, findings(run))]


_SWEPT = ("MU-U", "AU-U", "MU-B", "AU-B")
CLAIMS: tuple[Claim, ...] = (
    Claim("LS never raises its objective.", ("LS",), descent.ls_descends),
    Claim(
        "D-U and D-B raise their objective, and fail to minimize it.",
        ("D-U", "D-B"),
        descent.ding_fails,
    ),
    Claim(
        "MU-U and MU-B lose monotonicity at large α or β; AU-U and AU-B keep it.",
        _SWEPT,
        descent.only_au_descends,
    ),
    Claim(
        "AU's inner iterations are what slow it down at large α or β.",
        _SWEPT,
        descent.retries_cost_the_time,
    ),
    Claim("MU-U clusters documents best.", ALL, partial(rankings.best, "MU-U", "document"), True),
    Claim("D-U clusters words best.", ALL, partial(rankings.best, "D-U", "word"), True),
    Claim(
        "The bi-orthogonal algorithms cluster worse, and AU-B hardly beats chance.",
        ALL,
        rankings.bi_orthogonal_is_worse,
        True,
    ),
    Claim(
        "The orthogonal algorithms give more orthogonal factors than LS.",
        ALL,
        rankings.more_orthogonal,
        True,
    ),
    Claim(
        "The iterations stop short of a stationary point.", ("LS", *_SWEPT), descent.not_stationary
    ),
)
CONVERGENCE = (
    Claim(
        "From the paper's start, AU converges to a stationary point.",
        _SWEPT,
        partial(convergence.au_converges, "plain"),
    ),
    Claim(
        "From a start with zeros, MU stays short of a stationary point and AU moves on.",
        _SWEPT,
        convergence.au_escapes,
    ),
    Claim(
        "At large α and β, AU converges to a stationary point.",
        _SWEPT,
        partial(convergence.au_converges, "large"),
    ),
)
