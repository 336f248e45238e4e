"""The museums that an edition's page offers, from the [[partners]] of site.toml."""

from msgspec import Struct

from dmsite.files import read_text, toml_line
from dmsite.project import SETTINGS_FILE
from dmsite.render.draft import Draft
from dmsite.settings.kinds import localise
from dmsite.settings.partners import Partner

HERE = "here"
_THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")


class Museum(Struct, frozen=True):
    id: str  # Its name in the page's address, which outlasts a change of name or order.
    name: str
    url: str  # Empty for this site.


def groups_of(draft: Draft) -> dict[str, list[Museum]]:
    """By the group's name, in the order of the settings, but with this site first.

    A partner at this site's own base URL only gives it a group, so museums can share one list.
    """
    edition, t = draft.edition, draft.words
    languages = edition.language, edition.site_language
    own_group, listed = t("partners_here"), dict[str, tuple[str, Museum]]()
    for position, partner in enumerate(draft.settings.partners):
        id, group = _id_of(partner.folder), localise(partner.group, *languages).strip()
        if id == _id_of(draft.settings.base_url or ""):
            own_group = group or own_group
        elif id in listed:
            message = f"{partner.folder} is listed twice among the partners. Remove one."
            draft.problems.warning(SETTINGS_FILE, _line(draft, position), message)
        else:
            museum = Museum(id, localise(partner.name, *languages).strip(), partner.folder)
            listed[id] = group or t("partners_others"), museum
            _check_reach(draft, position, partner)
    groups = {own_group: [Museum(HERE, edition.title, "")]}
    for group, museum in listed.values():
        groups.setdefault(group, []).append(museum)
    return groups


def _id_of(folder: str) -> str:
    host, _, path = folder.partition("://")[2].partition("/")
    return f"{host.lower()}/{path}"


def _check_reach(draft: Draft, position: int, partner: Partner) -> None:
    if partner.host in _THIS_COMPUTER:
        message = f"visitors cannot reach {partner.folder}. Change it before you publish."
        draft.problems.note(SETTINGS_FILE, _line(draft, position), message)
    elif partner.url.startswith("http:") and not (draft.settings.base_url or "").startswith(
        "http:"
    ):
        message = f"browsers do not let an https site read {partner.folder}. Write it with https."
        draft.problems.warning(SETTINGS_FILE, _line(draft, position), message)


def _line(draft: Draft, position: int) -> int | None:
    text = read_text(draft.project.root / SETTINGS_FILE, SETTINGS_FILE)
    return toml_line(text, "partners", position, "url")
