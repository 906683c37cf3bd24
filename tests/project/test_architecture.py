"""The direction of imports, and the imports that users' scripts hold."""

import ast
import importlib
import json
import re
import subprocess
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from checkout import PACKAGE, ROOT
from support import DATA

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.formats.system_file import parse_system, system_text
from classical_geodesy.core.system import SurveySystem

SOURCE = "core", "georef", "algorithms", "gui", "provider"
# A module may import from its own layer and from those listed for it. The longest matching name is its layer.
FRAMEWORK = "algorithms.framework"
PARTS = [f"{FRAMEWORK}.base", f"{FRAMEWORK}.pipeline", f"{FRAMEWORK}.parameters"]
BELOW = ["georef", "core"]
LAYERS = {
    "core": [],
    "georef": ["core"],
    FRAMEWORK: BELOW,
    f"{FRAMEWORK}.parameters": [FRAMEWORK, *BELOW],
    f"{FRAMEWORK}.pipeline": [f"{FRAMEWORK}.parameters", FRAMEWORK, *BELOW],
    f"{FRAMEWORK}.base": [f"{FRAMEWORK}.parameters", FRAMEWORK, *BELOW],
    f"{FRAMEWORK}.conversion": [*PARTS, FRAMEWORK, *BELOW],
    "algorithms": [f"{FRAMEWORK}.conversion", *PARTS, FRAMEWORK, *BELOW],
    "gui": BELOW,
    "provider": ["gui", "algorithms", f"{FRAMEWORK}.base", f"{FRAMEWORK}.parameters", *BELOW],
}


# A folder or module of the core may import only from those before it.
CORE_ORDER = (
    *("messages", "settings", "arrays", "progress", "gdal_calls"),
    *("earth", "geodesic", "projection", "system"),
    *("text", "traverse", "formats", "sheets", "catalogue", "places", "historical", "conversion", "workings"),
    *("fit", "spreadsheet", "ledger", "identify", "scan", "folder", "work", "export", "reports"),
)


def layer_of(module):
    return max((name for name in LAYERS if f"{module}.".startswith(f"{name}.")), key=len)


def imports_of(path, nodes=ast.walk):
    """Each import as (whether it is ours, its dotted name)."""
    folders = path.relative_to(ROOT).parts[:-1]
    for node in nodes(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((False, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = folders[: len(folders) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield bool(node.level), ".".join(filter(None, (*start, node.module, alias.name)))


def source_files():
    return [path for folder in SOURCE for path in sorted((ROOT / folder).rglob("*.py"))]


def module_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts)


def test_no_two_modules_import_each_other():
    """Not by way of others either, and not inside a function. What only a type checker sees does not count."""
    modules = {module_of(path): path for path in source_files()}
    needs = {
        module: {each for ours, name in imports_of(path, evaluated) if ours for each in (name, name.rpartition(".")[0])}
        for module, path in modules.items()
    }
    while free := [module for module, needed in needs.items() if not needed & set(needs)]:
        for module in free:
            del needs[module]
    assert needs == {}


def test_each_algorithm_lies_in_the_folder_of_its_group():
    astray = [each.ID for each in ALGORITHMS if each.__module__.split(".")[2] != each.GROUP]
    assert astray == []


def test_no_name_stands_for_two_classes():
    names = Counter(
        node.name
        for path in source_files()
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_the_wheel_lists_every_package():
    listed = re.findall(rf'^    "{PACKAGE}\.(.*)",$', (ROOT / "pyproject.toml").read_text(encoding="utf-8"), re.M)
    assert set(listed) == {module_of(path).rpartition(".")[0] for path in source_files()}


def test_imports_run_one_way():
    wrong = []
    for path in source_files():
        module = module_of(path)
        own = layer_of(module)
        for ours, name in imports_of(path):
            upward = ours and layer_of(name) not in (own, *LAYERS[own])
            if upward or (own == "core" and name.startswith(("qgis", "processing"))):
                wrong.append(f"{module} imports {name}")
    assert wrong == []


def test_the_core_keeps_its_own_order():
    wrong = []
    for path in set((ROOT / "core").rglob("*.py")) - {ROOT / "core" / "__init__.py"}:
        own = Path(path.relative_to(ROOT).parts[1]).stem
        for ours, name in imports_of(path):
            if ours and CORE_ORDER.index(name.split(".")[1]) > CORE_ORDER.index(own):
                wrong.append(f"{path.relative_to(ROOT)} imports {name}")
    assert wrong == []


@pytest.mark.parametrize(
    "name",
    [
        "core.angle_text.format_dms",
        "core.angle_text.parse_angle",
        "core.catalogue.SYSTEMS",
        "core.ellipsoid.ELLIPSOIDS",
        "core.fit.fit_system",
        "core.gauss_sphere.SPHERES",
        "core.geodesic.direct",
        "core.geodesic.inverse",
        "core.historical.methods.METHODS",
        "core.ledger.reader.LedgerFile",
        "core.messages.GeodesyError",
        "core.number_text.parse_number",
        "core.projection.Projection",
        "core.sheets.sheet_names",
        "core.system.Area",
        "core.system.SurveySystem",
        "core.system_file.read_system",
        "core.system_file.write_system",
    ],
)
def test_the_imports_of_the_first_manual_work(name):
    module, _, member = name.rpartition(".")
    assert getattr(importlib.import_module(f"{PACKAGE}.{module}"), member)


@pytest.mark.parametrize(
    ("package", "names"),
    [
        ("catalogue", "SERIES SURVEY_HORIZON SYSTEMS label nearest_systems series_for series_of ties_of"),
        ("fit", "MODELS FitResult compare_models fit_system"),
        ("geodesic", "Direct Inverse direct inverse require_pyproj walk"),
        ("identify", "Answer Candidate Frame catalogue_frame from_place from_positions"),
        ("projection", "KINDS Projection"),
        ("sheets", "SIDE_FEET SIDE_METRES Indexes Series Sheet parse_sheet parse_sheet_list"),
        ("sheets", "sheet_corners sheet_index sheet_names sheets_around"),
        ("system", "AXES Area Axes Fit Ledger LocalField SurveySystem"),
    ],
)
def test_what_release_1_1_0_exported_is_still_there(package, names):
    module = importlib.import_module(f"{PACKAGE}.core.{package}")
    assert [name for name in names.split() if not hasattr(module, name)] == []


def evaluated(node):
    """The nodes that run: all but annotations, and what only a type checker sees."""
    yield node
    if isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING":
        return
    for name, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and name not in ("annotation", "returns"):
                yield from evaluated(child)


def test_no_alias_subscripts_a_class_that_python_3_8_cannot():
    """The linters miss these where the class is from collections.abc."""
    classes = {
        "list",
        "tuple",
        "dict",
        "set",
        "type",
        "Counter",
        "Collection",
        "Iterable",
        "Iterator",
        "Mapping",
        "Sequence",
    }
    found = [
        f"{path.name}:{node.lineno}"
        for path in source_files()
        for node in evaluated(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Subscript) and getattr(node.value, "id", "") in classes
    ]
    assert found == []


def test_loading_the_plugin_imports_nothing_for_scans_identifying_reports_or_reading_files():
    script = "import checkout, sys; checkout.start_qgis(); print(*sys.modules); checkout.leave()"
    finished = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "scripts", capture_output=True, text=True)
    loaded = [name.partition(".")[2] for name in finished.stdout.split() if name.startswith(f"{PACKAGE}.")]
    assert "algorithms.sheets.place_sheets" in loaded
    late = ("core.scan", "core.folder", "core.identify", "core.reports", "core.spreadsheet", "core.ledger.reader")
    assert [
        name
        for name in loaded
        if name.startswith((*late, "core.fit", "georef.search", "algorithms.framework.pipeline", "gui"))
    ] == []


def test_the_core_names_no_parameter_of_processing():
    """It points to a `Setting`, which each front end names."""
    released = json.loads((DATA / "interface.json").read_text(encoding="utf-8"))
    parameters = {name for algorithm in released.values() for name in algorithm["parameters"]}
    found = [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "core").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "mark")
        if isinstance(node.args[0], ast.Constant) and parameters.intersection(re.findall(r"\w+", node.args[0].value))
    ]
    assert found == []


def test_a_system_takes_and_gives_its_fields_by_their_released_names():
    tuebingen = SYSTEMS["tuebingen"]
    made = SurveySystem("An example", tuebingen.projection, link="About 5 m.", has_sheets=True)
    assert made.accuracy_note == "About 5 m."
    assert made.is_wuerttemberg is True
    assert made.link == "About 5 m."
    assert made.has_sheets is True
    assert replace(tuebingen, link="Other.").accuracy_note == "Other."
    assert not replace(tuebingen, has_sheets=False).is_wuerttemberg


def test_a_guess_stands_in_a_system_file_as_release_1_2_0_wrote_it():
    guess = replace(SYSTEMS["berlin"], accuracy_note="About 5 m.", is_a_guess=True)
    written = "About 5 m. The system was not identified with certainty, so compare the points with the map."
    assert json.loads(system_text(guess))["link"] == written
    assert parse_system(system_text(guess)) == guess
