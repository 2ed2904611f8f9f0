"""The short cut past the schema validator, against the validator."""

from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from yakkan.diagnostics import SourceFile
from yakkan.files.yaml.nodes import plain_data
from yakkan.files.yaml.reader import read_documents
from yakkan.files.yaml.schemas import inlined_schema, is_plainly_valid

TEXT = (Path(__file__).parents[1] / "evaluate/sampler/tariff.yaml").read_text(encoding="utf-8")
(DOCUMENT,) = read_documents(SourceFile("", TEXT))
SCHEMA = inlined_schema("rules")


def test_a_sound_file_takes_it():
    assert is_plainly_valid(plain_data(DOCUMENT), SCHEMA)


@settings(max_examples=100)
@given(
    st.randoms(use_true_random=True), st.sampled_from([None, "x", "true", [], {}, ["x"], [{}], {"x": "y"}])
)
def test_it_passes_nothing_that_the_validator_would_not(random, spoiler):
    data = holder = plain_data(DOCUMENT)
    while True:
        key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not isinstance(holder[key], dict | list) or not holder[key] or random.random() < 0.2:
            break
        holder = holder[key]
    holder[key] = spoiler
    assert not is_plainly_valid(data, SCHEMA) or Draft202012Validator(SCHEMA).is_valid(data)
