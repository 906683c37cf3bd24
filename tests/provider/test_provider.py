"""The public interface, the bundled models, chains, and background tasks."""

import json

import numpy as np
import pytest
from checkout import ROOT
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource as Source,
    QgsProcessingModelOutput,
)
from qgis.PyQt.QtCore import QEventLoop, QThreadPool, QTimer
from samples import WITHOUT_TABLE, sample_parameters
from support import DATA, Log, layer, near, points, rows_of, run

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.georef.layers.fields import FIELDS
from classical_geodesy.provider.expressions import signature
from classical_geodesy.provider.models import MODELS, model_path

IDS = [algorithm.ID for algorithm in ALGORITHMS]
# By id. What a later release added to an algorithm stands under "id release".
RELEASED = json.loads((DATA / "interface.json").read_text(encoding="utf-8"))


def registered(name):
    return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}")


def interface(name):
    algorithm = registered(name)
    return {
        "parameters": {
            entry.name(): " ".join(getattr(entry, "keys", ())) for entry in algorithm.parameterDefinitions()
        },
        "outputs": " ".join(entry.name() for entry in algorithm.outputDefinitions()),
        "fields": " ".join(getattr(algorithm, "FIELDS", ())),
    }


def test_what_was_released_is_still_there():
    """Saved models hold ids, names and the indexes of choices. The file may only grow."""
    for name, released in RELEASED.items():
        now = interface(name.split()[0])
        for parameter, keys in released["parameters"].items():
            assert now["parameters"][parameter].split()[: len(keys.split())] == keys.split()
        for part in ("outputs", "fields"):
            assert set(released[part].split()) <= set(now[part].split())


def test_every_name_is_on_record():
    """If this fails: add what is new to tests/data, under "id release", so that later releases must keep it."""
    for name in (*IDS, *MODELS):
        records = [released for key, released in RELEASED.items() if key.split()[0] == name]
        now = interface(name)
        for parameter, keys in now["parameters"].items():
            assert keys in [released["parameters"].get(parameter) for released in records], (name, parameter)
        for part in ("outputs", "fields"):
            assert set(now[part].split()) <= {each for released in records for each in released[part].split()}, name


def test_the_released_fields_and_expression_functions_are_still_there():
    """Also the fields that only an option adds. A function may gain arguments at its end."""
    releases = json.loads((DATA / "fields-and-functions.json").read_text(encoding="utf-8"))
    for released in releases.values():
        assert set(released["fields"].split()) <= set(FIELDS)
        for call in released["functions"]:
            now = signature(call.partition("(")[0])
            assert now == call or now.startswith(call[:-1] + ", ")


def test_what_came_after_an_algorithms_first_release_is_optional():
    """QGIS calls a saved model invalid if a step has a parameter that the model does not know and must give."""
    for name in (*IDS, *MODELS):
        released = RELEASED[name]
        added = [
            entry for entry in registered(name).parameterDefinitions() if entry.name() not in released["parameters"]
        ]
        assert [entry.name() for entry in added if not entry.flags() & entry.Flag.FlagOptional] == []


@pytest.mark.parametrize("name", IDS)
def test_each_algorithm_presents_itself(name):
    algorithm = registered(name)
    assert len(algorithm.tags()) > 2
    assert "Example" in algorithm.shortHelpString()
    assert not algorithm.icon().pixmap(24).isNull()
    basic = [entry for entry in algorithm.parameterDefinitions() if not entry.flags() & entry.Flag.FlagAdvanced]
    typed = [entry for entry in basic if entry.name() in ("POINT", "LAT", "LON", "X", "Y", "U", "LAM")]
    assert len(typed) <= 3  # which stand in for the layer
    assert sum(not entry.isDestination() for entry in basic if entry not in typed) <= 7


def test_field_names_fit_a_shapefile():
    assert max(map(len, FIELDS)) <= 10


def model_results(name, **parameters):
    import processing

    outputs = {entry.name(): entry.description() for entry in registered(name).destinationParameterDefinitions()}
    results = processing.run(f"classicalgeodesy:{name}", {**parameters, **dict.fromkeys(outputs, "memory:")})
    return {title: rows_of(results[key]) for key, title in outputs.items()}


def test_the_ledger_model():
    results = model_results("ledgertomap", FILE=str(ROOT / "examples" / "wuerttemberg.csv"), SYSTEM="tuebingen")
    stuttgart = results["List on the map"][1]
    assert stuttgart["Nr"] == "002"
    assert stuttgart["map_y"] == near(48.77647, 3e-4)


def test_the_transverse_model():
    results = model_results("soldnertotransverse", INPUT=layer(x=[0.0, 0, -2e4], y=[0.0, 1e4, 1e4]))
    assert results["Transverse-axis coordinates"][0]["t_x"] == near(
        32588.433 + 0.13, 0.005
    )  # Schulze's arc; our origin is 0.13 m north
    assert [row["s12"] for row in results["Line reductions"]] == near([1e4, 2e4], 0.03)


def test_the_round_trip_model():
    (rows,) = model_results("gaussroundtrip", INPUT=points([9, 13], [48, 54])).values()
    assert [row["close_s12"] for row in rows] == near([0, 0], 1e-6)
    assert rows[0]["g_u"] != near(rows[0]["back_lat"], 0.01)


@pytest.mark.parametrize("name", MODELS)
def test_the_model_files_are_valid(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(model_path(name))
    assert model.validate() == (True, [])


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("ledgertomap", lambda: {"FILE": str(ROOT / "examples" / "wuerttemberg.csv")}),
        ("soldnertotransverse", lambda: {"INPUT": layer(x=[0.0, 0, -2e4], y=[0.0, 1e4, 1e4])}),
        ("gaussroundtrip", lambda: {"INPUT": points([9, 13], [48, 54])}),
    ],
)
@pytest.mark.parametrize("release", ["1.0.0", "1.1.0", "1.2.0", "1.3.0"])
def test_models_saved_with_earlier_releases_still_run(name, source, release):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(DATA / f"models-{release}" / f"{name}.model3"))
    assert model.validate() == (True, [])
    outputs = [entry.name() for entry in model.destinationParameterDefinitions()]
    titles = {entry.name(): entry.description() for entry in registered(name).destinationParameterDefinitions()}
    assert set(outputs) <= set(titles)
    results = processing.run(model, {**source(), **dict.fromkeys(outputs, "memory:")})
    today = model_results(name, **source())
    for key in outputs:
        assert list(map(repr, rows_of(results[key]))) == list(map(repr, today[titles[key]]))


@pytest.mark.parametrize("name", [name for name in IDS if name not in WITHOUT_TABLE])
def test_each_algorithm_is_a_step_between_native_ones(name):
    import processing

    model, parameters = QgsProcessingModelAlgorithm("chain", "tests"), sample_parameters(name)
    sources = {key: Source.fromStaticValue(value) for key, value in parameters.items()}
    steps = {"ours": (f"classicalgeodesy:{name}", sources)}
    if "INPUT" in sources:
        steps["before"] = "native:addautoincrementalfield", {"INPUT": sources["INPUT"]}
        sources["INPUT"] = Source.fromChildOutput("before", "OUTPUT")
    steps["after"] = "native:addautoincrementalfield", {"INPUT": Source.fromChildOutput("ours", "OUTPUT")}
    steps["after"][1]["FIELD_NAME"] = Source.fromStaticValue("last")
    for step, (algorithm, inputs) in steps.items():
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(step)
        for key, source in inputs.items():
            child.addParameterSources(key, [source])
        if step == "after":
            output = QgsProcessingModelOutput("end")
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"end": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (key,) = (entry.name() for entry in model.destinationParameterDefinitions())
    chained, alone = rows_of(processing.run(model, {key: "memory:"})[key]), run(name, **parameters).rows
    assert len(chained) == len(alone) > 0
    assert all(chained[-1][field] == value for field, value in alone[-1].items() if field != "@")


@pytest.mark.long
def test_many_algorithms_at_once_in_background_tasks():
    x, y = np.random.default_rng(1).uniform(-3e4, 3e4, (2, 5000))
    big = points(11.6 + y / 7e4, 51.8 + x / 1e5, x=x, y=y)
    jobs = [(name, sample_parameters(name)) for name in IDS if name != "placesheet"]
    jobs += [(name, {"INPUT": big}) for name in ("tosoldner", "fromtuebingen", "totransverse", "convertsystem")] * 2
    manager, loop, finished, alive = QgsApplication.taskManager(), QEventLoop(), {}, []

    def done(index, success, results):
        finished[index] = success, results
        if len(finished) == len(jobs):
            loop.quit()

    for index, (name, parameters) in enumerate(jobs):
        context, log = QgsProcessingContext(), Log()
        task = QgsProcessingAlgRunnerTask(registered(name), {**parameters, "OUTPUT": "memory:"}, context, log)
        task.executed.connect(lambda success, results, index=index: done(index, success, results))
        alive.append((context, log, task))
    # A thread for each: all then really run at once, and QGIS 3.22 at times loses a task that has to queue.
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    pool.setMaxThreadCount(len(jobs) + 1)
    for _, _, task in alive:
        manager.addTask(task)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    for index, (name, parameters) in enumerate(jobs):
        (success, results), alone = finished[index], run(name, **parameters)
        assert success, name
        if name == "systemcrs":
            assert results["WKT"] == alone.results["WKT"]
        else:
            rows = rows_of(alive[index][0].getMapLayer(results["OUTPUT"]))
            assert [list(row.values())[:-1] for row in rows] == [list(row.values())[:-1] for row in alone.rows]
