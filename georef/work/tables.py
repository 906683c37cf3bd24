"""The two tables of the work's GeoPackage that the map shows.

GDAL writes them. QGIS would switch the file to SQLite's write-ahead log, in which changes wait beside it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from osgeo import ogr

from ...core.formats.datasets import add_fields, add_rows, field_type, osr_reference
from ...core.work.state import Work
from ..layers.fields import IN_USE
from .reference import CONTROL_TABLE

CONTROL_FIELDS = {"name": str, "x": float, "y": float, IN_USE: bool}
_QUICK_TO_DELETE = 1000  # rows


def write_control_points(work: Work, dataset: Any) -> None:
    if not work.control:
        empty_table(CONTROL_TABLE, dataset)
        return
    prepare_table(CONTROL_TABLE, CONTROL_FIELDS, work.control_crs, (), dataset)
    rows = [((point.name, point.x, point.y, point.used), (point.map_x, point.map_y)) for point in work.control]
    add_rows(dataset.GetLayerByName(CONTROL_TABLE), list(CONTROL_FIELDS), rows, first_key=1)


def prepare_table(name: str, kinds: Mapping[str, type], crs: str, options: Sequence[str], dataset: Any) -> None:
    """An empty one. It is made anew if it would not fit, or is long, as that is quicker than deleting its rows."""
    table, reference = dataset.GetLayerByName(name), osr_reference(crs)
    if table is not None and table.GetFeatureCount() <= _QUICK_TO_DELETE:
        fields = [(field.GetName(), field.GetType()) for field in table.schema]
        has_the_crs = table.GetSpatialRef() is not None and table.GetSpatialRef().IsSame(reference)
        if has_the_crs and fields == [(field, field_type(kind)) for field, kind in kinds.items()]:
            empty_table(name, dataset)
            return
    # A spatial index would make each new fit half as slow again, to draw the map a twentieth of a second sooner.
    add_fields(
        dataset.CreateLayer(name, reference, ogr.wkbPoint, ["OVERWRITE=YES", "SPATIAL_INDEX=NO", *options]), kinds
    )


def empty_table(name: str, dataset: Any) -> None:
    if dataset.GetLayerByName(name) is not None:
        dataset.ExecuteSQL(f"DELETE FROM {name}")  # nosec B608
