"""The plugin's place in the QGIS window: toolbar button, menu, and the models' context menu."""

from __future__ import annotations

from functools import partial
from typing import Any

from processing.gui.ContextAction import ContextAction
from processing.gui.ProviderActions import ProviderContextMenuActions
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core.messages import GeodesyError, tr

MENU = "&Classical Geodesy"


class Desktop:
    def __init__(self, iface: Any, provider: QgsProcessingProvider, model_paths: dict[str, str]) -> None:
        self._iface = iface
        self._provider = provider
        self.panel: Any = None
        self.panel_action = QAction(provider.icon(), tr("Convert on the map"), iface.mainWindow())
        self.panel_action.setObjectName("classicalGeodesyPanelAction")
        self.panel_action.triggered.connect(self.show_panel)
        self.actions = [self.panel_action]
        for name, path in model_paths.items():
            model = provider.algorithm(name)
            action = QAction(model.icon(), tr("Open the model “{name}”", name=model.displayName()), iface.mainWindow())
            action.triggered.connect(partial(_open_in_modeler, path))
            self.actions.append(action)
        iface.addToolBarIcon(self.panel_action)
        for action in self.actions:
            iface.addPluginToMenu(MENU, action)
        ProviderContextMenuActions.registerProviderContextMenuActions([_OpenModel(provider.id(), model_paths)])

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
        ours = [action for action in ProviderContextMenuActions.actions if isinstance(action, _OpenModel)]
        ProviderContextMenuActions.deregisterProviderContextMenuActions(ours)
        self._iface.removeToolBarIcon(self.panel_action)
        for action in self.actions:
            self._iface.removePluginMenu(MENU, action)
            sip.delete(action)
        if self.panel is not None:
            self.panel.release_canvas()
            self._iface.removeDockWidget(self.panel)
            sip.delete(self.panel)


def _open_in_modeler(path: str, checked: bool = False) -> None:
    """Open a copy that has no file, so that saving cannot overwrite the bundled one."""
    from processing.modeler.ModelerDialog import ModelerDialog

    model = QgsProcessingModelAlgorithm()
    model.fromFile(path)
    ModelerDialog.create(model).show()


class _OpenModel(ContextAction):
    """QGIS offers "Edit Model" only for its own providers."""

    def __init__(self, provider_id: str, model_paths: dict[str, str]) -> None:
        super().__init__()
        self.name = tr("Open in the graphical modeler")
        self._paths = {f"{provider_id}:{name}": path for name, path in model_paths.items()}

    def isEnabled(self) -> bool:
        return isinstance(self.itemData, QgsProcessingModelAlgorithm) and self.itemData.id() in self._paths

    def execute(self) -> None:
        _open_in_modeler(self._paths[self.itemData.id()])
