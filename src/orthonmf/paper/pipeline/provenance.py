"""What a run's results came from."""

import platform
import re
import subprocess
from pathlib import Path
from typing import Any

from orthonmf.paper.pipeline.bundle import ROOT
from orthonmf.paper.pipeline.checksums import library_versions
from orthonmf.version import __version__

FORMAT_VERSION = 1  # of the files in a results folder


def environment() -> dict[str, Any]:
    return {
        "format_version": FORMAT_VERSION,
        "commit": _commit(),
        "versions": {"orthonmf": __version__, "python": platform.python_version()}
        | library_versions(),
        "system": f"{platform.system()} {platform.machine()}",
        "cpu": processor(),
    }


def processor() -> str:
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    return found[1] if found else platform.processor() or platform.machine()


def _commit() -> str | None:
    """With "-dirty" if the code differs from it. None for an installed package."""

    def git(*arguments: str) -> str:
        command = ["git", "-C", str(ROOT), *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    if not (ROOT / ".git").exists():
        return None
    try:
        edited = git("status", "--porcelain", "--", "src", "workflow", "Snakefile", "data")
        return git("rev-parse", "HEAD") + ("-dirty" if edited else "")
    except (OSError, subprocess.CalledProcessError):
        return None
