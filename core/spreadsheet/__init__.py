"""The cells of XLSX and ODS files, as text. `workbook` is the way in.

GDAL is not used. It hides a cell's format, which tells an angle from a time; and in ODS it shifts the columns after
merged cells, joins comments to values, and gives up on large tables.
"""
