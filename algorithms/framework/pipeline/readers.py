"""Where a row's position or ledger coordinates come from: fields or geometry."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource, QgsWkbTypes

from ....core.arrays import Array
from ....core.ledger.column_choice import (
    AxisColumns,
    no_columns_error,
    recognise_columns,
    source_columns,
)
from ....core.messages import GeodesyError, tr
from ....core.system import AXES, Axes, SurveySystem
from ....georef.front_ends.labels import labelled
from ....georef.rows.columns import AngleColumn, field_index
from ....georef.rows.coordinates import FieldCoordinates
from ....georef.transform.datum import Datum
from ....georef.transform.transformer import Transformer
from ..job import Job, has_geometry
from .batch import FeatureBatch, row_source
from .drawing import check_drawing
from .shapes import Points, point_type, read_points, read_shapes


def geometry_transformer(
    job: Job, datum: Datum, source: QgsProcessingFeatureSource, parameter: str = "INPUT"
) -> Transformer:
    return job.transformer(datum, geometry_crs(job, source, parameter))


def geometry_crs(
    job: Job, source: QgsProcessingFeatureSource, parameter: str = "INPUT"
) -> QgsCoordinateReferenceSystem:
    if not has_geometry(source):
        hint = (
            tr("Set {lat_field} and {lon_field}.", lat_field=labelled("LAT_FIELD"), lon_field=labelled("LON_FIELD"))
            if job.has("LAT_FIELD") and parameter == "INPUT"
            else ""
        )
        raise GeodesyError(f"{tr('{parameter} has no geometry.', parameter=labelled(parameter))} {hint}".strip())
    if not source.sourceCrs().isValid():
        raise GeodesyError(
            tr("{parameter} has geometry but no CRS. Assign the layer's CRS first.", parameter=labelled(parameter))
        )
    return source.sourceCrs()


def to_datum(batch: FeatureBatch, transformer: Transformer, shapes: Points, x: Array, y: Array) -> tuple[Array, Array]:
    lat, lon = transformer.to_datum(x, y)
    batch.reject(shapes.any_vertex(np.isnan(lat)), tr("geometry"), tr("out of range for the layer's CRS"))
    return lat, lon


def picked_position(job: Job, parameter: str, datum: Datum) -> tuple[float, float]:
    """The latitude and longitude of a point parameter."""
    point, crs = job.point(parameter, datum.crs)
    (lat,), (lon,) = job.transformer(datum, crs).to_datum(np.array([point.x()]), np.array([point.y()]))
    if np.isnan(lat):
        raise GeodesyError(tr("{point} is out of range for its CRS.", point=labelled(parameter)))
    return float(lat), float(lon)


def angle_column(job: Job, parameter: str, role: str, name: str = "") -> AngleColumn:
    """The field that the parameter names, or `name`. It is read as the run's settings and its own name say."""
    name = name or job.text(parameter)
    field_index(job.source.fields(), parameter, name)  # before anything is said of a name that is none
    return AngleColumn(row_source(job), parameter, name, job.angles(role).of_column(name))


class FieldPositions:
    """Latitude and longitude from two fields, as they stand."""

    def __init__(self, job: Job, lat_parameter: str, lon_parameter: str) -> None:
        self._lat, self._lon = (
            angle_column(job, lat_parameter, "latitude"),
            angle_column(job, lon_parameter, "longitude"),
        )
        self._meridian = job.prime_meridian
        self.subject = f"{self._lat.name}, {self._lon.name}"

    def read(self, batch: FeatureBatch) -> tuple[Array, Array]:
        return self._lat.read(batch), self._lon.read(batch) + self._meridian


class Positions:
    """The input's positions on a datum: from LAT_FIELD and LON_FIELD if they are set, else from the geometry."""

    def __init__(self, job: Job, datum: Datum) -> None:
        self._source_type = job.source.wkbType()
        self.fields = None
        if job.all_or_none("LAT_FIELD", "LON_FIELD"):
            self.fields = FieldPositions(job, "LAT_FIELD", "LON_FIELD")
        else:
            self.transformer = geometry_transformer(job, datum, job.source)
        self.subject = self.fields.subject if self.fields else tr("geometry")
        self.point_type = point_type(self._source_type)

    def read_points(self, batch: FeatureBatch) -> tuple[Array, Array]:
        if self.fields:
            return self.fields.read(batch)
        return to_datum(batch, self.transformer, Points(batch), *read_points(batch, self._source_type))

    def read_shapes(self, batch: FeatureBatch) -> tuple[Points, Array, Array]:
        if self.fields:
            return Points(batch, self.point_type), *self.fields.read(batch)
        shapes, x, y = read_shapes(batch, self._source_type)
        return shapes, *to_datum(batch, self.transformer, shapes, x, y)


class LedgerCoordinates:
    """x and y from fields, named or recognised, or from a drawing in ledger coordinates."""

    def __init__(self, job: Job, system: SurveySystem, drawing_allowed: bool = True) -> None:
        source = job.source
        self._axes = AXES[system.axes]
        fields = _fields_unless_drawn(job, self._axes, drawing_allowed)
        self.fields = fields and FieldCoordinates(row_source(job), system, fields, job.lengths(system))
        if self.fields:
            self.wkb_type, self.subject = point_type(source.wkbType()), self.fields.subject
        else:
            self.wkb_type, self.subject = source.wkbType(), tr("geometry")
            check_drawing(job, system)

    def read(self, batch: FeatureBatch) -> tuple[Points, Array, Array]:
        if self.fields:
            return Points(batch, self.wkb_type), *self.fields.read(batch)
        shapes, east, north = read_shapes(batch, self.wkb_type)
        return shapes, *self._axes.from_compass(north, east)


def ledger_names(job: Job, system: SurveySystem, drawing_allowed: bool = True) -> Sequence[str]:
    """Of the fields that `LedgerCoordinates` will read."""
    fields = _fields_unless_drawn(job, AXES[system.axes], drawing_allowed)
    return (fields.x, fields.y) if fields else ()


def _fields_unless_drawn(job: Job, axes: Axes, drawing_allowed: bool) -> AxisColumns | None:
    if not (drawing_allowed and has_geometry(job.source)):
        return ledger_fields(job, axes, on_map=not drawing_allowed)
    if job.is_set("X_FIELD") or job.is_set("Y_FIELD") or not _is_drawing(job.source):
        return _fields_if_any(job, axes)
    return None


def ledger_fields(job: Job, axes: Axes, on_map: bool = False) -> AxisColumns:
    """The fields that are set, or else recognised. `on_map` says that the geometry holds modern positions."""
    found = _fields_if_any(job, axes, on_map)
    if not found:
        raise no_columns_error(job.source.fields().names())
    return found


def _fields_if_any(job: Job, axes: Axes, on_map: bool = False) -> AxisColumns | None:
    if job.all_or_none("X_FIELD", "Y_FIELD"):
        return AxisColumns(job.text("X_FIELD"), job.text("Y_FIELD"), "")
    names = job.source.fields().names()
    found = recognise_columns(names, axes, has_geometry(job.source))
    if on_map and found and found.drawn:
        found = source_columns(names, axes)
    if found:
        said = tr("The column {x} is taken as the abscissa x, and {y} as the ordinate y.", x=found.x, y=found.y)
        job.log.info(f"{said} {found.reason}")
    return found


def is_single_point(wkb_type: Any) -> bool:
    return bool(QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point)


def _is_drawing(source: QgsProcessingFeatureSource) -> bool:
    """Whether the geometry goes before any fields. Multi-points in a geographic CRS are just positions."""
    if QgsWkbTypes.geometryType(source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
        return True
    return not is_single_point(source.wkbType()) and not source.sourceCrs().isGeographic()
