"""The conversion of worded rules to a document's runs of text."""

from collections.abc import Callable, Iterable
from itertools import groupby

from yakkan.diagnostics import Text
from yakkan.prose.expressions import Word
from yakkan.report.document import Mark, Run


def runs_of(
    words: Iterable[Word], mark: Mark = "", anchor_of: Callable[[str], str] | None = None
) -> list[str | Text | Run]:
    """Join words into runs. Marked words take the mark, and labels link to the anchors of their facts and rules."""
    return [
        Run("".join(word.text for word in alike), mark if is_marked else "", link)
        for (is_marked, link), alike in groupby(
            words, lambda word: (word.is_marked, anchor_of(word.owner) if anchor_of and word.owner else "")
        )
    ]
