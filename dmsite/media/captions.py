"""Captions, from WebVTT or SubRip to the UTF-8 WebVTT that browsers take."""

import base64
import re
from pathlib import Path

from dmsite.files import marked_encoding
from dmsite.media.formats import UnusableError

_LARGEST = 5_000_000
_LARGEST_INLINE = 100_000  # About two hours of speech.
_TIMES = re.compile(r"^[\d:,. ]+-->[\d:,. ]+", re.MULTILINE)


def web_vtt(path: Path) -> bytes:
    if path.stat().st_size > _LARGEST:
        raise UnusableError("is over the limit of 5 MB for captions. Shorten it.")
    data = path.read_bytes()
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError as error:
        raise UnusableError("is not UTF-8 text. Save it again with the encoding UTF-8.") from error
    text = re.sub(r"\r\n?", "\n", text).strip()
    if not text.startswith("WEBVTT"):
        text = "WEBVTT\n\n" + _TIMES.sub(lambda times: times[0].replace(",", "."), text)
    return f"{text}\n".encode()


def data_address(path: Path) -> str:
    """The captions as an address, unless they would weigh a page down."""
    try:
        data = web_vtt(path)
    except UnusableError:  # Changed since it was examined, which its job reports.
        return ""
    fits = len(data) <= _LARGEST_INLINE
    return f"data:text/vtt;base64,{base64.b64encode(data).decode()}" if fits else ""
