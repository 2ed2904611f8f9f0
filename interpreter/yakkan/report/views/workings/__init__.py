"""The views of a result's workings: as blocks of a page, and as a workbook whose formulas recalculate."""
