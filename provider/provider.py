"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.base import icon_path
from .models import MODELS, BundledModel


class ClassicalGeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "classicalgeodesy"

    def name(self) -> str:
        return "Classical Geodesy"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for name in MODELS:
            self.addAlgorithm(BundledModel(name))
