"""dmsite edit"""

import sys
import threading

import typer

from dmsite.cli import common

USUAL_PORT = 8100


def register(app: typer.Typer) -> None:
    app.command("edit")(run)


def run(port: common.Port = None, folder: common.Folder = None) -> None:
    """Import, edit and publish in your browser."""
    import webbrowser

    from dmsite.editor.app import Editor
    from dmsite.web.loopback import Server, listen

    project = common.open_project(folder)
    listeners = [listen(port, USUAL_PORT), listen(0, 0)]
    editor = Editor(project, *listeners)
    try:
        common.say(editor.address)
        common.tell("The editor is at this address, for you alone. Ctrl-C stops it.")
        if sys.stdout.isatty() and sys.stdin.isatty():
            threading.Thread(target=webbrowser.open, args=(editor.address,), daemon=True).start()
        Server(editor).run(listeners)
    finally:
        editor.desk.close()
