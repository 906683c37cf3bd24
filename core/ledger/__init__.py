"""Reading a ledger as people save it. `reader` runs the steps, one to a file:

text: encodings → comments → text_table, whitespace      spreadsheet: spreadsheet, cell_formats
then: labels → header_rows → signs → strays → column_types

`headers` and `header_units` say what a column's name means, and serve the conversions too.
"""
