"""Plans in the form that is pickled. A bill runs a tenth of a tariff's plans, so only those are unpacked from the cache."""

import io
import pickle
from typing import NamedTuple

from yakkan.diagnostics import Snippet
from yakkan.model.declarations import Branch
from yakkan.plan.nodes import Node
from yakkan.syntax.nodes import Expression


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
        packer = _Packer(file := io.BytesIO())
        packer.dump(node)
        return cls(file.getvalue(), tuple(part for _, part in packer.outside.values()))

    def unpacked(self) -> Node:
        unpacker = _Unpacker(io.BytesIO(self.pickled))
        unpacker.outside = self.outside
        node: Node = unpacker.load()
        return node


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.outside: dict[int, tuple[int, object]] = {}

    def persistent_id(self, part: object) -> int | None:
        if not isinstance(part, (Snippet, Branch, Expression)):
            return None
        return self.outside.setdefault(id(part), (len(self.outside), part))[0]


class _Unpacker(pickle.Unpickler):
    outside: tuple[object, ...]

    def persistent_load(self, number: int) -> object:
        return self.outside[number]
