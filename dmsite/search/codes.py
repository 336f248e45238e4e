"""Where in a record a term stands, as one small number: a lunr field and a bit for each scope."""

from dmsite.crosswalks import ASPECTS, DUBLIN_CORE

#: lunr's fields with their boosts. A code's two lowest bits are a position here.
FIELDS = {"title": 30, "number": 30, "facts": 2, "text": 1}
TITLE, NUMBER, FACTS, TEXT = range(4)
FIELD_BITS = 0b11

#: The bit of whatever the main box searches. Texts that only a crosswalk supplies (a collection's
#: title as subject, say) lack it, and are found under their own elements alone.
ANYWHERE = 4
#: What a query can be restricted to, with its bit.
SCOPES = {name: 8 << position for position, name in enumerate((*ASPECTS, *DUBLIN_CORE))}

# Terms that are no words begin with a mark.
EXACT = "@"  # An id as it is written.
WHOLE = "="  # A whole title or number, squashed.
FILTER = "#"  # `#maker:Hiroshige`, `#years:1850,1859`, `#picture:1`.

#: Counts of terms stop here, so that they fit a byte.
MOST = 255
