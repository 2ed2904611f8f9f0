"""The files that start a version: it extends the last, and holds only what is to change."""

import os
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from yakkan.diagnostics import Language, Text, error
from yakkan.files import folders
from yakkan.load.tariffs import Version, find
from yakkan.model.declarations import Rule
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import look_up
from yakkan.revise.rates import Rate, new_rates
from yakkan.revise.rule_copies import Copier, dumped
from yakkan.values.calendar import date_text, parse_date
from yakkan.values.numerals import narrow

_REVISED = Text(" (revised)", "（改定案）")
_GUIDE = Text(
    """\
# This version holds only what changes. Any file in this folder may have:
#   replaces:  whole rules, by name; the clause and the label stay unless restated
#   amends:    cases that are tried ahead of a rule
#   removes:   a list of rules, facts and readings that end
#   rules:, facts:  what is new
""",
    """\
# この版には変更点だけを書きます。このフォルダーのどのファイルにも、次のキーを書けます。
#   replaces:  ルールの差し替え。clause と label は、書かなければ元のままです
#   amends:    ルールより先に判定する場合の追加
#   removes:   廃止するルール、事実、解釈のリスト
#   rules:, facts:  新設するもの
""",
)


class NewVersion(NamedTuple):
    """`base` names the version that it extends, for a command line. `rates` are those that it changes."""

    folder: Path
    files: dict[str, str]
    base: str
    rules: list[str]
    rates: list[Rate]


def new_version(
    reference: str,
    date: str,
    clauses: Sequence[str],
    table: Path | None,
    home: Path | None,
    language: Language,
) -> NewVersion:
    """`home` is the folder of versions to put it in. By default that is the tariff's own, if it is the user's and has one."""
    first_day = parse_date(narrow(date).strip())
    name = date_text(first_day)
    loaded = find(reference)
    base = loaded.latest
    home = home or _home(reference, base)
    if (home / folders.HEAD).exists():
        hint = Text(
            "Name the folder that holds the versions, or a new one.",
            "版をまとめたフォルダーか、新しいフォルダーを指定してください。",
        )
        raise error(
            "not-a-tariff", f"{home} is itself a version", f"{home} はそれ自体が1つの版です", hint=hint
        )
    beside = find(str(home.absolute())).versions if folders.version_folders(home) else ()
    if beside and not loaded.forced and base.folder in beside[-1].folders:
        base = beside[-1]
    if os.path.lexists(home / name):
        hint = Text(
            "Nothing was written. Edit it, or choose another date.",
            "上書きはしません。それを編集するか、別の日付を指定してください。",
        )
        raise error(
            "already-exists", f"{home / name} is there already", f"{home / name} はすでにあります", hint=hint
        )
    if (start := base.edition.in_force_from) is not None and first_day <= start:
        raise error(
            "version-too-early",
            f"{name} is not after {date_text(start)}, the first day of {base.edition.name}",
            f"{name} は、{base.edition.name} の適用開始日 {date_text(start)} より後ではありません",
        )
    tariff = base.program.tariff
    rates = new_rates(tariff, table) if table else []
    rules = {
        rule.name: rule
        for rule in (
            *(rule for clause in clauses for rule in _under(tariff, clause)),
            *(rate.rule for rate in rates),
        )
    }
    is_beside = base.folder.resolve().parent == home.resolve()
    known = _bundled_name(base)
    head: dict[str, object] = {}
    if is_beside and base.edition.id != home.resolve().name:
        head["id"] = base.edition.id
    if not is_beside:
        title = base.edition.title
        head["title"] = {"ja": title.ja + _REVISED.ja, "en": title.en + _REVISED.en}
    head["extends"] = base.edition.name if is_beside else known or _path_from(home / name, base.folder)
    head["in_force_from"] = name
    files = {folders.HEAD: _GUIDE.say(language) + dumped(head)}
    if rules:
        copier = Copier()
        ordered = sorted(rules.values(), key=lambda rule: rule.clause.places[0].path if rule.clause else ())
        texts = (copier.text(rule, [rate for rate in rates if rate.rule is rule]) for rule in ordered)
        files["changes.yaml"] = "replaces:\n" + textwrap.indent("\n".join(texts), "  ")
    folder = home / name
    return NewVersion(folder, files, known or base.folder.as_posix(), list(rules), rates)


def _under(tariff: Tariff, clause: str) -> list[Rule]:
    rules = [declared for declared in look_up(tariff, clause)[0] if isinstance(declared, Rule)]
    if not rules:
        raise error(
            "nothing-to-copy",
            f"{tariff.edition.id} has no rule to copy under {clause}",
            f"{tariff.edition.id} の {clause} には、書き写せるルールがありません",
        )
    return rules


def _bundled_name(version: Version) -> str | None:
    home = folders.bundled().get(version.edition.id)
    return version.edition.name if home and version.folder.resolve().is_relative_to(home.resolve()) else None


def _home(reference: str, base: Version) -> Path:
    """A bundled tariff that is named by its id is never written to."""
    named, _ = folders.locate(reference, Path())
    if reference.strip().partition("@")[0] in folders.bundled():
        return Path(f"{base.edition.id}-revised")
    if not (named / folders.HEAD).is_file():
        return folders.shown(named)
    own = base.folder.resolve()
    return folders.shown(own.parent if own.name[:4].isdigit() else own.with_name(f"{own.name}-revised"))


def _path_from(start: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(folder.resolve(), start.resolve())).as_posix()
    except ValueError:  # Another drive.
        return folder.resolve().as_posix()
