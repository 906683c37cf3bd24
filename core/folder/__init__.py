"""A folder of scans as one map: what to place, what is placed already, and the mosaic. This needs GDAL."""
