"""dmsite gateway"""

import contextlib
import signal

import typer

from dmsite.cli import common
from dmsite.problems import Problems

USUAL_PORT = 8210


def register(app: typer.Typer) -> None:
    app.command("gateway")(run)


def run(port: common.Port = None, folder: common.Folder = None) -> None:
    """Search the Z39.50 databases of site.toml from one web page."""
    from dmsite.z3950.extra import require

    require("gateway", "asn1tools", "pymarc")
    from dmsite.gateway.app import Gateway
    from dmsite.web.loopback import Server, address_of, listen

    problems = Problems()
    gateway = Gateway(common.open_project(folder), problems)
    common.report(problems)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with listen(port, USUAL_PORT) as listener, contextlib.suppress(KeyboardInterrupt):
        common.say(f"The gateway is at {address_of(listener)} (Ctrl-C stops it)")
        Server(gateway.app).run([listener])
