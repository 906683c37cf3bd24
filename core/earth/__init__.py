"""The Earth's figure and its measures: ellipsoids, their series, lengths and prime meridians."""
