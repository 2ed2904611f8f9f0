"""The JSON keys of what `list`, `show` and `docs` say of a tariff."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from yakkan.diagnostics import Text
from yakkan.load.tariffs import LoadedTariff
from yakkan.model.declarations import Choices, Fact, Heading, Named, Reading, Requirement, Rule
from yakkan.model.tariff import Edition
from yakkan.plan.outline import Declared, as_written, uses_by_name
from yakkan.plan.program import Program
from yakkan.report.json import Shape, pick
from yakkan.report.views.catalogue import default_text, in_order, links, result_names, type_words
from yakkan.values import kinds
from yakkan.values.shown import Value

if TYPE_CHECKING:
    from yakkan.model.rates import Rate

_ROLES = {Fact: "fact", Rule: "rule", Reading: "reading", Choices: "choices"}


def tariffs_shape(tariffs: Sequence[LoadedTariff]) -> Shape:
    """Return the JSON of `list`."""
    versions = (version for tariff in tariffs for version in tariff.versions)
    return {"tariffs": [_edition(version.edition) | {"folder": version.folder} for version in versions]}


def _edition(edition: Edition) -> Shape:
    days = pick(edition, "in_force_from in_force_to current_until")
    return pick(edition, "id version title document") | {key: Value(days[key], kinds.DATE) for key in days}


def outline_shape(program: Program) -> Shape:
    """Return the JSON of `show`, for a whole tariff."""
    tariff = program.tariff
    return _edition(tariff.edition) | {
        "layers": tariff.layers,
        "result": tariff.edition.result.text if tariff.edition.result else None,
        "articles": _headings(tariff.articles),
        "facts": [_named(program, name) for name in tariff.facts],
        "results": [_named(program, name) for name in result_names(program)],
        "readings": [
            pick(reading, "name clause used other", switchable=name in program.switchable)
            for name, reading in tariff.readings.items()
        ],
        "no_calculation": _headings(tariff.no_calculation),
    }


def _headings(headings: Sequence[Heading]) -> list[Shape]:
    return [pick(heading, "clause", text=heading.words) for heading in in_order(headings)]


def _bounds(wanted: Requirement) -> Shape | None:
    limits = {key: limit.snippet.text for key, limit in wanted.bounds.items()}
    return {**limits, "or_zero": wanted.or_zero} if limits else None


def _named(program: Program, name: str, column: str = "") -> Shape:
    declared = program.definition(name, column).declared
    shape = pick(declared, "name label clause", type=type_words(program, name, column))
    if isinstance(declared, Fact):
        columns = [_named(program, name, column.name) for column in declared.columns]
        shape |= {"default": default_text(declared), "columns": columns}
        shape |= {"bounds": _bounds(declared), "usual": _bounds(declared.usual or Requirement())}
    return shape


def declarations_shape(program: Program, found: Sequence[Declared], passed_over: Sequence[Heading]) -> Shape:
    """Return the JSON of `show`, for a name or a clause."""
    uses = uses_by_name(program)
    described = [_declaration(program, declared, uses) for declared in found]
    return {"declarations": described, "no_calculation": _headings(passed_over)}


def _declaration(program: Program, declared: Declared, uses: Mapping[str, list[str]]) -> Shape:
    head = _named(program, declared.name) if isinstance(declared, Named) else pick(declared, "name")
    written = [pick(place, "file line", text=text) for _, place, text in as_written(declared)]
    used, users = links(program, declared, uses)
    return head | {"role": _ROLES[type(declared)], "written": written, "uses": used, "used_by": users}


def manual_shape(program: Program) -> Shape:
    """Return the JSON of `docs`: the outline, and every declaration."""
    from yakkan.report.views.manual import manual_declarations

    declared = manual_declarations(program)
    return outline_shape(program) | declarations_shape(program, declared, program.tariff.no_calculation)


def rates_shape(rates: "Sequence[Rate]", descriptions: Sequence[Text]) -> Shape:
    """Return the JSON of `show --rates`."""
    return {
        "rates": [
            pick(rate, "rule value unit clause label description", rule=rate.name, description=words)
            for rate, words in zip(rates, descriptions, strict=True)
        ]
    }
