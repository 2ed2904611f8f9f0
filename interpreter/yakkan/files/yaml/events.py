"""ruamel's pure parser, with short cuts through its most trodden paths.

They take a third off its time and change no event; the tests compare the two parsers.
"""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.parser import Parser
from ruamel.yaml.scanner import Scanner
from ruamel.yaml.tokens import ScalarToken


def _words(stops: str) -> str:
    word = rf"(?:[^\s\0\ufeff:{stops}]++|:(?=[^\s\0{stops}]))++"
    return rf"{word}(?: +(?!#){word})*+"


_IN_BLOCK = re.compile(_words("") + r"(?=:[ \n]|\n(?:\ *\n)*+(?P<indent>\ *+)\S)")
_IN_FLOW = re.compile(_words(r",\[\]{}") + r"(?=: |[,\]}])")
_GAP = re.compile(r"(?:\ *\n)*+(?P<indent>\ *+)")


class _Scanner(Scanner):
    scanner_processing_version = (1, 2)

    @cached_property
    def reader(self) -> Any:
        return self.loader.reader

    def _advance(self, count: int) -> None:
        self.reader.pointer += count
        self.reader.index += count
        self.reader.column += count

    def need_more_tokens(self) -> bool:
        return (not self.tokens and not self.done) or (
            bool(self.possible_simple_keys) and super().need_more_tokens()
        )

    def scan_to_next_token(self) -> Any:
        reader = self.reader
        gap = _GAP.match(reader.buffer, reader.pointer)
        assert gap is not None
        self._advance(len(gap[0]))
        if breaks := gap[0].count("\n"):
            reader.line, reader.column = reader.line + breaks, len(gap["indent"])
            self.allow_simple_key = self.allow_simple_key or not self.flow_level
        if reader.buffer[reader.pointer] in "#\t\r\x85\u2028\u2029\ufeff":
            super().scan_to_next_token()

    def scan_plain(self) -> Any:
        """Take at once a scalar that ends on its line."""
        reader = self.reader
        found = (_IN_FLOW if self.flow_level else _IN_BLOCK).match(reader.buffer, reader.pointer)
        if found is None or (found.lastgroup and len(found["indent"]) > self.indent):
            return super().scan_plain()
        start = reader.get_mark()
        self._advance(len(found[0]))
        self.allow_simple_key = False
        return ScalarToken(found[0], True, start, reader.get_mark())


class _Parser(Parser):
    @cached_property
    def scanner(self) -> Any:
        return self.loader.scanner


def yaml_events(text: str) -> Iterator[Any]:
    yaml = YAML(typ="safe", pure=True)
    yaml.Scanner, yaml.Parser = _Scanner, _Parser
    yield from yaml.parse(text)
