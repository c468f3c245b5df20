"""Tell the lock of a killed run from that of a live one.

Snakemake's locks are files, which outlive it. The kernel's locks end with their process, so every
run and every job also holds one of those, shared, for as long as it lives.
"""

import contextlib
import fcntl
import os
import shutil
from pathlib import Path

_STATE = Path(".snakemake")


def claim_run() -> None:
    """Clear Snakemake's locks if no other run in this directory is alive."""
    with contextlib.suppress(OSError):  # a file system without locks: leave Snakemake's alone
        runs = _open("runs")
        with contextlib.suppress(BlockingIOError):
            fcntl.flock(runs, fcntl.LOCK_EX | fcntl.LOCK_NB)
            jobs = _open("jobs")
            fcntl.flock(jobs, fcntl.LOCK_EX)  # wait for jobs that outlived their run
            os.close(jobs)
            shutil.rmtree(_STATE / "locks", ignore_errors=True)
        fcntl.flock(runs, fcntl.LOCK_SH)


def claim_job() -> None:
    with contextlib.suppress(OSError):
        fcntl.flock(_open("jobs"), fcntl.LOCK_SH)


def _open(name: str) -> int:
    _STATE.mkdir(exist_ok=True)
    return os.open(_STATE / f"orthonmf-{name}.lock", os.O_RDWR | os.O_CREAT, 0o666)
