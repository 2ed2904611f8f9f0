"""The view of a tariff as a manual: its facts and rules by article, each with what it uses and what uses it."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from yakkan.diagnostics import Language, Text
from yakkan.model.clause import Clause, document_order
from yakkan.model.declarations import Fact, Grid, Heading, Named, Reading, Rule, parts_of
from yakkan.model.ids import DefinitionId
from yakkan.plan.outline import as_written, resting_on, uses_by_name
from yakkan.plan.program import Program
from yakkan.prose.labels import Names
from yakkan.prose.statements import Stater
from yakkan.report.document import Block, Document, Paragraph, Row, Run, Section, Table, separated
from yakkan.report.inline import runs_of
from yakkan.report.views import catalogue
from yakkan.report.words import CLAUSE, ITEM, NAME, short

_USES, _USED_BY = Text("Uses", "参照先"), Text("Used by", "参照元")
_READING = Text("Reading", "解釈")
_SHARED = Text("With no clause", "条項のない定義")
_NOTHING = Text("Nothing to calculate", "計算のない規定")
_Entry = Fact | Rule | Reading | Heading


def rule_blocks(stater: Stater, named: Fact | Rule, prefix: str = "") -> list[Block]:
    """State a fact or rule in words, and folded under that as it is written. Labels link to `rule-NAME`."""

    def anchor_of(name: str) -> str:
        return "" if name == named.name else f"{prefix}rule-{name}"

    blocks: list[Block] = [Paragraph(named.about)] if named.about else []
    grid = named.body if isinstance(named, Rule) and isinstance(named.body, Grid) else None
    statements = stater.setting_of(named) if grid and isinstance(named, Rule) else stater.of(named)
    if words := separated("\n", (runs_of(statement.words, "", anchor_of) for statement in statements)):
        blocks.append(Paragraph(words, "formula"))
    if grid and isinstance(named, Rule):
        rows = [Row([runs_of(stater.cell(cell), "", anchor_of) for cell in row]) for row in grid.rows]
        blocks.append(Table(named.label, [stater.column(named, name.text) for name in grid.header], rows))
    for _, place, text in as_written(named):
        title = Run(Text(f"As written in {short(place)}", f"ルールの記述 {short(place)}"), "quiet")
        blocks.append(Section(title, [Paragraph(text, "code")], folded=True, printed=False))
    return blocks


def manual_document(program: Program, language: Language) -> Document:
    """Return the manual of a tariff."""
    manual, edition = _Manual(program, language), program.tariff.edition
    about = [edition.document, catalogue.force_words(edition, edition.in_force_from, edition.in_force_to)]
    subtitle = "\n".join([edition.name, *(words.say(language) for words in about if words)])
    return Document(edition.title, list(manual.sections()), subtitle, sheets=manual.sheets, searchable=True)


def manual_declarations(program: Program) -> list[Fact | Rule | Reading]:
    """Return a tariff's facts, rules and readings in the order of its manual."""
    articles = _Manual(program, "en").articles
    return [entry for _, entries in articles for entry in entries if not isinstance(entry, Heading)]


def _name_for(entries: Sequence[_Entry]) -> Text:
    """Name some entries, for an article that has no title."""
    labels = [entry.label for entry in entries if isinstance(entry, Named)]
    if not labels:
        return _READING if isinstance(entries[0], Reading) else _NOTHING
    return labels[0] if len(labels) == 1 else Text(f"{labels[0].en}, and others", f"{labels[0].ja} ほか")


class _Manual:
    """A tariff's entries, grouped into `articles`, and the sections and the sheet that show them."""

    def __init__(self, program: Program, language: Language) -> None:
        self._program, self._tariff, self._language = program, program.tariff, language
        self._stater = Stater(Names(program), language)
        self._uses, self._users = uses_by_name(program), dict[str, list[str]]()
        for user, used in self._uses.items():
            for name in used:
                self._users.setdefault(name, []).append(user)
        self.articles = self._by_article()

    def _by_article(self) -> list[tuple[Text, list[_Entry]]]:
        """Put each entry under the narrowest heading around its clause, or else under its article's number."""
        tariff = self._tariff
        entries: list[_Entry] = [*tariff.facts_and_rules.values(), *tariff.readings.values()]
        entries += dict.fromkeys(tariff.no_calculation)
        placed = sorted(
            ((entry.clause.places[0], entry) for entry in entries if entry.clause),
            key=lambda pair: document_order(pair[0]),
        )
        articles, seen = list[tuple[Text, list[_Entry]]](), set()
        for heading, pairs in groupby(placed, lambda pair: self._heading(pair[0])):
            own = [entry for _, entry in pairs]
            words = heading.words if heading.words.en else _name_for(own)
            if heading in seen and heading.words.en:
                words = Text(f"{words.en} (continued)", f"{words.ja}（続き）")
            seen.add(heading)
            is_one_clause = not heading.words.en and len({entry.clause for entry in own}) == 1
            clause = own[0].clause if is_one_clause else heading.clause
            articles.append((Text(*(f"{clause}  {said}" for said in words)), own))
        loose: list[_Entry] = [entry for entry in entries if entry.clause is None]
        return [*articles, (_SHARED, loose)] if loose else articles

    def _heading(self, clause: Clause) -> Heading:
        return self._tariff.article_around(clause) or Heading(clause.article, Text("", ""))

    def _links(self, lead: Text, names: Sequence[str]) -> list[Block]:
        """Return a paragraph of links to some facts and rules, if there are any."""
        term = self._stater.names.term
        links = separated(
            " · ", ([Run(term(DefinitionId(name)).label, link=f"rule-{name}")] for name in names)
        )
        return [Paragraph([Run(lead, "strong"), ": ", *links], "note")] if names else []

    def sections(self) -> Iterator[Section]:
        """Yield a section for the results, and one for each article."""
        if results := catalogue.result_names(self._program):
            rows = []
            for name in results:
                named = self._program.definition(name).declared
                label = Run(named.label, link=f"rule-{DefinitionId.parse(name).owner}")
                rows.append(Row([label, named.clause, Run(name, "code")]))
            title = Text("Results", "計算結果")
            yield Section(title, [Table(title, [ITEM, CLAUSE, NAME], rows)], "results")
        for number, (title, entries) in enumerate(self.articles, 1):
            yield Section(title, partial(self._entries, entries), f"article-{number}")

    def _entries(self, entries: list[_Entry]) -> list[Block]:
        return [self._section(entry) for entry in entries]

    def _section(self, entry: _Entry) -> Section:
        clause = f"{entry.clause.in_full}  " if entry.clause else ""
        if isinstance(entry, Heading):
            return Section([clause, Run(_NOTHING, "quiet")], [Paragraph(entry.words)])
        name = Run(entry.name, "code")
        if isinstance(entry, Reading):
            words = separated("\n", (runs_of(statement.words) for statement in self._stater.of(entry)))
            blocks = [
                Paragraph(name, "note"),
                Paragraph(words, "formula"),
                *self._links(_USED_BY, resting_on(self._tariff, entry.name)),
            ]
            return Section([clause, _READING], blocks, f"reading-{entry.name}")
        role = Text("Fact", "事実") if isinstance(entry, Fact) else Text("Rule", "ルール")
        layer = f" · {entry.layer}" if len(self._tariff.layers) > 1 else ""
        blocks = [
            Paragraph(
                [name, " · ", role, " · ", catalogue.type_words(self._program, entry.name), layer], "note"
            ),
            *rule_blocks(self._stater, entry),
            *self._readings(entry),
            *self._links(_USES, self._uses[entry.name]),
            *self._links(_USED_BY, self._users.get(entry.name, [])),
        ]
        return Section([clause, entry.label], blocks, f"rule-{entry.name}")

    def _readings(self, named: Named) -> Iterator[Block]:
        for name in dict.fromkeys(name.text for part in parts_of(named) for name in part.readings):
            meaning = Run(self._tariff.readings[name].used, link=f"reading-{name}")
            yield Paragraph([Run(_READING, "strong"), ": ", meaning], "note")

    def sheets(self) -> list[Table]:
        """Return a sheet with a row for each entry."""
        rows = []
        for entry in (entry for _, entries in self.articles for entry in entries):
            words = "\n".join(
                "".join(word.text for word in statement.words) for statement in self._stater.of(entry)
            )
            name = "" if isinstance(entry, Heading) else entry.name
            links = (", ".join(found.get(name, ())) for found in (self._uses, self._users))
            rows.append(Row([entry.clause, _name_for([entry]), name, words, *links]))
        heads = [CLAUSE, ITEM, NAME, Text("Provision", "内容"), _USES, _USED_BY]
        return [Table(Text("Rules", "ルール"), heads, rows)]
