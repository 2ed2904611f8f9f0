"""Rule files and cases are judged as an editor judges them, by the schemas in grammar/."""

import json
from importlib.resources import files

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from yakkan.diagnostics import Faults, SourceFile
from yakkan.files.yaml.reader import read_documents
from yakkan.files.yaml.schemas import validated

SOUND = {
    "rules": {
        "article": {"clause": "2", "en": "Charges"},
        "facts": {"power": {"unit": "kW", "label": {"en": "Power"}}},
        "rules": {"fee": {"cases": [{"when": "power > 1", "value": "1"}, {"value": "2"}]}},
    },
    "case": {"tariff": "small", "facts": {"power": "1"}, "readings": {"r": "other"}, "expect": {"fee": "1"}},
}
KEYS = st.sampled_from(["value", "cases", "clause", "label", "en", "columns", "tiers", "facts", "typo"])
VALUES = st.recursive(
    st.sampled_from(["1", "true", "other"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=2),
    max_leaves=3,
)


def mappings(data):
    if isinstance(data, dict):
        yield data
    if not isinstance(data, str):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from mappings(inner)


@pytest.mark.parametrize("name", SOUND)
@settings(max_examples=150, derandomize=True)
@given(data=st.data())
def test_a_file_is_at_fault_just_when_the_published_schema_says_so(name, data):
    published = json.loads((files("yakkan.grammar") / f"{name}.schema.json").read_text("utf-8"))
    written = json.loads(json.dumps(SOUND[name]))
    changed = data.draw(st.sampled_from(list(mappings(written))))
    changed[data.draw(st.sampled_from(list(changed)) | KEYS)] = data.draw(VALUES)
    (document,) = read_documents(SourceFile("f.yaml", json.dumps(written)))
    validated(document, name, faults := Faults())
    assert Draft202012Validator(published).is_valid(written) == (not faults.found)
    assert all(fault.place.line == 1 for fault in faults.found)
