import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from orthonmf.output.marks import tick_label
from orthonmf.output.style import figure, panels, with_formats
from orthonmf.paper.report.charts import scale

SIZES = st.floats(1e-30, 1e30)


@given(st.lists(SIZES | SIZES.map(lambda size: -size) | st.sampled_from([0, math.inf]), max_size=4))
def test_a_scale_holds_every_value_in_order_under_a_few_distinct_ticks(values):
    for log in False, True:
        found = scale(values, log)
        places = [found(value) for value in sorted(values)]
        assert places == sorted(places)
        assert all(0 < found(x) < 100 for x in values if x < math.inf and (x > 0 or not log))
        assert 1 <= len(found.ticks) <= 7


def test_places_and_labels():
    assert scale([0, 0.3]).ticks == [(3.7, "0"), (34.57, "0.1"), (65.43, "0.2"), (96.3, "0.3")]
    assert scale([0.01, 1], log=True).ticks == [(3.7, "0.01"), (50, "0.1"), (96.3, "1")]


@pytest.mark.parametrize(
    ("value", "label"), [(0.5, "0.5"), (1e-4, "10⁻⁴"), (15000, "1.5×10⁴"), (-2e9, "−2×10⁹")]
)
def test_tick_labels(value, label):
    assert tick_label(value) == label


def test_a_figure_keeps_its_white_its_colours_and_its_truetype_text(tmp_path):
    with figure(with_formats(tmp_path / "f"), (3, 2), "α") as drawing:
        panels(drawing)[0].axhspan(0, 1, color="#0072B2")
    image = Image.open(tmp_path / "f.png").convert("RGB")
    assert image.getpixel((0, 0)) == (255, 255, 255)
    assert image.getpixel((300, 160)) == pytest.approx((0x00, 0x72, 0xB2), abs=3)
    assert b"/CIDFontType2" in (tmp_path / "f.pdf").read_bytes()
