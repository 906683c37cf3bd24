import re
from string import Formatter

import pytest
from qgis.core import QgsApplication
from support import layer, points, run
from update_translations import source_texts

from classical_geodesy.core import messages
from classical_geodesy.provider import translation
from classical_geodesy.provider.models import MODELS, BundledModel


@pytest.fixture
def german():
    translation.use_language("de_AT")
    yield
    translation.use_language("en")


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_every_text_is_in_the_compiled_translation(german):
    """If this fails: make translations, fill the gaps in the .ts file, and make translations again."""
    translator = translation.load_translator("de")
    texts = source_texts()
    assert len(texts) > 400
    assert [text for text in texts if not translator.translate(translation.CONTEXT, text.encode())] == []
    assert [text for text in texts if placeholders(messages.tr(text)) != placeholders(text)] == []


def test_no_dialog_text_bypasses_the_translation():
    known = set(source_texts())
    messages.set_translator(lambda text: f"«{text}»" if text in known else text)
    try:
        for registered in QgsApplication.processingRegistry().providerById("classicalgeodesy").algorithms():
            algorithm = BundledModel(registered.name()) if registered.name() in MODELS else registered.create()
            texts = [algorithm.displayName(), algorithm.shortHelpString()]
            texts += [parameter.description() for parameter in algorithm.parameterDefinitions()]
            assert [text for text in texts if not re.search("«.*»", text, re.DOTALL)] == []
    finally:
        translation.use_language("en")


def test_logs_reasons_and_aliases_are_german(german):
    result = run("fromtuebingen", layer(x=["1", "zwei"], y=["1", "2"]))
    assert result.reasons == ["Zeile 2, x: keine Zahl (“zwei”)"]
    assert "Meridiankonvergenz (°)" in result.layer.attributeAliases().values()
    assert "Passpunkte" in result.log


def numbers_with_a_point(text):
    """Not those in the names of files and versions, nor in the results that QGIS itself logs."""
    text = re.sub(r"\{'.*", "", text)
    return re.findall(r".{0,20}(?<![\w./-])[-+−]?\d+\.\d+(?![\w./]).{0,20}", text)


def test_german_texts_have_the_decimal_comma(german):
    typed_as_they_stand = ("1,234.5", "1.234,5", "99.715,04", "[EPSG:4326]", "239.31")
    texts = [messages.tr(text) for text in source_texts()]
    plain = [text for text in texts if not any(typed in text for typed in typed_as_they_stand)]
    assert numbers_with_a_point("\n".join(plain)) == []


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("fromtuebingen", {"X": "99715,04", "Y": "32552,36", "METHOD": "kohler"}),
        ("geodesicdirect", {"LAT": "49 30", "LON": "0", "AZIMUTH": "32", "DISTANCE": "2,5 km", "METHOD": "bessel"}),
        ("gaussline", {"LAT": "49 30", "LON": "0", "LAT2": "50 30", "LON2": "1"}),
    ],
)
def test_german_answers_and_computation_sheets_have_one_decimal_mark(german, tmp_path, name, parameters):
    result = run(name, REPORT=str(tmp_path / "sheet.html"), **parameters)
    assert re.search(r"\d,\d", result.results["ANSWER"])
    assert numbers_with_a_point(result.log + result.warnings) == []
    assert numbers_with_a_point(words_in(tmp_path / "sheet.html")) == []


def test_a_german_fit_has_one_decimal_mark_and_leaves_the_names_of_points_alone(german, tmp_path):
    ledger = {"name": ["12.10", "b", "c", "d"], "x": [0.0, 9000, 9000, 0], "y": [0.0, 0, 9000, 9000]}
    control = points([9.0508, 9.0508, 9.0857, 9.0857], [48.5198, 48.5430, 48.5430, 48.5198], **ledger)
    result = run("fitsystem", control, SYSTEM="tuebingen", MODEL="affine", REPORT=str(tmp_path / "fit.html"))
    assert numbers_with_a_point(result.log + result.warnings) == []
    assert set(numbers_with_a_point(words_in(tmp_path / "fit.html"))) == {"12.10"}


def test_fields_keep_the_decimal_point_in_german(german):
    row = run("fromtuebingen", X="99715,04", Y="32552,36", DMS=True).row
    assert row["lat_dms"].startswith("48°46′36.88")


def words_in(report):
    body = report.read_text(encoding="utf-8").partition("<body")[2]
    return re.sub(r"<[^>]*>", "\n", body)
