"""What QGIS loads: the plugin, the Processing provider, the expression functions and the bundled models."""
