"""The words of `words.yaml`, and the form in which a file's words are compared with them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from attrs import frozen

from yakkan.files.cache import remembered

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\xad"))
_SIGNS = str.maketrans("〜−‐‑–—【】〔〕[]〈〉《》", "~-----()()()()()") | _INVISIBLE
_FILLERS = re.compile(r"[\s_\-./\\・:;()<>「」\"'*]+")


def plain(text: str) -> str:
    """Text with one form of each digit, letter, dash and bracket, and no space around it."""
    if text.isascii() and "[" not in text:
        return text.strip()
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


@lru_cache(4096)
def fold(text: str) -> str:
    """What is left of a name when case, width, spaces and punctuation are set aside."""
    return _FILLERS.sub("", plain(text).casefold())


@frozen
class Vocabulary:
    """Names are folded. Marks, which folding would erase, are in their `plain` form and lower case."""

    time_headers: Mapping[str, str]
    listing_headers: Mapping[str, str]
    invoice_totals: frozenset[str]
    invoice_prefixes: tuple[str, ...]
    invoice_suffixes: tuple[str, ...]
    invoice_synonyms: tuple[tuple[str, ...], ...]
    invoice_quantities: tuple[str, ...]
    invoice_restatements: tuple[str, ...]
    slot_affixes: tuple[str, ...]
    totals: frozenset[str]
    total_affixes: tuple[str, ...]
    summaries: tuple[str, ...]
    remarks: tuple[str, ...]
    dashes: frozenset[str]
    not_measured: frozenset[str]
    answers: Mapping[str, bool]
    unit_headers: tuple[str, ...]
    units: Mapping[str, str]
    multiples: Mapping[str, str]
    unit_phrases: Mapping[str, str]
    factors: tuple[str, ...]
    asides: tuple[str, ...]
    power: tuple[str, ...]
    energy: tuple[str, ...]
    about_the_site: tuple[str, ...]
    peaks: tuple[str, ...]
    other_series: tuple[str, ...]
    registers: tuple[str, ...]
    said_ends: tuple[str, ...]
    made_on: tuple[str, ...]
    eras: Mapping[str, int]


def mentions(text: str, some: tuple[str, ...]) -> bool:
    """Whether text holds one of some folded words."""
    folded = fold(text)
    return any(word in folded for word in some)


def _parsed(text: str) -> Any:
    from ruamel.yaml import YAML

    return YAML(typ="base", pure=True).load(text)


@cache
def words() -> Vocabulary:
    text = (files("yakkan.tables") / "words.yaml").read_text("utf-8")
    declared = remembered(("words", text), lambda: _parsed(text))

    def names(key: str) -> tuple[str, ...]:
        return tuple(map(fold, declared[key]))

    def marks(key: str) -> tuple[str, ...]:
        return tuple(plain(mark).lower() for mark in declared[key])

    return Vocabulary(
        time_headers={fold(word): role for role, some in declared["time_headers"].items() for word in some},
        listing_headers={
            fold(word): role for role, some in declared["listing_headers"].items() for word in some
        },
        invoice_totals=frozenset(names("invoice_totals")),
        invoice_prefixes=names("invoice_prefixes"),
        invoice_suffixes=names("invoice_suffixes"),
        invoice_synonyms=tuple(tuple(map(fold, some)) for some in declared["invoice_synonyms"]),
        invoice_quantities=names("invoice_quantities"),
        invoice_restatements=names("invoice_restatements"),
        slot_affixes=names("slot_affixes"),
        totals=frozenset(names("totals")),
        total_affixes=names("total_affixes"),
        summaries=names("summaries"),
        remarks=marks("remarks"),
        dashes=frozenset(marks("dashes")),
        not_measured=frozenset(marks("not_measured")),
        answers=dict.fromkeys(marks("yes"), True) | dict.fromkeys(marks("no"), False),
        unit_headers=names("unit_headers"),
        units=declared["units"],
        multiples=declared["multiples"],
        unit_phrases=declared["unit_phrases"],
        factors=names("factors"),
        asides=marks("asides"),
        power=names("power"),
        energy=names("energy"),
        about_the_site=names("about_the_site"),
        peaks=names("peaks"),
        other_series=names("other_series"),
        registers=names("registers"),
        said_ends=names("said_ends"),
        made_on=names("made_on"),
        eras={era.lower(): int(year) for era, year in declared["eras"].items()},
    )
