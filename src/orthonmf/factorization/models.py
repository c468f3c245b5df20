"""What each algorithm fits. Free of heavy imports, for code that needs no solver."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Model:
    factors: str  # "BC" or "BSC"
    penalized: str = ""  # the factors with a penalty: α on C, β on B
    constrained: str = ""  # the factors with Ding's multiplier

    @property
    def uses_alpha(self) -> bool:
        return "C" in self.penalized

    @property
    def uses_beta(self) -> bool:
        return "B" in self.penalized


_UNI = Model("BC", penalized="C")
_BI = Model("BSC", penalized="BC")

PAPER_MODELS = {
    "LS": Model("BC"),
    "D-U": Model("BC", constrained="C"),
    "D-B": Model("BSC", constrained="BC"),
    "MU-U": _UNI,
    "AU-U": _UNI,
    "MU-B": _BI,
    "AU-B": _BI,
}
# EM-U and KL-U never leave CCᵀ = I, so their objectives need no term for it.
MODELS = PAPER_MODELS | {"CD-U": _UNI, "CD-B": _BI, "EM-U": Model("BC"), "KL-U": Model("BC")}
