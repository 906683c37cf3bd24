"""What users see of a run: messages in the dialog's words, and labelled points."""

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from support import Log, layer, run

from classical_geodesy.provider import translation


def message(algorithm, source=None, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, source, **parameters)
    return str(caught.value)


def shown(algorithm, name):
    found = QgsApplication.processingRegistry().createAlgorithmById(f"classicalgeodesy:{algorithm}")
    return found.parameterDefinition(name).description()


@pytest.mark.parametrize(
    ("algorithm", "columns", "parameters", "name"),
    [
        ("fromsoldner", {"a": [1.0], "b": [2.0]}, {}, "X_FIELD"),
        ("fromsoldner", {"x": [1.0], "y": [2.0]}, {"X_FIELD": "x"}, "Y_FIELD"),
        ("fromsoldner", {"x": ["1.234"], "y": ["2,5"]}, {}, "DECIMAL"),
        ("fromsoldner", {"x": [1.0], "y": [2.0]}, {"SYSTEM": "custom"}, "ORIGIN_LAT"),
        ("fromsoldner", {"x": [1.0], "y": [2.0]}, {"SYSTEM": "custom", "ORIGIN_LAT": "north"}, "ORIGIN_LAT"),
        ("convertsystem", {"x": [1.0], "y": [2.0]}, {"TARGET_FALSE_X": 1}, "TARGET_SYSTEM"),
        ("geodesicdirect", {"a": [1.0]}, {"AZIMUTH": 1}, "DISTANCE_FIELD"),
        ("sheetgrid", None, {"SHEETS": "NO"}, "SHEETS"),
    ],
)
def test_errors_give_the_label_and_then_the_id(algorithm, columns, parameters, name):
    assert f"“{shown(algorithm, name)}” ({name})" in message(algorithm, columns and layer(**columns), **parameters)


def test_warnings_do_too_and_in_german():
    translation.use_language("de")
    try:
        log = Log()
        run("fromsoldner", layer(x=["1,234"], y=["1"]), log=log)
        assert f"„{shown('fromsoldner', 'DECIMAL')}“ (DECIMAL)" in log.warnings
        assert "Dezimalzeichen" in log.warnings
    finally:
        translation.use_language("en")


def test_a_users_word_is_not_taken_for_a_parameter():
    assert "hold x and y: UNIT, AXES. Set “" in message("fromsoldner", layer(UNIT=[1.0], AXES=[2.0]))


@pytest.mark.parametrize(
    ("columns", "field"),
    [({"Ort": ["Au"], "Nr": [7.0]}, "Nr"), ({'it\'s "odd"': ["Au"]}, 'it\'s "odd"'), ({"h": [1.0]}, None)],
)
def test_points_are_labelled_with_their_number(columns, field):
    placed = run("fromtuebingen", layer(x=["1"], y=["2"], **columns)).layer
    assert (placed.labeling().settings().fieldName if placed.labelsEnabled() else None) == field


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_toolbox_begins_with_the_everyday_tools_and_labels_and_help_are_short(language):
    translation.use_language(language)
    try:
        algorithms = [
            each.create() for each in QgsApplication.processingRegistry().providerById("classicalgeodesy").algorithms()
        ]
        groups = [group for _, group in sorted({(each.group(), each.groupId()) for each in algorithms})]
        labels = {entry.description() for each in algorithms for entry in each.parameterDefinitions()}
        longest_help = max(len(each.shortHelpString()) for each in algorithms if each.groupId() != "models")
    finally:
        translation.use_language("en")
    assert (groups[:2], longest_help < 900) == (["everyday", "sheets"], True)
    assert [label for label in labels if len(label) > 50] == []
