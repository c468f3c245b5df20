"""`orthonmf reproduce`: the workflow in any directory, on the toy corpus if there is no other."""

import os
import select
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from orthonmf.paper.pipeline.progress import Progress

_USAGE = """\
usage: orthonmf reproduce [--show-log] [snakemake arguments]

Make the paper's tables and figures, and the report, under results/ in this directory.
Settings come from config.yaml, if there is one here. Reuters-21578 is looked for in REUTERS_DIR,
then under data/, and is otherwise downloaded.

options:
  --show-log   show Snakemake's log in place of the progress bar; so does --verbose

examples:
  orthonmf reproduce
  orthonmf reproduce --cores 4 --config alpha=0.5 iterations=50
  orthonmf reproduce --config corpus=my-labelled-documents.csv
  orthonmf reproduce evidence

`snakemake --help` lists the arguments."""
_TICK = 0.5  # seconds between redraws of the bar's clock


def reproduce(arguments: list[str]) -> int:
    if {"-h", "--help"} & set(arguments):
        print(_USAGE)
        return 0
    (out, their_out), (err, their_err) = os.pipe(), os.pipe()
    command = [sys.executable, "-m", "orthonmf.paper.pipeline.launch"]
    command += [str(their_out), str(their_err), *arguments]
    progress = Progress()
    with (
        subprocess.Popen(command, pass_fds=(their_out, their_err)) as snakemake,
        _signals(snakemake) as received,
    ):
        os.close(their_out)
        os.close(their_err)
        summary = _follow(snakemake, out, err, progress)
        status = snakemake.wait()
    status = 128 + received[0] if status and received else status if status >= 0 else 128 - status
    progress.close(summary, status, interrupted=bool(received))
    return status


def _follow(snakemake: subprocess.Popen[bytes], out: int, err: int, progress: Progress) -> str:
    """Feed `err` to the progress, and return `out`. Jobs of a killed run may keep both open."""
    held, pipes = {out: b"", err: b""}, [out, err]
    while pipes:
        ended = snakemake.poll() is not None
        ready = select.select(pipes, [], [], 0 if ended else _TICK)[0]
        if ended and not ready:
            break
        for pipe in ready:
            if not (chunk := os.read(pipe, 2**16)):
                pipes.remove(pipe)
            held[pipe] += chunk
        *lines, held[err] = held[err].split(b"\n")
        for line in lines:
            progress.read(line)
        progress.tick()
    if held[err]:
        progress.read(held[err])
    os.close(out)
    os.close(err)
    return held[out].decode(sys.stdout.encoding or "utf-8", errors="replace")


@contextmanager
def _signals(snakemake: subprocess.Popen[bytes]) -> Iterator[list[int]]:
    """Ctrl-C reaches Snakemake too, so wait while it cleans up. Hand on a request to end."""
    received: list[int] = []

    def receive(number: int, _: object) -> None:
        received.append(number)
        if number == signal.SIGTERM:
            snakemake.terminate()

    previous = {each: signal.signal(each, receive) for each in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield received
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
