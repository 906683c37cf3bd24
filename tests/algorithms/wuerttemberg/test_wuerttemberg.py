"""Kohler, Die Landesvermessung des Königreichs Württemberg (1858), §§ 122–123, and the map sheets."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY
from support import FOOT, POSITION, dms, failure, layer, metres_apart, near, points, program, run, seconds, vertices

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.historical.methods import METHODS
from classical_geodesy.core.historical.worksheet import Worksheet
from classical_geodesy.core.historical.wuerttemberg import KOHLER_LOGS
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.sheets import Sheet, parse_sheet

STUTTGART, CHAPEL, ST_MICHAEL = (99715.04, 32552.36), (-170027.71, -74963.14), (230940.7, 10**5.2431957)
HISTORICAL = ["kohler", "bohnenberger-1802", "bohnenberger-footpoint"]


def position(point, **parameters):
    return run("fromtuebingen", layer(x=[point[0]], y=[point[1]]), MERIDIAN="ferro", **parameters).row


@pytest.mark.parametrize(
    ("point", "horizon", "lat", "lon", "gamma", "tolerance"),
    [
        (STUTTGART, False, (48, 46, 36.9262), (26, 50, 27.8348), 343.608, 5e-5),
        (STUTTGART, True, (48, 46, 36.887), (26, 50, 27.815), 343.594, 5e-4),
        (CHAPEL, False, (48, 4, 54.1355), (26, 25, 33.2316), -772.205, 5e-5),
        (CHAPEL, True, (48, 4, 54.203), (26, 25, 33.2755), -772.172, 5e-4),
        (ST_MICHAEL, True, (49, 6, 46.6815), (27, 24, 4.296), None, 5e-4),
    ],
)
def test_exact(point, horizon, lat, lon, gamma, tolerance):
    row = position(point, HORIZON=horizon)
    assert (row["lat"], row["lon"]) == seconds((dms(*lat), dms(*lon)), tolerance)
    assert gamma is None or row["gamma"] * 3600 == near(gamma, 5e-4)
    ratio, metres = np.sqrt(1 - 10 ** (7.8052071 - 10)), FOOT * 10 ** (-0.0000185 * horizon)
    command = ["GeodesicProj", "-c", dms(48, 31, 12.4), dms(26, 42, 51), "-e", 10**7.3461912 * FOOT / ratio, 1 - ratio]
    lat, lon, *_ = program([*command, "-r", "-p", 9], point[1] * metres, point[0] * metres)
    assert (row["lat"], row["lon"]) == near((lat[0], lon[0]), 1e-11)


@pytest.mark.parametrize("horizon", [False, True])
def test_kohlers_examples_whatever_the_horizon(horizon):
    # Half the last printed digit; where that is 0.001″, half a unit for each of the four terms added.
    row = position(STUTTGART, METHOD="kohler", HORIZON=horizon)
    assert row["lat"] == seconds(dms(48, 46, 36.92), 0.005)
    assert row["lon"] == seconds(dms(26, 50, 27.804), 0.002)
    assert row["gamma"] * 3600 == near(343.566, 0.002)
    assert row["dev_m"] == near(0.6, 0.05)
    row = position(CHAPEL, METHOD="kohler", HORIZON=horizon)
    assert row["lat"] == seconds(dms(48, 4, 54.14), 0.005)
    assert row["lon"] == seconds(dms(26, 25, 33.3), 0.05)
    assert row["gamma"] * 3600 == near(-772.115, 0.002)


@pytest.mark.parametrize(("point", "printed"), [(STUTTGART, dms(0, 5, 43.57)), (CHAPEL, -dms(0, 12, 52.11))])
def test_formula_6_gives_the_azimuth_of_the_ordinate_toward_the_west(point, printed):
    """α = 180° + 90° + C, with the C that he prints, against the geodesic between the point and its footpoint."""
    assert position(point, METHOD="kohler")["gamma"] == seconds(printed, 0.005)
    line = run(
        "reducelines", layer(x1=[point[0]], y1=[point[1]], x2=[point[0]], y2=[0]), SYSTEM="tuebingen", HORIZON=False
    )
    westward = line.row["azi1"] + (0 if point[1] > 0 else 180)
    assert 270 + position(point, METHOD="bohnenberger-1802")["gamma"] == seconds(westward, 0.005)
    assert 270 + printed == seconds(westward, 0.1)  # his constants belong to another latitude


def test_kohlers_constants_belong_to_48_31_0():
    b, e2, latitude = 10**7.3461912, 10 ** (7.8052071 - 10), np.radians(dms(48, 31))
    by_his_formula = 648000 / np.pi / b / np.cos(latitude) * (1 - e2 / 2 * (1 + np.sin(latitude) ** 2))
    assert np.log10(by_his_formula) + 10 == near(KOHLER_LOGS["a"][0], 2e-7)
    edge = (0.0, 115e3 / FOOT)
    longitudes = position(edge, HORIZON=False)["lon"] - position(edge, METHOD="kohler")["lon"]
    assert longitudes * 111_300 * np.cos(latitude) == near(7, 1)


@pytest.mark.parametrize("horizon", [False, True])
def test_st_michael_by_the_footpoint(horizon):
    row = position(ST_MICHAEL, METHOD="bohnenberger-footpoint", HORIZON=horizon)
    assert row["lat"] == seconds(dms(49, 6, 46.7), 0.05)
    assert row["lon"] == seconds(dms(27, 24, 4.30), 0.005)  # the printed 4.56″ carries 13.363″ over as 13.63″
    sheet = Worksheet()
    METHODS["bohnenberger-footpoint"].to_geographic(SYSTEMS["tuebingen"], *ST_MICHAEL, sheet)
    terms = {name: value for name, value, _ in sheet.terms}
    assert terms["φ_f"] == seconds(dms(49, 6, 54.04), 0.005)
    assert terms["log y″"] == near(3.20922604, 1e-7)  # seven-place logarithms
    assert terms["l: y″ / cos φ_f"] == near(2473.363, 0.001)


def test_bohnenberger_1802_is_near_exact_and_stable_on_the_axis():
    row = position(STUTTGART, METHOD="bohnenberger-1802")
    # It drops terms in e⁴: 4·10⁻⁵ of 924″ at most.
    assert (row["lat"], row["lon"]) == seconds((dms(48, 46, 36.9262), dms(26, 50, 27.8348)), 0.037)
    assert row["gamma"] * 3600 == near(343.608, 0.014)
    close = (1e5, -0.01)
    assert position(close, METHOD="bohnenberger-1802")["gamma"] == pytest.approx(
        position(close, HORIZON=False)["gamma"], rel=4e-5, abs=0
    )


@pytest.mark.parametrize("method", ["exact", *HISTORICAL])
def test_each_method_inverts_and_leaves_the_geometry_alone(method):
    x, y = np.random.default_rng(1).uniform(-2e5, 3.5e5, (2, 40))
    there = run("fromtuebingen", layer(x=x, y=y), METHOD=method)
    back = run("totuebingen", layer(b=there["lat"], l=there["lon"]), **POSITION, METHOD=method)
    assert np.hypot(back["x"] - x, back["y"] - y).max() < 1e-6
    assert ("inverted numerically" in back.log) == (method != "exact")
    assert there["map_x"] == near(run("fromtuebingen", layer(x=x, y=y))["map_x"], 0)
    assert [vertices(row["@"])[0, 0] for row in back.rows] == near(there["map_x"], 1e-10)
    from_map = run("totuebingen", points(there["map_x"], there["map_y"]), METHOD=method)
    miss = np.hypot(from_map["x"] - x, from_map["y"] - y) * FOOT
    assert miss == near(0 if method == "exact" else from_map["dev_m"], 1e-4)


@pytest.mark.parametrize(("point", "church"), [(STUTTGART, (9.17772, 48.77647)), (ST_MICHAEL, (9.73778, 49.11250))])
def test_the_towers_land_within_30_m_of_their_churches(point, church):
    result = run("fromtuebingen", layer(x=[point[0]], y=[point[1]]))
    assert metres_apart(vertices(result.row["@"])[0], church) < 30
    assert "grid lies about 0.4 m off" in result.log
    assert "Add control points" in result.log


def test_hohenasperg():
    assert run("totuebingen", points([9.13773], [48.91035])).row["sheet"] == "NO XXXVIII 6"
    result = run("sheetgrid", SHEETS="NO XXXVIII 6; no 38 6, NO 3806")
    assert result.row["@"].contains(QgsGeometry.fromPointXY(QgsPointXY(9.13773, 48.91035)))
    names = ("sheet", "quadrant", "row", "column", "x_min", "x_max", "y_min", "y_max")
    assert [result.row[name] for name in names] == ["NO XXXVIII 6", "NO", 38, 6, 148000, 152000, 20000, 24000]
    corner = position((152000.0, 20000.0))
    assert (result.row["nw_x"], result.row["nw_y"]) == near((corner["map_x"], corner["map_y"]), 1e-12)


def test_sheets_in_each_quadrant_and_on_the_lines():
    table = layer(x=[0, 1, -1, -1, 4000, -8000, 3999.99], y=[0, -1, 1, -1, 12000, 0, 3999.99])
    expected = ["NO I 1", "NW I 1", "SO I 1", "SW I 1", "NO II 4", "SO III 1", "NO I 1"]
    assert run("fromtuebingen", table)["sheet"].tolist() == expected
    assert run("fromtuebingen", layer(x=[1146.0], y=[1145.0]), UNIT="metre").row["sheet"] == "NO II 1"


def test_sheet_names_read_back():
    for north, east in np.random.default_rng(2).integers(-999, 999, (100, 2)).tolist():
        assert parse_sheet(Sheet(north, east).name) == (north, east)
    for text in ("NO 0 1", "NO IIII 2", "NO 386", "XY 1 1", "NO I", ""):
        with pytest.raises(GeodesyError, match="not a sheet name"):
            parse_sheet(text)


def test_sheets_cover_an_extent():
    result = run("sheetgrid", EXTENT="500000,506000,5372000,5377000 [EPSG:25832]", TARGET_CRS="EPSG:25832")
    extent = QgsGeometry.fromWkt(
        "Polygon ((500000 5372000, 506000 5372000, 506000 5377000, 500000 5377000, 500000 5372000))"
    )
    assert QgsGeometry.unaryUnion([row["@"] for row in result.rows]).contains(extent)
    for row in result.rows:
        assert row["@"].intersects(extent)
    assert set(result["quadrant"]) == {"NO", "NW", "SO", "SW"}
    assert result.rows[0]["@"].area() == pytest.approx((1145.69 * 0.9996) ** 2, rel=2e-4)
    assert result.layer.labelsEnabled()


@pytest.mark.parametrize(
    "extent", ["-180,180,-90,90", "0,20,40,60", "100,100.1,10,10.1", "500000,506000,5372000,5377000"]
)
def test_an_absurd_extent_is_refused(extent):
    assert "EXTENT: the extent is far from Württemberg" in failure("sheetgrid", EXTENT=f"{extent} [EPSG:4326]")


def test_a_bad_sheet_list_is_refused():
    assert "SHEETS: “NO 1” is not a sheet name" in failure("sheetgrid", SHEETS="NO I 1, NO 1")
    assert "Set EXTENT or SHEETS" in failure("sheetgrid")
