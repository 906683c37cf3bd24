"""What differs between the versions of QGIS and Qt, and the guards against their faults."""
