"""How far off a system's points may be, as users are told. The evidence is in the catalogue and the manual."""

from __future__ import annotations

from ..messages import first_sentence, mark, tr

AS_THE_DATUM = mark("Within Germany the points may be 1 to 3 m off.")
ONE_SOURCE = mark("The points may be 1 to 3 m off, if the survey's origin is right. We know it from one source only.")
NO_CHECK_IN_THE_EAST = mark("We have no surveyed check in this region. The points may be tens of metres off.")
UP_TO_15_EAST = mark("Within Germany the points may be 1 to 3 m off. East of it we have no surveyed check.")
BAVARIA = mark(
    "We know this survey's origin from one source only, and have not checked its north direction, so we cannot say "
    "how far off the points are."
)
PALATINATE = mark(
    "Near Mannheim the points may be a few metres off. Farther away it may be more, as we have checked neither the "
    "survey's north direction nor its lengths."
)
GUSTERBERG = mark(
    "We have no surveyed check away from this survey's origin, so we cannot say how far off the points are."
)
ST_STEPHAN = mark(
    "Near Vienna the points may be 30 m off. Farther away it may be more, as we have not checked the survey's north "
    "direction."
)
KRIM = mark("We have no surveyed position of this survey's origin. A place 70 km from it was found about 60 m off.")
CHOSEN_DATUM = mark(
    "The survey's own latitudes and longitudes are read on the datum that you chose. We cannot say how far off that "
    "puts the points."
)
AS_THE_LIST = mark("If this modern grid is the right one, the points are as exact as the list.")
AS_STATED = mark("The points are as exact as the list.")
DATUM_UNKNOWN = mark(
    "A click cannot tell their datum: we took WGS 84, and an older one would move them by some hundred metres."
)
MERIDIAN_UNKNOWN = mark(
    "We took WGS 84: an older datum would move them by some hundred metres, and another prime meridian by far more."
)
OLD_DATUM = mark("A click cannot tell their datum, so the points may be some hundred metres off.")

_AS_GIVEN = mark("The points are only as good as the origin and the datum that you gave.")
_HUNDREDS_OF_METRES = mark("The points may be hundreds of metres off.")
# System files of releases 1.0.0 and 1.1.0 hold notes in the place of these sentences.
_EARLIER_NOTES = {
    "as good as the datum link": AS_THE_DATUM,
    "as good as the datum link, if the origin is right: it has one source only": ONE_SOURCE,
    "as good as the datum link, which is extrapolated beyond 15° east": UP_TO_15_EAST,
    "east of every DHDN transformation; gross errors are excluded, but there is no surveyed check": (
        NO_CHECK_IN_THE_EAST
    ),
    "origin from one source; rotation unchecked": BAVARIA,
    "origin good to a few metres; rotation and scale unchecked": PALATINATE,
    "origin unsurveyed; one user reports 50 m at 60 km": KRIM,
    "origin ± 30 m; rotation unchecked": ST_STEPHAN,
    "published origin and rotation; no check point away from the origin": GUSTERBERG,
    "the survey's own latitudes and longitudes are read on the datum that you chose, unchecked": CHOSEN_DATUM,
    "tied at one surveyed point; about 15 m, estimated": mark("The points may be about 15 m off."),
    "Approximate, good to about 30 m: laid out from an unsurveyed ETRS89 position of the Tübingen observatory.": mark(
        "The points may be about 30 m off."
    ),
    "Ballpark only: no shift is known for this datum, so positions may be hundreds of metres off.": _HUNDREDS_OF_METRES,
    "Bessel 1841 and DHDN are assumed: positions may be hundreds of metres off.": _HUNDREDS_OF_METRES,
    "On DHDN, whose transformations end at 15° east.": UP_TO_15_EAST,
    "On DHDN. Schulze (1896) prints an origin 0.2 m from this one.": AS_THE_DATUM,
    "On DHDN. The origin has one source only.": ONE_SOURCE,
    "On DHDN. The origin is as its authors print it.": AS_THE_DATUM,
    "On DHDN. The origin is confirmed by EPSG:3068.": AS_THE_DATUM,
    "Read as DHDN, but the origin lies east of the area of every DHDN transformation: unverified.": (
        NO_CHECK_IN_THE_EAST
    ),
    "Read on the datum that you chose.": CHOSEN_DATUM,
}


# For ties whose first sentence does not say how far off the points may be.
_IN_SHORT = {
    NO_CHECK_IN_THE_EAST: mark("The points may be tens of metres off, as we have no surveyed check in this region."),
    KRIM: mark("The points may be 60 m off or more, as we have no surveyed position of this survey's origin."),
    CHOSEN_DATUM: mark("We cannot say how far off the points are on the datum that you chose."),
}


def short_and_whole(note: str) -> tuple[str, str]:
    """A system's `accuracy_note` in the user's language, whoever wrote it: in one sentence, and in full."""
    note = _EARLIER_NOTES.get(note, note) or _AS_GIVEN
    if not note.endswith("."):
        quoted = tr("Of its place on the map, the system file says: “{note}”.", note=note)
        return quoted, quoted
    return tr(_IN_SHORT[note]) if note in _IN_SHORT else first_sentence(tr(note)), tr(note)
