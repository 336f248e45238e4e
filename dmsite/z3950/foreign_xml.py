"""XML that has come over the network."""

from lxml import etree


def parse_foreign(data: bytes) -> etree._Element | None:
    """Nothing is fetched and no entity is expanded. None, unless it is well formed."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError:
        return None


def local_name(element: etree._Element) -> str:
    return str(element.tag).rpartition("}")[2]
