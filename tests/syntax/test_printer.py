from hypothesis import given, settings
from hypothesis import strategies as st

from yakkan.diagnostics import Snippet, SourceFile
from yakkan.syntax import nodes
from yakkan.syntax.parser import parse
from yakkan.syntax.printer import to_text


def tree_of(text):
    return parse(Snippet(text, SourceFile("test", text), 0)).tree


names = st.sampled_from(["a", "day", "t", "契約電力", "order", "into"])
spellings = [
    "1",
    "1,000 kW",
    "7.1%",
    "23円94銭/kWh",
    "3 days",
    "2023-07",
    "2023-07-01",
    "2018-09-06 03:00",
    "08:00",
    "7月1日",
    '"a b"',
]
leaves = names.map(nodes.Name) | names.map(nodes.Same) | st.sampled_from(spellings).map(tree_of)


def branches(trees):
    several = st.lists(trees, min_size=1, max_size=3).map(tuple)
    operators = st.sampled_from(["+", "-", "*", "/", "and", "or", "otherwise", "to", "until", "in", "not in"])
    order = st.lists(st.tuples(trees, st.booleans()), max_size=2).map(tuple)
    return st.one_of(
        st.builds(nodes.Binary, operators, trees, trees),
        st.builds(nodes.Unary, st.sampled_from(["-", "not"]), trees),
        st.builds(
            lambda first, rest: nodes.Comparison(("<", "==", ">=")[: len(rest)], (first, *rest)),
            trees,
            several,
        ),
        st.builds(nodes.Attribute, trees, names),
        st.builds(nodes.LookUp, trees, several),
        st.builds(nodes.Call, names, several | st.just(())),
        st.builds(nodes.ListLiteral, several | st.just(())),
        st.builds(nodes.Comprehension, trees, st.none(), st.none(), trees, order),
        st.builds(nodes.Comprehension, trees, names, trees, st.none() | trees, order),
        st.builds(nodes.Comprehension, trees, st.none(), names.map(nodes.Name), st.none() | trees, order),
    )


@settings(max_examples=300)
@given(st.recursive(leaves, branches, max_leaves=10))
def test_printing_then_parsing_gives_the_same_tree(tree):
    assert tree_of(to_text(tree)) == tree


def test_spelling_and_spacing_are_not_part_of_a_tree():
    assert tree_of("( 467円50銭/kW )*a") == tree_of("４６７．５円/kW × a")
    assert tree_of("a - (b - c)") != tree_of("a - b - c")
