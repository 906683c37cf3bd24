"""The plugin's place in the QGIS window: toolbar button, menu, panel, and the models' context menu."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingProvider, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDockWidget

from ..core.messages import GeodesyError, tr
from ..georef.versions.faults import dispensable
from ..georef.work.reference import work_of, works_in
from .modeler import offer_in_the_toolbox, open_in_modeler
from .widgets import open_manual

MENU = "&Classical Geodesy"


class Desktop:
    def __init__(self, iface: Any, provider: QgsProcessingProvider, model_names: Iterable[str]) -> None:
        self._iface = iface
        self._provider = provider
        self.panel: Any = None
        self.panel_action = self._action(tr("Start here"), self.show_panel)
        self.panel_action.setIcon(provider.icon())
        self.panel_action.setToolTip(tr("Classical Geodesy: put an old list on the map"))
        self.panel_action.setObjectName("classicalGeodesyPanelAction")
        self.example_action = self._action(tr("Open the example"), self.open_example)
        self.convert_action = self._action(tr("Read and find single points"), self.show_single_points)
        self.manual_action = self._action(tr("Manual"), partial(open_manual, "tutorial"))
        self.model_actions = []
        for name in filter(provider.algorithm, model_names):
            model = provider.algorithm(name)
            action = self._action(
                tr("Open the model “{name}”", name=model.displayName()), partial(self.open_model, name)
            )
            action.setIcon(model.icon())
            self.model_actions.append(action)
        self.actions = [
            self.panel_action,
            self.example_action,
            self.convert_action,
            self.manual_action,
            *self.model_actions,
        ]
        with ExitStack() as undo:  # which leaves nothing behind if a part fails
            self._add_to_the_window(undo)
            self._undo = undo.pop_all()
        with dispensable():
            self._resume()

    def _add_to_the_window(self, undo: ExitStack) -> None:
        iface = self._iface
        for action in self.actions:
            undo.callback(sip.delete, action)
            iface.addPluginToMenu(MENU, action)
            undo.callback(iface.removePluginMenu, MENU, action)
        iface.addToolBarIcon(self.panel_action)
        undo.callback(iface.removeToolBarIcon, self.panel_action)
        with dispensable():
            from .verdict_bar import VerdictBar

            undo.callback(VerdictBar(iface.messageBar()).remove)
        with dispensable():
            undo.callback(offer_in_the_toolbox(self._provider.id(), self.open_model))
        iface.projectRead.connect(self._resume)
        undo.callback(iface.projectRead.disconnect, self._resume)

    def open_model(self, name: str) -> None:
        open_in_modeler(self._provider.algorithm(name).editable_copy(), self._iface.messageBar())

    def show_panel(self) -> None:
        if self._has_panel():
            self.panel.show_page(self.panel.guide)

    def show_single_points(self) -> None:
        if self._has_panel():
            self.panel.show_page(self.panel.convert)

    def open_example(self) -> None:
        """In a project of its own. QGIS asks first whether to save the user's."""
        from .example import EXAMPLE_LIST, lay_out_the_village

        project = QgsProject.instance()
        is_in_use = project.count() or project.fileName()
        if self._has_panel() and (not is_in_use or self._iface.newProject(True)):
            lay_out_the_village(project, self._iface.mapCanvas())
            self.panel.guide.opening.open_file(EXAMPLE_LIST)
            self.show_panel()

    def _action(self, text: str, act: Callable[[], object]) -> QAction:
        action = QAction(text, self._iface.mainWindow())
        action.triggered.connect(lambda: act())
        return action

    def _resume(self) -> None:
        project = QgsProject.instance()
        if work_of(project):
            self.show_panel()
        elif not self.panel and works_in(project) and self._has_panel():  # it must see to them at a Save As
            self.panel.hide()

    def _has_panel(self) -> bool:
        """It is built on first use, so that it costs the start of QGIS nothing."""
        if self.panel is None:
            from ..core.geodesic import require_pyproj
            from .panel import Panel

            try:
                require_pyproj()
            except GeodesyError as error:
                self._iface.messageBar().pushCritical(self._provider.name(), str(error))
                return False
            self.panel = Panel(self._iface.mapCanvas(), self._iface.mainWindow())
            self.panel.guide.list.example.clicked.connect(self.open_example)
            self._dock()
        return True

    def _dock(self) -> None:
        """As a tab beside the Toolbox, also if that is closed now: a low screen has no room for one above the other."""
        window = self._iface.mainWindow()
        self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        toolbox = window.findChild(QDockWidget, "ProcessingToolbox")
        if toolbox is not None and not toolbox.isFloating():
            window.tabifyDockWidget(toolbox, self.panel)
        self.panel.setUserVisible(True)
        window.resizeDocks([self.panel], [self.panel.sizeHint().width()], Qt.Orientation.Horizontal)

    def remove(self) -> None:
        with self._undo:
            if self.panel is not None:
                self.panel.release_canvas()
                self._iface.removeDockWidget(self.panel)
                sip.delete(self.panel)
