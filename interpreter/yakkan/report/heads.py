"""The heads of columns that several reports have."""

from yakkan.check.program import Program
from yakkan.diagnostics import Text

ITEM = Text("Item", "項目")
DETAIL = Text("Calculation", "算定")
AMOUNT = Text("Amount (円)", "金額 (円)")
CLAUSE = Text("Clause", "条項")
VALUE = Text("Value", "値")
UNIT = Text("Unit", "単位")
NAME = Text("Name", "名前")
ROW = Text("Row", "行")


def key_heads(program: Program, name: str, count: int) -> list[Text]:
    """A head for each of the keys of the table that a fact or rule has its values for."""
    table = program.definitions.get(program.definitions[name].table or "")
    heads = []
    for key in table.key if table else ():
        assert table is not None
        column = program.definitions.get(f"{table.name}.{key}")
        is_labelled = column is not None and column.declared is not table.declared
        heads.append(column.declared.label if column and is_labelled else Text.plain(key))
    return heads if len(heads) == count else [ROW] * count
