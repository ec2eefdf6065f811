"""A complete implementation of both languages behind the adapter protocol.

It shares nothing with agt, and needs only the standard library. A gradual
label is the set of labels that it stands for. It reads and answers trees.

    agt test -- python3 examples/python/adapter.py
    agt test --language ref -- python3 examples/python/adapter.py
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, reduce
from typing import Any, NamedTuple

Label = frozenset[str]
Tree = Any


class Type(NamedTuple):
    """The parts of a function are its domain and its codomain, and a Ref has its contents."""

    label: Label
    kind: str = "Bool"
    parts: tuple[Type, ...] = ()
    pc: Label | None = None


Evidence = tuple[Type, Type]


class Undefined(Exception):
    """An operator has no result."""


class Lattice:
    def __init__(self, labels: list[str], covers: list[list[str]]) -> None:
        self.all = frozenset(labels)
        self.above = {a: {a} for a in labels}
        for _ in labels:
            for lower, upper in covers:
                self.above[lower] |= self.above[upper]
        self.below = {a: {b for b in labels if a in self.above[b]} for a in labels}

    def leq(self, a: str, b: str) -> bool:
        return b in self.above[a]

    def join(self, a: str, b: str) -> str:
        return max(self.above[a] & self.above[b], key=lambda c: len(self.above[c]))

    def meet(self, a: str, b: str) -> str:
        return max(self.below[a] & self.below[b], key=lambda c: len(self.below[c]))

    def between(self, low: str, high: str) -> Label:
        return frozenset(self.above[low] & self.below[high])

    def read(self, tree: Tree) -> Any:
        match tree:
            case "?":
                return self.all
            case str(name):
                return frozenset([name])
            case ["interval", low, high]:
                return self.between(low, high)
            case ["set", *members]:
                return frozenset(members)
            case ["Bool" | "Unit" | "Ref" as kind, g, *contents]:
                return Type(self.read(g), kind, tuple(map(self.read, contents)))
            case ["->", domain, *pc, g, codomain]:
                parts = self.read(domain), self.read(codomain)
                return Type(self.read(g), "->", parts, self.read(pc[0]) if pc else None)
        return tuple(self.read(side) for side in tree[1:])

    def write(self, value: Any) -> Tree:
        match value:
            case bool():
                return value
            case frozenset() if len(value) == 1:
                return min(value)
            case frozenset():
                return "?" if value == self.all else ["set", *sorted(value)]
            case Type(g, "->", (domain, codomain), pc):
                return ["->", *(self.write(part) for part in (domain, pc, g, codomain) if part)]
            case Type(g, kind, parts):
                return [kind, self.write(g), *map(self.write, parts)]
        return ["evidence", *map(self.write, value)]


def same_shape(*types: Type) -> None:
    if len({ty.kind for ty in types}) > 1:
        raise Undefined


def holds(operator: Callable[..., object], *args: object) -> bool:
    try:
        operator(*args)
    except Undefined:
        return False
    return True


class Operators:
    """The operators of one abstraction. `paper` is flat, with the printed merge."""

    def __init__(self, lattice: Lattice, kind: str) -> None:
        self.lattice = lattice
        self.kind = kind
        self.merge_flows = cache(self._merge_flows)

    def alpha(self, labels: Iterable[str]) -> Label:
        members = frozenset(labels)
        if not members:
            raise Undefined
        if len(members) == 1 or self.kind == "powerset":
            return members
        if self.kind == "interval":
            low = reduce(self.lattice.meet, members)
            return self.lattice.between(low, reduce(self.lattice.join, members))
        return self.lattice.all

    def join(self, x: Label, y: Label) -> Label:
        return self.alpha(self.lattice.join(a, b) for a in x for b in y)

    def meet(self, x: Label, y: Label) -> Label:
        return self.alpha(self.lattice.meet(a, b) for a in x for b in y)

    def interior_flows(self, x: Label, y: Label) -> tuple[Label, Label]:
        pairs = [(a, b) for a in x for b in y if self.lattice.leq(a, b)]
        return self.alpha(a for a, _ in pairs), self.alpha(b for _, b in pairs)

    def _merge_flows(self, x: Label, m: Label, y: Label) -> tuple[Label, Label]:
        if self.kind == "paper" and len(m) > 1:
            return x, y
        leq = self.lattice.leq
        pairs = [(a, c) for b in m for a in x if leq(a, b) for c in y if leq(b, c)]
        return self.alpha(a for a, _ in pairs), self.alpha(c for _, c in pairs)

    def bound(self, s: Type, t: Type, upper: bool) -> Type:
        """The subtyping join, or the subtyping meet."""
        same_shape(s, t)
        same, opposite = (self.join, self.meet) if upper else (self.meet, self.join)
        label = same(s.label, t.label)
        if s.kind != "->":
            return Type(label, s.kind, tuple(map(self.refine, s.parts, t.parts)))
        domain = self.bound(s.parts[0], t.parts[0], not upper)
        pc = opposite(s.pc, t.pc) if s.pc and t.pc else None
        return Type(label, "->", (domain, self.bound(s.parts[1], t.parts[1], upper)), pc)

    def stamp(self, ty: Type, g: Label) -> Type:
        return ty._replace(label=self.join(ty.label, g))

    def interior_effect(self, x: Label, y: Label, z: Label) -> tuple[Label, ...]:
        join, above = self.lattice.join, self.lattice.above
        choices = [(a, b, c) for a in x for b in y for c in z & above[join(a, b)]]
        return tuple(self.alpha(choice[i] for choice in choices) for i in range(3))

    def refine(self, s: Any, t: Any) -> Any:
        if not isinstance(s, Type):
            return self.alpha(s & t)
        same_shape(s, t)
        parts, pc = tuple(map(self.refine, s.parts, t.parts)), s.pc and self.refine(s.pc, t.pc)
        return Type(self.refine(s.label, t.label), s.kind, parts, pc)

    def structural(self, on_labels: Callable[..., tuple[Label, Label]], *types: Type) -> Evidence:
        """Lifts interior or merge to types. In a domain and a pc the order is reversed."""
        same_shape(*types)
        left, right = on_labels(*(ty.label for ty in types))
        if (kind := types[0].kind) != "->":
            parts = zip(*(ty.parts for ty in types), strict=True)
            contents = tuple(reduce(self.refine, equal) for equal in parts)
            return Type(left, kind, contents), Type(right, kind, contents)
        q, p = on_labels(*(ty.pc for ty in reversed(types))) if types[0].pc else (None, None)
        t1, s1 = self.structural(on_labels, *(ty.parts[0] for ty in reversed(types)))
        s2, t2 = self.structural(on_labels, *(ty.parts[1] for ty in types))
        return Type(left, "->", (s1, s2), p), Type(right, "->", (t1, t2), q)

    def interior(self, s: Type, t: Type) -> Evidence:
        return self.structural(self.interior_flows, s, t)

    def compose(self, first: Evidence, second: Evidence) -> Evidence:
        middle = self.refine(first[1], second[0])
        return self.structural(self.merge_flows, first[0], middle, second[1])

    def table(self) -> dict[str, Callable[..., object]]:
        return {
            "flows": lambda x, y: holds(self.interior_flows, x, y),
            "join": self.join,
            "meet": self.meet,
            "interior.flows": self.interior_flows,
            "merge.flows": self.merge_flows,
            "compose.flows": lambda e, f: self.merge_flows(e[0], self.refine(e[1], f[0]), f[1]),
            "effect": lambda *labels: holds(self.interior_effect, *labels),
            "interior.effect": self.interior_effect,
            "subtype": lambda s, t: holds(self.interior, s, t),
            "subtype_join": lambda s, t: self.bound(s, t, True),
            "subtype_meet": lambda s, t: self.bound(s, t, False),
            "stamp": self.stamp,
            "interior.subtype": self.interior,
            "merge.subtype": lambda s, m, t: self.structural(self.merge_flows, s, m, t),
            "compose.subtype": self.compose,
            "precise": lambda x, y: holds(self.refine, x, y) and self.refine(x, y) == x,
            "refine": self.refine,
        }


@dataclass
class Value:
    """A boolean, a function, None for unit, or a list for a cell. It is bare until it is cast."""

    raw: Any
    evidence: Evidence
    bare: bool = False


# With references, the key None holds the pc: as a type's label, and as a value's evidence.
Context = dict[str | None, Type]
Scope = dict[str | None, Value]
Code = Callable[[Scope], Value]
BOOLEAN: dict[str, Callable[[bool, bool], bool]] = {
    "and": lambda a, b: a and b,
    "or": lambda a, b: a or b,
    "implies": lambda a, b: b or not a,
}


class Language:
    """Types a term and turns it into a closure. A static program never fails its checks."""

    def __init__(self, lattice: Lattice, semantics: str) -> None:
        self.lattice = lattice
        self.semantics = semantics
        self.types = Operators(lattice, "flat")
        self.evidence = Operators(lattice, "interval" if semantics == "unchecked" else semantics)
        self.initial = Type(frozenset([reduce(lattice.meet, lattice.all)]))

    def annotation(self, tree: Tree) -> Type:
        ty: Type = self.lattice.read(tree)
        parts = [ty]
        for part in parts:
            parts.extend(part.parts)
            if self.semantics == "static" and max(len(part.label), len(part.pc or ())) > 1:
                raise Undefined
        return ty

    def check(self, value: Value, evidence: Evidence) -> Value:
        if value.bare:
            return Value(value.raw, evidence)
        return Value(value.raw, self.evidence.compose(value.evidence, evidence))

    def cast(self, ty: Type, code: Code, target: Type) -> Code:
        evidence = self.evidence.interior(ty, target)
        return lambda scope: self.check(code(scope), evidence)

    def stamped(self, evidence: Evidence, by: Evidence) -> Evidence:
        stamp = self.evidence.stamp
        return stamp(evidence[0], by[0].label), stamp(evidence[1], by[1].label)

    def protect(self, value: Value, by: Value) -> Value:
        return Value(value.raw, self.stamped(value.evidence, by.evidence))

    def operate(self, op: str, left: Value, right: Value) -> Value:
        return self.protect(Value(BOOLEAN[op](left.raw, right.raw), left.evidence), right)

    def choose(self, guard: Value, yes: Code, no: Code, scope: Scope) -> Value:
        result = yes(scope) if guard.raw else no(scope)
        return result if self.semantics == "paper" else self.protect(result, guard)

    def apply(self, function: Value, argument: Value) -> Value:
        (s1, s2), (t1, t2) = function.evidence[0].parts, function.evidence[1].parts
        result = function.raw(self.check(argument, (t1, s1)))
        if self.semantics == "paper":
            return self.check(result, self.stamped((s2, t2), function.evidence))
        return self.protect(self.check(result, (s2, t2)), function)

    def operand(self, term: Tree, context: Context) -> tuple[Type, Code]:
        ty, code = self.compile(term, context)
        return ty, self.cast(ty, code, ty)

    def compile(self, term: Tree, context: Context) -> tuple[Type, Code]:
        match term:
            case ["var", x] if x in context:
                return context[x], lambda scope: scope[x]
            case ["true" | "false" as truth, g]:
                ty = self.annotation(["Bool", g])
                return ty, lambda scope: Value(truth == "true", (ty, ty), bare=True)
            case ["fun", g, x, written, body]:
                domain = self.annotation(written)
                codomain, code = self.compile(body, {**context, x: domain})
                ty = Type(self.annotation(["Bool", g]).label, "->", (domain, codomain))
                return ty, lambda scope: Value(lambda v: code({**scope, x: v}), (ty, ty), bare=True)
            case ["::", inner, written]:
                ty = self.annotation(written)
                return ty, self.cast(*self.compile(inner, context), ty)
            case ["app", s, t]:
                arrow, function = self.operand(s, context)
                if arrow.kind == "->":
                    argument = self.cast(*self.compile(t, context), arrow.parts[0])
                    ty = self.types.stamp(arrow.parts[1], arrow.label)
                    return ty, lambda scope: self.apply(function(scope), argument(scope))
            case ["if", s, *arms]:
                tested, guard = self.operand(s, context)
                branches = [self.compile(t, context) for t in arms]
                if tested.kind == "Bool":
                    joined = self.types.bound(branches[0][0], branches[1][0], True)
                    ty = self.types.stamp(joined, tested.label)
                    target = ty if self.semantics == "paper" else joined
                    yes, no = (self.cast(*branch, target) for branch in branches)
                    return ty, lambda scope: self.choose(guard(scope), yes, no, scope)
            case [op, s, t] if op in BOOLEAN:
                (first, left), (second, right) = self.operand(s, context), self.operand(t, context)
                if first.kind == second.kind == "Bool":
                    ty = self.types.stamp(first, second.label)
                    return ty, lambda scope: self.operate(op, left(scope), right(scope))
        raise Undefined

    def run(self, term: Tree) -> Tree:
        try:
            ty, code = self.compile(term, {None: self.initial})
        except Undefined:
            return {"type": None, "outcome": "type-error"}
        try:
            raw = code({None: Value(None, (self.initial, self.initial))}).raw
            kinds = {"->": "function", "Unit": "unit", "Ref": "reference"}
            outcome = kinds.get(ty.kind) or json.dumps(raw)
        except Undefined:
            outcome = "error"
        return {"type": self.lattice.write(ty), "outcome": outcome}


class References(Language):
    """The same with cells and a pc. A function takes its pc as a second argument."""

    def permit(self, context: Context, decider: Label, bound: Label) -> Evidence:
        self.types.interior_effect(context[None].label, decider, bound)
        return self.evidence.interior(self.types.stamp(context[None], decider), Type(bound))

    def choose(self, guard: Value, yes: Code, no: Code, scope: Scope) -> Value:
        return super().choose(guard, yes, no, {**scope, None: self.protect(scope[None], guard)})

    def call(self, function: Value, argument: Value, permit: Evidence, pc: Value) -> Value:
        own, used = function.evidence
        latent = Type(used.pc or self.lattice.all), Type(own.pc or self.lattice.all)
        callee = self.check(self.check(self.protect(pc, function), permit), latent)
        return self.apply(Value(lambda v: function.raw(v, callee), function.evidence), argument)

    def read(self, reference: Value) -> Value:
        own, used = reference.evidence
        return self.protect(self.check(reference.raw[0], (own.parts[0], used.parts[0])), reference)

    def write(self, reference: Value, value: Value, permit: Evidence, pc: Value) -> None:
        own, used = (side.parts[0] for side in reference.evidence)
        writer = self.protect(pc, reference)
        context = self.check(self.check(writer, permit), (Type(used.label), Type(own.label)))
        lows = (reduce(self.lattice.meet, v.evidence[1].label) for v in (writer, reference.raw[0]))
        if self.semantics != "unchecked" and not self.lattice.leq(*lows):
            raise Undefined
        reference.raw[0] = self.protect(self.check(value, (used, own)), context)

    def of_kind(self, kind: str, term: Tree, context: Context) -> tuple[Type, Code]:
        ty, code = self.operand(term, context)
        if ty.kind != kind:
            raise Undefined
        return ty, code

    def compile(self, term: Tree, context: Context) -> tuple[Type, Code]:
        def bare(ty: Type, raw: Callable[[Scope], object]) -> tuple[Type, Code]:
            return ty, lambda scope: Value(raw(scope), (ty, ty), bare=True)

        match term:
            case ["unit", g]:
                return bare(self.annotation(["Unit", g]), lambda scope: None)
            case ["fun", g, pc, x, written, body]:
                domain, latent = self.annotation(written), self.annotation(["Bool", pc])
                codomain, code = self.compile(body, {**context, x: domain, None: latent})
                label = self.annotation(["Bool", g]).label
                ty = Type(label, "->", (domain, codomain), latent.label)
                return bare(ty, lambda scope: lambda v, pc: code({**scope, x: v, None: pc}))
            case ["app", s, t]:
                ty, left = self.of_kind("->", s, context)
                right = self.cast(*self.compile(t, context), ty.parts[0])
                permit = self.permit(context, ty.label, ty.pc or self.lattice.all)
                ty = self.types.stamp(ty.parts[1], ty.label)
                return ty, lambda scope: self.call(left(scope), right(scope), permit, scope[None])
            case ["if", s, *arms]:
                ty, guard = self.of_kind("Bool", s, context)
                raised = {**context, None: self.types.stamp(context[None], ty.label)}
                branches = [self.compile(t, raised) for t in arms]
                joined = self.types.bound(branches[0][0], branches[1][0], True)
                yes, no = (self.cast(*branch, joined) for branch in branches)
                ty = self.types.stamp(joined, ty.label)
                return ty, lambda scope: self.choose(guard(scope), yes, no, scope)
            case ["let", x, written, s, t]:
                own, code = self.compile(s, context)
                declared = self.annotation(written) if written else own
                bound = self.cast(own, code, declared)
                ty, rest = self.compile(t, {**context, x: declared})
                return ty, lambda scope: rest({**scope, x: bound(scope)})
            case [";", s, t]:
                (_, left), (ty, right) = self.operand(s, context), self.compile(t, context)
                return ty, lambda scope: (left(scope), right(scope))[1]
            case ["ref", written, t]:
                ty = self.annotation(written)
                code = self.cast(*self.compile(t, context), ty)
                permit = self.permit(context, self.initial.label, ty.label)
                ty = Type(self.initial.label, "Ref", (ty,))
                return bare(ty, lambda at: [self.protect(code(at), self.check(at[None], permit))])
            case ["!", t]:
                ty, code = self.of_kind("Ref", t, context)
                return self.types.stamp(ty.parts[0], ty.label), lambda scope: self.read(code(scope))
            case [":=", s, t]:
                ty, left = self.of_kind("Ref", s, context)
                right = self.cast(*self.compile(t, context), ty.parts[0])
                permit = self.permit(context, ty.label, ty.parts[0].label)
                ty = Type(self.initial.label, "Unit")
                return bare(ty, lambda at: self.write(left(at), right(at), permit, at[None]))
        return super().compile(term, context)


class Setting:
    """What one `start` request sets up."""

    def __init__(self, start: Tree) -> None:
        self.lattice = Lattice(start["lattice"]["labels"], start["lattice"]["covers"])
        self.operators = Operators(self.lattice, start["abstraction"]).table()
        calculus = References if start.get("language") == "ref" else Language
        self.language = calculus(self.lattice, start["semantics"])
        # A user's own abstraction or types are not supported, so their cases are skipped.
        is_own = "sets" in start or "types" in start
        self.ops = [] if is_own else [*self.operators, "typecheck", "run"]

    def answer(self, op: str, trees: list[Tree]) -> Tree:
        try:
            if op == "run":
                return self.language.run(trees[0])
            if op == "typecheck":
                context: Context = {None: self.language.initial}
                return self.lattice.write(self.language.compile(trees[0], context)[0])
            return self.lattice.write(self.operators[op](*map(self.lattice.read, trees)))
        except Undefined:
            return None


def main() -> None:
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["op"] == "start":
            setting = Setting(request)
            reply: Tree = {"ops": setting.ops, "language": request.get("language", "sec")}
        else:
            reply = {"id": request["id"], "result": setting.answer(request["op"], request["trees"])}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
