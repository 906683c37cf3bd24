"""Writing an export, in the format that its file's name asks for."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from html import escape
from itertools import takewhile
from pathlib import Path
from typing import Any, Callable

from osgeo import ogr

from ..formats.datasets import add_fields, add_rows, osr_reference, write_dataset
from ..formats.spreadsheet_text import formula_test
from ..messages import GeodesyError, tr
from ..progress import Canceled, CancelledError
from ..system.accuracy import WGS84
from .table import Export, ExportColumn

_SPREADSHEETS = {".xlsx": "XLSX", ".ods": "ODS", ".csv": "CSV"}
_CSV_OPTIONS = ("WRITE_BOM=YES", "LINEFORMAT=CRLF")  # without that mark, Excel does not take it for UTF-8


def write_export(export: Export, path: Path, canceled: Canceled) -> None:
    """An earlier file is replaced only by a whole new one."""
    suffix = path.suffix.lower()
    fill: Callable[[Export, Canceled, Any], None]
    if suffix in _SPREADSHEETS:
        driver, fill = _SPREADSHEETS[suffix], partial(_spreadsheet, suffix)
    else:
        driver, fill = {".gpkg": ("GPKG", _geopackage), ".gpx": ("GPX", _waypoints), ".kml": ("KML", _placemarks)}[
            suffix
        ]
    write_dataset(path, driver, partial(fill, export, canceled))


def _spreadsheet(suffix: str, export: Export, canceled: Canceled, dataset: Any) -> None:
    is_formula = formula_test(suffix)

    def as_text(value: Any) -> Any:
        return f"'{value}" if is_formula and isinstance(value, str) and is_formula(value) else value

    options = list(_CSV_OPTIONS) if suffix == ".csv" else []
    layer = dataset.CreateLayer(tr("Points"), geom_type=ogr.wkbNone, options=options)
    columns = [ExportColumn(as_text(name), list(map(as_text, values)), kind) for name, values, kind in export.columns]
    _add_fields(layer, columns)
    _add_rows(layer, columns, [None] * len(export.names), canceled)


def _geopackage(export: Export, canceled: Canceled, dataset: Any) -> None:
    taken = {column.name.casefold() for column in export.columns}
    options = [f"DESCRIPTION={export.accuracy}"]
    for option, name in (("FID", "fid"), ("GEOMETRY_NAME", "geom")):
        while name in taken:
            name += "_"
        options.append(f"{option}={name}")
    layer = dataset.CreateLayer(tr("Points"), osr_reference(export.map_crs.definition), ogr.wkbPoint, options)
    _add_fields(layer, export.columns)
    dataset.StartTransaction()
    _add_rows(layer, export.columns, export.map_points, canceled)
    dataset.CommitTransaction()


def _waypoints(export: Export, canceled: Canceled, dataset: Any) -> None:
    """Receivers show the comment, and programs the description."""
    columns = [
        ExportColumn("name", export.names),
        ExportColumn("cmt", [export.accuracy] * len(export.names)),
        ExportColumn("desc", ["\n".join(lines) for lines in _descriptions(export)]),
    ]
    _add_rows(dataset.CreateLayer("waypoints", _wgs84(export), ogr.wkbPoint), columns, export.wgs84_points, canceled)


def _placemarks(export: Export, canceled: Canceled, dataset: Any) -> None:
    """A viewer takes the description for HTML."""
    descriptions = ["<br>".join(map(escape, lines)) for lines in _descriptions(export)]
    columns = [ExportColumn("Name", export.names), ExportColumn("Description", descriptions)]
    _add_rows(dataset.CreateLayer(tr("Points"), _wgs84(export), ogr.wkbPoint), columns, export.wgs84_points, canceled)


def _descriptions(export: Export) -> Iterable[list[str]]:
    for row in zip(*(column.values for column in export.columns)):
        cells = [f"{value:.15g}" if isinstance(value, float) else value for value in row]
        yield [f"{column.name}: {cell}" for column, cell in zip(export.columns, cells) if cell is not None]


def _wgs84(export: Export) -> Any:
    if any(None in point for point in export.wgs84_points):
        raise GeodesyError(
            tr("These points have no place in WGS 84, which this format needs. Export a GeoPackage instead.")
        )
    return osr_reference(WGS84)


def _add_fields(layer: Any, columns: Sequence[ExportColumn]) -> None:
    add_fields(layer, {column.name: float if column.is_numeric else str for column in columns})


def _add_rows(layer: Any, columns: Sequence[ExportColumn], places: Sequence[Any], canceled: Canceled) -> None:
    rows = zip(zip(*(column.values for column in columns)), places)
    add_rows(layer, [column.name for column in columns], takewhile(lambda _: not canceled(), rows))
    if canceled():
        raise CancelledError
