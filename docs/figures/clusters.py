"""Redraw clusters.png: `python docs/figures/clusters.py`. Needs playwright and Chromium.

The comments are put together at random from the model-written sentences below.
"""

import csv
import random
import shutil
import tempfile
from contextlib import chdir
from pathlib import Path

from playwright.sync_api import sync_playwright

from orthonmf.cli import main

PICTURE = Path(__file__).resolve().with_suffix(".png")
SUBJECTS = {  # by their number of comments
    190: """My parcel came days after the delivery date.|The courier left the parcel in the rain.
    |The tracking number shows no delivery, only a depot.|The delivery date has moved three times.
    |The courier never rang and took the parcel back to the depot.|The tracking number is wrong.
    |A neighbour signed for my parcel.|I waited at home all day for the courier.""",
    150: """Battery life is half of what it was.|The battery drains overnight.
    |Charging takes five hours with the cable in the box.|The phone gets hot while charging.
    |Battery life fell after the update.|The charging cable frayed within a month.
    |It switches off with the battery at thirty percent.""",
    120: """My credit card was billed twice.|The invoice shows a fee that I never agreed to.
    |The payment failed, but the money left my credit card.|I need an invoice with the tax on it.
    |The monthly fee went up without notice.|Which payment is this invoice for?""",
    100: """I am still waiting for my refund.|The return label would not print.
    |I sent the parcel back, but no refund came.|The refund went to an old credit card.
    |I was offered a voucher instead of a refund.|Why must I pay for the return label?""",
    85: """The password reset link has always expired.|I am locked out of my account.
    |The login code never reaches my phone.|The app forgets my login after each update.
    |A password reset sent me back to the login page.|My account has the wrong email.""",
    70: """Customer service kept me on hold for an hour.|The chat agent was kind and quick.
    |Each agent asks me for my account and my story again.|Customer service never called back.
    |The chat closed while I was on hold.|An agent promised a refund.""",
    55: """The screen cracked in my pocket.|The touch screen ignores the left edge.
    |The display flickers when the phone is hot.|A green line runs down the display.
    |The touch screen is too dim in sunlight.|The glass scratches easily.""",
}
ASIDES = ["Please look into it.", "This is the second time.", "Not what I expected.", "Thanks."]
NON_ANSWERS = ["None"] * 9 + ["n/a"] * 6 + [""] * 4


def comments() -> list[str]:
    rng = random.Random(0)
    pools = {size: [each.strip() for each in text.split("|")] for size, text in SUBJECTS.items()}
    others = [sentence for pool in pools.values() for sentence in pool] + ASIDES * 8
    written = [
        " ".join(dict.fromkeys(rng.sample(pool, rng.randint(2, 3)) + rng.sample(others, row % 2)))
        for size, pool in pools.items()
        for row in range(size)
    ]
    return rng.sample(written + NON_ANSWERS, len(written) + len(NON_ANSWERS))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chdir(folder), sync_playwright() as playwright:
        with Path("feedback.csv").open("w", newline="") as stream:
            csv.writer(stream).writerows([("id", "comment"), *enumerate(comments(), 1001)])
        main(["cluster", "feedback.csv", "-k", str(len(SUBJECTS))])
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 860}, device_scale_factor=1.5)
        page.goto(Path(folder, "clusters/clusters.html").as_uri() + "#cluster-1")
        page.wait_for_selector("#documents li")
        page.locator("#cluster-1").get_by_label("Rename").fill("Late delivery")
        page.evaluate("scrollTo(0, 0)")
        page.screenshot(path=PICTURE)
