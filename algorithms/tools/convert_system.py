"""From one survey system to another."""

from __future__ import annotations

from collections.abc import Iterator

from ...core import conversion
from ...core.arrays import Array
from ...core.messages import GeodesyError, mark, tr
from ...core.system import AXES
from ...core.system.accuracy import DHDN
from ...georef.datum import Datum
from ...georef.labels import labelled
from ...georef.link import Link
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced
from ..framework.parameters.system import SystemParameters
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.placing import geometry_parameter, grid_if_wanted
from ..framework.pipeline.readers import LedgerCoordinates
from ..framework.pipeline.stream import Converted, Plan, stream

_SOURCE = SystemParameters("prussia-23")
_TARGET = SystemParameters("dessau", prefix="TARGET_")


class ConvertSystem(Algorithm):
    ID, GROUP = "convertsystem", "tools"
    TITLE = mark("Convert between survey systems")
    TAGS = mark("convert,transform,Soldner,transverse axis,Tübingen,Schreiber,ledger")
    HELP = mark(
        "Turns the x and y of one survey system into those of another.\n"
        "Between systems of the same survey, such as two Prussian ones, the result is exact. Otherwise it is "
        "only as good as their places on today's map, and you are told how good that is."
    )
    EXAMPLE = mark(
        "The origin of Müggelberg (Prussia 18), x = y = 0, has x = 10000 m and y = 40000 m in Soldner Berlin."
    )
    FIELDS = ("x", "y", "gamma", "scale")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Ledger or drawing"))
        yield from (
            *basic.ledger_fields(),
            *_SOURCE.declare(tr("From the system")),
            *_TARGET.declare(tr("To the system")),
        )
        yield from (
            advanced(basic.target_crs()),
            geometry_parameter(),
            basic.meridian(),
            basic.decimal(),
            basic.prefix(),
        )
        yield from (basic.sink(tr("Converted coordinates")), basic.rejected())

    def validate(self, job: Job) -> None:
        _SOURCE.read(job)
        _TARGET.read(job)

    def execute(self, job: Job) -> None:
        (source, source_datum), (target, target_datum) = _SOURCE.read(job), _TARGET.read(job)
        ledger = LedgerCoordinates(job, source)
        between = None
        if source_datum.bare or target_datum.bare:
            if not source_datum.ellipsoid.same_as(target_datum.ellipsoid):
                raise GeodesyError(
                    tr(
                        "The two systems lie on different ellipsoids, and we do not know how those lie to each other. "
                        "Set {datum} or {target_datum}.",
                        datum=labelled("DATUM"),
                        target_datum=labelled("TARGET_DATUM"),
                    )
                )
        else:
            between = DatumBridge(job, source_datum, target_datum)

        def drawing_to_map(east: Array, north: Array) -> tuple[Array, ...]:
            """Roughly: the step between the datums is left out."""
            return source.to_geographic(*AXES[source.axes].from_compass(north, east), on_map=True)[:2]

        grid = grid_if_wanted(job, target, ledger.wkb_type, drawing_to_map if ledger.is_drawing else None)
        place = grid or job.output_link(source_datum)

        def convert(batch: Batch) -> Converted:
            shapes, x, y = ledger.read(batch)
            lat, lon, _, _ = source.to_geographic(x, y, on_map=True)
            moved = between.cross(lat, lon) if between else (lat, lon)
            new = conversion.from_map(target, moved[0], moved[1]).outcome.result
            doubts = source.doubts(x, y)
            for warning, mask in target.doubts(new.x, new.y).items():
                doubts[warning] = doubts.get(warning, False) | mask
            xy = place.from_datum(lat, lon) if isinstance(place, Link) else place.xy(new.x, new.y)
            return Converted(shapes, new._asdict(), xy, doubts)

        stream(job, Plan(convert, self.FIELDS, ledger.subject, ledger.wkb_type, place.crs, target.unit))


class DatumBridge:
    """From one system's datum to another's. A fit, and DHDN, keep the links that they have on the map."""

    def __init__(self, job: Job, source: Datum, target: Datum) -> None:
        if source.control_crs or source.code == DHDN:
            meeting = target.crs if source.carries(target.crs) else target.control_crs or target.crs
        else:
            meeting = source.crs
        self._leave = source.from_degrees if meeting == source.crs else job.link(source, meeting).from_datum
        self._arrive = target.to_degrees if meeting == target.crs else job.link(target, meeting).to_datum

    def cross(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        return self._arrive(*self._leave(lat, lon))
