"""What the direct and the inverse problem share."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterFeatureSink

from ...core.earth.units import UNITS
from ...core.messages import tr
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Typed, Types, advanced
from ..framework.parameters.figure import ellipsoid_parameters

MAX_DISTANCE = 100e6  # metres


def shared_parameters() -> Iterator[Parameter]:
    yield Choice("UNIT", tr("Unit of length"), basic.labels_of(UNITS))
    yield basic.unit_length()
    yield from ellipsoid_parameters(tr("Ellipsoid"), basic=True)
    yield advanced(Typed("LINE_STEP", tr("Spacing of the lines' vertices (km)"), "number", "10"))
    yield from (basic.meridian(), basic.prefix())


def read_unit(job: Job) -> tuple[str, float]:
    """The key of UNIT, and its length in metres."""
    key, length = job.unit()
    return key, length or UNITS[key].metres


def lines_parameter() -> Parameter:
    return QgsProcessingParameterFeatureSink(
        "LINES", tr("Geodesics"), Types.TypeVectorLine, optional=True, createByDefault=False
    )
