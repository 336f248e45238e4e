"""Each of our parsers as a function of bytes, which raises only if the parser is at fault."""

import contextlib
import functools
import tempfile
import tomllib
from pathlib import Path

import lxml.html

from dmsite.dates import DateReader
from dmsite.importers import Options, import_files
from dmsite.importers.guessing.guess import guess_mapping
from dmsite.importers.tables.table import read_tables
from dmsite.model.text import escape_ruby, plain, sort_key
from dmsite.model.writings import Writing
from dmsite.problems import InputError, Problems
from dmsite.render.markup import reading_html, ruby_html
from dmsite.render.prose import prose_html
from dmsite.search.engine import search
from dmsite.search.lexicon import BuiltIndex
from dmsite.stories.reading import read_writing
from dmsite.z3950 import codec
from dmsite.z3950.ber import MessageReader, ProtocolError
from dmsite.z3950.cql import read_cql
from dmsite.z3950.database import Database
from dmsite.z3950.diagnostics import RefusalError
from dmsite.z3950.session import Session
from tests.support.projects import REPOSITORY, Museum
from tests.z3950 import support as z3950

_FROZEN = REPOSITORY / "tests/contract/format_1"
_SCRATCH = tempfile.TemporaryDirectory()
_DATES = DateReader()
_INIT = codec.encode("Request", ("init", z3950.init_request()))


def _text(data):
    return data.decode(errors="ignore")


@functools.cache
def _served():
    museum = Museum(Path(_SCRATCH.name, "served")).settings().records(*z3950.CATALOGUE)
    museum.picture("kite.png")
    museum.build()
    return BuiltIndex(museum.site, "site"), Database(museum.project, Problems())


def _import(table, mapping=None):
    """What is taken in is valid, and can be written out again."""
    with tempfile.TemporaryDirectory() as folder:
        museum = Museum(folder).settings()
        options = Options(mapping=mapping and museum.write("mapping.toml", mapping))
        try:
            import_files(museum.project, [museum.write("list", table)], options, Problems())
        except InputError:
            return
        for format in ("xml", "bibtex", "ris"):
            run = museum.run("export", format)
            assert run.code == 0, run.err


def dates(data):
    if years := _DATES.read(_text(data)):
        assert years[0] <= years[1]


def ruby(data):
    text, _, reading = _text(data).partition("\t")
    assert plain(escape_ruby(text)) == text
    sort_key(text, reading)
    for html in (ruby_html(text), reading_html(text, reading), prose_html(text)):
        root = lxml.html.fromstring(f"<div>{html}</div>")
        assert root.xpath("//script | //@*[starts-with(name(), 'on')]") == []
        assert root.xpath("//@href[starts-with(., 'javascript:')]") == []


def stories(data):
    blank = Writing(kind="story", name="a", file="a.md", lang="en", priority=0)
    assert read_writing(blank, _text(data).replace("\0", ""), Problems()).title


def sniffing(data):
    path = Path(_SCRATCH.name, "list.csv")
    path.write_bytes(data)
    with contextlib.suppress(InputError):
        for table in read_tables(path, ("en", "ja")[len(data) % 2], Problems()):
            assert len(set(table.headers)) == len(table.headers)
            assert all(len(row) == len(table.headers) for row in table.rows)
            guess_mapping(table, "en")


def tables(data):
    _import(data)


def mappings(data):
    _import((_FROZEN / "tools.csv").read_bytes(), data or None)


def queries(data):
    index, database = _served()
    hits = [number for number, _ in search(index, _text(data)).objects]
    assert len(hits) == len(set(hits))
    with contextlib.suppress(RefusalError):
        database.find(read_cql(_text(data)))


def ber(data):
    session, reader = Session(_served()[1], "http://127.0.0.1/"), MessageReader(1 << 16)
    reader.feed(_INIT + data)
    with contextlib.suppress(ProtocolError):
        while not session.is_over and (message := reader.message()):
            assert codec.decode("Response", session.answer(message))


def _requests():
    query = z3950.join("and", z3950.term("kite", {1: 4, 5: 1}), z3950.term("1850", {1: 30, 2: 4}))
    searching = codec.encode("Request", ("search", z3950.search_request(query)))
    for form in (("xml", "b"), ("grs1", "f"), ("sutrs", "mb")):
        yield searching + codec.encode("Request", ("present", z3950.present_request(*form)))


def _readings():
    tables = tomllib.loads((REPOSITORY / "tests/dates/readings.toml").read_text(encoding="utf-8"))
    return [text for table in tables.values() for text in table]


#: Each parser, with good input to start from.
SEEDS = {
    dates: _readings(),
    ruby: [
        "{漢字|かんじ}と\\{a|b}",
        "張り子の虎\tはりこのとら",
        "*a* [b](https://a.example/) <i>{c|d}",
    ],
    stories: [(_FROZEN / "content/stories/wash-day.md").read_bytes()],
    tables: [
        (_FROZEN / "tools.csv").read_bytes(),
        '目録\n番号;名称;名称_カナ;緯度;経度;公開\n1;"壺\n";ツボ;35,1;139;可\n'.encode("cp932"),
        "id\tparentid\tTitle (kids)\tDate\tImage\n1\t\tA\t1900\ta.jpg\n2\t1\tB\t\tb.jpg\n",
        '@string{a = {B}}\n@book{k, author = {van M, A. and {\\"O}}, title = a # {$x^2$}}',
        "TY  - JOUR\nAU  - Lee, Ann\nTI  - Cups\nPY  - 1999/1/\nSP  - 1\nER  - \n",
    ],
    mappings: [
        (_FROZEN / "content/mappings/tools.toml").read_bytes(),
        'id = ["No.", "Room"]\nparent = "Scratch"\nlanguage = "ja"\nid_prefix = "a"\n'
        '[columns]\nName = { field = "Title", priority = 1, verbatim = true, label = "b" }\n'
        'Room = { field = "Place", event = "used" }\nHeight = { field = "lat", of = "Room" }\n'
        'Width = { field = "from" }\nValue = { field = "Resource", fallback = true }\n',
    ],
    queries: ["red kite", "ﾐﾝｸﾞ K1", 'dc.title any "kit* red" not (dc.date within "1800 1900")'],
    ber: list(_requests()),
}
SEEDS[sniffing] = SEEDS[tables][:3]
SEEDS = {
    parser: [seed.encode() if isinstance(seed, str) else seed for seed in seeds]
    for parser, seeds in SEEDS.items()
}
