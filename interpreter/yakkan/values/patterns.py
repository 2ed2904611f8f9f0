"""Regular expressions that are compiled when they are first used.

The readers of tables and documents have over a hundred, and one run needs few of them.
"""

import re
from typing import Any, cast


class _LazyPattern:
    def __init__(self, source: str, flags: int) -> None:
        self._arguments = source, flags

    def __getattr__(self, name: str) -> Any:
        setattr(self, name, member := getattr(re.compile(*self._arguments), name))
        return member


def lazy_pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Stand in for `re.compile`. Call the methods of the result, since the functions of `re` do not take it.

    >>> lazy_pattern("kwh?", re.I).findall("kW, kWh")
    ['kW', 'kWh']
    """
    return cast(re.Pattern[str], _LazyPattern(source, flags))
