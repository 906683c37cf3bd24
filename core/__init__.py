"""The mathematics and the text formats, on NumPy arrays. Nothing here imports qgis."""
