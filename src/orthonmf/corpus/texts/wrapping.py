"""Take a text file's words out of its front matter, or out of the cues of its subtitles."""

import html
import re
from collections import Counter
from itertools import groupby

from orthonmf.corpus.formats import signed_kind
from orthonmf.corpus.notes import note
from orthonmf.corpus.records.chats import whatsapp_text

# Markdown also draws a rule with `---`, so YAML's lines must be keys, items, comments or indented.
_YAML_KEY = r"""(?:[\w$@.-]++(?: [\w-]++){0,2}|"[^"\n]*+"|'[^'\n]*+') *+:.*+\n"""
_FRONT_MATTER = re.compile(
    rf"\s*+(?:---[ \t]*+\n(?:(?:#.*+|[ \t]*+)\n)*+"
    rf"(?:{_YAML_KEY}(?:{_YAML_KEY}|(?:(?:[ \t#\]}}]|- ).*+|-|)\n)*+)?(?:---|\.\.\.)"
    r"|\+\+\+[ \t]*+\n(?=\s*+(?:[#\[+]|[\w.\"-]++ *+=))(?:.*+\n)*?\+\+\+)[ \t]*+(?:\n|\Z)"
)
_CLOCK = r"(?:\d++:)?\d\d?:\d\d?(?:[.,]\d{1,3})?"
_TIMING = rf"[ \t]*+{_CLOCK} *+--> *+{_CLOCK}.*+"
_SUBTITLES = re.compile(rf"\s*+(?:WEBVTT\b|(?:\d++ *+\n++)?{_TIMING})")
# A cue's name is a number, or else the first line of its block.
_CUE = re.compile(rf"^(?:\d++ *+\n++|(?<=\n\n)(?!{_TIMING}).++\n)?{_TIMING}$", re.MULTILINE)
_COMMENT = re.compile(r"(?<=\n\n)(?:NOTE|STYLE|REGION)\b.*+(?:\n.++)*+")
# Tags, among them voices; styles such as {\an8}; and [sounds] or [speakers].
_CUE_MARKUP = re.compile(r"<rt>[^<]*+|</?\w[^<>\n]*+>|\{\\[^{}]*+\}|\[[^\[\]\n]*+\]:?")
_TURN = re.compile(r"[-–>\s]*+(?:\([^()]*+\):?)?\s*+")
_SPEAKER = re.compile(r"([^:：!?]{1,60}):(?:\s|$)|([^:：。，]{1,8})：")


def unwrapped(text: str) -> str:
    if front_matter := _FRONT_MATTER.match(text):
        note("Front matter, the settings at the top of a file, is not text")
        text = text[front_matter.end() :]
    if _SUBTITLES.match(text):
        note("Subtitles are read without their times and their speakers' names")
        return _spoken(text)
    return whatsapp_text(text) if signed_kind(text[:16384]) == "whatsapp" else text


def _spoken(subtitles: str) -> str:
    subtitles = _COMMENT.sub("", re.sub(r"\n[ \t]++(?=\n\n)", "\n", subtitles))
    cues = html.unescape(_CUE_MARKUP.sub("", "".join(_CUE.split(subtitles)[1:])))
    lines = [_TURN.sub("", line, count=1) for line in cues.split("\n")]
    labels = Counter(label[0] for label in map(_SPEAKER.match, lines) if label)

    def speech(line: str) -> str:
        """A speaker's name comes again, or else is a few words in capitals at both ends."""
        if not (label := _SPEAKER.match(line)):
            return line.strip()
        words = label[0].split()
        is_name = len(words) <= 5 and not (words[0][0].islower() or words[-1][0].islower())
        return line[label.end() if is_name or labels[label[0]] > 1 else 0 :].strip()

    # Rolling captions show each line in several cues.
    return " ".join(line for line, _ in groupby(filter(None, map(speech, lines))))
