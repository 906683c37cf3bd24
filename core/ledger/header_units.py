"""Units of length in a header."""

from __future__ import annotations

import re

from ..earth.units import UNITS
from ..messages import tr
from ..settings import Setting
from ..system import SurveySystem

# Each word with what it must find in the key of the system's unit.
UNIT_WORDS = {
    word: kind
    for kind, words in {
        "^metre": "m meter metern metre metres meters",
        "kilometre": "km kilometer kilometre kilometres kilometers",
        "centimetre": "cm mm dm zentimeter centimeter millimeter",
        "foot": "fuß fuss ft foot feet schuh landesvermessungsfuß",
        "rod": "rute ruten ruthe ruthen rod rods",
        "klafter": "klafter klaftern klafters klftr kl",
        "toise": "toise toisen toises",
        "link": "link links lk lks",
        "chain": "chain chains",
    }.items()
    for word in words.split()
}
_LANDS = {
    "bavarian": "bay|bavar",
    "prussian": "preu|pruss|rhein",
    "baden": "bad",
    "wuerttemberg": "württ|wuertt",
    "paris": "paris",
    "english": "engl",
}


def unit_doubt(header: str, system: SurveySystem) -> str:
    """A warning if the header names a unit that is not the system's."""
    words = re.findall(r"[^\W\d_]+", header.lower())
    wanted = [UNIT_WORDS[word] for word in words[1:] if word in UNIT_WORDS][:1]
    if not wanted or (system.unit == "custom" and "metre" not in wanted[0]):
        return ""
    wanted += [land for land, start in _LANDS.items() if any(re.match(start, word) for word in words)]
    if all(re.search(pattern, system.unit) for pattern in wanted):
        return ""
    return tr(
        "The field {field} names another unit than the system's ({unit}). If the name is right, set {setting}.",
        field=header,
        unit=tr(UNITS[system.unit].name),
        setting=Setting.UNIT,
    )
