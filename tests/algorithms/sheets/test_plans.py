"""Plans without a frame, placed by points on them."""

import json
import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from checkout import ROOT
from osgeo import gdal
from panel_window import UTM
from qgis.core import QgsPointXY, QgsRaster, QgsRasterLayer
from qgis.PyQt.QtWidgets import QAction
from scan_window import click, open_scan, place
from scans import Drawing
from support import DATA, FOOT, failure, layer, near, run

SIZE = 600
SPOTS = np.array([80 + 90j, 520 + 70j, 500 + 530j, 110 + 480j, 300 + 260j, 400 + 150j])  # column + i·row


def plan(path):
    """White, with a black dot at each spot."""
    row, column = np.mgrid[:SIZE, :SIZE] + 0.5
    ink = np.abs((column + 1j * row)[..., None] - SPOTS).min(axis=2) < 4
    picture = gdal.GetDriverByName("MEM").Create("", SIZE, SIZE)
    picture.GetRasterBand(1).WriteArray(np.where(ink, 0, 250))
    gdal.GetDriverByName("PNG").CreateCopy(str(path), picture).FlushCache()
    return str(path)


def ledger(degrees=0, shrinkage=1.0):
    """x north and y east of the spots, at 2 units to the pixel."""
    east_and_north = (SPOTS.real - 1j * shrinkage * SPOTS.imag) * 2 * np.exp(1j * np.radians(degrees))
    return 15_000 + east_and_north.imag, 2000 + east_and_north.real


def text_of(x, y, spots=SPOTS):
    return ";".join(f"{spot.real},{spot.imag},{a:.4f},{b:.4f}" for spot, a, b in zip(spots, x, y))


def placed(folder, points, **parameters):
    options = {"SYSTEM": "tuebingen", "TARGET_CRS": UTM, "OUTPUT": str(folder / "placed.tif"), **parameters}
    return run("placesheet", plan(folder / "plan.png"), POINTS=points, **options)


def grey_at(path, east, north):
    provider = (raster := QgsRasterLayer(path)).dataProvider()
    found = [
        provider.identify(QgsPointXY(*each), QgsRaster.IdentifyFormat.IdentifyFormatValue) for each in zip(east, north)
    ]
    assert raster.isValid()
    return [each.results()[1] for each in found]


def assert_the_dots_lie_on_their_points(path, x, y, **system):
    there = run("fromsystem", layer(x=x, y=y), TARGET_CRS=UTM, **{"SYSTEM": "tuebingen", **system})
    assert grey_at(path, there["map_x"], there["map_y"]) == [0] * len(x)
    assert grey_at(path, there["map_x"] + 15, there["map_y"]) == [250] * len(x)


@pytest.mark.parametrize("degrees", [0, 37, 90, 180, 263])
def test_two_points_place_a_plan_at_any_rotation(degrees, tmp_path):
    x, y = ledger(degrees)
    result = placed(tmp_path, text_of(x[:2], y[:2]))
    assert_the_dots_lie_on_their_points(result.results["OUTPUT"], x, y)
    assert "RMS" not in result.results
    assert "Two points always fit" in result.warnings


@pytest.mark.parametrize(("system", "signs"), [("baden", (-1, -1)), ("bavaria", (1, -1))])
def test_the_points_are_in_the_systems_own_axes(system, signs, tmp_path):
    x, y = np.array(ledger(20)) * np.array(signs)[:, None]
    result = placed(tmp_path, text_of(x[:3], y[:3]), SYSTEM=system)
    assert_the_dots_lie_on_their_points(result.results["OUTPUT"], x, y, SYSTEM=system)
    assert result.results["RMS"] < 0.001


def test_the_rms_is_that_of_a_similarity_in_metres(tmp_path):
    x, y = ledger(20) + np.random.default_rng(30).normal(0, 2, (2, len(SPOTS)))
    u, v, one, zero = SPOTS.real, -SPOTS.imag, np.ones(len(SPOTS)), np.zeros(len(SPOTS))
    design = np.vstack((np.column_stack((u, -v, one, zero)), np.column_stack((v, u, zero, one))))
    (squares,) = np.linalg.lstsq(design, np.concatenate((y, x)), rcond=None)[1]
    result = placed(tmp_path, text_of(x, y))
    assert result.results["RMS"] == near(FOOT * np.sqrt(squares / len(SPOTS)), 1e-4)
    assert "turned and scaled" in result.log


def test_uneven_shrinkage_is_mended_only_where_enough_points_show_it(tmp_path):
    x, y = ledger(20, shrinkage=1.04)
    result = placed(tmp_path, text_of(x[:4], y[:4]))
    assert "stretched unevenly" in result.log
    assert result.results["RMS"] < 0.001
    assert_the_dots_lie_on_their_points(result.results["OUTPUT"], x, y)
    assert placed(tmp_path, text_of(x[:3], y[:3])).results["RMS"] > 1


def test_a_blunder_is_named_and_not_stretched_away(tmp_path):
    x, y = ledger(20)
    x[2] += 90
    result = placed(tmp_path, text_of(x, y))
    assert "Point 3 lies 26 m from where the others put it" in result.warnings
    assert "unevenly" not in result.log


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ("10,10,0,0", "it takes from 2 to 500 points"),
        ("10,10,0,0;20,20,5", "point 2, “20,20,5”, is not column,row,x,y"),
        ("10,10,0,0;20,20,nan,1", "is not column,row,x,y"),
        ("10,10,0,0;10.5,10,50,50", "the points 1 and 2 coincide on the scan"),
        ("10,10,7,7;400,10,7,7", "the points 1 and 2 have the same x and y"),
        ("10,10,0,0;601,10,0,50", "point 2 lies outside the scan of 600 × 600 pixels"),
        (text_of(*ledger(20)[::-1]), "would mirror the plan"),
        (text_of(*np.array(ledger(20))[::-1, :3]), "would mirror the plan"),
    ],
)
def test_bad_points_are_named(points, message, tmp_path):
    output = tmp_path / "placed.tif"
    assert message in failure("placesheet", plan(tmp_path / "plan.png"), POINTS=points, OUTPUT=str(output))
    assert not output.exists()


def test_the_examples_plan_and_sheet_show_the_lists_points_in_one_place(tmp_path):
    """Each is a pale dot in a red roof, and the roof is darker than any field."""
    points = "433.3,665.1,149620.8,21035.2;1170.5,630.4,151540.9,23520.4"
    roofs = run("fromtuebingen", layer(x=[150310.4, 151712.2], y=[22148.7 + 20, 20610.3 + 20]), TARGET_CRS=UTM)
    for name, options in (("Inselkarte", {"POINTS": points, "SYSTEM": "tuebingen"}), ("Flurkarte NO 3806", {})):
        output = str(tmp_path / f"{name}.tif")
        run("placesheet", str(ROOT / "examples" / f"{name}.jpg"), TARGET_CRS=UTM, OUTPUT=output, **options)
        assert max(grey_at(output, roofs["map_x"], roofs["map_y"])) < 205


def test_a_scan_without_frame_or_name_is_offered_points_and_needs_no_list(window, dialog, tmp_path):
    open_scan(window, dialog, Drawing(2, framed=False, side=600).save(tmp_path / "sketch.png"))
    assert "place it by points" in dialog.message.text()
    open_scan(window, dialog, plan(tmp_path / "plan.png"))
    window.press(dialog.no_frame)
    pane, (x, y) = dialog.plan.pane, ledger(130)
    window.type(pane.typed, "1; 2")
    assert "Click the point on the scan first" in dialog.message.text()
    for spot, a, b in list(zip(SPOTS, x, y))[:2]:
        click(dialog, spot)
        window.type(pane.typed, f"{a:.2f}; {b:.2f}")
    assert "Choose the system" in dialog.message.text()
    assert not dialog.place.isEnabled()
    window.choose(dialog.plan.system, "tuebingen")
    dialog.output.setFilePath(str(tmp_path / "placed.tif"))
    place(window, dialog)
    assert_the_dots_lie_on_their_points(str(tmp_path / "placed.tif"), x, y)


def test_a_plan_without_coordinates_goes_to_the_georeferencer(window, dialog, tmp_path):
    open_scan(window, dialog, plan(tmp_path / "plan.png"))
    window.press(dialog.no_frame)
    window.press(dialog.plan.georeferencer)
    assert "in the menu Layer or Raster" in dialog.message.text()
    action, opened = QAction(window.main), []
    action.setObjectName("mActionShowGeoreferencer")
    action.triggered.connect(lambda: opened.append(True))
    window.press(dialog.plan.georeferencer)
    assert opened == [True]


def stored(path):
    with closing(sqlite3.connect(path)) as database:
        return json.loads(database.execute("SELECT state FROM classical_geodesy_work").fetchone()[0])


@pytest.fixture
def with_a_plan(guided):
    """A list of the spots near Asperg is placed, and its plan is open with three of them set."""
    x, y = np.array(ledger(50)) + np.array([[135_000], [20_000]])
    guided.place(["Nr;x;y", *(f"{name};{a:.2f};{b:.2f}" for name, a, b in zip("abcdef", x, y))])
    guided.answer_the_file_dialog(plan(guided.folder / "plan.png"))
    guided.go_to("scans")
    guided.press(guided.guide.main)
    window = guided.guide.scans.scan_dialog
    guided.window.wait(window)
    assert stored(guided.file)["version"] == 1
    guided.window.press(window.no_frame)
    for row, spot in enumerate(SPOTS[:3]):
        click(window, spot)
        window.plan.pane.row.setCurrentIndex(row)
        window.plan.pane.row.activated.emit(row)
    guided.window.wait(window)
    return window, x, y


def test_clicked_points_are_kept_with_undo(guided, with_a_plan):
    window, _, _ = with_a_plan
    pane = window.plan.pane
    assert [point["name"] for point in stored(guided.file)["scan_points"]] == ["a", "b", "c"]
    assert stored(guided.file)["version"] == 2
    assert pane.table.item(2).text().endswith(" off")
    click(window, 33 + 33j)  # a misclick
    guided.window.press(pane.undo)
    assert pane.clicked is None
    assert len(guided.work.scan_points) == 3
    pane.table.setCurrentRow(0)
    guided.window.press(pane.remove)
    assert [point.name for point in guided.work.scan_points] == ["b", "c"]
    guided.window.press(pane.undo)
    assert len(guided.work.scan_points) == 3
    guided.undo()  # the panel's own
    assert [point.name for point in pane.points] == ["b", "c"]
    guided.window.press(window.stop)
    guided.reopen(guided.save())
    guided.answer_the_file_dialog((guided.folder / "plan.png").rename(guided.folder / "renamed.png"))
    guided.go_to("scans")
    guided.press(guided.guide.main)
    assert [point.name for point in guided.guide.scans.scan_dialog.plan.pane.points] == ["b", "c"]


def test_the_plan_follows_the_lists_fit(guided, with_a_plan):
    window, x, y = with_a_plan
    guided.window.press(window.place)
    guided.window.wait(window)
    there = run("fromtuebingen", layer(x=x, y=y), TARGET_CRS=UTM)
    assert grey_at(guided.layer("plan").source(), there["map_x"], there["map_y"]) == [0] * 6
    guided.go_to("improve")
    guided.look_at_the_village()
    clicked = guided.click_at(QgsPointXY(there["map_x"][0] + 30, there["map_y"][0]))
    east, north = clicked.x() - there["map_x"][0], clicked.y() - there["map_y"][0]
    guided.go_to("scans")
    guided.press(guided.guide.scans.renew)
    assert grey_at(guided.layer("plan").source(), there["map_x"] + east, there["map_y"] + north) == [0] * 6
    assert not guided.guide.scans.renew.isVisible()


def test_the_second_work_format_opens_whole(guided):
    shutil.copytree(DATA / "work-version-2", guided.folder / "old")
    guided.open_work(guided.folder / "old" / "Dorf (Classical Geodesy).gpkg")
    x, y = np.array(ledger(50)) + np.array([[135_000], [20_000]])
    assert guided.problem == ""
    assert guided.layer().featureCount() == 6
    assert [point.name for point in guided.work.scan_points] == ["a", "b", "c"]
    assert_the_dots_lie_on_their_points(guided.layer("plan").source(), x, y)
