"""A chain of bearings and lengths."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterPoint

from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.labels import labelled
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, Typed, Types, advanced
from .shared import lines_parameter, shared_parameters


class Traverse(Algorithm):
    ID, GROUP = "traverse", "geodesics"
    TITLE = mark("Traverse: a chain of bearings and lengths")
    TAGS = mark("traverse,boundary,metes and bounds,bearing,compass,misclosure,Bowditch,field book")
    HELP = mark(
        "Lays out a table of bearings and lengths, in its order. Each leg starts where the last one ended.\n"
        "Pick the start on the map. If you know the end, pick that too: for a closed boundary it is the start again. "
        "You are then told by how much the traverse misses it, and can have that shared out.\n"
        "Bearings count from true north. For a compass's bearings, give its declination under the advanced parameters."
    )
    EXAMPLE = mark(
        "The example's table “boundary.csv” starts with N 12°30′ E, 12 ch 50 lk. With 9.14,48.90 [EPSG:4326] as "
        "start and end, it is 947.501 m long, and misses by 3.065 m, or 1 in 309."
    )
    FIELDS = ("lat2", "lon2")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Legs, in their order"))
        yield basic.field("AZIMUTH_FIELD", tr("Field of the bearings"))
        yield basic.field("DISTANCE_FIELD", tr("Field of the lengths"))
        yield QgsProcessingParameterPoint("START", tr("Start"))
        yield QgsProcessingParameterPoint("END", tr("Known end"), optional=True)
        yield basic.flag("ADJUST", tr("Share the misclosure out by length"))
        yield advanced(Typed("DECLINATION", tr("Declination of the compass (east is positive)"), "angle"))
        yield from (*shared_parameters(shows_ellipsoid=False), basic.dms(), basic.decimal())
        yield from (basic.sink(tr("Traverse points"), Types.TypeVectorPoint), lines_parameter(tr("Legs")))

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputNumber("LENGTH", tr("Length of the traverse (m)")))
        self.addOutput(QgsProcessingOutputNumber("MISCLOSURE", tr("Misclosure (m)")))

    def validate(self, job: Job) -> None:
        job.unit()
        if job.flag("ADJUST") and not job.is_set("END"):
            raise GeodesyError(
                tr(
                    "Without an end there is no misclosure to share out. Set {end}, or switch off {adjust}.",
                    end=labelled("END"),
                    adjust=labelled("ADJUST"),
                )
            )

    def execute(self, job: Job) -> None:
        from .traverse_run import lay_out_legs

        self.validate(job)
        lay_out_legs(job, self.FIELDS)
