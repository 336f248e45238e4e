"""Each value that must not be published is a word of its own, looked for in every byte."""

import pytest

from dmsite.exports import FORMATS, OWN_COPIES
from tests.hard_use.filling import tag, whole_record, words
from tests.support.projects import Museum, record

pytestmark = pytest.mark.slow
SETTINGS = """base_url = "https://museum.example/"
featured = "open"
[media]
tiles = true
[sharing]
manifests = true
oai_email = "curator@museum.example"
[editions.kids]
priorities = [1, 0]
theme = "kids"
[editions.ja]
language = "ja"
theme = "archive"
"""
#: Every word that starts with SECRET is for nobody, and with ADULT not for children.
SECRET, ADULT, CHILD = "zqsecret", "zqadult", "zqchild"
HIDINGS = ({"public": "false"}, {"priority": 7}, {"public": "0", "lang": "ja", "priority": 1})
SECRET_PLACE, SECRET_YEAR = {"lat": "12.3457", "lon": "76.5431"}, -76543
SECRET_WIDTH = 437


class Secretive(Museum):
    def __init__(self, root):
        super().__init__(root)
        self.secrets, self.adults, self.childs = words(SECRET), words(ADULT), words(CHILD)
        self.settings(SETTINGS)
        self.picture("open.png", 300, 240)
        self.records(*self.collections(), self.open_object(), *self.closed_objects())
        self.writings()
        self.bibliography()

    def secret(self, element, type="", **hiding):
        own = {
            "CreatorText": {"role": next(self.secrets)},
            "DateText": {"event": "made", "from_": SECRET_YEAR},
            "PlaceText": SECRET_PLACE,
            "NamedText": {"name": next(self.secrets)},
            "LinkText": {"href": f"https://a.example/{next(self.secrets)}"},
            "StatementText": {"href": f"https://a.example/{next(self.secrets)}"},
        }.get(type, {})
        spoken = {"reading": next(self.secrets), "label": next(self.secrets)}
        return tag(element, next(self.secrets), **spoken, **own, **hiding)

    def for_each_reader(self, element, type=""):
        name = {"name": "Note"} if type == "NamedText" else {}
        return (
            "".join(self.secret(element, type, **hiding) for hiding in HIDINGS)
            + tag(element, next(self.adults), reading=next(self.adults), **name)
            + tag(element, next(self.childs), priority=1, **name)
        )

    def secret_picture(self, **hiding):
        name = f"{next(self.secrets)}.png"
        self.picture(name, SECRET_WIDTH, 300)
        return tag("Resource", inner=self.secret("Alt"), src=name, **hiding)

    def collections(self):
        texts = "".join(map(self.for_each_reader, ("Title", "Abstract", "Explanation")))
        yield tag("Collection", inner=texts + tag("Cover", ref=f"{SECRET}-1"), id="room")
        yield tag("Collection", inner=self.secret("Title"), id=f"{SECRET}-room", public="false")
        yield tag("Collection", inner=self.secret("Title"), id=f"{SECRET}-empty", parent="room")

    def open_object(self):
        notes = "".join(map(self.for_each_reader, ("Alt", "Caption", "Credit", "Transcript")))
        description = (
            "".join(self.secret_picture(**hiding) for hiding in HIDINGS)
            + tag("Resource", inner=notes, src="open.png")
            + tag("InCollection", ref="room")
            + tag("InCollection", ref=f"{SECRET}-room")
            + tag("InCollection", ref=f"{SECRET}-empty", public="false")
            + tag("Related", ref=f"{SECRET}-1")
            + tag("Cites", ref=f"{SECRET}book")
            + tag("Cites", next(self.secrets), ref="book", public="false")
            + f"<!-- {next(self.secrets)} -->"
        )
        return whole_record("open", self.for_each_reader, description)

    def closed_objects(self):
        within = tag("InCollection", ref=f"{SECRET}-empty") + tag("Related", ref="open")
        yield whole_record(
            f"{SECRET}-1", self.secret, self.secret_picture() + within, public="false"
        )
        for number, period in enumerate(({"to": "2001-01-01"}, {"from_": "2999-01-01"})):
            rights = tag("Distribution", inner=tag("Period", **period))
            title = tag("Title", "Lent", priority=1)
            yield record(f"lent-{number}", "Lent", self.secret_picture(), title, rest=rights)
        groups = tag("Description", inner=self.secret("Type", public="true"), public="false")
        rest = tag("FreeArea", inner=self.secret("Field", "NamedText"), priority=7)
        yield record(f"{ADULT}-1", next(self.adults), content=groups, rest=rest)

    def writings(self):
        body = (
            f'::object {SECRET}-1 caption="{next(self.secrets)}"\n\n'
            f"::row open {SECRET}-1 lent-0\n\n"
            f"[a](object:{SECRET}-1) [b](collection:{SECRET}-room) [c](story:{SECRET}) "
            f"[@book; @{SECRET}book]\n\n<!-- {next(self.secrets)} -->\n"
        )
        for folder in ("stories", "pages"):
            head = f"---\ncover: {SECRET}-1\n---\n# "
            self.write(f"content/{folder}/a.md", f"{head}{next(self.adults)}\n\n{body}")
            self.write(f"content/{folder}/a.kids.md", f"{head}{next(self.childs)}\n\n{body}")
            self.write(f"content/{folder}/a.old.md", f"# {next(self.secrets)}\n")
            draft = f"---\npublic: false\n---\n# {next(self.secrets)}\n\n::object open\n"
            self.write(f"content/{folder}/{SECRET}.md", draft)

    def bibliography(self):
        shown = tag("title", "Ladles") + tag("note", next(self.secrets), public="false")
        hidden = tag("misc", inner=tag("title", next(self.secrets)))
        entries = tag("entry", inner=tag("misc", inner=shown), id="book")
        entries += tag("entry", inner=hidden, id=f"{SECRET}book", public="false")
        file = tag("file", inner=entries, xmlns="http://bibtexml.sf.net/")
        self.write("content/bibliography/books.xml", file)


@pytest.fixture(scope="module")
def secretive(tmp_path_factory):
    return Secretive(tmp_path_factory.mktemp("secretive"))


def leaks(files, *more):
    """(file, the text around it) for each marker in a file's name or bytes."""
    markers = (SECRET, str(-SECRET_YEAR), *SECRET_PLACE.values(), f'"{SECRET_WIDTH}"', *more)
    found = []
    for path, data in files.items():
        text = path.encode() + b" " + data.lower()
        places = [] if "assets/vendor/" in path else [text.find(m.encode()) for m in markers]
        found += [(path, text[max(at - 60, 0) : at + 30]) for at in places if at >= 0]
    return found


def test_no_edition_publishes_what_is_private_withheld_or_for_an_unlisted_priority(secretive):
    secretive.build()
    files = secretive.published()
    assert leaks(files) == []
    shown_in = {path.split("/")[0] for path, _ in leaks(files, ADULT)}
    assert {"objects", "search", "data", "media", "stories"} <= shown_in, "the search is blind"
    assert len({path.rpartition("-")[0] for path in files if path.startswith("media/")}) == 1


def test_the_childrens_edition_alone_has_no_text_that_theirs_replaces(secretive):
    secretive.build("--edition", "kids")
    files = secretive.published()
    assert leaks(files) == []
    # Editions share their pictures, so the rights notice inside one is the general one.
    assert {path.split("/")[0] for path, _ in leaks(files, ADULT)} == {"media"}
    assert {"objects", "search"} <= {path.split("/")[0] for path, _ in leaks(files, CHILD)}


@pytest.mark.parametrize("format", sorted(set(FORMATS) - set(OWN_COPIES)))
def test_no_public_export_has_a_secret(secretive, format):
    run = secretive.run("export", format)
    assert ADULT in run.out or "Ladles" in run.out, run.err
    assert leaks({format: run.out.encode()}, CHILD) == []


@pytest.mark.parametrize("arguments", [("xml",), ("csv", "--private")])
def test_the_museums_own_copies_have_the_secrets_and_say_so(secretive, arguments):
    run = secretive.run("export", *arguments)
    assert run.out.count(SECRET) > 100
    assert "Do not publish it" in run.err
