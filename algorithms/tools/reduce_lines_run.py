"""The run of `reducelines`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsWkbTypes

from ...core.arrays import Array
from ...core.ledger.headers import words_of
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, SurveySystem
from ...core.system.line_reduction import Reduction, reduce_lines
from ...core.text.unit_names import unit_in_name
from ...georef.front_ends.labels import labelled
from ...georef.grid_crs import is_grid_crs
from ...georef.rows.columns import length_columns
from ...georef.transform.datum import Datum
from ..framework.job import Job
from ..framework.parameters.far_end import is_line_layer
from ..framework.pipeline.batch import FeatureBatch, row_source
from ..framework.pipeline.readers import geometry_transformer, to_datum
from ..framework.pipeline.shapes import Points, Segments, read_line_ends
from ..framework.pipeline.stream import Converted, Plan, stream

_USUAL_NAMES = {"X_FIELD": ("x1", "x"), "Y_FIELD": ("y1", "y"), "X2_FIELD": ("x2",), "Y2_FIELD": ("y2",)}


def reduce_all(job: Job, system: SurveySystem, datum: Datum) -> None:
    system.require_a_grid()
    names = end_fields(job)
    ends: _FieldEnds | _GeometryEnds = (
        _FieldEnds(job, system, datum, names) if names else _GeometryEnds(job, system, datum)
    )

    def convert(batch: FeatureBatch) -> Converted:
        x1, y1, x2, y2 = ends.read(batch)
        batch.reject((x1 == x2) & (y1 == y2), ends.subject, tr("both ends are the same point"))
        shapes = Segments(batch)
        x, y = shapes.vertices(x1, x2), shapes.vertices(y1, y2)
        reduction = reduce_lines(system, x1, y1, x2, y2)
        columns = {name: shapes.vertices(values, values) for name, values in reduction._asdict().items()}
        return Converted(shapes, columns, ends.xy(x, y), system.doubts(x, y))

    stream(job, Plan(convert, Reduction._fields, ends.subject, ends.wkb_type, ends.crs, system.unit))


def end_fields(job: Job) -> dict[str, str]:
    """Their names by parameter; none if the ends are those of the geometry."""
    if not job.all_or_none(*_USUAL_NAMES) and is_line_layer(job):
        return {}
    fields = job.source.fields().names()
    with_a_unit = {words_of(name)[0]: name for name in fields if len(words_of(name)) == 2 and unit_in_name(name)}
    present = {**with_a_unit, **{name.casefold(): name for name in fields}}
    names = {
        parameter: job.text(parameter) or next((present[name] for name in usual if name in present), "")
        for parameter, usual in _USUAL_NAMES.items()
    }
    if not all(names.values()):
        raise GeodesyError(
            tr(
                "Set {x_field}, {y_field}, {x2_field} and {y2_field}, or give a line layer.",
                x_field=labelled("X_FIELD"),
                y_field=labelled("Y_FIELD"),
                x2_field=labelled("X2_FIELD"),
                y2_field=labelled("Y2_FIELD"),
            )
        )
    return names


class _FieldEnds:
    wkb_type: Any = QgsWkbTypes.Type.LineString

    def __init__(self, job: Job, system: SurveySystem, datum: Datum, names: dict[str, str]) -> None:
        self.subject = ", ".join(names.values())
        job.log.info(tr("Fields of the ends: {names}.", names=self.subject))
        self._columns = length_columns(row_source(job), names, job.lengths(system))
        self._system, self._transformer = system, job.output_transformer(datum)
        self.crs = self._transformer.crs

    def read(self, batch: FeatureBatch) -> list[Array]:
        return [column.read(batch) for column in self._columns]

    def xy(self, x: Array, y: Array) -> tuple[Array, ...]:
        position = self._system.to_geographic(x, y, on_map=True)
        return self._transformer.from_datum(position.lat, position.lon)


class _GeometryEnds:
    """Lines in the system's own CRS are ledger coordinates already, free of that CRS's deviation."""

    def __init__(self, job: Job, system: SurveySystem, datum: Datum) -> None:
        self.subject, self.wkb_type, self.crs = tr("geometry"), job.source.wkbType(), job.source.sourceCrs()
        self._system = system
        self._transformer = None if is_grid_crs(self.crs, system) else geometry_transformer(job, datum, job.source)

    def read(self, batch: FeatureBatch) -> list[Array]:
        east1, north1, east2, north2 = read_line_ends(batch)
        return [*self._ledger(batch, east1, north1), *self._ledger(batch, east2, north2)]

    def _ledger(self, batch: FeatureBatch, east: Array, north: Array) -> tuple[Array, ...]:
        if not self._transformer:
            return AXES[self._system.axes].from_compass(north, east)
        lat, lon = to_datum(batch, self._transformer, Points(batch), east, north)
        return self._system.to_ledger(lat, lon, on_map=True)[:2]

    def xy(self, x: Array, y: Array) -> None:
        """The geometry is kept."""
