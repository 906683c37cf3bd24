"""The map panel, with real mouse and key events on a real canvas."""

import pytest
from checkout import ROOT
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSettings,
    QgsSnappingConfig,
    QgsTolerance,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow
from support import layer, near, points, rows_of, run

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
        self.form.place.setText(text)
        QTest.keyClick(self.form.place, Qt.Key.Key_Return)

    def choose(self, box, key):
        box.setCurrentIndex(box.findData(key))

    @property
    def values(self):
        return {entry.field: entry.value for entry in self.panel.entries}


@pytest.fixture
def window():
    QgsSettings().remove("classical_geodesy")
    window = Window()
    yield window
    window.remove_panel()
    assert len(window.canvas.scene().items()) == window.items
    assert window.canvas.mapTool() is None
    window.main.close()
    QgsProject.instance().clear()


@pytest.mark.parametrize(("crs", "system"), [(UTM, "tuebingen"), ("EPSG:4326", "baden"), ("EPSG:3857", "dessau")])
def test_a_click_gives_the_algorithms_numbers(window, crs, system):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    window.choose(window.form.system, system)
    window.choose(window.form.meridian, "ferro")
    point = window.click(200, 150)
    algorithm = {"tuebingen": "totuebingen", "baden": "tosoldner", "dessau": "totransverse"}[system]
    there = run(algorithm, points([point.x()], [point.y()], crs), SYSTEM=system)
    expected = {**run("fromsystem", there.layer, SYSTEM=system, MERIDIAN="ferro").row, **there.row}
    assert len(window.values) == 6 + (system == "tuebingen")
    assert window.values == pytest.approx({name: expected[name] for name in window.values}, abs=1e-8)
    assert window.form.values.topLevelItem(0).text(1) == f"{expected['x']:.3f}"
    assert "Datum link" in window.form.accuracy.text()
    assert window.panel.overlay.marks.numberOfVertices() == 1


def test_clicks_snap(window):
    near_pixel = window.canvas.getCoordinateTransform().toMapCoordinates(203, 152)
    towers = QgsProject.instance().addMapLayer(points([near_pixel.x()], [near_pixel.y()], UTM))
    window.canvas.setLayers([towers])
    config = QgsSnappingConfig()
    config.setEnabled(True)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    config.setTolerance(10)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    snapping = window.canvas.snappingUtils()
    snapping.setMapSettings(window.canvas.mapSettings())
    snapping.setConfig(config)
    snapping.locatorForLayer(towers).init()
    window.click(200, 150)
    assert window.values["x"] == near(run("totuebingen", towers).row["x"], 1e-6)


def test_two_clicks_give_the_geodesic(window):
    window.press(window.form.measure)
    start, end = window.click(100, 400), window.click(400, 100)
    line = layer([f"LineString ({start.x()!r} {start.y()!r}, {end.x()!r} {end.y()!r})"], UTM)
    expected = run("reducelines", line, SYSTEM="tuebingen").row
    assert {name: window.values[name] for name in list(expected)[:-1]} == pytest.approx(
        dict(list(expected.items())[:-1]), abs=1e-7
    )
    assert window.values["s12_m"] == near(run("geodesicinverse", line).row["s12"], 1e-3)
    assert window.panel.overlay.line.numberOfVertices() > 5
    window.click(1, 1, Qt.MouseButton.RightButton)
    assert (window.values, window.panel.overlay.line.numberOfVertices()) == ({}, 0)


def test_the_far_end_of_a_line_gets_its_datum_warning_too(window):
    window.choose(window.form.system, "schreiber")
    window.press(window.form.measure)
    window.enter("52°; 13°")
    assert "outside the area of the datum link" not in window.form.accuracy.text()
    window.enter("52°; 17°")
    assert "outside the area of the datum link" in window.form.accuracy.text()


def test_typing_marks_the_place_and_pans(window):
    expected = run("fromtuebingen", layer(x=[99715.04], y=[32552.36]), TARGET_CRS=UTM).row
    window.enter("99 715,04; 32 552,36")
    assert window.canvas.center().distance(QgsPointXY(expected["map_x"], expected["map_y"])) < 1e-6
    window.enter("no 3806")
    assert (window.values["sheet"], window.values["x"]) == ("NO XXXVIII 6", near(150_000, 1e-5))
    assert window.panel.overlay.line.numberOfVertices() == 5
    window.choose(window.form.meridian, "ferro")
    window.enter("48°31′12.4″ 26°42′51″")
    assert (window.values["x"], window.values["y"]) == near((0, 0), 1e-5)


@pytest.mark.parametrize(
    ("text", "message"), [("<b>x</b>", "Type x; y"), ("NO 0 0", "not a sheet name"), ("1e12; 0", "out of range")]
)
def test_bad_typing_gets_an_inline_message(window, text, message):
    before = window.canvas.center()
    window.enter(text)
    assert window.form.message.isVisible()
    assert message in window.form.message.text()
    assert window.form.message.textFormat() == Qt.TextFormat.PlainText
    assert window.canvas.center() == before


def test_copying_and_collecting(window):
    window.click(200, 150)
    window.form.values.setCurrentItem(window.form.values.topLevelItem(6))
    window.press(window.form.copy)
    assert QApplication.clipboard().text() == window.values["sheet"]
    window.press(window.form.collect)
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    window.click(300, 150)
    window.press(window.form.collect)
    (collected,) = QgsProject.instance().mapLayersByName("Points in Württemberg (Tübingen)")
    again = run("totuebingen", collected)
    assert len(rows_of(collected)) == 2
    assert again["x_2"] == near(again["x"], 1e-5)


def test_suggestions_axes_files_and_settings(window, tmp_path):
    window.click(200, 150)
    assert window.form.nearest.text().index("tuebingen") < window.form.nearest.text().index("baden")
    window.form.nearest.linkActivated.emit("baden")
    window.form.show_axes.setChecked(True)
    assert window.panel.overlay.axes.size() == 2
    window.form.system_file.setFilePath(str(tmp_path / "missing.json"))
    assert "Cannot read" in window.form.message.text()
    assert window.values == {}
    window.form.system_file.setFilePath(str(ROOT / "tests" / "data" / "system-version-1.json"))
    window.remove_panel()
    window.open_panel()
    assert (window.form.system.currentData(), window.form.show_axes.isChecked()) == ("baden", True)
    assert "Fitted to 8 control points" in window.form.accuracy.text()
    window.panel.close()
    assert (window.canvas.mapTool(), window.panel.overlay.axes.numberOfVertices()) == (None, 0)


def test_a_project_without_a_crs(window):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    window.click(200, 150)
    assert "has no CRS" in window.form.message.text()
