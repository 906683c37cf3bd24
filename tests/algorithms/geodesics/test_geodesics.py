import numpy as np
import pytest
from support import (
    BESSEL,
    FAR_END,
    POSITION,
    TOISE,
    WGS84,
    dms,
    failure,
    geodsolve,
    layer,
    near,
    points,
    rows_of,
    run,
    seconds,
    separation,
    shared_file,
    transformed,
    turn,
    vertices,
)

FIELDS = {"AZIMUTH_FIELD": "azimuth", "DISTANCE_FIELD": "s"}


def check_both_problems(lat1, lon1, azi1, lat2, lon2, azi2, s12, m12):
    table = layer(b=lat1, l=lon1, azimuth=azi1, s=s12, b2=lat2, l2=lon2)
    direct = run("geodesicdirect", table, **POSITION, **FIELDS, ELLIPSOID="wgs84")
    assert len(direct.rows) == len(s12)
    assert separation(WGS84, direct["lat2"], direct["lon2"], lat2, lon2).max() < 1e-6
    inverse = run("geodesicinverse", table, **POSITION, **FAR_END, ELLIPSOID="wgs84")
    assert inverse["s12"] == near(s12, 1e-6)
    # An azimuth's error counts by how far it moves the other end: times the reduced length.
    for name, expected in (("azi1", azi1), ("azi2", azi2), ("back_azi", azi2 + 180)):
        assert np.abs(np.radians(turn(inverse[name] - expected)) * m12).max() < 1e-6
        assert ((inverse[name] >= 0) & (inverse[name] < 360)).all()
    assert np.abs(np.radians(turn(direct["azi2"] - azi2)) * np.cos(np.radians(lat2)) * WGS84[0]).max() < 1e-6


def test_all_of_geodtest():
    columns = np.loadtxt(shared_file("data/GeodTest-short.dat.gz")).T
    assert columns.shape[1] == 10_000
    check_both_problems(*columns[:7], columns[8])


def test_random_lines_against_geodsolve():
    start = np.random.default_rng(1).uniform((-90, -180, 0, 0), (90, 180, 360, 1.99e7), (500, 4)).T
    columns = geodsolve(WGS84, *start, options=["-f"])
    check_both_problems(*columns[:7], columns[8])


def test_seeberg_to_dunkirk_exactly():
    row = run(
        "geodesicdirect",
        layer(b=["50° 56′ 6,7″"], l=["0"]),
        **POSITION,
        AZIMUTH="274 21 3.18",
        DISTANCE=10**5.47830314,
        UNIT="toise",
        ELLIPSOID="bessel-1825",
        DMS=True,
    ).row
    assert row["lat2"] == seconds(dms(51, 2, 12.72034), 1e-5)
    assert row["lon2"] == seconds(-dms(8, 21, 19.04095), 1e-5)
    assert row["back_azi"] == seconds(dms(87, 51, 15.52314), 1e-5)
    assert row["lat_dms"] == "51°02′12.72034″ N"
    assert row["lon_dms"] == "8°21′19.04095″ W"


def test_every_way_to_give_the_far_end():
    expected = separation(BESSEL, 49.5, 9, 50.5, 10)[0]
    start = points([9], [49.5], "EPSG:4314", b2=[50.5], l2=[10.0], to=[7.0])
    east, north = transformed((10, 50.5), "EPSG:4314", "EPSG:31467")
    target = points([0, east], [0, north], "EPSG:31467", key=["6", "7"])
    for source, parameters in (
        (start, FAR_END),
        (start, {"TARGET_POINT": f"{east!r},{north!r} [EPSG:31467]"}),
        (start, {"TARGET": target, "KEY_FIELD": "to", "TARGET_KEY_FIELD": "key"}),
        (layer(["MultiLineString ((9 49.5, 3 3, 10 50.5))"], "EPSG:4314"), {}),
    ):
        assert run("geodesicinverse", source, UNIT="toise", **parameters).row["s12"] * TOISE == near(expected, 1e-6)
    assert "in one way" in failure("geodesicinverse", start)
    assert "in one way" in failure("geodesicinverse", start, TARGET_POINT="1,2", **FAR_END)


def test_keys_and_lines_that_give_no_single_far_end():
    target = points([1, 2, 3], [1, 2, 3], key=["a", "b", "b"])
    result = run("geodesicinverse", points([0] * 4, [0] * 4, key=["a", "b", "c", None]), TARGET=target, KEY_FIELD="key")
    assert [reason.split(": ")[1].split(" (")[0] for reason in result.reasons] == [
        "several points in TARGET have this key",
        "no point in TARGET has this key",
        "no value",
    ]
    lines = layer(["MultiLineString ((0 0, 1 1))", "MultiLineString ((0 0, 1 1), (2 2, 3 3))"])
    assert run("geodesicinverse", lines).reasons == ["Row 2, geometry: not a single line"]


def test_the_ellipsoid_setting_counts():
    start = points([0], [0], b2=[0.0], l2=[1.0])
    sphere = run("geodesicinverse", start, **FAR_END, ELLIPSOID="custom", SEMI_MAJOR="6 400 000", INV_FLATTENING="0")
    assert sphere.row["s12"] == near(6.4e6 * np.pi / 180, 1e-8)
    assert "another ellipsoid" in sphere.warnings
    assert run("geodesicinverse", start, **FAR_END).row["s12"] == near(WGS84[0] * np.pi / 180, 1e-8)
    assert "Choose an ELLIPSOID" in failure(
        "geodesicinverse", layer(b=[0.0], l=[0.0], b2=[0.0], l2=[1.0]), **POSITION, **FAR_END
    )
    assert "only if ELLIPSOID is custom" in failure("geodesicinverse", start, **FAR_END, SEMI_MAJOR=6.4e6)


def test_a_crs_in_gon_from_paris():
    result = run("geodesicdirect", points([0], [50], "EPSG:4807"), AZIMUTH=0, DISTANCE=0)
    assert (result.row["lat2"], result.row["lon2"]) == near((45, 2.33722917), 1e-9)
    assert vertices(result.row["@"])[0, :2] == near((0, 50), 1e-9)


@pytest.mark.parametrize(
    ("lon", "azimuth", "parts"), [(170, 80, 2), (-170, 260, 2), (10, 80, 1), (180, 80, 1), (180, 0, 1)]
)
def test_lines_are_densified_and_split_at_the_date_line(lon, azimuth, parts):
    result = run("geodesicdirect", points([lon], [40]), AZIMUTH=azimuth, DISTANCE=3e6, LINES="memory:")
    (line,) = rows_of(result.results["LINES"])
    assert line["lat2"] == result.row["lat2"]
    pieces = [vertices(piece) for piece in line["@"].asGeometryCollection()]
    assert len(pieces) == parts
    for x, y, _, _ in (piece.T for piece in pieces):
        assert np.abs(np.diff(x)).max() < 1
        assert separation(WGS84, y[:-1], x[:-1], y[1:], x[1:]).max() < 10_000.001
        azimuths, _, lengths = geodsolve(WGS84, 40, lon, y, x, options=["-i"])
        assert np.abs(np.radians(turn(azimuths - azimuth)) * lengths).max() < 1e-6
    if parts == 2:
        assert pieces[0][-1, 0] == -pieces[1][0, 0] == 180 * np.sign(lon)


def test_bad_azimuths_and_distances():
    table = points([0] * 4, [0] * 4, azimuth=[10, 400, 10, 10], s=[5, 5, -5, 1e12])
    assert [reason[:14] for reason in run("geodesicdirect", table, **FIELDS).reasons] == [
        "Row 2, azimuth",
        "Row 3, s: nega",
        "Row 4, s: nega",
    ]
    assert "Set AZIMUTH or AZIMUTH_FIELD" in failure("geodesicdirect", table, DISTANCE=1)
    assert "AZIMUTH “12°61′”: minutes over 59" in failure("geodesicdirect", table, AZIMUTH="12°61′", DISTANCE=1)
