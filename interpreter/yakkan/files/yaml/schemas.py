"""The check of a document against one of the JSON Schemas in `grammar/`, with its faults in an analyst's words."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, Literal
from unicodedata import normalize

from yakkan.diagnostics import Fault, Faults, Text, error, one_of
from yakkan.files.folders import package_folder
from yakkan.files.yaml.nodes import Entries, Items, Node, Scalar, plain_data

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = 1
"""The newest format of rule files and cases."""

_SHAPES = {
    "string": Text("a single value", "1つの値"),
    "array": Text("a list", "リスト"),
    "object": Text("keys with values", "「キー: 値」の組"),
}
_KEY_AND_COLON = Text(
    "Put a half-width colon and a space after each key.", "キーの後には半角のコロンと空白を入れます。"
)
_KEPT_IN_PART = ("facts", "rules", "replaces")
_Path = tuple[str | int, ...]


@cache
def inlined_schema(name: str, *, described: bool = False) -> Any:
    """A schema with its references written out, and without its descriptions unless it is to be `described`."""
    schema = json.loads((package_folder("grammar") / f"{name}.schema.json").read_text(encoding="utf-8"))
    definitions = schema.pop("$defs")
    dropped = ("$ref", "$schema") if described else ("$ref", "$schema", "description")

    def inlined(part: Any) -> Any:
        # Following references and passing over descriptions would take most of the time.
        if not isinstance(part, dict):
            return part
        if "$ref" in part:
            part = definitions[part["$ref"].rpartition("/")[2]] | part
        return {key: inlined(value) for key, value in part.items() if key not in dropped}

    return inlined(schema)


@cache
def _validator(name: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(inlined_schema(name))


def validated(
    document: Node, schema: Literal["rules", "case"], faults: Faults, *, lenient: bool = False
) -> Entries:
    """Check a document, and return it without the declarations that are at fault, so that the rest can be read.

    If `lenient`, a fact or a rule loses only its keys that are at fault.
    """
    if not isinstance(document, Entries):
        raise error(
            "wrong-shape",
            "this file must hold keys with values",
            "このファイルには「キー: 値」の組を書きます",
            document.place,
            _KEY_AND_COLON,
        )
    if (stated := document.scalar("format")) and normalize("NFKC", stated.text) != str(FORMAT):
        raise error(
            "newer-format",
            f"this yakkan reads format {FORMAT}, not {stated.text}",
            f"この yakkan が読める format は {FORMAT} です ({stated.text} は読めません)",
            stated.place,
            Text("A newer yakkan may read it.", "新しい yakkan なら読める可能性があります。"),
        )
    at_fault: list[_Path] = []
    validator = _validator(schema)
    for mistake in validator.iter_errors(plain_data(document)):
        for path, fault in _explained(mistake, document):
            faults.found.append(fault)
            at_fault.append(path)
    for path in filter(None, at_fault):
        section = document.values.get(str(path[0]))
        is_one_thing = "properties" in validator.schema["properties"].get(path[0], ())
        if lenient and path[0] in _KEPT_IN_PART and isinstance(section, Entries) and len(path) > 1:
            if isinstance(declared := section.values[str(path[1])], Entries) and len(path) > 2:
                declared.values.pop(str(path[2]), None)
            else:
                section.values[str(path[1])] = Entries(declared.file, declared.start, declared.end, {}, {})
        elif len(path) > 1 and isinstance(section, Entries) and not is_one_thing:
            section.values.pop(str(path[1]), None)
        else:
            document.values.pop(str(path[0]), None)
    return document


def _explained(mistake: "ValidationError", document: Entries) -> Iterator[tuple[_Path, Fault]]:
    """The faults behind one of the validator's errors, each with the keys that lead to the value at fault."""
    path = tuple(mistake.absolute_path)
    node: Node = document
    name, place = Text("this file", "このファイル"), document.place
    for step in path:
        if isinstance(node, Entries):
            name, place, node = Text.plain(str(step)), node.keys[str(step)].place, node.values[str(step)]
        elif isinstance(node, Items):
            node = node.items[int(step)]
            name, place = Text(f"an item of {name.en}", f"{name.ja} の項目"), node.place
    wanted: Any = mistake.validator_value
    schema: Any = mistake.schema
    if isinstance(node, Entries) and mistake.validator == "additionalProperties":
        for key, _ in node.pairs():
            if key.text not in schema["properties"]:
                message = Text(f"unknown key {key.text}", f"{key.text} というキーはありません")
                hint = one_of(normalize("NFKC", key.text), schema["properties"])
                yield (*path, key.text), Fault("unknown-key", message, key.place, hint)
    elif isinstance(node, Entries) and mistake.validator == "required":
        for absent in (key for key in wanted if key not in node.values):
            message = Text(f"{name.en} needs {absent}", f"{name.ja} には {absent} が必要です")
            yield path, Fault("missing-key", message, place)
    elif mistake.validator in ("minItems", "minProperties") or (isinstance(node, Scalar) and node.is_empty):
        hint = Text("Fill it in, or delete it.", "値を書くか、削除してください。")
        yield path, Fault("missing-value", Text(f"{name.en} is empty", f"{name.ja} が空です"), place, hint)
    elif mistake.validator == "enum":
        words = [word for word in wanted if isinstance(word, str)]
        message = Text(
            f"{name.en} must be {' or '.join(words)}", f"{name.ja} には {' か '.join(words)} を書きます"
        )
        yield path, Fault("wrong-shape", message, node.place)
    elif mistake.validator == "type":
        yield path, _of_shape(name, node, [wanted] if isinstance(wanted, str) else wanted, schema)
    else:
        message = Text(f"{name.en} cannot be written so", f"{name.ja} の書き方が正しくありません")
        yield path, Fault("wrong-shape", message, node.place)


def _of_shape(name: Text, node: Node, types: list[str], schema: Any) -> Fault:
    """The fault for a value that is not of the JSON type wanted."""
    shapes = [_SHAPES[shape] for shape in types if shape in _SHAPES]
    message = Text(
        f"{name.en} must be {' or '.join(shape.en for shape in shapes)}",
        f"{name.ja} には{'か'.join(shape.ja for shape in shapes)}を書きます",
    )
    hint = None
    if isinstance(node, Scalar) and "value" in schema.get("properties", ()):
        hint = Text(
            f"Write value: {node.text} on the next line, indented.",
            f"次の行に字下げして value: {node.text} と書きます。",
        )
    elif isinstance(node, Scalar) and "object" in types:
        hint = _KEY_AND_COLON
    elif "array" in types and "string" not in types:
        hint = Text("Start each item with a dash and a space.", "各項目は「- 」で始めます。")
    elif "string" in types:
        hint = Text(
            "Quote a value that starts with { or [, or holds a colon.",
            "{ や [ で始まる値、コロンを含む値は引用符で囲みます。",
        )
    return Fault("wrong-shape", message, node.place, hint)
