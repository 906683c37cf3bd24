"""Transverse-axis coordinates."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.conversion import FromSystem, ToSystem
from ..framework.parameters.system import SystemParameters


class _Transverse:
    GROUP = "transverse"
    SYSTEM = SystemParameters("dessau", "transverse")
    METHODS: tuple[str, ...] = ("jordan", "schulze")
    TAGS = mark("transverse axis,Dessau,Anhalt,Schulze,Jordan,conformal,congruent")
    EXAMPLE = mark(
        "In the Dessau system, the point at latitude 51°20′ N, longitude 29°48′7.8178″ east of Ferro has "
        "x = −55503.818 m and y = 34843.542 m."
    )


class ToTransverse(_Transverse, ToSystem):
    ID = "totransverse"
    TITLE = mark("Map to transverse-axis coordinates")
    OUTPUT_NAME = mark("Transverse-axis coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates on a main axis that runs east and west.\n"
        "The ordinate y runs along the geodesic that leaves the origin due east, and x north from it at a right angle. "
        "For Schulze's axes, choose x east, y south."
    )


class FromTransverse(_Transverse, FromSystem):
    ID = "fromtransverse"
    TITLE = mark("Transverse-axis coordinates to map")
    OUTPUT_NAME = mark("Transverse-axis list on the map")
    HELP = mark(
        "Puts a list or a drawing in transverse-axis coordinates on the map.\n"
        "The axes are Jordan's: x north, y east. For Schulze's axes, choose x east, y south."
    )
