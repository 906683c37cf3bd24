"""Rows of an XLSX or ODS file, read by GDAL."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..messages import GeodesyError, shorten, tr
from .limits import MAX_UNPACKED, Row, checked_row

# Every cell as text, and no guess at a header: both are decided as for text files.
_GDAL_OPTIONS = {
    "OGR_XLSX_HEADERS": "DISABLE",
    "OGR_XLSX_FIELD_TYPES": "STRING",
    "OGR_ODS_HEADERS": "DISABLE",
    "OGR_ODS_FIELD_TYPES": "STRING",
}


class Spreadsheet:
    def __init__(self, path: Path, worksheet: str = "") -> None:
        from osgeo import gdal

        unreadable = GeodesyError(tr("{path} is damaged or is no XLSX or ODS spreadsheet.", path=path))
        before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _GDAL_OPTIONS}
        try:
            with zipfile.ZipFile(path) as archive:
                if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                    raise GeodesyError(tr("The spreadsheet unpacks to more than 200 MB. Save it as CSV."))
            for key, value in _GDAL_OPTIONS.items():
                gdal.SetThreadLocalConfigOption(key, value)
            gdal.ErrorReset()
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS"])
            if dataset is None:
                raise unreadable
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
            filled = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise unreadable
            self._names = list(filled)
            self._name = worksheet or next(iter(filled), "")
            if worksheet and worksheet not in filled:
                raise GeodesyError(
                    tr(
                        "There is no worksheet “{name}”, only: {names}",
                        name=shorten(worksheet),
                        names=", ".join(filled),
                    )
                )
            self._rows = list(_read(filled[self._name])) if filled else []
        except (zipfile.BadZipFile, RuntimeError) as error:
            raise unreadable from error
        finally:
            for key, value in before.items():
                gdal.SetThreadLocalConfigOption(key, value)

    def describe(self) -> str:
        return tr("Worksheet: {name} (of: {names}).", name=self._name, names=", ".join(self._names))

    def rows(self) -> Iterator[Row]:
        return iter(self._rows)


def _read(layer: Any) -> Iterator[Row]:
    width = layer.GetLayerDefn().GetFieldCount()
    for feature in layer:
        yield checked_row(feature.GetFID(), [feature.GetFieldAsString(index) for index in range(width)])
