"""The plugin's life cycle."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from ..georef.worker_threads import keep_idle_workers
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
            keep_idle_workers()
            self._provider = ClassicalGeodesyProvider()
            self._provider.register()
            register_functions()
            if "qgis.gui" in sys.modules:
                from ..algorithms.framework.parameters.choice_widget import KeysInDialogs

                self._keys_in_dialogs = KeysInDialogs()

    def initGui(self) -> None:
        from ..gui.desktop import Desktop
        from .models import MODELS

        self.initProcessing()
        self.desktop = Desktop(self._iface, self._provider, MODELS)

    def unload(self) -> None:
        if self.desktop:
            self.desktop.remove()
            self.desktop = None
        if self._keys_in_dialogs is not None:
            self._keys_in_dialogs.remove()
            self._keys_in_dialogs = None
        if self._provider is not None:
            unregister_functions()
            QgsApplication.processingRegistry().removeProvider("classicalgeodesy")
            self._provider = None
