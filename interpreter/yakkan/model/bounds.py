"""The sorts of bound that a fact or a column may have, and the words for what they allow."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from yakkan.diagnostics import Text
from yakkan.values.kinds import Kind, ListOf, Number, Range


class Bound(NamedTuple):
    """One sort of bound: the comparison that a value must pass, and its words for a number and for a date or a time."""

    operator: Literal[">=", ">", "<=", "<"]
    of_number: Text
    of_time: Text


BOUNDS = {
    "min": Bound(">=", Text("at least {}", "{} 以上"), Text("no earlier than {}", "{} 以降")),
    "above": Bound(">", Text("above {}", "{} 超"), Text("after {}", "{} より後")),
    "max": Bound("<=", Text("at most {}", "{} 以下"), Text("no later than {}", "{} 以前")),
    "below": Bound("<", Text("below {}", "{} 未満"), Text("before {}", "{} より前")),
}
"""The sorts of bound by their keys, the lower ones first."""


def allowed(keys: Iterable[str], or_zero: bool, kind: Kind) -> Text:
    """Word what some bounds allow a value of a kind to be, with a numbered slot for each limit.

    >>> from yakkan.values.kinds import PERIOD, PLAIN
    >>> allowed(["above", "max"], True, PLAIN).en, allowed(["max"], False, PERIOD).en
    ('0, or above {0} and at most {1}', 'at most {0} long')
    """
    if isinstance(kind, ListOf):
        each = allowed(keys, or_zero, kind.of)
        return Text(f"{each.en} in each item", f"それぞれ {each.ja}")
    is_number = isinstance(kind, Number | Range)
    parts = [BOUNDS[key].of_number if is_number else BOUNDS[key].of_time for key in keys]
    en = " and ".join(part.en.format(f"{{{n}}}") for n, part in enumerate(parts))
    ja = "、".join(part.ja.format(f"{{{n}}}") for n, part in enumerate(parts))
    if or_zero:
        en, ja = f"0, or {en}", f"0 または {ja}"
    return Text(f"{en} long", f"長さ {ja}") if isinstance(kind, Range) else Text(en, ja)
