"""What calamine does not report, taken from the workbook's XML."""

import io
import re
from collections import defaultdict
from zipfile import ZipFile

from orthonmf.corpus.files.xml import parse_xml
from orthonmf.corpus.notes import note
from orthonmf.corpus.workbooks.far_cells import without_gaps

Range = tuple[tuple[int, int], tuple[int, int]]  # the first and last (row, column), from 0

_CELL = re.compile(
    rb"<(?P<prefix>(?:\w++:)?)c(?P<attributes>\s[^<>]*+)?(?<!/)>\s*+"
    rb"(?:<\1f\b[^<>]*+(?:(?<=/)>|>(?P<formula>[^<]*+)</\1f>)\s*+)?"
    rb"(?:<\1v ?/>|<\1v>(?P<value>[^<]*+)</\1v>)?\s*+</\1c>"
)
_ATTRIBUTE = re.compile(rb"""\s(\w++)=["']([^"']*+)""")
_UNSAVED = re.compile(rb"f>\s*+<(?:(?:\w++:)?v(?: ?/>|></)|/(?:\w++:)?c>)")
_ZERO = re.compile(rb"f>\s*+<(?:\w++:)?v>0<")
_LONG_NUMBER = re.compile(rb"v>[0-9]{16,}+<")
_MOST_DAYS = 999_999_999  # of a duration in Python
_ERROR = re.compile(rb""" t=["']e["']""")
_ESCAPED_PAIR = re.compile(rb"(?<!_x005F)_x(D[89AB][0-9A-F]{2})__x(D[C-F][0-9A-F]{2})_", re.I)


def repaired_xlsx(archive: ZipFile) -> bytes | None:
    """A copy without what calamine would lose, alter or choke on; None if there is no need."""
    zeros, durations = _formats(archive)
    # XlsxWriter saves 0 for each formula, and asks that they be worked out on opening.
    book = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
    unsaved = (b"", b"0") if b'fullCalcOnLoad="1"' in book else (b"",)
    changed = {}
    for name in archive.namelist():
        if re.fullmatch(r"xl/(worksheets/[^/]+|sharedstrings)\.xml", name, re.IGNORECASE):
            xml = old = archive.read(name)
            if _ERROR.search(xml):
                note("Cells that show an error, such as #N/A, count as empty")
            suspects = [_UNSAVED, _LONG_NUMBER, *[_ZERO] * (b"0" in unsaved)]
            if zeros or durations or any(suspect.search(xml) for suspect in suspects):
                xml = _CELL.sub(lambda cell: _as_text(cell, zeros, durations, unsaved), xml)
            if b"__x" in xml:
                xml = _ESCAPED_PAIR.sub(_character, xml)
            if (xml := without_gaps(xml)) != old:
                changed[name] = xml
    if not changed:
        return None
    with ZipFile(stream := io.BytesIO(), "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            copy.writestr(name, changed.get(name) or archive.read(name))
    return stream.getvalue()


def _as_text(
    cell: re.Match[bytes],
    zeros: dict[bytes, int],
    durations: set[bytes],
    unsaved: tuple[bytes, ...],
) -> bytes:
    attributes = dict(_ATTRIBUTE.findall(cell["attributes"] or b""))
    kind, value = attributes.get(b"t", b"n"), cell["value"] or b""
    style = attributes.get(b"s", b"")
    width = zeros.get(style, 0)
    if cell["formula"] and value in unsaved and kind != b"str":
        text = b"=" + cell["formula"]  # programs take any text that starts with = for a formula
    elif kind == b"n" and value.isdigit() and (width or len(value) > 15):
        text = value.zfill(width)
    elif kind == b"n" and style in durations and abs(float(value or 0)) >= _MOST_DAYS:
        text = value
    else:
        return cell[0]
    place = b' r="%b"' % attributes[b"r"] if b"r" in attributes else b""
    return b'<c%b t="str"><v>%b</v></c>' % (place, text)


def _character(pair: re.Match[bytes]) -> bytes:
    return bytes.fromhex((pair[1] + pair[2]).decode()).decode("utf-16-be").encode()


def _formats(archive: ZipFile) -> tuple[dict[bytes, int], set[bytes]]:
    """The digits of each style like 000, which shows 7 as 007; and the styles of durations."""
    codes: dict[str | None, str] = {}
    styles: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        number = attributes.get("numFmtId")
        if tag == "numFmt":
            codes.setdefault(number, attributes.get("formatCode", ""))
        elif tag == "cellXfs":
            styles.clear()  # those before it are the named styles
        elif tag == "xf":
            styles.append(codes.get(number, "[h]:mm:ss" if number == "46" else ""))

    if "xl/styles.xml" in archive.namelist():
        with archive.open("xl/styles.xml") as stream:
            parse_xml(stream, start)
    named = {b"%d" % index: code for index, code in enumerate(styles)}
    zeros = {style: len(code) for style, code in named.items() if re.fullmatch("0{2,255}", code)}
    return zeros, {style for style, code in named.items() if re.search(r"(?i)\[[hms]+\]", code)}


def merged_in_ods(archive: ZipFile) -> dict[str, list[Range]]:
    """The cells that span rows, by sheet."""
    merged: dict[str, list[Range]] = defaultdict(list)
    sheet, row, next_row, column = "", 0, 0, 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal sheet, row, next_row, column
        if tag == "table":
            sheet, next_row = attributes.get("name", ""), 0
        elif tag == "table-row":
            row, column = next_row, 0
            next_row += int(attributes.get("number-rows-repeated", 1))
        elif tag in ("table-cell", "covered-table-cell"):
            if (span := int(attributes.get("number-rows-spanned", 1))) > 1:
                merged[sheet].append(((row, column), (row + span - 1, column)))
            column += int(attributes.get("number-columns-repeated", 1))

    if "content.xml" in archive.namelist() and b"rows-span" in (xml := archive.read("content.xml")):
        parse_xml(io.BytesIO(xml), start)
    return merged
