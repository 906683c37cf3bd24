"""Which columns of a table hold the legs."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ..text.unit_names import words_in_name

AZIMUTH_WORDS = {"azimuth", "azimut", "azi", "az", "bearing", "course", "direction", "richtung", "peilung"}
DISTANCE_WORDS = {"distance", "dist", "length", "len", "strecke", "entfernung", "distanz", "länge", "laenge"}


def only_column_named(names: Sequence[str], words: Collection[str]) -> str:
    """Empty unless exactly one name starts with one of these words."""
    found = [name for name in names if next(iter(words_in_name(name)), "") in words]
    return found[0] if len(found) == 1 else ""
