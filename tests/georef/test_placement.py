"""Where a point lands does not depend on the CRS that is asked for, and the log tells the truth about it."""

import json

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression
from support import (
    BESSEL,
    DATA,
    chosen,
    custom,
    dms,
    failure,
    geodsolve,
    has_beta2007,
    layer,
    metres_apart,
    near,
    points,
    program,
    run,
    transformed,
)

from classical_geodesy.core.catalogue import SYSTEMS

GRS80 = (6378137, 1 / 298.257222101)
ETRS89, WGS84 = "EPSG:4258", "EPSG:4326"
VERSION_1 = DATA / "system-version-1.json"


def placed(table, crs, **parameters):
    result = run("fromsystem", table, TARGET_CRS=crs, **parameters)
    return list(zip(result["map_x"].tolist(), result["map_y"].tolist()))


def apart(found, expected, crs):
    """The greatest distance between two lists of points in one CRS."""
    if QgsCoordinateReferenceSystem(crs).isGeographic():
        return max(map(metres_apart, found, expected))
    return np.hypot(*(np.array(found) - expected).T).max()


def ledger_points(key, count=6):
    system = SYSTEMS[key]
    north, east = np.random.default_rng(1).uniform(-2e4, 2e4, (2, count)) + np.array(system.area.centre)[:, None]
    x, y = system.from_ledger_metres(north, east)
    return {"x": x, "y": y}


def national_crss(key):
    if key in ("gusterberg", "st-stephan"):
        return [5514, 31256, 5513, 25833]
    if key == "krim":
        return [3794, 3912, 31258]
    if SYSTEMS[key].projection.lon0 > 14:
        return [2174, 3346, 2180]
    return [31467, 25832, 5514 if key in ("bavaria", "schreiber") else 3857]


@pytest.mark.long
@pytest.mark.parametrize("key", SYSTEMS)
def test_a_fit_belongs_to_its_control_points_datum(tmp_path, key):
    path, ledger = str(tmp_path / "fitted.json"), ledger_points(key)
    for code in national_crss(key):
        crs = f"EPSG:{code}"
        control = np.array(placed(layer(**ledger), crs, SYSTEM=key)) + np.array((40, -25))
        fit = run("fitsystem", points(*control.T, crs, **ledger), SYSTEM=key, FITTED=path)
        assert fit.results["RMS"] < 0.3
        again = placed(layer(**ledger), crs, SYSTEM_FILE=path)
        stretch = 1.8 if code == 3857 else 1.01
        assert np.all(np.hypot(*(again - control).T) <= stretch * fit["res_m"] + 0.002)
        for other in (WGS84, ETRS89, "EPSG:25833"):
            expected = [transformed(point, crs, other) for point in again]
            assert apart(placed(layer(**ledger), other, SYSTEM_FILE=path), expected, other) < 0.01


@pytest.mark.parametrize(("key", "code"), [("gusterberg", 5514), ("st-stephan", 31256), ("prussia-9", 2174)])
def test_a_fit_places_alike_in_its_crs_in_expressions_and_between_systems(tmp_path, key, code):
    path, ledger, crs = str(tmp_path / "fitted.json"), ledger_points(key), f"EPSG:{code}"
    control = placed(layer(**ledger), crs, SYSTEM=key)
    run("fitsystem", points(*np.array(control).T, crs, **ledger), SYSTEM=key, FITTED=path, MODEL="shift")
    expected, x, y = transformed(control[0], crs, WGS84), float(ledger["x"][0]), float(ledger["y"][0])
    by_expression = QgsExpression(f"cg_from_system({x}, {y}, '{path}', '{WGS84}')").evaluate().asPoint()
    assert metres_apart(tuple(by_expression), expected) < 0.1
    own_crs = QgsCoordinateReferenceSystem.fromWkt(run("systemcrs", SYSTEM_FILE=path).results["WKT"])
    drawn = (y, x) if key == "prussia-9" else (-y, -x)
    assert metres_apart(transformed(drawn, own_crs, WGS84), expected) < 1.5
    converted = run("convertsystem", layer(x=[x], y=[y]), SYSTEM_FILE=path, TARGET_SYSTEM="krim").row
    by_steps = run("tosoldner", points([control[0][0]], [control[0][1]], crs), SYSTEM="krim").row
    assert (converted["x_2"], converted["y_2"]) == near((by_steps["x"], by_steps["y"]), 0.1)


def old_fit(tmp_path, lat0, lon0, shift):
    document = json.loads(VERSION_1.read_text(encoding="utf-8"))
    bessel = {"a": BESSEL[0], "inv_flattening": 1 / BESSEL[1], "name": "Bessel 1841"}
    document["projection"].update(ellipsoid=bessel, lat0=lat0, lon0=lon0)
    document["fit"].update(matrix=[1, 0, 0, 1], shift=shift)
    document.update(datum="EPSG:4314", placement=None, unit="metre", horizon=1, has_sheets=False)
    (tmp_path / "old.json").write_text(json.dumps(document), encoding="utf-8")
    return str(tmp_path / "old.json")


@pytest.mark.parametrize(("lon0", "shift", "warns"), [(17.6, 0, True), (14.7, 200, True), (10, 1, False)])
def test_a_fit_of_version_1_lands_as_it_did_and_warns_if_that_may_be_wrong(tmp_path, lon0, shift, warns):
    path, table = old_fit(tmp_path, 52.5, lon0, [shift, 0]), layer(x=[0.0], y=[0.0])
    lat = geodsolve(BESSEL, 52.5, lon0, 0, shift)[0][0]
    for crs in (WGS84, "EPSG:2180" if warns else "EPSG:25832"):
        assert apart(placed(table, crs, SYSTEM_FILE=path), [transformed((lon0, lat), "EPSG:4314", crs)], crs) < 0.001
    assert ("Fit it again" in run("fromsystem", table, SYSTEM_FILE=path).warnings) == warns


@pytest.mark.parametrize("key", ["prussia-1", "prussia-9", "prussia-14", "prussia-16", "prussia-18", "schreiber"])
@pytest.mark.parametrize("code", [2177, 2180, 3346, 2174, 5514, 25833])
def test_no_ballpark_route_where_a_real_one_exists(key, code):
    table, crs = layer(**ledger_points(key)), f"EPSG:{code}"
    expected = [transformed(point, ETRS89, crs) for point in placed(table, ETRS89, SYSTEM=key)]
    result = run("fromsystem", table, SYSTEM=key, TARGET_CRS=crs)
    assert np.c_[result["map_x"], result["map_y"]] == near(np.array(expected), 0.001)
    assert "allpark" not in result.log
    back = run("convertsystem", table, SYSTEM=key, TARGET_SYSTEM=key, TARGET_CRS=crs).layer
    again = run("toschreiber" if key == "schreiber" else "tosoldner", back, SYSTEM=key, PREFIX="b")
    assert np.hypot(again["bx"] - again["x"], again["by"] - again["y"]).max() < 0.02


def test_east_of_the_grid_the_log_names_the_shift_that_was_used():
    result = run("fromsoldner", layer(x=[0.0], y=[0.0]), SYSTEM="prussia-9", TARGET_CRS=ETRS89)
    shift = "+towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7"  # EPSG:1776
    command = ["cs2cs", "-f", "%.10f", "+proj=longlat", "+ellps=bessel", shift, "+to", "+proj=longlat", "+datum=WGS84"]
    lon, lat, _ = program(command, result.row["lon"], result.row["lat"])
    assert metres_apart((result.row["map_x"], result.row["map_y"]), (lon[0], lat[0])) < 0.001
    assert "DHDN to ETRS89 (2) beyond its area, where its accuracy is unknown" in result.log
    assert "(8)" not in result.log
    assert "made for another region" in result.log.partition("Results:")[0].splitlines()[-1]


@pytest.mark.parametrize(
    ("key", "metres"), [("prussia-1", 0.01), ("prussia-9", 0.01), ("prussia-15", 0.01), ("gusterberg", 0.01)]
)
def test_the_systems_crs_draws_where_the_algorithms_put_the_points(key, metres):
    crs = QgsCoordinateReferenceSystem.fromWkt(run("systemcrs", SYSTEM=key).results["WKT"])
    ledger, sign = ledger_points(key), -1 if key == "gusterberg" else 1
    for target in (WGS84, ETRS89, "EPSG:2180", "EPSG:25833"):
        drawn = [transformed((sign * y, sign * x), crs, target) for x, y in zip(ledger["x"], ledger["y"])]
        assert apart(drawn, placed(layer(**ledger), target, SYSTEM=key), target) < metres


@pytest.mark.parametrize("key", ["prussia-14", "schreiber"])
def test_a_crs_that_spans_the_edge_of_the_grid_says_how_far_it_drifts(key):
    result = run("systemcrs", SYSTEM=key)
    stated = 0.01  # without the grid there is no edge, and nothing to warn of
    assert ("draws this one up to " in result.warnings) == has_beta2007()
    if has_beta2007():
        stated = float(result.warnings.split("draws this one up to ")[1].split()[0])
    ledger, crs = ledger_points(key), QgsCoordinateReferenceSystem.fromWkt(result.results["WKT"])
    drawn = [transformed((y, x), crs, WGS84) for x, y in zip(ledger["x"], ledger["y"])]
    assert apart(drawn, placed(layer(**ledger), WGS84, SYSTEM=key), WGS84) <= stated < 5


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_an_eastern_drawing_opens_in_its_place(tmp_path, suffix):
    line = layer(["LineString (1000 2000, 30000 9000)"], "")
    path = str(tmp_path / f"drawing.{suffix}")
    saved = run("convertsystem", line, SYSTEM="prussia-9", TARGET_SYSTEM="prussia-9", OUTPUT=path)
    expected = placed(layer(x=[9000.0], y=[30000.0]), "EPSG:2180", SYSTEM="prussia-9")
    assert apart([transformed((30000, 9000), saved.layer.crs(), "EPSG:2180")], expected, "EPSG:2180") < 0.05
    assert "cannot hold the CRS" not in saved.warnings
    assert "is ignored" not in run("fromsoldner", saved.layer, SYSTEM="prussia-9").warnings


def test_an_operation_chosen_for_the_layers_crs_is_used():
    context, table = chosen("EPSG:3068", "EPSG:25833", "ETRS89 (2)"), layer(x=[21000.0], y=[24000.0])
    expected = transformed((24000, 21000), "EPSG:3068", "EPSG:25833", context.transformContext())
    from_the_usual = apart([expected], placed(table, "EPSG:25833", SYSTEM="berlin"), "EPSG:25833")
    assert from_the_usual > 0.1 if has_beta2007() else from_the_usual < 0.001  # Berlin then has no other
    for crs in ("EPSG:25833", ETRS89, WGS84):
        result = run("fromsoldner", table, context, SYSTEM="berlin", TARGET_CRS=crs)
        found = (result.row["map_x"], result.row["map_y"])
        assert apart([found], [transformed(expected, "EPSG:25833", crs)], crs) < 0.001
        assert "DHDN to ETRS89 (2)" in result.log
    back = run("tosoldner", points([expected[0]], [expected[1]], "EPSG:25833"), context, SYSTEM="berlin").row
    assert (back["x"], back["y"]) == near((21000, 24000), 0.01)


def test_a_chosen_operation_that_does_not_apply_is_named():
    context = chosen("EPSG:3068", WGS84, "WGS 84 (2)")
    result = run("fromsoldner", layer(x=[0.0], y=[0.0]), context, SYSTEM="berlin", TARGET_CRS="EPSG:25833")
    assert (
        "EPSG:3068 → EPSG:4326 does not apply here. To choose one, set it for EPSG:4314 → EPSG:25833" in result.warnings
    )


@pytest.mark.parametrize(
    ("key", "crs", "origin"),
    [
        ("palatinate", "EPSG:31467", (3460923.58, 5483434.85)),
        ("gusterberg", "EPSG:31255", (59943.20, 322465.58)),
        ("st-stephan", ETRS89, (16.37326, 48.20843)),
        ("krim", ETRS89, (14.470994, 45.928605)),
    ],
)
def test_the_origins_lie_on_their_evidence(key, crs, origin):
    assert apart(placed(layer(x=[0.0], y=[0.0]), crs, SYSTEM=key), [origin], crs) < 0.02


def test_solitude_has_hammers_latitude_and_convergence():
    """Trig point 7220/003 and Hammer (1901) had no part in the tie, so they check it."""
    ledger = run("totuebingen", points([9.0843166], [48.7868383], ETRS89))
    own = run("fromtuebingen", ledger.layer).row
    assert (own["lat"] * 3600, own["gamma"] * 3600) == near((dms(48, 47, 13.9) * 3600, 90.8), 0.1)


def test_gusterbergs_southward_axis_deviates_to_the_west_and_its_books_are_unchanged():
    result = run("fromsoldner", layer(x=[0.0, 1e5], y=[0.0, 0.0]), SYSTEM="gusterberg", TARGET_CRS=ETRS89)
    lat, lon = result["map_y"], result["map_x"]
    azimuth, _, length = geodsolve(GRS80, lat[0], lon[0], lat[1], lon[1], options=["-i"])
    assert (azimuth[0] % 360, length[0]) == near((180 + dms(0, 4, 22.3), 1e5), 1e-6)
    assert (result["lat"][0], *result["lon"]) == near((dms(48, 2, 18.47), *[dms(14, 8, 15.05)] * 2), 1e-11)


def test_datum_reads_the_surveys_own_latitudes_as_they_stand():
    for datum in ("EPSG:4314", "EPSG:4149"):
        (found,) = placed(layer(x=[0.0], y=[0.0]), datum, SYSTEM="baden", DATUM=datum)
        assert found == near((dms(8, 27, 38), dms(49, 29, 15)), 1e-11)


@pytest.mark.parametrize("system", [{}, {"SYSTEM": 17}, {"SYSTEM": "prussia-18"}, {"SYSTEM": 41}])
def test_the_last_line_is_the_verdict_and_a_default_is_hard_to_overlook(system):
    result = run("fromsoldner", layer(x=[0.0], y=[0.0]), **system)
    last = result.log.partition("Results:")[0].splitlines()[-1]
    assert ("Bavaria" if system.get("SYSTEM") == 41 else "Müggelberg") in last
    assert "Add control points" in last
    assert ("left at its default" in result.warnings) == (system == {})  # a dialog passes 17


def test_a_typed_index_works_and_its_key_is_named():
    result = run("fromsoldner", layer(x=[0.0], y=[0.0]), SYSTEM="28")
    assert "means “Prussia: Silberberg (29)”. Write its key instead: SYSTEM=prussia-29" in result.warnings
    assert result.row["lat"] == near(dms(53, 43, 52.4446), 1e-11)


@pytest.mark.parametrize(
    "shift", ["+towgs84=582,105,414", "+towgs84=582,105,414,1,0.3,-3,8 +pm=ferro", "+nadgrids=BETA2007.gsb"]
)
def test_a_datum_with_a_shift_of_its_own(shift):
    datum = f"PROJ:+proj=longlat +ellps=bessel {shift}"
    system = {**custom(52, 13), "DATUM": datum}
    line = layer(["LineString (13.1 52.1, 13.2 52.3)"])
    if "BETA2007" in shift and not has_beta2007():
        assert "names a grid that is not installed" in failure("tosoldner", line, **system)
        return
    drawing = run("tosoldner", line, **system)
    own = np.add(transformed((13.1, 52.1), WGS84, datum), (-dms(17, 40) if "ferro" in shift else 0, 0))
    y, x, *_ = program(["GeodesicProj", "-c", 52, 13, "-e", *BESSEL, "-p", 6], own[1], own[0])
    assert (drawing.row["x"], drawing.row["y"]) == near((x[0], y[0]), 0.01)
    found = run("systemcrs", **system).results
    for crs in (drawing.layer.crs(), QgsCoordinateReferenceSystem.fromWkt(found["WKT"]), "PROJ:" + found["PROJ"]):
        assert metres_apart(transformed((y[0], x[0]), crs, WGS84), (13.1, 52.1)) < 0.01


def test_a_custom_system_has_no_area_to_warn_of():
    assert "swapped" not in run("fromsoldner", layer(x=[5.4e6], y=[2e5]), **custom(0, 9), DATUM="EPSG:4314").warnings


def test_the_fields_of_a_south_west_crs_say_so():
    result = run("fromsoldner", layer(x=[-2e5], y=[0.0]), SYSTEM="gusterberg", TARGET_CRS="EPSG:5513")
    assert result.row["map_x"] > 1e6  # the southing
    aliases = result.layer.attributeAliases()
    assert aliases["map_x"] == "Map x (south, CRS unit)"
    assert aliases["map_y"] == "Map y (west, CRS unit)"


CUSTOM = {"SYSTEM": "custom", "ORIGIN_LAT": 50, "ORIGIN_LON": 11, "DATUM": "EPSG:4314"}


def fit_and_place(folder, name, control, model, **system):
    path = str(folder / f"{name}.json")
    fit = run("fitsystem", control, MODEL=model, FITTED=path, **system)
    return path, placed(layer(x=[0.0, 9e4], y=[0.0, -7e4]), "EPSG:25832", SYSTEM_FILE=path), fit.warnings


@pytest.mark.long
@pytest.mark.parametrize(
    "system",
    [
        *({"SYSTEM": key} for key in ("bavaria", "baden", "tuebingen", "gusterberg", "prussia-9", "dessau")),
        {"SYSTEM": "dessau", "CONFORMAL": True},
        {"SYSTEM": "bavaria", "DATUM": "EPSG:4312"},
        CUSTOM,
    ],
    ids=str,
)
@pytest.mark.parametrize(("first", "first_crs"), [("shift", 25832), ("similarity", 25832), ("affine", 31468)])
def test_fitting_a_fitted_file_gives_what_the_catalogue_gives(tmp_path, system, first, first_crs):
    ledger = {"x": [1e4, 3e4, 2e4, 4e4], "y": [0.0, 1e4, 3e4, 2e4]}

    def control(code):
        places = np.array(placed(layer(**ledger), f"EPSG:{code}", **system)) + np.array((4, -3))
        return points(*places.T, f"EPSG:{code}", **ledger)

    earlier, _, _ = fit_and_place(tmp_path, "earlier", control(first_crs), first, **system)
    for code in (25832, 31468):
        _, expected, _ = fit_and_place(tmp_path, "fresh", control(code), "shift", **system)
        _, again, _ = fit_and_place(tmp_path, "again", control(code), "shift", SYSTEM_FILE=earlier)
        assert apart(again, expected, "EPSG:25832") < 0.001


def test_a_refit_whose_first_datum_cannot_be_told_keeps_a_shifts_turn_or_warns(tmp_path):
    system, ledger = {**CUSTOM, "ELLIPSOID": "zach"}, {"x": [1e4, 3e4, 2e4], "y": [0.0, 1e4, 3e4]}
    control = points(*np.array(placed(layer(**ledger), "EPSG:25832", **system)).T, "EPSG:25832", **ledger)
    shifted, expected, _ = fit_and_place(tmp_path, "shifted", control, "shift", **system)
    _, again, warnings = fit_and_place(tmp_path, "again", control, "shift", SYSTEM_FILE=shifted)
    assert apart(again, expected, "EPSG:25832") < 0.001
    assert "fitted before" not in warnings
    turned, _, _ = fit_and_place(tmp_path, "turned", control, "similarity", **system)
    assert "fitted before" in fit_and_place(tmp_path, "again", control, "shift", SYSTEM_FILE=turned)[2]
