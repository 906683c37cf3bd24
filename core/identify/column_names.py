"""What a column's name suggests that it holds. This is evidence for the search, and decides nothing by itself."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ..ledger.headers import meaning_of
from ..text.unit_names import UNIT_WORDS


def _table(words: dict[str, str]) -> dict[str, str]:
    return {_plain(word): key for key, text in words.items() for word in text.split()}


def _plain(text: str) -> str:
    """In small letters, without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return unicodedata.normalize("NFC", "".join(letter for letter in letters if not unicodedata.combining(letter)))


_ANGLES = _table(
    {
        "north": "lat lati latitude latitudes latitud latitudine breitengrad breedtegraad breddegrad leveysaste enlem "
        "szélesség lintang широта πλάτος 緯度 纬度 北緯 北纬 위도 العرض",
        "east": "lon long lng longi longitude longitudes longitud longitudine längengrad laengengrad lengtegraad "
        "lengdegrad længdegrad pituusaste boylam hosszúság bujur долгота довгота μήκος "
        "経度 经度 經度 東経 东经 경도 الطول",
    }
)
# These also mean a plain width or length, or are mere letters.
_PERHAPS_ANGLES = _table(
    {
        "north": "breite br b phi fi φ szerokość šířka širina breedte",
        "east": "länge laenge lg l lambda la λ długość délka dĺžka dužina lengte",
    }
)
_DIRECTIONS = _table(
    {
        "north": "n north northing northings nord norte noord nordlig norr nordur pohjoinen sever kuzey север 北 북",
        "east": "e east easting eastings est este leste oost øst öst austur itä východ doğu восток 東 东 동",
    }
)
_LETTERS = _table({"x": "x х χ abscisa ascissa", "y": "y у ψ ordenada ordinata"})
_OTHER_THINGS = re.compile(
    r"\b(?:z|h|height|hoehe|hohe|ansatzhohe|alt|altitude?|altura|elev|elevation|cota|quota|level|depth|tiefe|teufe|"
    r"wysokosc|vyska|высота|year|jahr|ano|anno|annee|rok|date|datum|time|zeit|pixel|px|pix|im|img|image|col|row|source|"
    r"id|fid|oid|objectid|nr|no|number|nummer|name|code|zone|huso|area|count|residual|error|sigma|std|dx|dy|dz)\b|標高|高程"
)
_PIXELS = re.compile(r"\b(?:pixel|px|pix|im|img|image|source|res|residual|error|sigma|std|delta)\b")
_JOINED = re.compile(
    r"(?:utm|gk|coords?|koord|geo|map|pos|grid|wgs|dec|gps)(.+)|(.+?)(?:utm|gk|coords?|koord|wgs|dd|dec)"
)
_UNSPACED = re.compile("[\u3040-\u9fff\uac00-\ud7af]")  # scripts that part no words


class ColumnName(NamedTuple):
    axis: str = ""  # north, east, x or y
    is_angle: bool = False  # it names a latitude or a longitude
    is_sure: bool = False  # and cannot mean anything else
    is_other: bool = False  # a height, a year, a number, a pixel or the like
    rest: frozenset[str] = frozenset()  # its other words, which it shares with its partner

    def pairs_with(self, other: ColumnName) -> bool:
        return {self.axis, other.axis} in ({"north", "east"}, {"x", "y"}) and self.is_angle == other.is_angle


def words_in(name: str) -> list[str]:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", name)
    return re.findall(r"[a-z]+|[^\W\d_a-z]+|\d+", _plain(parted)) if _UNSPACED.search(name) else _spaced(parted)


def _spaced(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", _plain(name))


def read_name(name: str) -> ColumnName:
    words = [word for word in words_in(name) if word not in UNIT_WORDS]
    text = " ".join(words)
    if _PIXELS.search(text):
        return ColumnName(is_other=True)
    if found := _by_a_word(words, _ANGLES):
        return found._replace(is_angle=True, is_sure=True)
    if meaning := meaning_of(name):
        axis = meaning.axis or ("north" if meaning.runs_north else "east")
        rest = frozenset(words) - {_plain(meaning.word), "x", "y", *_DIRECTIONS}
        return ColumnName(axis, is_other=meaning.word == "h", rest=rest if len(words) > 1 else frozenset())
    is_spelled_out = _by_a_word([word for word in words if len(word) > 1], _DIRECTIONS)  # as "Este (huso 30)"
    if _OTHER_THINGS.search(text) and not (is_spelled_out or _by_a_word(words, _LETTERS)):
        return ColumnName(is_other=True)
    if found := _by_a_word(words, _DIRECTIONS) or _by_a_word(words, _LETTERS):
        return found
    found = _by_a_word(words, _PERHAPS_ANGLES)
    return found._replace(is_angle=True) if found else ColumnName()


def _by_a_word(words: list[str], table: dict[str, str]) -> ColumnName | None:
    """None unless the words name one axis and no other."""
    found = {word: axis for word in words if (axis := _axis_of(word, table))}
    if len(set(found.values())) != 1:
        return None
    return ColumnName(next(iter(found.values())), rest=frozenset(words).difference(found))


def _axis_of(word: str, table: dict[str, str]) -> str:
    if _UNSPACED.search(word):
        return next((axis for known, axis in table.items() if _UNSPACED.search(known) and known in word), "")
    joined = _JOINED.fullmatch(word)
    return table.get(word) or (table.get(joined[1] or joined[2], "") if joined else "")
