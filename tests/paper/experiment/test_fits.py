import numpy as np
import pytest
from factorization import naive
from numpy.testing import assert_array_equal
from scipy.sparse import csr_array

from orthonmf import InputError
from orthonmf.paper.experiment import design
from orthonmf.paper.experiment.datasets import Dataset, top_classes
from orthonmf.paper.experiment.fits import mean_cosine, run_fits
from orthonmf.paper.pipeline.settings import load_settings

COUNTS, CLASSES = naive.topics()
DATASET = Dataset("Planted3", csr_array(COUNTS * 1.0), CLASSES, "xu")


def records(dataset=DATASET, **overrides):
    plan = design.trial_design(load_settings(None, {"trials": 2} | overrides))
    found = run_fits(dataset, plan, range(1, plan["trials"] + 1))
    return {(each["algorithm"], each["trial"]): each | {"seconds": None} for each in found}


def test_a_fit_depends_only_on_the_seed_the_dataset_and_its_trial():
    few, many = records(algorithms=["AU-B", "LS"]), records(trials=3)
    assert few == {key: many[key] for key in few}
    assert many["MU-U", 2]["first_errors"][0] == many["AU-U", 2]["first_errors"][0]
    assert many["LS", 1]["objective"] != many["LS", 2]["objective"]
    assert many["LS", 1]["objective"] != records(seed=1)["LS", 1]["objective"]


def test_labels_change_the_scores_and_never_the_fit():
    shuffled = Dataset("Planted3", DATASET.counts, np.roll(CLASSES, 7), "xu")
    true, other = records()["MU-U", 1], records(shuffled)["MU-U", 1]
    assert true["curve"] == other["curve"]
    assert true["document_purity"] == 1 > other["document_purity"]


def test_each_setting_reaches_the_algorithms_that_it_is_for():
    settings = load_settings(None, {"alpha": 2, "beta": 3, "delta": 1e-5})
    shown = ("alpha", "beta", "delta", "delta_s", "plateau", "plateau_over")
    found = {
        name: [design.fit_options(settings, name).get(key) for key in shown] for name in naive.PAPER
    }
    assert found["LS"] == [None, None, 1e-5, None, 0, "iteration"]
    assert found["D-B"] == [None, None, 1e-12, None, 0, "iteration"]
    assert found["AU-U"] == [2, None, 1e-5, None, 0, "iteration"]
    assert found["MU-B"] == [2, 3, 1e-5, None, 1e-5, "iteration"]
    assert found["AU-B"] == [2, 3, 1e-5, 1e-12, 1e-5, "S"]
    stated = design.ablation_designs(settings)["stated_delta"]["fits"]
    assert {(fit["delta"], fit.get("delta_s")) for fit in stated} == {(1e-5, None)}


def test_datasets_take_the_largest_classes_and_prune_within_them():
    counts = csr_array(
        np.array([[2, 1, 1, 0], [0, 1, 0, 0], [0, 0, 9, 9], [0, 0, 0, 2], [0, 0, 0, 1]])
    )
    labels, rule = list("bbcaa"), {"min_count": 2, "min_documents": 1, "normalization": "xu"}
    dataset = top_classes("tr23", counts, labels, 2, rule)
    assert (dataset.name, dataset.classes.tolist()) == ("tr23-2", [1, 1, 0, 0])
    assert_array_equal(dataset.counts.toarray(), [[2, 1, 0], [0, 1, 0], [0, 0, 2], [0, 0, 1]])
    assert_array_equal(dataset.word_classes, [1, 1, 0])
    assert top_classes("x", counts, labels, 2, rule | {"min_documents": 2}).counts.shape == (4, 2)
    with pytest.raises(InputError, match="leaves x2 0 words"):
        top_classes("x", counts, labels, 2, rule | {"min_count": 99})


def test_the_default_datasets_adapt_and_others_must_fit():
    assert design.adapt(design.PAPER_DATASETS, 4, 5) == {2: 2, 4: 4, 6: 5, 8: 5, 10: 5, 12: 5}
    assert design.adapt([2], 4, 3) == {2: 2, 4: 3}
    for request, message in (
        (([6], 4, 5), "datasets"),
        (([2], 6, 5), "sweep"),
        (([2], 4, 1), "one label"),
    ):
        with pytest.raises(InputError, match=message):
            design.adapt(*request)


def test_the_measure_of_orthogonality_ignores_scale():
    assert mean_cosine(np.array([[1e-9, 5], [0, 5]])) == pytest.approx(0.5**0.5)
