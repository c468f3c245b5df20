"""Build small copies of a corpus in the Reuters format."""

import io
import tarfile
import zipfile

import pytest

from orthonmf.errors import InputError


def story(new_id, topics=("tea",), title="LEAF", body="Prices rose."):
    listed = "".join(f"<D>{topic}</D>" for topic in topics)
    parts = "" if title is None else f"<TITLE>{title}</TITLE>"
    parts += "" if body is None else f"<DATELINE>TOWN</DATELINE><BODY>{body}</BODY>"
    return (
        f'<REUTERS NEWID="{new_id}">\n<TOPICS>{listed}</TOPICS><PLACES><D>isle</D></PLACES>\n'
        f"<TEXT>{parts}</TEXT>\n</REUTERS>\n"
    )


def sgml(*stories):
    return '<!DOCTYPE lewis SYSTEM "lewis.dtd">\n' + "".join(stories)


def xml(*stories, encoding="UTF-8"):
    head = f"<?xml version='1.0' encoding='{encoding}'?>\n"
    return f"{head}<COLLECTION>\n{''.join(stories)}</COLLECTION>"


def edition(sizes=(2, 2, 2), suffix="sgm", folder=""):
    """File names and contents, with `sizes` stories in each."""
    files, first = {}, 1
    for number, size in enumerate(sizes):
        text = (xml if suffix == "xml" else sgml)(*map(story, range(first, first + size)))
        files[f"{folder}reut2-{number:03}.{suffix}"] = text.encode()
        first += size
    return files


def write(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder


def tar(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return buffer.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def fault(function, *args, **kwargs):
    """The one line with which `function` refuses its input."""
    with pytest.raises(InputError) as caught:
        function(*args, **kwargs)
    (line,) = str(caught.value).splitlines()
    return line


ERROR_PAGE = b"<!DOCTYPE html>\n<html><body>Please sign in<br></body></html>"
