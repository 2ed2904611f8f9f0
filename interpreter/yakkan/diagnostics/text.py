"""Words for the user, in English and Japanese."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["en", "ja"]


class Text(NamedTuple):
    """The same words in both languages."""

    en: str
    ja: str

    @classmethod
    def plain(cls, words: str) -> "Text":
        """Words that need no translation."""
        return cls(words, words)

    def say(self, language: Language) -> str:
        """The words in one language."""
        return self.ja if language == "ja" else self.en


def labelled(name: str, *labels: str) -> str:
    """Name something in a Japanese message: by its label, and then by the name that a case file gives it.

    >>> labelled("power", "契約電力"), labelled("rates.rate", "単価表", "単価"), labelled("power", "power")
    ('「契約電力」(power)', '「単価表」の「単価」(rates.rate)', 'power')
    """
    if ".".join(labels) == name:
        return name
    return "の".join(f"「{' '.join(label.split())}」" for label in labels) + f"({name})"


class Notice(Text):
    """A warning that has a second wording, `for_reader`, for someone who knows no names and no command line.

    >>> notice = Notice.of(Text("period is split", "period を分けます"), Text("The period is split", "期間を分けます"))
    >>> notice.ja, notice.for_reader.ja
    ('period を分けます', '期間を分けます')
    """

    for_reader: Text

    @classmethod
    def of(cls, words: Text, for_reader: Text) -> "Notice":
        notice = cls(*words)
        notice.for_reader = for_reader
        return notice

    @classmethod
    def naming(cls, pattern: Text, *named: tuple[str, Text], hint: Text | None = None) -> "Notice":
        """Fill a pattern's slots with some names, and add a hint. A reader gets only the label of each name, and no hint."""
        names, hint = [name for name, _ in named], hint or Text.plain("")
        # A version of a tariff goes by its name alone, which is no identifier.
        called = (labelled(name, label.ja) if name.isidentifier() else name for name, label in named)
        words = Text(pattern.en.format(*names) + hint.en, pattern.ja.format(*called) + hint.ja)
        en = pattern.en.format(*(f"“{label.en}”" for _, label in named))
        ja = (
            pattern.ja.replace("} ", "}")
            .replace(" {", "{")
            .format(*(f"「{label.ja}」" for _, label in named))
        )
        return cls.of(words, Text(en, ja))


def did_you_mean(word: str, known: Iterable[str]) -> Text | None:
    """A hint that offers the known word nearest to a misspelt one, if any is near."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    near = get_close_matches(word[:100].lower(), by_lower_case, n=1, cutoff=0.7)
    if not near:
        return None
    name = by_lower_case[near[0]]
    return Text(f"Did you mean {name}?", f"{name} のことですか。")


def one_of(word: str, known: Iterable[str], most: int = 24) -> Text:
    """A hint that lists what may be written, led by the nearest."""
    names = list(known)
    listed = ", ".join(names[:most]) + (", ..." if len(names) > most else "")
    near = did_you_mean(word, names)
    if near is None:
        return Text(f"Use one of: {listed}", f"次のいずれかを指定してください: {listed}")
    return Text(f"{near.en} The choices are: {listed}", f"{near.ja}指定できるもの: {listed}")
