"""Reads xlsx, xls and ods workbooks into the text that their cells show."""

import re
import zipfile
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from io import BytesIO

from lxml import etree

from dmsite.catalogue.safe_xml import SAFE
from dmsite.importers import limits
from dmsite.importers.tables.delimited import Line
from dmsite.importers.tables.zeros import column_number, padded_cells
from dmsite.problems import InputError

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)([0-9]{1,9})"[^>]*(?<!/)>')
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


def read_workbook(data: bytes, shown: str, wanted: str = "") -> dict[str, list[Line]]:
    """The visible sheets by name, and the wanted one even if it is hidden."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        if data.startswith(SIGNATURES[0]):
            _check_archive(data, shown)
        workbook = CalamineWorkbook.from_filelike(BytesIO(data))
        sheets = {
            sheet.name: workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            for sheet in workbook.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
            and (sheet.visible == SheetVisibleEnum.Visible or sheet.name == wanted)
        }
        if data.startswith(SIGNATURES[0]):
            for name, row, column, zeros in padded_cells(zipfile.ZipFile(BytesIO(data))):
                with suppress(LookupError):  # A hidden sheet, or a formula with no value.
                    cells = sheets[name][row - 1]
                    cells[column - 1] = zeros.shown(cell_text(cells[column - 1]))
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic of the reader is not an Exception.
        message = (
            "is not a workbook that can be read: it is damaged, has a password or is another kind "
            "of file. Open it, and save a copy as xlsx or CSV without a password."
        )
        raise InputError.at(shown, None, message) from error
    for rows in sheets.values():
        limits.check_extent(len(rows), len(rows[0]) if rows else 0, shown)
    return {
        name: [(line, list(map(cell_text, row))) for line, row in enumerate(rows, 1)]
        for name, rows in sheets.items()
    }


def cell_text(cell: object) -> str:
    match cell:
        case str():
            return cell
        case bool():
            return "TRUE" if cell else "FALSE"
        case float():  # To the 15 digits that a spreadsheet shows.
            return format(Decimal(f"{cell:.15g}"), "f")
        case datetime():
            return f"{cell.date()} {cell_text(cell.time())}".removesuffix(" 00:00")
        case date():
            return cell.isoformat()
        case time():
            return cell.isoformat("seconds" if cell.second else "minutes")
        case timedelta():
            minutes, seconds = divmod(round(cell.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(cell)


def _check_archive(data: bytes, shown: str) -> None:
    """The reader fills a sheet's whole rectangle, so a small file could ask for all the memory."""
    with zipfile.ZipFile(BytesIO(data)) as archive:
        parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".bin"))]
        limits.check_file_size(sum(part.file_size for part in parts), shown)
        for part in parts:
            if part.filename == "content.xml":
                _check_ods(archive.read(part), shown)
            elif "sheet" in part.filename:
                rows, last = 0, b"A"
                for cell in _FILLED_CELL.finditer(archive.read(part)):
                    rows = max(rows, int(cell[2]))
                    last = max(last, cell[1], key=lambda letters: (len(letters), letters))
                limits.check_extent(rows, column_number(last.decode()), shown)


def _check_ods(content: bytes, shown: str) -> None:
    rows = columns = 0
    tags = (f"{_ODS}table-row", f"{_ODS}table")
    for _, element in etree.iterparse(BytesIO(content), tag=tags, **SAFE):
        if element.tag == tags[1]:
            rows = columns = 0
            continue
        rows += int(element.get(f"{_ODS}number-rows-repeated", 1))
        position, is_filled = 0, False
        for cell in element:
            position += int(cell.get(f"{_ODS}number-columns-repeated", 1))
            if len(cell) or any(str(key).endswith("value-type") for key in cell.attrib):
                columns, is_filled = max(columns, position), True
        if is_filled:
            limits.check_extent(rows, columns, shown)
        element.clear()
