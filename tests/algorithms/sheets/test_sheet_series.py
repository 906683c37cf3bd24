"""The series of sheets, against the figures of the laws and instructions that the catalogue cites."""

import numpy as np
import pytest
from qgis.core import QgsExpression
from support import BESSEL, failure, layer, near, points, run, separation

from classical_geodesy.core.catalogue import GRID_SERIES, SERIES, SYSTEMS
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.places import Place, parse_place
from classical_geodesy.core.sheets.file_names import sheet_in_file_name

KLAFTER = {"UNIT": "vienna-klafter", "AXES": "north-east"}


def test_the_bavarian_edges():
    sheet = run("sheetgrid", SERIES="bavaria", SHEETS="NW. X. 5.").row
    assert sheet["sheet"] == "NW X 5"
    assert sheet["x_min"] == near(9 * 2334.8733, 1e-3)
    assert sheet["y_min"] == near(4 * 2334.8733, 1e-3)
    far = run("sheetgrid", SERIES="bavaria", SHEETS="NO I 80", TARGET_CRS="EPSG:4314").row
    sides = [separation(BESSEL, far[f"s{e}_y"], far[f"s{e}_x"], far[f"n{e}_y"], far[f"n{e}_x"]) for e in "we"]
    assert 2334.8733 - np.mean(sides) == near(0.986, 0.003)  # the law reckons with Soldner's sphere


@pytest.mark.parametrize(
    ("series", "typed", "name", "west", "south"),
    [
        ("krim", "W.C.II.14.ag", "W.C.II.14.ag", -5000, 17600),  # Stražišče
        ("krim", "O.IX.23.dh", "O.C.IX.23.dh", 32000, -19200),  # Gradac
        ("bohemia", "V.S. I 45 di", "O.C.I.45.di", 0, 0),
        ("moravia", "w 1 33 ai", "W.C.I.33.ai", -1000, 0),
        ("bohemia", "V.S.XII-13-13", "O.C.XII.13.dh", 44000, 128800),  # Sloveč
        ("bohemia", "GUST2880,V.S.IX-14-04", "O.C.IX.14.ae", 35000, 127200),  # Chleby
        ("bohemia", "gust2880, vs ix 15 8", "O.C.IX.15.af", 35000, 122400),  # Písková Lhota
        ("lower-austria", "OC-I-13-de", "O.C.I.13.de", 0, -800),
    ],
)
def test_the_stable_cadastre(series, typed, name, west, south):
    result = run("sheetgrid", SERIES=series, SHEETS=typed, **KLAFTER)
    edges = [result.row[field] for field in ("y_min", "y_max", "x_min", "x_max")]
    assert result.row["sheet"] == name
    assert edges == near([west, west + 1000, south, south + 800], 1e-6)
    assert ("row numbers" in result.warnings) == (series == "krim")


def test_badens_sheets():
    sheet = run("sheetgrid", SERIES="baden", SHEETS="239.31").row
    assert [sheet[name] for name in ("sheet", "quadrant", "row", "column")] == ["239.31", None, 239, 31]
    assert [sheet[name] for name in ("x_min", "x_max", "y_min", "y_max")] == [203000, 204000, 41000, 42000]
    assert run("sheetgrid", SERIES="baden", SHEETS="1.1, 252.175; 100.3, 100.30")["column"].tolist() == [1, 175, 3, 30]
    assert parse_place("239.31", SYSTEMS["baden"])[:2] == (203500, 41500)
    assert parse_place("239 31", SYSTEMS["baden"]) == Place(239, 31)


@pytest.mark.parametrize("dash", "-‐‑‒–—―−")
def test_a_bavarian_name_with_any_dash(dash):
    assert run("sheetgrid", SERIES="bavaria", SHEETS=f"NW 76{dash}41")["sheet"].tolist() == ["NW LXXVI 41"]


@pytest.mark.parametrize("name", ["NW 78-50b", "N.W. LXXVIII. 50. c", "NW 7850D"])
def test_a_quarter_selects_its_sheet_but_places_no_scan(name):
    result = run("sheetgrid", SERIES="bavaria", SHEETS=name)
    assert result.row["sheet"] == "NW LXXVIII 50"
    assert "whole sheet is shown" in result.warnings
    assert "whole sheet is shown" in parse_place(name, SYSTEMS["bavaria"]).note
    with pytest.raises(GeodesyError, match="cannot be placed by its name"):
        sheet_in_file_name(f"Flurkarte {name} 1850.tif", SERIES["bavaria"])


@pytest.mark.parametrize("text", ["wcii14ag", "W.C. II. 14. a g.", "Z.S.II.14.AG", "zs 2/14 ag", "W_II_XIV_a_g"])
def test_names_as_people_type_them(text):
    assert SERIES["bohemia"].name_of(SERIES["bohemia"].parse(text)) == "W.C.II.14.ag"


@pytest.mark.parametrize(
    ("series", "text", "cause"),
    [
        ("bohemia", "W.C.II.14.eg", "one of a–d"),
        ("bohemia", "W.C.II.14.ak", "one of e–i"),
        ("bohemia", "W.C.II.0.ag", "counted from 1"),
        ("bohemia", "W.C.IIII.4.ag", "no Roman numeral"),
        ("bohemia", "V.S.XII-13-21", "from 1 to 20"),
        ("bohemia", "V.S.XII-13-00", "from 1 to 20"),
        ("bohemia", "O.C.XII-13-13", "write it like"),
        ("moravia", "GUST2880,V.S.XII-13-13", "write it like"),
        ("wuerttemberg", "NO 3806b", "write it like"),
        ("bavaria", "NW 78-50e", "write it like"),
        ("baden", "253.31", "far beyond"),
        ("baden", "239.176", "far beyond"),
        ("baden", "0.31", "counted from 1"),
        ("baden", "239", "write it like 239.31"),
        ("krim", "W.C.II.400.ag", "far beyond"),
        ("krim", "NO 3806", "write it like W.C."),
        ("bavaria", "W.C.II.14.ag", "write it like NO"),
    ],
)
def test_a_name_that_cannot_exist(series, text, cause):
    assert cause in failure("sheetgrid", SERIES=series, SHEETS=text)


@pytest.mark.parametrize("key", GRID_SERIES)
def test_a_points_sheet_holds_it(key):
    series, random = SERIES[key], np.random.default_rng(1)
    indexes = np.concatenate((random.uniform(-35, 35, (2, 200)), random.integers(-6, 7, (2, 200))), axis=1)
    north, east = indexes[0] * series.height, indexes[1] * series.width
    corners = series.corners([series.parse(name) for name in series.names(north, east)])
    for values, edges in zip((north, east), corners):
        assert np.all((edges.min(axis=1) - 1e-6 <= values) & (values <= edges.max(axis=1) + 1e-6))


@pytest.mark.parametrize("key", GRID_SERIES)
def test_conversions_name_the_sheet_that_the_grid_draws(key):
    system = SERIES[key].system
    origin = run("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM=system, TARGET_CRS="EPSG:3035").row
    east, north = origin["map_x"], origin["map_y"]
    extent = f"{east - 3e3},{east + 3e3},{north - 3e3},{north + 3e3} [EPSG:3035]"
    grid = run("sheetgrid", SERIES=key, EXTENT=extent, TARGET_CRS="EPSG:3035")
    middles = run("native:centroids", grid.layer).layer
    there = run("totuebingen" if system == "tuebingen" else "tosoldner", middles, SYSTEM=system, SERIES=key)
    back = run("fromsystem", there.layer, SYSTEM=system, SERIES=key, X_FIELD="x", Y_FIELD="y")
    assert grid["sheet"].tolist() == back["sheet_2"].tolist() == back["sheet_3"].tolist()


def test_a_series_is_never_guessed():
    ledger = layer(x=[-1000.0], y=[1000.0])
    named = {key: run("fromsoldner", ledger, SYSTEM=key).row.get("sheet") for key in ("bavaria", "palatinate", "krim")}
    assert named == {"bavaria": "SW I 1", "palatinate": "SW I 1", "krim": "W.C.I.18.ai"}
    assert run("fromsoldner", layer(x=[203500.0], y=[41500.0]), SYSTEM="baden").row["sheet"] == "239.31"
    for system in ("gusterberg", "st-stephan"):
        assert "sheet" not in run("fromsoldner", ledger, SYSTEM=system).row
    assert "belong to the system St. Stephan" in failure("fromsoldner", ledger, SYSTEM="gusterberg", SERIES="moravia")
    assert (
        run("fromsoldner", layer(x=[-2e5], y=[0.0]), SYSTEM="st-stephan", SERIES="lower-austria").row["sheet"] is None
    )


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("cg_sheet(22000, 10000, 'bavaria')", "NW X 5"),
        ("cg_sheet(-1000, 1000, series:='moravia')", "W.C.I.33.ai"),
        ("cg_to_system(make_point(16.37, 48.21), 'st-stephan', 'EPSG:4258', 'lower-austria')['sheet']", "W.C.I.12.ai"),
        ("map_exist(cg_to_system(make_point(16.37, 48.21), 'st-stephan', 'EPSG:4258'), 'sheet')", False),
    ],
)
def test_expressions(expression, value):
    assert QgsExpression(expression).evaluate() == value


def test_a_fit_moves_the_sheets(tmp_path):
    path, (x, y) = str(tmp_path / "fit.json"), np.random.default_rng(1).uniform(-2e5, -1e5, (2, 5))
    true = run("fromsoldner", layer(x=x, y=y), SYSTEM="gusterberg", TARGET_CRS="EPSG:25833")
    run(
        "fitsystem", points(true["map_x"] + 30, true["map_y"], "EPSG:25833", x=x, y=y), SYSTEM="gusterberg", FITTED=path
    )
    sheet = {"SERIES": "bohemia", "SHEETS": "O XX 25 ae", "TARGET_CRS": "EPSG:25833"}
    assert run("sheetgrid", SYSTEM_FILE=path, **sheet).row["sw_x"] == near(
        run("sheetgrid", **sheet).row["sw_x"] + 30, 0.01
    )
    assert "not to Gusterberg" in failure("sheetgrid", SYSTEM_FILE=path, SHEETS="NO I 1")


@pytest.mark.parametrize(
    ("series", "file", "name"),
    [
        ("wuerttemberg", "/scans/SW 1 1/Flurkarte NO 3806.jpg", "NO XXXVIII 6"),
        ("wuerttemberg", "1832_no_038_006_v2.tif", "NO XXXVIII 6"),
        ("bavaria", "Uraufnahme N.W. X. 5. (1810).png", "NW X 5"),
        ("krim", "Stražišče W.C.II.14.ag.tif", "W.C.II.14.ag"),
        ("wuerttemberg", "Scan No. 1234.jpg", None),
        *(
            ("wuerttemberg", f"{stem}.tif", "NO XXXVIII 6")
            for stem in (
                *("no3806", "no_3806", "flurkarte no 3806", "Scan NO 3806", "scan_NO_3806_001", "FLURKARTE NO 3806"),
                *("NO 3806 1830", "NO_38_6_1830", "NO 3806 (2)", "scan no XXXVIII 6", "2019_0412 NO 3806"),
                *("scan no 1234 NO 3806", "NO 3806 2019-04-12", "N.O. 38. 6"),
            )
        ),
        ("wuerttemberg", "SO_2019.tif", "SO XX 19"),
        ("wuerttemberg", "SO 2019 1830.tif", "SO XX 19"),
        ("wuerttemberg", "scan_nw_1005.tif", "NW X 5"),
        *(
            ("wuerttemberg", f"{stem}.tif", None)
            for stem in (
                *("scan no 1234", "scan_no_1234", "SCAN NO 1234", "Karte no. 1234", "Inv NO. 1234", "no 1234"),
                *("Tafel no 12-3", "scan_sw_1234", "SO_2019_0412", "SO 2019-04-12", "NW_12_04_2019", "SO_1204_2019"),
                *("SO 1.4.2019", "SW_19_04_12", "NE_1234_5678", "NO 3806-3807", "SO_2019_7"),
            )
        ),
        ("wuerttemberg", "NO06753_0467000_1_UK_00.tif", "NO LXVII 53"),
        ("wuerttemberg", "sw10402_0467000_1_uk_00.tif", "SW CIV 2"),
        ("wuerttemberg", "NO6753_0467000_1_UK_00.tif", "NO LXVII 53"),
        ("wuerttemberg", "Flurkarte NO 03806 1830.tif", "NO XXXVIII 6"),
        ("wuerttemberg", "NO 03806-03807.tif", None),
        ("wuerttemberg", "scan no 01234.tif", None),
        ("bavaria", "Uraufnahme NW 76—41 Aura.tif", "NW LXXVI 41"),
        ("bohemia", "Sloveč GUST2880,V.S.XII-13-13.tif", "O.C.XII.13.dh"),
        ("bohemia", "vs_12_04_19.tif", None),
        *(
            ("baden", f"{stem}.tif", "239.31")
            for stem in (
                *("239.31", "239_31", "Blatt 239-31 Konstanz", "Scan 239.31", "239.031_1880", "Gemarkung_239.31_v1.2"),
                *("Baden_239_31_1880", "2019-04-12 239.31", "239.31 (12.04.2019)"),
            )
        ),
        ("baden", "Blatt 12.40.tif", "12.40"),
        *(
            ("baden", f"{stem}.tif", None)
            for stem in (
                "001_002",
                "scan_12_34",
                "12.04.2019",
                "Scan 10.30",
                "12_04_2019",
                "Karte v1.2",
                "239.31 239.32",
            )
        ),
        ("wuerttemberg", "Torino 1234.jpg", None),
        ("wuerttemberg", "NO 38061.jpg", None),
        ("wuerttemberg", "NO 3806 und NO 3807.jpg", None),
    ],
)
def test_names_in_file_names(series, file, name):
    if name:
        assert SERIES[series].name_of(sheet_in_file_name(file, SERIES[series])) == name
    else:
        with pytest.raises(GeodesyError, match="Set “Map sheet”"):
            sheet_in_file_name(file, SERIES[series])
