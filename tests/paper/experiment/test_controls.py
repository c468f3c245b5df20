from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from paper.experiment.invented import invented_run
from paper.experiment.test_fits import DATASET
from scipy import stats
from sklearn.metrics import mutual_info_score

from orthonmf import factorize
from orthonmf.paper.experiment import plan
from orthonmf.paper.experiment.cells import cells
from orthonmf.paper.experiment.comparison import compare, score_cells
from orthonmf.paper.experiment.controls import controls, placings
from orthonmf.paper.experiment.fits import run_fits
from orthonmf.paper.experiment.run import SCORES
from orthonmf.paper.pipeline.bundle import PUBLISHED
from orthonmf.paper.pipeline.settings import load_settings

RUN, PAPER = invented_run(40), pd.read_csv(PUBLISHED)


def against_itself(shift=0.0):
    """The comparison with a paper that published the run's own means, plus `shift`."""
    own = compare(cells(RUN), PAPER, judge=True)["reproduced"]
    return compare(cells(RUN), PAPER.assign(value=own + shift), judge=True)


def test_a_swap_agrees_just_where_two_algorithms_score_alike():
    found = {row[:3]: row[3:] for row in controls(RUN, against_itself())}
    assert next(iter(found.items())) == (("as inferred", "all", "all"), (112, 112))
    assert len(found) == 1 + 7 * 7
    assert found["another algorithm", "LS", "AU-U"] == (16, 16)
    assert found["another algorithm", "LS", "D-U"] == (8, 16)  # on documents, and not on words
    assert found["another algorithm", "LS", "AU-B"] == (0, 16)


def test_the_headline_is_the_comparisons_and_the_literal_fits_are_apart_from_it():
    literal = RUN.trials.query("trial <= 10").assign(ablation=plan.LITERAL)
    literal[SCORES[:4]] += 0.2
    run, comparison = replace(RUN, fits=pd.concat([RUN.fits, literal])), against_itself(0.01)
    found = {row[:3]: row[3] for row in controls(run, comparison)}
    assert found["as inferred", "all", "all"] == sum(score_cells(comparison).verdict == "agrees")
    assert 0 < found["as inferred", "all", "all"] < 112
    assert {row[:3]: row[3] for row in controls(run, against_itself())}[
        "text read literally", "MU-U", "MU-U"
    ] == 8


def test_without_verdicts_there_are_no_controls():
    comparison = compare(cells(RUN), PAPER, judge=False)
    assert controls(RUN, comparison) == []
    assert placings(RUN, comparison).empty


def test_a_published_value_is_placed_among_means_of_ten():
    placed = placings(RUN, against_itself(0.003))
    spread = RUN.trials.groupby(["dataset", "algorithm"])[SCORES].std(ddof=0).stack()
    errors = spread[list(zip(placed.dataset, placed.algorithm, placed.score, strict=True))]
    expected = stats.norm.cdf(0.003 / (errors.to_numpy() / np.sqrt(10)))
    assert placed["below"].to_numpy() == pytest.approx(expected, abs=0.03)


def test_the_literal_scores_are_the_texts():
    design = plan.literal_design(load_settings(None, {"algorithms": ["D-B"], "iterations": 2}))
    (found,) = run_fits(DATASET, design, [1])
    fit = factorize(DATASET.A, 3, "D-B", max_iter=2, random_state=[0, 3, 1])
    classes, clusters = DATASET.classes, fit.document_labels
    words = np.argmax([DATASET.counts[classes == k].sum(axis=0) for k in range(3)], axis=0)
    assert found["word_mi"] == pytest.approx(mutual_info_score(words, fit.word_labels) / np.log(2))
    best = [
        max(2 * sum(inside & (classes == k)) / (sum(inside) + sum(classes == k)) for k in range(3))
        for inside in (clusters == cluster for cluster in set(clusters))
    ]
    assert found["document_fmeasure"] == pytest.approx(np.mean(best))
