"""Write the toy newswire: `python data/toy/generate.py [FOLDER]`. Everything in it is invented."""

import random
import sys
from pathlib import Path
from xml.sax.saxutils import escape

SEED = 1987
STORIES_PER_FILE = 150

# Topic: its number of titled single-topic stories, a neighbour that lends it words, its own words.
TOPICS = {
    "profits": (96, "mergers", "profit quarter dividend revenue loss earnings payout margin "
                "auditor turnover writedown surplus"),
    "mergers": (72, "profits", "merger takeover bid stake shareholder buyout offer acquisition "
                "subsidiary tender suitor board"),
    "fuel": (54, "harbours", "oil barrel refinery pipeline drilling diesel well petrol "
             "oilfield rig gas kerosene"),
    "tariffs": (44, "currency", "tariff quota import treaty customs embargo dispute duty "
                "negotiator dumping barrier sanction"),
    "currency": (37, "lending", "currency crown florin exchange dealer devaluation peg "
                 "intervention parity reserve float speculator"),
    "lending": (31, "currency", "loan mortgage lender borrower credit discount deposit "
                "overdraft maturity bond coupon savings"),
    "harbours": (26, "tariffs", "harbour vessel cargo docker freight tanker berth ferry "
                 "canal crew tugboat hull"),
    "wheat": (22, "tea", "wheat harvest flour acreage sowing silo bushel drought miller "
              "barley farmer grain"),
    "tea": (19, "wheat", "tea leaf plantation auction chest picker blend monsoon grower "
            "estate brew hillside"),
    "copper": (16, "fuel", "copper mine smelter ore shaft cathode miner ingot alloy quarry "
               "furnace seam"),
    "airlines": (14, "harbours", "airline flight runway passenger pilot jet airport fare "
                 "cabin hangar route luggage"),
    "jobs": (12, "profits", "unemployment worker wage vacancy hiring payroll apprentice union "
             "layoff overtime workforce pension"),
}  # fmt: skip
# Stories that the paper's selection leaves out.
SEVERAL_TOPICS, NO_TOPIC, NO_TITLE = 20, 24, 8
NO_BODY_SHARE = 0.03

COMMON = """market price week month year government company official analyst report plan
    increase decline level figure statement growth demand supply forecast industry region
    minister meeting agreement estimate outlook season total record review policy"""
VERBS = "lifted cut backed delayed followed raised weakened reviewed matched"
LINKS = "and the,of the,for,with,after the,in,on,despite"
TOWNS = "Brindlemoor Quillhaven Ostravale Marrowby Tessenfeld Valdorne"
FIRMS = "Zembrook&Tull Oxwhistle Quarnby&Pell Drummelin Yarrowgate Velmarch"


def word(rng: random.Random, topics: list[str]) -> str:
    """A word of the story's topic, of its neighbour, of any topic, or of none."""
    topic = rng.choice(topics) if topics else None
    chance = rng.random()
    if topic and chance < 0.46:
        words = TOPICS[topic][2].split()
    elif topic and chance < 0.60:
        words = TOPICS[TOPICS[topic][1]][2].split()
    elif chance < 0.68:
        words = TOPICS[rng.choice(list(TOPICS))][2].split()
    else:
        words = COMMON.split()
    return words[int(len(words) * rng.random() * rng.random())]  # early words are the frequent ones


def sentence(rng: random.Random, topics: list[str]) -> str:
    a, b, c, d, e = (word(rng, topics) for _ in range(5))
    verb, link = rng.choice(VERBS.split()), rng.choice(LINKS.split(","))
    return f"The {a} {b} {verb} {c} {link} {d} {e}"


def body(rng: random.Random, topics: list[str]) -> str:
    firm = rng.choice(FIRMS.split())
    source = f"{firm.replace('&', ' & ')} <{firm[:3].upper()}>" if rng.random() < 0.3 else "it"
    lines = [f"{sentence(rng, topics)} by {rng.randint(2, 40)} pct, {source} said."]
    lines += [f"{sentence(rng, topics)}." for _ in range(rng.randint(1, 4))]
    return escape("\n".join(lines)) + "\n Reuter\n"


def story(rng: random.Random, new_id: int, topics: list[str], titled: bool) -> str:
    title = " ".join(word(rng, topics) for _ in range(4)).upper()
    if not titled:
        text = f'<TEXT TYPE="UNPROC">\n{title}\n{body(rng, topics)}</TEXT>'
    elif rng.random() < NO_BODY_SHARE:
        text = f'<TEXT TYPE="BRIEF">\n<TITLE>{title}</TITLE>More to follow.\n</TEXT>'
    else:
        text = (
            f"<TEXT>\n<TITLE>{title}</TITLE>\n"
            f"<DATELINE>{rng.choice(TOWNS.split()).upper()} - </DATELINE>"
            f"<BODY>{body(rng, topics)}</BODY></TEXT>"
        )
    listed = "".join(f"<D>{topic}</D>" for topic in topics)
    return (
        f'<REUTERS TOPICS="{"YES" if topics else "NO"}" NEWID="{new_id}">\n'
        f"<TOPICS>{listed}</TOPICS>\n"
        f"<PLACES><D>{rng.choice(TOWNS.split()).lower()}</D></PLACES>\n"
        f"{text}\n</REUTERS>\n"
    )


def main(folder: Path) -> None:
    rng = random.Random(SEED)
    plan = [([topic], True) for topic, (size, _, _) in TOPICS.items() for _ in range(size)]
    plan += [(rng.sample(list(TOPICS), 2), True) for _ in range(SEVERAL_TOPICS)]
    plan += [([], True) for _ in range(NO_TOPIC)]
    plan += [([rng.choice(list(TOPICS))], False) for _ in range(NO_TITLE)]
    rng.shuffle(plan)
    stories = [story(rng, new_id, *entry) for new_id, entry in enumerate(plan, start=1)]
    folder.mkdir(parents=True, exist_ok=True)
    for number, start in enumerate(range(0, len(stories), STORIES_PER_FILE)):
        content = "".join(stories[start : start + STORIES_PER_FILE])
        xml = f"<?xml version='1.0' encoding='UTF-8'?>\n<COLLECTION>\n{content}</COLLECTION>\n"
        (folder / f"reut2-{number:03}.xml").write_bytes(xml.encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
