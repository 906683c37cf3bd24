"""Reading a ledger as people save it. `reader` runs the steps, one to a file:

file_kinds, and then for text: encodings → comments → text_table, whitespace, padded_tabs; or else spreadsheet
then: labels → header_rows → side_by_side → strays, other_tables → signs → split_angles → column_types

`headers` and `header_units` say what a column's name means, and serve the conversions too.
"""
