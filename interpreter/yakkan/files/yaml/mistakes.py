"""The YAML parser's errors, reworded as faults that an analyst can act on."""

import re

from yakkan.diagnostics import Fault, Place, SourceFile, Text

QUOTE_IT = Text('Put the whole value in quotes: "...".', '値の全体を "..." のように引用符で囲みます。')
_ALIGN = Text(
    "Keys of one level start in the same column. If a value holds a colon and a space, quote it.",
    "同じ階層のキーは行頭の位置をそろえます。値にコロンと空白が含まれる場合は引用符で囲みます。",
)


def explain(file: SourceFile, problem: str, at: int, opened: int | None) -> Fault:
    """The fault for a parser's error. It stopped `at` a character, in a part that was `opened` at another."""
    at = min(at, len(file.text))
    here = file.place(at, at + 1)
    start = here if opened is None else file.place(opened, opened + 1)
    found = file.text[at : at + 1]
    if found == "\t" or "\t" in here.text[: len(here.text) - len(here.text.lstrip())]:
        hint = Text("Use half-width spaces.", "半角スペースを使います。")
        return Fault("yaml-tab", Text("a tab cannot stand here", "ここにタブは使えません"), here, hint)
    if "quoted scalar" in problem and ("escape" in problem):
        hint = Text("Write / in a path, or use '...' for quotes.", "パスには / を使うか、'...' で囲みます。")
        return Fault(
            "yaml-escape",
            Text('inside "...", \\ starts an escape', '"..." の中の \\ (¥) は特殊な意味を持ちます'),
            here,
            hint,
        )
    if "quoted scalar" in problem:
        return Fault("yaml-quote", Text("this quote is not closed", "この引用符が閉じられていません"), start)
    if "cannot start any token" in problem or re.search(
        "scanning an? (alias|anchor|tag|block scalar|directive)", problem
    ):
        first = start.text[start.column - 1 : start.column]
        return Fault(
            "yaml-value",
            Text(f"a value cannot start with {first}", f"値を {first} で始めることはできません"),
            start,
            QUOTE_IT,
        )
    if "flow" in problem:
        if start.line == here.line and found.strip():
            message = Text(
                f"inside brackets, {found} cannot stand here", f"かっこの中のこの位置に {found} は書けません"
            )
            return Fault("yaml-bracket", message, here, QUOTE_IT)
        hint = Text("Close it with a half-width } or ].", "半角の } または ] で閉じます。")
        return Fault(
            "yaml-bracket", Text("this bracket is not closed", "このかっこが閉じられていません"), start, hint
        )
    return _of_layout(file, problem, here, start)


def _of_layout(file: SourceFile, problem: str, here: Place, start: Place) -> Fault:
    """The fault for a mistake in colons or indents."""
    lacks_colon = "expected ':'" in problem
    for line in (start if lacks_colon else here, file.line(max(here.line - 1, 1))):
        if tight := re.match(r"\s*(?:- )?[^\W\d]\w*:(?=\S)", line.text):
            place = Place(line.file, line.line, tight.end(), 1, line.text)
            return Fault(
                "yaml-colon",
                Text("a space is missing after this colon", "このコロンの後に空白がありません"),
                place,
            )
    if lacks_colon:
        hint = Text(
            "Write key: value, or indent it under its key.",
            "「キー: 値」と書くか、キーより深く字下げします。",
        )
        return Fault(
            "yaml-colon",
            Text("this line has no key with a colon", "この行にはキーとコロンがありません"),
            start,
            hint,
        )
    before = here.text[: here.column - 1]
    if "mapping values" in problem and ": " in before:
        message = Text(
            "a colon and a space inside a value start a new key",
            "値の中のコロンと空白が、新しいキーと見なされます",
        )
        return Fault("yaml-colon", message, here, QUOTE_IT)
    if "mapping values" not in problem and before.strip(" -"):
        if before.rstrip().endswith(":"):
            hint = Text(
                "Start a list on the next line, or quote the value.",
                "リストは次の行から書きます。値であれば引用符で囲みます。",
            )
            return Fault(
                "yaml-value",
                Text("a value cannot start like this", "値をこのように書き始めることはできません"),
                here,
                hint,
            )
        return Fault(
            "yaml-value",
            Text(
                "the value goes on after its closing bracket or quote",
                "閉じかっこや引用符の後に値が続いています",
            ),
            here,
            QUOTE_IT,
        )
    return Fault(
        "yaml-indent",
        Text("this line is not in line with those around it", "この行の字下げが前後の行と合っていません"),
        here,
        _ALIGN,
    )
