"""What a column's name says about the axis that it holds."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..text.unit_names import UNIT_WORDS

_AXIS_WORDS = {
    **dict.fromkeys(("abscissa", "abscissae", "abscisse", "abszisse", "abscissen", "abszissen", "absc", "absz"), "x"),
    **dict.fromkeys(("ordinate", "ordinaten", "ordinates", "ord"), "y"),
}
_DIRECTION_WORDS = {
    word: direction
    for direction, words in {
        "north": "northing north nord norden nordwert nördlich hoch hochwert hochwerte hochw hw północ sever",
        "east": "easting east ost osten ostwert östlich rechts rechtswert rechtswerte rechtsw rw wschód východ",
        "south": "southing south süd sued süden südwert südlich",
        "west": "westing west westen westwert westlich",
    }.items()
    for word in words.split()
}
_INITIALS = {"n": "north", "h": "north", "s": "south", "e": "east", "o": "east", "r": "east", "w": "west"}
_FILLERS = {"soldner", "koordinate", "koordinaten", "koord", "coordinate", "coord", "wert", "achse", "axis", "in"}
_COORDINATE = "[ck]oord(?:inate)?[ns]?|koor|coor|crd|wert|value|pos(?:ition)?"
_RUN_TOGETHER = re.compile(rf"(x|y|e|n|hoch|rechts|nord|ost|north|east)s?(?:{_COORDINATE})|(?:{_COORDINATE})([xyen])")
_ANGLE = re.compile(
    r"\b(?:breite|länge|laenge|lat|lon|long|latitude|longitude|br|lg|b|l|phi|lambda|φ|ϕ|λ|azimuth?|richtung|winkel|angle)\b"
)
_GEOGRAPHIC = {"breite", "länge", "laenge", "lat", "lon", "long", "latitude", "longitude", "br", "grad", "deg"}
# The Georeferencer's: east and north, whichever way the system's axes point.
_DRAWN = {"mapx": "east", "mapy": "north"}
_BEST_KNOWN = {*_AXIS_WORDS, "x", "y", "hoch", "hochwert", "northing", "rechts", "rechtswert", "easting"}
# x and y are sought among the names of the first of these, then of the next, until both are there.
_FAMILIES_IN_TURN = (("usual",), ("usual", "other", "drawn"), ("initials",), ("German initials",), ("run together",))
_IDENTIFIER = re.compile(r"name|nummer|number|punkt|point|station|blatt|sheet|\b(id|nr|no|pkt|pnr)\b")


class ColumnMeaning(NamedTuple):
    family: str  # columns pair up within a family
    word: str  # the one that decided
    axis: str = ""  # x or y, if no direction is named
    direction: str = ""
    signed: bool = True  # the direction is that of positive values, unlike in "Nord/Süd"

    @property
    def runs_north(self) -> bool:
        """Where only a letter is given, x is taken to run north."""
        return self.direction in ("north", "south") if self.direction else self.axis == "x"


def words_of(header: str) -> list[str]:
    """ "Abscisse (Fuß)" and "x_2" fall into their words; x2 and y1 are other names."""
    return re.findall(r"[^\W\d_]+\d*", re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", header).lower())


def run_together(header: str) -> re.Match[str] | None:
    """As in Xcoord."""
    words = [word for word in words_of(header) if word not in UNIT_WORDS and word not in _FILLERS]
    return _RUN_TOGETHER.fullmatch(words[0]) if len(words) == 1 and words[0] not in _DIRECTION_WORDS else None


@functools.lru_cache(maxsize=1024)
def meaning_of(header: str) -> ColumnMeaning | None:
    words = words_of(header)
    if not words or _GEOGRAPHIC.intersection(words):
        return None
    if words[0] in _DRAWN:
        return ColumnMeaning("drawn", header, direction=_DRAWN[words[0]])
    if joined := run_together(header):
        stem = joined[1] or joined[2]
        if stem in ("x", "y"):
            return ColumnMeaning("run together", stem, axis=stem)
        return ColumnMeaning("run together", stem, direction=_DIRECTION_WORDS.get(stem) or _INITIALS[stem])
    bare = [word for word in words if word not in _FILLERS and word not in UNIT_WORDS]
    axis_word = next((word for word in bare if word in _AXIS_WORDS), "")
    letter = words[0] if words[0] in ("x", "y") else next((word for word in bare if word in ("x", "y")), "")
    others = [word for word in bare if word not in (letter, axis_word)]
    named = [word for word in others if word in _DIRECTION_WORDS]
    if not named and others and all(word in _INITIALS for word in others):
        named = others
    directions = {_DIRECTION_WORDS.get(word) or _INITIALS[word] for word in named}
    family = "usual" if words[0] in _BEST_KNOWN or letter or axis_word else "other"
    if directions and (directions <= {"north", "south"} or directions <= {"east", "west"}):
        if named[0] in _INITIALS and family == "other":
            family = "German initials" if named[0] in "hr" else "initials"  # H is a height unless R is there
        return ColumnMeaning(family, named[0], direction=min(directions), signed=len(directions) == 1)
    if axis_word:
        return ColumnMeaning("usual" if words[0] == axis_word else "other", axis_word, axis=_AXIS_WORDS[axis_word])
    if letter and (words[0] == letter or not others):
        return ColumnMeaning("usual" if words[0] == letter else "other", letter, axis=letter)
    return None


def coordinate_columns(headers: Sequence[str], has_geometry: bool = False) -> tuple[list[str], list[str]]:
    """The headers that may run north, and those that may run east. Only names whose partner is there count.

    Beside a geometry, names such as xcoord do not: a GIS calls its own coordinates so, with x to the east.
    """
    if has_geometry:
        headers = [header for header in headers if not run_together(header)]
    meanings = [(header, meaning) for header in headers if (meaning := meaning_of(header))]
    for families in _FAMILIES_IN_TURN:
        found = [(header, meaning) for header, meaning in meanings if meaning.family in families]
        if len(found) == 2 and (pair := _by_the_one_direction(found)):
            return pair
        if len(found) > 2:  # a lone "Hoch" beside x and y is something else
            found = [entry for entry in found if any(_pair(entry[1], other) for _, other in found)]
        north, east = ([header for header, each in found if each.runs_north == way] for way in (True, False))
        if north and east:
            return north, east
    return [], []


def _by_the_one_direction(found: list[tuple[str, ColumnMeaning]]) -> tuple[list[str], list[str]] | None:
    """If only one of x and y names its direction, as in "x (Ost)", the other runs the other way."""
    (header, meaning), (other, other_meaning) = sorted(found, key=lambda entry: not entry[1].direction)
    if not meaning.direction or other_meaning.direction or not {"x", "y"} <= {*words_of(header), other_meaning.axis}:
        return None
    return ([header], [other]) if meaning.runs_north else ([other], [header])


def names_one_pair(line: str) -> bool:
    """Unlike the sentence "x to the north, y to the east"."""
    words = re.split(r"[\s,;|]+", re.sub(r"[(\[].*?[)\]]", " ", line))
    meanings = [meaning for meaning in map(meaning_of, words) if meaning and not meaning.family.endswith("initials")]
    return len(meanings) <= 2 and all(coordinate_columns(words))


def _pair(one: ColumnMeaning, other: ColumnMeaning) -> bool:
    kinds = [(bool(each.direction), each.word in _AXIS_WORDS) for each in (one, other)]
    return one.runs_north != other.runs_north and kinds[0] == kinds[1]


def names_an_identifier(header: str) -> bool:
    """Such a column stays text: point 12.10 is not point 12.1."""
    return bool(_IDENTIFIER.search(header.casefold().replace("_", " ")))


def names_an_angle(header: str) -> bool:
    return bool(_ANGLE.search(" ".join(words_of(header))))


def names_the_same_column(first: str, again: str) -> bool:
    """Whether a header that is printed again only spells a name otherwise: "NR." for "Nr", or "Y" for "Y [m]"."""
    one, other = words_of(first), words_of(again)
    if one == other or not (one and other):
        return one == other
    meanings = meaning_of(first), meaning_of(again)
    if not any(meanings):
        shorter, longer = sorted(("".join(one), "".join(other)), key=len)
        return longer.startswith(shorter) or (names_an_identifier(first) and names_an_identifier(again))
    axes = {meaning and (meaning.axis, meaning.direction) for meaning in meanings}
    units, other_units = ({UNIT_WORDS[word].keys for word in words if word in UNIT_WORDS} for words in (one, other))
    return len(axes) == 1 and other_units <= units and _qualifiers(one) == _qualifiers(other)


def _qualifiers(words: list[str]) -> set[str]:
    """Such as "alt" in "x alt"."""
    return set(words).difference(("x", "y"), _AXIS_WORDS, _DIRECTION_WORDS, _FILLERS, UNIT_WORDS)
