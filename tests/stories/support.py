import lxml.html

from tests.support.projects import record


def stocked(museum, settings=""):
    """A museum with two pictured objects, a private one, and one whose id has spaces."""
    museum.settings(settings).picture("top.png", 400, 300)
    museum.picture("base.png", 300, 400, (0, 90, 0))
    views = '<Resource src="top.png"/><Resource src="base.png" view="base"/>'
    return museum.records(
        record(
            "top",
            "Spinning top",
            views + "<CreditLine>Gift of the school</CreditLine>",
            overview='<Title priority="1">Spinner</Title>',
        ),
        record("kite", "Kite", '<Resource src="base.png"/>'),
        record("safe", "Hidden hoard", attributes='public="false"'),
        record("AF/R 14", "Drum"),
    )


def main_of(museum, path):
    return lxml.html.fromstring(museum.page(path)).find(".//main")


def story(museum, text):
    """Builds stories/tale.md, whose text starts on line 3, and gives the page's article."""
    museum.write("content/stories/tale.md", f"# A tale\n\n{text}\n")
    museum.build()
    return main_of(museum, "stories/tale.html").find("article")
