"""An output layer that fails loudly if it cannot be written."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ....core.earth.angle_units import azimuths_in
from ....core.gdal_calls import gdal_errors
from ....core.messages import GeodesyError, tr
from ....georef.front_ends.labels import labelled
from ....georef.layers.fields import FIELDS, alias, field_values, layer_options, name_field
from ....georef.layers.styles import Style
from ....georef.transform.datum import axis_directions
from ....georef.versions.compat import holds_text, make_fields
from ..job import Job
from ..overwriting import remember_files, replaces_something
from ..presentation import Presentation
from . import bulk
from .batch import POINT_BATCH
from .destination import TextGuard, suffix_of, where_the_table_is
from .write_checks import disk_is_full, is_complete, keeps_crs

_LOGGED_WARNINGS = 3
_COORDINATE_FIELDS = ("X_FIELD", "Y_FIELD", "LAT_FIELD", "LON_FIELD", "U_FIELD", "LAM_FIELD", "AZIMUTH_FIELD")


class Output:
    """The input's fields followed by new ones. If the sink is optional and not wanted, nothing is written.

    Opening a sink erases what was there, so that waits for the first row or for `close`.
    """

    def __init__(
        self,
        job: Job,
        parameter: str,
        kept: QgsFields,
        new: Sequence[str],
        wkb_type: Any = QgsWkbTypes.Type.NoGeometry,
        crs: QgsCoordinateReferenceSystem | None = None,
        unit: str = "metre",
    ) -> None:
        self._job, self._parameter = job, parameter
        self._kept, self._count, self._warnings = kept.count(), 0, 0
        self._name_field = naming_field(job, kept)
        prefix = "" if parameter == "REJECTED" else job.text("PREFIX")
        added = make_fields({prefix + name: FIELDS[name].kind for name in new})
        fields = QgsProcessingUtils.combineFields(kept, added)
        self.names = dict(zip(new, fields.names()[self._kept :]))
        meridian = job.choice("MERIDIAN", "greenwich")
        self._crs = QgsCoordinateReferenceSystem() if crs is None else crs
        directions = axis_directions(self._crs)
        self._angle_unit = job.choice("ANGLE_UNIT", "degree")
        self._aliases = {
            actual: prefix + alias(name, unit, meridian, directions, self._angle_unit)
            for name, actual in self.names.items()
        }
        self._sink: Any = None
        self._destination = ""
        self._suffix = suffix_of(job.destination(parameter))
        self._spatial = wkb_type != QgsWkbTypes.Type.NoGeometry
        self._guard = TextGuard(job, parameter, self._suffix)
        self._vertex: QgsPoint | None = None  # one that was written, to check the file's CRS by
        self._fields, self._wkb_type = fields, wkb_type
        self.wanted = parameter == "OUTPUT" or job.is_set(parameter)
        self.would_replace = self.wanted and replaces_something(job, parameter)
        if self.wanted:
            self._check_format()
        self._text_fields = {index: field.name() for index, field in enumerate(fields) if holds_text(field)}

    def write(
        self,
        features: list[QgsFeature],
        columns: Mapping[str, Any],
        geometries: list[bytes] | None = None,
        unset_columns: Sequence[Sequence[Any]] = (),
    ) -> None:
        """Extend the features in place. `unset_columns` are the kept fields' values, if the features lack them."""
        if not self.wanted or not features:
            return
        new = [self._values(name, columns[name]) for name in self.names]
        if unset_columns:
            bulk.set_rows(features, map(list, zip(*unset_columns, *new)))
        else:
            bulk.set_field_count(features, self._kept + len(new))
            for index, values in enumerate(new, self._kept):
                bulk.set_values(features, index, values)
        self.add(features, geometries)

    def add(self, features: list[QgsFeature], geometries: list[bytes] | None = None) -> None:
        """Features that have all their fields."""
        if not self.wanted or not features:
            return
        self._open()
        if geometries is not None:
            bulk.set_geometries(features, geometries)
        if self._guard.needed:
            features = list(map(self._with_safe_text, features))
        if self._vertex is None and features[0].hasGeometry():
            self._vertex = features[0].geometry().vertexAt(0)
        with gdal_errors(self._pass_on) as errors:
            if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                errors.append(self._sink.lastError())
        if errors:
            raise self._failure(errors[0])
        self._count += len(features)

    def close(self, style: Style | None = None, load_if_empty: bool = True) -> None:
        if not self.wanted:
            return
        self._open()
        with gdal_errors(self._pass_on) as errors:
            if not self._sink.flushBuffer():
                errors.append(self._sink.lastError())
            self._sink = None  # which closes the file
        # GDAL says this, harmlessly, when QGIS asks for the spatial index of a table.
        errors = [error for error in errors if "no geometry column" not in error.lower()]
        if errors:
            raise self._failure(errors[0])
        if not self._spatial:
            self._rename(where_the_table_is(self._destination))
        if not is_complete(self._destination, self._count):
            raise self._failure(tr("the file is incomplete; is the disk full?"))
        if self._suffix and self._vertex is not None and not keeps_crs(self._destination, self._crs, self._vertex):
            self._job.log.warn(
                tr(
                    "{parameter}: this format cannot hold the CRS of the result, so the file will not open in its "
                    "place. Save as a GeoPackage, or choose a result on the map with an EPSG code.",
                    parameter=labelled(self._parameter),
                )
            )
        self._job.results[self._parameter] = self._destination
        remember_files(self._job, self._destination)
        named_style = style and partial(style, names=self.names)
        self._job.presentations.append(
            Presentation(
                self._destination, self._aliases, named_style, load_if_empty or self._count > 0, self._name_field
            )
        )

    def _values(self, name: str, column: Any) -> list[Any]:
        is_converted = FIELDS[name].shown == "azimuth" and self._angle_unit != "degree"
        return field_values(name, azimuths_in(self._angle_unit, column) if is_converted else column)

    def _check_format(self) -> None:
        if self._suffix == ".fgb" and not self._spatial:
            raise self._failure(tr("FlatGeobuf holds no rows without geometry; choose another format"))
        for name in self._fields.names():
            if self._guard.is_formula and self._guard.is_formula(name):
                raise self._failure(
                    tr("a spreadsheet would run the field name “{name}” as a formula; rename it", name=name)
                )

    def _open(self) -> None:
        if self._sink is not None:
            return
        job, options = self._job, layer_options(self._suffix, self._fields)
        try:
            self._sink, self._destination = job.algorithm.parameterAsSink(
                job.values,
                self._parameter,
                job.context,
                self._fields,
                self._wkb_type,
                self._crs,
                createOptions={"layerOptions": options} if options else {},
                layerOptions=options,
            )
        except QgsProcessingException as error:
            raise self._failure(str(error)) from None
        if self._sink is None:
            raise self._failure(job.algorithm.invalidSinkError(job.values, self._parameter))

    def _rename(self, destination: str) -> None:
        context = self._job.context
        layers = context.layersToLoadOnCompletion()
        if self._destination in layers:
            layers[destination] = layers.pop(self._destination)
            context.setLayersToLoadOnCompletion(layers)
        self._destination = destination

    def _with_safe_text(self, feature: QgsFeature) -> QgsFeature:
        for index, name in self._text_fields.items():
            value = feature[index]
            safe = self._guard.safe(value, name) if isinstance(value, str) else value
            if safe is not value:
                feature = QgsFeature(feature)
                feature[index] = safe
        return feature

    def _pass_on(self, warning: str) -> None:
        """GDAL warns of each value that a format cuts short; the first few are enough."""
        self._warnings += 1
        if self._warnings <= _LOGGED_WARNINGS:
            self._job.log.warn(f"{labelled(self._parameter)}: {warning}")

    def _failure(self, cause: str) -> GeodesyError:
        self._sink = None
        if disk_is_full(self._destination):  # which some drivers report without any words
            cause = tr("the file is incomplete; is the disk full?")
        return GeodesyError(
            tr(
                "Cannot write {path}: {cause}",
                path=f"{labelled(self._parameter)} {self._destination}".strip(),
                cause=cause,
            )
        )


def naming_field(job: Job, fields: QgsFields) -> str:
    """The one of the input's fields that names its points, if there is one."""
    return name_field(fields, but=[job.text(name) for name in _COORDINATE_FIELDS])


def write_table(
    job: Job,
    columns: Mapping[str, Any],
    geometries: list[bytes] | None = None,
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
    unit: str = "metre",
    style: Style | None = None,
    parameter: str = "OUTPUT",
) -> None:
    """An output that keeps nothing of an input."""
    output = Output(job, parameter, QgsFields(), list(columns), wkb_type, crs, unit)
    count = len(next(iter(columns.values())))
    if job.feedback.isCanceled() and output.would_replace:
        return
    for start in range(0, count, POINT_BATCH):
        if job.feedback.isCanceled():
            break
        rows = slice(start, start + POINT_BATCH)
        features = [QgsFeature() for _ in range(min(POINT_BATCH, count - start))]
        output.write(
            features, {name: values[rows] for name, values in columns.items()}, geometries and geometries[rows]
        )
        job.feedback.setProgress(100 * (start + len(features)) / count)
    output.close(style)
