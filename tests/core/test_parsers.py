import csv
import math
import random

import pytest
from support import POSITION, failure, layer, near, run, shared_file

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.places import parse_place
from classical_geodesy.core.text.angles import LIMITS, format_dms, parse_angle
from classical_geodesy.core.text.numbers import parse_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 234 567,5", 1234567.5),
        ("1.234.567", 1234567),
        ("1,234.5", 1234.5),
        ("1’234.5", 1234.5),
        ("− 12,5", -12.5),
        ("–3", -3),
        ("+\u00a01\u202f000", 1000),
        ("± 0", 0),
        (",5", 0.5),
        ("1,5E+03", 1500),
        ("0,123", 0.123),
        ("007", 7),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "12 34",
        "1.2.3",
        "1,23,456",
        "12.O4",
        "5 m",
        "nan",
        "inf",
        "1e999",
        "± 3",
        "--1",
        "1_000",
        "٣",
        "1.234 567",
        "-",
        ".",
    ],
)
def test_nothing_is_half_parsed(text):
    with pytest.raises(GeodesyError):
        parse_number(text)


@pytest.mark.parametrize(
    ("text", "role", "degrees"),
    [
        ("12° 30′ 36″ S", "latitude", -12.51),
        ("S12 30 36", "latitude", -12.51),
        ("12d30m36s", "latitude", 12.51),
        ("12d30m36S", "latitude", -12.51),
        ("12-30-36", "azimuth", 12.51),
        ("12°,51", "angle", 12.51),
        ("1230N", "latitude", 12.5),
        ("12,5 Ost", "longitude", 12.5),
        ("−0 30", "longitude", -0.5),
        ("400 gon", "azimuth", 360),
        ("15,6″", "azimuth", 15.6 / 3600),
        ("1e-05", "latitude", 1e-5),
    ],
)
def test_angles(text, role, degrees):
    assert parse_angle(text, role) == near(degrees, 1e-13)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("12 30 60", "seconds over 59"),
        ("12.5 30", "not an angle"),
        ("12 30 36 5", "not an angle"),
        ("12°36″", "not an angle"),
        ("12 30 36s", "seconds or south"),
        ("1O", "east or a zero"),
        ("N 45 E", "not an angle"),
        ("361", "beyond"),
        ("0030E", "not an angle"),
        ("12:", "not an angle"),
        ("N", "not an angle"),
        ("-", "not an angle"),
        (" ", "no value"),
    ],
)
def test_refused_angles(text, cause):
    with pytest.raises(GeodesyError, match=cause):
        parse_angle(text)


def test_the_collected_spellings():
    with open(shared_file("ledgers/angles.csv"), encoding="utf-8") as file:
        for text, role, expected in list(csv.reader(file))[1:]:
            if expected.startswith("refuse"):
                with pytest.raises(GeodesyError, match=expected.partition(": ")[2]):
                    parse_angle(text, role)
            else:
                assert parse_angle(text, role) == near(float(expected), 1e-10)


def test_format_then_parse_returns_the_value():
    draw = random.Random(1)
    for _ in range(3000):
        role, decimals = draw.choice(["latitude", "longitude", "angle"]), draw.randrange(8)
        value = draw.choice([draw.uniform(-89, 89), draw.randrange(-5000, 5000) / 60 - 10 ** -draw.uniform(4, 14)])
        text = format_dms(value, decimals, role)
        assert "′60" not in text
        assert "°60" not in text
        assert parse_angle(text, role) == near(value, 0.5 * 10**-decimals / 3600 + 1e-13)
        number = round(draw.uniform(-1, 1) * 10 ** draw.randrange(9), decimals)
        mark, gap = draw.choice([("point", ","), ("comma", "."), ("point", " "), ("comma", "'"), ("comma", "")])
        typed = f"{number:+,.{decimals}f}".translate({44: gap, 46: ".,"[mark == "comma"], 45: draw.choice("-−–")})
        assert parse_number(typed, mark) == number
    assert format_dms(359.9999999999, 3, "azimuth") == "0°00′00.000″"
    assert format_dms(-1e-12, 0, "latitude") == "0°00′00″ N"


def test_any_text_gives_a_value_or_a_named_refusal():
    draw, values = random.Random(2), 0
    pieces = [*"0123456789" * 3, *" .,;:°'\"′″-+−±eEdmsSNOWſİ²٣\n\x00xy=", "gon", "NO", "IV", "süd"]
    parsers = [parse_number, lambda text: parse_place(text, SYSTEMS["tuebingen"]).x]
    parsers += [lambda text, role=role: parse_angle(text, role) for role in LIMITS]
    for _ in range(6000):
        text = "".join(draw.choices(pieces, k=draw.randrange(10)))
        for parse in parsers:
            try:
                outcome = parse(text)
            except GeodesyError as error:
                outcome = str(error)
            assert outcome if isinstance(outcome, str) else math.isfinite(outcome)
            values += not isinstance(outcome, str)
    assert values > 1000


def read_x(x, y, **parameters):
    result = run("convertsystem", layer(x=x, y=y), SYSTEM="berlin", TARGET_SYSTEM="berlin", **parameters)
    return result["x_2"].round(5).tolist(), result


def test_the_decimal_mark_is_decided_by_the_whole_column():
    assert read_x(["1.234"] * 2000 + ["2.000,5"], ["0"] * 2001)[0][::2000] == [1234, 2000.5]
    assert read_x(["1.234", "2.5"], ["0,5", "0"])[0] == [1.234, 2.5]
    values, result = read_x(["1,234"], ["0,5"])
    assert values == [1.234]
    assert result.warnings == ""
    values, result = read_x(["1,234"], ["5"])
    assert values == [1.234]
    assert "ambiguous and is read as 1.234" in result.warnings
    values, result = read_x(["1,5", "2.5", "1.234"], ["0"] * 3)
    assert values == [1.5, 2.5]
    assert "ambiguous" in result.reasons[0]


def test_true_ambiguity_needs_the_parameter():
    x, y = ["1.234", "12.345"], ["0,5", "7"]
    assert "Set DECIMAL" in failure("fromsoldner", layer(x=x, y=y))
    assert "Set DECIMAL" in failure("fromsoldner", layer(x=x, y=x, height=y))
    assert read_x(x, y, DECIMAL="comma")[0] == [1234, 12345]


def test_angle_fields_take_text():
    result = run("togausssphere", layer(b=["49° 30′ N", "49,5", "55 gon", "49 61"], l=["0"] * 4), **POSITION)
    assert result["u"] == near(result["u"][0], 1e-13)
    assert result.reasons == ["Row 4, b: minutes over 59 (“49 61”)"]


@pytest.mark.parametrize(
    "text",
    [
        "99715.04 -32552.36",
        "99 715,04 − 32 552,36",
        "99715.04,-32552.36",
        "99715,04\t-32552,36",
        "y=-32552.36 x=99715.04",
    ],
)
def test_typed_places(text):
    assert parse_place(text, SYSTEMS["tuebingen"])[:2] == (99715.04, -32552.36)


@pytest.mark.parametrize("text", ["12,5", "1 200 300", "here", "48°; 9° N", "0°; 99°3′"])
def test_unclear_places_are_refused(text):
    with pytest.raises(GeodesyError):
        parse_place(text, SYSTEMS["tuebingen"])
