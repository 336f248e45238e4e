"""Runs the media stage by itself."""

import pyvips

from dmsite.media import Use, prepare
from dmsite.model.assets import MediaRequest
from dmsite.problems import Problems
from dmsite.settings.media import MediaSettings


class Serial:
    """A runner that notes what it was given."""

    def __init__(self):
        self.done = {}

    def map(self, function, items, doing):
        self.done[doing] = len(items)
        return map(function, items)


class Published:
    """The outcome of preparing some requests, or bare names, and running their jobs."""

    def __init__(self, museum, *requests, encode=True, runner=None, base_url="", **settings):
        self.project, self.problems, self.files = museum.project, Problems(), {}
        self.runner = runner or Serial()
        requests = [MediaRequest(r) if isinstance(r, str) else r for r in requests]
        uses = {r: Use(f"R{n}", "objects.xml", n) for n, r in enumerate(requests, 1)}
        self.prepared = prepare(
            self.project,
            MediaSettings(**settings),
            uses,
            self.runner,
            self.problems,
            encode,
            base_url,
        )
        self.assets = [self.prepared.assets.get(request) for request in requests]
        self.asset = self.assets[0] if requests else None
        for job in self.prepared.jobs if encode else ():
            job.run(self)
        self.said = "\n".join(map(str, self.problems))

    def write(self, path, chunks):
        assert path not in self.files
        self.files[path] = b"".join(chunks)

    @property
    def encoded(self):
        return self.runner.done.get("Encoding pictures", 0)

    def image(self, which=0, size=-1):
        path = self.assets[which].picture.sizes[size][1]
        return pyvips.Image.new_from_buffer(self.files[path], "")


def flat(colour, width=32, height=32):
    image = (pyvips.Image.black(width, height) + list(colour)).cast("uchar")
    return image.copy(interpretation="srgb")


def near(pixel, colour, margin=10):
    return all(abs(a - b) <= margin for a, b in zip(pixel, colour, strict=True))
