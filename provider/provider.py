"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.framework.base import icon_path
from ..georef.versions.faults import dispensable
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
        if QgsApplication.processingRegistry().providerById(self.id()):
            self._add_models()

    def register(self) -> None:
        if QgsApplication.processingRegistry().addProvider(self):
            self._add_models()
            self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        """A model looks its steps up in the registry, so it has to wait until this provider is there."""
        for name in MODELS:
            with dispensable():
                self.addAlgorithm(BundledModel(name))
