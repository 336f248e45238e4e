"""dmsite serve"""

import contextlib
import signal
import threading
import time
from typing import TYPE_CHECKING, Annotated

import typer

import dmsite
from dmsite.cli import common
from dmsite.cli.progress import showing_progress
from dmsite.project import Project

if TYPE_CHECKING:
    from dmsite.preview.app import Preview

USUAL_PORT = 8000


def register(app: typer.Typer) -> None:
    app.command("serve")(run)


def run(
    port: common.Port = None,
    theme: Annotated[str | None, typer.Option(metavar="NAME", help="Try this theme.")] = None,
    allow_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="URL", help="Let this other site search the preview, as a partner."),
    ] = None,
    folder: common.Folder = None,
) -> None:
    """Preview the site, rebuilding it as you work."""
    from dmsite.preview.app import Preview
    from dmsite.preview.watch import changes
    from dmsite.web.loopback import Server, address_of, listen, origin_of

    project = common.open_project(folder)
    origins = [origin_of(address) for address in allow_origin or ()]
    listener, preview = listen(port, USUAL_PORT), Preview(project.site, origins)
    server = Server(preview.app, preview.stopping)
    answering = threading.Thread(target=server.run, args=([listener],), daemon=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with contextlib.suppress(KeyboardInterrupt):
        for _ in changes(project, preview.stopping):
            _rebuild(project, theme, preview)
            if answering.ident is None:
                answering.start()
                common.say(f"Previewing at {address_of(listener)} (Ctrl-C stops it)")
    server.stop()
    if answering.ident is not None:
        answering.join()


def _rebuild(project: Project, theme: str | None, preview: "Preview") -> None:
    started = time.monotonic()
    try:
        with showing_progress() as progress:
            result = dmsite.build(project.root, theme=theme, progress=progress)
    except dmsite.InputError as error:
        preview.failed(error.problems)
        common.report(error.problems)
        common.tell("The site is as it was. It will be built again when you save.")
        return
    preview.built(has_changed=bool(result.written or result.removed))
    common.report(result.problems)
    seconds = time.monotonic() - started
    common.tell(f"Built in {seconds:.1f} s: {common.count(result.written, 'file')} written.")
