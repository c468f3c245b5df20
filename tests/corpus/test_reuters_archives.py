"""Copies that come as archives."""

import gzip
import io
import tarfile
import zipfile

import pytest
from corpus.newswire import ERROR_PAGE, edition, fault, tar, zipped
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.corpus.reuters import archive
from orthonmf.corpus.reuters.read import read_reuters
from orthonmf.errors import InputError

ALL = ["1", "2", "3", "4", "5", "6"]


def tgz(files):
    return gzip.compress(tar(files), mtime=0)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("archives") / "copy.bin"  # the name tells nothing

    def read(data):
        path.write_bytes(data)
        return read_reuters(path)

    return read


@pytest.mark.parametrize("pack", [tar, tgz, zipped])
@pytest.mark.parametrize("folder", ["", "./", "PKG/my copy/"])
def test_layouts(read, pack, folder):
    files = {name.upper(): data for name, data in reversed(edition(folder=folder).items())}
    files |= {"README.txt": b"notes", f"__MACOSX/{folder}._reut2-000.sgm": b"\0\5"}
    assert read(pack(files)).ids == ALL


@pytest.mark.parametrize("pack", [tar, zipped])
def test_nothing_is_written(tmp_path, monkeypatch, pack):
    path = tmp_path / "inner" / "copy"
    path.parent.mkdir()
    monkeypatch.chdir(path.parent)
    path.write_bytes(pack(edition(folder="../") | {str(tmp_path / "absolute"): b"x"}))
    assert read_reuters(path).ids == ALL
    assert sorted(tmp_path.rglob("*")) == [path.parent, path]


def test_a_link_is_not_followed(read, tmp_path):
    (tmp_path / "other").write_bytes(edition()["reut2-000.sgm"])
    buffer, link = io.BytesIO(), tarfile.TarInfo("reut2-000.sgm")
    link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path / "other")
    with tarfile.open(fileobj=buffer, mode="w") as packed:
        packed.addfile(link)
    assert "'reut2-000.sgm': the file is empty" in fault(read, buffer.getvalue())


def cut_sparse_tar():
    member = tarfile.TarInfo("reut2-000.sgm")
    member.type = tarfile.GNUTYPE_SPARSE
    header = bytearray(member.tobuf(tarfile.GNU_FORMAT))
    header[482] = 1  # "another header block follows"
    header[148:155] = b"%06o\0" % (int(header[148:154], 8) + 1)
    return bytes(header)


def zip_with_an_overlong_comment():
    data = bytearray(zipped(edition()))
    data[data.index(b"PK\x01\x02") + 33] = 1  # the first entry's comment length
    return bytes(data)


BAD = {
    "cut sparse tar": (cut_sparse_tar(), "truncated"),
    "zip directory": (zip_with_an_overlong_comment(), "damaged"),
    "empty": (b"", "the file is empty"),
    "page": (ERROR_PAGE, "a web page"),
    "packed page": (gzip.compress(ERROR_PAGE), "a web page"),
    "text": (b"Not found", "not a tar or zip archive"),
    "cut tgz": (tgz(edition())[:200], "truncated"),
    "cut zip": (zipped(edition())[:-30], "truncated"),
    "tar cut between members": (tar(edition())[:2048], "no end marker"),
    "gzip checksum": (tgz(edition())[:-8] + bytes(8), "CRC check failed"),
    "bzip2 in zip": (zipped(edition(), zipfile.ZIP_BZIP2), "unsupported zip compression"),
    "other files": (tgz({"notes.txt": b"x"}), "holds no files named reut2-"),
    "two copies": (tgz(edition(folder="a/") | edition(folder="b/")), "copies of one file"),
    "bad member": (tgz(edition() | {"reut2-001.sgm": b""}), "'reut2-001.sgm': the file is empty"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_archive(read, case):
    data, cause = BAD[case]
    message = fault(read, data)
    assert "copy.bin" in message
    assert cause in message


@pytest.mark.parametrize("pack", [tar, tgz, zipped])
def test_limits(read, monkeypatch, pack):
    monkeypatch.setattr(archive, "MAX_BYTES", 2**20)
    assert "limit of 1 MiB" in fault(read, pack(edition() | {"padding": bytes(2**20)}))
    many = {f"note{number}": b"" for number in range(998)}
    assert "limit of 1000 members" in fault(read, pack(edition() | many))


@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(st.sampled_from([tgz, zipped]), st.data())
def test_a_flipped_bit_is_refused_or_harmless(read, pack, data):
    packed = bytearray(pack(edition()))
    whole = read(packed)
    packed[data.draw(st.integers(0, len(packed) - 1))] ^= 1 << data.draw(st.integers(0, 7))
    try:
        assert read(packed) == whole
    except InputError as error:
        assert len(str(error).splitlines()) == 1
