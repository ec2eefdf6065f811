"""Types a program, and turns it into code with evidence, which it simplifies on the way."""

from typing import Any

from bugs import BUG
from evidence import Label, Labels, Types, UndefinedError

Code = tuple[Any, ...]
# Each variable's slot and type.
Scope = dict[str, tuple[int, int]]


def mentions(code: Any, wanted: Any) -> bool:
    return code == wanted or (
        isinstance(code, tuple) and any(mentions(part, wanted) for part in code)
    )


def literal(code: Code) -> Any:
    return code[2][1] if code[0] == "cast" and code[2][0] == "constant" else None


class Compiler:
    def __init__(self, types: Types) -> None:
        self.types = types
        self.slots = 0

    def slot(self) -> int:
        self.slots += 1
        return (self.slots - 1) % 256 if BUG == "slot-byte" else self.slots - 1

    def cast(self, code: Code, source: int, target: int) -> Code:
        evidence = self.types.cast(source, target)
        if code[0] != "cast":
            return "cast", evidence, code
        try:
            if BUG == "static-casts-by-ends":
                return "cast", self.types.cast(code[1][0], evidence[1]), code[2]
            return "cast", self.types.compose(code[1], evidence), code[2]
        except UndefinedError:
            return "then", code, ("fail",)

    def operand(
        self, tree: Any, scope: Scope, pc: Label, head: str
    ) -> tuple[Code, tuple[Any, ...]]:
        code, ty = self.compile(tree, scope, pc)
        if self.types.nodes[ty][0] != head:
            raise UndefinedError
        return self.cast(code, ty, ty), self.types.nodes[ty]

    def at(self, tree: Any, scope: Scope, pc: Label, target: int) -> Code:
        return self.cast(*self.compile(tree, scope, pc), target)

    def permit(self, pc: Label, label: Label, bound: Label, is_call: bool = False) -> Labels:
        types = self.types
        if not (is_call and BUG == "effect-piecewise"):
            types.interior(types.joined(pc, label), bound)
        return types.interior(types.flat_join(pc, label), bound)

    def stamp(self, ty: int, label: Label) -> int:
        return self.types.labelled(ty, self.types.flat_join(self.types.label(ty), label))

    def branch(self, tree: Any, scope: Scope, pc: Label) -> tuple[Code, int]:
        guard, (_, label) = self.operand(tree[1], scope, pc, "Bool")
        inner = self.types.flat_join(pc, label)
        first, s = self.compile(tree[2], scope, inner)
        second, t = self.compile(tree[3], scope, pc if BUG == "branch-pc-forgotten" else inner)
        both = self.types.bound(s, t, True)
        first, second, ty = (
            self.cast(first, s, both),
            self.cast(second, t, both),
            self.stamp(both, label),
        )
        if literal(guard) is not None:
            taken, by = first if literal(guard) == "true" else second, self.types.labels(guard[1])
            return (taken if BUG == "folded-guard-unprotected" else ("under", by, taken)), ty
        if first == second and BUG == "same-branches-merged":
            return ("then", guard, first), ty
        return ("if", guard, first, second), ty

    def binding(self, tree: Any, scope: Scope, pc: Label) -> tuple[Code, int]:
        value, own = self.compile(tree[3], scope, pc)
        declared = own if tree[2] is None else self.types.read(tree[2])
        value, slot = self.cast(value, own, declared), self.slot()
        body, ty = self.compile(
            tree[4], scope | {tree[1]: (slot, own if BUG == "let-keeps-type" else declared)}, pc
        )
        is_pure = literal(value) is not None
        if BUG == "dead-let-dropped":
            is_pure = not mentions(value, "write") and not mentions(value, "call")
        return (
            body if is_pure and not mentions(body, ("slot", slot)) else ("let", value, slot, body)
        ), ty

    def compile(self, tree: Any, scope: Scope, pc: Label) -> tuple[Code, int]:
        types, form = self.types, tree[0]
        lowest = (types.bottom, types.bottom)
        if form in ("true", "false", "unit"):
            return ("constant", form), types.make(
                "Unit" if form == "unit" else "Bool", types.read_label(tree[1])
            )
        if form == "var":
            if tree[1] not in scope:
                raise UndefinedError
            return ("slot", scope[tree[1]][0]), scope[tree[1]][1]
        if form == "fun":
            domain, bound, slot = types.read(tree[4]), types.read_label(tree[2]), self.slot()
            body, codomain = self.compile(tree[5], scope | {tree[3]: (slot, domain)}, bound)
            return ("closure", slot, body), types.make(
                "->", types.read_label(tree[1]), domain, bound, codomain
            )
        if form == "::":
            (code, own), target = self.compile(tree[1], scope, pc), types.read(tree[2])
            return (
                code
                if own == target and BUG == "equal-cast-dropped"
                else self.cast(code, own, target)
            ), target
        if form == "app":
            function, (_, label, domain, bound, codomain) = self.operand(tree[1], scope, pc, "->")
            argument, permit = (
                self.at(tree[2], scope, pc, domain),
                self.permit(pc, label, bound, True),
            )
            is_made_here = function[0] == "cast" and function[2][0] == "closure"
            return ("call", function, argument, permit, is_made_here), self.stamp(codomain, label)
        if form == "if":
            return self.branch(tree, scope, pc)
        if form == "let":
            return self.binding(tree, scope, pc)
        if form == ";":
            (first, own), (second, ty) = (
                self.compile(tree[1], scope, pc),
                self.compile(tree[2], scope, pc),
            )
            is_dead = first[0] == "constant" or (first[0] == "read" and BUG == "dead-seq-dropped")
            return (second if is_dead else ("then", self.cast(first, own, own), second)), ty
        if form == "ref":
            contents = types.read(tree[1])
            value, permit = (
                self.at(tree[2], scope, pc, contents),
                self.permit(pc, lowest, types.label(contents)),
            )
            return ("new", value, permit), types.make("Ref", lowest, contents)
        if form == "!":
            reference, (_, label, contents) = self.operand(tree[1], scope, pc, "Ref")
            return ("read", reference), self.stamp(contents, label)
        if form == ":=":
            reference, (_, label, contents) = self.operand(tree[1], scope, pc, "Ref")
            value, permit = (
                self.at(tree[2], scope, pc, contents),
                self.permit(pc, label, types.label(contents)),
            )
            return ("write", reference, value, permit), types.make("Unit", lowest)
        (left, (_, g)), (right, (_, h)) = (
            self.operand(side, scope, pc, "Bool") for side in tree[1:]
        )
        ty = types.make("Bool", types.flat_join(g, h))
        if BUG == "short-circuit" and form == "and" and literal(left) == "false":
            return left, ty
        return (form, left, right), ty
