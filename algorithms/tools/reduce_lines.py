"""Lines on the grid against the geodesics between their ends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsWkbTypes

from ...core.arrays import Array
from ...core.messages import GeodesyError, mark, tr
from ...core.system import AXES, SurveySystem
from ...core.system.line_reduction import Reduction, reduce_lines
from ...georef.datum import Datum
from ...georef.grid_crs import is_grid_crs
from ...georef.labels import labelled
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced
from ..framework.parameters.system import SystemParameters
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.columns import all_or_none, length_columns
from ..framework.pipeline.line_ends import is_line_layer
from ..framework.pipeline.readers import geometry_link, to_datum
from ..framework.pipeline.shapes import Points, Segments, read_line_ends
from ..framework.pipeline.stream import Converted, Plan, stream

_SYSTEM = SystemParameters("dessau")
_USUAL_NAMES = {"X_FIELD": ("x1", "x"), "Y_FIELD": ("y1", "y"), "X2_FIELD": ("x2",), "Y2_FIELD": ("y2",)}


class ReduceLines(Algorithm):
    ID, GROUP = "reducelines", "tools"
    TITLE = mark("Reduce lines: grid against ellipsoid")
    TAGS = mark("reduction,distortion,scale,direction,azimuth,length,ppm")
    HELP = mark(
        "Compares each straight line on a survey's grid with the geodesic between its ends.\n"
        "The ends come from four fields, or are the first and last vertex of a line layer. Directions count clockwise "
        "from grid north; those at the far end lead onward, so add 180° for the books' back direction."
    )
    EXAMPLE = mark(
        "A line of 1000 m along the main axis is 57 ppm too long 68 km from a Soldner axis, but only 12.5 ppm "
        "32 km from the Dessau axis."
    )
    FIELDS = Reduction._fields

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Lines, or a table of their ends"))
        yield basic.field("X_FIELD", tr("Abscissa x of the start"))
        yield basic.field("Y_FIELD", tr("Ordinate y of the start"))
        yield basic.field("X2_FIELD", tr("Abscissa x of the end"))
        yield basic.field("Y2_FIELD", tr("Ordinate y of the end"))
        yield from (*_SYSTEM.declare(), advanced(basic.target_crs()), basic.meridian(), basic.decimal(), basic.prefix())
        yield from (basic.sink(tr("Line reductions"), basic.Types.TypeVectorLine), basic.rejected())

    def validate(self, job: Job) -> None:
        _SYSTEM.read(job)

    def execute(self, job: Job) -> None:
        system, datum = _SYSTEM.read(job)
        from_fields = all_or_none(job, *_USUAL_NAMES) or not is_line_layer(job)
        ends = (_FieldEnds if from_fields else _GeometryEnds)(job, system, datum)

        def convert(batch: Batch) -> Converted:
            x1, y1, x2, y2 = ends.read(batch)
            batch.reject((x1 == x2) & (y1 == y2), ends.subject, tr("both ends are the same point"))
            shapes = Segments(batch)
            x, y = shapes.vertices(x1, x2), shapes.vertices(y1, y2)
            reduction = reduce_lines(system, x1, y1, x2, y2)
            columns = {name: shapes.vertices(values, values) for name, values in reduction._asdict().items()}
            return Converted(shapes, columns, ends.xy(x, y), system.doubts(x, y))

        stream(job, Plan(convert, self.FIELDS, ends.subject, ends.wkb_type, ends.crs, system.unit))


class _FieldEnds:
    wkb_type: Any = QgsWkbTypes.Type.LineString

    def __init__(self, job: Job, system: SurveySystem, datum: Datum) -> None:
        present = {name.casefold(): name for name in job.source.fields().names()}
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
        self.subject = ", ".join(names.values())
        job.log(tr("Fields of the ends: {names}.", names=self.subject))
        self._columns = length_columns(job, names)
        self._system, self._link = system, job.output_link(datum)
        self.crs = self._link.crs

    def read(self, batch: Batch) -> list[Array]:
        return [column.read(batch) for column in self._columns]

    def xy(self, x: Array, y: Array) -> tuple[Array, ...]:
        position = self._system.to_geographic(x, y, on_map=True)
        return self._link.from_datum(position.lat, position.lon)


class _GeometryEnds:
    """Lines in the system's own CRS are ledger coordinates already, free of that CRS's deviation."""

    def __init__(self, job: Job, system: SurveySystem, datum: Datum) -> None:
        self.subject, self.wkb_type, self.crs = tr("geometry"), job.source.wkbType(), job.source.sourceCrs()
        self._system = system
        self._link = None if is_grid_crs(self.crs, system) else geometry_link(job, datum, job.source)

    def read(self, batch: Batch) -> list[Array]:
        east1, north1, east2, north2 = read_line_ends(batch)
        return [*self._ledger(batch, east1, north1), *self._ledger(batch, east2, north2)]

    def _ledger(self, batch: Batch, east: Array, north: Array) -> tuple[Array, ...]:
        if not self._link:
            return AXES[self._system.axes].from_compass(north, east)
        lat, lon = to_datum(batch, self._link, Points(batch), east, north)
        return self._system.to_ledger(lat, lon, on_map=True)[:2]

    def xy(self, x: Array, y: Array) -> None:
        """The geometry is kept."""
