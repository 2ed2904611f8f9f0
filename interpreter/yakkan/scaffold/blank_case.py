"""The facts that a new case should hold, worked out from its tariff and from the facts that are already set."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from attrs import frozen

from yakkan.cases.case_files import read_setting
from yakkan.cases.fact_reader import named_facts
from yakkan.diagnostics import Faults
from yakkan.evaluate.needs import Need
from yakkan.evaluate.results import askable
from yakkan.explain.calculation import Calculation
from yakkan.explain.query import Query
from yakkan.files.folders import bundled, path_from
from yakkan.files.yaml.nodes import plain_data
from yakkan.load.tariffs import find
from yakkan.plan.program import Definition, Input, Program
from yakkan.run.calculation import calculation_of
from yakkan.values import kinds
from yakkan.values.given import Facts
from yakkan.values.numerals import narrow


@frozen(eq=False)
class BlankCase:
    """A case that is still to be filled in: the facts that are set, and those that its result needs.

    `tariff` is how the case should name its tariff. `given` holds each fact that is set, as YAML; `written` holds it as
    texts, lists and mappings, and `facts` as values.
    """

    program: Program
    tariff: str
    result: Definition
    given: Mapping[str, str]
    needs: Sequence[Need]
    written: Mapping[str, Any]
    facts: Facts


def blank_case(reference: str, calculate: str | None, settings: Sequence[str], folder: Path) -> BlankCase:
    """The blank case for a result of a tariff, after some `FACT=VALUE` settings.

    `folder` is where the case will be saved. Paths are given from the working folder, and written from `folder`.
    """
    layers = [[read_setting(setting)] for setting in settings]
    calculation = calculation_of(find(reference), layers, [])
    program = calculation.program
    result = askable(program, narrow(calculate) if calculate else calculation.result_name)
    typed = {id(layer[0][1]): setting for layer, setting in zip(layers, settings, strict=True)}
    given, written = {}, {}
    for name, (_, node) in named_facts(program, layers, Faults()).items():
        data = plain_data(node)
        moved = written[name] = _moved(data, program.inputs[name], folder)
        as_typed = typed[id(node)].replace("＝", "=").partition("=")[2].strip()
        given[name] = (
            as_typed if moved == data and as_typed.isprintable() else json.dumps(moved, ensure_ascii=False)
        )
    if reference.partition("@")[0] not in bundled():
        reference = _from(folder, reference)
    needs = Query(calculation, result.name).needs()
    return BlankCase(program, reference, result, given, needs, written, calculation.facts)


def blank_for(program: Program, result: str) -> BlankCase:
    """The blank case for a result, with nothing set."""
    calculation = Calculation(program=program, facts=Facts({}))
    needs = Query(calculation, result).needs()
    return BlankCase(
        program, program.tariff.edition.id, askable(program, result), {}, needs, {}, calculation.facts
    )


def _from(folder: Path, path: str) -> str:
    """A path from the working folder, as a case in `folder` must write it."""
    if folder == Path() or Path(path).is_absolute():
        return path
    return path_from(folder, path) or Path(path).absolute().as_posix()


def _moved(data: Any, wanted: Input, folder: Path) -> Any:
    """A fact's value, with each path in it written from `folder`."""
    if not wanted.columns and wanted.kind is not kinds.CASE:
        return data
    if isinstance(data, list):
        return [_moved(item, wanted, folder) for item in data]
    if isinstance(data, str):
        return _from(folder, data)
    paths = {"file", *(name for name, column in wanted.columns.items() if column.kind is kinds.CASE)}
    return {key: _from(folder, value) if key in paths and value else value for key, value in data.items()}
