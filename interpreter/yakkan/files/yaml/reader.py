"""The YAML reader: it composes ruamel.yaml's events into nodes, within the limits on depth and on aliases."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any
from unicodedata import normalize

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from yakkan.diagnostics import Faults, Place, SourceFile, Text, YakkanError, error, given_twice, limits
from yakkan.files.yaml.mistakes import QUOTE_IT, explain
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar
from yakkan.files.yaml.typing_slips import corrected

_READ_DIFFERENTLY = re.compile(r"[\t\x85\u2028\u2029\ufeff]|&\S|[|>][-+\d]*#")
"""What the parser in C may read otherwise than the pure one: tabs, rare line breaks, anchors, and a comment against a `|`."""


class _Malformed(YakkanError):
    """The error for text that is not YAML at all."""


def read_documents(source: SourceFile, faults: Faults | None = None) -> list[Node]:
    """The documents of a file, without the empty ones. Faults that leave it readable go to `faults`, if given.

    >>> (document,) = read_documents(SourceFile("case.yaml", "power: 0600"))
    >>> power = document.scalar("power")
    >>> power.text, str(power.place)
    ('0600', 'case.yaml:1:8')
    """
    found = Faults()
    try:
        documents = _read(source, 2, found)
    except _Malformed as first:
        # A full-width space that indents may have been meant as two spaces or as one.
        if not (wide := re.search(r"(?m)^ *\u3000", source.text)):
            raise
        try:
            documents = _read(source, 1, found := Faults())
        except _Malformed:
            cause = error(
                "yaml-indent",
                "a full-width space indents this line",
                "この行の字下げに全角スペースが使われています",
                source.place(wide.end() - 1, wide.end()),
                Text("Indent with half-width spaces.", "字下げには半角スペースを使います。"),
            )
            raise YakkanError([*cause.faults, *first.faults]) from None
    if faults is None:
        found.raise_any()
    else:
        faults.found += found.found
    return documents


def _read(source: SourceFile, wide: int, faults: Faults) -> list[Node]:
    """Parse a file, taking each full-width space that indents as `wide` spaces."""
    text = corrected(source.text, wide)
    file = source if text == source.text else type(source)(source.path, text)
    if directive := re.search(r"(?m)^%YAML +(?!1\.[12]\b).*", text):
        raise error(
            "yaml-version",
            "only YAML 1.2 is read",
            "読めるのは YAML 1.2 だけです",
            file.place(*directive.span()),
        )
    # The parser in C is ten times as quick, but it rejects `[08:00]`. So the pure one judges whatever seems wrong.
    if not _READ_DIFFERENTLY.search(text):
        with suppress(YAMLError, YakkanError, UnicodeError):
            documents = _composed(file, found := Faults(), pure=False)
            found.raise_any()
            return documents
    try:
        return _composed(file, faults, pure=True)
    except ReaderError as mistake:
        code = f"U+{ord(text[mistake.position]):04X}"
        place = file.place(mistake.position, mistake.position + 1)
        hint = Text("Delete it.", "削除してください。")
        raise error(
            "yaml-character",
            f"a control character ({code}) stands here",
            f"ここに制御文字 ({code}) があります",
            place,
            hint,
        ) from None
    except MarkedYAMLError as mistake:
        opened = mistake.context_mark.index if mistake.context_mark else None
        at = mistake.problem_mark.index if mistake.problem_mark else 0
        raise _Malformed([explain(file, f"{mistake.context} {mistake.problem}", at, opened)]) from None
    except (ValueError, OverflowError):
        raise error(
            "yaml-escape",
            "a \\U escape names no character",
            "\\U の後の番号に当たる文字がありません",
            Place(file.path),
        ) from None


def _composed(file: SourceFile, faults: Faults, *, pure: bool) -> list[Node]:
    """Compose a file's documents by one of ruamel.yaml's two parsers."""
    yaml = YAML(typ="safe", pure=pure)
    # Told the version, ruamel need not look for it at every token.
    yaml.version = (1, 2)
    return _Composer(file, yaml.parse(file.text), faults).documents()


class _Composer:
    """A builder of nodes from a stream of parser events."""

    def __init__(self, file: SourceFile, stream: Iterator[Any], faults: Faults) -> None:
        self.file, self.stream, self.faults = file, stream, faults
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        """Each anchor's node, with how many values it holds and how deep they go."""
        # The values so far, those that aliases stood for in this document, and the depth of the node being read.
        self.count = self.aliased = self.deepest = 0

    def documents(self) -> list[Node]:
        documents = []
        for event in self.stream:
            if isinstance(event, events.DocumentStartEvent):
                self.anchors, self.aliased = {}, 0
                node = self.node(next(self.stream), 0)
                if not (isinstance(node, Scalar) and node.is_empty):
                    documents.append(node)
        return documents

    def place(self, event: Any) -> Place:
        return self.file.place(event.start_mark.index, event.end_mark.index)

    def reach(self, depth: int, event: Any) -> None:
        """Record how deep a node lies, and refuse one past the limit."""
        if depth > limits.YAML_NESTING:
            most = limits.YAML_NESTING
            raise error(
                "too-deep",
                f"YAML may nest at most {most} deep",
                f"YAML の入れ子は {most} 段までです",
                self.place(event),
            )
        self.deepest = max(self.deepest, depth)

    def node(self, event: Any, depth: int) -> Node:
        if isinstance(event, events.AliasEvent):
            return self.alias(event, depth)
        if event.ctag is not None:
            raise error(
                "yaml-value",
                "a value cannot start with !",
                "値を ! で始めることはできません",
                self.place(event),
                QUOTE_IT,
            )
        count, deepest = self.count, self.deepest
        self.count, self.deepest = count + 1, 0
        self.reach(depth, event)
        node: Node
        if isinstance(event, events.ScalarEvent):
            node = self.scalar(event)
        elif isinstance(event, events.SequenceStartEvent):
            node = self.items(event, depth + 1)
        else:
            node = self.entries(event, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - count, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            name = event.anchor
            raise error(
                "yaml-alias",
                f"no value above is marked &{name}",
                f"&{name} の付いた値がこれより前にありません",
                self.place(event),
                QUOTE_IT,
            )
        node, size, height = self.anchors[event.anchor]
        self.reach(depth + height, event)
        self.count += size
        self.aliased += size
        if self.aliased > limits.YAML_ALIAS_NODES:
            most = f"{limits.YAML_ALIAS_NODES:,}"
            raise error(
                "too-many-aliases",
                f"aliases may stand for at most {most} values",
                f"エイリアスで参照できる値は {most} 個までです",
                self.place(event),
            )
        return node

    def scalar(self, event: Any) -> Scalar:
        start, end, text = event.start_mark.index, event.end_mark.index, event.value
        if event.style in ("|", ">"):
            start = self.file.text.find("\n", start, end) + 1 or start
            text = text.replace("\a", "").rstrip()
        elif event.style:
            start, end = start + 1, end - 1
            # JSON writes a rare kanji as two escapes.
            text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        else:
            text = text.strip()
        return Scalar(self.file, start, end, text, not event.style)

    def items(self, opening: Any, depth: int) -> Items:
        items = []
        while not isinstance(event := next(self.stream), events.SequenceEndEvent):
            items.append(self.node(event, depth))
        if opening.flow_style:
            self.refuse_split_number(items)
        return Items(
            self.file, opening.start_mark.index, event.end_mark.index, items, bool(opening.flow_style)
        )

    def refuse_split_number(self, items: list[Node]) -> None:
        """Refuse `[1,200]`, which may be one number or two. In `[410,95,402]` the commas can only separate items."""
        tight = [
            (left, right)
            for left, right in pairwise(items)
            if isinstance(left, Scalar) and isinstance(right, Scalar) and left.plain and right.plain
            if right.start == left.end + 1 and left.text[-1:].isdigit() and right.text[:1].isdigit()
        ]
        split = [
            (left, right)
            for left, right in tight
            if re.search(r"(?<![\d.:/])(?<!\d-)\d{1,3}$", left.text) and re.match(r"\d{3}(?!\d)", right.text)
        ]
        if split and (
            len(split) == len(tight) or any(normalize("NFKC", right.text)[0] == "0" for _, right in split)
        ):
            left, right = split[0]
            written = f"{left.text},{right.text}"
            hint = Text(
                "Inside [...], write one number without its comma, and put a space after a comma that parts two.",
                "[...] の中では、1つの数なら桁区切りのカンマを除き、2つの数ならカンマの後に空白を入れます。",
            )
            place = self.file.place(left.start, right.end)
            self.faults.report(
                "ambiguous-comma",
                f"{written} could be one number or two",
                f"{written} は1つの数とも2つの数とも読めます",
                place,
                hint,
            )

    def entries(self, opening: Any, depth: int) -> Entries:
        values: dict[str, Node] = {}
        keys: dict[str, Scalar] = {}
        before: Node | None = None
        while not isinstance(event := next(self.stream), events.MappingEndEvent):
            key, value = self.node(event, depth), self.node(next(self.stream), depth)
            if not isinstance(key, Scalar):
                self.faults.report(
                    "yaml-key", "a key must be a name", "キーには名前を書きます", key.place, QUOTE_IT
                )
                continue
            if isinstance(value, Scalar) and value.is_empty:
                has_colon = self.file.text[key.end : key.end + 9].lstrip("\"' ").startswith(":")
                if opening.flow_style and not has_colon:
                    self.faults.add(self.stray(key, before))
                    continue
                value = Scalar(self.file, key.start, key.end, "")
            if key.text in keys:
                self.faults.add(given_twice(key.text, key.place, keys[key.text].place))
                continue
            keys[key.text], values[key.text], before = key, value, value
        return Entries(self.file, opening.start_mark.index, event.end_mark.index, values, keys)

    def stray(self, key: Scalar, before: Node | None) -> YakkanError:
        """The error for words without a colon inside braces: most often the rest of a value that a comma has cut."""
        if isinstance(before, Scalar) and before.plain and not re.match(r"[a-z_]+:", key.text):
            whole = self.file.text[before.start : key.end]
            hint = Text(f'Quote it: "{whole}".', f'"{whole}" のように引用符で囲みます。')
            place = self.file.place(before.start, key.end)
            return error(
                "ambiguous-comma",
                "inside {...} a comma ends the value",
                "{...} の中では、カンマで値が終わってしまいます",
                place,
                hint,
            )
        hint = Text(
            "Write {key: value}, with a space after the colon. Quote words that start with {.",
            "{キー: 値} のように、コロンの後に空白を入れます。{ で始まる文は引用符で囲みます。",
        )
        return error(
            "missing-value", f"{key.text} has no value", f"{key.text} に値がありません", key.place, hint
        )
