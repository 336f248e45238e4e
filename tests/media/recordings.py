"""Small sound, film and document files, tagged with SECRET where a device would put a place."""

import io
import struct
import wave

from PIL import Image

SECRET = b"+35.6586+139.7454/"
SOUND, FRAMES = b"<sound>", b"<frames>"


def wav():
    stream = io.BytesIO()
    with wave.open(stream, "wb") as file:
        file.setparams((1, 1, 8000, 0, "NONE", ""))
        file.writeframes(SOUND * 1000)
    body = stream.getvalue()[8:] + b"iXML" + struct.pack("<I", len(SECRET)) + SECRET
    return b"RIFF" + struct.pack("<I", len(body)) + body


def mp3():
    opening = b"ID3\4\0\0\0\0\0" + bytes([len(SECRET)]) + SECRET
    ape = SECRET + b"APETAGEX" + struct.pack("<4I8x", 2000, len(SECRET) + 32, 1, 0)
    return opening + b"\xff\xfb\x90\0" + SOUND + ape + (b"TAG" + SECRET).ljust(128, b"\0")


def flac():
    return b"fLaC\0\0\0\x22" + bytes(34) + b"\x84" + len(SECRET).to_bytes(3) + SECRET + SOUND


def ogg_page(number, lengths, body):
    page = struct.pack("<4s10xII4xB", b"OggS", 7, number, len(lengths)) + bytes(lengths) + body
    checksum = 0
    for byte in page:
        checksum ^= byte << 24
        for _ in range(8):
            checksum = checksum << 1 ^ (0x104C11DB7 if checksum >> 31 else 0)
    return page[:22] + struct.pack("<I", checksum) + page[26:]


def ogg(comments=bytes(30) + SECRET * 15):
    """Its comments run over two pages."""
    packet = b"OpusTags" + comments
    pages = [([8], b"OpusHead"), ([255], packet[:255]), ([len(packet) - 255], packet[255:])]
    return b"".join(ogg_page(n, *page) for n, page in enumerate([*pages, ([7], SOUND)]))


def box(name, *parts):
    return struct.pack(">I4s", 8 + sum(map(len, parts)), name) + b"".join(parts)


def mp4(handler=b"vide"):
    """With a place in each of four spots, the last being a track of positions."""

    def track(kind, offset, size):
        table = box(
            b"stbl",
            box(b"stsc", struct.pack(">4x4I", 1, 1, 1, 1)),
            box(b"stsz", struct.pack(">4x3I", 0, 1, size)),
            box(b"stco", struct.pack(">4x2I", 1, offset)),
        )
        return box(b"trak", box(b"mdia", box(b"hdlr", bytes(8), kind), box(b"minf", table)))

    tracks = track(handler, 24, len(FRAMES)), track(b"meta", 24 + len(FRAMES), len(SECRET))
    tags = box(b"udta", box(b"\xa9xyz", SECRET)), box(b"meta", SECRET)
    opening = box(b"ftyp", b"isom", bytes(4)) + box(b"mdat", FRAMES, SECRET)
    return opening + box(b"moov", *tracks, *tags) + box(b"uuid", SECRET) + b"trailer " + SECRET


def webm(codec=b"V_VP8"):
    def element(name, body):
        return bytes.fromhex(name) + bytes([0x80 | len(body)]) + body

    tracks = element("1654ae6b", element("ae", element("86", codec)))
    of_unknown_size = bytes.fromhex("18538067ff") + tracks + bytes.fromhex("1f43b675ff")
    frames, tags = element("a3", FRAMES), element("1254c367", SECRET)
    return element("1a45dfa3", b"") + of_unknown_size + frames + tags


def pdf():
    """One red page, which is a photograph with its tags."""
    exif = Image.Exif()
    exif[0x010E] = SECRET.decode()
    stream = io.BytesIO()
    Image.new("RGB", (400, 20), (200, 60, 40)).save(stream, "PDF", exif=exif)
    return stream.getvalue() + b'%% <rdf:Description exif:GPSLatitude="' + SECRET + b'"/>\n'
