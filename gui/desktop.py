"""The plugin's place in the QGIS window: toolbar button, menu, and the models' context menu."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any, Callable

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core.messages import GeodesyError, tr
from .modeler import open_in_modeler

MENU = "&Classical Geodesy"


class Desktop:
    def __init__(self, iface: Any, provider: QgsProcessingProvider, model_names: Iterable[str]) -> None:
        self._iface = iface
        self._provider = provider
        self.panel: Any = None
        self.panel_action = QAction(provider.icon(), tr("Convert on the map"), iface.mainWindow())
        self.panel_action.setObjectName("classicalGeodesyPanelAction")
        self.panel_action.triggered.connect(self.show_panel)
        self.actions = [self.panel_action]
        for name in model_names:
            model = provider.algorithm(name)
            action = QAction(model.icon(), tr("Open the model “{name}”", name=model.displayName()), iface.mainWindow())
            action.triggered.connect(partial(self.open_model, name))
            self.actions.append(action)
        iface.addToolBarIcon(self.panel_action)
        for action in self.actions:
            iface.addPluginToMenu(MENU, action)
        self._context_actions = [_OpenModel(provider.id(), self.open_model)]
        ProviderContextMenuActions.registerProviderContextMenuActions(self._context_actions)

    def open_model(self, name: str, checked: bool = False) -> None:
        open_in_modeler(self._provider.algorithm(name).editable_copy(), self._iface.messageBar())

    def show_panel(self) -> None:
        """The panel is built on first use, so that it costs the start of QGIS nothing."""
        if self.panel is None:
            from ..core.geodesic import require_pyproj
            from .panel import Panel

            try:
                require_pyproj()
            except GeodesyError as error:
                self._iface.messageBar().pushCritical(self._provider.name(), str(error))
                return
            self.panel = Panel(self._iface.mapCanvas(), self._iface.mainWindow())
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        self.panel.start_picking()

    def remove(self) -> None:
        ProviderContextMenuActions.deregisterProviderContextMenuActions(self._context_actions)
        self._iface.removeToolBarIcon(self.panel_action)
        for action in self.actions:
            self._iface.removePluginMenu(MENU, action)
            sip.delete(action)
        if self.panel is not None:
            self.panel.release_canvas()
            self._iface.removeDockWidget(self.panel)
            sip.delete(self.panel)


class _OpenModel(ContextAction):
    """QGIS offers "Edit Model" only for its own providers."""

    def __init__(self, provider_id: str, open_model: Callable[[str], None]) -> None:
        super().__init__()
        self.name = tr("Open in the graphical modeler")
        self._prefix, self._open_model = f"{provider_id}:", open_model

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, QgsProcessingModelAlgorithm) and self.itemData.id().startswith(self._prefix)

    def execute(self) -> None:
        self._open_model(self.itemData.name())
