"""Time zones, as a cell, a header or a title gives them. A shift is the minutes to add to a time to give Japan's."""

import re
from collections.abc import Iterable
from functools import lru_cache

from yakkan.diagnostics import Text, error
from yakkan.tables.words import mentions, plain, words
from yakkan.values.patterns import lazy_pattern

JAPAN = 9 * 60
"""The minutes by which Japan's time is ahead of UTC."""

_UTC = "utc|gmt|zulu|協定世界時|世界協定時|世界標準時|世界時|グリニッジ標準時"
_JST = "jst|日本時間|日本標準時|asia/tokyo"
_OFFSET = r"(?P<sign>[-+±]) ?(?P<hours>1[0-4]|0?[0-9])(?::?(?P<minutes>[0-5][0-9]))?(?![0-9]|[.:][0-9])"
# Without seconds or a zone's name before it, a dash between two times makes a range.
_ENDING = lazy_pattern(
    rf" ?\(?(?:(?P<japan>{_JST})|z|(?:{_UTC})(?=\)?$)|(?:(?:{_UTC}) ?|(?=\+)|(?<=:\d\d:\d\d)(?=-\d\d)){_OFFSET})\)?$"
)
_REPEATED = lazy_pattern(rf"(?:(?<=[-+]\d{{4}})|(?<=[-+]\d\d:\d\d)|(?<=\dz)) ?\(?(?:{_UTC}|{_JST})\)?$")
"""The name of a zone after its offset, as Go and Java write it."""
_NAMED = lazy_pattern(
    rf"(?<![a-z])(?:(?P<japan>{_JST})(?![a-z])|(?:(?<!etc/)(?:{_UTC}) ?|(?<=\()(?=[-+]\d\d:?\d\d\))){_OFFSET}"
    rf"|(?:{_UTC})(?![a-z]| ?[-+] ?[0-9])|(?<=\()z(?=\)))"
)
_FOREIGN = lazy_pattern(
    r"(?<![A-Za-z])(?:[CE]ES?T|[ECMP][SD]T|BST|IST|SGT|HKT|ICT|AE[SD]T|(?:UTC|GMT) ?[-+] ?[0-9.:]+"
    r"|(?:America|Europe|Australia|Pacific|US|Asia)/(?!Tokyo)[A-Z][a-z_A-Z]+)(?![A-Za-z])"
)
_FOREIGN_IN_JAPANESE = lazy_pattern(
    r"(?<!日本)(?<!世界)(?<!グリニッジ)(?<!明石)標準時(?!間)|(?:中国|米国|北京|台湾|タイ|ベトナム|欧州|英国|夏)時間(?!帯)"
)
_OF_TIME = lazy_pattern(
    r"time|zone|\btz\b|時刻|日時|時間(?!帯)|世界時|標準時|タイムゾーン|(?<![a-z])(?:utc|gmt|jst)(?![a-zァ-ヶ]|(?![基表時])[一-龥])"
)
"""A remark has one of these if it speaks of a zone, and does not just hold a name such as ICTセンター."""


def _shift(zone: re.Match[str]) -> int:
    offset = int(zone["hours"] or 0) * 60 + int(zone["minutes"] or 0)
    return 0 if zone["japan"] else JAPAN + (offset if zone["sign"] == "-" else -offset)


def split_zone(time: str) -> tuple[str, int | None]:
    """Part a time, in lower case, from the zone at its end. The shift is None if it has none.

    >>> split_zone("08:30+0900"), split_zone("08:30 utc-5"), split_zone("08:30-09:00")
    (('08:30', 0), ('08:30', 840), ('08:30-09:00', None))
    """
    zone = _ENDING.search(time := _REPEATED.sub("", time))
    return (time[: zone.start()], _shift(zone)) if zone else (time, None)


@lru_cache(1024)
def _spelled_out(text: str) -> str:
    """Rewrite the shorter ways in which a header or a title gives a zone.

    >>> _spelled_out("startUtc"), _spelled_out("time +0000"), _spelled_out("tz -5"), _spelled_out("tz: Z")
    ('start Utc', 'time UTC+0000', 'tz UTC-5', 'tz: UTC')
    """
    text = re.sub(r"(?<=[a-z])(?=(?:UTC|Utc|GMT|Gmt|JST|Jst)\b)", " ", plain(text))
    text = re.sub(r"(?i)((?:time|日時|時刻) ?)(?=[-+]\d\d:?[03]0$)", r"\1UTC", text)
    if value := _announced(text):
        if re.fullmatch(r"[-+±]?\d\d?(:?\d\d)?|[Zz]", value):
            offset = "" if value in "Zz" else f"+{value}" if value[0].isdigit() else value
            return f"{re.sub('(?i)utc', '', text.removesuffix(value))}UTC{offset}"
        if mentions(value, words().in_japan) and not _NAMED.search(value.lower()):
            return f"{text} JST"
    return text


def _announced(text: str) -> str:
    """Find what follows a word such as タイムゾーン at the start of a text."""
    found = re.match(rf"(?i)[#※ ]*(?:{'|'.join(map('[ _]?'.join, words().zone_headers))})[ :=]+(.+)", text)
    return found[1] if found else ""


def names_zone(text: str) -> bool:
    text = _spelled_out(text)
    return bool(_NAMED.search(text.lower()) or _FOREIGN.search(text) or _FOREIGN_IN_JAPANESE.search(text))


def without_zone(header: str) -> str:
    """Take from a header the zone that it names."""
    return _NAMED.sub("", _spelled_out(header).lower())


def shift_named(headers: Iterable[str], remarks: Iterable[str] = ()) -> int:
    """Find the shift that the headers of some times name, or else the remarks around them. The error has no place.

    A remark that says when the file was made gives only the zone of that moment.

    >>> shift_named(["time (UTC+01:00)"]), shift_named(["日時"], ["2023年7月 (UTC)", "出力 2023-08-01 09:00 JST"])
    (480, 540)
    """
    for texts in (headers, filter(_is_about_the_table, remarks)):
        said = [_spelled_out(text) for text in texts if names_zone(text)]
        shifts = {_shift(zone) for text in said for zone in _NAMED.finditer(text.lower())}
        if len(shifts) == 1 and not min(shifts) % 30:
            return shifts.pop()
        if said:
            raise error(
                "ambiguous-zone",
                f"the zone of the times is not one known offset from UTC, in half-hours: the file says {' / '.join(said)}",
                f"時刻のタイムゾーン (UTC との時差) が決まりません。ファイルの記載: {' / '.join(said)}",
                hint=Text(
                    "Put the one zone in the header of the times, like time (UTC+01:00) or time (JST).",
                    "時刻の見出しに、日時 (UTC+01:00) や 日時 (JST) のようにタイムゾーンを一つ書いてください。",
                ),
            )
    return 0


def _is_about_the_table(remark: str) -> bool:
    text = plain(remark).lower()
    if not _OF_TIME.search(text):
        return False
    rest = without_zone(remark)
    # One time of day is that of the file's making, and two are the span of the table.
    moments = len(re.findall(r"\d:\d\d(?::\d\d)?", rest))
    is_one_moment = moments == 1 and not re.search("~|から|期間|from|since", rest)
    return not is_one_moment and not (mentions(rest, words().made_on) and re.search(r"\d[-/.年]\d", rest))
