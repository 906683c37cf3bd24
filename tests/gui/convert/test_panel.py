"""The map panel, with real mouse and key events on a real canvas."""

import pytest
from panel_window import UTM
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsTolerance,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from support import DATA, layer, near, points, rows_of, run, transformed


@pytest.mark.parametrize(("crs", "system"), [(UTM, "tuebingen"), ("EPSG:4326", "baden"), ("EPSG:3857", "dessau")])
def test_a_click_gives_the_algorithms_numbers(window, crs, system):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    window.choose(window.form.system, system)
    window.choose(window.form.meridian, "ferro")
    point = window.click(200, 150)
    algorithm = {"tuebingen": "totuebingen", "baden": "tosoldner", "dessau": "totransverse"}[system]
    there = run(algorithm, points([point.x()], [point.y()], crs), SYSTEM=system)
    expected = {**run("fromsystem", there.layer, SYSTEM=system, MERIDIAN="ferro").row, **there.row}
    expected["lon_today"], expected["lat_today"] = transformed(point, crs, "EPSG:4326")
    assert len(window.values) == 8 + (system in ("tuebingen", "baden"))
    assert window.values == pytest.approx({name: expected[name] for name in window.values}, abs=1e-8)
    assert window.form.values.topLevelItem(0).text(1) == f"{expected['x']:.3f}"
    assert "These are coordinates of the system" in window.form.accuracy.text()
    assert window.form.overlay.marks.numberOfVertices() == 1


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
    todays = window.values["s12_m"] * (1 + 18.92e-6)  # the survey's lengths are that much too short
    assert todays == near(run("geodesicinverse", line).row["s12"], 1e-3)
    assert window.form.overlay.line.numberOfVertices() > 5
    window.click(1, 1, Qt.MouseButton.RightButton)
    assert window.values == {}
    assert window.form.overlay.line.numberOfVertices() == 0


def test_the_far_end_of_a_line_gets_its_datum_warning_too(window):
    window.choose(window.form.system, "schreiber")
    window.press(window.form.measure)
    window.enter("52°; 13°")
    assert "outside the region" not in window.form.accuracy.text()
    window.enter("52°; 17°")
    assert "outside the region" in window.form.accuracy.text()


def test_typing_marks_the_place_and_pans(window):
    expected = run("fromtuebingen", layer(x=[99715.04], y=[32552.36]), TARGET_CRS=UTM).row
    window.enter("99 715,04; 32 552,36")
    assert window.canvas.center().distance(QgsPointXY(expected["map_x"], expected["map_y"])) < 1e-6
    window.enter("no 3806")
    assert window.values["sheet"] == "NO XXXVIII 6"
    assert window.values["x"] == near(150_000, 1e-5)
    assert window.form.overlay.line.numberOfVertices() == 5
    window.choose(window.form.meridian, "ferro")
    window.enter("48°31′12.4″ 26°42′51″")
    assert (window.values["x"], window.values["y"]) == near((0, 0), 1e-5)


@pytest.mark.parametrize(
    ("text", "message"), [("<b>x</b>", "Type x; y"), ("NO 0 0", "not a sheet name"), ("1e12; 0", "too far away")]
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
    window.form.values.setCurrentItem(window.form.values.topLevelItem(8))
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
    assert window.form.overlay.axes.size() == 2
    window.form.system_file.setFilePath(str(tmp_path / "missing.json"))
    assert "Cannot read" in window.form.message.text()
    assert window.values == {}
    window.form.system_file.setFilePath(str(DATA / "system-version-1.json"))
    window.remove_panel()
    window.open_panel()
    assert window.form.system.currentData() == "baden"
    assert window.form.show_axes.isChecked()
    assert "fitted to 8 control points" in window.form.accuracy.text()
    window.panel.close()
    assert window.canvas.mapTool() is None
    assert window.form.overlay.axes.numberOfVertices() == 0


def test_a_project_without_a_crs(window):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem())
    window.click(200, 150)
    assert "has no CRS" in window.form.message.text()


def test_sheets_are_named_for_a_chosen_series_only(window):
    window.choose(window.form.system, "bavaria")
    window.enter("NW. X. 5.")
    assert window.values["sheet"] == "NW X 5"
    assert window.form.series.currentText() == "Bavaria"
    window.choose(window.form.system, "st-stephan")
    window.enter("W.C.II.14.ag")
    assert "sheet" not in window.values
    assert "its series" in window.form.message.text()
    window.choose(window.form.series, "moravia")
    window.enter("z.s. 2 14 ag")
    assert window.values["sheet"] == "W.C.II.14.ag"
    assert "one private source" in window.form.accuracy.text()
    window.choose(window.form.system, "gusterberg")
    assert "sheet" not in window.values


def test_which_system(window):
    window.choose(window.form.system, "baden")
    window.canvas.setCenter(QgsPointXY(515e3, 5404e3))
    window.form.place.setText("9 323,7; 28 560,6")  # Stuttgart, in metres and swapped
    window.press(window.form.identify)
    window.wait()
    assert "Württemberg (Tübingen); x north, y east; Metre; columns swapped" in window.form.candidates.text()
    window.form.candidates.linkActivated.emit("0")
    assert window.values["x"] == near(28560.6, 1e-5)
    assert window.values["sheet"] == "NO XXV 9"
    window.form.place.setText("1e6; 777777")
    window.press(window.form.identify)
    window.wait()
    assert "No system that we know" in window.form.message.text()
    assert not window.form.candidates.isVisible()


def test_which_system_offers_a_modern_grid(window):
    window.canvas.setCenter(QgsPointXY(515e3, 5404e3))
    window.form.show_axes.setChecked(True)
    window.form.place.setText("3512,4; 5404,1")  # Gauss-Krüger in kilometres, east first
    window.press(window.form.identify)
    window.wait()
    assert "EPSG:31467" in window.form.candidates.text().split("<br>")[0]
    window.form.candidates.linkActivated.emit("0")
    assert (window.values["x"], window.values["y"]) == near((5404.1, 3512.4), 1e-6)
    assert tuple(window.canvas.center()) == near(transformed((3512400, 5404100), "EPSG:31467", UTM), 0.01)
    window.press(window.form.measure)
    window.click(100, 400)
    window.click(400, 100)
    assert window.values["ppm"] == near(2, 5)  # this close to the central meridian


def test_an_empty_project_suggests_no_far_origin(window):
    window.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    window.canvas.setCenter(QgsPointXY(0, 0))
    window.click(200, 150)
    assert window.form.nearest.text() == ""
