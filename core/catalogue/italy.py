"""The great origins of Italy's cadastre: Soldner coordinates in metres, with x north and y east."""

from __future__ import annotations

from ..messages import mark
from ..system import Area, Listing, SurveySystem
from ..system.accuracy import ETRS89
from .ties import on_etrs89

# The name; latitude and longitude from the repository sag1687/TAF_ITALIA_DOWNLOAD; and the area, as kilometres south,
# north, west and east. That is the box round the provinces that AntonioDiSipio/Grandi_Origini_Catastali names.
# It names none for Monte Terminio, which is given Avellino and Salerno.
_ORIGINS = {
    "vercelli": ("Vercelli (Punto ideale)", 45.4503841, 8.2050370, (-35, 115, -30, 50)),
    "pordenone": ("Pordenone", 45.9545572, 12.6604960, (-100, 85, -80, 80)),
    "monte-bronzone": ("Monte Bronzone", 45.7089971, 9.9909270, (-90, 105, -60, 70)),
    "lodi": ("Lodi", 45.3141351, 9.5029910, (-110, 105, -65, 80)),
    "alessandria": ("Alessandria", 44.9146681, 8.6113460, (-50, 35, -60, 50)),
    "monte-bignone": ("Monte Bignone", 43.8735141, 7.7336890, (-10, 35, -25, 35)),
    "forte-diamante": ("Forte Diamante", 44.4611211, 8.9394680, (-60, 70, -80, 125)),
    "portonovo": ("Portonovo", 44.5324652, 11.7533580, (-90, 75, -80, 85)),
    "siena": ("Siena (T. del Mangia)", 43.3182931, 11.3322120, (-115, 110, -130, 85)),
    "urbino": ("Urbino", 43.7251382, 12.6362529, (-35, 30, -40, 45)),
    "monte-pennino": ("Monte Pennino", 43.1013813, 12.8887439, (-60, 60, -80, 85)),
    "roma": ("Roma (Monte Mario)", 41.9244032, 12.4521290, (-130, 115, -85, 130)),
    "monte-ocre": ("Monte Ocre", 42.2564624, 13.4431139, (-65, 55, -85, 70)),
    "valle-palombo": ("Valle Palombo", 41.6510337, 14.2596269, (-80, 140, -80, 75)),
    "monte-terminio": ("Monte Terminio", 40.8415810, 14.9373200, (-95, 50, -40, 75)),
    "taranto": ("Taranto", 40.4762075, 17.2285266, (-25, 50, -45, 75)),
    "lecce": ("Lecce", 40.3520024, 18.1692754, (-65, 65, -75, 30)),
    "monte-brutto": ("Monte Brutto", 39.1408856, 16.4218872, (-140, 115, -70, 70)),
    "torre-titone": ("Torre Titone", 37.8481153, 12.5397329, (-35, 40, -10, 50)),
    "monte-etna": ("Monte Etna (P. Lucia)", 37.7646732, 14.9853360, (-80, 120, -75, 60)),
    "monte-castelluccio": ("Monte Castelluccio", 37.4160196, 13.7792999, (-50, 55, -80, 95)),
    "mineo": ("Mineo", 37.2670300, 14.6924729, (-70, 20, -35, 60)),
    "sardegna": ("Sardegna (Punto ideale)", 40.0004051, 9.1168900, (-130, 145, -85, 65)),
    "innsbruck": ("Innsbruck", 47.2693021, 11.3937580, (-180, 0, -80, 85)),
    "francolise": ("Francolise", 41.1826236, 14.0637159, (-70, 100, -30, 95)),
    "miradois": ("Miradois (Napoli)", 40.8636527, 14.2554999, (-35, 20, -35, 35)),
    "monte-petrella": ("Monte Petrella", 41.3222045, 13.6655649, (-60, 70, -95, 30)),
    "marigliano": ("Marigliano", 40.9252278, 14.4559859, (-40, 10, -55, 20)),
}

_CORNERS = (
    mark(
        "Building corners in a few communes were met to about 2 m. They were paired by nearness, which flatters that."
    ),
    "fiducial points of the Agenzia delle Entrate against the nearest corners in Copernicus EMS outlines: common "
    "shifts of 0.4–2.5 m, and 1.8 m at the median. Every pair is inferred, and model-labelled",
)
_COARSE = (
    mark("The points may be about 10 m off, as far as a coarse check can tell."),
    "one made-up point in each of 36 communes, through a published similarity with about 10 m of noise: medians of "
    "7–11 m. For Etna, nine inferred building corners at Patti are also met to 2.7 m",
)
_UNCHECKED = (
    mark("This system has not been checked against any known point, so we cannot say how far off the points are."),
    "two lists of origins that may share an ancestor, and are 3.5 m apart at the median",
)
_CHECKS = {
    **dict.fromkeys(("monte-ocre", "monte-pennino"), _CORNERS),
    **dict.fromkeys(("torre-titone", "monte-etna", "monte-castelluccio", "mineo"), _COARSE),
    "monte-bronzone": (_UNCHECKED[0], "two lists of origins, which are 16 m apart here"),
    "monte-terminio": (_UNCHECKED[0], "one list of origins"),
}
_LISTING = Listing(
    mark("Italy"),
    is_one_of_many=True,
    lesser_origins=mark(
        "Italy's cadastre also has many small origins, of which we have no list. If yours counts from one of them, "
        "control points will place it."
    ),
)


def _system(key: str) -> SurveySystem:
    name, lat, lon, kilometres = _ORIGINS[key]
    check = note, evidence = _CHECKS.get(key, _UNCHECKED)
    return SurveySystem(
        name,
        on_etrs89(lat, lon),
        ETRS89,
        area=Area.of_kilometres(*kilometres),
        source=mark("A public list that names no source (repository sag1687/TAF_ITALIA_DOWNLOAD)"),
        tie=mark(
            "laid out from the origin on ETRS89, so its latitudes and longitudes are today's and not the old survey's"
        ),
        evidence=evidence,
        accuracy_note=note,
        approximate=check is not _CORNERS,
        listing=_LISTING,
    )


ITALY = {f"italy-{key}": _system(key) for key in _ORIGINS}
