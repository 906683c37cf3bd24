"""The built zip in the real QGIS desktop, in a fresh profile."""

import pytest
from checkout import HELPERS
from scratch_profile import ScratchProfile

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.provider.models import MODELS

pytestmark = [pytest.mark.long, pytest.mark.xdist_group("desktop")]
IDS = [algorithm.ID for algorithm in ALGORITHMS]


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    profile = ScratchProfile(tmp_path_factory.mktemp("desktop"), plugin=False)
    return profile.desktop(HELPERS / "desktop_driver.py", archive=str(profile.zip), helpers=str(HELPERS))


def test_it_installs_unloads_and_reloads(report):
    assert all(report["installed"].values())
    assert report["unloaded"] == report["fresh"]
    assert report["reloaded"] == report["installed"]
    assert report["after reload"] == "NO I 1"


@pytest.mark.parametrize("name", [*IDS, *MODELS])
def test_each_dialog_runs_with_its_defaults(report, name):
    dialog = report["dialogs"][name]
    assert dialog["ran"], dialog["log"]
    assert "Traceback" not in dialog["log"]
    assert name == "systemcrs" or dialog["rasters"] or (dialog["layers"] and all(dialog["layers"].values()))
    assert name == "readledger" or all(dialog["aliases"])


def test_outputs_arrive_named_and_styled(report):
    assert report["dialogs"]["fromtuebingen"]["layers"] == {"Württemberg list on the map": 3}
    assert report["dialogs"]["placeledger"]["layers"] == {"village": 8}
    assert report["dialogs"]["sheetgrid"]["labelled"]
    assert len(report["dialogs"]["placesheets"]["rasters"]) == 1


@pytest.mark.parametrize("name", IDS)
def test_each_algorithm_runs_in_batch_mode(report, name):
    assert report["batches"][name].count("correctly executed") == 2, report["batches"][name]


@pytest.mark.parametrize("menu", ["menu", "toolbox"])
@pytest.mark.parametrize(("name", "steps"), list(zip(MODELS, (2, 4, 4))))
def test_each_model_opens_and_runs_in_the_modeler(report, name, steps, menu):
    outcome = report["models"][f"{name} {menu}"]
    assert outcome["steps"] == steps, outcome["log"]
    assert outcome["rows"] > 0, outcome["log"]


def test_a_key_prefills_its_choice_in_a_widget_straight_from_the_registry(report):
    assert report["key without the class"] == report["key after reload"] == "Baden (Mannheim)"


def test_a_key_prefills_its_choice(report):
    assert report["prefilled"] == ["Baden (Mannheim)", "Prussia: Gnesen (9)", 17]
