"""The stamp of a what-if: what a calculation has in place of the tariff's own figure, or of the case's."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from yakkan.diagnostics import Language, Notice, Text
from yakkan.model.clause import Clause
from yakkan.values.shown import Value

FORCED = Text(
    "What-if: this version was chosen by name, whatever the period.",
    "試算: 期間にかかわらず、指定された版で計算しています。",
)
_MOST_VALUES = 4


class ReplacedValue(NamedTuple):
    """A rate, some cells of a table that the case gives, or a reading, with the value that a what-if gives it.

    `old` is blank if the cells were empty or differed. A reading's `label` is the meaning that is now in force.
    """

    kind: Literal["rate", "cell", "reading"]
    name: str
    label: Text
    clause: Clause | None
    old: Value
    new: Value

    @property
    def words(self) -> Notice:
        """The sentence that stamps a result."""
        cited = str(self.clause or "")
        return Notice.of(self._said(", ".join(filter(None, (self.name, cited)))), self._said(cited))

    def _said(self, aside: str) -> Text:
        (en, ja), old, new = self.label, self.old, self.new
        aside = f" [{aside}]" * bool(aside)
        if self.kind == "reading":
            which = Text("other", "別の") if new.held == "other" else Text("usual", "既定の")
            return Text(
                f"What-if: the {which.en} reading{aside} is taken: {en}",
                f"試算: {which.ja}解釈{aside} によります: {ja}",
            )
        was, now = (Text(one.text("en", labels=True), one.text("ja", labels=True)) for one in (old, new))
        if old.held is None or old == new:
            return Text(
                f"What-if: {en}{aside} is set to {now.en}.", f"試算: {ja}{aside} を {now.ja} としています。"
            )
        return Text(
            f"What-if: {en}{aside} is {now.en} in place of {was.en}.",
            f"試算: {ja}{aside} を {was.ja} から {now.ja} に置き換えています。",
        )


def settings_text(replaced: Iterable[ReplacedValue], language: Language | None = None) -> list[str]:
    """Write each thing that was replaced as `NAME=VALUE`, or for a reader of some `language` by its clause and its label.

    Of many values, only the first few and the last are given.
    """
    values: dict[tuple[str, str], dict[str, None]] = {}
    for one in replaced:
        lead, value = f"{one.name}=", "" if one.new.held is None else one.new.text()
        if language and one.kind == "reading":
            lead, value = f"{one.clause or one.name}: ", one.label.say(language)
        elif language:
            lead = f"{one.clause or ''} {one.label.say(language)} = ".lstrip()
            value = one.new.text(language, labels=True)
        values.setdefault((one.name, lead), {})[value] = None
    texts = ((lead, list(found)) for (_, lead), found in values.items())
    return [
        lead + "; ".join([*found[:2], "…", found[-1]] if len(found) > _MOST_VALUES else found)
        for lead, found in texts
    ]
