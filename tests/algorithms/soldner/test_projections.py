"""The exact projections against GeographicLib's and PROJ's own programs."""

import numpy as np
import pytest
from support import BESSEL, POSITION, WGS84, custom, dms, geodsolve, layer, near, program, run, separation, turn

from classical_geodesy.core.catalogue import SYSTEMS

MICRON = 1e-6
FIGURES = [BESSEL, WGS84, (6376045.0, 1 / 310), (6388172.0, 0), (6.4e6, 1 / 100)]
ORIGINS = [(52.4, 13.6), (-33.9, 151.2), (0, 0), (-17, 179.5), (86, -40), (90, 0)]


def grid_points(seed):
    """Out to 1000 km, with the origin and points on both axes."""
    x, y = np.random.default_rng(seed).uniform(-1e6, 1e6, (2, 60))
    return np.r_[x, 0, 0, 0, 1e6, -1e6, 1e-3], np.r_[y, 0, 1e6, -1e6, 0, 0, 1e-3]


def check_both_ways(family, system, figure, x, y, lat, lon, gamma, scale):
    there = run(f"to{family}", layer(b=lat, l=lon), **POSITION, **system)
    assert np.hypot(there["x"] - x, there["y"] - y).max() < MICRON
    back = run(f"from{family}", layer(x=x, y=y), **system)
    assert separation(figure, back["lat"], back["lon"], lat, lon).max() < MICRON
    again = run(f"to{family}", layer(b=back["lat"], l=back["lon"]), **POSITION, **system)
    assert np.hypot(again["x"] - x, again["y"] - y).max() < MICRON
    off_pole = np.abs(lat) < 89.9  # where a direction means something
    for result in (there, back):
        assert np.abs(turn(result["gamma"] - gamma))[off_pole].max() < 1e-9
        assert result["scale"] == near(scale, 1e-10)


@pytest.mark.parametrize("figure", FIGURES)
@pytest.mark.parametrize("origin", ORIGINS)
def test_soldner_agrees_with_geodesicproj(figure, origin):
    x, y = grid_points(1)
    lat, lon, azimuth, reciprocal = program(["GeodesicProj", "-c", *origin, "-e", *figure, "-r", "-p", 10], y, x)
    check_both_ways("soldner", custom(*origin, figure), figure, x, y, lat, lon, azimuth - 90, 1 / reciprocal)


def two_legs(figure, origin, azimuth, along, turn_by, across):
    foot = geodsolve(figure, *origin, azimuth, along)
    second = geodsolve(figure, foot[0], foot[1], foot[2] + turn_by, across, options=["-f"])
    return second[3], second[4], second[5], 1 / second[9]


@pytest.mark.parametrize("figure", FIGURES)
@pytest.mark.parametrize("origin", ORIGINS)
def test_transverse_axis_agrees_with_two_geodsolve_legs(figure, origin):
    x, y = grid_points(2)
    check_both_ways("transverse", custom(*origin, figure), figure, x, y, *two_legs(figure, origin, 90, y, -90, x))


def test_a_turned_axis_is_a_geodesic_at_that_azimuth():
    x, y = grid_points(3)
    lat, lon, azimuth, scale = two_legs(BESSEL, (48, 9), 25, x, 90, y)
    check_both_ways("soldner", {**custom(48, 9), "AXIS_AZIMUTH": 25}, BESSEL, x, y, lat, lon, azimuth - 90, scale)


@pytest.mark.parametrize("origin", [(85, 10), (-88, -170)])
def test_at_and_beyond_the_pole(origin):
    pole = np.sign(origin[0]) * 90
    lat, lon = np.array([pole, pole, 0.99 * pole, 0.99 * pole]), origin[1] + np.array([0, 77, 180, -135])
    y, x, *_ = program(["GeodesicProj", "-c", *origin, "-e", *BESSEL, "-p", 10], lat, lon)
    soldner = run("tosoldner", layer(b=lat, l=lon), **POSITION, **custom(*origin))
    assert np.hypot(soldner["x"] - x, soldner["y"] - y).max() < MICRON
    transverse = run("totransverse", layer(b=lat, l=lon), **POSITION, **custom(*origin))
    reached = two_legs(BESSEL, origin, 90, transverse["y"], -90, transverse["x"])
    assert separation(BESSEL, *reached[:2], lat, lon).max() < MICRON
    assert run("fromsoldner", layer(x=x[:1], y=[0.0]), **custom(*origin)).row["lat"] == near(pole, 1e-11)


def test_soldner_is_right_or_silent_over_the_whole_earth():
    random = np.random.default_rng(4)
    lat = np.r_[random.uniform(-90, 90, 1500), random.normal(0, 0.3, 500)]
    lon = np.r_[random.uniform(-180, 180, 1500), random.normal(90, 0.5, 500)]
    y, x, *_ = program(["GeodesicProj", "-c", 50, 0, "-e", *BESSEL, "-p", 10], lat, lon)
    result = run("tosoldner", layer(b=lat, l=lon, ex=x, ey=y), **POSITION, **custom(50, 0))
    assert len(result.rows) > 1900
    assert (np.hypot((result["x"] - result["ex"]) / result["scale"], result["y"] - result["ey"])).max() < MICRON


@pytest.mark.parametrize(
    ("algorithm", "origin", "lat", "lon"),
    [
        ("tosoldner", (50, 0), 0, 90),  # every ordinate meets here
        ("tosoldner", (50, 0), 0, 89.9),  # two are equally short
        ("totransverse", (0, 0), 90, 0),  # the pole of the main axis
        ("totransverse", (50, 0), -50, 180),  # the antipode
    ],
)
def test_no_unique_answer_is_rejected(algorithm, origin, lat, lon):
    result = run(algorithm, layer(b=[origin[0], lat], l=[0.0, lon]), **POSITION, **custom(*origin))
    assert result.reasons == ["Row 2, b, l: out of range, or without a unique answer"]


def test_the_conformal_abscissa_is_conformal_within_100_km():
    x, y = np.random.default_rng(5).uniform(-7e4, 7e4, (2, 20))
    ends = [(x + 5, y), (x - 5, y), (x, y + 5), (x, y - 5)]
    north, south, east, west = (run("fromtransverse", layer(x=x, y=y), CONFORMAL=True) for x, y in ends)
    along_x = separation(BESSEL, north["lat"], north["lon"], south["lat"], south["lon"])
    along_y = separation(BESSEL, east["lat"], east["lon"], west["lat"], west["lon"])
    assert along_x / along_y == near(1, 1e-8)


def test_schreiber_agrees_with_gstmerc():
    random = np.random.default_rng(6)
    lat, lon = random.uniform(47, 56, 200), random.uniform(5, 23, 200)
    definition = ["+proj=gstmerc", "+ellps=bessel", f"+lat_0={dms(52, 42, 2.532516)}", "+lon_0=13d20"]
    y, x = program(["proj", "-f", "%.6f", *definition], lon, lat)
    there = run("toschreiber", layer(b=lat, l=lon), **POSITION)
    assert np.hypot(there["x"] - x, there["y"] - y).max() < 1e-3
    back = run("fromschreiber", layer(x=there["x"], y=there["y"]))
    assert separation(BESSEL, back["lat"], back["lon"], lat, lon).max() < MICRON
    ahead = run("fromschreiber", layer(x=there["x"] + 1, y=there["y"]))
    azimuth, _, length = geodsolve(BESSEL, lat, lon, ahead["lat"], ahead["lon"], options=["-i"])
    for result in (there, back):
        assert result["gamma"] == near(azimuth, 1e-6)
        assert result["scale"] == near(1 / length, 2e-8)


@pytest.mark.parametrize("key", ["berlin", "dessau", "schreiber", "tuebingen"])
def test_the_core_takes_scalars_and_arrays_of_any_shape(key):
    system = SYSTEMS[key]
    x = np.linspace(-5e4, 5e4, 20_000).reshape(2, -1)
    position = system.to_geographic(x, 1234.5)
    assert position.lat.shape == x.shape
    assert system.to_ledger(position.lat, position.lon).x == near(x, 1e-5)
    single = system.to_geographic(5e4, 1234.5)
    assert isinstance(single.lat, float)
    assert single.lat == near(position.lat[-1, -1], 1e-13)
    assert system.to_ledger([], []).x.size == 0
    assert np.isnan(system.to_ledger([91, np.nan, 50], [10, 10, np.inf]).x).all()
