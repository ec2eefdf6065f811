"""Interned types whose labels are intervals, and the operators on them, with their caches."""

from collections.abc import Callable
from typing import Any

from bugs import BUG

Label = tuple[int, int]
Labels = tuple[Label, Label]
# A type is its position in `Types.nodes`, and evidence is two types.
Evidence = tuple[int, int]
Node = tuple[Any, ...]

STALE: dict[Any, Evidence] = {}


class UndefinedError(Exception):
    """A type error while compiling, and a run-time error afterwards."""


class Types:
    """A node is ("Bool", g), ("Unit", g), ("Ref", g, S) or ("->", g, S, pc, T)."""

    def __init__(self, lattice: dict[str, Any]) -> None:
        self.names: list[str] = lattice["labels"]
        size = range(len(self.names))
        self.above = [{a} for a in size]
        for _ in size:
            for lower, upper in lattice["covers"]:
                self.above[self.names.index(lower)] |= self.above[self.names.index(upper)]
        self.below = [{b for b in size if a in self.above[b]} for a in size]
        self.bottom = max(size, key=lambda a: len(self.above[a]))
        self.top = max(size, key=lambda a: len(self.below[a]))
        self.unknown = (self.bottom, self.top)
        self.nodes: list[Node] = []
        self.ids: dict[Any, int] = {}
        self.compositions = STALE if BUG == "cache-across-start" else {}
        self.stamps: dict[Any, Evidence] = {}

    def leq(self, a: int, b: int) -> bool:
        return b in self.above[a]

    def join(self, a: int, b: int) -> int:
        return max(self.above[a] & self.above[b], key=lambda c: len(self.above[c]))

    def meet(self, a: int, b: int) -> int:
        return max(self.below[a] & self.below[b], key=lambda c: len(self.below[c]))

    def joined(self, x: Label, y: Label) -> Label:
        return self.join(x[0], y[0]), self.join(x[1], y[1])

    def flat(self, x: Label) -> Label:
        return x if x[0] == x[1] else self.unknown

    def flat_join(self, x: Label, y: Label) -> Label:
        return self.flat(self.joined(x, y))

    def flat_meet(self, x: Label, y: Label) -> Label:
        return self.flat((self.meet(x[0], y[0]), self.meet(x[1], y[1])))

    def refine(self, x: Label, y: Label) -> Label:
        low, high = self.join(x[0], y[0]), self.meet(x[1], y[1])
        if not self.leq(low, high):
            raise UndefinedError
        return low, high

    def interior(self, x: Label, y: Label) -> Labels:
        if not self.leq(x[0], y[1]):
            raise UndefinedError
        return (x[0], self.meet(x[1], y[1])), (self.join(x[0], y[0]), y[1])

    def then(self, first: Labels, second: Labels) -> Labels:
        (a, b), (c, d), (e, f) = first[0], self.refine(first[1], second[0]), second[1]
        if not self.leq(self.join(a, c), self.meet(d, f)):
            raise UndefinedError
        return (a, self.meet(b, self.meet(d, f))), (self.join(self.join(a, c), e), f)

    def make(self, *node: Any) -> int:
        key = (node[0], f"{node[1][0]}{node[1][1]}", *node[2:]) if BUG == "intern-digits" else node
        if key not in self.ids:
            self.ids[key] = len(self.nodes)
            self.nodes.append(node)
        return self.ids[key]

    def label(self, ty: int) -> Label:
        label: Label = self.nodes[ty][1]
        return label

    def labelled(self, ty: int, label: Label) -> int:
        return self.make(self.nodes[ty][0], label, *self.nodes[ty][2:])

    def same_shape(self, types: list[int]) -> list[Node]:
        nodes = [self.nodes[ty] for ty in types]
        if any(node[0] != nodes[0][0] for node in nodes):
            raise UndefinedError
        return nodes

    def common(self, types: list[int]) -> int:
        nodes = self.same_shape(types)
        parts: list[Any] = []
        for column in list(zip(*nodes, strict=True))[1:]:
            if isinstance(column[0], int):
                parts.append(self.common(list(column)))
                continue
            parts.append(column[0])
            for label in column[1:]:
                parts[-1] = self.refine(parts[-1], label)
        return self.make(nodes[0][0], *parts)

    def along(self, types: list[int], on_labels: Callable[[list[Label]], Labels]) -> Evidence:
        """The evidence that an operator on a chain of labels gives for a chain of types."""
        nodes = self.same_shape(types)
        head, (left, right) = nodes[0][0], on_labels([node[1] for node in nodes])
        if head == "Ref":
            inner = [node[2] for node in nodes]
            first, second = (
                self.along(inner, on_labels) if BUG == "ref-covariant" else [self.common(inner)] * 2
            )
            return self.make(head, left, first), self.make(head, right, second)
        if head != "->":
            return self.make(head, left), self.make(head, right)
        domain = self.along([node[2] for node in reversed(nodes)], on_labels)
        pc = on_labels([node[3] for node in reversed(nodes)])
        codomain = self.along([node[4] for node in nodes], on_labels)
        return self.make(head, left, domain[1], pc[1], codomain[0]), self.make(
            head, right, domain[0], pc[0], codomain[1]
        )

    def cast(self, source: int, target: int) -> Evidence:
        return self.along([source, target], lambda chain: self.interior(chain[0], chain[1]))

    def compose(self, first: Evidence, second: Evidence) -> Evidence:
        key = (first[1], second) if BUG == "compose-cache-no-left" else (first, second)
        if key not in self.compositions:
            self.compositions[key] = self.along(
                [*first, *second], lambda g: self.then((g[0], g[1]), (g[2], g[3]))
            )
        return self.compositions[key]

    def labels(self, evidence: Evidence) -> Labels:
        return self.label(evidence[0]), self.label(evidence[1])

    def raised(self, first: Labels, second: Labels) -> Labels:
        return self.joined(first[0], second[0]), self.joined(first[1], second[1])

    def stamp(self, evidence: Evidence, by: Labels) -> Evidence:
        key = (evidence, by[0], by[1][1]) if BUG == "stamp-cache-no-low" else (evidence, by)
        if key not in self.stamps:
            left, right = self.raised(self.labels(evidence), by)
            self.stamps[key] = self.labelled(evidence[0], left), self.labelled(evidence[1], right)
        return self.stamps[key]

    def bound(self, first: int, second: int, is_join: bool) -> int:
        s, t = self.same_shape([first, second])
        own, other = (
            (self.flat_join, self.flat_meet) if is_join else (self.flat_meet, self.flat_join)
        )
        if s[0] == "Ref":
            return self.make("Ref", own(s[1], t[1]), self.common([s[2], t[2]]))
        if s[0] != "->":
            return self.make(s[0], own(s[1], t[1]))
        pc = (own if BUG == "pc-label-covariant-join" else other)(s[3], t[3])
        return self.make(
            "->",
            own(s[1], t[1]),
            self.bound(s[2], t[2], not is_join),
            pc,
            self.bound(s[4], t[4], is_join),
        )

    def read_label(self, name: str) -> Label:
        return self.unknown if name == "?" else (self.names.index(name),) * 2

    def read(self, tree: Any) -> int:
        if tree[0] == "->":
            return self.make(
                "->",
                self.read_label(tree[3]),
                self.read(tree[1]),
                self.read_label(tree[2]),
                self.read(tree[4]),
            )
        return self.make(tree[0], self.read_label(tree[1]), *map(self.read, tree[2:]))

    def write(self, ty: int) -> Any:
        def name(label: Label) -> str:
            return self.names[label[0]] if label[0] == label[1] else "?"

        node = self.nodes[ty]
        if node[0] == "->":
            return ["->", self.write(node[2]), name(node[3]), name(node[1]), self.write(node[4])]
        return [node[0], name(node[1]), *map(self.write, node[2:])]
