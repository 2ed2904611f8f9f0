"""Table files read into typed columns, however a portal, a spreadsheet or a person laid them out."""
