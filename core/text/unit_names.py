"""The units and the meridians that people name in a column's header, or write behind a number."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..earth.units import UNITS, Unit
from ..messages import mark

# With those that can be named, but not chosen.
LENGTH_UNITS = {
    **UNITS,
    "decimetre": Unit("", "dm", 0.1),
    "centimetre": Unit("", "cm", 0.01),
    "millimetre": Unit("", "mm", 0.001),
    "english-yard": Unit("", mark("yards"), 0.9144),  # EPSG:9096
    "english-rod": Unit("", mark("English rods"), 5.0292),  # a quarter of a chain
    "english-mile": Unit("", mark("English miles"), 1609.344),  # EPSG:9093
    "nautical-mile": Unit("", mark("nautical miles"), 1852.0),  # EPSG:9030
    "us-foot": Unit("", mark("US survey feet"), 1200 / 3937),  # EPSG:9003
    "clarke-chain": Unit("", mark("Clarke's chains"), 100 * UNITS["clarke-link"].metres),  # EPSG:9038
}


class NamedUnit(NamedTuple):
    keys: tuple[str, ...]  # of the units that the name can mean; none if it is one that we do not know
    usual: str = ""  # the one that it means unless the survey has its own
    differs_by_land: bool = False

    def meant(self, own: Sequence[str]) -> str:
        """The key, by a survey's `own` units and then by their land; empty if that would be a guess."""
        same = [key for key in own if key in self.keys]
        related = [key for each in own for key in self.keys if _land(key) == _land(each)]
        return next(iter(same or related), self.usual)


def _land(key: str) -> str:
    return key.partition("-")[0]


def _only(key: str) -> NamedUnit:
    return NamedUnit((key,), key)


def _of_any_land(kind: str, usual: str = "") -> NamedUnit:
    return NamedUnit(tuple(key for key in LENGTH_UNITS if key.endswith(kind)), usual, differs_by_land=True)


def _by_word(words: Mapping[NamedUnit, str]) -> dict[str, NamedUnit]:
    return {word: unit for unit, text in words.items() for word in text.split()}


UNKNOWN = NamedUnit((), differs_by_land=True)
UNIT_WORDS = _by_word(
    {
        _only("metre"): "m meter metern metre metres meters",
        _only("kilometre"): "km kilometer kilometern kilometre kilometres kilometers",
        _only("decimetre"): "dm dezimeter",
        _only("centimetre"): "cm zentimeter centimeter centimeters centimetre centimetres",
        _only("millimetre"): "mm millimeter millimeters millimetre millimetres",
        _only("toise"): "toise toisen toises",
        _only("english-yard"): "yd yds yard yards",
        _only("nautical-mile"): "nm nmi seemeile seemeilen",
        _only("us-foot"): "ftus usft",
        _of_any_land("foot"): "fuß fuss füße fuesse schuh schuhe landesvermessungsfuß",
        _of_any_land("foot", "english-foot"): "ft foot feet",
        _of_any_land("rod"): "rute ruten ruthe ruthen rod rods",
        _of_any_land("rod", "english-rod"): "poles perches",
        _of_any_land("klafter", "vienna-klafter"): "klafter klaftern klafters klftr kl",
        _of_any_land("link", "link"): "link links lk lks",
        _of_any_land("chain", "chain"): "chain chains ch chs",
        _of_any_land("mile", "english-mile"): "mi mile miles",
        UNKNOWN: "meile meilen kette ketten elle ellen schritt schritte lachter",
    }
)
# In a name such as link_length or m_x, these are no units.
_NO_UNIT_IN_FRONT = {"m", "mm", "dm", "nm", "mi", "kl", "ch", "link", "chain", "foot", "fuß", "fuss", "rod", "yard"}
_LANDS = {
    "bavarian": r"bay|bair|bavar",
    "prussian": r"preu|pruss|rhein|pr$",
    "baden": r"bad",
    "wuerttemberg": r"württ|wuertt|wurtt|wirt",
    "paris": r"par$|paris",
    "vienna": r"wien|vienn|österr|oesterr|austr",
    "english": r"engl|brit|imperial|int$|intl|internat|statute",
    "us": r"us$",
    "clarke": r"clarke",
    "nautical": r"naut",
    "unknown": r"sächs|saechs|sax|hann|hess|hamb|calenb|dresd|leipz|schweiz|swiss|irish|scot|dezimal|decimal$",
}
_OTHER_QUALIFIERS = {"survey", "legal", "gunter", "gunters", "s"}
_RUN_TOGETHER = re.compile(r"(?:distance|dist|length|len|l(?:ä|ae)nge|strecke|azimuth?|azi?|bearing|long?|lat|x|y)(.+)")

ANGLE_WORDS = {
    word: keys
    for keys, text in {
        ("degree",): "deg degs degree degrees altgrad dezimalgrad",
        ("degree", "gon"): "grad",  # the German degree, and the English gon
        ("gon",): "gon gons neugrad grads grades gradian gradians",
        ("radian",): "rad radian radians radiant bogenmaß",
        ("packed",): "dms gms ddmmss dddmmss dmmss packed",
    }.items()
    for word in text.split()
}
MERIDIAN_WORDS = {"greenwich": "greenwich", "ferro": "ferro", "hierro": "ferro", "paris": "paris"}


def words_in_name(name: str) -> list[str]:
    """distanceKm, DIST_KM and distkm all fall into two words."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-zäöü])(?=[A-ZÄÖÜ])", " ", name).lower())
    parted = []
    for word in words:
        joined = _RUN_TOGETHER.fullmatch(word)
        if joined and any(joined[1] in table for table in (UNIT_WORDS, ANGLE_WORDS, MERIDIAN_WORDS)):
            parted += [word[: joined.start(1)], joined[1]]
        else:
            parted.append(word)
    return parted


def unit_in_name(name: str) -> NamedUnit | None:
    """Of a column of lengths. Two units, or hundreds of one, are a unit that we do not know."""
    words = words_in_name(name)
    first = 1 if len(words) > 1 and words[0] in _NO_UNIT_IN_FRONT else 0
    after_a_preposition = {word for before, word in zip(words, words[1:]) if before in ("to", "from", "zum", "zur")}
    named = [word for word in words[first:] if word in UNIT_WORDS]
    if not set(named) - after_a_preposition:
        return None
    is_a_multiple = re.search(rf"(?<![\d.,])10+[ _]?{named[0]}(?![^\W_])", name.lower())
    if is_a_multiple or len({UNIT_WORDS[word].keys for word in named}) > 1:
        return UNKNOWN
    return _qualified(UNIT_WORDS[named[0]], words)


def unit_in_phrase(phrase: str) -> NamedUnit | None:
    """Such as "km" or "preuß. Ruten", with no other word."""
    words = re.findall(r"[^\W\d_]+", phrase.lower())
    named = [word for word in words if word in UNIT_WORDS]
    others = [word for word in words if word not in UNIT_WORDS and word not in _OTHER_QUALIFIERS]
    if len(named) != 1 or not all(map(_land_named, others)):
        return None
    return _qualified(UNIT_WORDS[named[0]], words)


def _land_named(word: str) -> str:
    return next((land for land, start in _LANDS.items() if re.match(start, word)), "")


def _qualified(unit: NamedUnit, words: Sequence[str]) -> NamedUnit:
    """Narrowed by a land, or by the words that tell Württemberg's two feet apart."""
    if not unit.differs_by_land:
        return unit
    lands = set(filter(None, map(_land_named, words)))
    keys = [key for key in unit.keys if not lands or _land(key) in lands]
    if lands == {"english"} and unit.usual in ("link", "chain"):
        keys = [unit.usual]
    if "legal" in words:
        keys = [key for key in keys if "legal" in key]
    elif "survey" in words or "landesvermessungsfuß" in words:
        keys = [key for key in keys if key in ("wuerttemberg-foot", "us-foot")] or keys
    if len(keys) == len(unit.keys) and not lands:
        return unit
    return _only(keys[0]) if len(keys) == 1 else NamedUnit(tuple(keys), differs_by_land=True)


def angle_units_in_name(name: str) -> tuple[str, ...]:
    """The keys that it can mean, the likeliest first."""
    return next((ANGLE_WORDS[word] for word in words_in_name(name) if word in ANGLE_WORDS), ())


def meridian_in_name(name: str) -> str:
    return next((MERIDIAN_WORDS[word] for word in words_in_name(name) if word in MERIDIAN_WORDS), "")
