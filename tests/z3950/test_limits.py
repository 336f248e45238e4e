import contextlib
import time
from urllib.error import HTTPError

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmsite.z3950 import codec
from dmsite.z3950.ber import MessageReader, ProtocolError
from dmsite.z3950.session import Session
from tests.z3950.support import (
    PATIENCE,
    Caller,
    fetch,
    init_request,
    join,
    present_request,
    search_request,
    serving,
    term,
)

INIT = codec.encode("Request", ("init", init_request()))
SEARCH = codec.encode("Request", ("search", search_request(join("or", term("kite"), term("民具")))))
PRESENT = codec.encode("Request", ("present", present_request(count=1)))


def test_init_agrees_on_what_both_sides_can_do(port):
    with Caller(port) as caller:
        response = caller.init(reference=b"mine", messageSize=1 << 30)
        assert codec.positions(response["options"]) == {0, 1, 14}
        assert (response["reference"], response["messageSize"]) == (b"mine", 1 << 20)
        assert caller.ask("close", {"reason": 0}) == {"reason": 0}
        assert caller.hear() is None


def test_indefinite_lengths_are_made_definite_however_the_bytes_arrive():
    reader, messages = MessageReader(100), []
    for byte in bytes.fromhex("3080 bf2c80 040161 0000 3000 0000") + b"\x04\x81\x01b":
        reader.feed(bytes([byte]))
        messages.append(reader.message())
    assert [each.hex() for each in messages if each] == ["3008bf2c030401613000", "040162"]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"\xb4\x84\x7f\xff\xff\xff", "longer than"),
        (b"\xb4\x80" + b"\x04\x01a" * 30_000, "longer than"),
        (b"\xb4\x80" * 200, "nested"),
        (b"\xb4\x02\x04\x02ab", "longer than the one"),
        (b"\xbf\xff\xff\xff\xff\xff\xff", "tag"),
        (b"\xb4\x00", "malformed"),
        (b"\0\0", "ends where"),
        (b"\xbf\x23\x00", "services"),
        (SEARCH, "Init"),
    ],
    ids=range(9),
)
def test_a_bad_message_closes_the_session_and_says_why(port, data, reason):
    with Caller(port) as caller:
        caller.socket.sendall(data)
        kind, close = caller.hear()
        assert (kind, close["reason"]) == ("close", 6)
        assert reason in close["message"].decode()


@pytest.mark.slow
def test_a_client_that_dawdles_is_closed_even_if_bytes_trickle_in(database):
    with serving(database, idle_seconds=0.2) as port, Caller(port) as caller:
        with contextlib.suppress(OSError):
            for byte in INIT:
                caller.socket.sendall(bytes([byte]))
                time.sleep(0.02)
        assert caller.hear()[1]["reason"] == 7


def test_connections_are_limited_and_a_seat_comes_free(database):
    with serving(database, most_connections=1) as port:
        with Caller(port) as first, Caller(port) as second:
            assert first.init()["accepted"]
            assert second.init()["reason"] == 4
            with pytest.raises(HTTPError, match="503"):
                fetch(f"http://127.0.0.1:{port}/museum")
        deadline, seated = time.monotonic() + PATIENCE, False
        while not seated and time.monotonic() < deadline:
            with Caller(port) as third:
                seated = "accepted" in third.init()
        assert seated


@given(st.lists(st.tuples(st.integers(0, 999), st.integers(0, 255)), min_size=1, max_size=3))
def test_damaged_requests_get_a_response_or_a_protocol_error(database, damage):
    data = bytearray(INIT + SEARCH + PRESENT)
    for position, byte in damage:
        data[position % len(data)] = byte
    reader, session, responses = MessageReader(1 << 16), Session(database, ""), []
    reader.feed(data)
    with contextlib.suppress(ProtocolError):
        while message := reader.message():
            responses.append(session.answer(message))
    assert all(codec.decode("Response", response) for response in responses)
