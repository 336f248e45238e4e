"""What a file's name says: NAME[.LANGUAGE][.AUDIENCE].md."""

import re
import unicodedata
from collections.abc import Mapping

from dmsite.model.slugs import slug
from dmsite.model.writings import FOLDERS, Kind
from dmsite.settings import MAIN, Edition
from dmsite.settings.editions import CHILDREN

# Stricter than a language setting, so that `about.old.md` is not taken for a translation.
_LANGUAGE = re.compile(r"[a-z]{2}(-(hans|hant|latn|cyrl|arab))?(-([a-z]{2}|[0-9]{3}))?")


def name_of(file_name: str) -> str:
    """What all variants share, however it is typed: `Opening hours.ja.md` is `opening-hours`."""
    stem = unicodedata.normalize("NFC", file_name).partition(".")[0]
    return re.sub(r"[\s_]+", "-", stem.strip().lower())


def path_of(kind: Kind, name: str) -> str:
    return f"{FOLDERS[kind]}/{slug(name)}.html"


def variant_of(file_name: str, editions: Mapping[str, Edition]) -> tuple[str, int]:
    """The file's language and priority. Raises ValueError with a part that means neither."""
    languages = {edition.language.lower(): edition.language for edition in editions.values()}
    language, priority, implied = "", None, editions[MAIN].language
    for part in file_name.split(".")[1:-1]:
        key = part.lower()
        is_language = key in languages or (key not in editions and _LANGUAGE.fullmatch(key))
        if key == "kids" and priority is None:
            priority = CHILDREN
        elif is_language and not language:
            language = languages.get(key, part)
        elif not is_language and key in editions and priority is None:
            priority, implied = editions[key].priorities[0], editions[key].language
        else:
            raise ValueError(part)
    return language or implied, priority or 0
