from pathlib import Path

from dmsite.bibliography import formats
from dmsite.bibliography.editing import list_entries
from dmsite.importers import Options, import_files
from dmsite.importers.references import read_entries
from dmsite.problems import Problems

MIXED = r"""
@preamble{"\newcommand{\swap}[2]{#2#1}"}
@string{press = "Harbour " # {Press}}
@book{marle, author = {van Marle, Raimond and {Friends of Tin, Brass and Lead} and others},
  title = {Caf{\'e} Signs in the {USA}}, publisher = press, year = 1923, month = mar,
  shelf_mark = {B\_12}, url = {https://example.org/~a/b--c_d?x=1&y=%20}}
@incollection{tops, author = {柳 太郎、森 花子}, title = {独楽の回し方}, pages = {10--19},
  crossref = {TOYS}}
@book{toys, editor = {King, Jr., Ada}, title = {Toys}, publisher = press, year = {\swap{90}{19}}}
@online{web:1, author = {{UNESCO}}, title = {Kites}, date = {2020-05-01}}
@mastersthesis{12, author = {Zo{\"e} Di Mare}, title = {Bells}, school = {Bay College}, year = 2001}
@article{ash, author = {Ash, Bo}, title = {Glaze}, journal = {Kiln}, year = 1975, volume = 2,
  pages = {3, 7--9}}
"""


def read(text, format="bibtex"):
    """The entries of a file by key, and its problems as lines."""
    problems = Problems()
    data = text.encode() if isinstance(text, str) else text
    entries = read_entries(data, format, "refs", problems, "en")
    return {entry.key: entry for entry in entries}, [str(problem) for problem in problems]


def written(entries, format):
    return "".join(formats.WRITERS[format](entries))


def bring(museum, source, name="refs.bib"):
    """Imports a file or a text, and gives the outcome and the problems as lines."""
    problems = Problems()
    path = source if isinstance(source, Path) else museum.write(name, source)
    (outcome,) = import_files(museum.project, [path], Options(), problems)
    return outcome, [str(problem) for problem in problems]


def stored(museum):
    return {entry.key: entry for entry in list_entries(museum.project)}


def shelf_bytes(museum):
    return {p.name: p.read_bytes() for p in (museum.root / "content/bibliography").glob("*")}


def bibtexml(*entries):
    """A file with one entry a line, from line 2."""
    return "\n".join(['<file xmlns="http://bibtexml.sf.net/">', *entries, "</file>\n"])


def every_field(entry):
    return entry.key, entry.type, {name: f for name, f in entry.fields.items() if f.public}


def essentials(entry):
    names = entry.names("author"), entry.names("editor")
    texts = entry.title, entry.year, entry.container, entry.issuer, entry.get("pages")
    return entry.key, *names, *texts
