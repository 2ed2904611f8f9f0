"""Views: for each kind of result, a function that gives the `Document` which every writer draws.

A view prints nothing. It puts whatever is costly in a function (`Section.blocks`, `Row.opens`, `Document.sheets`),
which only the writers that show it call.
"""

from typing import Literal, NamedTuple

from yakkan.diagnostics import Language


class ViewOptions(NamedTuple):
    """How much a view that holds bills is to show.

    `in_terminal` asks for the short form, which leaves warnings to standard error and gives a derivation in the
    rule language. `opened` lists every part of each line. `trace` prints the derivation, at most `depth` rules deep.

    `workings` is `after` to have them follow the invoice, and `only` for a report that is for a reader of the workings,
    who knows no rule's name. `flat` is the same for a file of one table. One that is `for_customer` has no readings or file names.
    `each_case` keeps the cases of a statement apart, as `opened` also does.
    """

    language: Language
    in_terminal: bool = False
    opened: bool = False
    trace: bool = False
    depth: int | None = None
    workings: Literal["", "after", "only", "flat"] = ""
    for_customer: bool = False
    each_case: bool = False
