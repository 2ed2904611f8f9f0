"""The typed id of a definition, which is anything in a checked tariff that has a value."""

from typing import Literal, NamedTuple


class DefinitionId(NamedTuple):
    """The id of a fact, a rule, a table's column, a table's rows or a reading's switch.

    `owner` is the name that the rule file declares. As text, an id is what a user would type to ask for it.

    >>> energy = DefinitionId("meter", "energy")
    >>> str(energy), str(energy.whole)
    ('meter.energy', 'meter')
    >>> DefinitionId.parse("meter.energy") == energy
    True
    """

    owner: str
    column: str = ""
    role: Literal["value", "rows", "reading"] = "value"

    @classmethod
    def parse(cls, text: str) -> "DefinitionId":
        """Read `NAME` or `TABLE.COLUMN` as a user wrote it. Nothing else takes such text apart."""
        owner, _, column = text.partition(".")
        return cls(owner, column) if column else cls(text)

    @property
    def whole(self) -> "DefinitionId":
        """The id of the fact or rule that this belongs to. For a column or a table's rows, that is the table."""
        return DefinitionId(self.owner)

    def __str__(self) -> str:
        return f"{self.owner}.{self.column}" if self.column else self.owner


def rows_of(table: str) -> DefinitionId:
    """The id of a table's rows as they are before its checks and its `stop_when`."""
    return DefinitionId(table, "", "rows")


def reading_switch(reading: str) -> DefinitionId:
    """The id of the yes/no value that is true where a case chose a reading's other meaning."""
    return DefinitionId(reading, "", "reading")
