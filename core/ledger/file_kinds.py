"""Telling a file's kind by its first bytes, and naming those that hold points but are no table."""

from __future__ import annotations

import re
from pathlib import Path

from ..messages import GeodesyError, mark, tr
from ..progress import Canceled
from ..spreadsheet.workbook import read_workbook
from .spreadsheet import Spreadsheet
from .table import Table
from .text_table import TextTable
from .web_page import WebPage

_EXPORT = mark("Export the points as CSV or as a text list with the program that belongs to it, and read that.")
_AS_A_LAYER = mark("Add it to the project as a layer, and use that layer as your list.")
_COPY = mark("Copy the table into a spreadsheet, or save it as plain text, and read that.")
_TYPE = mark("It is a picture. If it shows a list, type that into a spreadsheet or a text file, and read that.")
_WEB_PAGE = re.compile(
    rb"(?:<\?xml[^>]*>\s*)?(?:<!--|<!DOCTYPE html|<(?:html|head|body|meta|title|table|div|h\d|p)[\s>])", re.IGNORECASE
)
# Each format with how it begins, and what to do with it.
_OTHER_FORMATS = (
    ("Leica GSI", rb"(?:\*?41.*\n)*\*?(?:\d\d[\d.]{4}[-+]\S{8}(?:\S{8})?\s+){2}", _EXPORT),
    ("Leica IDEX", rb"HEADER\s+VERSION", _EXPORT),
    ("Sokkia SDR", rb"\x02?\s*00(?:NM|ED)SDR", _EXPORT),
    ("RW5", rb"(?:--.*\n)*JB,NM", _EXPORT),
    ("DXF", rb"(?:999\r?\n.*\n *)*0\s+SECTION\s", _AS_A_LAYER),
    ("GeoPackage / SQLite", rb"SQLite format 3", _AS_A_LAYER),
    ("Shapefile", rb"\x00\x00\x27\x0a", _AS_A_LAYER),
    ("GeoJSON", rb'(?s:\{.*"FeatureCollection")', _AS_A_LAYER),
    ("XML", rb"<\?xml", _EXPORT),
    ("PDF", rb"%PDF-", _COPY),
    ("RTF", rb"\{\\rtf", _COPY),
    ("JPEG", rb"\xff\xd8\xff", _TYPE),
    ("PNG", rb"\x89PNG", _TYPE),
    ("TIFF", rb"II[*+]\x00|MM\x00[*+]", _TYPE),
)


def open_table(
    path: Path, encoding: str, separator: str, worksheet: str, header_row: int | None, canceled: Canceled
) -> Table:
    refuse_other_formats(path)
    start = _start_of(path)
    if start.startswith(b"PK\x03\x04"):
        return Spreadsheet(read_workbook(path, canceled), worksheet, header_row)
    if _is_a_web_page(start):
        return WebPage(path, encoding, worksheet, header_row)
    return TextTable(path, encoding, separator, header_row)


def refuse_other_formats(path: Path) -> None:
    """Those that no setting would make readable."""
    start = _start_of(path)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise GeodesyError(tr("{path} is an old or encrypted Office file. Save it as XLSX, ODS or CSV.", path=path))
    start = start.lstrip(b"\xef\xbb\xbf \t\r\n")
    for name, beginning, advice in _OTHER_FORMATS:
        if re.match(beginning, start) and not _is_a_web_page(start):
            refusal = tr("{path} is in the format {format}, which cannot be read as a list.", path=path, format=name)
            raise GeodesyError(f"{refusal} {tr(advice)}")


def _is_a_web_page(start: bytes) -> bool:
    return bool(_WEB_PAGE.match(start.replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")))


def _start_of(path: Path) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(512)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=error.strerror)) from error
