"""The reading of table files into typed columns, however a portal, a spreadsheet or a person laid them out.

A file's bytes become a `Sheet` of text (`formats`). The table's `TableRegion` is found in the sheet, and its headers,
units and times are worked out (`layout`). Its cells are read as values (`cells`). `sheet_table.read_region` runs
those steps, and `assembly.assemble` joins the pieces from several files.
"""
