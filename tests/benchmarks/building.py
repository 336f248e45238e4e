"""A whole site from one catalogue: dmsite beside Hugo and Pagefind.

    python -m tests.benchmarks.building [TABLE] [--objects N]

Each makes a page an object, paged lists and a search index from the same records; Hugo with bare
templates, dmsite with its default theme. `--objects` then repeats the records under new ids, up to
that number; 0 leaves that out. The exit status is 1 if a target is missed.
"""

import argparse
import itertools
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from lxml import etree

from dmsite.model.records import NAMESPACE
from tests.benchmarks.measuring import DMSITE, count_files, installed, measure, verdict
from tests.support.projects import REPOSITORY, Museum

TATE = REPOSITORY.parent / "shared" / "data" / "tate" / "artworks.csv"
HEAD = '<!doctype html><html lang="en"><meta charset="utf-8"><title>{{ .Title }}</title>'
HUGO_FILES = {
    "hugo.toml": 'disableKinds = ["rss", "sitemap"]\n'
    '[taxonomies]\ncollection = "collections"\n[pagination]\npagerSize = 60\n',
    "layouts/single.html": HEAD + "<main data-pagefind-body><h1>{{ .Title }}</h1>"
    '{{ with .Params.picture }}<img src="{{ . }}" alt="">{{ end }}'
    "<dl>{{ range $label, $values := .Params.fields }}<dt>{{ $label }}</dt>"
    "{{ range $values }}<dd>{{ . }}</dd>{{ end }}{{ end }}</dl></main></html>",
    "layouts/list.html": HEAD + "<h1>{{ .Title }}</h1><ul>{{ range .Paginator.Pages }}"
    '<li><a href="{{ .RelPermalink }}">{{ .Title }}</a></li>{{ end }}</ul>'
    '{{ with .Paginator.Next }}<a href="{{ .URL }}">Next</a>{{ end }}</html>',
}


def hugo_project(project, root):
    """Writes the project's records for Hugo, and counts them."""
    site = Museum(root)
    for name, text in HUGO_FILES.items():
        site.write(name, text)
    lines = subprocess.check_output([*DMSITE, "export", "jsonl", "-C", project]).splitlines()
    for row in map(json.loads, lines):
        params = {"fields": row["fields"], "picture": "".join(row["media"][:1])}
        matter = {"title": row["title"], "collections": row["collections"], "params": params}
        site.write(f"content/{row['url'].removesuffix('.html')}.md", json.dumps(matter))
    return len(lines)


def edit_one_title(project):
    files = sorted((project / "content/objects").rglob("*.xml"))
    path = files[len(files) // 2]
    pattern = rb"(<ContentData.*?<Title[^>]*>)"
    edited, count = re.subn(pattern, rb"\1Mended ", path.read_bytes(), count=1, flags=re.DOTALL)
    assert count == 1
    path.write_bytes(edited)


def repeated(project, root, objects):
    """A copy of the project with its records repeated until there are so many."""
    shutil.copytree(project, root, ignore=shutil.ignore_patterns("site", ".dmsite", "imports"))
    tag = f"{{{NAMESPACE}}}ContentData"
    files = sorted((root / "content/objects").rglob("*.xml"))
    left = objects - sum(len(etree.parse(path).findall(tag)) for path in files)
    for turn, path in ((turn, path) for turn in itertools.count(2) for path in files):
        if left <= 0:
            return root
        tree = etree.parse(path)
        records = tree.findall(tag)[:left]
        for record in records:
            record.set("id", f"{turn}-{record.get('id')}")
        tree.getroot()[:] = records
        tree.write(path.with_name(f"{turn}-{path.name}"), encoding="utf-8")
        left -= len(records)
    return root


def compare(table, scratch, most_objects):
    project, peers = scratch / "dmsite", scratch / "hugo"
    measure(*DMSITE, "init", project)
    measure(*DMSITE, "import", table, "-C", project)
    objects = hugo_project(project, peers)
    print(f"{objects:,} objects, {os.cpu_count()} cores")

    def timed(name, *command):
        cost = measure(*command)
        print(f"{name:<36}{cost}", flush=True)
        return cost

    hugo = timed("Hugo", installed("hugo"), "--quiet", "--source", peers)
    pagefind = timed("Pagefind", sys.executable, "-m", "pagefind", "--site", peers / "public")
    print(f"{'Their files':<36}{count_files(peers / 'public'):,}")
    build = (*DMSITE, "build", "-C", project)
    cold = timed("dmsite, cold", *build)
    files = count_files(project / "site")
    print(f"{'Its files':<36}{files:,}")
    same = timed("dmsite, nothing changed", *build)
    edit_one_title(project)
    edited = timed("dmsite, one record edited", *build)
    figures = [
        ("Cold, to Hugo and Pagefind", cold.seconds / (hugo.seconds + pagefind.seconds), 0.7),
        ("Peak memory, GB", cold.megabytes / 1000, 1),
        ("Files an object", files / objects, 1.25),
        ("Nothing changed, to cold", same.seconds / cold.seconds, 0.05),
        ("One record edited, to cold", edited.seconds / cold.seconds, 0.2),
    ]
    if most_objects > objects:
        large = repeated(project, scratch / "large", most_objects)
        cost = timed(f"dmsite, {most_objects:,} objects", *DMSITE, "build", "-C", large)
        growth = most_objects / objects
        figures.append(
            ("Time an object, large to small", cost.seconds / cold.seconds / growth, 1.3)
        )
        figures.append(
            ("Memory an object, likewise", cost.megabytes / cold.megabytes / growth, 1.3)
        )
    print(f"{'Cold, to Hugo alone':<52}{cold.seconds / hugo.seconds:9.3f}")
    verdicts = [verdict(*figure) for figure in figures]
    return all(verdicts)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", nargs="?", type=Path, default=TATE, help="any catalogue")
    parser.add_argument("--objects", type=int, default=240_000)
    arguments = parser.parse_args()
    if not arguments.table.is_file():
        parser.error(f"{arguments.table} is not there. Name a large catalogue's spreadsheet.")
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(not compare(arguments.table, Path(folder), arguments.objects))
