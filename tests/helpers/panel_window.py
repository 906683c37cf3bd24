"""A real canvas with the panel, and real mouse and key events."""

import time

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow

from classical_geodesy.gui.panel import Panel

UTM = "EPSG:25832"


class Window:
    def __init__(self):
        self.main, self.canvas = QMainWindow(), QgsMapCanvas()
        self.main.setCentralWidget(self.canvas)
        self.main.resize(1000, 700)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(UTM))
        self.items = len(self.canvas.scene().items())
        self.open_panel()
        self.main.show()
        assert QTest.qWaitForWindowExposed(self.main)
        self.canvas.setExtent(QgsRectangle(490e3, 5370e3, 530e3, 5420e3))

    def open_panel(self):
        self.panel = Panel(self.canvas, self.main)
        self.form, self.guide = self.panel.convert, self.panel.guide
        self.main.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.show()
        self.panel.show_page(self.form)

    def remove_panel(self):
        self.panel.release_canvas()
        sip.delete(self.panel)

    def click(self, x, y, button=Qt.MouseButton.LeftButton):
        """Returns the map point under the pixel."""
        point = self.canvas.getCoordinateTransform().toMapCoordinates(x, y)
        QTest.mouseMove(self.canvas.viewport(), QPoint(x, y))
        QTest.mouseClick(self.canvas.viewport(), button, pos=QPoint(x, y))
        return point

    def press(self, button):
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)

    def wait(self, *others):
        """Until the panel, and any of its windows, has done its work."""
        end = time.monotonic() + 120
        QTest.qWait(10)
        while any(each.running.is_busy for each in (self.form, self.guide, *others)):
            assert time.monotonic() < end, "timed out"
            QTest.qWait(5)
        QTest.qWait(10)

    def enter(self, text):
        self.type(self.form.place, text)

    def type(self, field, text):
        field.setText(text)
        QTest.keyClick(field, Qt.Key.Key_Return)

    def choose(self, box, key):
        box.setCurrentIndex(box.findData(key))
        box.activated.emit(box.currentIndex())

    @property
    def values(self):
        return {entry.field: entry.value for entry in self.form.entries}
