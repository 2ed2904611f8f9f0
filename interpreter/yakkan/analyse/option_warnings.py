"""The warnings of a comparison or a search, where one that the case as it stands does not have names its options."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from yakkan.diagnostics import Notice, Text
from yakkan.diagnostics.text import labelled
from yakkan.explain.calculation import doubts_of
from yakkan.run.months import MonthRun
from yakkan.what_if.variations import Mix, mix_name

_MOST_NAMED = 12
"""The most options that one warning lists."""


class OptionWarnings(NamedTuple):
    """The warnings under one mix of values, which `is_open` unless it is an exception, or a trial that is no answer.

    Its `doubts` are those warnings that say a fact is not usual, each with the test that the fact failed.
    """

    mix: Mix
    is_open: bool
    warnings: Sequence[Text]
    doubts: Mapping[Text, Hashable]

    @classmethod
    def of_run(cls, mix: Mix, run: MonthRun, *, is_open: bool) -> "OptionWarnings":
        doubts = {words: test for month in run.steps for words, test in doubts_of(month.calculation).items()}
        return cls(mix, is_open, run.warnings, doubts)

    def kind_of(self, words: Text) -> Hashable:
        """Return what makes warnings alike: a doubt's test, or else the very words."""
        return self.doubts.get(words, words)


def warnings_over(standing: Sequence[Text] | None, options: Sequence[OptionWarnings]) -> list[Text]:
    """List the warnings of the case as it stands, if it can be billed, and then those that its options add.

    A doubt under an option that is not open says only that the option does not suit the facts, so it is left out,
    unless nothing else was billed. Options that fail the same test share one warning.
    """
    has_open = standing is not None or any(one.is_open for one in options)
    if standing is None:
        common = (words for one in options[:1] for words in one.warnings if words not in one.doubts)
        standing = [words for words in common if all(words in one.warnings for one in options)]
    known, added = dict.fromkeys(standing), dict[Hashable, dict[Text, list[Mix]]]()
    for one in options:
        seen = Counter[Hashable]()
        for words in dict.fromkeys(one.warnings):
            if words in known or (words in one.doubts and has_open and not one.is_open):
                continue
            # One test may fail in several months of a run, and each of those has its own warning.
            seen[kind := one.kind_of(words)] += 1
            added.setdefault((kind, seen[kind]), {}).setdefault(words, []).append(one.mix)
    return [*known, *map(_naming_options, added.values())]


def warnings_at(standing: OptionWarnings | None, found: OptionWarnings) -> list[Text]:
    """List the warnings at the value that a search found. Those of the case as it stood count only if they still hold."""
    if standing is None:
        return warnings_over(None, [found])
    kinds = set(map(found.kind_of, found.warnings))
    return warnings_over([words for words in standing.warnings if standing.kind_of(words) in kinds], [found])


def _naming_options(alike: Mapping[Text, Sequence[Mix]]) -> Text:
    """Give the first of some like warnings after the options that it arises under, and then name those of the rest."""
    (words, mixes), *rest = alike.items()
    others = [mix for _, some in rest for mix in some]

    def worded(said: Text, varied: Text) -> Text:
        first, more = _listed(mixes), _listed(others)
        en, ja = f"With {varied.en} = {first.en}: {said.en}", f"{varied.ja} が {first.ja} の場合: {said.ja}"
        if not others:
            return Text(en, ja)
        return Text(
            f"{en.rstrip('.')}. Likewise with {more.en}.", f"{ja.rstrip('。')}。{more.ja} の場合も同様です。"
        )

    names = [Text(one.fact, labelled(one.fact, one.label.ja)) for one in mixes[0]]
    named = worded(words, _together(names))
    if not isinstance(words, Notice):
        return named
    return Notice.of(named, worded(words.for_reader, _together([one.label for one in mixes[0]])))


def _together(parts: Sequence[Text]) -> Text:
    """Join what is said of each thing that is varied, in brackets if there are several."""
    en, ja = ", ".join(one.en for one in parts), "、".join(one.ja for one in parts)
    return Text(f"({en})", f"({ja})") if parts[1:] else Text(en, ja)


def _listed(mixes: Sequence[Mix]) -> Text:
    names = [_together([mix_name((one,)) for one in mix]) for mix in mixes[:_MOST_NAMED]]
    if more := len(mixes[_MOST_NAMED:]):
        names.append(Text(f"{more:,} more", f"ほか {more:,} 通り"))
    en = [one.en for one in names]
    return Text(" or ".join(filter(None, (", ".join(en[:-1]), *en[-1:]))), "、".join(one.ja for one in names))
