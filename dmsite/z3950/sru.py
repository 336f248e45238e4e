"""SRU 1.1, 1.2 and 2.0: searchRetrieve and explain."""

from collections.abc import Mapping
from urllib.parse import urlsplit

from dmsite.exports.oai_dc import OAI_DC, dublin_core
from dmsite.exports.xml_text import escaped
from dmsite.model.text import plain
from dmsite.z3950.cql import CONTEXT_SETS, read_cql
from dmsite.z3950.database import NAME, Database, is_database
from dmsite.z3950.diagnostics import RefusalError, Sru
from dmsite.z3950.records import ELEMENT_SETS
from dmsite.z3950.syntaxes import NAMESPACE, xml

USUAL_RECORDS, MOST_RECORDS = 10, 200
_USUAL_VERSION = "1.2"
_FIRST = "http://www.loc.gov/zing/srw/", "http://www.loc.gov/zing/srw/diagnostic/"
_OASIS = "http://docs.oasis-open.org/ns/search-ws/"
#: By version: the namespaces of responses and of diagnostics.
_NAMESPACES = {"1.1": _FIRST, "1.2": _FIRST, "2.0": (f"{_OASIS}sruResponse", f"{_OASIS}diagnostic")}
_EXPLAIN = "http://explain.z3950.org/dtd/2.0/"
#: By name: each schema's identifier and title.
_SCHEMAS = {
    "dc": ("info:srw/schema/1/dc-v1.1", "Dublin Core"),
    "oai_dc": (OAI_DC, "Dublin Core, as in OAI-PMH"),
    **{name: (f"{NAMESPACE}:{name}", f"{title} record") for name, title in ELEMENT_SETS.items()},
}
_DC_START = (
    '<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema"'
    ' xmlns:dc="http://purl.org/dc/elements/1.1/">'
)
_UNSUPPORTED = {"sortKeys": Sru.SORT_NOT_SUPPORTED, "recordXPath": Sru.XPATH_RETRIEVAL_UNSUPPORTED}


def respond(database: Database, name: str, parameters: Mapping[str, str], origin: str) -> str:
    """The response's element. `name` is the database asked for; `origin` the server's address."""
    return _Exchange(database, parameters, origin).respond(name)


def _leaf(name: str, value: object) -> str:
    return f"<{name}>{escaped(str(value))}</{name}>"


class _Exchange:
    def __init__(self, database: Database, parameters: Mapping[str, str], origin: str) -> None:
        self._database, self._origin = database, origin
        self._given = {name: value for name, value in parameters.items() if value}
        asked = self._given.get("version", _USUAL_VERSION)
        self._version = asked if asked in _NAMESPACES else _USUAL_VERSION
        self._packing_name = "recordXMLEscaping" if self._version == "2.0" else "recordPacking"
        self._packing = self._given.get(self._packing_name, "xml")
        self._hits = 0

    def respond(self, name: str) -> str:
        given = self._given
        operation = given.get("operation", "searchRetrieve" if "query" in given else "explain")
        try:
            if given.get("version", self._version) != self._version:
                raise RefusalError(Sru.UNSUPPORTED_VERSION, max(_NAMESPACES))
            if operation not in ("searchRetrieve", "explain"):
                raise RefusalError(Sru.UNSUPPORTED_OPERATION, operation)
            if not is_database(name):
                raise RefusalError(Sru.DATABASE_DOES_NOT_EXIST, name)
            if self._packing not in ("xml", "string"):
                raise RefusalError(Sru.UNSUPPORTED_RECORD_PACKING, self._packing)
            body = self._search() if operation == "searchRetrieve" else self._explain()
        except RefusalError as refusal:
            body = self._diagnostics(refusal)
        if operation == "searchRetrieve":
            body = _leaf("zs:numberOfRecords", self._hits) + body
        root = f"zs:{operation if operation in ('searchRetrieve', 'scan') else 'explain'}Response"
        start = f'<{root} xmlns:zs="{_NAMESPACES[self._version][0]}">'
        return f"{start}{_leaf('zs:version', self._version)}{body}</{root}>"

    def _diagnostics(self, refusal: RefusalError) -> str:
        return (
            f'<zs:diagnostics><diagnostic xmlns="{_NAMESPACES[self._version][1]}">'
            + _leaf("uri", f"info:srw/diagnostic/1/{refusal.sru.value}")
            + (_leaf("details", refusal.detail) if refusal.detail else "")
            + _leaf("message", refusal.sru.name.replace("_", " ").capitalize())
            + "</diagnostic></zs:diagnostics>"
        )

    def _search(self) -> str:
        if "query" not in self._given:
            raise RefusalError(Sru.MANDATORY_PARAMETER_NOT_SUPPLIED, "query")
        for name, condition in _UNSUPPORTED.items():
            if name in self._given:
                raise RefusalError(condition)
        start, schema = self._number("startRecord", 1, least=1), self._schema()
        count = min(self._number("maximumRecords", USUAL_RECORDS, least=0), MOST_RECORDS)
        found = self._database.find(read_cql(self._given["query"]))
        self._hits = len(found)
        if start > max(len(found), 1) and count:
            raise RefusalError(Sru.FIRST_RECORD_POSITION_OUT_OF_RANGE, start)
        records = [
            self._packed(_SCHEMAS[schema][0], self._record(number, schema), position)
            for position, number in enumerate(found[start - 1 : start - 1 + count], start)
        ]
        following = start + len(records)
        body = f"<zs:records>{''.join(records)}</zs:records>" if records else ""
        return body + (_leaf("zs:nextRecordPosition", following) if following <= len(found) else "")

    def _number(self, name: str, usual: int, least: int) -> int:
        text = self._given.get(name, str(usual))
        if not text.isdecimal() or len(text) > 18 or int(text) < least:
            raise RefusalError(Sru.UNSUPPORTED_PARAMETER_VALUE, name)
        return int(text)

    def _schema(self) -> str:
        asked = self._given.get("recordSchema", "dc")
        for name, (identifier, _) in _SCHEMAS.items():
            if asked.lower() in (name, identifier.lower()):
                return name
        raise RefusalError(Sru.UNKNOWN_SCHEMA_FOR_RETRIEVAL, asked)

    def _record(self, number: int, schema: str) -> str:
        view, crosswalk = self._database.views[number], self._database.crosswalk
        if schema == "dc":  # Without xml:lang, which simple clients take for a field of its own.
            statements = crosswalk.simple_dublin_core(view)
            elements = "".join(_leaf(f"dc:{each.element}", each.text) for each in statements)
            return f"{_DC_START}{elements}</srw_dc:dc>"
        if schema == "oai_dc":
            return dublin_core(view, crosswalk)
        return xml(self._database.record(number, schema, self._origin))

    def _packed(self, schema: str, data: str, position: int = 1) -> str:
        return (
            f"\n<zs:record>{_leaf('zs:recordSchema', schema)}"
            + _leaf(f"zs:{self._packing_name}", self._packing)
            + f"<zs:recordData>{data if self._packing == 'xml' else escaped(data)}</zs:recordData>"
            + f"{_leaf('zs:recordPosition', position)}</zs:record>"
        )

    def _explain(self) -> str:
        address, edition = urlsplit(self._origin), self._database.edition
        sets = "".join(
            f'<set name="{prefix}" identifier="{identifier}"/>'
            for prefix, (identifier, _) in CONTEXT_SETS.items()
        )
        indexes = "".join(
            f'\n<index><title>{name}</title><map><name set="{prefix}">{name}</name></map></index>'
            for prefix, (_, names) in CONTEXT_SETS.items()
            for name in names
        )
        schemas = "".join(
            f'\n<schema name="{name}" identifier="{identifier}"><title>{title}</title></schema>'
            for name, (identifier, title) in _SCHEMAS.items()
        )
        explanation = (
            f'<explain xmlns="{_EXPLAIN}"><serverInfo protocol="SRU" version="{self._version}">'
            f"{_leaf('host', address.hostname)}{_leaf('port', address.port or 80)}"
            f"{_leaf('database', NAME)}</serverInfo>"
            f"<databaseInfo>{_leaf('title', plain(edition.title))}"
            f"{_leaf('description', plain(edition.description))}</databaseInfo>"
            f"<indexInfo>{sets}{indexes}</indexInfo><schemaInfo>{schemas}</schemaInfo>"
            f'<configInfo><default type="numberOfRecords">{USUAL_RECORDS}</default>'
            '<default type="retrieveSchema">dc</default>'
            f'<setting type="maximumRecords">{MOST_RECORDS}</setting></configInfo></explain>'
        )
        return self._packed(_EXPLAIN, explanation)
