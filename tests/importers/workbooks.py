"""The smallest xlsx, xls and ods files that readers accept."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape, quoteattr

import xlwt

from dmsite.importers.tables.table import letters

#: A cell may be (number, one of these).
FORMATS = ("000000", "0.00", '"A"\\-0000', '0"cm"', "0%")
_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = 'xmlns="http://schemas.openxmlformats.org/package/2006/relationships"'


def _zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def _cell(place, value):
    if isinstance(value, date):
        return f'<c r="{place}" s="1"><v>{(value - date(1899, 12, 30)).days}</v></c>'
    if isinstance(value, tuple):
        return f'<c r="{place}" s="{FORMATS.index(value[1]) + 2}"><v>{value[0]}</v></c>'
    if isinstance(value, str):
        return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return f'<c r="{place}"><v>{value}</v></c>'


def xlsx(sheets, more=""):
    """`more` is markup for further rows of every sheet."""
    parts, listed, links = {}, "", ""
    for n, (name, rows) in enumerate(sheets.items(), 1):
        body = ""
        for line, row in enumerate(rows, 1):
            cells = (_cell(f"{letters(i)}{line}", v) for i, v in enumerate(row) if v != "")
            body += f'<row r="{line}">{"".join(cells)}</row>'
        sheet = f"<worksheet {_MAIN}><sheetData>{body}{more}</sheetData></worksheet>"
        parts[f"xl/worksheets/sheet{n}.xml"] = sheet
        listed += f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>'
        target = f'Target="worksheets/sheet{n}.xml"'
        links += f'<Relationship Id="r{n}" Type="{_LINKS}/worksheet" {target}/>'
    root = f'<Relationship Id="r" Type="{_LINKS}/officeDocument" Target="xl/workbook.xml"/>'
    codes = dict(enumerate(FORMATS, 164))
    own = "".join(f'<numFmt numFmtId="{n}" formatCode={quoteattr(c)}/>' for n, c in codes.items())
    used = "".join(f'<xf numFmtId="{n}"/>' for n in (0, 14, *codes))
    styles = f"<numFmts>{own}</numFmts><cellXfs>{used}</cellXfs>"
    book = f'<workbook {_MAIN} xmlns:r="{_LINKS}"><sheets>{listed}</sheets></workbook>'
    parts["_rels/.rels"] = f"<Relationships {_PACKAGE}>{root}</Relationships>"
    parts["xl/workbook.xml"] = book
    parts["xl/_rels/workbook.xml.rels"] = f"<Relationships {_PACKAGE}>{links}</Relationships>"
    parts["xl/styles.xml"] = f"<styleSheet {_MAIN}>{styles}</styleSheet>"
    return _zipped(parts)


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(line, column, value)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def ods(rows, row_attributes=""):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    lines = ("".join(cell.format(escape(text)) for text in row) for row in rows)
    body = "".join(f"<table:table-row {row_attributes}>{line}</table:table-row>" for line in lines)
    base = "urn:oasis:names:tc:opendocument:xmlns"
    names = " ".join(f'xmlns:{n}="{base}:{n}:1.0"' for n in ("office", "table", "text"))
    content = (
        f"<office:document-content {names}><office:body><office:spreadsheet>"
        f'<table:table table:name="List">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    manifest = f'<manifest:manifest xmlns:manifest="{base}:manifest:1.0"/>'
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return _zipped({"mimetype": kind, "content.xml": content, "META-INF/manifest.xml": manifest})
