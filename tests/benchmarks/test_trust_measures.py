import re

import pandas as pd
import pytest
from clustering.planted import documents

from orthonmf.benchmarks.quality import labelled_matrix
from orthonmf.benchmarks.trust import left_out_in_turn, main


@pytest.fixture
def table(tmp_path):
    texts, classes = documents([15] * 4, 10)
    texts = [[*text, f"rare{row // 2}"] for row, text in enumerate(texts)]
    lines = [f"{label},{' '.join(text)}" for label, text in zip(classes, texts, strict=True)]
    (tmp_path / "planted.csv").write_text("\n".join(["label,text", *lines]))
    return tmp_path / "planted.csv"


def test_a_table_of_text_is_counted(table):
    counts, classes, group = labelled_matrix(table)
    assert (counts.sum(), len(set(classes)), group) == (60 * 11, 4, "texts")


@pytest.mark.parametrize(
    ("measure", "row"),
    [("k", "right"), ("stability", "purity"), ("assign", "held back"), ("junk", "with junk")],
)
@pytest.mark.filterwarnings("ignore:An input array is constant")
def test_planted_subjects_get_full_marks(table, capsys, measure, row):
    main([measure, str(table), "--seeds", "0"])
    assert re.search(rf"^{row} +1\.0+$", capsys.readouterr().out, re.MULTILINE)


def test_a_corpus_that_is_left_out_gets_the_column_that_suits_the_others():
    rights = pd.DataFrame({"a": [1, 1, 0], "b": [0, 0, 1]}, pd.Index(list("xxy"), name="corpus"))
    assert left_out_in_turn(rights) == 0
    assert left_out_in_turn(rights.assign(c=1).iloc[:, ::-1]) == 1
