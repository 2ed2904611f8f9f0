"""What the oldest allowed versions of the dependencies need."""

import importlib
import re
from pathlib import Path

import attrs

import yakkan


def test_no_keyword_only_class_inherits_a_positional_field():
    """Before attrs 25.4, `kw_only` on a class also applied to the fields that it inherits."""
    root, seen = Path(yakkan.__file__).parent, 0
    for path in root.rglob("*.py"):
        for name in re.findall(r"kw_only=True.*\)\nclass (\w+)\(", path.read_text(encoding="utf-8")):
            module = ".".join(["yakkan", *path.relative_to(root).with_suffix("").parts])
            fields = attrs.fields(getattr(importlib.import_module(module), name))
            assert [field.name for field in fields if not field.kw_only] == [], name
            seen += 1
    assert seen
