"""dmsite seal"""

import typer

from dmsite.cli import common
from dmsite.problems import Problems


def register(app: typer.Typer) -> None:
    app.command("seal")(run)


def run(folder: common.Folder = None) -> None:
    """Record each media file's SHA-256, so that check can tell when one changes."""
    from dmsite.media.sealing import seal

    problems = Problems()
    tally = seal(common.open_project(folder), problems)
    common.report(problems)
    for record, src in tally.renewed:
        common.say(f"{record}: “{src}” has changed, and is sealed as it is now.")
    for record, src in tally.dropped:
        common.say(f"{record}: “{src}” is gone and no longer used, so its seal is removed.")
    sealed = common.count(tally.added + len(tally.renewed), "file")
    common.say(f"Sealed {sealed}; {tally.kept:,} already sealed and unchanged.")
    common.tell("`dmsite check` now reports any sealed file that changes.")
