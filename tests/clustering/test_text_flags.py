"""What the commands do with markup, repeated text and non-answers; --keep-all and --meaning."""

from pathlib import Path

import lxml.html
import pytest
from clustering.running import column, run, save, survey

SIGNATURES = [
    "Kind regards from the Harbour Street office, open weekdays until five",
    "This message is confidential and meant only for its named addressee",
]


@pytest.fixture(autouse=True)
def _with_a_survey(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("ORTHONMF_CACHE", str(tmp_path / "cache"))
    save("old.csv", survey())


def signed(rows):
    return [rows[0]] + [
        [subject, f"<p>{text}</p><p>{SIGNATURES[number % 2]}</p>"]
        for number, (subject, text) in enumerate(rows[1:])
    ]


def with_texts(*texts):
    return [["subject", "text"], *(["", text] for text in texts)]


def test_repeated_text_is_left_out_and_quoted():
    run("cluster old.csv -k 4 --out clean")
    save("signed.csv", signed(survey()))
    summary = run("cluster signed.csv -k 4").out
    for name in ("documents.csv", "words.csv"):  # so the excerpts are clean too
        assert Path("clusters", name).read_bytes() == Path("clean", name).read_bytes()
    page = lxml.html.parse("clusters/clusters.html")
    assert sorted(page.xpath("//*[@id='repeated']//q/text()")) == SIGNATURES
    assert all(f'50  "{signature}"' in summary for signature in SIGNATURES)
    assert "<p>" in column("clusters/clustered.csv", "text")[0]


def test_assign_removes_the_same_text_even_from_one_document():
    save("signed.csv", signed(survey()))
    run("cluster signed.csv -k 4")
    save("new.csv", signed(with_texts("rocket, comet")))
    summary = run("assign clusters new.csv").out
    assert "removed from 1 document" in summary
    assert "met 100% of the words" in summary
    assert column("assigned/documents.csv", "excerpt") == ["rocket, comet"]
