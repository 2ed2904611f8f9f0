"""The position of a cursor in a file that may not parse: the YAML keys above it, and the scope of its expression."""

import re
from contextlib import suppress
from functools import cached_property

from attrs import frozen

from yakkan.check.scope import Scope
from yakkan.diagnostics import Snippet, SourceFile, YakkanError
from yakkan.editor.index import Index
from yakkan.plan.references import Symbol
from yakkan.syntax.parser import parse
from yakkan.values import kinds
from yakkan.values.kinds import Kind, ListOf
from yakkan.values.numerals import narrow

_LINE = re.compile(r" *(?:- +)*")
_KEY = re.compile(r"""["']?([^\W\d]\w*)["']? *:(?: +|$)""")
_FLOW = re.compile(rf"""(?:^|(?<=[{{,])) *{_KEY.pattern}|[{{}}]|"[^"]*"|'[^']*'""")
_LISTED = re.compile(r"\bfor +(?:(\w+) +in +)?([\w.]+)|(\w+)[\w.]* +(?:where|by)\b")
_PROSE = (
    "label",
    "about",
    "clause",
    "title",
    "document",
    "article",
    "used",
    "why",
    "no_calculation",
    "to_do",
    "headers",
    "source",
)
_TEMPLATES = ("note", "because", "heading")
_DECLARING = ("facts", "layouts", "rules", "replaces", "amends")


@frozen(slots=False)
class Cursor:
    """A position in the lines of a file. `line` and `column` count from 0.

    It reads the text with patterns, and not as YAML, since the file is often half typed.

    >>> cursor = Cursor(["rules:", "  charge:", "    value: energy * ra"], 2, 22)
    >>> cursor.keys, cursor.text[slice(*cursor.word)]
    (('rules', 'charge', 'value'), 'ra')
    """

    lines: list[str]
    line: int
    column: int

    @cached_property
    def text(self) -> str:
        """The cursor's line, with full-width characters narrowed."""
        return narrow(self.lines[self.line]) if self.line < len(self.lines) else ""

    @property
    def before(self) -> str:
        """The part of the line before the cursor."""
        return self.text[: self.column]

    @cached_property
    def word(self) -> tuple[int, int]:
        """Where the word at the cursor starts and ends."""
        start, end = self.column, self.column
        while start and re.match(r"\w", self.text[start - 1 : start]):
            start -= 1
        while re.match(r"\w", self.text[end : end + 1]):
            end += 1
        return start, end

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The YAML keys that the cursor stands under, outermost first."""
        keys = self._keys_on_line
        depth = _indent(self.before)
        is_item = self.before.lstrip().startswith("- ")
        if is_item:
            depth = len(self.before) - len(self.before.lstrip()) + 1
        for above in map(narrow, reversed(self.lines[: self.line])):
            if not depth:
                break
            if above.strip() and not above.lstrip().startswith("#") and (indent := _indent(above)) < depth:
                if key := _KEY.match(above, indent):
                    keys.insert(0, key[1])
                depth = indent
            if above.lstrip().startswith("- "):
                # A list may stand as deep as its key.
                depth = min(depth, len(above) - len(above.lstrip()) + 1)
        return tuple(keys)

    @property
    def _keys_on_line(self) -> list[str]:
        first = _KEY.match(self.before, _indent(self.before))
        rest = self.before[first.end() if first else _indent(self.before) :]
        open_keys = [first[1] if first else ""]
        if rest.startswith("{"):
            for found in _FLOW.finditer(rest):
                if found[0] == "{":
                    open_keys.append("")
                elif found[0] == "}":
                    open_keys = open_keys[:-1] or [""]
                elif found[1]:
                    open_keys[-1] = found[1]
        return [key for key in open_keys if key]

    @property
    def starts_line(self) -> bool:
        """Whether the cursor is in the first word of its line, where a key may stand."""
        return self.word[0] <= _indent(self.before)

    @property
    def in_comment(self) -> bool:
        """Whether the cursor is in a YAML comment."""
        return re.search(r"(^|\s)#", self.before) is not None

    @property
    def in_words(self) -> bool:
        """Whether the cursor is in prose, such as a label or a comment, where a word is not a name."""
        keys = self.keys[:1] + self.keys[2:] if self.keys[:1] and self.keys[0] in _DECLARING else self.keys
        if any(key in _TEMPLATES for key in keys):
            return re.search(r"\{[^{}:]*$", self.before) is None
        return (
            self.in_comment or keys[:1] in (("readings",), ("choices",)) or any(key in _PROSE for key in keys)
        )

    def scope(self, index: Index) -> Scope:
        """The scope of an expression here. The rows being listed are those that the line names nearest."""
        declares = len(self.keys) > 1 and self.keys[0] in _DECLARING
        scope = index.symbols.scope_in(self.keys[1] if declares else "")
        lists = list(_LISTED.finditer(self.text))
        opened = [
            found for found in lists if found.start() <= self.column and _is_open(self.before[found.end() :])
        ]
        ahead = [
            found
            for found in lists
            if found[2] and found.start() >= self.column and _is_open(self.text[self.column : found.start()])
        ]
        for found in [*opened[-1:], *ahead[:1]][:1]:
            with scope.findings.recovering():
                items = kind_of(found[2] or found[3], scope)
                scope = scope.listing(items.of if isinstance(items, ListOf) else items, found[1])
        return scope

    def symbol(self, index: Index) -> Symbol | None:
        """Resolve the word at the cursor, in an expression that could not be parsed as a whole."""
        start, end = self.word
        if start == end or self.in_words:
            return None
        word = self.text[start:end]
        if self.keys[-1:] == ("reading",):
            return Symbol("reading", word)
        scope = self.scope(index)
        scope.findings.references.clear()
        kind_of(last_operand(self.text[:end]) + "()" * (self.text[end : end + 1] == "("), scope)
        found = (one.symbol for one in index.with_owners(reversed(scope.findings.references)))
        return next((symbol for symbol in found if symbol.name == word), None)


def _indent(line: str) -> int:
    found = _LINE.match(line)
    return found.end() if found else 0


def _is_open(text: str) -> bool:
    """Whether some text closes no bracket that was opened before it."""
    depth = 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        if depth < 0:
            return False
    return True


def last_operand(text: str) -> str:
    """The operand that some text ends with: a name with its look-ups, calls and dots."""
    depth, start = 0, len(text)
    while start and (depth or re.match(r"[\w.)\]]", text[start - 1])):
        start -= 1
        depth += (text[start] in ")]") - (text[start] in "([")
    return text[start:]


def kind_of(text: str, scope: Scope) -> Kind:
    """Have the checker find the type of a piece of an expression. Its references go into the scope's findings."""
    with suppress(YakkanError):
        expression = parse(Snippet(text, SourceFile("", text), 0))
        return scope.formula(expression, "value", lambda tree, inner: inner.plan(tree)).kind
    return kinds.NOTHING
