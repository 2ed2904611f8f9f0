"""The codes of faults are released. The list in docs/faults.md pins them: the source must use exactly those."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
_, _, LIST = (ROOT / "docs/faults.md").read_text(encoding="utf-8").partition("\n## The codes\n")
RELEASED = re.findall(r"`([a-z0-9]+(?:-[a-z0-9]+)*)`", LIST)


def code_arguments():
    """The place and the code of each call of `Fault`, or of a function that hands its `code: str` on to it."""
    nodes = [
        (path.relative_to(ROOT).as_posix(), node)
        for path in (ROOT / "interpreter").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call | ast.FunctionDef)
    ]
    # Which argument is the code, by a function's name, or by a method's name after a dot.
    positions, handed_on = {"Fault": 0}, set()
    for function in (node for _, node in nodes if isinstance(node, ast.FunctionDef)):
        names = [argument.arg for argument in function.args.args]
        if "code" in names and ast.unparse(function.args.args[names.index("code")]) == "code: str":
            is_method = names[0] == "self"
            positions["." * is_method + function.name] = names.index("code") - is_method
            handed_on |= {node for node in ast.walk(function) if getattr(node, "id", "") == "code"}
    for path, call in (pair for pair in nodes if isinstance(pair[1], ast.Call)):
        at = positions.get(getattr(call.func, "id", "." + getattr(call.func, "attr", "")))
        if at is not None and len(call.args) > at + 1 and call.args[at] not in handed_on:
            yield f"{path}:{call.lineno}", call.args[at]


@pytest.fixture(scope="module")
def used():
    """Each place that makes a fault, with its code, or with None if that is not a literal."""
    return [
        (place, code.value if isinstance(code, ast.Constant) else None) for place, code in code_arguments()
    ]


@pytest.mark.slow
def test_no_code_is_built_at_run_time(used):
    assert [place for place, code in used if code is None] == []


def test_a_new_code_is_added_to_the_list(used):
    assert [(place, code) for place, code in used if code and code not in RELEASED] == []


def test_no_released_code_is_renamed_or_dropped(used):
    assert sorted(set(RELEASED) - {code for _, code in used}) == []


def test_each_code_is_listed_once():
    assert [code for code in RELEASED if RELEASED.count(code) > 1] == []
