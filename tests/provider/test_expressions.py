import pytest
from qgis.core import QgsExpression
from support import DATA, TOISE, near, points, run

from classical_geodesy.provider.expressions import DEFINITIONS


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    return expression.parserErrorString() or expression.evalErrorString() or value


@pytest.mark.parametrize("name", DEFINITIONS)
def test_the_example_in_the_help_is_true(name):
    definition = DEFINITIONS[name]
    assert str(evaluate(definition.example)) == definition.result
    assert definition.result in QgsExpression.Functions()[QgsExpression.functionIndex(name)].helpText()


def test_the_field_calculator_agrees_with_the_algorithms():
    source = run("tosoldner", points([390000], [5820000], "EPSG:25833"), SYSTEM="berlin").layer
    formula = "cg_to_system($geometry, 'berlin')['x']"
    row = run("native:fieldcalculator", source, FIELD_NAME="again", FIELD_TYPE=0, FORMULA=formula).row
    assert row["again"] == near(row["x"], 1e-9)
    moved = run(
        "native:geometrybyexpression",
        source,
        OUTPUT_GEOMETRY=2,
        EXPRESSION="cg_from_system(x, y, 'berlin', 'EPSG:25833')",
    )
    assert moved.row["@"].distance(row["@"]) < 0.001


def test_named_arguments_system_files_and_nulls():
    assert evaluate("cg_geodesic_length(49.5, 0, 50.5, 1, unit:='toise', ellipsoid:='bessel-1841')") * TOISE == near(
        132315.37523, 1e-5
    )
    path = QgsExpression.quotedString(str(DATA / "system-version-1.json"))
    assert evaluate(f"cg_to_system(make_point(9.0509, 48.5197), {path}, 'EPSG:4258')['sheet']") == "SO I 1"
    assert evaluate("cg_sheet(NULL, 1) IS NULL") == 1
    assert evaluate("cg_sheet('− 99 715,04', '1')") == "SO XXV 1"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("cg_parse_dms('48 61')", "minutes over 59"),
        ("cg_from_system(0, 0, 'nowhere', 'EPSG:4326')", "is not one of"),
        ("cg_from_system(0, 0, 'berlin')", "no valid CRS"),
        ("cg_from_system(1e12, 0, 'berlin', 'EPSG:4326')", "out of range"),
        ("cg_to_system('text', 'berlin', 'EPSG:4326')", "not a single point"),
        ("cg_sheet('1.234', 1)", "ambiguous"),
        ("cg_format_dms(1, 99)", "decimals"),
        ("cg_geodesic_azimuth(91, 0, 0, 0)", "beyond the pole"),
    ],
)
def test_bad_arguments_give_an_expression_error(text, cause):
    assert cause in evaluate(text)
