"""The entries of `uses` as they were written, and the record that a tariff keeps of each module that it took in."""

from attrs import evolve, frozen

from yakkan.diagnostics import Snippet, Text
from yakkan.model.clause import Clause
from yakkan.model.declarations import Fact, Rule, TextSpan
from yakkan.syntax.nodes import Expression


@frozen(slots=False, eq=False)
class InputBinding:
    """An entry under a use's `with`: one of the module's facts or rules, and what the tariff puts in its place."""

    name: Snippet
    value: Expression
    span: TextSpan


@frozen(slots=False, eq=False, kw_only=True)
class Adoption:
    """An entry under a use's `names`: one of the module's declarations, and what the tariff says of it in its own words."""

    name: Snippet
    own: Snippet | None = None
    clause: Clause | None = None
    label: Text | None = None
    about: Text | None = None
    readings: tuple[Snippet, ...] = ()
    default: Expression | None = None

    def laid_on(self, earlier: "Adoption") -> "Adoption":
        """Fill in what this leaves unsaid from an earlier layer's entry."""
        keys = ("own", "clause", "label", "about", "readings", "default")
        return evolve(self, **{key: getattr(self, key) or getattr(earlier, key) for key in keys})


@frozen(slots=False, eq=False, kw_only=True)
class ModuleUse:
    """One entry of `uses`. `at` is its `from`, or its `as` if it only changes an earlier layer's use.

    One that `is_plain` was written as just a name.
    """

    at: Snippet
    span: TextSpan
    source: Snippet | None = None
    prefix: Snippet | None = None
    clause: Clause | None = None
    bindings: tuple[InputBinding, ...] = ()
    adoptions: tuple[Adoption, ...] = ()
    is_plain: bool = False

    @property
    def key(self) -> str:
        """What a later layer knows it by: its prefix, or else its `from`."""
        return (self.prefix or self.at).text

    def laid_on(self, earlier: "ModuleUse") -> "ModuleUse":
        """Combine this with an earlier layer's use of the same key, which supplies all that this leaves unsaid."""
        bindings = {one.name.text: one for one in (*earlier.bindings, *self.bindings)}
        adoptions = {one.name.text: one for one in earlier.adoptions}
        for one in self.adoptions:
            adoptions[one.name.text] = one.laid_on(adoptions.get(one.name.text, one))
        return evolve(
            self,
            source=self.source or earlier.source,
            clause=self.clause or earlier.clause,
            bindings=tuple(bindings.values()),
            adoptions=tuple(adoptions.values()),
        )


@frozen(slots=False, eq=False)
class BoundInput:
    """A module's fact or rule that the tariff has bound. `stand_in` names what takes its place.

    `wanted` is the module's declaration in the tariff's names. Its type and its requirement hold for the stand-in.
    """

    name: Snippet
    stand_in: Snippet
    wanted: Fact | Rule


@frozen(slots=False, eq=False, kw_only=True)
class UsedModule:
    """The record of a module that a tariff has taken in.

    `mentions` holds each name in the entry, with the space and the tariff's name of what it means. A module that
    `is_own` is a file or a folder of the user's, so its rules count in the tariff's warnings and coverage.
    """

    use: ModuleUse
    inputs: tuple[BoundInput, ...]
    mentions: tuple[tuple[Snippet, str, str], ...]
    is_own: bool
    is_tariff: bool
