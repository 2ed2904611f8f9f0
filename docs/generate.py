"""Fills in the parts of the manual that have one source for both languages: python docs/generate.py

A part stands between `<!-- generated: NAME ARGUMENTS -->` and `<!-- end -->`, and is made by the function of that
name here. A Japanese page, `PAGE.ja.md`, also takes from `PAGE.md` each block that is marked `file=` with the same name,
unless it is one of the `OWN_EXAMPLES`. A test fails if a page is out of date.
"""

import re
from collections import defaultdict
from importlib import import_module
from pathlib import Path

import click
from ruamel.yaml import YAML

import yakkan
from yakkan.cli.command import CliOption
from yakkan.cli.group import COMMANDS
from yakkan.diagnostics import Text
from yakkan.report.views.catalogue import type_words
from yakkan.values.kinds import Choice

DOCS = Path(__file__).parent
OWN_EXAMPLES = ("guide.ja.md", "impact.ja.md")
"""The pages whose examples are written in Japanese names."""

_PART = re.compile(r"(<!-- generated: (\w+) ?([^>]*?) -->\n).*?(<!-- end -->)", re.DOTALL)
_FILE = re.compile(r"^```\w+ file=(\S+)\n.*?^```$", re.MULTILINE | re.DOTALL)
_EVERYWHERE = ("--lang", "--format", "--help")
_NAME, _LABEL, _CLAUSE = Text("name", "名前"), Text("label", "表示名"), Text("clause", "条項")
_OPTION, _MEANING = Text("option", "オプション"), Text("meaning", "意味")


def table(language, heads, rows):
    def line(cells):
        words = (cell.say(language) if isinstance(cell, Text) else str(cell or "") for cell in cells)
        return f"| {' | '.join(' '.join(one.split()).replace('|', '&#124;') for one in words)} |"

    return "\n".join(map(line, [heads, ["---"] * len(heads), *rows]))


def code(names):
    return ", ".join(f"`{name}`" for name in names)


def every_command():
    """Return every command by its name, such as `bill` or `new case`."""
    found = {}
    for name in COMMANDS:
        command = import_module(f"yakkan.cli.commands.{name}").run
        inner = command.commands if isinstance(command, click.Group) else {"": command}
        found |= {f"{name} {word}".strip(): one for word, one in inner.items()}
    return found


def _options():
    """Return the commands that take each option, by its spelling and its help."""
    takers = defaultdict(list)
    for name, command in every_command().items():
        for option in command.params:
            if isinstance(option, CliOption) and option.opts[-1] not in _EVERYWHERE:
                takers[f"`{option.usage}`", option.about].append(name)
    return takers


def commands(language):
    """Each command's help, with the options that are its alone."""
    options, sections = _options(), []
    for name, command in every_command().items():
        usage = " ".join(command.collect_usage_pieces(click.Context(command))[1:])
        own = [option for option, takers in options.items() if takers == [name]]
        about = command.about.say(language).replace("\n", " " * (language == "en"))
        sections += (f"### yakkan {name}", f"`{f'yakkan {name} {usage}'.strip()}`", about)
        sections += [table(language, [_OPTION, _MEANING], own)] if own else []
    return "\n\n".join(sections)


def shared_options(language):
    """The options that several commands take in the same sense."""
    rows = [(usage, code(takers), about) for (usage, about), takers in _options().items() if takers[1:]]
    return table(language, [_OPTION, Text("for", "使えるコマンド"), _MEANING], rows)


def functions(language):
    """Each built-in function, with the values of its examples, which are calculated here."""
    written = YAML(typ="base").load(DOCS / "functions.yaml")
    sections = [f"```yaml\n{written['tariff']}```"]
    for group in written["groups"]:
        sections.append(f"## {group['title'][language]}")
        for name, entry in group["functions"].items():
            lines = (
                _example(written["tariff"], example, entry.get("each"), language)
                for example in entry["examples"]
            )
            sections += (f"### {name}", entry[language], "```text\n{}\n```".format("\n".join(lines)))
    return "\n\n".join(sections)


def _example(tariff, expression, each, language):
    rule = f"  example:\n    each: {each}\n" if each else "  example:\n"
    files = yakkan.MemoryFiles({"sample/tariff.yaml": f"{tariff}{rule}    value: |-\n      {expression}\n"})
    found = yakkan.calculate("sample", {}, files=files).result("example")
    if not each:
        return f"{expression}  →  {found.text(language)}"
    values = (f"{keys[0].text(language)}: {value.text(language)}" for keys, value in found.rows)
    return f"{expression}  →  {', '.join(values)}"


def _program(tariff):
    return yakkan.load_tariff(tariff).latest.program


def _cited(declared):
    return declared.clause.in_full if declared.clause else ""


def _type(program, name, column, language):
    """Describe the type of a fact or a column, with every word of a choice and every column of a table."""
    declared, kind = program.definition(name, column).declared, program.definition(name, column).kind
    if declared.is_table:
        named = [(one.name, one.label) for one in declared.columns]
        lead = Text("a table of ", "表。列は ")
    elif isinstance(kind, Choice):
        named, lead = kind.options, Text.plain("")
    else:
        return type_words(program, name, column)
    if language == "en":
        return lead.en + code(word for word, _ in named)
    return lead.ja + "、".join(f"{label.ja}（`{word}`）" for word, label in named)


def facts(language, tariff, *names):
    """Some facts of a tariff, or columns as `TABLE.COLUMN`, as its rule files declare them."""
    program, rows = _program(tariff), []
    for name in names:
        fact, _, column = name.partition(".")
        declared = program.definition(fact, column).declared
        rows.append((f"`{name}`", declared.label, _type(program, fact, column, language), _cited(declared)))
    return table(language, [_NAME, _LABEL, Text("unit, type or choices", "単位、型、選択肢"), _CLAUSE], rows)


def readings(language, tariff):
    """How many of a tariff's own readings can be switched, and why the others cannot."""
    program = _program(tariff)
    own = list(program.tariff.readings.values())
    fixed = [one for one in own if one.name not in program.switchable]
    count, switchable = len(own), len(own) - len(fixed)
    lead = Text(
        "A [reading](../language.md#readings) records which meaning the rules take, where a clause can be read in two ways. "
        f"This tariff has {count} readings, and `yakkan show {tariff}` lists them. A case can switch {switchable} of them to the other "
        "meaning, with `readings: {NAME: other}`, and `yakkan why` shows [what each is worth](../workings.md#what-the-readings-are-worth). "
        "The rest cannot be switched:",
        "条文が二通りに読める箇所では、どちらの意味を採ったかを[解釈](../language.ja.md#解釈)として記録しています。"
        f"解釈は {count} 件あり、一覧は `yakkan show {tariff}` で表示できます。"
        f"そのうち {switchable} 件は、ケースに `readings: {{名前: other}}` と書くと切り替えられます。"
        "`yakkan why` は、[別の解釈を採った場合の金額](../workings.ja.md#解釈による違い)を示します。"
        "切り替えられないものは、次のとおりです。",
    )
    heads = [_NAME, _CLAUSE, Text("why it cannot be switched", "切り替えられない理由")]
    rows = [(f"`{one.name}`", _cited(one), one.unwritten) for one in fixed]
    return f"{lead.say(language)}\n\n{table(language, heads, rows)}"


PARTS = {part.__name__: part for part in (commands, shared_options, functions, facts, readings)}


def pages():
    return sorted(DOCS.rglob("*.md"))


def generated(page):
    """Return what a page should hold."""
    language, text = "ja" if page.name.endswith(".ja.md") else "en", page.read_text("utf-8")
    text = _PART.sub(lambda part: f"{part[1]}{PARTS[part[2]](language, *part[3].split())}\n{part[4]}", text)
    if language == "ja" and page.name not in OWN_EXAMPLES:
        english = page.with_name(page.name.replace(".ja.", ".")).read_text("utf-8")
        blocks = {block[1]: block[0] for block in _FILE.finditer(english)}
        text = _FILE.sub(lambda block: blocks[block[1]], text)
    return text


if __name__ == "__main__":
    for page in pages():
        if (text := generated(page)) != page.read_text("utf-8"):
            page.write_text(text, "utf-8", newline="\n")
            print(f"Wrote {page.relative_to(DOCS.parent).as_posix()}")
