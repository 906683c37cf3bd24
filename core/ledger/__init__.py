"""Reading a ledger as people save it. There is one way from the bytes to the table:

1. `file_kinds` opens it as rows of cells: a `text_table`, a `spreadsheet` or a `web_page`. `extent` says where its
   first table ends.
2. `layout` runs the steps that find the header and the columns, from the first rows alone.
3. `reader` goes through all rows. `strays` and `other_tables` refuse those that are no points, and `column_types`
   makes numbers.

`headers` and `header_units` say what a column's name means. `column_choice` and `stated` serve later steps.
"""
