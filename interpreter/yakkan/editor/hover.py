"""Hover text: a symbol's label, clause and type, in Markdown."""

import re

from yakkan.check.functions import FUNCTIONS
from yakkan.diagnostics import Language, Text
from yakkan.editor.index import Index
from yakkan.model.declarations import Choices, Fact, Named, Reading, Rule
from yakkan.plan.references import Symbol
from yakkan.values.kinds import Choice, describe

_ROLES = {
    "parameter": Text("parameter", "引数"),
    "reading": Text("reading", "解釈"),
    "choices": Text("set of choices", "選択肢の集合"),
    "choice": Text("choice", "選択肢"),
    "layout": Text("layout", "レイアウト"),
}
_LONGEST_VALUE = 200


def _plain(words: str) -> str:
    """Escape a user's words, so that they cannot turn into links, pictures or HTML."""
    return re.sub(
        r"[\\`*\[\]<>&~|#$]|(?<!\w)_|_(?!\w)", lambda found: "\\" + found[0], " ".join(words.split())
    )


def label_of(index: Index, symbol: Symbol, language: Language) -> str:
    """A symbol's label, or nothing if that would only repeat its name."""
    declared = index.declared(symbol)
    if isinstance(declared, Reading):
        return declared.used.say(language)
    label = declared.label.say(language) if isinstance(declared, Named) else ""
    return "" if label == symbol.name else label


def summary(index: Index, symbol: Symbol, language: Language) -> str:
    """One line about a symbol: its clause, and its unit or type."""
    declared = index.declared(symbol)
    if declared is None:
        return f"{symbol.name}({FUNCTIONS[symbol.name].usage})" if symbol.space == "function" else ""
    parts = [] if isinstance(declared, Choices) else [declared.clause.in_full if declared.clause else ""]
    if isinstance(declared, Fact | Rule) and declared.is_table:
        parts.append(Text("a table", "表").say(language))
    elif isinstance(declared, Named):
        kind = index.kind(symbol.definition) if symbol.space == "value" else index.stated(declared.type)
        parts.append(describe(kind).say(language) if kind else "")
    return " · ".join(filter(None, parts))


def _role(symbol: Symbol, declared: object) -> Text:
    if symbol.space != "value":
        role = _ROLES[symbol.space]
    elif symbol.owner:
        role = Text("column", "列")
    elif isinstance(declared, Rule) and declared.each:
        role = Text(f"rule, for each of {declared.each.text}", f"ルール ({declared.each.text} の行ごと)")
    else:
        role = Text("rule", "ルール") if isinstance(declared, Rule) else Text("fact", "事実")
    return Text(f"{role.en} of {symbol.owner}", f"{symbol.owner} の{role.ja}") if symbol.owner else role


def hover(index: Index, symbol: Symbol, language: Language) -> str | None:
    """The whole hover text of a symbol, if anything is known of it."""
    declared, said = index.declared(symbol), summary(index, symbol, language)
    if declared is None:
        return f"`{said}`" if said else None
    name = symbol.name
    if isinstance(declared, Rule) and declared.takes:
        name += f"({', '.join(f'{one.text}: {kind.text}' for one, kind in declared.takes)})"
    # Both labels: the document is in Japanese, whichever language is read.
    labels = dict.fromkeys(filter(None, (label_of(index, symbol, one) for one in (language, "ja", "en"))))
    blocks = [
        " / ".join(f"**{_plain(label)}**" for label in labels),
        _plain(" · ".join(filter(None, (name, _role(symbol, declared).say(language), said)))),
    ]
    if isinstance(declared, Reading):
        lead = Text("The other meaning: ", "別の解釈: ").say(language)
        blocks += (
            _plain(declared.why.say(language)) if declared.why else "",
            lead + _plain(declared.other.say(language)),
        )
    elif isinstance(declared, Choices):
        blocks.append(_options(declared.kind, language))
    else:
        blocks.append(_ranges(index, symbol, language))
        blocks += (_value(declared, language), _plain(declared.about.say(language)) if declared.about else "")
        if isinstance(declared, Fact | Rule) and declared.is_table:
            blocks.append(
                Text("Columns: ", "列: ").say(language) + _plain(", ".join(index.columns(declared.name)))
            )
    return "\n\n".join(filter(None, blocks))


def _options(kind: Choice, language: Language) -> str:
    return "\n".join(f"- {_plain(word)}: {_plain(label.say(language))}" for word, label in kind.options)


def _ranges(index: Index, symbol: Symbol, language: Language) -> str:
    """Show what the bounds of a fact or a column allow, and what is usual."""
    declared, kind = index.declared(symbol), index.kind(symbol.definition)
    ranges = declared.ranges(kind) if isinstance(declared, Fact) and kind else None
    return _plain(ranges.say(language)) if ranges else ""


def _value(declared: Named, language: Language) -> str:
    """Show a rule's only expression or a fact's default, if it is short."""
    lead, written = "=", None
    if isinstance(declared, Fact):
        lead, written = Text("default:", "既定値:").say(language), declared.default
    elif isinstance(declared, Rule) and len(declared.own_cases) == 1:
        written = None if declared.amendments else declared.own_cases[0].value
    if written is None or len(written.snippet.text) > _LONGEST_VALUE:
        return ""
    return f"{lead} {_plain(written.snippet.text)}"
