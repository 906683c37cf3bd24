"""Export, and a copy of the whole work. The files are read by GDAL or as XML, and checked by QGIS's transformation."""

import csv
import html
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from guided import PIXELS
from osgeo import gdal
from panel_window import UTM
from qgis.core import QgsProject, QgsVectorLayer
from support import file_size_limit, metres_apart, near, rows_of, transformed

TODAY = "Latitude today (°, WGS 84)", "Longitude today (°, WGS 84)"
ACCURACY = "How far off today's places may be"
REMARKS = ["=1+1", "<b>Turm</b> & Mauer", "of:=1+1", "Toruń", "", "f", "g"]


def export(guided, entry, name):
    guided.answer_the_file_dialog(guided.folder / name)
    assert guided.guide.export.isEnabled()
    guided.guide.export_menu.exports[entry].trigger()
    guided.window.wait()
    return guided.folder / name


def with_remarks(guided):
    header, *rows = guided.lines()
    lines = [f"{header};lat;fid", *(f"{row};{remark};7" for row, remark in zip(rows, REMARKS)), "h;?;1,5;;"]
    guided.improve(PIXELS[:4], lines)
    return [transformed(tuple(point), UTM, "EPSG:4326") for point in guided.true]


def read(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [feature.items() for feature in dataset.GetLayer(0)]


def test_every_table_says_which_places_are_todays_and_how_far_off(guided):
    true = with_remarks(guided)
    for entry, name in (
        ("spreadsheet", "a.xlsx"),
        ("spreadsheet", "a.ods"),
        ("spreadsheet", "a.csv"),
        ("gpkg", "a.gpkg"),
    ):
        rows = read(export(guided, entry, name))
        assert "could not be placed are left out: 1" in guided.problem
        places = [(float(row[TODAY[1]]), float(row[TODAY[0]])) for row in rows]
        assert len(rows) == 7, name
        assert max(map(metres_apart, places, true)) < 1.5, name
        own, ours = list(rows[0])[:5], list(rows[0])[5:]
        assert own == ["Nr", "x", "y", "lat", "fid"]
        assert [
            column
            for column in ours
            if ("today " in column.lower().replace(",", " ")) == column.startswith("Old survey")
        ] == [ACCURACY]
        (east,) = (column for column in ours if column.startswith("Map today, east (EPSG:25832"))
        assert float(rows[0][east]) == near(guided.true[0].x(), 1.5)
        assert "Old survey: x (Württemberg (Tübingen); survey feet; x north, y east)" in ours
        for words in ("4 control points", "WGS 84", "left out: 1"):
            assert words in rows[6][ACCURACY]
        assert rows[3]["lat"] == "Toruń"
    layer = QgsVectorLayer(str(guided.folder / "a.gpkg"))
    assert layer.crs().authid() == UTM
    assert rows_of(layer)[0]["@"].asPoint().distance(guided.true[0]) < 1.5
    assert [read(guided.folder / name)[row]["lat"] for name, row in (("a.xlsx", 0), ("a.ods", 2))] == [
        "=1+1",
        "'of:=1+1",
    ]
    with open(guided.folder / "a.csv", encoding="utf-8-sig", newline="") as file:
        assert next(csv.DictReader(file))["lat"] == "'=1+1"


def test_gpx_and_kml_hold_todays_places_with_their_names_and_their_doubt(guided):
    true = with_remarks(guided)
    waypoints = ElementTree.parse(export(guided, "gpx", "a.gpx")).findall("{*}wpt")
    places = [(float(each.get("lon")), float(each.get("lat"))) for each in waypoints]
    assert max(map(metres_apart, places, true)) < 1.5
    assert [each.findtext("{*}name") for each in waypoints] == list("abcdefg")
    assert "4 control points" in waypoints[0].findtext("{*}cmt")
    marks = ElementTree.parse(export(guided, "kml", "a.kml")).findall(".//{*}Placemark")
    places = [tuple(map(float, each.findtext(".//{*}coordinates").split(","))) for each in marks]
    assert max(map(metres_apart, places, true)) < 1.5
    assert [each.findtext("{*}name") for each in marks] == list("abcdefg")
    assert html.escape(REMARKS[1]) in marks[1].findtext("{*}description")
    assert "4 control points" in marks[1].findtext("{*}description")


def test_an_export_replaces_neither_the_list_nor_the_work_nor_a_whole_file_by_half_of_one(guided):
    guided.save()
    guided.place()
    before = guided.path.read_bytes()
    for entry, path in (("spreadsheet", guided.path), ("gpkg", guided.file)):
        export(guided, entry, path)
        assert "left as it is" in guided.problem
    assert guided.path.read_bytes() == before
    export(guided, "kml", "no suffix")
    earlier = (guided.folder / "no suffix.kml").read_bytes()
    with file_size_limit(len(earlier) - 40):
        export(guided, "kml", "no suffix.kml")
    assert "Cannot write" in guided.problem
    assert (guided.folder / "no suffix.kml").read_bytes() == earlier


def test_a_copy_of_the_whole_work_needs_nothing_outside_its_folder(guided, tmp_path_factory):
    guided.save()
    guided.improve(PIXELS[:2])
    names, misses = [guided.add_scan(output=guided.folder / "mine.tif"), guided.add_folder()], guided.misses()
    guided.layer().setOpacity(0.5)
    original, legend = guided.file, guided.legend()
    guided.answer_the_file_dialog(guided.folder)
    guided.guide.export_menu.save_copy.trigger()
    guided.window.wait()
    assert "Dorf (copy)" in guided.problem
    assert guided.file == original
    assert guided.legend() == legend
    QgsProject.instance().clear()
    far_away = Path(shutil.move(str(guided.folder / "Dorf (copy)"), str(tmp_path_factory.mktemp("another computer"))))
    shutil.rmtree(guided.folder)
    guided.reopen(far_away / "Dorf.qgz")
    assert guided.problem == ""
    assert guided.misses() == near(misses, 1e-9)
    assert guided.layer().opacity() == 0.5
    assert sorted(guided.legend()) == sorted(legend)
    assert Path(guided.work.source).read_text(encoding="utf-8").startswith("Nr;x;y")
    fitted = [guided.layer(name).extent().center().y() for name in names]
    guided.switch_off_the_control_points()
    guided.press(guided.guide.scans.renew)
    assert [guided.layer(name).extent().center().y() + 40 for name in names] == near(fitted, 4)
    for layer in QgsProject.instance().mapLayers().values():
        assert far_away in Path(layer.source()).parents


@pytest.mark.parametrize("cause", ["a full disk", "cancelled"])
def test_a_copy_that_fails_leaves_nothing(guided, cause):
    guided.improve(PIXELS[:1])
    guided.add_folder()
    guided.answer_the_file_dialog(guided.folder)
    with file_size_limit(20_000 if cause == "a full disk" else 10**9):
        guided.guide.export_menu.save_copy.trigger()
    guided.window.press(guided.guide.running.cancel)
    guided.window.wait()
    assert "No copy was saved" in guided.problem
    assert list(guided.folder.glob("*copy*")) == []
