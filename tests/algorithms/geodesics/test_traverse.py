"""Chains of bearings and lengths, against GeodSolve."""

import numpy as np
import pytest
from support import BESSEL, WGS84, dms, failure, geodsolve, layer, near, points, rows_of, run, separation, transformed

START = "9.14,48.9 [EPSG:4326]"


def chained(figure, azimuths, lengths, lat=48.9, lon=9.14):
    ends = []
    for azimuth, length in zip(azimuths, lengths):
        (lat,), (lon,), _ = geodsolve(figure, lat, lon, azimuth, length)
        ends.append((lat, lon))
    return np.array(ends).T


def assert_ends(result, expected, figure=WGS84):
    assert separation(figure, result["lat2"], result["lon2"], *expected) == near(0, 1e-6)


@pytest.mark.parametrize("longest", [500, 3e6])
def test_each_leg_starts_where_the_last_one_ended(longest):
    random = np.random.default_rng(29)
    azimuths, lengths = random.uniform(0, 360, 12), random.uniform(0, longest, 12)
    result = run("traverse", layer(a=azimuths, s=lengths), START=START, AZIMUTH_FIELD="a", DISTANCE_FIELD="s")
    assert_ends(result, chained(WGS84, azimuths, lengths))
    assert [row["@"].asPoint().y() for row in result.rows] == list(result["lat2"])
    assert result.results["LENGTH"] == near(lengths.sum(), 1e-6)
    assert "MISCLOSURE" not in result.results


def test_bearings_and_lengths_are_read_as_deeds_write_them():
    legs = layer(Bearing=["N 12°30′ E", "S 81 15 E", "200 gon"], Distance=["12 ch 50 lk", "980", "0,5 km"])
    result = run("traverse", legs, START=START, UNIT="link", DECLINATION="17°15′ W")
    assert_ends(result, chained(WGS84, np.array([12.5, 98.75, 180]) - 17.25, [251.46, 197.14464, 500]))


def test_the_units_of_the_columns_names_and_of_the_settings_hold():
    named = run("traverse", layer(azimuth_gon=[100, 250], distance_ft=[1000, 500]), START=START)
    assert_ends(named, chained(WGS84, [90, 225], [304.8, 152.4]))
    assert named.results["LENGTH"] == near(457.2, 1e-9)
    packed = run(
        "traverse", layer(azimut=[274.2103], strecke=[1000]), START=START, ANGLE_UNIT="packed", DECLINATION=1.3
    )
    assert_ends(packed, chained(WGS84, [dms(275, 51, 3)], [1000]))


def test_it_is_laid_out_on_the_datum_of_its_start_whatever_the_legs_are_in():
    east, north = transformed((9.14, 48.9), "EPSG:4314", "EPSG:31467")
    result = run("traverse", points([0], [0], azimuth=[30], distance=[50e3]), START=f"{east!r},{north!r} [EPSG:31467]")
    assert result.layer.crs().authid() == "EPSG:4314"
    assert_ends(result, chained(BESSEL, [30], [50e3]), BESSEL)


def missing_by(metres, azimuth, legs):
    lat, lon = chained(WGS84, *legs)
    (end_lat,), (end_lon,), _ = geodsolve(WGS84, lat[-1], lon[-1], azimuth, metres)
    return f"{float(end_lon)!r},{float(end_lat)!r} [EPSG:4326]"


LEGS = [10, 100, 170], [100, 300, 600]


def test_the_misclosure_is_told_and_changes_nothing_by_itself():
    result = run("traverse", layer(azimuth=LEGS[0], distance=LEGS[1]), START=START, END=missing_by(0.4, 60, LEGS))
    assert result.results["MISCLOSURE"] == near(0.4, 1e-6)
    assert "It misses its end by 0.400 m, or 1 in 2500." in result.log
    assert result.warnings == ""
    assert_ends(result, chained(WGS84, *LEGS))


def test_the_misclosure_is_shared_out_by_length():
    legs, end = layer(azimuth=LEGS[0], distance=LEGS[1]), missing_by(2, 60, LEGS)
    result = run("traverse", legs, START=START, END=end, ADJUST=True, LINES="memory:")
    assert_ends(result, geodsolve(WGS84, *chained(WGS84, *LEGS), 60, [0.2, 0.8, 2])[:2])
    assert result.results["MISCLOSURE"] == near(2, 1e-6)
    lines = [[(point.x(), point.y()) for point in row["@"].vertices()] for row in rows_of(result.results["LINES"])]
    stations = [(9.14, 48.9), *zip(result["lon2"], result["lat2"])]
    assert np.array([(line[0], line[-1]) for line in lines]) == near(np.array(list(zip(stations, stations[1:]))), 1e-10)


def test_a_miss_that_measuring_cannot_explain_gets_a_warning():
    result = run("traverse", layer(azimuth=LEGS[0], distance=LEGS[1]), START=START, END=missing_by(50, 0, LEGS))
    assert "Check the legs, their units and the declination." in result.warnings


def test_a_traverse_that_closes_has_no_ratio():
    result = run("traverse", layer(azimuth=[0, 180], distance=[100, 100]), START=START, END=START, ADJUST=True)
    assert "It meets its end to within a millimetre." in result.log


@pytest.mark.parametrize(
    ("bearing", "length", "fault"),
    [
        ("N 95 E", "10", "Row 2, bearing: a quadrant bearing over 90° (“N 95 E”)"),
        (None, "10", "Row 2, bearing: no value"),
        ("10", "ten", "Row 2, length: not a number (“ten”)"),
        ("10", "-5", "Row 2, length: negative"),
    ],
)
def test_a_bad_leg_fails_the_run_and_leaves_an_earlier_result(bearing, length, fault, tmp_path):
    (earlier := tmp_path / "points.csv").write_text("kept")
    legs = layer(bearing=["1", bearing, "3"], length=["1", length, "3"])
    assert failure("traverse", legs, START=START, OUTPUT=str(earlier)).startswith(fault)
    assert earlier.read_text() == "kept"


def test_what_is_missing_is_named():
    assert "AZIMUTH_FIELD must be set" in failure("traverse", layer(a=[1], length=[1]), START=START)
    assert "Set END, or switch off ADJUST" in failure("traverse", layer(az=[1], len=[1]), START=START, ADJUST=True)
    assert "holds no legs" in failure("traverse", layer(az=[], len=[]), START=START)


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t"])
def test_a_file_of_legs_is_not_cut_at_the_spaces_in_its_values(separator, tmp_path):
    rows = [
        ("distance", "bearing", "to"),
        ("12 ch 50 lk", "N 12°30′ E", "Oak stump"),
        ("9 ch 8 lk", "S 8 W", "Gate post"),
    ]
    (path := tmp_path / "legs.csv").write_text("\n".join(map(separator.join, rows)), encoding="utf-8")
    result = run("traverse", run("readledger", FILE=str(path)).layer, START=START)
    assert_ends(result, chained(WGS84, [12.5, 188], [251.46, 182.660544]))
