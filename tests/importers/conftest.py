import csv
import io

import pytest

from dmsite.catalogue.schema import MuseumSchema
from dmsite.editions.publication import all_records
from dmsite.problems import Problems
from tests.support.projects import Museum


def csv_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


class Desk(Museum):
    """A project, with a folder beside it for what is to be imported."""

    def file(self, name, content):
        if isinstance(content, list):
            content = csv_text(content)
        return self.write(f"../inbox/{name}", content).resolve()

    def photographs(self, *names):
        """Files that differ from each other. The importer never opens them as pictures."""
        for name in names:
            self.file(f"photos/{name}", name)
        return (self.root / "../inbox/photos").resolve()

    def attempt(self, content, *options, name="list.csv"):
        return self.run("import", self.file(name, content), *options)

    def take(self, content, *options, name="list.csv"):
        """Imports a file, which must succeed."""
        run = self.attempt(content, *options, name=name)
        assert run.code == 0, run.err
        return run

    def stored(self):
        """Every object by its id, private values included. All must be valid."""
        problems, project = Problems(), self.project
        records = list(all_records(project, MuseumSchema(project), "en", problems))
        assert not list(problems)
        return {record.id: record for record in records if not record.is_collection}

    def texts(self, id, element):
        return [value.text for value in self.stored()[id].all(element)]

    def edit(self, old, new, file="objects/list.xml"):
        text = (self.root / "content" / file).read_text(encoding="utf-8")
        assert old in text
        self.write(f"content/{file}", text.replace(old, new, 1))

    def snapshot(self):
        """Everything in the project but its cache."""
        paths = (path for path in self.root.rglob("*") if ".dmsite" not in path.parts)
        return {p.relative_to(self.root).as_posix(): p.is_file() and p.read_bytes() for p in paths}


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path / "資料 館").settings()


@pytest.fixture
def other_desk(tmp_path):
    return Desk(tmp_path / "other" / "museum").settings()
