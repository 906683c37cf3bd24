"""A real canvas with the panel, and real mouse and key events."""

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
        self.form = self.panel.form
        self.main.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.show()
        self.panel.start_picking()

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

    def enter(self, text):
        self.type(self.form.place, text)

    def type(self, field, text):
        field.setText(text)
        QTest.keyClick(field, Qt.Key.Key_Return)

    def choose(self, box, key):
        box.setCurrentIndex(box.findData(key))

    @property
    def values(self):
        return {entry.field: entry.value for entry in self.panel.entries}
