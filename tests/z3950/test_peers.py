"""Against YAZ, the toolkit of most Z39.50 programs."""

import codecs
import re
import socket
import subprocess
import time

import pytest

from tests.z3950.support import PATIENCE, dead_port, gateway

pytestmark = pytest.mark.peers


@pytest.fixture
def yaz(port, tmp_path):
    def run(*commands, scheme="tcp:"):
        script = "\n".join([f"open {scheme}127.0.0.1:{port}/museum", *commands, "quit\n"])
        options = {"cwd": tmp_path, "capture_output": True, "timeout": PATIENCE, "check": True}
        output = subprocess.run(["yaz-client"], input=script.encode(), **options).stdout
        # It escapes the bytes of a SUTRS record that are not ASCII.
        return re.sub(rb"\\X(..)", lambda byte: codecs.decode(byte[1], "hex"), output).decode()

    return run


@pytest.fixture
def ztest(tmp_path):
    with dead_port() as port:
        pass
    arguments = ["yaz-ztest", "-T", "-l", tmp_path / "log", f"tcp:127.0.0.1:{port}"]
    with subprocess.Popen(arguments, cwd=tmp_path) as process:
        try:
            deadline = time.monotonic() + PATIENCE
            while time.monotonic() < deadline:
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.05)
            yield port
        finally:
            process.kill()


def hits(output):
    return [int(count) for count in re.findall(r"Number of hits: (\d+)", output)]


@pytest.mark.parametrize("element_set", ["B", "MB", "F"])
@pytest.mark.parametrize(
    ("syntax", "title"),
    [("grs-1", "(2,1) {}"), ("sutrs", "title: {}"), ("xml", ">{}</title>")],
)
def test_yaz_client_retrieves_every_form_in_both_languages(yaz, element_set, syntax, title):
    form = f"format {syntax}", f"elements {element_set}"
    output = yaz(*form, "find @attr 1=4 fighting", "show 1", "find @attr 1=4 みんぐ", "show 1")
    assert title.format("Red fighting kite") in output
    assert title.format("農業用民具") in output
    assert ("thumbnail" in output) == (element_set != "B")
    assert ("丘の上" in output) == (element_set != "MB")


def test_yaz_client_searches_with_both_attribute_sets_and_named_results(yaz):
    output = yaz(
        "find @attrset CIMI-attset @attr 1=2047 kite",
        "find @and @attr CIMI-attset 1=2049 kyoto @attr 1=1097 kite",
        "find @not @set 1 @set 2",
        "find @or @attr 5=1 kitc @attr 1=dc.title 民具",
        "querytype cql",
        "find dc.title = spin*",
        "close",
    )
    assert hits(output) == [2, 1, 1, 2, 25]
    assert "Reason: finished" in output


def test_yaz_client_understands_the_diagnostics(yaz):
    output = yaz(
        *("find @attr 1=9999 a", "find @prox 0 1 1 2 k 2 a b", "find @term null a", "find kite"),
        *("show 1", "format xml", "show 9", "querytype ccl", "find ti=a"),
    )
    assert re.findall(r"\[(\d+)\]", output) == ["114", "110", "229", "239", "13", "107"]


def test_yaz_client_may_send_a_password_and_ask_for_a_character_set(yaz, port):
    again = f"open tcp:127.0.0.1:{port}/museum"
    assert hits(yaz("auth name word", "charset UTF-8", again, "find 民具")) == [1]


@pytest.mark.parametrize("binding", ["soap 1.1", "get 1.2", "post 1.2", "get 2.0"])
def test_yaz_client_speaks_sru_on_the_same_port(yaz, binding):
    output = yaz(f"sru {binding}", "find dc.title = 民具", "show 1", scheme="http://")
    assert ">農業用民具</dc:title>" in output


def test_the_gateway_shows_our_hits_beside_those_of_yaz_ztest(museum, port, ztest, page):
    theirs = ztest, 'database = "Default"'
    targets = ("Ours", port), ("Library", *theirs, 'kind = "bib1"'), ("Unsure", *theirs)
    with gateway(museum, *targets) as address:
        page.goto(f"{address}?q=3")  # It finds as many as the term says.
        assert page.locator("[data-total]").count() == 3
        ours, library, unsure = (each.inner_text() for each in page.locator(".hits").all())
        assert "Spinning top 3" in ours
        assert "How to program a computer" in library and "How to program a computer" in unsure
        page.locator(".hits").nth(1).locator(".card a").first.click()
        assert "245 $a How to program a computer" in page.locator("pre").inner_text()
        assert page.locator(".label-maker").inner_text() == "Jack Collins"
