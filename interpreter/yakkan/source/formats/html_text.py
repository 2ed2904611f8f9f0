"""The text of a web page, as a browser would lay it out: a line for each block, and the numbers of its lists."""

import re
from collections.abc import Mapping

from lxml import etree

from yakkan.model.numbering import NumberingLevel
from yakkan.source.formats import SpannedRows
from yakkan.source.formats.equations import joined
from yakkan.source.markup import PICTURE, plain
from yakkan.values.patterns import lazy_pattern

_UNSEEN = lazy_pattern(
    "head|title|script|style|template|noscript|nav|button|select|rt|rp|del|s|strike|annotation.*"
)
_UNSEEN_STYLE = lazy_pattern("display:none|visibility:hidden|line-through")
_SCRIPT_STYLE = lazy_pattern("vertical-align:(sup|sub)")
_STYLE_RULE = lazy_pattern(r"([^{}]{1,500})\{([^{}]*)\}")
_BLOCK = lazy_pattern(
    "p|div|br|hr|h[1-6]|[uod]l|li|d[dt]|table|caption|pre|blockquote|section|article|header|footer|main|aside|center|figure"
)
_STYLES = {
    "katakana-iroha": "イ",
    "katakana": "ア",
    "cjk-ideographic": "一",
    "lower-alpha": "a",
    "lower-roman": "i",
}
_SOFT = "\r"
"""Stands for a line break in the page's source, which is a space only between Latin words or after a mark."""
_LONGEST_MARK = 16


def text_of(page: str) -> str:
    """The text of a page. Broken markup is mended as a browser would."""
    parser = etree.HTMLParser(
        target=_Layout(_style_sheet(page)), encoding="utf-8", no_network=True, huge_tree=True
    )
    return str(etree.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", page).encode(), parser))


def _style_sheet(page: str) -> dict[str, str]:
    """The styles that a page gives, by selector. Those for one medium, such as print, are left out."""
    styles: dict[str, str] = {}
    for sheet in re.findall(r"<style\b(?![^>]*print)[^>]*>([^<]*(?:<!--[^<]*)?)", page, re.IGNORECASE):
        rules = re.sub(r"/\*.*?\*/|<!--|-->|@media[^{}]*\{(?:[^{}]*\{[^{}]*\})*", "", sheet, flags=re.DOTALL)
        for selectors, style in _STYLE_RULE.findall(rules):
            for selector in map(str.strip, selectors.split(",")):
                # What a sheet hides may be a tab or a fold that the reader can open, so it is read.
                own = re.sub("display:none|visibility:hidden", "", "".join(style.lower().split()))
                styles[selector] = f"{styles.get(selector, '')};{own}"
    return styles


class _Layout:
    """A target for lxml's parser, which gathers lines. Each open cell of a table gathers its own."""

    def __init__(self, styles: Mapping[str, str]) -> None:
        self._styles, self._has_pictures = styles, False
        self._tables = [SpannedRows()]
        self._open: list[tuple[Mapping[str, str], str]] = []
        """The attributes of each open element, and the tag that it stands for if it is raised or lowered."""
        self._terms: list[list[str]] = []
        self._lines: list[list[str]] = [[]]
        self._rows: list[list[tuple[str, Mapping[str, str]]]] = []
        self._lists: list[list[str]] = []
        self._is_shown: list[bool] = [True]
        self._words: list[str] = []
        self._number, self._preformatted = "", 0

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        names = [
            "",
            *(f".{name}" for name in attributes.get("class", "").split()),
            f"#{attributes.get('id')}",
        ]
        sheet = (self._styles.get(selector, "") for name in names for selector in (name, tag + name))
        own = attributes.get("style", "").replace(" ", "").lower()
        style = ";".join((own, *sheet))
        is_hidden = _UNSEEN.fullmatch(tag) or "hidden" in attributes or _UNSEEN_STYLE.search(style)
        self._is_shown.append(self._is_shown[-1] and not is_hidden)
        if not self._is_shown[-1]:
            return
        if _BLOCK.fullmatch(tag) or tag in ("tr", "td", "th"):
            self._end_line()
        styled = _SCRIPT_STYLE.search(style)
        script = tag if tag in ("sup", "sub") else styled[1] if styled and tag in ("span", "a") else ""
        self._open.append((attributes, script))
        self._words += [f"<{script}>"] * bool(script)
        self._has_pictures |= tag in ("img", "svg", "object", "embed")
        if tag == "math" or self._terms:
            self._terms.append([])
        elif tag == "table":
            self._tables.append(SpannedRows())
        elif tag == "tr":
            self._rows.append([])
        elif tag in ("td", "th"):
            self._lines.append([])
        elif tag in ("ol", "ul"):
            self._lists.append(_numbers(attributes, own) if tag == "ol" else [])
        elif tag == "li" and self._lists and self._lists[-1]:
            self._number = self._lists[-1].pop(0)
        self._preformatted += tag == "pre"

    def end(self, tag: str) -> None:
        if not self._is_shown.pop():
            return
        attributes, script = self._open.pop()
        self._words += [f"</{script}>"] * bool(script)
        if _BLOCK.fullmatch(tag) or tag in ("tr", "td", "th"):
            self._end_line()
        if self._terms:
            term = joined(tag, self._terms.pop())
            (self._terms[-1] if self._terms else self._words).append(f"({term})" if tag == "mfrac" else term)
        elif tag in ("td", "th"):
            cell = "\n".join(self._lines.pop())
            if self._rows:
                self._rows[-1].append((cell, attributes))
            else:
                self._lines[-1].append(cell)
        elif tag == "table":
            self._tables.pop()
        elif tag == "tr":
            self._lines[-1].append(self._tables[-1].row(self._rows.pop()))
        elif tag in ("ol", "ul"):
            self._lists.pop()
        self._preformatted -= tag == "pre"

    def data(self, words: str) -> None:
        if self._is_shown[-1] and self._terms:
            self._terms[-1] += filter(None, [words.strip()])
        elif self._is_shown[-1]:
            self._words.append(words if self._preformatted else re.sub(r"[ \t]*\n[ \t\n]*", _SOFT, words))

    def close(self) -> str:
        self._end_line()
        text = "\n".join(line for lines in self._lines for line in lines)
        return f"{text}\n{PICTURE * (self._has_pictures and bool(text))}"

    def _end_line(self) -> None:
        line = "".join(self._words).replace("\xa0", " ").strip(f" \u3000{_SOFT}")
        self._words.clear()
        if not line.strip():
            return
        head, rest = line[:_LONGEST_MARK], line[_LONGEST_MARK:]
        rest = re.sub(rf"(?<![!-~]){_SOFT}+|{_SOFT}+(?![!-~])", "", rest)
        line = re.sub(f"{_SOFT}+", " ", re.sub(f"{_SOFT}+(?=\u3000)", "", head) + rest)
        # A list whose items print their own marks has its numbers turned off by a style sheet.
        self._lines[-1].append(f"{self._number} {line}" if self._number and not _has_mark(line) else line)
        self._number = ""


def _has_mark(line: str) -> bool:
    return bool(
        re.match(
            r"\(.{1,3}\)|第.{1,5}条|[①-⑳]|(?:[0-9]{1,3}\.?|[ァ-ンa-z一二三四五六七八九十])\s",
            plain(line[:12]),
        )
    )


def _numbers(attributes: Mapping[str, str], style: str) -> list[str]:
    """The marks of the items of an ordered list."""
    named = re.search(r"list-style(?:-type)?:([a-z-]+)", style)
    if named and named[1] == "none":
        return []
    first = _STYLES.get(named[1] if named else "", attributes.get("type", "1"))
    level = NumberingLevel.starting_with("1." if first == "1" else first)
    start = attributes.get("start", "1")
    skipped = max(int(start) - 1, 0) if re.fullmatch("[0-9]{1,3}", start) else 0
    return list(level.printed[skipped:]) if level else []
