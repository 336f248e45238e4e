"""What a museum's rules make of its records."""

from dmsite.crosswalks import load_crosswalk
from dmsite.editions.publication import open_publication
from dmsite.problems import Problems


def by_element(statements):
    found = {}
    for statement in statements:
        found.setdefault(statement.element, []).append(statement.text)
    return found


class Mapped:
    def __init__(self, museum, edition="main"):
        publication, problems = open_publication(museum.project, edition), Problems()
        self.crosswalk = load_crosswalk(
            publication.project,
            publication.holdings,
            problems,
            publication.edition,
            publication.settings.base_url,
        )
        assert not list(problems)
        self.views = {view.id: view for view in publication.objects}

    def displayed(self, id="1"):
        return by_element(self.crosswalk.dublin_core(self.views[id]))

    def cimi(self, id="1"):
        return by_element(self.crosswalk.cimi(self.views[id]))

    def searched(self, id="1"):
        return by_element(self.crosswalk.searched(self.views[id]))


def rules(museum, text, name="site"):
    return museum.write(f"content/crosswalks/{name}.toml", text)


def free_area(**fields):
    """Underscores in a name stand for middle dots."""
    listed = (f'<Field name="{n.replace("_", "・")}">{text}</Field>' for n, text in fields.items())
    return f"<FreeArea>{''.join(listed)}</FreeArea>"


def collection(id, title, parent="", attributes=""):
    parent = f'parent="{parent}"' if parent else ""
    return f'<Collection id="{id}" {parent} {attributes}><Title>{title}</Title></Collection>'
