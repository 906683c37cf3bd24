"""Each fast path against the careful one."""

import random

import numpy as np
import pytest
from qgis.core import QgsGeometry
from support import WGS84, Log, geodsolve, layer, near, rows_of, run, turn, vertices

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.earth.ellipsoid import ELLIPSOIDS
from classical_geodesy.core.formats import wkb
from classical_geodesy.core.identify.prospects import catalogue_prospect, systems_in_reach
from classical_geodesy.core.identify.rough_place import HOPELESS
from classical_geodesy.core.ledger import reader, text_table
from classical_geodesy.core.ledger.reader import LedgerFile
from classical_geodesy.core.projection.by_proj import NearAPlace, by_proj
from classical_geodesy.core.projection.transverse_axis import GeodesicAxis
from classical_geodesy.core.text.angle_columns import format_positions
from classical_geodesy.core.text.angles import format_dms


@pytest.mark.parametrize("seed", range(8))
def test_the_polynomials_near_the_origin(seed):
    draw = np.random.default_rng(seed)
    lat0, lon0 = (51.8, 0, -33, 70, 88, 48, 60, -80)[seed], (11.6, 179.9, 20, -180, 0, 14, -90, 100)[seed]
    axis = GeodesicAxis(ELLIPSOIDS["bessel-1841"], lat0, lon0, draw.uniform(-180, 180) * (seed > 1), seed % 2 == 0)
    north, east = draw.uniform(-5e5, 5e5, (2, 3000))
    north[0] = np.nan
    fast, exact = axis.inverse(north, east), axis.exact_inverse(north, east)
    for ours, theirs, tolerance in zip(fast, exact, (1e-12, 1e-12, 1e-9, 1e-11)):
        assert np.array_equal(np.isnan(ours), np.isnan(theirs))
        assert np.nanmax(np.abs(turn(ours - theirs))) < tolerance
    back = axis.forward(exact.lat, exact.lon)
    assert np.nanmax(np.hypot(back.north - north, back.east - east)) < 1e-7
    assert np.nanmax(np.abs(turn(back.gamma - exact.gamma))) < 1e-9
    assert np.nanmax(np.abs(back.scale - exact.scale)) < 1e-11


@pytest.mark.parametrize(
    ("code", "lat", "lon"),
    [
        (31467, 48.9, 9.1),
        (5514, 50, 15),
        (2056, 47, 8),
        (3857, 60, 10),
        (3035, 40, -5),
        (32601, 10, -179.9),
        (3413, 89, 0),
    ],
)
def test_the_polynomials_of_a_modern_grid(code, lat, lon):
    exact = by_proj(f"EPSG:{code}")
    middle = exact.forward(lat, lon)
    north, east = np.random.default_rng(code).uniform(-2.5e5, 2.5e5, (2, 3000)) + np.array([middle[:2]]).T
    north[0] = np.nan
    fast = NearAPlace(exact, lat, lon).inverse(north, east)
    for ours, theirs, tolerance in zip(fast, exact.inverse(north, east), (2e-11, 2e-11, 2e-8, 2e-9)):
        assert np.array_equal(np.isnan(ours), np.isnan(theirs))
        assert np.nanmax(np.abs(turn(ours - theirs))) < tolerance


def test_a_search_passes_over_no_system_that_it_would_try():
    draw = np.random.default_rng(1)
    for system in list(SYSTEMS.values())[::4]:
        lat, lon = system.projection.lat0 + draw.uniform(-6, 6, 1), system.projection.lon0 + draw.uniform(-9, 9, 1)
        for key in set(SYSTEMS) - set(systems_in_reach(lat[0], lon[0])):
            assert not catalogue_prospect(key, lat, lon).plausibility >= HOPELESS, (key, lat, lon)


def test_a_list_that_is_too_large_to_keep_gives_the_same_rows(tmp_path, monkeypatch):
    path = tmp_path / "list.csv"
    path.write_text("Nr;x;y\n" + "".join(f"{n};{n},5;7;{'?' * (n == 1500)}\n" for n in range(3000)))
    kept = list(LedgerFile(path).records())
    monkeypatch.setattr(reader, "_KEPT_CELLS", 4000)
    assert list(LedgerFile(path).records()) == kept
    assert [record.line for record in kept if record.fault] == [1502]


def test_a_list_is_read_once(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("x;y\n1,5;2,5\n")
    ledger = LedgerFile(path)
    path.unlink()
    assert [record.values for record in ledger.records()] == [[1.5, 2.5]]


@pytest.mark.parametrize("role", ["latitude", "longitude"])
def test_columns_of_angles(role):
    draw = np.random.default_rng(1)
    edges = np.round(draw.uniform(-180, 180, 500) * 60) / 60 + draw.normal(0, 1e-9, 500)
    for degrees in (np.r_[draw.uniform(-180, 180, 2000), edges, 0, -1e-12, 10, 100, np.nan], draw.uniform(0, 9, 50)):
        assert format_positions(degrees, role) == [format_dms(value, role=role) for value in degrees]


@pytest.mark.parametrize(
    ("late", "first", "last", "warning"),
    [
        ("7,25", 12.5, 7.25, ""),
        ("1,234", 12.5, 1.234, ""),
        ("1.234", 12.5, 1234, "1.234 is ambiguous and is read as 1234"),
        ("7.25", 12.5, 7.25, "mixes decimal points and decimal commas"),
        ("*98,5", 12.5, -1.5, "decadic complement"),
    ],
)
def test_a_late_row_has_its_say_in_the_decimal_mark(late, first, last, warning):
    texts, log = ["12,5"] * 2500 + [late], Log()
    result = run("convertsystem", layer(x=texts, y=["0,5"] * 2501), log=log, TARGET_SYSTEM="prussia-23", PREFIX="new_")
    assert [result.rows[index]["new_x"] for index in (0, -1)] == near([first, last], 1e-6)
    assert warning in log.warnings
    assert ("olumn x" in log.warnings) == bool(warning)


def test_a_doubtful_number_is_rejected_if_only_a_later_row_mixes_the_marks():
    texts = ["12,5"] * 1500 + ["1,234"] + ["12,5"] * 1500 + ["7.25"]
    (reason,) = run("fromsoldner", layer(x=texts, y=["0,5"] * len(texts))).reasons
    assert reason.startswith("Row 1501, x: the decimal mark is ambiguous")


def test_many_lines_at_once_lie_on_their_geodesics():
    draw = np.random.default_rng(2)
    lat, azimuth, s12 = draw.uniform(-89, 89, 60), draw.uniform(0, 360, 60), 10 ** draw.uniform(2, 7.9, 60)
    lon = np.where(draw.random(60) < 0.3, 180, turn(draw.uniform(170, 190, 60)))
    lat[7] = 95
    table = layer(b=lat, l=lon, azimuth=azimuth, s=s12)
    fields = {"LAT_FIELD": "b", "LON_FIELD": "l", "AZIMUTH_FIELD": "azimuth", "DISTANCE_FIELD": "s"}
    lines = rows_of(
        run("geodesicdirect", table, ELLIPSOID="wgs84", LINES="memory:", LINE_STEP=200, **fields).results["LINES"]
    )
    assert [line["s"] for line in lines] == np.delete(s12, 7).tolist()
    for line in lines:
        parts = [vertices(part)[:, :2] for part in line["@"].asGeometryCollection()]
        for before, after in zip(parts, parts[1:]):
            assert abs(before[-1, 0]) == 180
            assert before[-1, 0] == -after[0, 0]
            assert before[-1, 1] == after[0, 1]
            heading = geodsolve(WGS84, *before[-2, ::-1], *np.array([before[-1], after[1]]).T[::-1], options=["-i"])
            assert abs(np.radians(turn(heading[0, 0] - heading[0, 1])) * heading[2, 0]) < 1e-5
        x, y = np.concatenate(
            [part[index > 0 : len(part) - (index < len(parts) - 1)] for index, part in enumerate(parts)]
        ).T
        true_lat, true_lon, _ = geodsolve(
            WGS84, line["b"], line["l"], line["azimuth"], np.linspace(0, line["s"], len(x))
        )
        assert y == near(true_lat, 1e-10)
        assert turn(x - true_lon) == near(0 * x, 1e-8)


def without_closing_vertices(shape):
    for number, point in enumerate(shape.vertices()):
        _, place = shape.vertexIdFromVertexNr(number)
        is_last = place.vertex == shape.constGet().vertexCount(place.part, place.ring) - 1
        if not (is_last and "Polygon" in shape.asWkt()):
            yield point.x(), point.y()


def test_plain_and_intricate_geometries_side_by_side():
    ring, hole = "(0 0, 9 1, 8 7, 0 0)", "(4 1, 7 2, 7 5, 4 1)"
    texts = [
        *("LineString (1 2, 3 4)", f"Polygon ({ring})", f"Polygon ({ring}, {hole})", f"MultiPolygon (({ring}))"),
        *(f"MultiPolygon (({ring}), ({hole}))", f"MultiLineString ({ring})", "LineStringZ (1 2 3, 4 5 6)"),
        *(
            "Point (7 8)",
            "PolygonZ ((0 0 1, 9 1 2, 8 7 3, 0 0 4))",
            "LineString EMPTY",
            "Polygon EMPTY",
            "MultiPolygon EMPTY",
            "",
            "CircularString (0 0, 1 1, 2 0)",
        ),
    ]
    shapes = [QgsGeometry.fromWkt(text) for text in random.Random(1).choices(texts, k=300)]
    found = wkb.Vertices([bytes(shape.asWkb()) for shape in shapes])
    expected = [list(without_closing_vertices(shape)) for shape in shapes]
    assert found.counts.tolist() == list(map(len, expected))
    assert list(zip(found.x, found.y)) == [point for points in expected for point in points]
    for shape, moved in zip(shapes, found.moved(found.x + 100, found.y - 50)):
        shape.translate(100, -50)
        assert moved == bytes(shape.asWkb())


@pytest.mark.long
@pytest.mark.parametrize("seed", range(10))
def test_a_ledger_read_by_columns(tmp_path, monkeypatch, seed):
    draw = random.Random(seed)
    lines = [
        f"{n}; Stein {n} ;{draw.uniform(-1e5, 1e5):.2f};{n},5;{draw.choice(['', 'neu'])}".replace(".", ",")
        for n in range(6000)
    ]
    odd = [
        '7;"a;\nb";1,5;2,5;',
        "# 8;b;1,5;2,5;",
        "Summe;;1,5;2,5;",
        "Nr;Name;y;x;Bem",
        ";;;;",
        "",
        "9;c;1,5;2,5;;z",
        "9;c;;;",
    ]
    for text in draw.sample(odd, 3):
        lines[draw.choice([1022, 1023, 2047, draw.randrange(6000)])] = text
    (tmp_path / "list").write_text("\n".join(["Nr;Name;y;x;Bem", *lines]))
    fast = list(LedgerFile(tmp_path / "list").records())
    monkeypatch.setattr(text_table, "plain_columns", lambda *_: [])
    assert fast == list(LedgerFile(tmp_path / "list").records())
    assert len(fast) >= 5997
