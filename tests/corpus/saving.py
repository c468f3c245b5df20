"""Small files of each format."""

import csv
import io
import zipfile
import zlib

import openpyxl


def as_csv(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return stream.getvalue()


def as_xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def zipped(members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def edited(workbook, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook)) as source:
        members = {name: source.read(name) for name in source.namelist()}
    assert any(old in content for content in members.values())
    return zipped({name: content.replace(old, new) for name, content in members.items()})


def as_open_document(kind, body, manifest=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    content = f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
    return zipped(
        {
            "mimetype": f"application/vnd.oasis.opendocument.{kind}",
            "META-INF/manifest.xml": f"<manifest>{manifest}</manifest>",
            "content.xml": f"<office:document-content {spaces}>{content}</office:document-content>",
        }
    )


def as_docx(body, **parts):
    parts = {"document": body, **parts}
    return zipped({f"word/{name}.xml": f"<w:x>{xml}</w:x>" for name, xml in parts.items()})


def as_pdf(*lines, padding=0, trailer=b"", picture=None, drawing=b"", answer=None):
    shown = b"".join(b"(%b) Tj T* " % line.encode("cp1252") for line in lines)
    drawn = b"q %d 0 0 %d 0 0 cm BI /W 1/H 1/BPC 8/CS/G ID x EI Q " % picture if picture else b""
    shown += drawing
    field = b"/Annots[5 0 R]" if answer else b""
    form = b"/AcroForm<</Fields[5 0 R]/DA(/Helv 12 Tf)>>" if answer else b""
    stream = zlib.compress(b" " * padding + drawn + b"BT /F 12 Tf 14 TL 50 700 Td %b ET" % shown, 1)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R%b>>" % form,
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R%b"
        % field
        + b"/Resources<</Font<</F"
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>>>",
        b"<</Length %d/Filter/FlateDecode>>stream\n%b\nendstream" % (len(stream), stream),
        b"<</Type/Annot/Subtype/Widget/FT/Tx/T(a)/F 4/Rect[50 600 300 620]/V(%b)>>"
        % (answer or b""),
    ]
    data, table = b"%PDF-1.4\n", b"xref\n0 6\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%b\nendobj\n" % (number, content)
    end = b"trailer<</Size 6/Root 1 0 R%b>>\nstartxref\n%d\n%%%%EOF" % (trailer, len(data))
    return data + table + end
