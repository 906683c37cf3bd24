"""What the catalogue knows of a system beyond its definition. No file holds it."""

from __future__ import annotations

from typing import NamedTuple


class Listing(NamedTuple):
    country: str = ""  # under which lists group it
    is_one_of_many: bool = False  # so that its name needs the country before it
    twin: str = ""  # a sentence on another system, which no rough place can tell from it
    lesser_origins: str = ""  # a sentence on origins in its area that the catalogue lacks
    step_left_off: float = 0.0  # metres, of which its lists may leave any multiple off x
