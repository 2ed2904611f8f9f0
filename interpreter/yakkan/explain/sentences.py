"""Part of a rule's expression as a sentence, for a reader who does not know the rule language."""

from collections.abc import Sequence
from functools import lru_cache

from yakkan.diagnostics import Language
from yakkan.evaluate.rowset import Record
from yakkan.plan import nodes as plan
from yakkan.plan.program import Program
from yakkan.prose.expressions import Worder
from yakkan.prose.labels import Names
from yakkan.prose.statements import Stater
from yakkan.syntax.nodes import Expression, levels
from yakkan.values.shown import Phrase, Value


@lru_cache(maxsize=4)
def stater_of(program: Program, language: Language, for_reader: bool) -> Stater:
    """Return what puts a program's rules in words. It is cached so that the months of a year share one."""
    return Stater(Names(program, for_reader=for_reader), language)


def sentence(
    record: Record, site: plan.Site, leaves: Sequence[tuple[plan.Site, Value | None]]
) -> Phrase | None:
    """Word what is written at a site, with the values that it read in place of their names."""
    stater = stater_of(record.rowset.context.evaluation.program, "en", True)
    whole = stater.expression_of(record.definition.id, site.snippet)
    trees = (tree for level in levels(whole.tree) for tree in level) if whole else ()
    tree = next((tree for tree in trees if (tree.start, tree.end) == (site.start, site.end)), None)
    if tree is None:
        return None
    values = {(at.start, at.end): stater.names.labelled(value) for at, value in leaves if value is not None}

    def said(language: Language) -> tuple[str]:
        words = Worder(stater.names, language, Expression(tree, site.snippet), (), values).words()
        return ("".join(word.text for word in words),)

    return Phrase(said("en"), said("ja"), labels=True)
