"""A scan, and the system of the points that place a plan."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterRasterLayer

from .system import SystemParameters

SYSTEM_OF_POINTS = SystemParameters("tuebingen", offers_custom=False)


def is_file(value: Any) -> bool:
    return isinstance(value, str) and os.path.isfile(value)


class ScanParameter(QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        """Loading a file as a layer would leave its statistics beside it."""
        return is_file(value) or bool(super().checkValueIsAcceptable(value, context))
