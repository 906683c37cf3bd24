"""Angles that a spreadsheet has stored as something else. GDAL gives a cell's value, but not its format.

A typed 48:31:12.4 becomes a duration, and 483112.4 can be dressed up as 48°31′12.4″. Both are turned back into text.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import Dict, Tuple
from xml.parsers import expat

Cells = Dict[Tuple[int, int], str]  # by line, counted from 1, and column index
_BUILT_IN = {
    "18": "h:mm",
    "19": "h:mm:ss",
    "20": "h:mm",
    "21": "h:mm:ss",
    "45": "mm:ss",
    "46": "[h]:mm:ss",
    "47": "mm:ss.0",
}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)
_DRESSED = re.compile(r"""\d\s*[°º˚]\s*\d\d\s*['′’](\s*\d\d)?""")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_MAX_REPEATS = 10_000


def angle_cells(archive: zipfile.ZipFile, worksheet: str) -> Cells:
    return _from_ods(archive, worksheet) if "content.xml" in archive.namelist() else _from_xlsx(archive, worksheet)


def _sexagesimal(seconds: float, with_hours: bool) -> str:
    whole, fraction = divmod(round(abs(seconds) * 1e6), 10**6)
    parts = (whole // 3600, whole // 60 % 60, whole % 60) if with_hours else divmod(whole, 60)
    text = ":".join(f"{part:02d}" for part in parts) + f".{fraction:06d}".rstrip("0").rstrip(".")
    return f"-{text}" if seconds < 0 else text


def _undressed(value: float, shown: str) -> str:
    """The digits of `value` as degrees, minutes and perhaps seconds, if `shown` has marks between its digits."""
    dressed = _DRESSED.search(shown)
    if not dressed:
        return ""
    whole, _, fraction = f"{abs(value):.7f}".rstrip("0").partition(".")
    whole = whole.zfill(5 if dressed[1] else 3)
    parts = (whole[:-4], whole[-4:-2], whole[-2:]) if dressed[1] else (whole[:-2], whole[-2:])
    return ("-" if value < 0 else "") + ":".join(parts) + (f".{fraction}" if fraction else "")


def _elements(archive: zipfile.ZipFile, member: str) -> Iterator[tuple[str, dict[str, str]]]:
    """Each start tag with its attributes, and each end tag as "/name" with the text before it. Prefixes are dropped."""
    events: list[tuple[str, dict[str, str]]] = []
    text: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        text.clear()
        events.append((name.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()}))

    def refuse(*declaration: object) -> None:
        raise ValueError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = start, text.append, refuse
    parser.EndElementHandler = lambda name: events.append(("/" + name.rpartition(":")[2], {"text": "".join(text)}))
    with archive.open(member) as file:
        while block := file.read(1 << 16):
            parser.Parse(block)
            yield from events
            events.clear()


def _from_xlsx(archive: zipfile.ZipFile, worksheet: str) -> Cells:
    formats = _angle_formats(archive)
    found: Cells = {}
    line, index, code = 0, 0, ""
    for tag, values in _elements(archive, _sheet_member(archive, worksheet)) if formats else ():
        if tag == "row":
            line, index = int(values.get("r", line + 1)), -1
        elif tag == "c":
            index = _column_index(values["r"]) if "r" in values else index + 1
            code = formats.get(int(values.get("s", 0)), "") if values.get("t", "n") == "n" else ""
        elif tag == "/v" and code and values["text"].strip():
            number = float(values["text"])
            dressed = _undressed(number, re.sub(r'["\\]', "", code).replace("#", "0"))
            found[line, index] = dressed or _sexagesimal(number * 86_400, "h" in _LITERALS.sub("", code).lower())
    return found


def _angle_formats(archive: zipfile.ZipFile) -> dict[int, str]:
    """The formats of times and of dressed numbers, by the number of the cell style."""
    codes, styles, listing = dict(_BUILT_IN), [], False
    for tag, values in _elements(archive, "xl/styles.xml") if "xl/styles.xml" in archive.namelist() else ():
        if tag == "numFmt":
            codes[values["numFmtId"]] = values["formatCode"]
        elif tag in ("cellXfs", "/cellXfs"):
            listing = tag == "cellXfs"
        elif tag == "xf" and listing:
            styles.append(codes.get(values.get("numFmtId", "0"), ""))
    return {number: code for number, code in enumerate(styles) if _is_angle_format(code)}


def _is_angle_format(code: str) -> bool:
    letters = _LITERALS.sub("", code).lower().replace("general", "")
    is_time = bool(re.search(r"h.*m|m.*s", letters)) and not re.search("[yd]", letters)
    return is_time or bool(_DRESSED.search(re.sub(r'["\\]', "", code).replace("#", "0")))


def _sheet_member(archive: zipfile.ZipFile, worksheet: str) -> str:
    sheets = {values["name"]: values["id"] for tag, values in _elements(archive, "xl/workbook.xml") if tag == "sheet"}
    relations = _elements(archive, "xl/_rels/workbook.xml.rels")
    targets = {values["Id"]: values["Target"] for tag, values in relations if tag == "Relationship"}
    return posixpath.normpath(posixpath.join("/xl", targets[sheets[worksheet]])).lstrip("/")


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789"):
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _from_ods(archive: zipfile.ZipFile, worksheet: str) -> Cells:
    found: Cells = {}
    inside, line, lines, index, shown = False, 1, 1, 0, ""
    cell: dict[str, str] = {}
    for tag, values in _elements(archive, "content.xml"):
        if tag == "table":
            inside, line = values.get("name") == worksheet, 1
        elif tag == "table-row":
            lines, index = int(values.get("number-rows-repeated", 1)), 0
        elif tag == "/table-row":
            line += lines
        elif tag in ("table-cell", "covered-table-cell"):
            cell, shown = values, ""
        elif tag == "/p":
            shown = values["text"]
        elif tag in ("/table-cell", "/covered-table-cell"):
            columns = int(cell.get("number-columns-repeated", 1))
            if inside and lines * columns <= _MAX_REPEATS and (text := _ods_angle(cell, shown)):
                found.update({(line + down, index + right): text for down in range(lines) for right in range(columns)})
            index += columns
    return found


def _ods_angle(cell: dict[str, str], shown: str) -> str:
    duration = _DURATION.fullmatch(cell.get("time-value", ""))
    if not duration:
        return _undressed(float(cell["value"]), shown) if "value" in cell else ""
    days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
    parts = re.findall(r"\d+(?:[.,]\d+)?", shown)
    without_hours = len(parts) == 2 and not (days or hours) and parts[0].isdigit() and 0 < int(parts[0]) == minutes
    total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
    return _sexagesimal(-total if duration[1] else total, not without_hours)
