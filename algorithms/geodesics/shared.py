"""What the direct and the inverse problem share."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFeatureSink

from ...core.earth.ellipsoid import Ellipsoid
from ...core.earth.units import UNITS
from ...core.messages import tr
from ...core.system.accuracy import WGS84
from ...georef.front_ends.system_log import log_figure
from ...georef.transform.datum import Datum
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Typed, Types, advanced
from ..framework.parameters.figure import ellipsoid_parameters, figure_on


def shared_parameters(shows_ellipsoid: bool = True) -> Iterator[Parameter]:
    yield Choice("UNIT", tr("Unit of length"), basic.labels_of(UNITS))
    yield from (basic.unit_length(), basic.angle_unit())
    yield from ellipsoid_parameters(tr("Ellipsoid"), basic=shows_ellipsoid)
    yield advanced(Typed("LINE_STEP", tr("Spacing of the lines' vertices (km)"), "number", "10"))
    yield from (basic.meridian(), basic.prefix())


def figure_of_geodesics(job: Job) -> tuple[Ellipsoid, Datum]:
    """A typed latitude and longitude are today's, unless the settings say otherwise."""
    is_today = job.is_set("LAT") and job.choice("ELLIPSOID") in ("layer", "wgs84")
    ellipsoid, datum = figure_on(job, QgsCoordinateReferenceSystem(WGS84) if is_today else job.input_crs)
    if job.is_for_one_point:
        job.log.remark(tr("Ellipsoid: {ellipsoid}.", ellipsoid=ellipsoid.describe()))
    log_figure(job.log, ellipsoid, datum)
    return ellipsoid, datum


def lines_parameter(description: str) -> Parameter:
    return QgsProcessingParameterFeatureSink(
        "LINES", description, Types.TypeVectorLine, optional=True, createByDefault=False
    )
