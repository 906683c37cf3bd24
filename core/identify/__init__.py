"""Finding the system that a list of x and y is counted in. See docs/identifying-method.md."""

from .answer import Answer, Candidate
from .known_positions import from_positions
from .prospects import Frame, catalogue_frame
from .rough_place import from_place

__all__ = ["Answer", "Candidate", "Frame", "catalogue_frame", "from_place", "from_positions"]
