"""Jordan, Handbuch der Vermessungskunde III (1896), § 100. Unless noted, a tolerance is half the last printed digit."""

import numpy as np
import pytest
from support import (
    BESSEL,
    FAR_END,
    POSITION,
    dms,
    failure,
    geodsolve,
    layer,
    near,
    points,
    run,
    seconds,
    separation,
    transformed,
    vertices,
)

from classical_geodesy.core.projection.gauss_sphere import SPHERES


@pytest.mark.parametrize(
    ("key", "radius", "tolerance"),
    [
        ("gauss", 6383037.5644, 5e-5),
        ("swiss", 6378815.9036, 1e-4),  # cut, not rounded
        ("dutch", 6382644.571, 5e-4),
        ("krovak", 6380703.6105, 5e-5),
        ("eov", 6379743.001, 5e-4),
        ("hungarian-old", 6378512.966, 5e-4),
    ],
)
def test_radii(key, radius, tolerance):
    assert SPHERES[key].sphere.radius == near(radius, tolerance)


@pytest.mark.parametrize(
    ("key", "q", "p"), [("gauss", "52°40′", (52, 42, 2.532516)), ("marek", "46°36′", (46, 38, 42.779162))]
)
def test_normal_latitudes(key, q, p):
    row = run("fromgausssphere", layer(u=[q], lam=[0.0]), SPHERE=key).row
    assert row["lat"] == seconds(dms(*p), 5e-7)
    assert (row["m"], row["k"]) == near((1, 0), 1e-10)


def test_the_printed_latitudes():
    result = run("togausssphere", layer(b=[49.5, 50, 50.5], l=[1.0] * 3), **POSITION)
    printed = [dms(49, 28, 14.79881), dms(49, 58, 11.67462), dms(50, 28, 8.70541)]
    assert result["u"] == seconds(printed, 1e-5)  # interpolated in a five-place table
    assert result["log_m"] == near([1.609, 0.969, 0.525], 0.001)  # likewise, in a three-place one
    assert result["log_m"][1] == near(0.9684, 5e-5)
    assert result["k"] == near([2.049, 1.462, 0.973], 5e-4)
    assert result["lam"] == near(1.000452918118, 5e-13)


def test_the_table():
    table = run("gausstable", DMS=True)
    assert len(table.rows) == 73
    assert table["u"][16:18] == near([dms(49, 20), 49.5], 1e-12)
    assert table["lat"][16:18] == seconds([dms(49, 21, 44.31358), dms(49, 31, 45.38838)], 1e-5)
    assert table.rows[17]["lat_dms"].startswith("49°31′45.3883")


def test_the_printed_line():
    line = layer(b=[49.5], l=[0.0], b2=[50.5], l2=[1.0])
    row = run("gaussline", line, **POSITION, **FAR_END).row
    assert row["lam"] == seconds(dms(1, 0, 1.630505), 5e-7)
    assert (row["beta1"], row["beta2"]) == seconds((dms(32, 25, 21.4923), dms(33, 11, 19.4197)), 5e-5)
    assert (row["psi1"], row["psi2"]) == near((0.0189, -0.0149), 5e-5)
    # The print adds two rounded terms.
    assert (row["azi1"], row["azi2"]) == seconds((dms(32, 25, 21.5112), dms(33, 11, 19.4048)), 1e-4)
    assert row["s12"] == near(132315.375, 5e-4)
    assert row["log_m"] == near(1.002, 0.001)  # from his three-place terms; 1.017 is a misprint
    reached = geodsolve(BESSEL, 49.5, 0, row["azi1"], row["s12"])
    assert row["dev_m"] == near(separation(BESSEL, *reached[:2], 50.5, 1)[0], 1e-7)
    exact = run("geodesicinverse", line, **POSITION, **FAR_END, ELLIPSOID="bessel-1841").row
    assert (exact["azi1"], exact["azi2"]) == seconds((dms(32, 25, 21.51087), dms(33, 11, 19.40507)), 5e-6)
    assert exact["s12"] == near(132315.37523, 5e-6)


def test_a_line_far_from_the_normal_latitude_warns():
    assert "outside the range" in run("gaussline", layer(["LineString (9 30, 10 31)"], "EPSG:4314")).warnings


@pytest.mark.parametrize("surface", ["sphere", "ellipsoid"])
def test_round_trip_on_a_custom_southern_sphere(surface):
    lat, lon = np.random.default_rng(1).uniform((-90, -180), (90, 180), (300, 2)).T
    sphere = {"SPHERE": "custom", "NORMAL_LAT": "35 S", "NORMAL_ON": surface, "ORIGIN_LON": 150, "MERIDIAN": "ferro"}
    there = run("togausssphere", points(lon, lat), **sphere)
    back = run("fromgausssphere", there.layer, **sphere)
    assert np.array([vertices(row["@"])[0, :2] for row in back.rows]) == near(np.c_[lon, lat], 1e-11)


def test_the_pole_has_no_log_m():
    row = run("togausssphere", layer(b=[90.0], l=[0.0]), **POSITION).row
    assert row["u"] == 90
    assert row["m"] == 0
    assert row["log_m"] is None
    assert row["k"] is None


def test_geometry_reaches_the_spheres_datum():
    east, north = transformed((7.5, dms(46, 57, 8.66)), "EPSG:4149", "EPSG:21781")
    assert run("togausssphere", points([east], [north], "EPSG:21781"), SPHERE="swiss").row["k"] == near(0, 1e-8)


def test_settings_that_would_change_nothing_are_refused():
    assert "only if SPHERE is custom" in failure("gausstable", NORMAL_LAT=40)
    assert "only if SPHERE is custom" in failure("gausstable", ELLIPSOID="wgs84")
