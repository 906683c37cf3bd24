"""What users see of a run: messages in the dialog's words, and labelled points."""

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from support import Log, layer, run

from classical_geodesy.core.ledger.reader import LedgerFile
from classical_geodesy.core.ledger.text_table import TextTable
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.settings import Setting
from classical_geodesy.core.text.numbers import parse_number
from classical_geodesy.georef.front_ends.labels import PARAMETER_OF, labelling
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
    assert groups[:2] == ["everyday", "sheets"]
    assert longest_help < 900
    assert [label for label in labels if len(label) > 50] == []


def test_each_front_end_names_a_setting_in_its_own_way():
    def advice():
        with pytest.raises(GeodesyError) as caught:
            parse_number("1.234", "mixed")
        return str(caught.value).partition("; ")[2]

    assert advice() == "set “Decimal mark”"
    with labelling({"DECIMAL": "Comma or point"}):
        assert advice() == "set “Comma or point” (DECIMAL)"
    with labelling({"DECIMAL": "Comma or point"}, with_ids=False):
        assert advice() == "set “Comma or point”"
    assert set(PARAMETER_OF) == set(Setting)


@pytest.mark.parametrize("labels", [{}, {"SEPARATOR": "Between the columns"}])
def test_a_doubt_about_the_separator_is_dropped_for_labelled_rows_whatever_the_setting_is_called(tmp_path, labels):
    path = tmp_path / "list.txt"
    path.write_text("101  Y  95 177  X  21 449\n102  Y  30 533  X  72 750\n103  Y  15 315  X  92 174\n")
    with labelling(labels, with_ids=False):
        assert [doubt.kind for doubt in TextTable(path).doubts] == [Setting.SEPARATOR]
        assert LedgerFile(path).warnings == []
