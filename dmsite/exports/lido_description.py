"""An object's descriptive metadata in LIDO. A field with no place of its own is a labelled note."""

from dmsite.crosswalks.values import year_text
from dmsite.editions.holdings import Holdings
from dmsite.editions.views import Fact, View
from dmsite.exports.lido_tags import LOCAL, leaf, term, value_leaf, wrap
from dmsite.exports.xml_text import escaped
from dmsite.model.records import Value
from dmsite.model.text import plain

_EVENTS = {
    "": "Production",
    "made": "Production",
    "used": "Use",
    "collected": "Collecting",
    "acquired": "Acquisition",
}
#: The event of each field that belongs to one; None where the field names it.
_IN_EVENT = {
    "Date": None,
    "Place": None,
    **dict.fromkeys(("Creator", "Culture", "Material", "Technique", "RegionName", "Country"), ""),
    **dict.fromkeys(("AcquisitionPerson", "AcquisitionMethod"), "acquired"),
}
_PLACED = frozenset(
    {*_IN_EVENT, "Title", "Type", "CType", "Inscription", "OtherCode", "Dimensions", "Keywords"}
    | {"ContentID", "Holder", "Statement", "Purpose", "UseMethod", "DistributionMethod"}
    | {"CreditLine"}
)


def description(view: View, holdings: Holdings, museum: str) -> str:
    facts = [fact for fact in view.facts if fact.displayed]
    types = _each(facts, "objectWorkType/term", "Type") or term("objectWorkType", "object")
    classes = _each(facts, "classification/term", "CType")
    subjects = _each(facts, "subjectSet/subject/subjectConcept/term", "Keywords")
    return (
        wrap(
            "objectClassificationWrap",
            wrap("objectWorkTypeWrap", types) + wrap("classificationWrap", classes),
        )
        + wrap("objectIdentificationWrap", _identification(view, facts, museum))
        + wrap("eventWrap", _events(view, facts))
        + wrap(
            "objectRelationWrap",
            wrap("subjectWrap", subjects) + wrap("relatedWorksWrap", _relations(view, holdings)),
        )
    )


def _values(facts: list[Fact], *elements: str) -> list[tuple[Fact, Value]]:
    return [(fact, value) for fact in facts if fact.element in elements for value in fact.values]


def _label(fact: Fact) -> str:
    return f' lido:label="{escaped(plain(fact.label))}"'


def _each(facts: list[Fact], path: str, *elements: str) -> str:
    return "".join(value_leaf(path, v, _label(fact)) for fact, v in _values(facts, *elements))


def _identification(view: View, facts: list[Fact], museum: str) -> str:
    others = dict.fromkeys(title for title in view.titles if title != view.title)
    titles = value_leaf(
        "titleSet/appellationValue", view.title, ' lido:pref="preferred"'
    ) + "".join(
        value_leaf("titleSet/appellationValue", title, ' lido:pref="alternate"') for title in others
    )
    numbers = leaf("workID", view.id, ' lido:type="inventory number"') + "".join(
        value_leaf("workID", value, f' lido:type="{escaped(plain(fact.label))}"')
        for fact, value in _values(facts, "OtherCode")
    )
    notes = "".join(
        wrap(
            "objectDescriptionSet",
            leaf("descriptiveNoteID", value.get("href"), ' lido:type="URI"')
            + value_leaf("descriptiveNoteValue", value),
            f' lido:type="{escaped(plain(fact.label))}"',
        )
        for fact in facts
        if fact.element not in _PLACED
        for value in fact.values
    )
    sizes = _each(facts, "objectMeasurementsSet/displayObjectMeasurements", "Dimensions")
    inscriptions = _each(facts, "inscriptions/inscriptionTranscription", "Inscription")
    return (
        wrap("titleWrap", titles or leaf("titleSet/appellationValue", view.id))
        + wrap("inscriptionsWrap", inscriptions)
        + wrap("repositoryWrap/repositorySet", wrap("repositoryName", museum) + numbers)
        + wrap("objectDescriptionWrap", notes)
        + wrap("objectMeasurementsWrap", sizes)
    )


def _event(name: str) -> str:
    return _EVENTS.get(name, name)


def _events(view: View, facts: list[Fact]) -> str:
    events: dict[str, list[Fact]] = {}
    for fact in facts:
        if fact.element in _IN_EVENT:
            name = _IN_EVENT[fact.element]
            events.setdefault(_event(fact.qualifier if name is None else name), []).append(fact)
    # The view's years are those of its making, or failing that of its use.
    dated = [name for name in ("Production", "Use") if _values(events.get(name, []), "Date")]
    return "".join(
        wrap("eventSet/event", _event_body(view, name, listed, dated[:1] == [name]))
        for name, listed in events.items()
    )


def _event_body(view: View, name: str, facts: list[Fact], dated: bool) -> str:
    actors = "".join(
        wrap(
            "eventActor",
            value_leaf("displayActorInRole", value, _label(fact))
            + wrap(
                "actorInRole",
                value_leaf("actor/nameActorSet/appellationValue", value)
                + term("roleActor", fact.qualifier),
            ),
        )
        for fact, value in _values(facts, "Creator", "AcquisitionPerson")
    )
    dates = _each(facts, "displayDate", "Date")
    if dated and view.years:
        first, last = map(year_text, view.years)
        dates += wrap("date", leaf("earliestDate", first) + leaf("latestDate", last))
    places = "".join(
        wrap("eventPlace", _place(view, fact, value))
        for fact, value in _values(facts, "Place", "RegionName", "Country")
    )
    return (
        term("eventType", name)
        + actors
        + _each(facts, "culture/term", "Culture")
        + wrap("eventDate", dates)
        + places
        + _each(facts, "eventMethod/term", "AcquisitionMethod")
        + _each(facts, "eventMaterialsTech/displayMaterialsTech", "Material", "Technique")
    )


def _place(view: View, fact: Fact, value: Value) -> str:
    here = (fact.qualifier, plain(value.text))
    points = "".join(
        f"<gml:Point><gml:pos>{point.lat} {point.lon}</gml:pos></gml:Point>"
        for point in view.points
        if fact.element == "Place" and (point.event, point.place) == here
    )
    name = value_leaf("namePlaceSet/appellationValue", value)
    return value_leaf("displayPlace", value, _label(fact)) + wrap(
        "place", name + wrap("gml", points)
    )


def _relations(view: View, holdings: Holdings) -> str:
    collections = ((id, holdings.collections[id].view.title) for id in view.collections)
    objects = ((id, holdings.cards[holdings.number[id]].title) for id in view.related)
    return "".join(
        wrap(
            "relatedWorkSet",
            wrap(
                "relatedWork",
                leaf("displayObject", plain(title.text)) + leaf("object/objectID", id, LOCAL),
            )
            + term("relatedWorkRelType", relation),
        )
        for relation, works in (("is part of", collections), ("is related to", objects))
        for id, title in works
    )
