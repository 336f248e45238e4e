"""What a visitor has asked, as a page's address holds it."""

from dataclasses import dataclass
from urllib.parse import urlencode

from starlette.datastructures import QueryParams

from dmsite.crosswalks import ASPECTS, DUBLIN_CORE
from dmsite.gateway.items import cleaned

BOXES = ("q", *ASPECTS, *DUBLIN_CORE)
LANGUAGES = ("en", "ja")
MOST_WORDS, LONGEST_BOX = 20, 200


@dataclass(frozen=True)
class Form:
    boxes: dict[str, str]  # Those that are filled in.
    chosen: list[int]  # Targets are named by position, so no address can name another host.
    only: int | None  # The target whose hits are being paged through, or whose record is shown.
    start: int
    language: str

    @classmethod
    def read(cls, given: QueryParams, targets: int, usual_language: str) -> "Form":
        positions = {str(position + 1): position for position in range(targets)}
        typed = {name: cleaned(given.get(name, ""))[:LONGEST_BOX] for name in BOXES}
        chosen = [positions[key] for key in positions if key in given.getlist("db")]
        start, language = given.get("start", ""), given.get("lang", "")
        return cls(
            {name: text for name, text in typed.items() if text},
            chosen if "db" in given else list(range(targets)),
            positions.get(given.get("in", "")),
            max(1, int(start)) if start.isdecimal() and len(start) < 10 else 1,
            language if language in LANGUAGES else usual_language,
        )

    @property
    def question(self) -> dict[str, list[str]]:
        words = {
            "any" if name == "q" else name: [w for w in text.split() if any(map(str.isalnum, w))]
            for name, text in self.boxes.items()
        }
        return {name: found for name, found in words.items() if found}

    @property
    def is_too_long(self) -> bool:
        return sum(map(len, self.question.values())) > MOST_WORDS

    def address(
        self, page: str = "./", only: int | None = None, start: int = 1, language: str = ""
    ) -> str:
        chosen = [str(position + 1) for position in self.chosen] or [""]
        pairs: list[tuple[str, object]] = [*self.boxes.items(), *(("db", key) for key in chosen)]
        pairs += [("in", only + 1)] if only is not None else []
        pairs += [("start", start)] if start > 1 else []
        return f"{page}?{urlencode([*pairs, ('lang', language or self.language)])}"
