"""A project in which every text tries to be something else."""

import os
import re

from tests.hard_use.filling import tag, toml, whole_record

#: If one is obeyed, a page has a `zq` element or attribute, or the browser a `zq` variable.
TEXTS = {
    "markup": "<zq>a</zq><img src=x onerror=zq=1> &amp; &lt;zq&gt; <!-- ]]>",
    "script": "</script></title></style></textarea><script>zq=1</script>\u2028*/ <!--<script>",
    "quotes": '" zq="1" onfocus="zq=1" \' zq=\'1\' `${zq=1}` \\" \\',
    "formula": "=HYPERLINK(A1)+cmd|' /C calc'!A0",
    "template": "{{ 7907*7919 }} {% raise %} {# {0} {count} %s %(a)s $& $1 \\1 \\g<9>",
    "ruby": '{<zq>|<zq onclick="zq=1">} {a|} {|b} \\{c|d} {{e|f}|g} {',
    "address": "javascript:zq=1//[a](javascript:zq=1) <javascript:zq=1> ![b](data:text/html,<zq>)",
    "control": "a\u202eb\u200b\x7f\x85\ufeff\U0001f3fa\u0301 c\td\ne",
    "path": "../../../zq/..\\..\\CON.txt:?#%2e%2e%00",
    "inherited": "__proto__",
    "built-in": "constructor",
}
PRODUCT = str(7907 * 7919)
EVERYTHING = " ".join(TEXTS.values())
IDS = {kind: " ".join(text.split()) for kind, text in TEXTS.items()}
FILE_NAME = "a #&%41;'=+{b}" + ("" if os.name == "nt" else '"<zq>?')
THEMES = ("archive", "night")


def fill(museum, partner):
    museum.write("content/site.toml", _settings(toml(EVERYTHING), partner))
    for number in range(3):
        museum.picture(f"{number}.png", 300, 240, (number * 90, 60, 40)).rename(
            museum.root / f"content/media/{FILE_NAME}{number}.png"
        )
    museum.records(*map(_collection, TEXTS), *map(_object, TEXTS), file=f"{FILE_NAME}.xml")
    museum.write("content/bibliography/books.xml", _bibliography())
    story = _story(" ".join(EVERYTHING.split()))
    # As they stand, an open comment and these links would be refused.
    story = story.replace("<!--", "").replace("<javascript", "javascript")
    story = re.sub(r"\]\((?=javascript|data)", "] (", story)
    for folder in ("stories", "pages"):
        museum.write(f"content/{folder}/{FILE_NAME}.md", story)
    entries = (f"[[word]]\nterm = {toml(t)}\nmeaning = {toml(EVERYTHING)}\n" for t in IDS.values())
    museum.write("content/glossary.toml", "".join(entries))
    fixed = f"[display]\ntype = ['...', {{ fixed = {toml(EVERYTHING)} }}]\n"
    museum.write("content/crosswalks/ours.toml", fixed)
    return museum


def _settings(text, partner):
    editions = "".join(f'[editions.{name}]\ntheme = "{name}"\nlabel = {text}\n' for name in THEMES)
    words = "".join(f"{key} = {text}\n" for key in ("search", "home", "next", "menu"))
    return f"""title = {text}
description = {text}
footer = {text}
base_url = "https://museum.example/a'b&c/"
logo = {toml(FILE_NAME + "0.png")}
featured = {toml(IDS["markup"])}
links = [
  {{ label = {text}, href = {toml("https://a.example/" + TEXTS["quotes"])} }},
  {{ label = "Run", href = "javascript:zq=1" }},
]
[words]
{words}
[map]
attribution = {text}
[sharing]
manifests = true
oai_email = "<zq>@a.example"
[[partners]]
name = {text}
group = {text}
url = {toml(partner)}
[editions.kids]
priorities = [1, 0]
objects = "all"
theme = "kids"
{editions}"""


def _collection(kind):
    texts = "".join(tag(name, TEXTS[kind]) for name in ("Title", "Abstract", "Explanation"))
    return tag("Collection", inner=texts + tag("Cover", ref=IDS[kind]), id=f"{IDS[kind]} room")


def _object(kind):
    text, number = TEXTS[kind], list(TEXTS).index(kind)

    def field(element, type):
        own = {
            "CreatorText": {"role": text},
            "DateText": {"event": text, "from_": 1900 + number},
            "PlaceText": {"event": text, "lat": number, "lon": number},
            "LinkText": {"href": text},
            "StatementText": {"href": f"https://a.example/{text}"},
        }.get(type, {})
        named = tag(element, text, name=text, **own)
        if element == "Field":
            return named
        bare = {key: value for key, value in own.items() if key not in ("event", "role")}
        # A text that two objects share gets a page of its own.
        shared = tag(element, EVERYTHING, **bare) * (element in ("Keywords", "Material", "Creator"))
        return (
            tag(element, text, reading=text, **bare)
            + named
            + tag(element, text, label=text, lang="ja")
            + shared
        )

    notes = "".join(tag(name, text) for name in ("Alt", "Caption", "Credit", "Transcript"))
    description = (
        tag("InCollection", ref=f"{IDS[kind]} room")
        + tag("InCollection", ref=f"{IDS['markup']} room")
        + tag("Related", text, ref=IDS["script" if kind == "markup" else "markup"])
        + tag("Cites", text, ref=f"key{number}")
        + tag("Resource", inner=notes, src=f"{FILE_NAME}{number % 3}.png", view=text)
        + tag("Resource", inner=notes, src=f"https://a.example/{IDS[kind]}.pdf")
        + tag("Resource", src=IDS[kind])
    )
    return whole_record(IDS[kind], field, description)


def _bibliography():
    names = ("author", "title", "journal", "year", "pages", "note", "url", "doi", "keywords")
    entries = (
        tag("entry", inner=tag("article", inner="".join(tag(n, text) for n in names)), id=f"key{i}")
        for i, text in enumerate(TEXTS.values())
    )
    return tag("file", inner="".join(entries), xmlns="http://bibtexml.sf.net/")


def _story(line):
    quoted = line.replace("\\", "").replace('"', '\\"')
    paragraphs = "\n\n".join(TEXTS.values())
    return f"""---
title: {line}
summary: {line}
---

## {line}

::object __proto__ caption="{quoted}"

::detail constructor region=10,10,50,50 caption="{quoted}"

[{TEXTS["quotes"]} a](object:constructor "{quoted}") [@key0, <zq>] [@key1; @key2; @key6]

{paragraphs}
"""
