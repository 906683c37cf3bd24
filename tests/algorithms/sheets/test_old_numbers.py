"""The numbers that libraries use: old and new Messtischblätter, the Karte des Deutschen Reiches and the WIG."""

import csv
import random
import re
from collections import Counter

import pytest
from osgeo import gdal
from panel_window import UTM
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtGui import QImage
from scan_window import open_scan, place, scans
from scans import Drawing
from support import WGS84, failure, geodsolve, near, run, shared_file, transformed

from classical_geodesy.core.catalogue import SERIES
from classical_geodesy.core.catalogue.sheet_names import meanings_of_file
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.georef.map_sheets.finder import RoughPlace, find_sheet
from classical_geodesy.georef.map_sheets.on_map import sheets_of

MTB = SERIES["messtischblatt"]
BRESLAU, LUENEBURG = "17.0,51.1 [EPSG:4326]", "10.4,53.2 [EPSG:4326]"  # old and new 2828


def table(name):
    return list(csv.DictReader(shared_file(f"data/{name}.csv").read_text(encoding="utf-8").splitlines()))


def edges(series, sheets):
    return [
        (row["west"], row["south"], row["east"], row["north"])
        for row in run("sheetgrid", SERIES=series, SHEETS=sheets).rows
    ]


def scan_of(path, name="4868"):
    shape = sheets_of(MTB).sheet(MTB.parse(name)).shape
    return Drawing(1, (), 500, proportion=shape.proportion).save(path)


def test_the_old_numbers_agree_with_the_moravian_librarys_index():
    old = SERIES["messtischblatt-old"]
    known = [row for row in table("messtischblatt-index") if row["other_name"] in map(str, old.scheme.cells)]
    agreeing = sum(old.parse(row["other_name"]) == MTB.parse(row["sheet"]) for row in known)
    assert len(old.scheme.cells) == 3127
    assert agreeing >= 0.97 * len(known) > 0


def test_the_wig_sheets_are_those_of_the_index():
    rows = table("wig-index")
    expected = [near(tuple(float(row[edge]) for edge in ("west", "south", "east", "north")), 1e-6) for row in rows]
    assert edges("wig", ";".join(row["name"] for row in rows)) == expected


def test_the_runs_of_the_karte_des_deutschen_reiches():
    for row in table("kdr100-runs"):
        for number in range(int(row["first_number"]), int(row["last_number"]) + 1):
            bounds = SERIES["kdr100"].bounds(SERIES["kdr100"].parse(str(number)))
            west = float(row["first_west"]) + (number - int(row["first_number"])) / 2
            assert bounds == near((west, float(row["north"]) - 0.25, west + 0.5, float(row["north"])), 1e-6)


@pytest.mark.parametrize(
    ("series", "name", "lat", "lon"),
    [
        ("messtischblatt-old", "2828", 51.13, 17.03),  # Breslau Nord
        ("kdr100", "KDR 269", 52.55, 13.5),  # Berlin
        ("wig", "Pas 40 Słup 32", 52.2, 21.0),  # Warszawa Południe
        ("wig", "P40-S32", 52.2, 21.0),
    ],
)
def test_a_sheet_holds_its_town_and_an_extent_finds_it(series, name, lat, lon):
    ((west, south, east, north),) = edges(series, name)
    assert west < lon < east
    assert south < lat < north
    around = run("sheetgrid", SERIES=series, EXTENT=f"{lon},{lon + 0.001},{lat},{lat + 0.001} [EPSG:4326]").row
    assert around["west"] == west
    assert around["north"] == north


@pytest.mark.parametrize(("series", "name"), [("messtischblatt-old", "26"), ("kdr100", "79a"), ("kdr100", "675")])
def test_missing_and_lettered_numbers_are_refused(series, name):
    assert "is not a sheet name" in failure("sheetgrid", SERIES=series, SHEETS=name)


@pytest.mark.parametrize(
    ("series", "stem", "sheets"),
    [
        ("messtischblatt", "Meßtischblatt 2828 : Breslau (Nord), 1912", "2828 4868"),
        ("messtischblatt", "Messtischblatt_1906_Potsdam_Nord_1936", "1906 3544"),
        ("messtischblatt", "Meßtischblatt 2828, neue Nr. 4868 : Breslau, 1937", "4868"),
        ("messtischblatt", "4868 (2828) Breslau", "4868"),
        ("messtischblatt", "MTB alte Nr. 2828", "4868"),
        ("messtischblatt", "Meßtischblatt 4868 Neu 1936", "4868"),
        ("messtischblatt", "Meßtischblatt 25 : Aller, 1879", "0623"),
        ("messtischblatt", "Meßtischblatt 0623", "0623"),
        ("messtischblatt", "Meßtischblatt 1700 : Fürstenfelde, 1935", "3253"),
        ("messtischblatt", "Meßtischblatt 41-57.(2812) : Pegau, 1908", "2812 4839"),
        ("messtischblatt", "Meßtischblatt 58 = [7122] : Winnenden, 1904", "7122"),
        ("messtischblatt", "Messtischblatt 1_25000 Blatt 7122", "7122"),
        ("messtischblatt", "4868 Breslau SO 1936", "4868"),
        ("messtischblatt-old", "Meßtischblatt 25 : Aller, 1879", "25"),
        ("messtischblatt-old", "Meßtischblatt 2828, neue Nr. 4868", "2828"),
        ("kdr100", "Karte des Deutschen Reiches 1_100 000, 269 Berlin, 1906", "269"),
        ("kdr100", "KDR100_269_Berlin_1906", "269"),
        ("kdr100", "KDR 100 Marggrabowa", "100"),
        ("kdr100", "269 Berlin", "269"),
        ("wuerttemberg", "NO 3806 aus TK25 7021", "NO XXXVIII 6"),
        ("wig", "P40_S32_WARSZAWA_POLUDNIE_1932", "P40 S32"),
    ],
)
def test_titles(series, stem, sheets):
    options = meanings_of_file(f"{stem}.jpg", SERIES[series]).options
    assert " ".join(SERIES[series].name_of(each.sheet) for each in options) == sheets


@pytest.mark.parametrize(
    ("series", "stem", "doubt"),
    [
        ("messtischblatt", "Flurkarte NO 3806", "looks like that of a sheet of Württemberg"),
        ("messtischblatt", "SW_1204", "looks like that of a sheet of Württemberg"),
        ("messtischblatt", "Spezialkarte 3966", "looks like that of a sheet of Spezialkarte"),
        ("spezialkarte", "Meßtischblatt 4868", "looks like that of a sheet of Messtischblatt"),
        ("kdr100", "NO 38 6", "holds no sheet"),
        ("kdr100", "Meßtischblatt 25 Aller", "holds no sheet"),
        ("kdr100", "KDR 79 a", "holds no sheet"),
        ("messtischblatt", "Meßtischblatt 2538-2539 (Doppelblatt)", "several sheets"),
        ("messtischblatt", "Meßtischblatt 1 a, 1912", "holds no sheet"),
        ("messtischblatt", "Meßtischblatt Herzfelde (1912)", "holds no sheet"),
        ("bavaria", "NW 78-50 1_2500", "a quarter"),
        ("bavaria", "NW_78_50_M2500", "a quarter"),
        ("bavaria", "NW 78-50 Viertel", "a quarter"),
        ("bavaria", "NW 78-50 (b)", "a quarter"),
    ],
)
def test_doubtful_names(series, stem, doubt):
    with pytest.raises(GeodesyError, match=doubt):
        meanings_of_file(f"{stem}.jpg", SERIES[series])


@pytest.mark.parametrize("spelling", [lambda title: title.replace("/", "-"), lambda title: re.sub(r"\W+", "_", title)])
def test_real_titles_with_a_place_50_km_off(spelling):
    chance, counts, sheets = random.Random(30), Counter(), sheets_of(MTB)
    rows = table("messtischblatt-titles")
    lat, lon = zip(*(MTB.bounds(MTB.parse(row["true_new"])).within(0.5, 0.5) for row in rows))
    lat, lon, _ = geodsolve(WGS84, lat, lon, [chance.uniform(0, 360) for _ in rows], 50e3)
    for row, *position in zip(rows, lat, lon):
        try:
            sheet, _ = find_sheet(
                sheets, meanings_of_file(f"{spelling(row['title'])}.jpg", MTB), RoughPlace(*position, 80e3)
            )
        except GeodesyError:
            continue
        counts[sheet.name == row["true_new"]] += 1
    assert counts[True] >= 0.78 * len(rows)
    assert counts[False] == 0


def placed(path, **parameters):
    return run("placesheet", path, SERIES="messtischblatt", OUTPUT=f"{path}.tif", **parameters)


def test_a_rough_place_decides_between_the_readings(tmp_path):
    path = scan_of(tmp_path / "Meßtischblatt 2828, 1912.png")
    result = placed(path, NEAR=BRESLAU)
    assert result.results["SHEET"] == "4868"
    assert "two readings" not in result.warnings
    assert gdal.Open(result.results["OUTPUT"]).GetGeoTransform()[0] == near(17, 0.01)
    assert placed(scan_of(tmp_path / "2828.png", "2828"), NEAR=LUENEBURG).results["SHEET"] == "2828"
    options = {"SERIES": "messtischblatt", "OUTPUT": "TEMPORARY_OUTPUT"}
    assert "from the place that you gave" in failure("placesheet", path, NEAR="9,48 [EPSG:4326]", **options)
    assert "both lie within RADIUS" in failure("placesheet", path, NEAR="14,52 [EPSG:4326]", RADIUS=400, **options)


def test_without_a_place_only_a_number_with_two_readings_gets_a_warning(tmp_path):
    result = placed(scan_of(tmp_path / "2828.png", "2828"))
    assert result.results["SHEET"] == "2828"
    assert "As an old number it is today's 4868, at 51°09′ N, 17°05′ E. Set NEAR" in result.warnings
    assert "number" not in placed(scan_of(tmp_path / "4947.png", "4947")).warnings
    small = scan_of(tmp_path / "Meßtischblatt 104 Schöna.png")
    assert "that of another state" in failure("placesheet", small, SERIES="messtischblatt", OUTPUT="TEMPORARY_OUTPUT")


def mixed_folder(folder):
    (folder / "scans").mkdir()
    for name in ("Meßtischblatt 2828", "Meßtischblatt 4869", "Meßtischblatt 7221", "Flurkarte NO 3806"):
        scan_of(folder / "scans" / f"{name}.png")
    return str(folder / "scans")


def test_in_a_folder_the_place_decides_file_by_file(tmp_path):
    result = run(
        "placesheets",
        FOLDER=mixed_folder(tmp_path),
        SERIES="messtischblatt",
        NEAR=BRESLAU,
        OUTPUT_FOLDER=str(tmp_path / "out"),
    )
    assert list(result["sheet"]) == [None, "4868", "4869", None]
    assert list(result["status"]) == ["refused", "placed", "placed", "refused"]


@pytest.mark.parametrize("suffix", ["png", "jpg", "tif"])
def test_a_bavarian_quarter_is_betrayed_by_its_resolution(suffix, tmp_path):
    drawing = Drawing(1, (), 1200)
    image, pixels = QImage(drawing.save(tmp_path / "drawn.png")), abs(drawing.corners[1] - drawing.corners[0])
    path, options = str(tmp_path / f"NW 78-50.{suffix}"), {"SERIES": "bavaria", "OUTPUT": str(tmp_path / "out.tif")}

    def save(metres_on_paper):
        image.setDotsPerMeterX(round(pixels / metres_on_paper))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        if suffix == "tif":
            dots_per_inch = 0.0254 * image.dotsPerMeterX()
            tags = [f"TIFFTAG_{axis}RESOLUTION={dots_per_inch}" for axis in "XY"] + ["TIFFTAG_RESOLUTIONUNIT=2"]
            gdal.Translate(path, str(tmp_path / "drawn.png"), metadataOptions=tags)
        else:
            assert image.save(path)

    save(0.2335)
    assert "half as wide as the sheet" in failure("placesheet", path, **options)
    save(0.1)  # which is no quarter's size
    assert run("placesheet", path, **options).results["SHEET"] == "NW LXXVIII 50"


def click_the_map(window, lon, lat):
    pixel = window.canvas.getCoordinateTransform().transform(QgsPointXY(*transformed((lon, lat), "EPSG:4326", UTM)))
    window.click(round(pixel.x()), round(pixel.y()))


def test_the_scan_window_shows_both_readings_and_takes_one_click(window, dialog, tmp_path):
    window.choose(dialog.series, "messtischblatt")
    tool = window.canvas.mapTool()
    open_scan(window, dialog, scan_of(tmp_path / "Meßtischblatt 2828.png"))
    question = dialog.question
    assert not dialog.isVisible()
    assert question.isVisible()
    assert len(question.marks.items) == 2
    for mark in question.marks.items:
        assert window.canvas.extent().contains(mark.center())
    click_the_map(window, 13.7, 52.2)
    assert "far from every mark" in question.message.text()
    click_the_map(window, 17.2, 51.0)
    assert dialog.isVisible()
    assert question.marks.items == []
    assert window.canvas.mapTool() == tool
    assert dialog.sheet.text() == "4868"
    assert "2828 is an old one" in dialog.message.text()
    place(window, dialog)
    assert "two readings" not in dialog.message.text()
    assert len(QgsProject.instance().mapLayersByName("4868")) == 1


def test_the_question_can_be_cancelled_and_asked_again(window, dialog, tmp_path):
    window.choose(dialog.series, "messtischblatt")
    open_scan(window, dialog, scan_of(tmp_path / "2828.png", "2828"))
    window.press(dialog.question.cancel)
    assert dialog.isVisible()
    assert not dialog.place.isEnabled()
    window.press(dialog.where)
    window.press(dialog.question.choices[0])
    window.wait(dialog)
    assert dialog.sheet.text() == "2828"
    assert dialog.place.isEnabled()


def test_the_folder_window_asks_once_and_gives_the_reason_first(window, tmp_path):
    window.press(scans(window).add_folder)
    folder = window.guide.scans.folder_dialog
    window.choose(folder.series, "messtischblatt")
    folder.folder.setFilePath(mixed_folder(tmp_path))
    window.press(folder.place)
    click_the_map(window, 17.2, 51.0)
    window.wait(folder)
    assert folder.message.text().startswith("The file's name “Flurkarte NO 3806” looks like")
    assert "2 of 4" in folder.message.text()
    window.press(folder.place)
    assert folder.running.is_busy
    window.wait(folder)
