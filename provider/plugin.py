"""The plugin's life cycle."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from ..core.messages import tr
from ..georef.versions.faults import dispensable
from ..georef.versions.worker_threads import keep_idle_workers
from .expression_registry import register_functions, unregister_functions
from .provider import ClassicalGeodesyProvider
from .translation import use_language


class ClassicalGeodesyPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: ClassicalGeodesyProvider | None = None
        self._keys_in_dialogs: Any = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process needs."""
        if self._provider is None:
            use_language()
            with dispensable():
                keep_idle_workers()
            self._provider = ClassicalGeodesyProvider()
            self._provider.register()
            with dispensable():
                register_functions()
            if "qgis.gui" in sys.modules:
                with dispensable():
                    from ..algorithms.framework.parameters.choice_widget import KeysInDialogs

                    self._keys_in_dialogs = KeysInDialogs()

    def initGui(self) -> None:
        """QGIS drops the whole plugin if this raises."""
        self.initProcessing()
        with dispensable() as faults:
            from ..gui.desktop import Desktop
            from .models import MODELS

            self.desktop = Desktop(self._iface, self._provider, MODELS)
        if faults:
            text = tr(
                "The panel and the menu do not work in this version of QGIS. All tools are still in the Toolbox. Look "
                "for an update of the plugin; the log messages have the details."
            )
            self._iface.messageBar().pushWarning("Classical Geodesy", text)

    def unload(self) -> None:
        for part in filter(None, (self.desktop, self._keys_in_dialogs)):
            with dispensable():
                part.remove()
        self.desktop = self._keys_in_dialogs = None
        if self._provider is not None:
            unregister_functions()
            QgsApplication.processingRegistry().removeProvider("classicalgeodesy")
            self._provider = None
