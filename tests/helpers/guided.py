"""The guided way on a real canvas, with a list whose points are known to lie at certain pixels."""

import numpy as np
from panel_window import UTM
from qgis.core import QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from scans import Drawing
from support import points, rows_of, run

PIXELS = [(60, 80), (400, 60), (450, 500), (90, 560), (250, 300), (330, 170), (180, 420)]
VILLAGE = QgsRectangle(509000, 5416000, 511000, 5418000)
LEFT = Qt.MouseButton.LeftButton


class Guided:
    def __init__(self, window, folder, monkeypatch):
        self.window, self.canvas, self.folder, self.monkeypatch = window, window.canvas, folder, monkeypatch
        self.path = folder / "Dorf.csv"
        QgsProject.instance().setCrs(self.canvas.mapSettings().destinationCrs())
        self.show()
        self.look_at_the_village()
        self.true = [self.canvas.getCoordinateTransform().toMapCoordinates(*pixel) for pixel in PIXELS]

    def show(self):
        self.guide = self.window.guide
        self.window.panel.show_page(self.guide)
        self.window.wait()

    def look_at_the_village(self):
        self.canvas.setExtent(VILLAGE)

    def lines(self):
        """Of a list whose points lie 40 m south of the pixels, give or take half a metre."""
        errors = np.random.default_rng(1).normal(0, 0.3, (2, len(PIXELS)))
        east, north = np.array([(place.x(), place.y() - 40) for place in self.true]).T + errors
        ledger = run("totuebingen", points(east, north, UTM))
        rows = zip("abcdefg", ledger["x"], ledger["y"])
        return ["Nr;x;y", *(f"{name};{x:.2f};{y:.2f}".replace(".", ",") for name, x, y in rows)]

    def write(self, lines):
        self.path.write_text("\n".join(lines) + "\n", encoding="utf-8")

    def answer_the_file_dialog(self, path):
        for name in ("getOpenFileName", "getSaveFileName"):
            self.monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))
        self.monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path))

    def open(self, lines=None):
        self.write(lines or self.lines())
        self.answer_the_file_dialog(self.path)
        self.press(self.guide.main)

    def place(self, lines=None):
        self.open(lines)
        self.click(250, 250)
        self.look_at_the_village()

    def improve(self, pixels=PIXELS, lines=None):
        self.place(lines)
        self.press(self.guide.main)
        for pixel in pixels:
            self.look_at_the_village()
            self.click(*pixel)
        self.look_at_the_village()

    def open_work(self, path):
        self.answer_the_file_dialog(path)
        self.press(self.guide.main)

    def save(self, name="village.qgz"):
        """The project."""
        path = self.folder / "project" / name
        path.parent.mkdir(exist_ok=True)
        assert QgsProject.instance().write(str(path))
        self.window.wait()
        return path

    def reopen(self, path):
        QgsProject.instance().clear()
        assert QgsProject.instance().read(str(path))
        self.window.wait()

    def add_scan(self, output=None):
        """It returns the name of its layer."""
        self.answer_the_file_dialog(Drawing(1, side=600).save(self.folder / "NO 3806.png"))
        self.go_to("scans")
        self.press(self.guide.main)
        dialog = self.guide.scans.scan_dialog
        self.window.wait(dialog)
        dialog.output.setFilePath(str(output or ""))
        self.window.press(dialog.place)
        self.window.wait(dialog)
        return "NO XXXVIII 6"

    def add_folder(self):
        """It returns the name of its layer."""
        (self.folder / "Blätter").mkdir()
        Drawing(1, (), 400).save(self.folder / "Blätter" / "NO 3806.png")
        self.go_to("scans")
        self.press(self.guide.scans.add_folder)
        dialog = self.guide.scans.folder_dialog
        dialog.folder.setFilePath(str(self.folder / "Blätter"))
        self.window.press(dialog.place)
        self.window.wait(dialog)
        self.window.press(dialog.stop)
        return "Blätter"

    def switch_off_the_control_points(self):
        self.go_to("improve")
        for row in range(len(self.work.control)):
            self.click_in_the_table(row, on_its_tick=True)
        self.go_to("scans")

    def remedy(self, words):
        (button,) = (each for each in self.guide.remedies if words in each.text())
        return button

    def press(self, button):
        assert button.isVisible()
        self.window.press(button)
        self.window.wait()

    def click(self, x, y):
        point = self.window.click(x, y)
        self.window.wait()
        return point

    def click_at(self, point):
        pixel = self.canvas.getCoordinateTransform().transform(point)
        return self.click(round(pixel.x()), round(pixel.y()))

    def choose(self, box, key):
        self.window.choose(box, key)
        self.window.wait()

    def go_to(self, step):
        self.press(self.guide.step_buttons[step])

    def undo(self, widget=None):
        QTest.keyClick(widget or self.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
        self.window.wait()

    def click_in_the_table(self, row, on_its_tick=False):
        table = self.guide.control.table
        table.scrollTo(table.model().index(row, 0))
        cell = table.visualRect(table.model().index(row, 0))
        QTest.mouseClick(
            table.viewport(), LEFT, pos=QPoint(cell.left() + 9, cell.center().y()) if on_its_tick else cell.center()
        )
        self.window.wait()

    @property
    def work(self):
        return self.guide.open_list.session.work

    @property
    def problem(self):
        return self.guide.problem.text().replace("\u200b", "")

    @property
    def fit(self):
        return self.guide.open_list.updater.fit

    @property
    def file(self):
        return self.guide.open_list.session.file.path

    def layer(self, name="Dorf"):
        (layer,) = QgsProject.instance().mapLayersByName(name)
        return layer

    def legend(self):
        return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]

    def misses(self):
        """Of the layer's points from the pixels, in metres."""
        places = [QgsPointXY(row["@"].asPoint()) for row in rows_of(self.layer())]
        return np.array([place.distance(true) for place, true in zip(places, self.true)])

    def stored(self, table):
        return rows_of(QgsVectorLayer(f"{self.file}|layername={table}"))
