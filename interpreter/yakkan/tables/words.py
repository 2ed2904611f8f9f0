"""The vocabulary in `words.yaml`, and the normal forms in which a file's text is compared with it."""

import unicodedata
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

from yakkan.files.cache import remembered
from yakkan.files.folders import package_folder
from yakkan.values.numerals import keeping_marks
from yakkan.values.patterns import lazy_pattern

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\xad"))
_SIGNS = str.maketrans("〜−‐‑–—【】〔〕[]〈〉《》", "~-----()()()()()") | _INVISIBLE
_MARKS = ("remarks", "dashes", "no_items", "not_measured", "zeros", "undecided", "asides")
_MOST_LISTED = 8
_LAST_BRACKETS = lazy_pattern(r"\([^()]*\)$")
_FILLERS = lazy_pattern(r"[\s_\-./\\・:;()<>「」\"'*]+|(?<=\w)×(?=\w)")


def plain(text: str) -> str:
    """Give each digit, letter, dash and bracket one form, and strip the space around the text.

    >>> plain(" 使用量【ｋＷｈ】")
    '使用量(kWh)'
    """
    if text.isascii() and "[" not in text:
        return text.strip()
    if not unicodedata.is_normalized("NFKC", text):
        text = keeping_marks(text, partial(unicodedata.normalize, "NFKC"))
    return text.translate(_SIGNS).strip()


@lru_cache(4096)
def fold(text: str) -> str:
    """Remove case, width, spaces and punctuation from a name, so that its spellings compare equal.

    >>> fold("Contract Power") == fold("contract_power")
    True
    """
    return _FILLERS.sub("", plain(text).casefold())


class Vocabulary(NamedTuple):
    """The contents of `words.yaml`, which explains each list.

    Words are folded. Marks such as ※ and -, which folding would erase, are in their `plain` form and lower case.
    """

    time_headers: Mapping[str, str]
    id_headers: tuple[str, ...]
    range_ends: Mapping[str, Sequence[str]]
    small_table_headers: Mapping[str, Sequence[str]]
    invoice_totals: tuple[str, ...]
    invoice_prefixes: tuple[str, ...]
    invoice_suffixes: tuple[str, ...]
    invoice_synonyms: tuple[tuple[str, ...], ...]
    invoice_quantities: tuple[str, ...]
    invoice_restatements: tuple[str, ...]
    invoice_memoranda: tuple[str, ...]
    invoice_tax_bases: tuple[str, ...]
    invoice_before_tax: tuple[str, ...]
    invoice_periods: tuple[str, ...]
    invoice_payable: tuple[str, ...]
    invoice_subtotals: tuple[str, ...]
    invoice_within: tuple[str, ...]
    invoice_taxes: tuple[str, ...]
    invoice_deductions: tuple[str, ...]
    invoice_two_way: tuple[str, ...]
    invoice_subsidies: tuple[str, ...]
    invoice_state_aid: tuple[str, ...]
    invoice_net_of: tuple[str, ...]
    invoice_fees: tuple[str, ...]
    invoice_endings: tuple[str, ...]
    invoice_fillers: tuple[str, ...]
    invoice_bands: tuple[str, ...]
    invoice_prices: tuple[str, ...]
    invoice_headings: tuple[str, ...]
    slot_affixes: tuple[str, ...]
    totals: tuple[str, ...]
    total_affixes: tuple[str, ...]
    subtotal_endings: tuple[str, ...]
    not_totals: tuple[str, ...]
    partial_totals: tuple[str, ...]
    summaries: tuple[str, ...]
    memos: tuple[str, ...]
    withdrawals: tuple[str, ...]
    remarks: tuple[str, ...]
    dashes: tuple[str, ...]
    no_items: tuple[str, ...]
    not_measured: tuple[str, ...]
    zeros: tuple[str, ...]
    undecided: tuple[str, ...]
    answers: Mapping[str, bool]
    unit_headers: tuple[str, ...]
    unit_columns: tuple[str, ...]
    zone_headers: tuple[str, ...]
    in_japan: tuple[str, ...]
    units: Mapping[str, str]
    multiples: Mapping[str, str]
    unit_phrases: Mapping[str, str]
    factors: tuple[str, ...]
    factor_headers: tuple[str, ...]
    asides: tuple[str, ...]
    power: tuple[str, ...]
    energy: tuple[str, ...]
    about_the_site: tuple[str, ...]
    peaks: tuple[str, ...]
    other_series: tuple[str, ...]
    supplied: tuple[str, ...]
    revised: tuple[str, ...]
    registers: tuple[str, ...]
    said_ends: tuple[str, ...]
    made_on: tuple[str, ...]
    status_headers: tuple[str, ...]
    valid_headers: tuple[str, ...]
    failed: tuple[str, ...]
    failed_marks: tuple[str, ...]
    estimated: tuple[str, ...]
    sound: tuple[str, ...]
    eras: Mapping[str, int]


def mentions(text: str, some: tuple[str, ...]) -> bool:
    """Tell whether some text holds one of some folded words."""
    folded = fold(text)
    return any(word in folded for word in some)


def is_total(label: str) -> bool:
    """Tell whether a row's label says that it adds up others.

    >>> is_total("合　計"), is_total("中部 小計"), is_total("高圧計(3件)"), is_total("山田設計")
    (True, True, True, False)
    """
    if not label or (label[-1].isdigit() and label.isascii()):
        return False
    return _says_total(label) or is_likely_total(label)


def _says_total(label: str) -> bool:
    text, affixes = fold(_unbracketed(label)), words().total_affixes
    if label[-1].isdigit():
        return text.rstrip("0123456789") in affixes
    return text in words().totals or text.startswith(affixes) or text.endswith(affixes)


def is_likely_total(label: str) -> bool:
    """Tell whether a label is taken for a subtotal's only by its ending, so that a warning must name it.

    >>> [is_likely_total(label) for label in ("7月計", "East total", "Teetotal", "合計", "電力量計")]
    [True, True, False, False, False]
    """
    text = _unbracketed(label).lower()
    ending = next((word for word in words().subtotal_endings if text.endswith(word)), None)
    if ending is None or fold(text).endswith(words().not_totals) or _says_total(label):
        return False
    return not (ending.isascii() and text.removesuffix(ending)[-1:].isalpha() and text.isascii())


def _unbracketed(label: str) -> str:
    """Remove what a label has in brackets at its end, or the brackets around the whole of it."""
    text = plain(label[:200])
    return (_LAST_BRACKETS.sub("", text) or text).strip("()<> *:")


def first_few(items: Sequence[str], most: int = _MOST_LISTED) -> str:
    """List the first few of some names, for a message."""
    return ", ".join(items[:most]) + (", ..." if len(items) > most else "")


def parsed(text: str) -> Any:
    from ruamel.yaml import YAML

    return YAML(typ="base", pure=True).load(text)


@cache
def words() -> Vocabulary:
    """Load the vocabulary, once."""
    text = (package_folder("tables") / "words.yaml").read_text("utf-8")
    return remembered(("words", text), lambda: _vocabulary(text))


def _vocabulary(text: str) -> Vocabulary:
    declared = parsed(text)

    def marks(key: str) -> tuple[str, ...]:
        return tuple(plain(mark).lower() for mark in declared[key])

    special: dict[str, Any] = {key: marks(key) for key in _MARKS}
    special |= {
        "time_headers": {
            fold(word): role for role, some in declared["time_headers"].items() for word in some
        },
        "invoice_synonyms": tuple(tuple(map(fold, some)) for some in declared["invoice_synonyms"]),
        "answers": dict.fromkeys(marks("yes"), True) | dict.fromkeys(marks("no"), False),
        "eras": {era.lower(): int(year) for era, year in declared["eras"].items()},
    }
    usual: dict[str, Any] = {
        key: tuple(map(fold, some)) if isinstance(some, list) else some
        for key, some in declared.items()
        if key not in (*special, "yes", "no")
    }
    return Vocabulary(**usual, **special)
