"""The check of Qt and QGIS names in `make lint` can fail."""

import sys
from pathlib import Path

import pytest
from check_qt6_names import Api, main, missing_names

pytestmark = [pytest.mark.long, pytest.mark.xdist_group("stubs")]  # which take seconds to read
STUBS = Path(sys.prefix) / "qt6-stubs"
IMPORTS = "from qgis.core import Qgis, QgsWkbTypes as Types\nfrom qgis.PyQt.QtCore import Qt, QVariant\n"


@pytest.fixture(scope="module")
def api():
    return Api(STUBS)


@pytest.mark.parametrize(
    ("code", "missing"),
    [
        ("Qt.AlignmentFlag.AlignRight", None),
        ("Qt.AlignRight", "qgis.PyQt.QtCore.Qt.AlignRight"),
        ("from qgis.PyQt.QtCore import QRegExp", "qgis.PyQt.QtCore.QRegExp"),
        ("from qgis.core import QgsMapLayerRegistry", "qgis.core.QgsMapLayerRegistry"),
        ("Types.Type.Point", None),
        ("kinds = Types.Type\nkinds.Pointy", "qgis.core.QgsWkbTypes.Type.Pointy"),
        ("QVariant.Double", "qgis.PyQt.QtCore.QVariant.Double"),
        ("if Qgis.QGIS_VERSION_INT >= 33800:\n    pass\nelse:\n    QVariant.Double", None),
        ("dialog.exec_()", "exec_"),
        ("layer.pendingFields()", "pendingFields"),
        ("class A:\n    def canvasClickEvent(self): ...", "canvasClickEvent"),
    ],
)
def test_names(api, code, missing):
    assert [name for _, name in missing_names(IMPORTS + code, api)] == ([missing] if missing else [])


def test_a_missing_name_fails_the_command(tmp_path, capsys):
    (tmp_path / "old.py").write_text(IMPORTS + "Qt.Checked\n")
    assert main(str(STUBS), str(tmp_path)) == 1
    assert "old.py:3: qgis.PyQt.QtCore.Qt.Checked is not in" in capsys.readouterr().out
