"""Corrections to YAML's punctuation and indents as an IME or Notepad types them. The words of a value are left alone."""

import re

_SLIPS = re.compile("[\t\u3000\xa0：，、｛［＃－]")
_LINE = re.compile(r"(?P<indent>[ \t\u3000\xa0]*)(?P<dashes>(?:[-－](?:[ \t\u3000\xa0]+|$))*)(?P<rest>.*)")
_KEY = re.compile(r"""(?P<key>[^\s#"'{\[｛［](?:(?!\s#).)*?)\s*(?::(?:\s+|$)|：\s*)(?P<value>.*)""")
_ASCII_KEY = re.compile(r"""[^\s#"'{\[｛［](?:(?!\s#).)*?:(?: |$)""")
_QUOTED = re.compile(r"""("(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|\s#.*)""")
_LONGEST_LINE = 5_000


def corrected(text: str, wide: int = 2) -> str:
    """The text corrected, with every line still on its number. A full-width space that indents becomes `wide` spaces.

    >>> corrected("period：｛from：1，to：2｝")
    'period: {from: 1, to: 2}'
    """
    # Text copied from a page or a chat may come with its code fence.
    text = re.sub(r"(?m)^```\w*[ \t]*$", "", text)
    if not _SLIPS.search(text):
        return text
    # Among spaces, a tab could stand for any depth.
    tab = "\t" if re.search(r"(?m)^[\t\u3000]* [ \t\u3000]*[^\s#]", text) else "  "
    spaces = {0x3000: " " * wide, 0xA0: " ", 0x09: tab}
    lines = text.split("\n")
    value_under: int | None = None
    for number, line in enumerate(lines):
        if not line.strip():
            lines[number] = line if not line.strip(" ") else ""
            continue
        if value_under is not None and len(line) - len(line.lstrip(" ")) > value_under:
            continue
        parts = _LINE.fullmatch(line)
        if parts is None or len(line) > _LONGEST_LINE:
            continue
        indent, rest = parts["indent"].translate(spaces), parts["rest"]
        if rest.startswith(("#", "＃")) and not parts["dashes"]:
            lines[number] = indent.replace("\t", " ") + "#" + rest[1:]
            continue
        lead = indent + re.sub(r"\s", " ", parts["dashes"].replace("－", "-"))
        key, value = _split(rest)
        lines[number] = lead + key + _value(value)
        # The deeper lines that follow a value go on with its words.
        has_words = bool(value) and not value.startswith(("#", "&"))
        value_under = (len(lead) if key else len(lead) - 2) if has_words and lead + key else None
    return "\n".join(lines)


def _split(rest: str) -> tuple[str, str]:
    """A line's key with its colon, and its value."""
    found = _KEY.fullmatch(rest)
    if found is None:
        return "", rest
    key = rest[: found.start("value")]
    if "：" in key and not found["key"].isascii() and (whole := _ASCII_KEY.match(rest)):
        # The full-width colon is part of a Japanese key.
        return whole[0], rest[whole.end() :]
    return (key if not _SLIPS.search(key[len(found["key"]) :]) else found["key"] + ": "), found["value"]


def _value(value: str) -> str:
    value = re.sub(r"[\t\u3000\xa0]+#", " #", value.rstrip())
    if not value.startswith(("{", "[", "｛", "［")):
        return value
    has_mapping = "{" in value or "｛" in value
    parts = _QUOTED.split(value)
    for number in range(0, len(parts), 2):
        part = parts[number]
        if value[0] in "｛［":
            part = part.translate(str.maketrans("｛｝［］", "{}[]"))
        if has_mapping:
            part = re.sub(r"[，、]\s*(?=[a-z_]+\s*[:：]|\{)", ", ", part)
            part = re.sub(r"([{,]\s*\w+)(?:：\s*|:[\t\u3000\xa0]\s*)", r"\1: ", part)
        else:
            part = part.replace("，", ",").replace("、", ", ")
        parts[number] = re.sub(r"(?<=[{\[,])[\t\u3000\xa0]+", " ", part)
    return "".join(parts)
