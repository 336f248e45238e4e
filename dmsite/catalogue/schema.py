"""The built-in schema joined with the museum's own extensions of FreeArea."""

import tempfile
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, unquote

from lxml import etree

from dmsite.catalogue.safe_xml import SAFE, parse_xml
from dmsite.files import bundled, read_bytes
from dmsite.model.records import NAMESPACE, XML_LANG
from dmsite.problems import InputError, Problems
from dmsite.project import Project

if TYPE_CHECKING:
    import xmlschema

XS = "{http://www.w3.org/2001/XMLSchema}"
_XML_NAMESPACE = XML_LANG[1:].partition("}")[0]
_BUILT_IN = {NAMESPACE: "exhibition.xsd", _XML_NAMESPACE: "xml.xsd"}
_NOT_EXTENSIONS = (*_BUILT_IN, "http://bibtexml.sf.net/")
_SCHEME = "dmsite:/"  # Schemas are served from memory, so no location can reach a file or host.
_BUILT_IN_FOLDER = f"{_SCHEME}built-in/"

Labels = dict[str, dict[str, str]]


class MuseumSchema:
    """Validates records, and knows the labels of the museum's own elements."""

    def __init__(self, project: Project) -> None:
        """Raises InputError if one of the museum's schemas is wrong."""
        built_in = bundled("schemas")
        self._sources = {_BUILT_IN_FOLDER + f.name: f.read_bytes() for f in built_in.glob("*.xsd")}
        self.labels: Labels = {}  # "{namespace}name" to its label in each language.
        own = _own_schemas(project)
        for shown, root in own.items():
            _point_at_sources(project, shown, root, own)
            self.labels.update(_labels(root))
            self._sources[_SCHEME + shown] = etree.tostring(root)
        self._sources[_SCHEME + "all.xsd"] = _joined(own)
        self.validator = self._compile()

    @property
    def sources(self) -> list[bytes]:
        """Every schema that takes part, so that a cache can tell when one changes."""
        return [source for _, source in sorted(self._sources.items())]

    def _compile(self) -> etree.XMLSchema:
        parser = etree.XMLParser(**SAFE)
        parser.resolvers.add(_FromMemory(self._sources))
        try:
            return etree.XMLSchema(etree.fromstring(self._sources[_SCHEME + "all.xsd"], parser))
        except etree.XMLSchemaParseError as error:
            problems = Problems()
            for entry in error.error_log.filter_from_errors():
                shown = unquote(entry.filename).removeprefix(_SCHEME)
                message = f"{entry.message.replace(XS, 'xs:')} Mend the schema here."
                problems.error(shown if shown.endswith(".xsd") else "schemas", entry.line, message)
            raise InputError(problems) from error

    @cached_property
    def model(self) -> "xmlschema.XMLSchema":
        """The same schema as objects that say what each element allows. Slow to make."""
        import xmlschema

        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch).resolve()
            for location, source in self._sources.items():
                copy = folder / location.removeprefix(_SCHEME)
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(source.replace(_SCHEME.encode(), f"{folder.as_uri()}/".encode()))
            return xmlschema.XMLSchema(str(folder / "all.xsd"), allow="local", validation="lax")


class _FromMemory(etree.Resolver):
    def __init__(self, sources: dict[str, bytes]) -> None:
        super().__init__()
        self.sources = sources

    def resolve(self, url: str, public_id: str, context: Any) -> Any:  # type: ignore[override]
        source = self.sources.get(unquote(url), b"<missing/>")
        return self.resolve_string(source, context, base_url=url)


def _own_schemas(project: Project) -> dict[str, etree._Element]:
    """The museum's schemas by shown path. Copies of the built-in files are passed over."""
    problems = Problems()
    own: dict[str, etree._Element] = {}
    if (project.root / "schemas").resolve() == bundled("schemas"):
        return own
    for path in project.files(project.root / "schemas", ".xsd", problems):
        shown = project.shown(path)
        try:
            root = parse_xml(read_bytes(path, shown), shown)
        except InputError as error:
            problems.extend(error.problems)
            continue
        if root.tag != f"{XS}schema":
            problems.error(shown, 1, "is not an XML schema. Its root must be xs:schema.")
        elif root.get("targetNamespace") not in _NOT_EXTENSIONS and path.name != "cidf.xsd":
            own[shown] = root
    problems.raise_errors()
    return own


def _point_at_sources(
    project: Project, shown: str, root: etree._Element, own: dict[str, etree._Element]
) -> None:
    """Turns each schemaLocation into the name of a source in memory, or refuses it."""
    for link in root.iter(f"{XS}import", f"{XS}include", f"{XS}redefine", f"{XS}override"):
        location = link.get("schemaLocation", "")
        built_in = _BUILT_IN.get(link.get("namespace", ""))
        if built_in or location.rpartition("/")[2] == "cidf.xsd":
            link.set("schemaLocation", _BUILT_IN_FOLDER + (built_in or "cidf.xsd"))
        elif location:
            target = project.shown(((project.root / shown).parent / unquote(location)).resolve())
            if target not in own:
                message = f"“{location}” is not a schema of this project. Put a copy in schemas/."
                raise InputError.at(shown, link.sourceline, message)
            link.set("schemaLocation", _SCHEME + quote(target))


def _joined(own: dict[str, etree._Element]) -> bytes:
    """One schema that imports the built-in one and each namespace of the museum's."""
    locations = {NAMESPACE: _BUILT_IN_FOLDER + "exhibition.xsd"}
    included = {
        link.get("schemaLocation") for root in own.values() for link in root.iter(f"{XS}include")
    }
    for shown, root in own.items():
        namespace, location = root.get("targetNamespace", ""), _SCHEME + quote(shown)
        if location in included:
            continue
        if not namespace or namespace in locations:
            message = (
                "needs a targetNamespace of its own. Give it one, such as urn:my-museum, "
                "or xs:include it from the schema that has it."
            )
            raise InputError.at(shown, root.sourceline, message)
        locations[namespace] = location
    joined = etree.Element(f"{XS}schema", targetNamespace="urn:dmsite:all")
    for namespace, location in locations.items():
        etree.SubElement(joined, f"{XS}import", namespace=namespace, schemaLocation=location)
    return etree.tostring(joined)


def _labels(root: etree._Element) -> Labels:
    """The first line of each element's documentation, in each language."""
    labels: Labels = {}
    for element in root.iterfind(f".//{XS}element[@name]"):
        texts = {
            note.get(XML_LANG, "en"): text.partition("\n")[0].strip().rstrip(".。")
            for note in reversed(element.findall(f"{XS}annotation/{XS}documentation"))
            if (text := "".join(note.itertext()).strip())
        }
        if texts:
            for namespace in (root.get("targetNamespace", ""), ""):  # Local names may have none.
                labels[f"{{{namespace}}}{element.get('name')}"] = texts
    return labels
