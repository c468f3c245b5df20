"""Downloads, from a server on loopback only."""

import gzip
import hashlib
import socket
import threading
import zlib
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from corpus.newswire import ERROR_PAGE, edition, fault, tar

from orthonmf.corpus.reuters import archive, download
from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.corpus.reuters.read import read_reuters

ARCHIVE = gzip.compress(tar(edition()))
SHA256 = hashlib.sha256(ARCHIVE).hexdigest()
ENCODED = {
    "/labelled": ("gzip", ARCHIVE),
    "/x-labelled": ("x-gzip", ARCHIVE),
    "/packed-again": ("gzip", gzip.compress(ARCHIVE)),
    "/deflated": ("deflate", zlib.compress(ARCHIVE)),
    "/bare-deflated": ("deflate", zlib.compress(ARCHIVE, wbits=-15)),
    "/packed-page": ("gzip", gzip.compress(ERROR_PAGE)),
}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        body = {"/page": ERROR_PAGE, "/other": b"other"}.get(self.path, ARCHIVE)
        early = self.server.asked.count(self.path) < 3
        if self.path == "/hangs-up" and early:
            return
        status = {"/gone": 404, "/down": 503}.get(self.path, 200)
        if self.path[1:].isdigit() and early:
            status, body = int(self.path[1:]), ERROR_PAGE
        self.send_response(status)
        if status == 429:
            self.send_header("Retry-After", "7" if len(self.server.asked) == 1 else "86400")
        if self.path in ENCODED:
            encoding, body = ENCODED[self.path]
            self.send_header("Content-Encoding", encoding)
        if self.path != "/unsized":
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(
            body[:100] if self.path == "/cut" or (self.path == "/mends" and early) else body
        )

    def log_message(self, *args):
        pass


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(download.time, "sleep", taken.append)
    return taken


@pytest.fixture
def serve(monkeypatch):
    """Point REUTERS_URL at the named paths, and return the list of those asked for."""
    monkeypatch.setenv("no_proxy", "*")
    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server,
        socket.create_server(("127.0.0.1", 0)) as silent,
        socket.socket() as refused,
    ):
        refused.bind(("127.0.0.1", 0))
        ports = {"silent": silent.getsockname()[1], "refused": refused.getsockname()[1]}
        server.asked = []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()

        def serve(*names):
            urls = [f"http://127.0.0.1:{ports.get(n, server.server_port)}/{n}" for n in names]
            monkeypatch.setenv("REUTERS_URL", " \n".join(urls))
            return server.asked

        yield serve
        server.shutdown()


@pytest.mark.parametrize("good", ["good", "unsized"])
def test_the_second_address_is_tried_and_no_more(serve, tmp_path, capsys, good):
    asked = serve("gone", good, "page")
    target = tmp_path / "new folder" / "copy.tar"
    assert download_reuters(target, sha256=SHA256) == target
    assert asked == ["/gone", f"/{good}"]
    assert list(target.parent.iterdir()) == [target]
    assert len(read_reuters(target).ids) == 6
    assert "B/s" in capsys.readouterr().err


def test_only_a_bad_copy_is_fetched_again(serve, tmp_path):
    asked = serve("good")
    (tmp_path / "reuters21578.tar.gz").write_bytes(ERROR_PAGE)
    for _ in range(2):
        assert download_reuters(tmp_path, sha256=SHA256).read_bytes() == ARCHIVE
    assert asked == ["/good"]


def test_each_address_has_its_cause(serve, tmp_path):
    causes = {
        "refused": "no network",
        "gone": "HTTP status 404",
        "page": "an error page instead of the archive",
        "other": "wrong checksum",
        "down": "HTTP status 503",
        "packed-page": "an error page instead of the archive",
        "cut": "the transfer broke off",
    }
    serve(*causes)
    message = fault(download_reuters, tmp_path / "copy", sha256=SHA256)
    for name, cause in causes.items():
        assert f"/{name}: {cause}" in message
    assert "REUTERS_DIR" in message
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", [name[1:] for name in ENCODED if "page" not in name])
def test_a_content_encoding_true_or_false_gives_the_archive(serve, tmp_path, name):
    serve(name)
    assert download_reuters(tmp_path, sha256=SHA256).read_bytes() == ARCHIVE


@pytest.mark.parametrize("name", ["500", "502", "503", "504", "429", "hangs-up", "mends"])
def test_a_passing_fault_is_tried_again(serve, tmp_path, pauses, name):
    asked = serve(name)
    assert download_reuters(tmp_path, sha256=SHA256).read_bytes() == ARCHIVE
    assert len(asked) == 3
    assert pauses == ([7, 30] if name == "429" else [0.5, 1])


def test_a_lasting_fault_is_not(serve, tmp_path, pauses):
    asked = serve("refused", "gone", "403", "other", "good")
    download_reuters(tmp_path, sha256=SHA256)
    assert (asked, pauses) == (["/gone", "/403", "/other", "/good"], [])


def test_the_published_checksum_is_the_default(serve, tmp_path):
    serve("good")
    assert f"{SHA256}, not 3bae43c9b14e387f" in fault(download_reuters, tmp_path)


def test_a_silent_server(serve, tmp_path, monkeypatch):
    serve("silent")
    monkeypatch.setattr(download, "TIMEOUT", (5, 0.05))
    assert "no answer in time" in fault(download_reuters, tmp_path)


def test_an_oversized_answer(serve, tmp_path, monkeypatch):
    serve("good")
    monkeypatch.setattr(archive, "MAX_BYTES", 100)
    assert "far larger" in fault(download_reuters, tmp_path, sha256=SHA256)


def test_a_target_that_cannot_be_written(serve, tmp_path):
    serve("good")
    (tmp_path / "file").touch()
    assert "cannot be written" in fault(download_reuters, tmp_path / "file" / "a", sha256=SHA256)
