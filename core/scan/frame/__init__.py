"""Finding the map's frame on a scan: the innermost line that goes all round the map.

`search` traces the lines along each side, `evidence` weighs every outline that they make, and `choice` takes the best
one if it is clearly the best.
"""

from .choice import DoubtfulFrameError, doubt_of_size, find_frame

__all__ = ["DoubtfulFrameError", "doubt_of_size", "find_frame"]
