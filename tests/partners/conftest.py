import contextlib
from types import SimpleNamespace

import pytest

from tests.partners.hosts import Visitor, nobody_listening, partner, serving
from tests.support.browsing import static_host
from tests.support.projects import Museum, record

JAPANESE = '[editions.ja]\nlanguage = "ja"\n'


def thing(id, title, maker="", date="", type="", description="", **more):
    description += f"<Date>{date}</Date>" * bool(date) + f"<Type>{type}</Type>" * bool(type)
    maker = f'<Creator role="artist">{maker}</Creator>' * bool(maker)
    return record(id, title, description, content=maker, **more)


def _built(folder, settings, *records):
    museum = Museum(folder).settings(settings).records(*records)
    museum.picture("snow.png")
    museum.build("--jobs", "1")
    return museum.published()


@pytest.fixture(scope="session")
def prints(tmp_path_factory):
    """The files of a site in English, with editions for children and in Japanese."""
    children = '[editions.ja-kids]\nlanguage = "ja"\npriorities = [1, 0]\nobjects = "all"\n'
    return _built(
        tmp_path_factory.mktemp("prints"),
        f'description = "Woodblock prints."\n{children}{JAPANESE}',
        thing(
            "P1",
            "Night snow",
            "Hiroshige",
            "1833",
            "Print",
            overview='<Title xml:lang="ja">夜之雪</Title>',
            description='<Resource src="snow.png"/>',
        ),
        thing("P2", "Bridge", "Hiroshige", "1857", "Print", "<Explanation>In snow.</Explanation>"),
        thing("P3", "Puppet show", "Snow", "1790", "Book"),
        *(thing(f"B{n}", f"Bowl {2 * n}", date=str(1700 + 2 * n)) for n in range(30)),
    )


@pytest.fixture(scope="session")
def folk(tmp_path_factory):
    """The files of a site in Japanese alone, with a field and a crosswalk of its own."""
    folder = tmp_path_factory.mktemp("folk")
    rules = '[display]\ncreator = ["...", "Field:差出"]\n[search]\nwho = ["...", "Field:差出"]\n'
    Museum(folder).write("content/crosswalks/site.toml", rules)
    sender = '<FreeArea><Field name="差出">広重</Field></FreeArea>'
    return _built(
        folder,
        'language = "ja"',
        thing("F1", "{雪沓|ゆきぐつ}", date="明治初期", type="履物"),
        thing("F2", "書状", date="1840", rest=sender),
        thing("F3", "Snow goggles", date="1900"),
        thing("F4", "Shop sign"),
        *(thing(f"C{n}", f"Bowl {2 * n + 1}", date=str(1701 + 2 * n)) for n in range(30)),
    )


@pytest.fixture(scope="session")
def _network(tmp_path_factory, prints, folk):
    with contextlib.ExitStack() as stack:
        hosts = {
            "prints": stack.enter_context(serving(prints)),
            "folk": stack.enter_context(serving(folk)),
        }
        down = stack.enter_context(nobody_listening())
        home = Museum(tmp_path_factory.mktemp("home")).settings(
            JAPANESE
            + partner("Print Room", hosts["prints"].url, "Art")
            + partner("民具館", hosts["folk"].url, "Folk life")
            + partner("Closed Hall", down, "Folk life")
        )
        home.records(thing("H1", "Snow shovel", "Kato", "1950", "Tool"), thing("H2", "Shot glass"))
        home.build("--jobs", "1")
        url = stack.enter_context(static_host(home.site))
        yield SimpleNamespace(home=home, url=url, down=down, **hosts)


@pytest.fixture
def network(_network, prints, folk):
    """Three sites on their own ports and a fourth that is down. Tests may spoil the partners."""
    for host, files in ((_network.prints, prints), (_network.folk, folk)):
        host.files, host.allows_others, host.status, host.held = dict(files), True, 200, None
        host.released.clear()
        host.asked.clear()
    yield _network
    _network.prints.released.set()


@pytest.fixture
def visitor(page, network):
    return Visitor(page, network.url)
