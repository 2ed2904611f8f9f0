"""The files that start a new version, which extends the last and holds only what is to change."""

import json
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from yakkan.diagnostics import Faults, Language, Text, error
from yakkan.files import folders
from yakkan.files.file_systems import DISK
from yakkan.load.tariffs import find, version_in
from yakkan.load.versions import Version
from yakkan.model.clause import document_order
from yakkan.model.declarations import Rule
from yakkan.model.parts import Address
from yakkan.model.rates import Rate
from yakkan.model.tariff import Tariff
from yakkan.plan.outline import look_up
from yakkan.revise.rate_tables import NewRow, new_rates
from yakkan.revise.splice import Splice, indented, revised, with_row
from yakkan.values.calendar import date_text, parse_date
from yakkan.values.numerals import narrow

if TYPE_CHECKING:
    from yakkan.revise.from_documents import DocumentRevision

_CHANGES, _REVISION = "changes.yaml", "revision.yaml"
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
    """A new version that is ready to be written: its folder, and the text of each of its files.

    `base` names the version that it extends, for a command line. It copies `rules`, and changes `rates`.
    """

    folder: Path
    files: dict[str, str]
    base: str
    rules: list[str]
    rates: list[Rate]
    warnings: tuple[Text, ...] = ()
    revision: "DocumentRevision | None" = None
    """What was found in the two documents, if they were given."""
    rows: Sequence[NewRow] = ()


def new_version(
    reference: str,
    date: str,
    clauses: Sequence[str],
    table: Path | None,
    home: Path | None,
    language: Language,
    sources: Sequence[Path] = (),
) -> NewVersion:
    """Draft a version that starts on `date`, with copies of the rules under some clauses and the rates of a table.

    With the old and the new document as `sources`, it also takes their changed figures and records their other changes.
    `home` is the folder of versions to put it in. By default that is the tariff's own, if it is the user's and has one.
    """
    first_day = parse_date(narrow(date).strip())
    name = date_text(first_day)
    loaded = find(reference)
    base = loaded.latest
    if base.edition.is_module:
        en, ja = (
            f"{reference} is a module, which has no versions",
            f"{reference} はモジュールのため、版を作れません",
        )
        raise error("not-a-tariff", en, ja)
    home = home or _home(reference, base)
    if DISK.exists(home / folders.HEAD):
        hint = Text(
            "Name the folder that holds the versions, or a new one.",
            "版をまとめたフォルダーか、新しいフォルダーを指定してください。",
        )
        message = Text(f"{home} is itself a version", f"{home} はそれ自体が1つの版です")
        raise error("not-a-tariff", *message, hint=hint)
    beside = find(str(home.absolute())).versions if folders.version_folders(home) else ()
    if beside and not loaded.forced and base.folder in beside[-1].folders:
        base = beside[-1]
    if os.path.lexists(home / name):
        hint = Text(
            "Nothing was written. Edit it, or choose another date.",
            "上書きはしません。それを編集するか、別の日付を指定してください。",
        )
        message = Text(f"{home / name} is there already", f"{home / name} はすでにあります")
        raise error("already-exists", *message, hint=hint)
    if (start := base.edition.in_force_from) is not None and first_day <= start:
        raise error(
            "version-too-early",
            f"{name} is not after {date_text(start)}, the first day of {base.edition.name}",
            f"{name} は、{base.edition.name} の適用開始日 {date_text(start)} より後ではありません",
        )
    tariff = base.program.tariff
    rates, rows, warnings = (
        new_rates(tariff, table, _earlier(base, [*loaded.versions, *beside])) if table else ([], [], ())
    )
    revision, figures = None, dict[str, dict[Address, str | Sequence[Splice]]]()
    if sources:
        from yakkan.revise.from_documents import DocumentRevision

        revision = DocumentRevision(tariff, sources, language)
        tariff, warnings = revision.tariff, (*warnings, *revision.warnings)
        figures = {name: dict(own) for name, own in revision.figures().items()}
    for rate in rates:
        figures.setdefault(rate.rule.name, {})[rate.address] = rate.spelling
    copied = [rule.name for clause in clauses for rule in _under(tariff, clause)]
    rules = {name: tariff.rules[name] for name in (*copied, *figures, *(row.rule.name for row in rows))}
    is_beside = base.folder.resolve().parent == home.resolve()
    known = _bundled_name(base)
    head = _GUIDE.say(language)
    if not is_beside:
        en, ja = (_scalar(title + mark) for title, mark in zip(base.edition.title, _REVISED, strict=True))
        head += f"title:\n  ja: {ja}\n  en: {en}\n"
    elif base.edition.id != home.resolve().name:
        head += f"id: {_scalar(base.edition.id)}\n"
    extends = _path_from(home / name, base.folder) if is_beside or not known else known
    if is_beside and not base.folder.name[:4].isdigit():
        # By its path, a folder that is not named for a date would be taken for a tariff of its own.
        extends = base.edition.name
    files = {folders.HEAD: f"{head}extends: {_scalar(extends)}\nin_force_from: {name}\n"}
    for rule in sorted(rules.values(), key=lambda rule: document_order(rule.clause)):
        text = revised(rule, figures.get(rule.name, {}))
        for row in (row for row in rows if row.rule.name == rule.name):
            text = with_row(text, row.cells)
        files[_CHANGES] = f"{files.get(_CHANGES, 'replaces:')}\n{indented(text)}\n"
    if revision and (record := revision.text()):
        files[_REVISION] = record
    return NewVersion(
        home / name, files, known or base.folder.as_posix(), list(rules), rates, warnings, revision, rows
    )


def _earlier(base: Version, versions: Sequence[Version]) -> list[Tariff]:
    """The others that a table of rates may have been written from: what a version extends, and those before it."""
    start = base.edition.in_force_from or 0
    before = [version.folder for version in versions if (version.edition.in_force_from or 0) < start]
    others = dict.fromkeys([*base.folders[:-1], *before])
    return Faults().map(lambda folder: version_in(folder, DISK).unchecked(), others)


def _scalar(text: str) -> str:
    """Text as a YAML value, in quotes only if it may need them."""
    return text if re.fullmatch(r"[\w./][^:#\n]*(?<!\s)", text) else json.dumps(text, ensure_ascii=False)


def _under(tariff: Tariff, clause: str) -> list[Rule]:
    """The rules under a clause, or the one rule of a name."""
    rules = [declared for declared in look_up(tariff, clause)[0] if isinstance(declared, Rule)]
    if not rules:
        raise error(
            "nothing-to-copy",
            f"{tariff.edition.id} has no rule to copy under {clause}",
            f"{tariff.edition.id} の {clause} には、書き写せるルールがありません",
        )
    return rules


def _bundled_name(version: Version) -> str | None:
    """The name of a version that comes with yakkan, or None for one of the user's."""
    home = folders.bundled().get(version.edition.id)
    return version.edition.name if home and version.folder.resolve().is_relative_to(home.resolve()) else None


def _home(reference: str, base: Version) -> Path:
    """The default folder of versions for a new one. A bundled tariff that is named by its id is never written to."""
    named, _ = folders.locate(reference, Path())
    if reference.strip().partition("@")[0] in folders.bundled():
        return Path(f"{base.edition.id}-revised")
    if not DISK.is_file(named / folders.HEAD):
        return folders.shown(named)
    own = base.folder.resolve()
    return folders.shown(own.parent if own.name[:4].isdigit() else own.with_name(f"{own.name}-revised"))


def _path_from(start: Path, folder: Path) -> str:
    """The path to a folder, relative to another if it can be."""
    try:
        return Path(os.path.relpath(folder.resolve(), start.resolve())).as_posix()
    except ValueError:  # Another drive.
        return folder.resolve().as_posix()
