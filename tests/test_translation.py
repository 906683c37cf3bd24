import re
from string import Formatter

import pytest
from qgis.core import QgsApplication
from support import layer, run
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
