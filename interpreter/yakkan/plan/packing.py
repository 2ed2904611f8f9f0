"""Plans in the form that is pickled. A bill runs a tenth of a tariff's plans, so only those are unpacked from the cache."""

import io
import pickle
import sys
from typing import Any, NamedTuple

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Branch
from yakkan.plan.nodes import Node
from yakkan.syntax.composed import Composed, ModuleText
from yakkan.syntax.nodes import Expression

_OUTSIDE = Snippet, Composed, ModuleText, Branch, Expression


class PackedPlan(NamedTuple):
    """A pickled plan. The parts of the tariff that it points to are known by their identity, so they stay `outside`.

    >>> from yakkan.plan.nodes import Const
    >>> from yakkan.values.kinds import YES_NO
    >>> PackedPlan.of(Const(YES_NO, True)).unpacked().value
    True
    """

    pickled: bytes
    outside: tuple[object, ...]

    @classmethod
    def of(cls, node: Node) -> "PackedPlan":
        outside: list[object] = []

        def leave_outside(part: object) -> Any:
            outside.append(part)
            return _outside, (len(outside) - 1,)

        packer = pickle.Pickler(file := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
        packer.dispatch_table = dict.fromkeys(_OUTSIDE, leave_outside)
        packer.dump(node)
        return cls(file.getvalue(), tuple(outside))

    def unpacked(self) -> Node:
        unpacker = _Unpacker(io.BytesIO(self.pickled))
        unpacker.outside = self.outside
        node: Node = unpacker.load()
        return node


def _outside(number: int) -> object:
    """Stand in a pickle for a part that was left outside it. `_Unpacker` puts its own look-up in this one's place."""
    raise pickle.UnpicklingError(f"part {number} lies outside this pickle")


class _Unpacker(pickle.Unpickler):
    outside: tuple[object, ...]

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, "_outside"):
            return self.outside.__getitem__
        return getattr(sys.modules.get(module), name, None) or super().find_class(module, name)
