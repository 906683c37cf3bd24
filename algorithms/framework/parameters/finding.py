"""NEAR, RADIUS and FOUND, and the outputs of the algorithms that find a system."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
)

from ....core.messages import tr
from ....core.settings import MAX_RADIUS, USUAL_RADIUS
from .basic import Parameter
from .system import file_filter

CANDIDATE_FIELDS = ("rank", "system", "name", "axes", "unit", "swapped", "miss_m")


def place_parameters() -> Iterator[Parameter]:
    yield QgsProcessingParameterPoint("NEAR", tr("Rough place of the points"), optional=True)
    yield radius_parameter(USUAL_RADIUS)


def radius_parameter(metres: float) -> Parameter:
    kind, usual, most = QgsProcessingParameterNumber.Type.Double, metres / 1000, MAX_RADIUS / 1000
    radius = QgsProcessingParameterNumber("RADIUS", tr("Search radius (km)"), kind, usual, minValue=0.01, maxValue=most)
    radius.setMetadata({"widget_wrapper": {"decimals": 2}})
    return radius


def found_file() -> Parameter:
    return QgsProcessingParameterFileDestination(
        "FOUND", tr("Save the system found as"), file_filter(), optional=True, createByDefault=False
    )


def finding_outputs() -> Iterator[QgsProcessingOutputDefinition]:
    yield QgsProcessingOutputString("SYSTEM", tr("Key of the system found"))
    yield QgsProcessingOutputBoolean("AMBIGUOUS", tr("The evidence does not decide"))
    yield QgsProcessingOutputString("X_FIELD", tr("Field that holds the system's x"))
    yield QgsProcessingOutputString("Y_FIELD", tr("Field that holds the system's y"))
