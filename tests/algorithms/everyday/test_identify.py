"""Which system is this? Unknown systems are laid out by GeodesicProj, and modern grids by QGIS."""

import identify_trials
import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource as Source,
    QgsProcessingModelOutput,
)
from support import BESSEL, TOISE, failure, layer, metres_apart, near, points, program, rows_of, run, transformed

from classical_geodesy.core.formats.system_file import read_system

STUTTGART = {"x": [99715.04], "y": [32552.36]}
NEAR_STUTTGART = "9.2,48.79 [EPSG:4326]"
ORIGIN = 49.87, 8.65


def identify(source, **parameters):
    result = run("identifysystem", source, **parameters)
    result.best = result.rows and tuple(result.rows[0][name] for name in ("system", "axes", "unit", "swapped"))
    assert result.results["SYSTEM"] == (result.best[0] if result.best else "")
    return result


def unknown_survey(count=8, noise=0.0, seed=1):
    """Points over 10 km, 50 km from ORIGIN: metres north and east, and their place."""
    random = np.random.default_rng(seed)
    north, east = random.uniform(-5e3, 5e3, (2, count)) + np.array([[40e3], [-30e3]])
    errors = random.normal(0, noise, (2, count))
    command = ["GeodesicProj", "-c", *ORIGIN, "-e", *BESSEL, "-r", "-p", 9]
    return north, east, *program(command, east + errors[0], north + errors[1])[:2]


def origin_miss(path):
    placed = run("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM_FILE=path, TARGET_CRS="EPSG:4314").row
    return metres_apart((placed["map_x"], placed["map_y"]), ORIGIN[::-1])


@pytest.mark.long
def test_the_whole_catalogue_from_a_rough_place():
    counts = identify_trials.known_systems(rounds=2, seed=7)
    assert counts["right", False] >= 0.9 * sum(counts.values())
    assert counts["wrong", False] == 0
    counts = identify_trials.random_numbers(rounds=1, seed=8)
    assert counts["none", False] >= 0.85 * sum(counts.values())


def test_a_ledger_near_stuttgart(tmp_path):
    path = str(tmp_path / "found.json")
    result = identify(layer(**STUTTGART), NEAR=NEAR_STUTTGART, FOUND=path)
    assert result.best == ("tuebingen", "north-east", "wuerttemberg-foot", False)
    assert result.results["AMBIGUOUS"] is False
    assert result.layer.labelsEnabled() is True
    assert result.warnings == ""
    assert "These are coordinates of" in result.log
    tower = run("fromtuebingen", layer(**STUTTGART), SYSTEM_FILE=path).row["@"].asPoint()
    assert metres_apart(result.rows[0]["@"].asPoint(), tower) < 0.01
    assert result.rows[0]["miss_m"] == near(metres_apart(tower, (9.2, 48.79)), 10)


def test_swapped_columns_are_said_plainly():
    result = identify(layer(a=STUTTGART["y"], b=STUTTGART["x"]), X_FIELD="a", Y_FIELD="b", NEAR=NEAR_STUTTGART)
    assert result.best == ("tuebingen", "north-east", "wuerttemberg-foot", True)
    assert result.results["X_FIELD"] == "b"
    assert result.results["Y_FIELD"] == "a"
    assert "columns are swapped" in result.warnings


@pytest.mark.parametrize(
    ("system", "axes", "unit"),
    [
        ("bavaria", "north-west", "bavarian-rod"),
        ("gusterberg", "south-west", "vienna-klafter"),
        ("tuebingen", "north-east", "metre"),
        ("prussia-32", "south-west", "metre"),
        ("prussia-32", "north-east", "toise"),
    ],
)
def test_other_axes_and_units(system, axes, unit):
    ledger = layer(x=[21000.0], y=[-9000.0])
    place = run("fromsystem", ledger, SYSTEM=system, AXES=axes, UNIT=unit).row
    result = identify(ledger, NEAR=f"{place['map_x'] + 0.01},{place['map_y']} [EPSG:4326]")
    assert result.best == (system, axes, unit, False)


def test_a_systems_own_reading_beats_an_exotic_one_that_lands_closer():
    ledger = layer(x=[30000.0], y=[2000.0])
    mirrored = run("fromsoldner", ledger, SYSTEM="prussia-32", AXES="north-west").row
    result = identify(ledger, NEAR=f"{mirrored['map_x']},{mirrored['map_y']} [EPSG:4326]")
    assert result.best == ("prussia-32", "north-east", "metre", False)
    assert result["miss_m"][:2] == near([4000, 0], 1)


def test_a_doubt_is_said_and_goes_into_the_file(tmp_path):
    ledger, path = layer(x=[30000.0], y=[31000.0]), str(tmp_path / "found.json")
    place = run("fromsoldner", ledger, SYSTEM="prussia-32").row
    result = identify(ledger, NEAR=f"{place['map_x']},{place['map_y']} [EPSG:4326]", FOUND=path)
    assert result.results["AMBIGUOUS"]
    assert "would decide" in result.warnings
    assert "not identified with certainty" in run("fromsoldner", ledger, SYSTEM_FILE=path).warnings


@pytest.mark.long
def test_surveys_that_the_catalogue_lacks_and_modern_grids():
    assert identify_trials.unknown_origins(50, seed=9)["named", False] == 0
    counts = identify_trials.modern_grids(rounds=1, seed=10)
    assert counts["wrong", False] == 0
    assert counts["right", False] + counts["right", True] >= 0.9 * sum(counts.values())


@pytest.mark.long
@pytest.mark.parametrize(
    ("system", "unit", "x", "radius"),
    [
        ("prussia-24", "prussian-foot", -250400, 10),
        ("prussia-32", "prussian-rod", 9000, 10),
        ("gusterberg", "vienna-klafter", 75000, 0.5),  # outside its area
        ("prussia-32", "kilometre", 30, 0.5),
    ],
)
def test_a_foreign_unit_is_never_certain(system, unit, x, radius):
    ledger = layer(x=[float(x)], y=[x / 8])
    place = run("fromsystem", ledger, SYSTEM=system, UNIT=unit).row
    result = identify(ledger, NEAR=f"{place['map_x']},{place['map_y']} [EPSG:4326]", RADIUS=radius)
    assert result.best[0] == system
    assert result.best[2] == unit
    assert result.results["AMBIGUOUS"] is True


def test_a_header_supports_its_unit():
    place = run("fromsystem", layer(x=[30.0], y=[4.0]), SYSTEM="prussia-32", UNIT="kilometre").row
    result = identify(
        layer(**{"x (km)": [30.0], "y (km)": [4.0]}), NEAR=f"{place['map_x']},{place['map_y']} [EPSG:4326]"
    )
    assert result.best[0] == "prussia-32"
    assert result.best[2] == "kilometre"
    assert result.results["AMBIGUOUS"] is False


def test_latitude_and_longitude_exchanged():
    hint = "With latitude and longitude exchanged, this fits: "
    result = identify(layer(**STUTTGART), NEAR="48.79,9.2 [EPSG:4326]")
    assert result.rows == []
    assert f"{hint}Württemberg" in result.warnings
    x, y, lat, lon = unknown_survey()
    assert f"{hint}Solved" in identify(points(lat, lon, "EPSG:4314", x=x, y=y)).warnings
    in_feet = layer(x=[2108400.0], y=[6006200.0])
    assert f"{hint}EPSG:2227" in failure("identifysystem", in_feet, NEAR="37.8,-122.42 [EPSG:4326]")
    assert hint not in identify(layer(x=[777777.0], y=[-1234567.0]), NEAR=NEAR_STUTTGART).warnings


def test_nothing_fits():
    result = identify(layer(x=[777777.0], y=[-1234567.0]), NEAR=NEAR_STUTTGART)
    assert result.rows == []
    assert result.results["AMBIGUOUS"] is False
    assert "No system that we know" in result.warnings
    assert "NEAR" in failure("identifysystem", layer(**STUTTGART))
    assert "too far away" in failure("identifysystem", layer(**STUTTGART), NEAR="9,148 [EPSG:4326]")


def test_bad_rows_and_blunders_have_no_say():
    x = ["99715,04", "99800,5", "?", "9990000,0", "99600,0", "99500,0"] * 1000
    y = [32552.0, 32500, 1, 32400, 32600, 32300] * 1000
    result = identify(layer(x=x, y=y), NEAR=NEAR_STUTTGART)
    assert result.best[0] == "tuebingen"
    assert result.results["REJECTED_COUNT"] == 1000
    assert len(result.reasons) == 1000


@pytest.mark.parametrize("system", ["prussia-9", "prussia-28", "berlin", "baden", "palatinate", "krim", "dessau"])
def test_known_positions_name_the_catalogue_system(system):
    x, y = np.random.default_rng(1).uniform(-9e3, 2e3, (2, 6))
    true = run("fromsystem", layer(x=x, y=y), SYSTEM=system, TARGET_CRS="EPSG:3035")
    y[4] += 3000
    result = identify(points(true["map_x"] + 12, true["map_y"], "EPSG:3035", x=x, y=y))
    assert result.best[0] == system
    assert result.best[3] is False
    assert result.results["AMBIGUOUS"] is False
    assert "Row 5 does not agree" in result.warnings


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        (lambda north, east: (north, east), ("north-east", "metre", False)),
        (lambda north, east: (-north / TOISE, -east / TOISE), ("south-west", "toise", False)),
        (lambda north, east: (east / 3, north / 3), ("north-east", "baden-rod", True)),
        (lambda north, east: (east / 0.77, -north / 0.77), ("east-south", "custom", False)),
    ],
)
@pytest.mark.parametrize("crs", ["EPSG:4314", "EPSG:25832"])
def test_an_unknown_origin_is_solved_for(tmp_path, columns, expected, crs):
    north, east, lat, lon = unknown_survey()
    (x, y), path = np.round(columns(north, east), 3), str(tmp_path / "found.json")
    x[2] += 900
    places = np.array([transformed(point, "EPSG:4314", crs) for point in zip(lon, lat)])
    result = identify(points(*places.T, crs, x=x, y=y), FOUND=path)
    assert result.best == ("custom", *expected)
    assert result.results["AMBIGUOUS"] is False
    assert origin_miss(path) < 1
    fields = {name: result.results[name] for name in ("X_FIELD", "Y_FIELD")}
    placed = run("fromsoldner", layer(x=x[3:], y=y[3:]), SYSTEM_FILE=path, TARGET_CRS="EPSG:4314", **fields)
    assert placed["map_y"] == near(lat[3:], 0.05 / 111e3)


@pytest.mark.long
def test_the_stated_uncertainty_holds(tmp_path):
    path, covered = str(tmp_path / "found.json"), 0
    for seed in range(20):
        x, y, lat, lon = unknown_survey(noise=2, seed=seed)
        result = identify(points(lon, lat, "EPSG:4314", x=x, y=y), FOUND=path)
        stated = float(result.log.partition("very likely within ")[2].split()[0])
        assert stated < 50
        covered += origin_miss(path) <= stated
    assert covered >= 17


def test_a_turned_axis_and_an_odd_unit_are_not_snapped(tmp_path):
    north, east, lat, lon = unknown_survey()
    ledger, path = (north + 1j * east) * np.exp(-1j * np.radians(0.05)) / 1.002, str(tmp_path / "found.json")
    identify(points(lon, lat, "EPSG:4314", x=ledger.real, y=ledger.imag), FOUND=path)
    found = read_system(path)
    assert found.unit == "custom"
    assert found.unit_length == near(1.002, 1e-6)
    assert found.projection.azimuth == near(0.05, 1e-4)


def test_points_that_cannot_decide():
    x, y, lat, lon = unknown_survey()
    assert "too few points" in failure("identifysystem", points(lon[:2], lat[:2], "EPSG:4314", x=x[:2], y=y[:2]))
    assert identify(points(lon, lat, "EPSG:4314", x=np.roll(x, 1), y=np.roll(y, 3))).rows == []
    line = np.linspace(0, 5e3, 5)
    lat, lon = program(["GeodesicProj", "-c", *ORIGIN, "-e", *BESSEL, "-r", "-p", 9], 2e3 + line, 9e3 + line)[:2]
    assert "may be mirrored" in identify(points(lon, lat, "EPSG:4314", x=9e3 + line, y=2e3 + line)).warnings


def chain(ledger):
    import processing

    model = QgsProcessingModelAlgorithm("chain", "tests")
    given = {"INPUT": Source.fromStaticValue(ledger)}
    found = {"SYSTEM_FILE": "FOUND", "X_FIELD": "X_FIELD", "Y_FIELD": "Y_FIELD"}
    for name, sources in (
        ("identifysystem", {**given, "NEAR": Source.fromStaticValue(NEAR_STUTTGART)}),
        ("fromsoldner", {**given, **{key: Source.fromChildOutput("identifysystem", found[key]) for key in found}}),
    ):
        child = QgsProcessingModelChildAlgorithm(f"classicalgeodesy:{name}")
        child.setChildId(name)
        for key, source in sources.items():
            child.addParameterSources(key, [source])
        output = QgsProcessingModelOutput("end")
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({"end": output} if name == "fromsoldner" else {})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (key,) = (entry.name() for entry in model.destinationParameterDefinitions())
    return rows_of(processing.run(model, {key: "memory:"})[key])


def test_it_chains_in_a_model_and_stops_it_if_nothing_fits():
    (tower,) = chain(layer(x=STUTTGART["y"], y=STUTTGART["x"]))
    assert tower["map_y"] == near(run("fromtuebingen", layer(**STUTTGART)).row["map_y"], 1e-12)
    with pytest.raises(QgsProcessingException):
        chain(layer(x=[777777.0], y=[-1234567.0]))
