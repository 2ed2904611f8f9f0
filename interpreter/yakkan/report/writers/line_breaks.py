"""The places at which to break a line of Japanese, which has no spaces to go by."""

import re
from collections.abc import Iterator

_OPENING, _CLOSING = "(（「『〔［[", ")）」』〕］]"
_STOPS = "、。，"
_NEVER_FIRST = _CLOSING + _STOPS + "・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ…%:;,."
_KEPT_WHOLE = re.compile(
    r"\d+(?:\.\d+)?(?:\(\w+\)[イ-ン]?)+"  # A clause.
    r"|[−+]?\d[\d,.]*…? ?(?:[千万]?円(?:/[!-~]+)?|[件年月日分]|コマ|時間|か月|[kM]?[WV][hA]?\b|[Am]\b)"  # A quantity.
    r"|\(\d+\) ?\w"  # The number of a step, and the start of its label.
    r"|[!-~−…]+"
)
_WORST_LOSS = 0.5
"""A line gives up about this share of its width, to end at a stop and not after a particle."""


def japanese_lines(words: str, width: int) -> Iterator[tuple[int, int]]:
    """Yield the start and the end of each line, in a width of so many columns.

    A line ends at a stop or a space if it can, or else after a particle; and outside brackets sooner than inside.

    >>> words = "契約超過金［44(1)］、予備送電サービス料金［23(5)イ］"
    >>> [words[start:end] for start, end in japanese_lines(words, 40)]
    ['契約超過金［44(1)］、', '予備送電サービス料金［23(5)イ］']
    """
    from rich.cells import cell_len

    start, costs = 0, _costs(words) if cell_len(words) > width else []
    while costs:
        ends, used = list[tuple[float, int]](), 0
        for end in range(start + 1, len(words) + 1):
            used += cell_len(words[end - 1])
            if used > width and ends and words[end - 1] != " ":
                break
            ends.append((costs[end] + max(0, width - used) / (width * _WORST_LOSS), -end))
        else:
            break
        end = -min(ends)[1]
        yield start, end
        start = end
        while words[start] == " ":
            start += 1
    yield start, len(words)


def _costs(words: str) -> list[float]:
    """Say how bad a break is before each character. A cost of 1 is as bad as the loss of that share of a line."""
    whole = {at for found in _KEPT_WHOLE.finditer(words) for at in range(found.start() + 1, found.end())}
    costs, depth = [0.0], 0
    for at in range(1, len(words)):
        before, after = words[at - 1], words[at]
        depth = max(0, depth + (before in _OPENING) - (before in _CLOSING))
        if at in whole or before in _OPENING or after in _NEVER_FIRST:
            cost = 9.0
        elif before in _STOPS:
            cost = 0.0
        elif " " in (before, after):
            cost = 0.2 if words[max(0, at - 2) : at].rstrip().endswith(tuple("+−×÷=→:;,x/>-")) else 0.5
        else:
            ends_word = (_is_hiragana(before) and not _is_hiragana(after)) or after in _OPENING
            cost = 1.1 if ends_word else 1.5
        costs.append(cost + 0.4 * bool(depth))
    return [*costs, 0.0]


def _is_hiragana(character: str) -> bool:
    return "ぁ" <= character <= "ん"
