"""lunr's Porter stemmer, mended where the Python port differs from lunr.js."""

from lunr.stemmer import PorterStemmer

_BARE_ENDINGS = {"ies": "ie", "sses": "sse", "eed": "e", "eeds": "e"}


class Stemmer(PorterStemmer):  # type: ignore[misc]
    b: str  # The word; `k` is the index of its last letter so far.
    k: int

    def step1ab(self) -> None:
        if self.b in _BARE_ENDINGS:
            self.k = len(_BARE_ENDINGS[self.b]) - 1
        else:
            super().step1ab()

    def doublec(self, j: int) -> bool:
        return self.b[j] != "y" and bool(super().doublec(j))

    def step1c(self) -> None:
        """A final y becomes i after a consonant: sky and skies meet, and day stays day."""
        if self.k > 1 and self.b[self.k] == "y" and self.b[self.k - 1] not in "aeiou":
            self.b = self.b[: self.k] + "i"
