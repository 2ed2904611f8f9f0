"""The one serialiser, which turns any result into JSON.

It knows how each kind of value is written. Which keys a command prints is said in `report.shapes`, and
`grammar/results.schema.json` describes them.
"""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from pathlib import PurePath
from typing import Any, TypeAlias

import attrs

from yakkan.diagnostics import Fault, Language, Place, Text
from yakkan.model.clause import Clause
from yakkan.values.kinds import Kind, Number
from yakkan.values.numerals import exact
from yakkan.values.shown import Keyed, Phrase, Value
from yakkan.values.units import Unit

Shape: TypeAlias = dict[str, Any]
"""The keys of a JSON object, with values that `to_json` has yet to write."""


def to_json(data: Any, language: Language) -> Any:
    """Turn a result into the dictionaries, lists and scalars that `json.dumps` takes.

    A number becomes an exact string, and words are said in one language. An attrs class or a named tuple becomes an
    object of its public fields.

    >>> to_json({"label": Text("Fee", "料金"), "amounts": (Fraction(5, 4), Fraction(1, 3)), "count": 2}, "ja")
    {'label': '料金', 'amounts': ['1.25', '1/3'], 'count': 2}
    """
    match data:
        case None | str() | int():
            return data
        case Fraction():
            return exact(data)
        case Text() | Phrase():
            return data.say(language)
        case Value() | Keyed():
            return data.json()
        case Clause() | PurePath():
            return str(data)
        case Unit():
            return data.name
        case Mapping():
            return {key: to_json(value, language) for key, value in data.items()}
        case Fault():
            related = [{"message": words} | place_keys(place) for words, place in data.related]
            cell = {"cell": data.place.cell} if data.place and data.place.cell else {}
            keys = pick(data, "code message hint fact", **place_keys(data.place), **cell, related=related)
            return to_json(keys, language)
        case tuple() if names := getattr(data, "_fields", None):
            return to_json(dict(zip(names, data, strict=True)), language)
        case Iterable():
            return [to_json(item, language) for item in data]
    # Anything but an attrs class is refused here, and so is a float.
    public = (field.name for field in attrs.fields(type(data)) if not field.name.startswith("_"))
    return {name: to_json(getattr(data, name), language) for name in public}


def pick(source: object, keys: str, /, **given: object) -> Shape:
    """Make a shape with these keys, in order, each the member of that name in `source` unless it is `given`.

    What is given and not listed comes last.

    >>> pick(Place("a.yaml", 3), "file kind line", kind="rule", count=2)
    {'file': 'a.yaml', 'kind': 'rule', 'line': 3, 'count': 2}
    """
    return {key: given[key] if key in given else getattr(source, key) for key in keys.split()} | given


def both_languages(text: Text) -> Shape:
    """Keep both languages of some words, as a few released keys do."""
    return pick(text, "ja en")


def place_keys(place: Place | None) -> Shape:
    """Return the `file`, `line` and `column` of a place. Each is None where it is not known."""
    return {key: known or None for key, known in pick(place or Place(""), "file line column").items()}


def unit_name(kind: Kind | None) -> str | None:
    """Return the name of a number's unit, which is empty for a plain number. Other types have none."""
    return kind.unit.name if isinstance(kind, Number) else None
