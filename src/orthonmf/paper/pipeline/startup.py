"""What the Snakefile arranges before any job starts."""

import contextlib
import fcntl
import os
import shutil
import sys
from pathlib import Path

from orthonmf.paper.pipeline.checksums import digest
from orthonmf.paper.pipeline.stages import PLANS


def use_this_python() -> None:
    """Make the rules' `python3` the one that runs Snakemake. `--sdm conda` puts its own first."""
    python3 = Path(sys.executable).with_name("python3")
    if not (python3.exists() and python3.samefile(sys.executable)):  # one of a system's several
        python3 = PLANS.absolute() / digest(sys.executable) / "python3"
        python3.parent.mkdir(parents=True, exist_ok=True)
        with contextlib.suppress(FileExistsError):
            python3.symlink_to(sys.executable)
    os.environ["PATH"] = f"{python3.parent}{os.pathsep}{os.environ.get('PATH', os.defpath)}"
    os.environ["PYTHONSAFEPATH"] = "1"  # a file in the working directory must not hide a module


def clear_dead_locks() -> None:
    """Do what `--unlock` does, if no other run in this directory is alive.

    Snakemake's locks are files, which outlive a killed run. The kernel's locks end with their
    process, so every run also holds one of those, shared, for as long as it lives.
    """
    with contextlib.suppress(OSError):  # a file system without locks: leave Snakemake's alone
        PLANS.mkdir(parents=True, exist_ok=True)
        alive = os.open(PLANS / "alive", os.O_RDWR | os.O_CREAT, 0o666)
        with contextlib.suppress(BlockingIOError):
            fcntl.flock(alive, fcntl.LOCK_EX | fcntl.LOCK_NB)
            shutil.rmtree(PLANS.parent / "locks", ignore_errors=True)
        fcntl.flock(alive, fcntl.LOCK_SH)
