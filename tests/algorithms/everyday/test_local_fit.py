"""The local model, on distortions that are made here."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem
from support import failure, layer, near, points, program, run, transformed

from classical_geodesy.core.formats.system_file import read_system

SIDE = 10e3


def distortion(north, east):
    """Smooth, and 1.5 m at most in each direction."""
    return 1.5 * np.sin(north / 2500 + 1) * np.cos(east / 3000), 1.5 * np.cos(north / 2800) * np.sin(east / 2200 + 2)


def survey(count, seed, noise=0.0, distorted=True, margin=0.0):
    """x, y and the true place on DHDN, which GeodesicProj gives for Müggelberg's grid."""
    random = np.random.default_rng(seed)
    x, y = random.uniform(margin, SIDE - margin, (2, count))
    north, east = np.array([x + 3, y - 2]) + random.normal(0, noise, (2, count))
    if distorted:
        north, east = np.array([north, east]) + distortion(x, y)
    origin = 52 + 25 / 60 + 7.1338 / 3600, 13 + 37 / 60 + 37.9332 / 3600
    return x, y, *program(["GeodesicProj", "-c", *origin, "-e", 6377397.155, "1/299.1528128", "-r"], east, north)[:2]


def fit(x, y, lat, lon, attempt=run, model="local", **parameters):
    return attempt("fitsystem", points(lon, lat, "EPSG:4314", x=x, y=y), SYSTEM="prussia-18", MODEL=model, **parameters)


def miss(path, x, y, lat, lon):
    placed = run("fromsoldner", layer(x=x, y=y), SYSTEM_FILE=path, TARGET_CRS="EPSG:4314")
    return np.sqrt(np.mean((111_250 * (placed["map_y"] - lat)) ** 2 + (68_000 * (placed["map_x"] - lon)) ** 2))


@pytest.fixture
def paths(tmp_path):
    return {model: str(tmp_path / f"{model}.json") for model in ("local", "similarity")}


@pytest.mark.parametrize("seed", range(4))
def test_it_follows_a_smooth_distortion_and_says_how_well(paths, tmp_path, seed):
    controls, others = survey(80, seed, noise=0.05), survey(300, 99)
    fit(*controls, model="similarity", FITTED=paths["similarity"])
    result = fit(*controls, FITTED=paths["local"], REPORT=str(tmp_path / "fit.html"))
    local = miss(paths["local"], *others)
    assert local < 0.25 * miss(paths["similarity"], *others)
    stated = read_system(paths["local"]).fit.loo_rms
    assert result.results["RMS"] < stated == near(np.sqrt(np.mean(result["loo_m"] ** 2)), 1e-9)
    assert local < 2 * stated
    assert not result["outlier"].any()
    assert "local model is worth it" in (tmp_path / "fit.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("count", "seed"), [(8, 0), (12, 1), (20, 2), (40, 3), (80, 4), (200, 5)])
def test_on_noise_it_is_no_worse_than_the_similarity(paths, tmp_path, count, seed):
    controls, others = survey(count, seed, noise=0.3, distorted=False), survey(200, 99, 0.3, distorted=False)
    for model, path in paths.items():
        fit(*controls, model=model, FITTED=path, REPORT=str(tmp_path / "fit.html"))
    assert miss(paths["local"], *others) < 1.03 * miss(paths["similarity"], *others)
    assert "local model is not worth it" in (tmp_path / "fit.html").read_text(encoding="utf-8")


def test_it_fades_inverts_and_never_folds(paths):
    for model, path in paths.items():
        fit(*survey(80, 1, noise=0.02), model=model, FITTED=path)
    local, plain = (read_system(path).fit for path in paths.values())
    assert local.apply(6e4, -5e4) == near(plain.apply(6e4, -5e4), 1e-6)
    north, east = np.meshgrid(*2 * [np.linspace(-2e4, 3e4, 200)])
    new_north, new_east = local.apply(north, east)
    (n_e, n_n), (e_e, e_n) = np.gradient(new_north), np.gradient(new_east)
    assert (n_n * e_e - n_e * e_n).min() > 0
    x, y = np.random.default_rng(2).uniform(-5e3, 15e3, (2, 500))
    placed = run("fromsoldner", layer(x=x, y=y), SYSTEM_FILE=paths["local"], TARGET_CRS="EPSG:4314")
    back = run("tosoldner", placed.layer, SYSTEM_FILE=paths["local"])
    assert np.hypot(back["x_2"] - x, back["y_2"] - y).max() < 0.001


def test_a_crs_says_that_it_cannot_hold_it(paths):
    x, y, lat, lon = survey(80, 1)
    fit(x, y, lat, lon, FITTED=paths["local"])
    result = run("systemcrs", SYSTEM_FILE=paths["local"])
    assert "cannot hold the local model" in result.warnings
    crs = QgsCoordinateReferenceSystem.fromWkt(result.results["WKT"])
    drawn = np.array([transformed(point, "EPSG:4314", crs) for point in zip(lon, lat)])
    worst = np.hypot(drawn[:, 0] - y, drawn[:, 1] - x).max()
    assert 1 < worst <= result.results["MAX_DEVIATION"] < 3 * worst


def test_a_blunder_is_flagged_and_can_be_left_out(paths):
    x, y, lat, lon = survey(80, 2, noise=0.03)
    x[17] += 4
    result = fit(x, y, lat, lon, EXCLUDE_OUTLIERS=True, FITTED=paths["local"])
    assert np.flatnonzero(result["outlier"]).tolist() == [17]
    assert result["res_m"][17] == near(4, 0.3)
    assert miss(paths["local"], *survey(100, 99, margin=1000)) < 0.1


def test_a_twin_does_not_vouch_for_its_twin(paths):
    controls = survey(40, 3, noise=0.1)
    fit(*controls, FITTED=paths["similarity"])
    fit(*(np.tile(values, 2) for values in controls), FITTED=paths["local"])
    once, twice = (read_system(paths[model]).fit.loo_rms for model in ("similarity", "local"))
    assert twice == near(once, 1e-6)


@pytest.mark.long
def test_many_points_fit_and_too_many_or_few_are_refused(paths):
    fit(*survey(2000, 4, noise=0.05), FITTED=paths["local"])
    assert miss(paths["local"], *survey(200, 99)) < 0.03
    assert "at most 5000 control points" in fit(*survey(5001, 5), attempt=failure)
    assert "at least 6" in fit(*survey(5, 5), attempt=failure)
