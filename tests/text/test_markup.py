"""Markup goes, and prose stays."""

import html

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.text.markup import clean, html_text

WORD = """<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta name=Generator
content="Microsoft Word 15"><!--[if gte mso 9]><xml><w:View>Normal</w:View></xml><![endif]-->
<style><!-- p.MsoNormal {margin:0cm;} --></style></head><body lang=EN-GB link=blue>
<p class=MsoNormal><![if !supportLists]><![endif]><span style='font-size:11.0pt'>la</span><span
lang=EN-US>te</span> parcel<o:p>&nbsp;</o:p></p></body></html>"""

MARKED = [
    '<div class="post entry"><span style="color: black">late parcel</span></div>',
    "<P ALIGN=center>late<BR>parcel",
    "<ul><li>late<li>parcel",
    "<td nowrap>late</td><td>parcel</td>",
    "<blockquote>late parcel",
    "<b>l</b>ate<br/>parcel",
    '<a download href="/x" title="a > b" onclick="if (a<b) go()">late</a> parcel',
    'late parcel <a href="https://example.com/cut/off',
    "late parcel</div",
    '<font color="red" late parcel',
    "<ticket><subject>late</subject><x-body>parcel</x-body></ticket>",
    '<?xml version="1.0"?><!DOCTYPE html><![CDATA[late parcel]]>',
    "late <!-- a <b>note</b> --> parcel",
    "<!--[if !mso]><!-->late<!--<![endif]--> parcel",
    "<STYLE type=text/css>body { color: red }</STYLE>late parcel",
    "late<script>if (a < b) { show('<p>hello</p>') }</script>parcel",
    "late parcel<style>.box { colour: red; flo",
    "late parcel<script>var tracker = start(",
    "p.MsoNormal, li.MsoNormal, div {margin:0cm; font-size:11pt} late parcel",
    "late parcel @font-face {font-family:Calibri} v\\:* {behavior:url(#default#VML);}",
    "a:link, span.MsoHyperlink {color:blue} late parcel",
    "@media screen and (max-width: 600px) { .box td { width: 100% } } late parcel",
    "&lt;div class=&quot;post&quot;&gt;late&nbsp;parcel&lt;/div&gt;",
    "&amp;lt;p&amp;gt;late&amp;amp;nbsp;parcel&amp;lt;/p&amp;gt;",
    "&#108;&#x61;te&NBSP;&nbsp parcel",
    '\\u003cdiv class=\\"post\\"\\u003elate parcel\\u003c\\/div\\u003e',
    "late https://example.com/a?b=c&copy=d#e parcel HTTP://EXAMPLE.COM",
    "late www.example.org/page parcel WWW.EXAMPLE.ORG",
    "late bit.ly/abc pic.twitter.com/xyz example.co.uk/shop parcel",
    "late mailto:desk@example.com first.last+tag@mail.example.org parcel",
    "late ftp://host/file file:///C:/notes data:image/png;base64,iVBORw0KGgo= parcel",
    '[late](https://example.com/a_(b) "title") ![parcel](images/box.png)',
    "[late](/help/delivery) [parcel](#top)",
    '[quote="sam"][B]late[/B] [url=https://example.com]parcel[/url][/quote][img]a.png[/img]',
    "[color=red]late [size=4]parcel",
    "{color:red}late{color} {noformat}parcel{noformat}",
    "Normal 0 false false EN-US X-NONE /* Style Definitions */ table.Mso {mso-a:0} late parcel",
    WORD,
    "late_x000D_\nparcel",
    r"late\nparcel",
    r"\r\n\tlate\r\n\r\nparcel",
    r"{\rtf1\ansi{\fonttbl{\f0\fnil\fcharset0 Calibri;}}\pard\f0\fs22 la{\b te}\par parcel}",
    r'{\rtf1 late {\field{\*\fldinst{HYPERLINK "page"}}{\fldrslt{\ul parcel}}}}',
]
PROSE = [
    "a < b and c > d",
    "if a<b and c>d then stop",
    "List<String> and Map<String, List<Object>> and vector<int> and Option<Table>",
    "#include <stdio.h>",
    "centre a <div> in a page, or load a <script> late",
    "press <Enter> <3 <grin>",
    'when x<limit we set name="big" and y>0',
    "AT&T, R&D; Q&A &notes &copy=1",
    "items[i] and handlers[name](event.type) [sic] [1](a)",
    "ASP.NET/MVC, asp.net/mvc, vb.net/linq, node.js/express and/or Amazon.com",
    'a set {1, 2} or {"color": "red"}',
    "awww. so cute @sam, the data: none",
    r"open C:\new or C:\users\nick\notes, \\server\\nas",
    r"the \nabla sign, $\nu$, $x\times y$ and $\mu\nu$",
    r"{\rtf1\uc damaged}",
]


@pytest.mark.parametrize("text", MARKED, ids=lambda text: text[:40])
def test_markup_goes(text):
    assert clean(text).split() == ["late", "parcel"]


def test_a_sentence_about_scripts_is_no_script():
    assert clean("<script> tags are blocked if x=1").strip() == "tags are blocked if x=1"


@pytest.mark.parametrize("text", PROSE)
def test_prose_stays(text):
    assert clean(text) == text
    assert clean(f"<p>{html.escape(text)}</p>").strip() == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("caf&eacute; it&#39;s it #39;s", "café it's it's"),
        (r"caf\u00e9 \ud83d\ude00 \ud83d caf\xc3\xa9 \xff\xfe", r"café 😀 \ud83d café \xff\xfe"),
        (r"{\rtf1\ansicpg1251 \'e4\'e0 \u-10179?\u-8704?}", "да 😀"),
        ("See https://example.com/a. Then", "See . Then"),
        ("请看https://example.com/a谢谢", "请看谢谢"),
        ("<https://example.com|the label>", "<|the label>"),
    ],
)
def test_what_is_left(text, expected):
    assert clean(text) == expected


@settings(derandomize=True, database=None, max_examples=100, deadline=None)
@given(st.lists(st.sampled_from(["div", "p", "td", "a", "h2", "x:y"])), st.integers(0, 3))
def test_any_nesting_escaped_any_number_of_times(names, times):
    text = "late parcel"
    for name in names:
        text = f"<{name} id='a'>{text}</{name}>"
    for _ in range(times):
        text = html.escape(text)
    assert clean(text).split() == ["late", "parcel"]


@pytest.mark.parametrize(
    "start",
    ["<", "<a ", '<a b="', "<!--", "<style>", "[a](", "[img]", "{", "&amp;", "a.", "a@", r"\n"],
)
def test_a_long_run_of_things_that_never_end(start):
    """A pattern that took quadratic time would not finish."""
    assert clean(start * 100_000 + "<p>parcel</p> www.example.com").split()[-1] == "parcel"


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("", ""),
        (WORD, "late parcel"),
        ("<title>tab</title><nav>menu</nav><h1>one</h1>two\n<b>th</b>ree", "one\ntwo three"),
        ('<p style="display: none">a<b>b</b></p><p hidden>c</p>d<script>e</script>', "d"),
        ('<meta charset="latin-1">café &lt;b&gt;<pre>a\nb</pre>', "café <b>\na\nb"),
        ("<div>" * 5000 + "deep", "deep"),
    ],
    ids=lambda text: text[:20],
)
def test_the_text_of_a_page(page, expected):
    assert html_text(page) == expected
