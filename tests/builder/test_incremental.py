"""An incremental build gives the bytes of a cold one."""

import random
import shutil

import pytest

import dmsite
from dmsite.builder import versions
from tests.support.projects import Museum, record

WORDS = ["ladle", "loom", "Édouard", "土器", "net", "plough", "kite"]
KIDS = "[editions.kids]\npriorities = [1, 0]\ntheme = 'kids'"


class Curator:
    """Makes random edits, each of which leaves the project valid."""

    def __init__(self, museum, seed):
        self.museum, self.random = museum, random.Random(seed)
        self.files = {name: {} for name in ("a.xml", "b.xml", "more/c.xml")}
        self.edit_collections()
        for _ in range(3):
            self.edit_picture()
        for _ in range(12):
            self.edit_record()

    def word(self):
        return self.random.choice(WORDS)

    def edit(self):
        name = self.random.choice([name for name in dir(self) if name.startswith("edit_")])
        getattr(self, name)()
        return name

    def save(self, file):
        if self.files[file]:
            self.museum.records(*self.files[file].values(), file=file)
        else:
            (self.museum.root / "content/objects" / file).unlink(missing_ok=True)

    def edit_record(self):
        pick = self.random.randint
        file = self.random.choice(list(self.files))
        id = f"{pick(1, 6)}.{file[-5]}"
        facts = [
            f'<InCollection ref="c{pick(0, 2)}"/>',
            f"<Material>{self.word()}</Material>",
            f"<Date>{pick(1700, 1990)}</Date>",
            f'<Place lat="{pick(1, 60)}" lon="{pick(1, 140)}">{self.word()}</Place>',
            f'<Resource src="{pick(0, 2)}.png"/>',
            f'<Explanation priority="1">{self.word()}</Explanation>',
        ]
        chosen = "".join(self.random.sample(facts, pick(2, 6)))
        public = 'public="false"' if pick(0, 9) == 0 else ""
        self.files[file][id] = record(id, self.word(), chosen, attributes=public)
        self.save(file)

    def edit_by_deleting_a_record(self):
        file = self.random.choice(list(self.files))
        self.files[file].pop(next(iter(self.files[file]), None), None)
        self.save(file)

    def edit_collections(self):
        parents = ["", self.random.choice(["", 'parent="c0"']), 'parent="c1"']
        model = '<Collection id="c{}" {}><Title>{}</Title></Collection>'
        collections = (model.format(n, parent, self.word()) for n, parent in enumerate(parents))
        self.museum.records(*collections, file="collections.xml")

    def edit_picture(self):
        size, red = self.random.randint(20, 60), self.random.randint(0, 255)
        self.museum.picture(f"{self.random.randint(0, 2)}.png", size, 40, (red, 9, 9))

    def edit_by_deleting_a_picture(self):
        name = f"content/media/{self.random.randint(0, 2)}.png"
        (self.museum.root / name).unlink(missing_ok=True)

    def edit_settings(self):
        lines = [
            'theme = "kids"',
            'language = "ja"',
            f'footer = "{self.word()}"',
            'base_url = "https://museum.example/"',
            'accent = "#224466"',
            KIDS,
        ]
        self.museum.settings("\n".join(line for line in lines if self.random.random() < 0.5))

    def edit_template(self):
        path = f"templates/{self.random.choice(['base', 'object'])}.html"
        block = f"{{% block scripts %}}{self.word()}{{% endblock %}}"
        self.museum.write(path, f'{{% extends "{path[10:]}" %}}{block}')

    def edit_by_deleting_templates(self):
        shutil.rmtree(self.museum.root / "templates", ignore_errors=True)

    def edit_page(self):
        path = self.museum.write("content/pages/about.md", f"# {self.word()}\n\n{self.word()}")
        if self.random.random() < 0.3:
            path.unlink()

    def edit_the_site_by_hand(self):
        pages = sorted(self.museum.site.rglob("*.html"))
        self.random.choice(pages).write_bytes(b"scribble")
        self.random.choice(pages).unlink()
        self.museum.write("site/objects/stray/old.html", "stray")


def built_cold(museum, folder, **options):
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(museum.root, folder, ignore=shutil.ignore_patterns("site", ".dmsite"))
    dmsite.build(folder, **options)
    return Museum(folder).published()


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_random_edits_give_the_site_of_a_cold_build(museum, tmp_path, seed):
    curator = Curator(museum.settings(KIDS), seed)
    museum.build()
    for _ in range(10):
        edits = [curator.edit(), curator.edit()]
        museum.build()
        assert museum.published() == built_cold(museum, tmp_path / "cold"), edits
        assert all(any(path.iterdir()) for path in museum.site.rglob("*") if path.is_dir())


@pytest.mark.slow
def test_many_jobs_give_the_bytes_of_one(museum, tmp_path):
    Curator(museum.settings(KIDS), 7)
    museum.build("--jobs", "1")
    assert museum.published() == built_cold(museum, tmp_path / "cold", jobs=3)


def test_unchanged_files_are_not_rewritten(museum):
    def times():
        return {path: (museum.site / path).stat().st_mtime_ns for path in museum.published()}

    others = [record(str(n), f"Thing {n}") for n in range(1, 9)]
    museum.records(record("0", "Ladle"), *others).build()
    before, files = times(), museum.published()
    museum.records(record("0", "Spoon"), *others).build()
    shutil.rmtree(museum.root / ".dmsite")
    assert dmsite.build(museum.root).written == 0
    rewritten = {path for path, time in times().items() if before.get(path) != time}
    assert rewritten == {
        path for path, data in museum.published().items() if files.get(path) != data
    }
    assert "objects/0.html" in rewritten
    assert "objects/5.html" not in rewritten


def test_a_build_with_nothing_changed_reads_no_record(museum, monkeypatch):
    monkeypatch.setattr(versions, "_SETTLED_NS", 0)
    museum.records(record("a", description='<Resource src="gone.png"/>'))
    first = dmsite.build(museum.root)
    with monkeypatch.context() as patch:
        patch.setattr("dmsite.builder.pipeline.Pipeline", None)
        again = dmsite.build(museum.root)
        with pytest.raises(dmsite.InputError):
            dmsite.build(museum.root, strict=True)
    assert (again.written, again.files, again.problems) == (0, first.files, first.problems)
    (museum.site / "index.html").unlink()
    assert dmsite.build(museum.root).written == 1
