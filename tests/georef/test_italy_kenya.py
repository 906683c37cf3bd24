"""Italy's great origins and Kenya's belts: against known points, and found by a click."""

import csv

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support import WGS84, failure, layer, near, points, program, run, seconds, separation, shared_file, transformed

from classical_geodesy.core.catalogue import SYSTEMS, by_country, label


def table(name):
    return list(csv.DictReader(shared_file(f"data/{name}.csv").read_text(encoding="utf-8").splitlines()))


def misses(rows):
    found = []
    for key in {row["key"] for row in rows}:
        x, y, lon, lat = np.array(
            [[row[name] for name in ("x", "y", "lon", "lat")] for row in rows if row["key"] == key], float
        ).T
        placed = run("fromsoldner", layer(x=x, y=y), SYSTEM=key)
        found += list(separation(WGS84, placed["map_y"], placed["map_x"], lat, lon))
    return np.array(found)


def test_the_origins_are_those_of_the_list():
    listed = {row["key"]: (float(row["lat"]), float(row["lon"])) for row in table("italy-origins")}
    ours = {key: (each.projection.lat0, each.projection.lon0) for key, each in SYSTEMS.items() if "italy" in key}
    assert ours == listed


@pytest.mark.parametrize(("grade", "metres"), [("corner", 2.2), ("coarse", 11)])
def test_italys_checks(grade, metres):
    assert np.median(misses([row for row in table("italy-checks") if row["grade"] == grade])) < metres


def test_the_surveyed_points_of_belt_37():
    rows = [row for row in table("kenya-pairs") if row["kind"] in ("trig station", "control point")]
    assert np.median(misses(rows)) < 2.2


@pytest.mark.parametrize("key", ["kenya-35", "kenya-35b", "kenya-37", "kenya-39"])
def test_each_belt_meets_its_sheet_corners(key):
    rows = [row for row in table("kenya-pairs") if row["key"] == key]
    assert np.median(misses(rows)) == near(np.median([float(row["miss_m"]) for row in rows]), 0.1)


def test_an_italian_point_lies_where_geographiclib_lays_it_out():
    lat, lon, *_ = program(["GeodesicProj", "-c", 43.3182931, 11.3322120, "-r", "-p", 9], -6200.5, 50_400.25)
    row = run("fromsoldner", X=50_400.25, Y=-6200.5, SYSTEM="italy-siena", TARGET_CRS="EPSG:25832").row
    assert (row["map_x"], row["map_y"]) == near(transformed((lon[0], lat[0]), "EPSG:4258", "EPSG:25832"), 0.001)


def test_kenyas_own_latitudes_are_on_clarke_1858_in_the_surveys_feet():
    a, b = 20_926_348, 20_855_233
    east, north, *_ = program(["GeodesicProj", "-c", 0, 37, "-e", a, (a - b) / a, "-p", 6], -1.25, 36.75)
    row = run("fromsoldner", X=float(north[0]), Y=float(east[0]), SYSTEM="kenya-37").row
    assert (row["lat"], row["lon"]) == seconds((-1.25, 36.75), 1e-6)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("italy-lodi", "has not been checked"),
        ("italy-monte-ocre", "were met to about 2 m"),
        ("italy-mineo", "a coarse check"),
        ("kenya-35b", "233 m if the list is of belt 35's other family"),
        ("kenya-39", "no surveyed check"),
    ],
)
def test_the_verdict_says_whether_the_system_was_checked(key, words):
    assert words in run("fromsoldner", X=0, Y=0, SYSTEM=key).log


def village(folder, key, x, y, per_unit=1.0):
    """The file, and the places of its points."""
    x, y = np.array([x, y])[:, None] + np.random.default_rng(30).uniform(-600, 600, (2, 6)).round(2)
    lines = [f"P{n};{a * per_unit:.3f};{b * per_unit:.3f}" for n, (a, b) in enumerate(zip(x, y))]
    (path := folder / "list.csv").write_text("\n".join(("Punto;X;Y", *lines)))
    placed = run("fromsoldner", layer(x=x, y=y), SYSTEM=key)
    return (
        str(path),
        points(placed["map_x"], placed["map_y"], x=x, y=y),
        f"{placed['map_x'][0] + 0.01},{placed['map_y'][0]} [EPSG:4326]",
    )


@pytest.mark.parametrize(
    ("key", "x", "y", "per_unit"),
    [
        ("italy-siena", 50_400, -6200, 1),
        ("italy-monte-pennino", -36_000, 47_000, 1),
        ("kenya-37", -490_000, -140_000, 1),
        ("kenya-39", -1_450_000, 240_000, 0.3048),
    ],
)
def test_a_file_and_a_click_find_the_system(key, x, y, per_unit, tmp_path):
    path, known, click = village(tmp_path, key, x, y, per_unit)
    result = run("placeledger", FILE=path, NEAR=click)
    assert result.results["SYSTEM"] == key
    assert result.results["AMBIGUOUS"] is False
    assert result.rows[0]["@"].distance(next(known.getFeatures()).geometry()) < 1e-7


@pytest.mark.parametrize("radius", [10, 0.95])
@pytest.mark.parametrize("key", ["kenya-35", "kenya-35b"])
def test_in_belt_35_only_a_known_point_is_certain(key, radius, tmp_path):
    path, known, _ = village(tmp_path, key, 190_000, 95_000)
    x, y = next(known.getFeatures()).geometry().asPoint()
    clicked = run("placeledger", FILE=path, NEAR=f"{x},{y} [EPSG:4326]", RADIUS=radius)
    assert clicked.results["AMBIGUOUS"]
    assert "two families of coordinates" in clicked.warnings
    found = run("identifysystem", known).results
    assert found["SYSTEM"] == key
    assert found["AMBIGUOUS"] is False


def test_a_kenyan_list_that_leaves_a_round_number_off_x_is_placed_with_a_doubt(tmp_path):
    _, known, click = village(tmp_path, "kenya-37", -490_000, -140_000)
    rows = list(known.getFeatures())
    lines = [f"{row['x'] + 400_000:.2f};{row['y']:.2f}" for row in rows]
    (path := tmp_path / "short.csv").write_text("\n".join(("northings;eastings", *lines)))
    result = run("placeledger", FILE=str(path), NEAR=click)
    assert result.results["SYSTEM"] == "kenya-37"
    assert result.results["AMBIGUOUS"] is True
    assert "only with -400000 added to each x" in result.results["VERDICT"]
    assert result.rows[0]["@"].distance(rows[0].geometry()) < 1e-7


def test_a_list_of_a_small_origin_is_led_to_control_points(tmp_path):
    path, _, click = village(tmp_path, "italy-lodi", -2300, 1800)
    message = failure("placeledger", FILE=path, NEAR="11.0,43.9 [EPSG:4326]", RADIUS=2)
    assert "many small origins" in message
    assert "I know where some of the points are" in message
    beside_a_great_one = run("placeledger", FILE=path, NEAR=click)
    assert beside_a_great_one.results["AMBIGUOUS"]
    assert "many small origins" in beside_a_great_one.log


def test_the_panel_groups_the_systems_by_country(window):
    box = window.form.system
    headings = [box.itemText(row) for row in range(box.count()) if not box.model().item(row).isEnabled()]
    assert headings == list(by_country())
    assert sorted(filter(None, map(box.itemData, range(box.count())))) == sorted(SYSTEMS)


def test_typing_filters_the_systems(window):
    box = window.form.system
    box.setFocus()
    box.lineEdit().selectAll()
    QTest.keyClicks(box, "belt 3")
    assert box.completer().completionCount() == 4
    QTest.keyClicks(box, "7")
    QTest.keyClick(box, Qt.Key.Key_Return)
    assert box.currentData() == "kenya-37"
    assert box.currentText() == label("kenya-37")
    for text in ("Italy", "no such system"):
        box.lineEdit().selectAll()
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)
        assert box.currentData() == "kenya-37"
        assert box.currentText() == label("kenya-37")
