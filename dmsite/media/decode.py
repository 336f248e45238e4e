"""Turns every kind of picture into upright, 8-bit sRGB pixels."""

import contextlib
import logging
import threading
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pyvips

from dmsite.media.formats import UnusableError
from dmsite.media.sizes import Size, drawn_size

if TYPE_CHECKING:
    import PIL.Image

# The cache of operations would hold files open, and answer for a replaced file with the old one.
pyvips.cache_set_max(0)
# What is wrong with a file is said once, as a problem of its record.
for _library in ("pyvips", "PIL"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)
warnings.filterwarnings("ignore", module=r"PIL\.TiffImagePlugin")

# Each format names its loader, so that no other parser in libvips ever sees a user's file.
_LOADERS = {
    "jpg": "jpegload_source",
    "png": "pngload_source",
    "gif": "gifload_source",
    "tif": "tiffload_source",
    "webp": "webpload_source",
    "avif": "heifload_source",
}
_PIXELS_A_POINT = 2
_PDFIUM = threading.Lock()  # It is not safe in threads, which a cluster's workers may be.


@contextlib.contextmanager
def decoding() -> Iterator[None]:
    """Whatever a decoder raises, the file is to blame, unless the system itself refused."""
    try:
        yield
    except UnusableError:
        raise
    except MemoryError as error:
        message = "needs more memory than there is. Save it again, or at a smaller size."
        raise UnusableError(message) from error
    except Exception as error:
        if isinstance(error, OSError) and error.errno:
            raise
        if "password" in str(error).lower():
            raise UnusableError("is locked. Save a copy that needs no password.") from error
        raise UnusableError.damaged() from error


def measure(path: Path, format: str) -> Size:
    """The upright size, from the file's header alone."""
    if format == "svg":
        image = _drawing(path)
        image = _drawing(path, max(drawn_size(image.width, image.height)))
        return image.width, image.height
    if format == "pdf":
        import pypdfium2

        with _PDFIUM, contextlib.closing(pypdfium2.PdfDocument(path)) as document:
            return drawn_size(*(side * _PIXELS_A_POINT for side in document.get_page_size(0)))
    if format == "heic":
        width, height = _opened_heic(path).size
        return width, height
    if (image := _load(path, format)) is None:
        with _opened_by_pillow(path) as opened:
            return opened.size
    turned = _orientation(image) >= 5
    return (image.height, image.width) if turned else (image.width, image.height)


def pixels(path: Path, format: str, full: Size, wanted: Size) -> pyvips.Image:
    """The picture at exactly the wanted size, from one pass through the file."""
    image = _open(path, format, full, wanted)
    orientation = _orientation(image)
    image = resized(_viewable(image), wanted[::-1] if orientation >= 5 else wanted)
    image = _in_srgb(image)
    if orientation > 1:
        image = image.copy_memory().copy()  # Turning reads the rows out of order.
        image.set_type(pyvips.GValue.gint_type, "orientation", orientation)
        image = image.autorot()
    return image


def resized(image: pyvips.Image, size: Size) -> pyvips.Image:
    if (image.width, image.height) == size:
        return image
    across, down = size[0] / image.width, size[1] / image.height
    if not image.hasalpha():
        return image.resize(across, vscale=down)
    # Hidden colours must not bleed into the visible ones.
    return image.premultiply().resize(across, vscale=down).unpremultiply().rint().cast(image.format)


def _open(path: Path, format: str, full: Size, wanted: Size) -> pyvips.Image:
    if format == "jpg":
        room = min(full[0] // wanted[0], full[1] // wanted[1])
        return _load(path, format, shrink=max(n for n in (1, 2, 4, 8) if n <= room))
    if format == "svg":
        return _drawing(path, max(wanted))
    if format == "pdf":
        return _first_page(path, wanted)
    if format == "heic":
        return _heic(path)
    if (image := _load(path, format)) is not None:
        return image
    with _opened_by_pillow(path) as opened:
        plain = opened if opened.mode == "I;16" else opened.convert("RGBA")
        bands, depth, space = (1, "ushort", "grey16") if plain is opened else (4, "uchar", "srgb")
        image = pyvips.Image.new_from_memory(plain.tobytes(), *plain.size, bands, depth)
        return _with_profile(image.copy(interpretation=space), opened.info.get("icc_profile"))


def _load(path: Path, format: str, **options: int) -> pyvips.Image | None:
    """None for what is left to Pillow: other formats, and rare kinds of TIFF such as 8-bit Lab."""
    if format not in _LOADERS:
        return None
    # Through a source, because libvips reads "[...]" in a file's name as options.
    source = pyvips.Source.new_from_file(str(path))
    loader = getattr(pyvips.Image, _LOADERS[format])
    try:
        return loader(source, access="sequential", fail_on="truncated", **options)
    except pyvips.Error:
        if format == "tif":
            return None
        raise


def _drawing(path: Path, edge: int = 0) -> pyvips.Image:
    # Given bytes, the renderer has no address to start from, and so opens no other file or host.
    data = path.read_bytes()
    natural = pyvips.Image.svgload_buffer(data)
    if not edge:
        return natural
    scale = edge / max(natural.width, natural.height)
    return pyvips.Image.svgload_buffer(data, scale=scale, access="sequential")


def _first_page(path: Path, wanted: Size) -> pyvips.Image:
    import pypdfium2

    with _PDFIUM, contextlib.closing(pypdfium2.PdfDocument(path)) as document:
        scale = max(wanted) / max(document.get_page_size(0))
        page = document[0].render(scale=scale).to_pil().convert("RGB")
    image = pyvips.Image.new_from_memory(page.tobytes(), *page.size, 3, "uchar")
    return image.copy(interpretation="srgb")


def _opened_heic(path: Path) -> Any:
    try:
        import pi_heif
    except ImportError as error:
        remedy = "Save it as JPEG, or install dmsite with Python 3.14 or earlier."
        raise UnusableError(f"is HEIC, which this installation cannot read. {remedy}") from error
    return pi_heif.open_heif(path, convert_hdr_to_8bit=True)


def _heic(path: Path) -> pyvips.Image:
    file = _opened_heic(path)  # Already turned upright.
    data, bands = bytes(file.data), len(file.mode)
    image = pyvips.Image.new_from_memory(data, *file.size, bands, "uchar")
    image = image.copy(interpretation="srgb" if bands > 2 else "b-w")
    return _with_profile(image, file.info.get("icc_profile"))


def _opened_by_pillow(path: Path) -> "PIL.Image.Image":
    from PIL import Image

    Image.MAX_IMAGE_PIXELS = None  # The museum's own limit applies.
    return Image.open(path, formats=("BMP", "JPEG2000", "TIFF"))


def _with_profile(image: pyvips.Image, profile: bytes | None) -> pyvips.Image:
    if profile:
        image.set_type(pyvips.GValue.blob_type, "icc-profile-data", profile)
    return image


def _orientation(image: pyvips.Image) -> int:
    return int(image.get("orientation")) if image.get_typeof("orientation") else 1


def _viewable(image: pyvips.Image) -> pyvips.Image:
    """Lab and floating-point scans in a form that can be resized."""
    usual = image.interpretation in ("srgb", "rgb", "rgb16", "b-w", "grey16", "cmyk")
    return image if usual else image.colourspace("srgb")


def _in_srgb(image: pyvips.Image) -> pyvips.Image:
    if image.get_typeof("icc-profile-data") or image.interpretation == "cmyk":
        # A profile that is broken, or is for other channels, is passed over as viewers do.
        with contextlib.suppress(pyvips.Error):
            image = image.icc_transform("srgb", embedded=True, intent="perceptual", depth=8)
    return image.colourspace("srgb").cast("uchar")[:4]
