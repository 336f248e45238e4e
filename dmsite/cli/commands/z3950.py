"""dmsite z3950"""

import contextlib
import signal
import threading
from typing import TYPE_CHECKING, Annotated

import typer

from dmsite.cli import common
from dmsite.problems import InputError, Problems
from dmsite.project import Project, today

if TYPE_CHECKING:
    from dmsite.z3950.database import Database

USUAL_PORT = 2100


def register(app: typer.Typer) -> None:
    app.command("z3950")(run)


def run(
    port: common.Port = None,
    host: Annotated[
        str,
        typer.Option(metavar="ADDRESS", help="Where to listen; 0.0.0.0 lets other computers in."),
    ] = "127.0.0.1",
    folder: common.Folder = None,
) -> None:
    """Serve the catalogue to Z39.50 and SRU clients."""
    from dmsite.z3950.extra import require

    require("z3950", "asn1tools")
    from dmsite.web.loopback import listen
    from dmsite.z3950.connection import host_and_port
    from dmsite.z3950.database import NAME
    from dmsite.z3950.server import Server

    project = common.open_project(folder)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with listen(port, USUAL_PORT, host) as listener, contextlib.suppress(KeyboardInterrupt):
        day, server = today(), Server(_read(project), listener)
        address, held = f"{host_and_port(listener)}/{NAME}", len(server.database.views)
        answering = threading.Thread(target=server.run, daemon=True)
        answering.start()
        try:
            common.say(f"Z39.50 at tcp:{address} and SRU at http://{address} (Ctrl-C stops it)")
            common.tell(f"Serving {common.count(held, 'object')}. After edits, start it again.")
            while not server.stopping.wait(1):
                if today() != day:  # Rights begin and end by the day.
                    day = today()
                    try:
                        server.database = _read(project)
                    except InputError as error:
                        common.report(error.problems)
                        common.tell("The catalogue is served as it was before.")
        finally:
            server.stopping.set()
            answering.join()


def _read(project: Project) -> "Database":
    from dmsite.z3950.database import Database

    problems = Problems()
    database = Database(project, problems)
    common.report(problems)
    return database
