"""A user at the real QGIS desktop, whose clicks are real and are counted. Only the file dialog is answered for them."""

import time

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

PACKAGE = "classical_geodesy"
LEFT = Qt.MouseButton.LeftButton


class Newcomer:
    def __init__(self, iface, size=(1366, 700)):
        """700 pixels are what a task bar and a title bar leave of 768."""
        self.iface, self.window, self.canvas, self.clicks = iface, iface.mainWindow(), iface.mapCanvas(), 0
        self.window.showNormal()
        self.window.move(0, 0)
        self.window.resize(*size)
        self.window.activateWindow()
        self.unexpected, self._watch = [], QTimer()
        self._watch.timeout.connect(self._answer_any_question)
        self._watch.start(200)
        QTest.qWait(300)

    def _answer_any_question(self):
        """It would wait for ever."""
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            self.unexpected.append(box.text())
            (box.button(QMessageBox.StandardButton.Discard) or box.buttons()[-1]).click()

    @property
    def desktop(self):
        return qgis.utils.plugins[PACKAGE].desktop

    @property
    def guide(self):
        return self.desktop.panel.guide

    def at_work(self):
        panel = self.desktop.panel
        dialog = panel and panel.guide.scans.scan_dialog
        found = {
            "panel": panel and panel.guide.running.is_busy,
            "scan window": dialog and dialog.running.is_busy,
            "map": self.canvas.isDrawing(),
            "tasks": [(task.description(), task.status()) for task in QgsApplication.taskManager().activeTasks()],
        }
        return {name: value for name, value in found.items() if value}

    def wait(self):
        end = time.monotonic() + 60
        QTest.qWait(150)
        while self.at_work():
            assert time.monotonic() < end, f"timed out: {self.at_work()}"
            QTest.qWait(50)
        QTest.qWait(100)

    def press(self, widget, position=None):
        assert widget.isEnabled()
        assert widget.visibleRegion().contains(position or widget.rect().center()), "it is out of view"
        self.clicks += 1
        widget.setFocus()
        QTest.mouseClick(widget, LEFT, pos=position or widget.rect().center())
        self.wait()

    def press_the_toolbar_button(self):
        self.press(self.iface.pluginToolBar().widgetForAction(self.desktop.panel_action))

    def choose_from_the_menu(self, action):
        """Plugins, then Classical Geodesy, then the entry."""
        self.clicks += 3
        QTimer.singleShot(0, action.trigger)
        self.wait()

    def press_and_choose_a_file(self, button, path):
        original, QFileDialog.getOpenFileName = QFileDialog.getOpenFileName, lambda *_: (str(path), "")
        try:
            self.press(button)
        finally:
            QFileDialog.getOpenFileName = original

    def click_the_map(self, point, miss=(0, 0)):
        pixel = self.canvas.getCoordinateTransform().transform(point)
        position = QPoint(round(pixel.x()) + miss[0], round(pixel.y()) + miss[1])
        assert self.window.childAt(self.canvas.viewport().mapTo(self.window, position)) is self.canvas.viewport()
        QTest.mouseMove(self.canvas.viewport(), position)
        self.press(self.canvas.viewport(), position)

    def type_keys(self, key, modifier=Qt.KeyboardModifier.ControlModifier):
        QTest.keyClick(QApplication.focusWidget() or self.canvas, key, modifier)
        self.wait()

    def legend(self):
        return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]
