"""Rows of an XLSX or ODS file, read by GDAL."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from ..messages import GeodesyError, shorten, tr
from .cell_formats import Cells, angle_cells
from .cells import looks_like_data
from .comments import Comments
from .headers import coordinate_columns
from .limits import HEAD_ROWS, MAX_UNPACKED, Row, checked_row

# Every cell as text, and no guess at a header: both are decided as for text files.
_GDAL_OPTIONS = {
    "OGR_XLSX_HEADERS": "DISABLE",
    "OGR_XLSX_FIELD_TYPES": "STRING",
    "OGR_ODS_HEADERS": "DISABLE",
    "OGR_ODS_FIELD_TYPES": "STRING",
}


class Spreadsheet:
    cells_are_certain = is_positional = True

    def __init__(self, path: Path, worksheet: str = "") -> None:
        from osgeo import gdal

        from ..formats.gdal_calls import gdal_options

        self.warnings: list[str] = []
        unreadable = GeodesyError(tr("{path} is damaged or is no XLSX or ODS spreadsheet.", path=path))
        try:
            with zipfile.ZipFile(path) as archive, gdal_options(_GDAL_OPTIONS):
                if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                    raise GeodesyError(tr("The spreadsheet unpacks to more than 200 MB. Save it as CSV."))
                gdal.ErrorReset()
                dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
                if dataset is None:
                    raise unreadable
                layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
                filled = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
                if gdal.GetLastErrorType() >= gdal.CE_Failure:
                    raise unreadable
                self._names, self._name = list(filled), self._choose(filled, worksheet)
                rows = list(_read(filled[self._name], angle_cells(archive, self._name))) if filled else []
        except GeodesyError:
            raise
        except (zipfile.BadZipFile, RuntimeError, ExpatError, KeyError, ValueError) as error:
            raise unreadable from error
        comments = Comments([" ".join(row.cells) for row in rows[:HEAD_ROWS]])
        self._rows = [_marked(row, comments) for row in rows]

    def describe(self) -> str:
        return tr("Worksheet: {name} (of: {names}).", name=self._name, names=", ".join(self._names))

    def rows(self) -> Iterator[Row]:
        return iter(self._rows)

    def lines(self) -> Iterator[Row]:
        return (row._replace(cells=["\t".join(row.cells)]) for row in self._rows)

    def _choose(self, layers: dict[str, Any], wanted: str) -> str:
        """The wanted worksheet, or else the first that is more than a cover."""
        if wanted and wanted not in layers:
            raise GeodesyError(
                tr("There is no worksheet “{name}”, only: {names}", name=shorten(wanted), names=", ".join(layers))
            )
        if wanted or len(layers) < 2:
            return wanted or next(iter(layers), "")
        tables = [name for name, layer in layers.items() if _holds_table(list(islice(_read(layer, {}), HEAD_ROWS)))]
        if len(tables) > 1:
            others = ", ".join(tables[1:])
            self.warnings.append(
                tr("Other worksheets hold tables too: {names}. To read one, set WORKSHEET.", names=others)
            )
        return next(iter(tables or layers))


def _read(layer: Any, angles: Cells) -> Iterator[Row]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    layer.ResetReading()
    while feature := layer.GetNextFeature():
        line = feature.GetFID()
        yield checked_row(line, [angles.get((line, index)) or feature.GetFieldAsString(index) for index in columns])


def _holds_table(head: list[Row]) -> bool:
    filled = [row.cells for row in head if row.cells]
    data = sum(map(looks_like_data, filled))
    return data > 0 and (2 * data >= len(filled) or any(all(coordinate_columns(cells)) for cells in filled))


def _marked(row: Row, comments: Comments) -> Row:
    text = comments.text_of(row.cells[0]) if row.cells else None
    return row if text is None else Row(row.line, [text.strip(), *row.cells[1:]], comment=True)
