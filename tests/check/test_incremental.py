"""A check that keeps plans from the last one says just what a fresh check says, after any run of edits."""

import random
import re
import shutil

import attrs
import numpy as np
import pytest

from yakkan.check.checker import check
from yakkan.check.lint.warnings import warnings
from yakkan.diagnostics import Snippet, YakkanError
from yakkan.editor.workspace import Workspace
from yakkan.files import folders
from yakkan.load import tariffs
from yakkan.model.declarations import Branch, Template
from yakkan.plan import nodes as plan
from yakkan.values.columns.column import Column

SWAPS = [
    (r"(?<=\d)円", " kW"),
    (r"\bkWh\b", "kW"),
    (r"(?m)^    each: .*\n", ""),
    (r"(?m)^    default: .*\n", ""),
    (r"(?m)(?<=^    value: )\w.*", "blank"),
    (r"(?m)(?<=^  )\w+(?=:$)", "renamed"),
    (r"(?m)(?<=^      )\w+(?= +\|)", "any"),
    (r"(?m)(?<=^    )\w+(?=: \{ja)", "renamed"),
    (r"(?m)^rules:\n", "rules:\n  start: {value: 1}\n"),
    (r"(?m)^    rows:\n", "    rows:\n      classes: 1 to 2\n"),
    (r"(?m)^(?=\w)", "\n"),
]


def written_out(node):
    if isinstance(node, plan.Site):
        return node.snippet.file.path, node.snippet.start, node.start
    if isinstance(node, plan.Node | plan.TemplatePlan):
        return type(node), [
            written_out(part) for key, part in vars(node).items() if key not in ("constants", "leaf_sites")
        ]
    if isinstance(node, Snippet):  # A copy that `like` makes has new snippets each time.
        return node.file.path, node.start, node.text
    if isinstance(node, Branch):
        return written_out(attrs.astuple(node, recurse=False))
    if isinstance(node, Template):
        return written_out((node.en, node.ja))
    if isinstance(node, dict):
        return written_out(tuple(node.items()))
    if isinstance(node, Column):
        return written_out(node.data)
    if isinstance(node, np.ndarray):
        return node.tolist()
    return [*map(written_out, node)] if isinstance(node, tuple) else node


def said(program):
    return [
        (name, one.kind, one.mask, one.uses, written_out(one.body))
        for name, one in program.definitions.items()
    ] + [*map(written_out, program.references)]


@pytest.mark.slow
def test_each_kind_of_edit_at_a_random_place(tmp_path):
    (folder,) = folders.version_folders(
        shutil.copytree(folders.bundled()["wheeling-rate-ordinance"], tmp_path / "t")
    )
    texts = {str(path): path.read_text(encoding="utf-8") for path in sorted(folder.rglob("*.yaml"))}
    workspace, chance = Workspace(), random.Random(1)
    draft, outcomes = workspace.draft(str(folder / "tariff.yaml")), set()
    draft.checked()
    for pattern, new in SWAPS:
        path, found = chance.choice(
            [(path, found) for path in texts for found in re.finditer(pattern, texts[path])]
        )
        for text in (texts[path][: found.start()] + new + texts[path][found.end() :], texts[path]):
            workspace.buffers.put(path, text)
            workspace.changed()
            program, faults, slips = draft.checked()
            outcomes.add(bool(faults))
            try:
                version = tariffs.version_in(folder, workspace.buffers, workspace.buffers.parsed)
                fresh = check(version.unchecked())
            except YakkanError as problem:
                assert faults == list(problem.faults)
            else:
                assert (faults, slips) == ([], warnings(fresh, version.own_files))
                assert said(program) == said(fresh)
    assert outcomes == {True, False}


def test_an_edit_plans_again_only_its_own_file(write):
    write("t/tariff.yaml", "rules: {b: {value: a * 2}}")
    path, workspace = str(write("t/1.yaml", "rules: {a: {value: 1円}}")), Workspace()

    def after(value):
        workspace.buffers.put(path, f"rules: {{a: {{value: {value}}}}}")
        workspace.changed()
        return workspace.draft(path).checked()[0].definition("b")

    assert after("1円") is after("2円")
    assert after("2 kW").kind.unit.name == "kW"
