"""Control points from the map, by real clicks."""

import numpy as np
import pytest
from panel_window import UTM
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from support import layer, near, points, run

from classical_geodesy.georef.styles import BLUE, GREY, RED

PIXELS = [(60, 80), (400, 60), (450, 500), (90, 560), (250, 300), (330, 170), (180, 420)]


@pytest.fixture
def page(window):
    """With a ledger whose points lie 40 m south of the pixels, give or take a metre."""
    window.form.tabs.setCurrentIndex(1)
    QTest.qWait(50)
    places = [window.canvas.getCoordinateTransform().toMapCoordinates(*pixel) for pixel in PIXELS]
    east, north = np.array([(place.x(), place.y() - 40) for place in places]).T
    errors = np.random.default_rng(1).normal(0, 0.5, (2, len(east)))
    true = run("totuebingen", points(east + errors[0], north + errors[1], UTM))
    columns = {name: [f"{value:.2f}".replace(".", ",") for value in true[name]] for name in "xy"}
    QgsProject.instance().addMapLayer(layer(Nr=list("abcdefg"), **columns))
    return window.panel.control


def click_points(window, page, pixels):
    window.press(page.set_point)
    for index, pixel in enumerate(pixels):
        page.row.setCurrentIndex(index)
        window.click(*pixel)


def tick(page, index):
    row = page.table.visualItemRect(page.table.topLevelItem(index))
    QTest.mouseClick(page.table.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(row.left() + 9, row.center().y()))


def control_layer():
    return QgsProject.instance().mapLayersByName("Control points")[0]


def test_clicks_give_the_algorithms_fit(window, page):
    click_points(window, page, PIXELS[:1])
    assert "the model is: Shift" in page.summary.text()
    page.set_point.setChecked(False)
    click_points(window, page, PIXELS)
    expected = run("fitsystem", control_layer())
    assert expected["name"].tolist() == list("abcdefg")
    assert page.fit.res_m == near(expected["res_m"], 1e-4)
    assert page.table.topLevelItem(2).text(2) == f"{expected['loo_m'][2]:.2f}"
    assert page.arrows.bands[BLUE].size() == 7
    window.form.tabs.setCurrentIndex(0)
    assert (page.arrows.bands[BLUE].numberOfVertices(), window.canvas.mapTool()) == (0, None)


def test_switching_off_moving_and_removing(window, page):
    click_points(window, page, [*PIXELS[:6], (183, 420)])
    spoilt = page.fit.result.fit.loo_rms
    assert (page.fit.colours[6], "outliers" in page.summary.text()) == (RED, True)
    tick(page, 6)
    assert (page.fit.colours[6], page.fit.result.fit.loo_rms < spoilt / 20) == (GREY, True)
    assert run("fitsystem", control_layer()).reasons == ["Row 7, cg_use: switched off"]
    page.table.setCurrentItem(page.table.topLevelItem(6))
    window.press(page.move_point)
    window.click(*PIXELS[6])
    tick(page, 6)
    assert (page.fit.result.fit.points, page.fit.res_m.max() < 2) == (7, True)
    window.press(page.remove)
    assert (control_layer().featureCount(), page.table.topLevelItemCount()) == (6, 6)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_the_layer_is_saved_and_opened_again(window, page, tmp_path, suffix):
    click_points(window, page, PIXELS)
    tick(page, 0)
    before, path = page.fit.res_m, str(tmp_path / f"control.{suffix}")
    run("native:savefeatures", control_layer(), OUTPUT=path)
    QgsProject.instance().removeMapLayer(control_layer())
    assert page.fit is None
    opened = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "opened"))
    window.choose(page.layer, opened.id())
    assert (page.fit.res_m, page.points[0].used) == (near(before, 1e-4), False)
    tick(page, 0)
    assert page.fit.result.fit.points == 7


def test_one_button_saves_the_system_and_uses_it(window, page, tmp_path, monkeypatch):
    click_points(window, page, PIXELS)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "mine"), ""))
    window.press(page.save)
    assert window.form.system_file.filePath() == str(tmp_path / "mine.json")
    point = page.points[4]
    window.form.tabs.setCurrentIndex(0)
    window.enter(f"{point.x}; {point.y}")
    assert window.canvas.center().distance(point.place) < 2
    assert "Fitted to 7 control points" in window.form.accuracy.text()


def test_a_row_without_a_number_gets_a_message(window, page):
    page.ledger.setLayer(QgsProject.instance().addMapLayer(layer(x=["?"], y=["1"])))
    click_points(window, page, PIXELS[:1])
    assert (page.message.text(), page.points) == ("Row 1, x: not a number", [])
