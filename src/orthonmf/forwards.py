"""Keep the module paths of the first release importing."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

# Below `orthonmf`: an old path, and where its names are now. A package takes its modules along.
FORWARDS = {"corpus.words": "text.words"}


class Forwarder(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        top, _, old = name.partition(".")
        package, _, module = old.rpartition(".")
        if top != __package__ or not (old in FORWARDS or package in FORWARDS):
            return None
        new = FORWARDS.get(old) or f"{FORWARDS[package]}.{module}"
        homes = [f"{top}.{home}" for home in new.split()]
        if (found := find_spec(homes[0])) is None:
            return None
        is_package = found.submodule_search_locations is not None
        return ModuleSpec(name, self, loader_state=homes, is_package=is_package)

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        homes = list(map(import_module, module.__spec__.loader_state))
        if hasattr(module, "__path__"):
            return  # packages held no names of their own
        if len(homes) == 1:  # the very same module, so that setting a name in it has its effect
            sys.modules[module.__name__] = homes[0]
            return
        for home in reversed(homes):
            vars(module).update({k: v for k, v in vars(home).items() if not k.startswith("__")})
