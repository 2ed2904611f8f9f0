"""The heads of columns that several reports have."""

from yakkan.diagnostics import Text
from yakkan.model.ids import DefinitionId
from yakkan.report.prose.labels import Names

ITEM = Text("Item", "項目")
DETAIL = Text("Calculation", "算定")
AMOUNT = Text("Amount (円)", "金額 (円)")
CLAUSE = Text("Clause", "条項")
VALUE = Text("Value", "値")
UNIT = Text("Unit", "単位")
NAME = Text("Name", "名前")
ROW = Text("Row", "行")


def key_heads(names: Names, id: DefinitionId, count: int) -> list[Text]:
    """A head for each of the keys of the table that a fact or rule has its values for."""
    definitions = names.program.definitions
    table = definitions.get(DefinitionId(definitions[id].table or ""))
    heads = [names.term(key).label for key in table.key_ids] if table else []
    return heads if len(heads) == count else [ROW] * count
