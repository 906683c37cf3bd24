"""Single points as the calculator for all five computations, against the books."""

from pathlib import Path

import pytest
from panel_window import UTM
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from support import FOOT, WGS84, dms, geodsolve, near, rows_of, seconds, transformed

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.places import parse_position, readings_in_system


def follow(window, kind):
    assert f'href="{kind}"' in window.form.readings.text()
    window.form.readings.linkActivated.emit(kind)


def shown(window):
    return {entry.field: entry.text for entry in window.form.entries}


def lay_out(window, azimuth, length):
    window.type(window.form.azimuth, azimuth)
    window.type(window.form.length, length)


@pytest.fixture
def opened():
    """The files that were handed to the browser."""

    class Browser(QObject):
        @pyqtSlot(QUrl)
        def open(self, url):
            paths.append(Path(url.toLocalFile()))

    paths, browser = [], Browser()
    QDesktopServices.setUrlHandler("file", browser, "open")
    yield paths
    QDesktopServices.unsetUrlHandler("file")


def test_a_click_an_azimuth_and_a_length_give_the_line(window):
    window.press(window.form.set_out)
    window.choose(window.form.ellipsoid, "wgs84")
    lon, lat = transformed(window.click(200, 300), UTM, "EPSG:4326")
    assert "type its azimuth" in window.form.message.text()
    lay_out(window, "N 45° E", "12,5 km")
    lat2, lon2, azi2 = (column[0] for column in geodsolve(WGS84, lat, lon, 45, 12_500))
    assert window.values == seconds({"lat2": lat2, "lon2": lon2, "azi2": azi2, "back_azi": azi2 + 180}, 1e-5)
    drawn = window.form.overlay.line.asGeometry()
    assert drawn.distance(drawn.fromPointXY(QgsPointXY(*transformed((lon2, lat2), "EPSG:4326", UTM)))) < 0.01
    assert window.form.overlay.marks.numberOfVertices() == 2
    window.click(1, 1, Qt.MouseButton.RightButton)
    assert window.values == {}
    assert window.form.overlay.line.numberOfVertices() == 0


def test_in_a_system_the_length_is_in_its_unit_and_the_end_has_x_and_y(window):
    window.press(window.form.set_out)
    window.enter("0; 0")
    lay_out(window, "0", "10000")
    on_the_horizon = 10_000 * 10**0.0000185
    assert (window.values["x"], window.values["y"]) == near((on_the_horizon, 0), 1e-5)
    window.type(window.form.length, f"{10_000 * FOOT:.6f} m")
    window.press(window.form.collect)
    (collected,) = QgsProject.instance().mapLayersByName("Points in Württemberg (Tübingen)")
    assert rows_of(collected)[0]["x"] == near(on_the_horizon, 1e-5)


def test_bessels_line_by_his_tables_with_its_sheet(window, opened):
    window.press(window.form.set_out)
    window.choose(window.form.ellipsoid, "bessel-1825")
    window.choose(window.form.method, "bessel")
    window.enter("50°56′6.7″ N; 0")
    lay_out(window, "274°21′3.18″", "300817.529 toises")
    assert (window.values["lat2"], window.values["lon2"]) == seconds((dms(51, 2, 12.720), -dms(8, 21, 19.041)), 0.001)
    assert 0 < window.values["dev_m"] < 0.01
    assert window.canvas.extent().contains(QgsPointXY(*transformed((-8.35, 51.03), "EPSG:4326", UTM)))
    window.press(window.form.sheet)
    sheet = opened[0].read_text(encoding="utf-8")
    assert "β cos(2M + σ) sin σ" in sheet
    assert "Astronomische Nachrichten" in sheet


@pytest.mark.parametrize(
    ("azimuth", "length", "message"),
    [
        ("400", "1", "The azimuth cannot be read: beyond ±360°."),
        ("1", "far", "The length cannot be read."),
        ("1", "3 Ruten", "The length cannot be read."),
        ("1", "-3", "negative"),
    ],
)
def test_a_bad_azimuth_or_length_is_named_and_shows_no_values(window, azimuth, length, message):
    window.press(window.form.set_out)
    window.click(200, 300)
    lay_out(window, azimuth, length)
    assert message in window.form.message.text()
    assert window.values == {}
    assert not window.form.sheet.isEnabled()
    assert not window.form.collect.isEnabled()


def test_jordans_line_exactly_and_by_way_of_the_sphere(window):
    window.press(window.form.measure)
    window.choose(window.form.ellipsoid, "bessel-1841")
    window.enter("49°30′; 0")
    window.enter("50°30′; 1°")
    assert shown(window)["s12"] == "132315.375 m"
    window.choose(window.form.method, "gauss")
    assert shown(window)["psi1"] == "0.0189″"
    assert shown(window)["azi1"] == "32°25′21.5112″"
    assert window.values["dev_m"] < 0.001


def test_the_gauss_sphere_there_and_back(window):
    window.press(window.form.on_sphere)
    window.enter("50°30′; 1°")
    follow(window, "old")
    assert shown(window)["u"] == "50°28′08.70541″"
    assert shown(window)["lam"] == "1°00′01.63051″"
    window.enter("49°30′; 0")
    assert shown(window)["u"] == "49°28′14.79881″"  # the reading that was asked for holds on
    follow(window, "sphere")
    assert window.values["lat"] == seconds(dms(49, 31, 45.38838), 2e-5)


def test_an_old_method_is_shown_with_its_distance_from_the_exact_result(window, opened):
    window.choose(window.form.meridian, "ferro")
    window.choose(window.form.method, "kohler")
    window.enter("99715.04; 32552.36")
    assert window.values["lon"] == seconds(dms(26, 50, 27.804), 0.001)  # § 123
    assert 0 < window.values["dev_m"] < 1
    window.press(window.form.sheet)
    assert "I = aO" in opened[0].read_text(encoding="utf-8")
    window.choose(window.form.system, "dessau")
    assert [window.form.method.itemData(index) for index in range(3)] == ["", "jordan", "schulze"]
    assert "dev_m" not in window.values
    window.choose(window.form.system, "baden")
    assert not window.form.method.isVisible()


@pytest.mark.parametrize("system", ["tuebingen", "baden", "prussia-18", "gusterberg", "bavaria"])
def test_typed_x_and_y_come_back_as_they_were_typed(window, system):
    window.choose(window.form.system, system)
    window.enter("1000; 2000")
    assert window.values["x"] == 1000
    assert window.values["y"] == 2000


def test_a_typed_point_stays_in_its_place_when_the_system_changes(window):
    window.enter("1000; 2000")
    today = window.values["lat_today"]
    window.choose(window.form.system, "baden")
    assert window.values["lat_today"] == today
    assert abs(window.values["x"]) > 100e3


def test_degrees_are_read_as_step_two_reads_them_and_the_other_readings_are_offered(window):
    window.enter("48.7765; 9.1777")
    assert (window.values["lat_today"], window.values["lon_today"]) == parse_position("48.7765; 9.1777")
    assert window.canvas.center().distance(QgsPointXY(*transformed((9.1777, 48.7765), "EPSG:4326", UTM))) < 0.01
    assert "read as <b>today" in window.form.readings.text()
    follow(window, "old")
    assert window.values["lat"] == 48.7765
    assert window.values["lon"] == 9.1777
    follow(window, "ledger")
    assert window.values["x"] == 48.7765
    assert window.values["y"] == 9.1777
    window.click(200, 300)
    assert not window.form.readings.isVisible()


def test_another_reading_replaces_the_end_of_a_line_and_keeps_its_start(window):
    window.press(window.form.measure)
    window.enter("0; 0")
    window.enter("48.5; 9.0")
    follow(window, "ledger")
    assert window.values["s_grid"] == near((48.5**2 + 9**2) ** 0.5, 1e-9)


@pytest.mark.parametrize(
    ("text", "meridian", "kinds"),
    [
        ("48,7765 9,1777", "ferro", "today old ledger"),
        ("52.52; 13.40", "greenwich", "today old ledger"),
        ("48; 9", "greenwich", "today old ledger"),
        ("10; 20", "greenwich", "ledger today old"),
        ("99715.04; 32552.36", "greenwich", "ledger"),
        ("x=48.7765 y=9.1777", "greenwich", "ledger"),
        ("NO 3806", "greenwich", "ledger"),
        ("N 48.7765, E 9.1777", "greenwich", "today old"),
        ("48°46′37″; 26°50′28″", "ferro", "old today"),
        ("48.7769; 26.8411 Ferro", "greenwich", "old"),
    ],
)
def test_the_likeliest_reading_comes_first(text, meridian, kinds):
    assert [each.kind for each in readings_in_system(text, SYSTEMS["tuebingen"], meridian)] == kinds.split()
