"""content/glossary.toml: the hard words, and what they mean."""

import unicodedata
from typing import Annotated

from msgspec import Meta, Struct

from dmsite.files import read_text, toml_line
from dmsite.model.text import plain, primary_language
from dmsite.problems import InputError, Problems
from dmsite.project import Project
from dmsite.settings import Edition
from dmsite.settings.kinds import Language
from dmsite.typed_toml import load_typed

GLOSSARY_FILE = "content/glossary.toml"
_Words = Annotated[str, Meta(pattern=r"\S", description="some words in quotes")]


class Word(Struct, frozen=True):
    term: _Words
    meaning: _Words
    also: tuple[_Words, ...] = ()
    reading: str = ""
    language: Language | None = None

    def forms(self) -> set[str]:
        """Its spellings, as the browser compares them."""
        forms = (unicodedata.normalize("NFC", plain(form)) for form in (self.term, *self.also))
        return {" ".join(form.lower().split()) for form in forms}


class _File(Struct, frozen=True):
    word: tuple[Word, ...] = ()


def load_glossary(project: Project, edition: Edition, problems: Problems) -> list[Word]:
    """The words of the edition's language."""
    path = project.root / GLOSSARY_FILE
    if not path.is_file():
        return []
    if not project.holds(path):
        message = "is a link to another place. Put the real file in the project."
        raise InputError.at(GLOSSARY_FILE, None, message)
    words, owners = [], dict[str, Word]()
    for position, word in enumerate(load_typed(path, GLOSSARY_FILE, _File, problems).word):
        language = primary_language(word.language or edition.site_language)
        if language != primary_language(edition.language):
            continue
        if taken := [f for f in sorted(word.forms()) if owners.setdefault(f, word) is not word]:
            line = toml_line(read_text(path, GLOSSARY_FILE), "word", position)
            message = f"“{taken[0]}” is explained twice, and the first meaning is used. Remove one."
            problems.warning(GLOSSARY_FILE, line, message, "explained twice")
        words.append(word)
    return words
