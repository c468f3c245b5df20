"""Keep one target's old outputs from passing for new beside another's.

A run renews only its own target. When it changes settings that the targets share, what `quality`,
`speed` or `evidence` made before moves to `outdated/`. Anything else that is old is only named:
it may have been made on purpose, with other settings of that target's own.
"""

import contextlib
import json
from collections.abc import Iterable
from pathlib import Path

from orthonmf.atomic import write_text
from orthonmf.paper.pipeline.settings import Settings, flatten

_NO_EFFECT = {"corpus", "results", "trials_per_job", "version"}  # the corpus goes by its contents


class Outputs:
    """The outputs with fixed names. Each is current if the receipt of its rule is there."""

    def __init__(
        self,
        results: Path,
        made: dict[Path, list[Path]],
        main: Iterable[Path],
        settings: Settings,
        contents: str,
    ) -> None:
        """`made` has each receipt's files, `main` the default target's, `contents` the corpus's."""
        self._results, self._main = results, set(main)
        self._receipts = {
            file: receipt
            for receipt, files in made.items()
            for file in files
            if file.is_relative_to(results) and not file.is_relative_to(results / "work")
        }
        self._record = results / "work" / "settings.json"
        own = _NO_EFFECT | {self._target(file) for file in self._receipts}
        shared = {key: value for key, value in settings.items() if key not in own}
        self._now, self._before = shared | {"contents": contents}, self._recorded()
        self._missing = {receipt for receipt in self._receipts.values() if not receipt.exists()}

    def renewed(self) -> bool:
        """Whether this run has replaced any output."""
        return any(receipt.exists() for receipt in self._missing)

    def settle(self) -> list[str]:
        """Move what has to move, and return a line on each target that is out of date."""
        now, before, aside = flatten(self._now), flatten(self._before), self._results / "outdated"
        changed = any(now[key] != before[key] for key in now.keys() & before.keys())
        notes: dict[str, str] = {}
        for file, receipt in self._receipts.items():
            target, moved = self._target(file), aside / file.relative_to(self._results)
            if receipt.exists():
                _remove(moved, self._results)
            elif not file.exists():
                continue
            elif not target:
                notes[target] = "The default target's outputs here are of other settings or code."
            elif changed:
                moved.parent.mkdir(parents=True, exist_ok=True)
                file.replace(moved)
                _remove(file, self._results)
                notes[target] = f"`{target}` was of other settings, and moved to {aside / target}."
            else:
                notes[target] = f"{self._results / target} is of other settings or code."
        if self._now != self._before and self._record.parent.is_dir():
            write_text(self._record, json.dumps(self._now))
        return [f"Out of date: {note}" for note in notes.values()]

    def _target(self, file: Path) -> str:
        """Other targets write to a folder of their name, and have a section of that name."""
        return "" if file in self._main else file.relative_to(self._results).parts[0]

    def _recorded(self) -> Settings:
        with contextlib.suppress(OSError, ValueError):
            return dict(json.loads(self._record.read_bytes()))
        with contextlib.suppress(OSError, ValueError, KeyError):  # work/ is gone, or is older
            return dict(json.loads((self._results / "provenance.json").read_bytes())["config"])
        return {}


def _remove(file: Path, results: Path) -> None:
    """And the folders that this leaves empty."""
    file.unlink(missing_ok=True)
    with contextlib.suppress(OSError):
        while (file := file.parent) != results:
            file.rmdir()
