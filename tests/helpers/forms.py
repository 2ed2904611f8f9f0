"""The filling in of a form, as a person would do it."""

import openpyxl


class Form:
    """A workbook whose cells are reached by their defined names. It is saved when a `with` block ends."""

    def __init__(self, path):
        self.path, self.book = path, openpyxl.load_workbook(path)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.book.save(self.path)

    def cell(self, name):
        ((sheet, address),) = self.book.defined_names[name].destinations
        return self.book[sheet][address.replace("$", "")]

    def sheet(self, name):
        return self.book[next(self.book.defined_names[name].destinations)[0]]

    def fill(self, **values):
        for name, value in values.items():
            self.cell(name).value = value

    def rows(self, name, *rows, top=2):
        """Type some rows under the header of the sheet that a name is on, or from the `top` row."""
        for number, row in enumerate(rows, top):
            for column, value in enumerate(row, 1):
                self.sheet(name).cell(number, column).value = value

    def beside(self, name):
        """The texts in a fact's row."""
        return [cell.value for cell in self.cell(name).parent[self.cell(name).row]]

    def options(self, name):
        """The drop-down list of a fact's cell."""
        cell = self.cell(name)
        (rule,) = (one for one in cell.parent.data_validations.dataValidation if cell.coordinate in one.sqref)
        sheet, address = rule.formula1.split("!")
        return [row[0].value for row in self.book[sheet.strip("'")][address.replace("$", "")]]
