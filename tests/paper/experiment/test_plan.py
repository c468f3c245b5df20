import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from paper.experiment.invented import invented_run
from scipy import stats

from orthonmf.paper.experiment import design, pairs, plan
from orthonmf.paper.pipeline.settings import departures, load_settings


def power(trials, effect):
    critical = stats.t.isf(0.05 / 24 / 2, trials - 1)
    return stats.nct.sf(critical, trials - 1, effect * np.sqrt(trials))


@given(st.floats(0.1, 1.2))
def test_the_trials_are_the_fewest_tens_that_give_the_t_test_its_power(effect):
    trials = plan.trials_needed(0.03 * effect, 0.03)
    assert power(trials, effect) > 0.949
    assert power(trials - 10, effect) < 0.951


@pytest.mark.parametrize(
    ("overrides", "count"),
    [
        ({}, 100),
        ({"trials": 150}, 150),
        ({"evidence": {"trials": "7"}}, 7),
        ({"evidence": {"smallest_effect": 0.03}}, 30),
    ],
)
def test_the_number_of_trials_can_be_set_and_is_no_departure_from_the_paper(overrides, count):
    settings = load_settings(None, overrides)
    assert plan.further_trials(settings)["trials"] == count
    assert plan.further_trials(settings)["fits"] == design.trial_design(settings)["fits"]
    assert departures(settings) == []


def test_the_literal_reading_and_the_long_runs_have_one_delta_and_no_early_stop():
    settings = load_settings(None, {"algorithms": ["D-U", "AU-B"]})
    long = plan.long_designs(settings)
    assert list(long) == ["plain-AU-B", "zeros-AU-B", "large-AU-B"]
    fits = plan.literal_design(settings)["fits"] + [each["fits"][0] for each in long.values()]
    assert {(fit["delta"], fit.get("delta_s"), fit["plateau"]) for fit in fits} == {(1e-8, None, 0)}
    assert [(fit["alpha"], fit["beta"]) for fit in fits[2:]] == [(0.1, 1), (0.1, 1), (1000, 1000)]


def test_equivalence_is_two_one_sided_t_tests():
    run = invented_run(30)
    table = run.trials.pivot_table("word_purity", "trial", "algorithm")
    gaps, compared, outcomes = table["LS"] - table["AU-U"], pairs.all_pairs(run), set()
    for margin in np.linspace(0.001, 0.02, 40):
        worst = max(stats.ttest_1samp(s * gaps, margin, alternative="less").pvalue for s in (1, -1))
        found = {row[:4]: row[-1] for row in pairs.rows(compared, margin)}
        outcomes.add((found["word", "LS", "AU-U", "purity"], worst < 0.05 / 24 / 2))
    assert len(found) == 2 * 21 * 4
    assert outcomes == {("yes", True), ("no", False)}
