"""dmsite search"""

import json
from typing import Annotated

import typer

from dmsite.cli import common


def register(app: typer.Typer) -> None:
    # A query may begin with a dash, as a year before the common era does.
    app.command("search", context_settings={"ignore_unknown_options": True})(run)


def run(
    query: Annotated[list[str], typer.Argument(help="The words to find.", metavar="QUERY")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, for programs.")] = False,
    limit: Annotated[
        int, typer.Option(min=0, metavar="N", help="How many objects to list; 0 lists all.")
    ] = 20,
    folder: common.Folder = None,
) -> None:
    """Search the built site, as its visitors do."""
    from dmsite.search.report import answer

    if option := next(
        (word for word in query if word.startswith("--") and word[2:3].isalpha()), ""
    ):
        raise typer.BadParameter(f"there is no option {option}. See dmsite search --help.")
    words = " ".join(query)
    found = answer(common.open_project(folder), words, limit)
    if as_json:
        # Escaped controls must stay valid JSON, so the terminal's guard cannot do it.
        text = json.dumps(found, ensure_ascii=False)
        common.say(text.translate({code: f"\\u{code:04x}" for code in range(0x7F, 0xA0)}))
        return
    if "instead" in found:
        common.tell(f"Nothing matches “{words}” as typed. Searched for “{found['instead']}”.")
    width = max((len(hit["id"]) for hit in found["hits"]), default=0)
    for hit in found["hits"]:
        common.say(f"{hit['id']:{width}}  {' '.join(hit['title'].split())}  {hit['url']}")
    for page in found["pages"]:
        common.say(f"{page['kind'].capitalize()}: {page['title']}  {page['url']}")
    listed = len(found["hits"])
    more = (
        f" These are the first {listed:,}; --limit 0 lists all." if listed < found["total"] else ""
    )
    common.tell(f"{common.count(found['total'], 'object')} found.{more}")
