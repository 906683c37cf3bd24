"""No run destroys its input, and a failed run spares the earlier result."""

import hashlib
import os
import shutil

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from samples import LEDGER, sample_parameters
from scratch_profile import ScratchProfile
from support import Log, failure, layer, run

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.formats.system_file import write_system
from classical_geodesy.georef.layers.storage import stores_of_sink
from classical_geodesy.provider.models import MODELS


def registered(name):
    return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}")


def contents(folder):
    files = [path for path in folder.iterdir() if path.is_file() and not path.name.endswith(("-wal", "-shm"))]
    return {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def table_in(path, name, geometry=" (geom)"):
    return f"ogr:dbname='{path}' table=\"{name}\"{geometry}"


def saved(path, source=None):
    run("native:savefeatures", source or layer(["Point (9 48)"], x=[1.0], y=[2.0]), OUTPUT=str(path))
    return str(path)


@pytest.fixture
def ledger(tmp_path):
    (tmp_path / "ledger.csv").write_text("name,x,y\na,1.5,2.5\nb,?,4.5\n")
    return str(tmp_path / "ledger.csv")


@pytest.mark.parametrize("name", [*(algorithm.ID for algorithm in ALGORITHMS), *MODELS])
def test_no_output_of_any_algorithm_replaces_an_input_or_another_output(tmp_path, name):
    algorithm, parameters = registered(name), sample_parameters(name)
    if "FILE" in parameters:
        parameters["FILE"] = shutil.copy(LEDGER, str(tmp_path))
    elif name == "placesheet":
        parameters["INPUT"] = shutil.copy(parameters["INPUT"].source(), str(tmp_path))
    elif "INPUT" in parameters:
        parameters["INPUT"] = saved(tmp_path / "input.gpkg", parameters["INPUT"])
    if algorithm.parameterDefinition("SYSTEM_FILE"):
        parameters["SYSTEM_FILE"] = str(tmp_path / "system.json")
        write_system(SYSTEMS["tuebingen"], parameters["SYSTEM_FILE"])
    inputs = [parameters[key] for key in ("FILE", "INPUT", "SYSTEM_FILE") if key in parameters]
    outputs = [entry.name() for entry in algorithm.destinationParameterDefinitions()]
    parameters.update(dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    source, before = parameters.pop("INPUT", None), contents(tmp_path)
    for output in outputs:
        for path in inputs:
            assert "would overwrite" in failure(name, source, **{**parameters, output: path}), output
        for other in set(outputs) - {output}:
            both = dict.fromkeys((output, other), str(tmp_path / "new.gpkg"))
            assert "would both be written" in failure(name, source, **{**parameters, **both})
    assert contents(tmp_path) == before


def test_other_names_for_the_same_file(tmp_path, ledger, monkeypatch):
    os.symlink(ledger, tmp_path / "soft.csv")
    os.link(ledger, tmp_path / "hard.csv")
    os.symlink(tmp_path, tmp_path / "folder")
    monkeypatch.chdir(tmp_path)
    for output in ("soft.csv", "hard.csv", "folder/ledger.csv", "./ledger.csv", f"ogr:{ledger}", table_in(ledger, "t")):
        assert "would overwrite" in failure("readledger", FILE=ledger, OUTPUT=output)
    assert "would overwrite" in failure(
        "readledger", FILE="soft.csv", OUTPUT=QgsProcessingOutputLayerDefinition(ledger)
    )
    assert "both" in failure("readledger", FILE=ledger, OUTPUT="new.csv", REJECTED="folder/new.csv")
    assert "both" in failure("readledger", FILE=ledger, OUTPUT="new.shp", REJECTED="new.dbf")
    assert "would overwrite" in failure("tosoldner", saved(tmp_path / "a.gpkg"), OUTPUT="a")
    assert "would overwrite" in failure("tosoldner", saved(tmp_path / "a.shp"), REJECTED="a.dbf")
    assert "would overwrite" in failure("readledger", FILE=shutil.copy(ledger, "list.dat"), OUTPUT="list.tab")


def test_other_ways_to_give_the_input(tmp_path, ledger):
    vrt = tmp_path / "ledger.vrt"
    source = f"<SrcDataSource>{ledger}</SrcDataSource>"
    vrt.write_text(f'<OGRVRTDataSource><OGRVRTLayer name="ledger">{source}</OGRVRTLayer></OGRVRTDataSource>')
    delimited = QgsVectorLayer(f"file://{ledger}?type=csv&geomType=none", "delimited", "delimitedtext")
    loaded = QgsProject.instance().addMapLayer(QgsVectorLayer(ledger, "loaded"))
    joined, join = layer(name=["a"], x=[0.0], y=[0.0]), QgsVectorLayerJoinInfo()
    join.setJoinLayer(loaded)
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    assert joined.addJoin(join)
    read = run("readledger", FILE=ledger).layer
    selection = QgsProcessingFeatureSourceDefinition(loaded.id(), True)
    for given in (ledger, str(vrt), delimited, loaded, loaded.id(), "loaded", selection, joined, read):
        assert "would overwrite" in failure("fromsystem", given, OUTPUT=ledger)
    del joined
    QgsProject.instance().removeMapLayer(loaded)


def test_another_table_of_the_same_geopackage_is_allowed(tmp_path):
    path = saved(tmp_path / "work.gpkg")
    for source in (path, f"{path}|layername=work", f"{path}|layerid=0"):
        for output in (path, table_in(path, "work"), table_in(path, "WORK")):
            assert "would overwrite" in failure("tosoldner", source, OUTPUT=output)
        assert len(run("tosoldner", source, OUTPUT=table_in(path, "result")).rows) == 1
    assert "both" in failure("tosoldner", path, OUTPUT=table_in(path, "new"), REJECTED=table_in(path, "new"))
    assert QgsVectorLayer(f"{path}|layername=work").fields().names() == ["fid", "x", "y"]


def test_tables_on_a_server_are_told_apart():
    one, same, other = (
        stores_of_sink(f"postgres:dbname='survey' table={table}")[0] for table in ('"a"', '"public"."a"', '"old"."a"')
    )
    assert one.overlaps(same) is True
    assert one.overlaps(other) is False


@pytest.mark.parametrize("name", MODELS)
def test_a_users_own_model_spares_its_input(tmp_path, name):
    """Its last step reads only temporary layers."""
    import processing

    model, parameters = registered(name).editable_copy(), sample_parameters(name)
    if "FILE" in parameters:
        path = parameters["FILE"] = shutil.copy(LEDGER, str(tmp_path))
    else:
        path = parameters["INPUT"] = saved(tmp_path / "input.gpkg", parameters["INPUT"])
    outputs, before = [entry.name() for entry in model.destinationParameterDefinitions()], contents(tmp_path)
    for output in outputs:
        with pytest.raises(QgsProcessingException):
            processing.run(model, {**parameters, **dict.fromkeys(outputs, "memory:"), output: path})
        assert contents(tmp_path) == before


@pytest.mark.long
def test_the_command_refuses_too(tmp_path, ledger):
    (tmp_path / "profile").mkdir()
    profile, before = ScratchProfile(tmp_path / "profile"), contents(tmp_path)
    finished = profile.run("readledger", FILE=ledger, OUTPUT=ledger)
    assert finished.returncode != 0
    assert "would overwrite" in finished.stdout + finished.stderr
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "shp", "xlsx"])
def test_a_run_without_a_good_row_leaves_the_earlier_outputs(tmp_path, suffix):
    import processing

    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "REJECTED")}
    outputs["REPORT"] = str(tmp_path / "report.html")
    processing.run("classicalgeodesy:fromtuebingen", {"INPUT": layer(x=["1", "?"], y=["1", "1"]), **outputs})
    before, good = contents(tmp_path), layer(x=[5.0], y=[5.0])
    assert "All 3000 rows" in failure("fromtuebingen", layer(x=["?"] * 3000, y=["1"] * 3000), **outputs)
    assert "All 1 rows" in failure("identifysystem", layer(x=["?"], y=["1"]), NEAR="9,48 [EPSG:4326]", **outputs)
    assert "no folder" in failure("fromtuebingen", good, **{**outputs, "REPORT": str(tmp_path / "no" / "r.html")})
    log = Log()
    log.cancel()
    registered("fromtuebingen").run({"INPUT": good, **outputs}, QgsProcessingContext(), log)
    assert "No earlier file was changed" in log.warnings
    assert contents(tmp_path) == before


def test_rejected_rows_that_waited_are_written(tmp_path):
    import processing

    path = saved(tmp_path / "rejected.gpkg")
    table = layer(x=[f"?{row}" for row in range(2500)] + ["1"], y=["1"] * 2501)
    processing.run("classicalgeodesy:fromtuebingen", {"INPUT": table, "OUTPUT": "memory:", "REJECTED": path})
    assert [row["x"] for row in QgsVectorLayer(path).getFeatures()] == [f"?{row}" for row in range(2500)]


def test_a_failed_run_still_lists_its_rejected_rows_in_a_new_file(tmp_path):
    paths = {name: str(tmp_path / f"{name}.csv") for name in ("OUTPUT", "REJECTED")}
    failure("fromtuebingen", layer(x=["?"], y=["1"]), **paths)
    assert list(contents(tmp_path)) == ["REJECTED.csv"]
    assert "not a number" in (tmp_path / "REJECTED.csv").read_text()
