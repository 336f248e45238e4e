"""Holdings made directly, for tests that need thousands of objects and no pages."""

from dmsite.editions.cards import Card, Entry, Term, Text
from dmsite.editions.holdings import Batch, Holdings


def holdings_of(keywords, links=None, points=None):
    """Object N has the keywords `keywords[N]`; `links` and `points` are by object number."""
    entries = []
    members = {}
    for number, words in enumerate(keywords):
        card = Card(str(number), str(number), Text(f"Thing {number}", "en"))
        related = tuple(map(str, (links or {}).get(number, ())))
        entries.append(Entry(card, (), related, (), (points or {}).get(number, ()), (), True))
        for word in words:
            members.setdefault(word, []).append(number)
    terms = [(Term("keyword", word, Text(word, "en")), held) for word, held in members.items()]
    return Holdings([Batch(entries, terms)], [])
