"""What the name of an invoice's row says of it, whatever the tariff. The words are in `tables/words.yaml`."""

import re
from collections import Counter
from difflib import SequenceMatcher
from functools import lru_cache

from yakkan.diagnostics import Text
from yakkan.tables.layout.headers import spellings
from yakkan.tables.words import fold, mentions, plain, words

_BULLET = re.compile(r"^(?:[-・*※■□●○◆◇└├┗┣∟ ]|\([0-9]+\)|[0-9]+[.)](?![0-9]))+")
_CIRCLED = re.compile(r"^\s*[①-⑳]")
_ASIDE = re.compile(r"\((?:税込み?|incl\.? tax|再掲)\)|\(?(?:※|\*|注)[0-9]*\)?$")
_WITHIN = re.compile(
    r"(?:うち|内(?=[ 、,:]|消費税|税|再エネ|再生|燃料)|of which|includ(?:ing|es)|incl\.?)[ 、,:]*", re.I
)
_BRACKETS = re.compile(r"\([^()]*\)")
_RATE = re.compile(r"([0-9]+(?:\.[0-9]+)?) ?%")
_MONTH = re.compile(r"^(?:(?:[^0-9]{1,2})?[0-9]+年 ?)?[0-9]+月分の? ?")
_NUMERALS = str.maketrans("一二三四五", "12345")
_LONGEST = 100
_ALIKE, _CORES_ALIKE = 0.8, 0.7


def _unmarked(name: str) -> str:
    """Remove a name's bullet, its footnote mark, and brackets that hold the whole of it."""
    text = _ASIDE.sub("", _BULLET.sub("", plain(_CIRCLED.sub("", name[: _LONGEST * 2])))).strip()
    return whole[1].strip() if (whole := re.fullmatch(r"\(((?:[^()]|\([^()]*\))*)\)", text)) else text


def bare(name: str) -> str:
    """Return a name without its marks, and without the word that says it is within another line.

    >>> bare("① 基本料金（税込）"), bare("（うち再エネ賦課金）")
    ('基本料金', '再エネ賦課金')
    """
    text = _unmarked(name)
    return text[within.end() :] if (within := _WITHIN.match(text)) else text


def unqualified(name: str) -> str:
    """Return a name without whatever it has in brackets."""
    text = bare(name)
    while _BRACKETS.search(text):
        text = _BRACKETS.sub("", text)
    return text.strip()


@lru_cache(4096)
def stem(name: str) -> str:
    """Strip what an invoice may put around a name: ご使用量 is 使用量, and 力率割引額 is 力率割引."""
    name = fold(name)
    for prefix in words().invoice_prefixes:
        name = name.removeprefix(prefix)
    for suffix in words().invoice_suffixes:
        name = name.removesuffix(suffix)
    return name


def stems(name: str) -> list[str]:
    """List a name's stems, with and without a unit, and then those of its synonyms."""
    own = list(dict.fromkeys(map(stem, (name, spellings(name)[0].name))))
    others = (word for some in words().invoice_synonyms if set(own) & set(some) for word in some)
    return list(filter(None, dict.fromkeys([*own, *others])))


@lru_cache(4096)
def part_key(name: str) -> str:
    """Reduce a name to what tells one part of a line from another.

    >>> part_key("電力量料金（夜間）"), part_key("夏季の昼間時間"), part_key("第二段階料金")
    ('夜間', '夏季昼間', '2')
    """
    key = fold(name).translate(_NUMERALS).replace("その他", "他")
    for filler in words().invoice_fillers:
        key = key.replace(filler, "")
    return key


def without_ending(name: str, endings: tuple[str, ...]) -> str:
    """Return a folded name less the first of some endings that it has, or nothing if it has none."""
    folded = fold(name)
    return next((folded.removesuffix(ending) for ending in endings if folded.endswith(ending)), "")


def is_within(name: str) -> bool:
    """Whether a row says that its amount is already within another's."""
    marks = words().invoice_within
    return bool(_WITHIN.match(_unmarked(name))) or fold(name).startswith(marks) or fold(name).endswith(marks)


def is_total(name: str) -> bool:
    return stem(spellings(_MONTH.sub("", bare(name)))[0].name) in map(stem, words().invoice_totals)


def is_subtotal(name: str) -> bool:
    return fold(unqualified(name)).rstrip("0123456789") in words().invoice_subtotals or is_tax_base(name)


def is_tax_base(name: str) -> bool:
    """Whether a row may give an amount without its tax, or that on which the tax is reckoned.

    >>> [is_tax_base(name) for name in ("10%対象額", "小計（税抜）", "小計", "手数料（税抜）")]
    [True, True, False, False]
    """
    core = _RATE.sub("", unqualified(name))
    is_sum = fold(core) in words().invoice_subtotals
    return stem(core) in map(stem, words().invoice_tax_bases) or (
        is_sum and mentions(name, words().invoice_before_tax)
    )


def is_tax(name: str) -> bool:
    text = _RATE.sub("", unqualified(name))
    return stem(without_ending(text, words().invoice_within) or text) in words().invoice_taxes


def rate_in(name: str) -> str:
    """Return the percentage that a name holds, as in 消費税 (10%), or nothing."""
    return found[0] if (found := _RATE.search(plain(name[:_LONGEST]))) else ""


def is_two_way(*names: str) -> bool:
    """Whether any of some names is that of an amount which may be added or taken off."""
    return any(mentions(name, words().invoice_two_way) for name in names)


def is_deduction(*names: str) -> bool:
    """Whether some names, which are those of one amount, say that it is always taken off."""
    ends = (text for name in map(unqualified, names) for text in (fold(name), stem(name)))
    return any(text.endswith(words().invoice_deductions) for text in ends) and not is_two_way(*names)


def is_subsidy(name: str) -> bool:
    """Whether a name is that of a subsidy, and not of a line before or after one.

    >>> is_subsidy("燃料費調整額（政府支援分）"), is_subsidy("燃料費調整額（政府支援を含む）")
    (True, False)
    """
    is_of_line = fold(name).endswith(words().invoice_net_of) or any(
        word.isascii() and word in fold(name) for word in words().invoice_net_of
    )
    return mentions(name, words().invoice_subsidies) and not is_of_line


def is_foreign(name: str) -> bool:
    """Whether a name is that of a fee or a subsidy."""
    return mentions(name, (*words().invoice_subsidies, *words().invoice_fees))


def likeness(name: str, label: Text) -> float:
    """Say how like a label a name is, from 0 if it does not resemble it to 1 if it holds the whole of it.

    >>> label = Text("Basic charge", "基本料金")
    >>> [likeness(name, label) > 0 for name in ("基本料金(追加)", "基本料全", "Late charge", "基本サービス手数料")]
    [True, True, False, False]
    """
    text, found = stem(bare(name))[:_LONGEST], [0.0]
    own_core = without_ending(text, words().invoice_endings) or text
    for known in (known for said in label for known in stems(said) if len(known) > 1):
        core = without_ending(known, words().invoice_endings) or known
        if known in text:
            found.append(1 - 1 / (10 * len(known)))
        elif not is_foreign(name) and text not in words().invoice_endings:
            whole, cores = (
                SequenceMatcher(None, *pair).ratio() for pair in ((text, known), (own_core, core))
            )
            is_inside = (len(core) > 1 and core in text) or (len(own_core) > 1 and own_core in known)
            if is_inside or whole >= _ALIKE or cores >= _CORES_ALIKE:
                found.append(0.9 * max(whole, cores))
    return max(found)


def likeness_to_part(name: str, item: Text) -> float:
    """Say how like a part of a line a name is. The words that tell the part from the others may come in any order.

    >>> summer, first = Text("Summer daytime", "夏季の昼間時間"), Text("Tier 1", "第1段階")
    >>> [likeness_to_part(*pair) > 0 for pair in (("特別昼間（夏季）", summer), ("第1段階料金 2", first), ("手数料", first))]
    [True, True, False]
    """
    keys, own = Text(*map(part_key, item)), Counter(part_key(name))
    has_the_words = len(keys.ja) > 1 and not keys.ja.isascii() and Counter(keys.ja) <= own
    has_the_label = any(len(said) > 1 and said in fold(name) for said in map(fold, item))
    return max(likeness(name, keys), _ALIKE * (has_the_words or has_the_label))
