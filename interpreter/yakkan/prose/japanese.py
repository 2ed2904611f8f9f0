"""The little grammar that makes a condition read as Japanese: the endings of a clause that is denied or that goes on."""

_DENIED = {"である": "でない", "がある": "がない", "される": "されない", "する": "しない"}
_GOING_ON = {
    "である": "であり",
    "がある": "があり",
    "しない": "せず",
    "れない": "れず",
    "ない": "なく",
    "する": "し",
    "れる": "れ",
    "える": "え",
}


def _with_ending(words: str, endings: dict[str, str]) -> str | None:
    return next((words.removesuffix(old) + new for old, new in endings.items() if words.endswith(old)), None)


def as_clause(label: str, *, holds: bool = True) -> str | None:
    """Return the label of a test as a clause that states or denies it, if it ends in a verb that allows that.

    >>> as_clause("販売である", holds=False), as_clause("特別措置が適用される"), as_clause("昼間時間")
    ('販売でない', '特別措置が適用される', None)
    """
    denial = _with_ending(label, _DENIED)
    return denial and (label if holds else denial)


def going_on(clause: str, operator: str) -> str:
    """Return a clause in the form that it takes before "and" or "or".

    >>> going_on("1 kW 以下である", "and"), going_on("1 kW 以下である", "or")
    ('1 kW 以下であり', '1 kW 以下であるか')
    """
    changed = _with_ending(clause, _GOING_ON)
    return clause if changed is None else changed if operator == "and" else f"{clause}か"
