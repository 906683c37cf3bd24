"""Control points from the map, by real clicks."""

import numpy as np
import pytest
from panel_window import UTM
from qgis.core import QgsDataProvider, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox
from support import layer, near, points, run

from classical_geodesy.core.formats.system_file import read_system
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


def select(page, name):
    (item,) = page.table.findItems(name, Qt.MatchFlag.MatchExactly)
    middle = page.table.visualItemRect(item).center()
    QTest.mouseClick(page.table.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def in_layer(field="name"):
    return [feature[field] for feature in control_layer().getFeatures()]


def make_permanent(path):
    """As QGIS's own command does it."""
    run("native:savefeatures", control_layer(), OUTPUT=str(path))
    control_layer().setDataSource(str(path), "Control points", "ogr", QgsDataProvider.ProviderOptions())


def retype(table, row, field, text):
    table.startEditing()
    table.changeAttributeValue(list(table.getFeatures())[row].id(), table.fields().indexOf(field), text)
    QTest.qWait(20)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("wait", [0, 20])
def test_the_right_point_goes_after_the_layer_was_made_permanent(window, page, tmp_path, suffix, wait):
    click_points(window, page, PIXELS)
    select(page, "b")
    window.press(page.remove)
    window.press(page.remove)  # a double click takes no second point
    select(page, "c")
    make_permanent(tmp_path / f"control.{suffix}")
    if wait:
        QTest.qWait(wait)
    window.press(page.remove)
    assert in_layer() == [point.name for point in page.points] == list("adefg")
    tick(page, 1)
    assert [point.name for point in page.points if not point.used] == ["d"]


def test_the_panel_follows_undo_redo_filters_and_rolling_back(window, page, tmp_path):
    click_points(window, page, PIXELS)
    points, path = control_layer(), str(tmp_path / "fit.json")
    points.startEditing()
    select(page, "d")
    window.press(page.remove)
    points.undoStack().undo()
    page.save_as(path)
    assert read_system(path).fit.points == 7
    for change, count in (
        (points.undoStack().redo, 6),
        (points.rollBack, 7),
        (lambda: points.setSubsetString("name < 'e'"), 4),
    ):
        change()
        QTest.qWait(20)
        assert (page.table.topLevelItemCount(), page.fit.result.fit.points) == (count, count)


def test_a_typo_that_is_corrected_in_the_ledger_corrects_the_point(window, page):
    table = page.ledger.currentLayer()
    right = list(table.getFeatures())[2]["x"]
    retype(table, 2, "x", "1,5")
    click_points(window, page, PIXELS)
    assert (in_layer("x")[2], page.fit.result.fit.rms > 100) == (1.5, True)
    retype(table, 2, "x", "half typed")
    retype(table, 2, "x", right)
    assert (in_layer("x")[2], page.fit.result.fit.rms < 2) == (float(right.replace(",", ".")), True)
    assert "control points with it: c" in page.message.text()
    assert (right in page.row.itemText(2), page.row.currentIndex()) == (True, 6)
    window.form.tabs.setCurrentIndex(0)
    retype(table, 2, "y", "2,5")
    window.form.tabs.setCurrentIndex(1)
    assert in_layer("y")[2] == 2.5
    table.rollBack()


def test_values_that_differ_for_another_reason_are_only_pointed_out(window, page):
    click_points(window, page, PIXELS)
    right = in_layer("x")
    retype(control_layer(), 1, "x", 7.0)
    assert (page.points[1].x, page.mismatch.text().startswith("Point b has 7; ")) == (7, True)
    window.press(page.take_values)
    assert (in_layer("x"), page.mismatch.isVisible(), page.take_values.isVisible()) == (right, False, False)
    control_layer().commitChanges()
    other = layer(Nr=["a", "b"], x=[1.0, 2.0], y=[3.0, 4.0])
    page.ledger.setLayer(QgsProject.instance().addMapLayer(other))
    QTest.qWait(20)
    assert (in_layer("x"), "Points that differ: 2" in page.mismatch.text()) == (right, True)


def test_deleting_a_row_of_a_ledger_without_names_changes_no_point(window, page):
    table = QgsProject.instance().addMapLayer(layer(x=[0.0, 0, 0, 900], y=[0.0, 500, 900, 900]))
    page.ledger.setLayer(table)
    click_points(window, page, PIXELS[:3])
    table.startEditing()
    table.deleteFeature(next(table.getFeatures()).id())
    QTest.qWait(20)
    assert (in_layer("y"), page.row.currentIndex()) == ([0, 500, 900], 1)
    table.rollBack()


def test_a_deleted_field_is_not_replaced_by_its_neighbour(window, page):
    click_points(window, page, PIXELS)
    table, before = page.ledger.currentLayer(), in_layer("x")
    table.startEditing()
    table.deleteAttribute(table.fields().indexOf("x"))
    QTest.qWait(20)
    assert (page.x_field.currentField(), page.set_point.isEnabled(), in_layer("x")) == ("", False, before)
    table.rollBack()
    QTest.qWait(20)
    assert (page.x_field.currentField(), page.row.count()) == ("x", 7)


@pytest.mark.parametrize("answer", ["No", "Yes"])
def test_saving_asks_before_the_added_suffix_replaces_a_file(window, page, tmp_path, monkeypatch, answer):
    click_points(window, page, PIXELS)
    (tmp_path / "mine.json").write_text("earlier")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "mine"), ""))
    monkeypatch.setattr(QMessageBox, "question", lambda *_: getattr(QMessageBox.StandardButton, answer))
    window.press(page.save)
    assert ((tmp_path / "mine.json").read_text() == "earlier") == (answer == "No")


def test_a_saved_shift_stays_what_it_was(window, page, tmp_path):
    window.choose(window.form.system, "bavaria")
    window.choose(page.model, "shift")
    click_points(window, page, PIXELS[:1])
    before = page.fit.result.system
    page.save_as(str(tmp_path / "shift.json"))
    assert page.fit.result.system.to_geographic(0, 0, on_map=True) == near(
        before.to_geographic(0, 0, on_map=True), 1e-9
    )


def test_a_gis_layers_own_xcoord_is_not_offered_as_x(window, page):
    for table, offered in (
        (points([1], [2], xcoord=[1.0], ycoord=[2.0]), ""),
        (layer(xcoord=[1], ycoord=[2]), "xcoord"),
    ):
        page.ledger.setLayer(QgsProject.instance().addMapLayer(table))
        assert page.x_field.currentField() == offered


def test_a_modern_grid_is_fitted_in_the_panel(window, page, tmp_path):
    path = str(tmp_path / "grid.json")
    run("identifysystem", layer(Hoch=[5404100.0], Rechts=[3512400.0]), NEAR="9.17,48.78 [EPSG:4326]", FOUND=path)
    window.form.system_file.setFilePath(path)
    click_points(window, page, PIXELS)
    assert page.fit.result.system.grid_crs == "EPSG:31467"
    assert page.fit.result.fit.scale == near(0.2864, 1e-3)  # the ledger is in feet
    assert page.fit.res_m == near(run("fitsystem", control_layer(), SYSTEM_FILE=path)["res_m"], 1e-3)
