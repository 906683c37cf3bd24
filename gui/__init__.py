"""The map tool and its panel. Never imported under qgis_process."""
