import gzip
import subprocess
import sys

import pytest
from corpus.newswire import ERROR_PAGE, edition, fault, tar, write, zipped

from orthonmf.corpus.reuters.locate import find_reuters, is_reuters, reuters_files


@pytest.fixture(autouse=True)
def _no_setting(monkeypatch):
    monkeypatch.delenv("REUTERS_DIR", raising=False)


FILES = {
    "reuters21578.tar.gz": (ERROR_PAGE, True),
    "COPY.ZIP": (b"", True),
    "tar": (tar(edition()), True),
    "tgz": (gzip.compress(tar(edition())), True),
    "zip": (zipped(edition()), True),
    "table.xlsx": (zipped({"xl/workbook.xml": b"<a/>"}), False),
    "counts.npz": (zipped({"data.npy": b"1"}), False),
    "counts.mtx.gz": (gzip.compress(b"%%MatrixMarket\n" * 100), False),
    "cut.csv.gz": (gzip.compress(b"a,b\n" * 500)[:20], False),
    "texts.csv": (b"text\nwords\n", False),
    "empty": (b"", False),
}


@pytest.mark.parametrize("name", FILES)
def test_which_files_are_copies(tmp_path, name):
    data, expected = FILES[name]
    assert is_reuters(write(tmp_path, {name: data}) / name) is expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("REUT2-000.SGM", True),
        ("xml/reut2-000.xml", True),
        ("reuters21578.tar.gz", True),
        ("toy/reut2-000.xml", False),
        ("._reut2-000.sgm", False),
        ("letters/one.txt", False),
        ("photos.zip", False),
    ],
)
def test_which_folders_are_copies(tmp_path, name, expected):
    assert is_reuters(write(tmp_path, {name: b""})) is expected


@pytest.mark.parametrize(("sgml", "xml"), [("", ""), ("sgml/", "xml/")])
def test_of_two_editions_the_sgml_is_used(tmp_path, sgml, xml):
    others = {"lewis.dtd": b"", "reuters21578.tar.gz": b""}
    write(tmp_path, edition(folder=sgml) | edition(suffix="xml", folder=xml) | others)
    assert reuters_files(tmp_path) == [tmp_path / name for name in edition(folder=sgml)]


def test_an_archive_is_its_only_file(tmp_path):
    path = write(tmp_path, {"reuters21578.tar.gz": b""}) / "reuters21578.tar.gz"
    assert reuters_files(path) == reuters_files(tmp_path) == [path]


@pytest.mark.parametrize(
    ("files", "given", "cause"),
    [
        (edition((2, 2)) | edition(suffix="xml"), "", "'reut2-002.xml' has no SGML counterpart"),
        (edition(folder="a/") | edition(folder="b/"), "", "copies of one file"),
        ({"reuters-a.zip": b"", "reuters-b.tgz": b""}, "", "several archives"),
        (edition(), "reut2-000.sgm", "give the folder"),
        ({}, "", "holds no files named"),
        ({}, "gone", "no such file or folder"),
    ],
)
def test_no_single_copy(tmp_path, files, given, cause):
    assert cause in fault(reuters_files, write(tmp_path, files) / given)


@pytest.mark.parametrize(
    ("names", "found"),
    [
        (["reut2-000.sgm"], ""),
        (["reuters21578.tar.gz", "toy/reut2-000.xml"], "reuters21578.tar.gz"),
        (["reuters21578.tar.gz", "reuters21578/reut2-000.sgm"], "reuters21578"),
        (["Reuters/xml/reut2-000.xml"], "Reuters"),
        (["news/reut2-021.sgm"], "news"),
        (["toy/reut2-021.xml", "toy copy/reut2-000.xml", "mine.zip"], None),
        ([".reuters21578.tar.gz.12.partial"], None),
        ([], None),
    ],
)
def test_under_the_data_folder(tmp_path, monkeypatch, names, found):
    monkeypatch.setenv("REUTERS_DIR", "")
    data = write(tmp_path / "data", dict.fromkeys(names, b""))
    assert find_reuters(data) == (None if found is None else data / found)


def test_the_setting_comes_first_and_never_falls_through(tmp_path, monkeypatch):
    write(tmp_path, edition(folder="data/") | edition(folder="mine/") | {"other/a.txt": b""})
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("REUTERS_DIR", "~/mine")
    assert find_reuters(tmp_path / "data") == tmp_path / "mine"
    for setting, cause in [("~/other", "holds no reut2-"), ("~/gone.zip", "no such file")]:
        monkeypatch.setenv("REUTERS_DIR", setting)
        assert f"REUTERS_DIR={setting}: {cause}" in fault(find_reuters, tmp_path / "data")


def test_only_the_standard_library_is_imported():
    code = (
        "import sys; before = set(sys.modules); import orthonmf.corpus.reuters.locate; "
        "print(*{name.partition('.')[0] for name in set(sys.modules) - before})"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert set(loaded) - sys.stdlib_module_names == {"orthonmf"}
