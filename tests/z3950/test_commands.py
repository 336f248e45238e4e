import contextlib
import re
import subprocess
import sys

import pytest

from tests.z3950.support import PATIENCE, Caller, dead_port, fetch, term


@contextlib.contextmanager
def running(museum, command):
    """Yields the address that the command prints."""
    arguments = [sys.executable, "-m", "dmsite", "-C", museum.root, command, "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(arguments, **pipes) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:(\d+)/\w*", process.stdout.readline())
        finally:
            process.terminate()
        assert "Traceback" not in process.communicate(timeout=PATIENCE)[1]
        assert process.returncode == 0 or sys.platform == "win32"


@pytest.mark.slow
def test_both_commands_take_a_free_port_and_print_their_address(catalogue, museum):
    with running(catalogue, "z3950") as served, Caller(int(served[1])) as caller:
        caller.init()
        assert caller.search(term("kite"))["hits"] == 3
        assert b"Kitchen knife" in fetch(f"{served[0]}?query=knife").read()
        museum.settings(f'[[targets]]\nname = "Ours"\nhost = "127.0.0.1"\nport = {served[1]}')
        with running(museum, "gateway") as page:
            assert b"Kitchen knife" in fetch(f"{page[0]}?q=knife").read()


@pytest.mark.parametrize("command", ["z3950", "gateway"])
def test_without_the_extra_a_command_says_how_to_install_it(museum, monkeypatch, command):
    monkeypatch.setitem(sys.modules, "asn1tools", None)
    run = museum.run(command)
    assert run.code == 1
    assert "[z3950]" in run.err and "pip install asn1tools" in run.err


def test_a_gateway_with_no_targets_says_how_to_add_one(museum):
    run = museum.run("gateway")
    assert run.code == 1 and "[[targets]]" in run.err


def test_a_wrong_target_is_reported_with_its_lines(museum):
    run = museum.settings('[[targets]]\nname = "A"\nhost = "a:210/b"\nkind = "marc"').run("gateway")
    assert "site.toml:4: error: targets.host" in run.err
    assert "site.toml:5: error: targets.kind" in run.err


def test_a_port_in_use_is_reported(museum):
    with dead_port(listening=True) as port:
        run = museum.run("z3950", "--port", port)
    assert run.code == 1 and f"port {port} is in use" in run.err
