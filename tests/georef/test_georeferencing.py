"""Datums, CRSs and geometries."""

import csv

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
)
from support import (
    FOOT,
    POSITION,
    chosen,
    custom,
    dms,
    failure,
    has_beta2007,
    layer,
    metres_apart,
    near,
    points,
    run,
    shared_file,
    transformed,
    vertices,
)

from classical_geodesy.core.catalogue import SYSTEMS


def test_berlin_agrees_with_epsg_3068():
    east, north = (axis.ravel() for axis in np.meshgrid(np.linspace(370e3, 416e3, 9), np.linspace(5799e3, 5838e3, 9)))
    expected = np.array([transformed(point, "EPSG:25833", "EPSG:3068") for point in zip(east, north)])
    result = run("tosoldner", points(east, north, "EPSG:25833"), SYSTEM="berlin")
    assert np.c_[result["y"], result["x"]] == near(expected, 0.002)
    assert result.layer.crs().authid() == "EPSG:25833"
    assert "DHDN to ETRS89" in result.log
    if has_beta2007():
        assert "accuracy of 0.9 m" in result.log
        assert "this QGIS lacks" not in result.log
    else:
        assert "accuracy of 3 m" in result.log
        assert "BETA2007.tif, which this QGIS lacks, that would be 0.9 m" in result.log
        assert "conversion to this CRS is good to 3 m" in result.log
    assert not result.warnings
    back = run("fromsoldner", result.layer, SYSTEM="berlin", TARGET_CRS="EPSG:25833")
    assert np.c_[back["map_x"], back["map_y"]] == near(np.c_[east, north], 0.002)
    assert "x is taken as the abscissa x, and y as the ordinate y" in back.log


def test_the_transform_context_chooses_the_operation():
    name, metres = ("WGS 84 (2)", 3) if has_beta2007() else ("WGS 84 (3)", 2)  # not the one that is taken anyway
    context = chosen("EPSG:4314", "EPSG:4326", name)
    table = layer(x=[0.0], y=[0.0])
    usual, own = run("fromsoldner", table), run("fromsoldner", table, context=context)
    assert 0.1 < metres_apart(vertices(usual.row["@"])[0], vertices(own.row["@"])[0]) < 5
    assert f"{name}, with an accuracy of {metres} m" in own.log
    back = run("tosoldner", own.layer, context=context)
    assert (back.row["x_2"], back.row["y_2"]) == near((0, 0), 0.01)
    assert f"{name}, with an accuracy of {metres} m" in back.log


def test_a_point_beyond_the_grid_does_not_move_its_neighbours():
    alone = run("tosoldner", points([13.4], [52.5])).row
    together = run("tosoldner", points([13.4, 22, 13.4], [52.5, 54, 52.5]))
    assert together["x"][[0, 2]] == near(alone["x"], 0)
    assert "how far off they are. Points affected: 1." in together.warnings


@pytest.mark.parametrize(("key", "code"), [("gusterberg", 8044), ("st-stephan", 8045)])
def test_on_epsgs_datum_the_austrian_systems_agree_with_epsg_and_warn(key, code):
    result = run("fromsoldner", layer(x=[-30e3], y=[20e3]), SYSTEM=key, DATUM=f"EPSG:{code - 2}")
    expected = transformed((-30e3, 20e3), f"EPSG:{code}", "EPSG:4326")
    assert metres_apart(vertices(result.row["@"])[0], expected) < 0.001
    assert "may be hundreds of metres off" in result.warnings
    back = run("tosoldner", result.layer, SYSTEM=key, DATUM=f"EPSG:{code - 2}").row
    assert (back["x_2"], back["y_2"]) == near((-30e3, 20e3), 1e-6)


@pytest.mark.parametrize(
    ("key", "word"),
    [("prussia-1", "tens of metres"), ("bavaria", "have not checked"), ("krim", "no surveyed position")],
)
def test_doubtful_ties_warn(key, word):
    assert word in run("fromsoldner", layer(x=[0.0], y=[0.0]), SYSTEM=key).warnings


def test_the_prussian_origins():
    with open(shared_file("data/prussian-origins.csv"), encoding="utf-8") as file:
        for origin in csv.DictReader(file):
            table = layer(b=[origin["latitude_dms"]], l=[origin["longitude_ferro_dms"]])
            row = run("tosoldner", table, **POSITION, SYSTEM=f"prussia-{origin['number']}", MERIDIAN="ferro").row
            assert (row["x"], row["y"]) == near((0, 0), 1e-6)


def test_every_system_names_its_source_and_accuracy():
    assert len(SYSTEMS) >= 48
    for system in SYSTEMS.values():
        assert system.source
        assert system.accuracy_note


def test_far_points_warn_of_axes_and_unit():
    result = run("fromsoldner", layer(x=[1e3, 5.8e6], y=[1e3, 3.9e5]), SYSTEM="berlin")
    assert "swapped, or the unit is wrong. Rows affected: 1. The first is row 2." in result.warnings


@pytest.mark.parametrize(
    ("axes", "expected"),
    [("north-east", (3, 4)), ("south-west", (-3, -4)), ("north-west", (3, -4)), ("east-south", (4, -3))],
)
def test_axes_unit_and_false_origin(axes, expected):
    place = run("fromsoldner", layer(x=[3000.0], y=[4000.0]), **custom(48, 9), MERIDIAN="paris")
    assert "stays on the bare ellipsoid" in place.warnings
    assert place.row["map_x"] - place.row["lon"] == near(dms(2, 20, 14.025), 1e-8)
    options = {"AXES": axes, "UNIT": "kilometre", "FALSE_X": "100", "FALSE_Y": "−0,5", "MERIDIAN": "paris"}
    row = run("tosoldner", place.layer, **custom(48, 9), **options).row
    assert (row["x_2"] - 100, row["y_2"] + 0.5) == near(expected, 1e-9)


def test_a_custom_system_takes_the_inputs_datum_or_the_given_one():
    origin = {"SYSTEM": "custom", "ORIGIN_LAT": "52 25 7,1338", "ORIGIN_LON": "31°17′37.9332″", "MERIDIAN": "ferro"}
    expected = run("tosoldner", points([13.4], [52.5]), SYSTEM="prussia-18").row["x"]
    assert run("tosoldner", points([13.4], [52.5]), **origin, DATUM="EPSG:4314").row["x"] == near(expected, 1e-6)
    east, north = transformed((13.4, 52.5), "EPSG:4326", "EPSG:31468")
    assert run("tosoldner", points([east], [north], "EPSG:31468"), **origin).row["x"] == near(expected, 1e-6)
    assert "ORIGIN_LAT must be set" in failure("tosoldner", points([1], [1]), SYSTEM="custom")
    assert "only if SYSTEM is custom" in failure("tosoldner", points([1], [1]), SYSTEM="berlin", ORIGIN_LAT=50)


def test_convertsystem():
    berlin = run("convertsystem", layer(x=[0.0], y=[0.0]), SYSTEM="prussia-18", TARGET_SYSTEM="berlin").row
    assert (berlin["x_2"], berlin["y_2"]) == near((10000, 40000), 1e-6)
    # Schulze's first example, from Soldner to transverse-axis coordinates on the same origin.
    soldner = {**custom(dms(51, 50), dms(29, 18, 7.8178)), "MERIDIAN": "ferro", "DATUM": "EPSG:4314"}
    row = run(
        "convertsystem", layer(x=[-55504.6448], y=[34842.2248]), **soldner, TARGET_AXES="east-south", PREFIX="t"
    ).row
    assert (row["tx"], row["ty"]) == near((34843.54239, 55503.81762), 1e-4)
    stuttgart = layer(x=[99715.04], y=[32552.36])
    baden = run("convertsystem", stuttgart, SYSTEM="tuebingen", TARGET_SYSTEM="baden")
    by_steps = run("tosoldner", run("fromtuebingen", stuttgart).layer, SYSTEM="baden").row
    assert (baden.row["x_2"], baden.row["y_2"]) == near((by_steps["x_2"], by_steps["y_2"]), 0.001)
    assert "Several columns could hold x and y" in failure("fromsoldner", baden.layer)
    assert "different ellipsoids" in failure("convertsystem", stuttgart, **custom(48, 9, (6.4e6, 0)))


DRAWINGS = [
    "PointZM (100 200 3 4)",
    "MultiPointZ ((100 200 3), (300 400 5))",
    "LineStringM (0 0 1, 32552.36 99715.04 2)",
    "PolygonZM ((0 0 1 2, 900 0 3 4, 900 900 5 6, 0 0 1 2), (500 100 0 0, 800 100 0 0, 800 400 0 0, 500 100 0 0))",
    "MultiPolygon (((0 0, 9 0, 9 9, 0 0)), ((50 50, 90 90, 90 50, 50 90, 50 50)))",
    "CompoundCurveZ ((0 0 1, 10 0 2), CircularStringZ (10 0 2, 20 10 3, 30 0 4))",
]


@pytest.mark.parametrize("wkt", DRAWINGS)
@pytest.mark.parametrize("axes", ["north-east", "south-west"])
def test_a_drawing_lands_on_the_map_and_comes_back(wkt, axes):
    drawing = layer([wkt, None], "", name=["drawn", "empty"])
    drawn = vertices(next(drawing.getFeatures()).geometry())
    on_map = run("fromtuebingen", drawing, AXES=axes, TARGET_CRS="EPSG:25832")
    assert on_map.reasons == ["Row 2, geometry: no value"]
    assert on_map.row["@"].wkbType() == drawing.wkbType()
    one_by_one = run("fromtuebingen", layer(x=drawn[:, 1], y=drawn[:, 0]), TARGET_CRS="EPSG:25832")
    expected = np.c_[one_by_one["map_x"], one_by_one["map_y"], drawn[:, 2:]]
    np.testing.assert_allclose(vertices(on_map.row["@"]), expected, rtol=0, atol=1e-6)
    back = run("totuebingen", on_map.layer, AXES=axes, GEOMETRY="grid" if wkt.startswith("Point") else "auto")
    np.testing.assert_allclose(vertices(back.row["@"]), drawn, rtol=0, atol=1e-5)
    stated = float(back.log.partition("There it stays within ")[2].split()[0])  # a CRS cannot turn the grid exactly
    assert stated < 0.01
    assert transformed(drawn[-1, :2], back.layer.crs(), "EPSG:25832") == near(expected[-1, :2], stated + 1e-4)
    kept = run("totuebingen", on_map.layer, GEOMETRY="map")
    assert kept.row["@"].asWkt() == on_map.row["@"].asWkt()


def test_lines_drawn_in_the_systems_crs_reduce_exactly():
    drawn = run("convertsystem", layer(["LineString (3e4 4e4, 1e4 1e4)"], ""), SYSTEM="dessau", TARGET_SYSTEM="dessau")
    assert run("reducelines", drawn.layer).row["s_grid"] == near(np.hypot(2e4, 3e4), 1e-6)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_saved_drawing_is_still_known_as_the_systems_own(tmp_path, suffix):
    line, path = layer(["LineString (3e4 4e4, 1e4 1e4)"], ""), str(tmp_path / f"drawing.{suffix}")
    saved = run("convertsystem", line, SYSTEM="dessau", TARGET_SYSTEM="dessau", OUTPUT=path).layer
    assert run("reducelines", saved).row["s_grid"] == near(np.hypot(2e4, 3e4), 1e-6)
    assert "is ignored" not in run("fromtransverse", saved).warnings


@pytest.mark.parametrize("other", [{"SYSTEM": "prussia-23"}, {"SYSTEM": "dessau", "UNIT": "toise"}])
def test_a_drawing_of_another_system_warns(other):
    drawn = run("convertsystem", layer(["LineString (0 0, 900 900)"], ""), SYSTEM="dessau", TARGET_SYSTEM="dessau")
    assert "is ignored" in run("fromsystem", drawn.layer, **other).warnings


def test_z_and_m_survive_positions_from_fields():
    source = layer(["PointZM (1 2 3 4)"], x=[0.0], y=[0.0])
    for result in (run("fromsoldner", source), run("geodesicdirect", source, AZIMUTH=0, DISTANCE=5)):
        assert vertices(result.row["@"])[0, 2:].tolist() == [3, 4]


def test_a_map_is_not_taken_for_a_drawing():
    assert "not a list's x and y" in failure("fromtuebingen", points([9], [48], name=["a"]))
    assert "EPSG:25832 is ignored" in run("fromtuebingen", points([9], [48], "EPSG:25832", name=["a"])).warnings


@pytest.mark.parametrize("key", [key for key in SYSTEMS if key == "prussia-23" or not key.startswith("prussia")])
def test_systemcrs_keeps_its_stated_deviation(key):
    system, found = SYSTEMS[key], run("systemcrs", SYSTEM=key)
    deviation, crs = found.results["MAX_DEVIATION"], QgsCoordinateReferenceSystem.fromWkt(found.results["WKT"])
    # Gusterberg's turn θ is a linearised rotation, whose inverse is off by θ² of the distance: 0.64 m at 397 km.
    inexact = {"dessau": 0.2, "gusterberg": 0.64, "baden": 6.5, "kenya-35": 0.07, "kenya-35b": 0.04, "kenya-39": 0.02}
    assert deviation < {"schreiber": 1e-3, **inexact}.get(key, 0.01)
    assert ("cannot express this system well" in found.warnings) == (key in inexact)
    metres = np.random.default_rng(1).uniform(system.area[::2], system.area[1::2], (20, 2)) + system.false_origin
    north, east = metres.T / system.unit_metres
    placed = run("fromsystem", points(east, north, ""), SYSTEM=key, TARGET_CRS=system.datum)
    by_crs = np.array([transformed(point, system.datum, crs) for point in zip(placed["map_x"], placed["map_y"])])
    assert np.hypot(*(by_crs - np.c_[east, north]).T).max() * system.unit_metres <= deviation + 1e-6
    by_text = transformed((east[0] / 9, north[0] / 9), "PROJ:" + found.results["PROJ"], "EPSG:4326")
    assert metres_apart(by_text, transformed((east[0] / 9, north[0] / 9), crs, "EPSG:4326")) < 5


@pytest.mark.long
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("key", ["tuebingen", "gusterberg", "berlin", "dessau", "schreiber"])
def test_a_drawing_saved_to_a_file_stays_in_its_place(tmp_path, key, suffix):
    line = run("fromsystem", layer(["LineString (1000 2000, 3000 9000)"], ""), SYSTEM=key)
    path = str(tmp_path / f"drawing.{suffix}")
    drawn = run(
        "convertsystem", layer(["LineString (1000 2000, 3000 9000)"], ""), SYSTEM=key, TARGET_SYSTEM=key, OUTPUT=path
    )
    assert metres_apart(transformed((3000, 9000), drawn.layer.crs(), "EPSG:4326"), vertices(line.row["@"])[1]) < 0.01


def test_the_conformal_transverse_system_has_a_close_crs():
    assert run("systemcrs", SYSTEM="dessau", CONFORMAL=True).results["MAX_DEVIATION"] < 0.01


def test_systemcrs_saves_one_user_crs():
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    before = len(registry.userCrsList())
    for _ in range(2):
        assert "Saved as USER:" in run("systemcrs", SYSTEM="tuebingen", SAVE=True).log
    assert len(registry.userCrsList()) == before + 1
    saved = registry.userCrsList()[-1]
    assert metres_apart(transformed((32552.36, 99715.04), saved.crs, "EPSG:4326"), (9.17772, 48.77647)) < 30
    assert transformed((1e3, 0), saved.crs, "EPSG:25832")[0] - transformed((0, 0), saved.crs, "EPSG:25832")[0] == near(
        1e3 * FOOT, 0.2
    )
    registry.removeUserCrs(saved.id)
