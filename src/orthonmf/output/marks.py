"""The colours and tick labels of every picture, whether or not Matplotlib draws it."""

# Okabe and Ito's colour-blind-safe palette, then four of Tol's.
COLOURS = {
    **{"LS": "#000000", "D-U": "#E69F00", "D-B": "#56B4E9", "MU-U": "#009E73"},
    **{"AU-U": "#0072B2", "MU-B": "#D55E00", "AU-B": "#CC79A7"},
    **{"CD-U": "#332288", "CD-B": "#882255", "EM-U": "#999933", "KL-U": "#44AA99"},
}

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def tick_label(value: float, _: object = None) -> str:
    """Plain text, which takes a tenth of the time of Matplotlib's typeset labels."""
    if value == 0 or 1e-3 <= abs(value) < 1e4:
        return f"{value:g}".replace("-", "−")
    digits, exponent = f"{value:.2e}".split("e")
    factor = f"{float(digits):g}×".replace("-", "−").removeprefix("1×")
    return f"{factor}10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
