"""Lists as files, and what the algorithms read from them."""

import numpy as np
from osgeo import ogr
from support import run


def cells(result):
    return [list(row.values())[:-1] for row in result.rows]


def write_spreadsheet(path, sheets):
    dataset = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = dataset.CreateLayer(name)
        for title, value in zip(rows[0], rows[1]):
            sheet.CreateField(ogr.FieldDefn(title, ogr.OFTString if isinstance(value, str) else ogr.OFTReal))
        for row in rows[1:]:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate(row):
                feature.SetField(index, value)
            sheet.CreateFeature(feature)


def as_ledger(table, system="berlin", **parameters):
    result = run("convertsystem", table.layer, SYSTEM=system, TARGET_SYSTEM=system, PREFIX="read_", **parameters)
    result.points = np.c_[result["read_x"], result["read_y"]].round(5).tolist()
    return result
