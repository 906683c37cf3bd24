"""The direct problem: the end of a geodesic."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.geodesic import MAX_DISTANCE
from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.labels import labelled
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Typed, Types, advanced
from ..framework.parameters.one_point import or_a_position
from .shared import lines_parameter, shared_parameters


class GeodesicDirect(Algorithm):
    ID, GROUP = "geodesicdirect", "geodesics"
    TITLE = mark("Geodesic: end point from azimuth and distance")
    TAGS = mark("geodesic,direct,forward,azimuth,bearing,distance,Bessel,toise")
    HELP = mark(
        "Finds the end of the geodesic that leaves each point at a given azimuth and has a given length.\n"
        "Choose a layer, or give one point. Azimuths count clockwise from north and may be typed in degrees, minutes "
        "and seconds, and a distance with its unit. A field goes before the typed value."
    )
    EXAMPLE = mark(
        "Bessel's line leaves Seeberg, at latitude 50°56′6.7″ N and longitude 0, at the azimuth 274°21′3.18″. It is "
        "300817.529 toises long, on the ellipsoid Bessel 1825. It ends at Dunkirk: 51°02′12.720″ N, 8°21′19.041″ W."
    )
    FIELDS = ("lat2", "lon2", "azi2", "back_azi")

    def declare(self) -> Iterator[Parameter]:
        yield from or_a_position(basic.source(tr("Start points"), Types.TypeVectorPoint, Types.TypeVector))
        yield Typed("AZIMUTH", tr("Azimuth"), "azimuth", example="90")
        yield basic.field("AZIMUTH_FIELD", tr("… or a field of azimuths"))
        yield Typed("DISTANCE", tr("Distance"), "length", example="1000")
        yield basic.field("DISTANCE_FIELD", tr("… or a field of distances"))
        yield from shared_parameters()
        yield advanced(Choice("METHOD", tr("Method"), {"exact": tr("Exact"), "bessel": tr("Bessel's tables (1825)")}))
        yield from (*basic.position_fields(), basic.dms(), basic.decimal())
        yield basic.sink(tr("End points"), Types.TypeVectorPoint)
        yield from (lines_parameter(tr("Geodesics")), basic.rejected(), basic.report(tr("Computation sheet")))

    def validate(self, job: Job) -> None:
        lengths = job.lengths()
        for name in ("AZIMUTH", "DISTANCE"):
            if not (job.is_set(name) or job.is_set(f"{name}_FIELD")):
                raise GeodesyError(tr("Set {name} or {field}.", name=labelled(name), field=labelled(f"{name}_FIELD")))
        if not job.is_set("DISTANCE_FIELD"):
            job.required_number("DISTANCE", 0, MAX_DISTANCE / lengths.metres, lengths)

    def execute(self, job: Job) -> None:
        from .direct_run import find_ends

        self.validate(job)
        find_ends(job, self.FIELDS)
