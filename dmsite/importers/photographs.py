"""Makes a first catalogue of a folder of photographs: an object for each, titled by its name."""

import re
from collections import defaultdict
from pathlib import Path, PurePosixPath

from dmsite.importers.batch import BY_NUMBER, WHOLE_SOURCE, Batch, Incoming, Outcome
from dmsite.importers.intake import Intake
from dmsite.importers.session import Session
from dmsite.importers.text import as_plain, language_of, tidy
from dmsite.model.records import Resource, Value
from dmsite.problems import InputError

_VIEW = re.compile(r"(.+?)(?:[_ -]\d{1,2}| ?\(\d{1,2}\))")
_SIDE = re.compile(
    r"(.+?)[_ -](?:front|back|side|top|base|detail|verso|recto|表|裏|正面|背面|側面)", re.I
)


def import_folder(session: Session, folder: Path) -> Outcome:
    shelf, shown = session.shelf(folder), str(folder)
    if not shelf.names:
        message = "holds no photographs. Name a folder of pictures, or the table's own file."
        raise InputError.at(shown, None, message)
    intake = Intake(session, session.name_for(folder.resolve().name), folder, shelf)
    stems = {str(PurePosixPath(name).with_suffix("")) for name in shelf.names}
    views: dict[tuple[tuple[str, ...], str], list[str]] = defaultdict(list)
    for name in shelf.names:
        path = PurePosixPath(name)
        # `bowl_2.jpg` is another view if there is a `bowl.jpg`; `IMG_2.jpg` is an object.
        numbered = _VIEW.fullmatch(path.stem)
        is_view = numbered and str(path.parent / numbered[1]) in stems
        whole = numbered if is_view else _SIDE.fullmatch(path.stem)
        views[path.parent.parts, tidy(whole[1] if whole else path.stem)].append(name)
    objects = []
    for (folders, stem), names in views.items():
        words = " ".join(stem.replace("_", " ").split()) or stem
        title = Value("Title", as_plain(words), language_of(words, session.language))
        srcs = [intake.media.bring(folder / name, name) for name in names]
        each = Incoming(" ".join(stem.split()), [(WHOLE_SOURCE, title)])
        each.resources = [(BY_NUMBER, Resource(src)) for src in srcs]
        if group := " > ".join(map(tidy, folders)):
            language = language_of(group, session.language)
            membership = Value("InCollection", "", language, attributes={"ref": group})
            each.values.append((WHOLE_SOURCE, intake.collections.named(membership)))
        objects.append(each)
    outcome = Outcome(shown, unit="file", rows=len(shelf.names))
    outcome.notes.append(
        "Each object is titled by its file's name. Give it words with: dmsite edit"
    )
    return intake.finish(Batch(shown, session.language, objects), outcome, has_numbers=False)
