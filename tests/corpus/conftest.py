import logging

import pytest

from orthonmf.corpus.read import ReadOptions, read_corpus


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


@pytest.fixture
def read(tmp_path, caplog):
    """Read `content` as a file, or a dictionary of names and contents as a folder."""
    caplog.set_level(logging.INFO, "orthonmf")

    def read(content, name="table.csv", **options):
        path = tmp_path / ("folder" if isinstance(content, dict) else name)
        for inner, data in content.items() if isinstance(content, dict) else [("", content)]:
            write(path / inner, data)
        return read_corpus(path, ReadOptions(**options), keep_table=True)

    return read
