"""What the views of options share: the heading of what is varied, and the stamp of a what-if that varies."""

from collections.abc import Iterable, Sequence

from yakkan.diagnostics import Text
from yakkan.explain.calculation import Calculation, replaced_in
from yakkan.explain.stamps import FORCED
from yakkan.report.document import Block
from yakkan.report.views import ViewOptions
from yakkan.report.views.bill import warning_paragraphs
from yakkan.report.words import suffixed
from yakkan.values.kinds import Number
from yakkan.what_if.targets import READINGS, Target
from yakkan.what_if.variations import Mix

AS_IT_STANDS = Text("The case as it stands", "現状")
DIFFERENCE = Text("Difference", "差額")
_EACH_READING = Text(
    "What-if: each reading is turned to its other meaning, one at a time.",
    "試算: 1か所ずつ、別の解釈に替えて計算しています。",
)


def with_unit(target: Target) -> Text:
    """Return the label of a number, followed by its unit."""
    unit = target.kind.unit.name if isinstance(target.kind, Number) else ""
    return suffixed(target.label, f" ({unit})" * bool(unit))


def stamp_blocks(
    calculations: Sequence[Calculation], mixes: Sequence[Mix], warnings: Iterable[Text], options: ViewOptions
) -> list[Block]:
    """Stamp some calculations, with one sentence for each thing that is varied and not one for each of its values.

    The warnings follow, except in the terminal, which has had them.
    """
    varied = {
        one.supposition.target.name: (one.fact, one.supposition.target)
        for mix in mixes
        for one in mix
        if one.supposition
    }
    said = [FORCED] * any(calculation.is_forced for calculation in calculations[:1])
    said += (one.words for one in replaced_in(calculations) if one.name not in varied)
    for fact, target in varied.values():
        aside = ", ".join(filter(None, (target.name, str(target.clause or ""))))
        en, ja = (f"{label} [{aside}]" if label != target.name else f"[{aside}]" for label in target.label)
        words = Text(
            f"What-if: {en} is replaced by each of the values below.",
            f"試算: {ja} を、以下の各値に置き換えています。",
        )
        said.append(_EACH_READING if fact == READINGS != target.name else words)
    return warning_paragraphs([*said, *(() if options.in_terminal else warnings)], options)
