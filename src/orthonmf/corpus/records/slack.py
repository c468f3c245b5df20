"""Tell what people wrote in Slack from its notices and its markup."""

import re

from orthonmf.corpus.documents import Table
from orthonmf.corpus.notes import note

_TIME = re.compile(r"[0-9]{10}(?:\.[0-9]+)?")
# Of a message's subtypes, these are posts. The dozens of others are notices.
_POSTS = re.compile(r"|(?:bot|me)_message|\w+_broadcast|file_(?:share|comment)")
_JOINING = re.compile(r"<@[^<>]*+> has (?:joined|left) the \w+")
_ID = re.compile(
    r"<(?:[@#][A-Z][A-Z0-9]++|!(?:here|channel|everyone|\w++\^[^<>|]++))(?:\|[^<>]*+)?>"
)
_EMOJI = re.compile(r"(?<![^\s:]):[a-z0-9+-][a-z0-9_+-]*+:")
_LINK = re.compile(r"<(\w++:[^<>|]*+)(?:\|([^<>]*+))?>")


def without_slack_ids(text: str) -> str:
    """Mentions and links to channels are known by their form, in whatever file they end up."""
    return "" if _JOINING.fullmatch(text) else _ID.sub("", text)


def without_slack_notices(table: Table, *, keep_rows: bool) -> Table:
    """If the table is Slack's messages: only its posts, as they are shown."""
    stamps = [name for name in table.names if name.rpartition(".")[2] == "ts"]
    prefix = min(stamps, key=len, default="ts").removesuffix("ts")
    own = {n.removeprefix(prefix): i for i, n in enumerate(table.names) if n.startswith(prefix)}

    def column(name: str, count: int | None = None) -> list[str]:
        return table.cells(own[name], count) if name in own else []

    if not ({"ts", "text"} <= own.keys() and column("type", 1) == ["message"]):
        return table
    if not _TIME.fullmatch(column("ts", 1)[0]):
        return table
    texts = column("text")
    kinds = column("subtype") or [""] * len(texts)
    posts = {
        row: _LINK.sub(lambda link: link[2] or link[1], _EMOJI.sub("", without_slack_ids(text)))
        for row, (kind, text) in enumerate(zip(kinds, texts, strict=True))
        if _POSTS.fullmatch(kind) and not _JOINING.fullmatch(text)
    }
    if len(posts) < len(texts):
        note("Slack's notices, such as who joined a channel, are not text")
    rows = range(len(texts)) if keep_rows else list(posts)

    def cells(index: int, count: int | None = None) -> list[str]:
        if index == own["text"]:
            return [posts.get(row, "") for row in rows[:count]]
        return list(map(table.cells(index, None).__getitem__, rows[:count]))

    places = table.places or range(1, len(texts) + 1)
    return table._replace(
        cells=cells, text=(own["text"],), is_fixed=True, places=[places[row] for row in rows]
    )
