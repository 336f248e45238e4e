"""Tells what a file is from its first bytes, whatever it is called."""

import re
from typing import Literal, NamedTuple

Kind = Literal["picture", "audio", "video", "document", "captions"]
HEAD_BYTES = 1 << 16


class UnusableError(Exception):
    """A file cannot be published. The message follows its name: what is wrong, and the remedy."""

    @classmethod
    def damaged(cls) -> "UnusableError":
        return cls("is damaged or incomplete. Replace it with a good copy.")


class Format(NamedTuple):
    kind: Kind
    mime: str = ""  # Of the published file. Pictures are all published as WebP.


#: By the suffix that each is published with.
FORMATS = {
    **dict.fromkeys(
        ("jpg", "png", "gif", "tif", "webp", "avif", "heic", "svg", "bmp", "jp2"), Format("picture")
    ),
    "mp3": Format("audio", "audio/mpeg"),
    "m4a": Format("audio", "audio/mp4"),
    "aac": Format("audio", "audio/aac"),
    "wav": Format("audio", "audio/wav"),
    "flac": Format("audio", "audio/flac"),
    "ogg": Format("audio", "audio/ogg"),
    "weba": Format("audio", "audio/webm"),
    "mp4": Format("video", "video/mp4"),
    "webm": Format("video", "video/webm"),
    "ogv": Format("video", "video/ogg"),
    "pdf": Format("document", "application/pdf"),
    "vtt": Format("captions", "text/vtt"),
}
#: What files of these formats are usually called.
SUFFIXES = frozenset(FORMATS) | {"jpeg", "jfif", "tiff", "heif", "m4v", "mov", "oga", "opus", "srt"}
_SIGNATURES = {
    "jpg": rb"\xff\xd8\xff",
    "png": rb"\x89PNG",
    "gif": rb"GIF8[79]a",
    "tif": rb"II[*+]\0|MM\0[*+]",
    "webp": rb"RIFF....WEBP",
    "avif": rb"....ftyp(?:avi[fs]|m[is]f1.{4}(?:.{4}){0,3}avif)",
    "heic": rb"....ftyp(?:he[iv][cxms]|m[is]f1)",
    "bmp": rb"BM....\0\0\0\0",
    "jp2": rb"\0\0\0\x0cjP  |\xff\x4f\xff\x51",
    "m4a": rb"....ftypM4[AB] ",
    "mp4": rb"....(?:ftyp|moov)|\0...(?:mdat|wide|free)",
    "wav": rb"RIFF....WAVE",
    "flac": rb"fLaC",
    "ogv": rb"OggS.{0,400}\x80theora",
    "ogg": rb"OggS",
    "webm": rb"\x1a\x45\xdf\xa3",
    "vtt": rb"(?:\xef\xbb\xbf)?\s*(?:WEBVTT|\d+\s+[\d:,.]+ +--> )",
    "svg": rb"(?:\xef\xbb\xbf)?\s*(?=<)(?!(?i:<!doctype\s+html|<html)).*?<(?:\w+:)?svg[\s>]",
    "aac": rb"\xff[\xf0\xf1\xf8\xf9]",
    "mp3": rb"ID3[\x02-\x04]|\xff[\xe2\xe3\xf2\xf3\xfa-\xfd]",
    "pdf": rb".{0,1000}?%PDF-",
}
_PATTERNS = {name: re.compile(pattern, re.DOTALL) for name, pattern in _SIGNATURES.items()}


def sniff(head: bytes, suffix: str) -> str:
    """A key of FORMATS. The name's suffix only settles what the first bytes leave open."""
    if head.startswith((b"\xff\xfe", b"\xfe\xff")):
        head = head.decode("utf-16", "ignore").encode()
    for name, pattern in _PATTERNS.items():
        if pattern.match(head):
            return "aac" if (name, suffix) == ("mp3", "aac") else name  # Either may begin with ID3.
    if head.startswith(b"version https://git-lfs"):
        raise UnusableError("is only Git LFS's stand-in for the file. Run `git lfs pull`.")
    if not head or suffix in SUFFIXES:
        raise UnusableError.damaged()
    raise UnusableError(
        "is of a kind that browsers cannot show. "
        "Save a picture as JPEG, sound as MP3, a film as MP4 and a document as PDF."
    )
