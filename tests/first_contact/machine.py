"""An adapter for `ref` under `interval`: a machine whose explicit stack merges its frames."""

import json
import sys
from typing import Any

from bugs import BUG
from compiler import Code, Compiler
from evidence import Evidence, Labels, Types, UndefinedError
from parser import Parser

# A simple value, and its evidence if it has any yet.
Value = tuple[Any, Any]
Slots = dict[int, Value]

OPERANDS = {
    "then": 1,
    "let": 1,
    "if": 1,
    "new": 1,
    "read": 1,
    "call": 2,
    "write": 2,
    "and": 2,
    "or": 2,
    "implies": 2,
}


class Machine:
    def __init__(self, types: Types) -> None:
        self.types = types
        self.lowest: Labels = ((types.bottom, types.bottom),) * 2
        self.pc = self.lowest
        self.stack: list[tuple[Any, ...]] = []
        self.cells: dict[int, Value] = {}
        self.made = self.calls = 0

    def push_cast(self, evidence: Evidence) -> None:
        if not self.stack or self.stack[-1][0] != "cast":
            self.stack.append(("cast", evidence))
            return
        outer = self.stack.pop()[1]
        try:
            order = (outer, evidence) if BUG == "frames-merged-reversed" else (evidence, outer)
            self.stack.append(("cast", self.types.compose(*order)))
        except UndefinedError:
            self.stack.append(("cast", evidence) if BUG == "failed-merge-forgotten" else ("fail",))

    def push_prot(self, by: Labels) -> None:
        kinds = [frame[0] for frame in self.stack[-2:]]
        place = -2 if BUG == "prot-past-cast" and kinds == ["prot", "cast"] else -1
        if not kinds or kinds[place] != "prot":
            self.stack.append(("prot", by, self.pc))
            return
        _, outer, pc = self.stack[place]
        both = outer if BUG == "prots-keep-outer" else self.types.raised(outer, by)
        self.stack[place] = ("prot", both, self.pc if BUG == "prots-keep-inner-pc" else pc)

    def enter(self, by: Labels, code: Code, raises_pc: bool = True) -> Code:
        """A branch's own cast is kept, and its prot merges with one just outside."""
        self.push_prot(by)
        if raises_pc:
            self.pc = self.types.raised(self.pc, by)
        return code

    def part(self, evidence: Evidence, place: int) -> tuple[Any, Any]:
        return self.types.nodes[evidence[0]][place], self.types.nodes[evidence[1]][place]

    def call(self, code: Code, function: Value, argument: Value) -> tuple[Code, Slots]:
        types, ((_, slot, body, captured), evidence) = self.types, function
        self.calls += 1
        if BUG == "call-counter-short" and self.calls == 65536:
            raise OverflowError("too many calls")
        passed, by = (
            types.compose(argument[1], self.part(evidence, 2)[::-1]),
            types.labels(evidence),
        )
        pc = types.then(
            types.then(types.raised(self.pc, by), code[3]), self.part(evidence, 3)[::-1]
        )
        if not (BUG == "tail-call-keeps-pc" and by == self.lowest):
            self.push_prot(self.lowest if code[4] and BUG == "beta-forgets-label" else by)
        self.push_cast(self.part(evidence, 4))
        self.pc = pc
        return body, captured | {slot: (argument[0], passed)}

    def write(self, permit: Labels, reference: Value, value: Value) -> Value:
        types, address, inward = self.types, reference[0][1], self.part(reference[1], 2)[::-1]
        stored, writer = (
            types.compose(value[1], inward),
            types.raised(self.pc, types.labels(reference[1])),
        )
        context = types.then(types.then(writer, permit), types.labels(inward))
        checked = self.pc if BUG == "write-ignores-reference" else writer
        if not types.leq(checked[1][0], types.label(self.cells[address][1][1])[0]):
            raise UndefinedError
        self.cells[address] = value[0], types.stamp(stored, context)
        return "unit", None

    def primitive(self, code: Code, values: list[Value]) -> Value:
        types, form, (simple, evidence) = self.types, code[0], values[0]
        if form == "new":
            address, pc = (
                self.made % 256 if BUG == "address-byte" else self.made,
                types.then(self.pc, code[2]),
            )
            self.made += 1
            self.cells[address] = (
                simple,
                evidence if BUG == "allocation-unstamped" else types.stamp(evidence, pc),
            )
            return ("reference", address), None
        if form == "read":
            held, own = self.cells[simple[1]]
            own = types.compose(own, self.part(evidence, 2))
            is_skipped = BUG == "read-unstamped-function" and held[0] == "function"
            return held, own if is_skipped else types.stamp(own, types.labels(evidence))
        if form == "write":
            return self.write(code[3], *values)
        a, b = simple == "true", values[1][0] == "true"
        result = {"and": a and b, "or": a or b, "implies": b or not a}[form]
        return str(result).lower(), types.stamp(evidence, types.labels(values[1][1]))

    def descend(self, code: Code, slots: Slots) -> Value:
        while code[0] not in ("constant", "slot", "closure"):
            if code[0] == "fail":
                raise UndefinedError
            if code[0] == "cast":
                self.push_cast(code[1])
                code = code[2]
            elif code[0] == "under":
                code = self.enter(code[1], code[2], BUG != "folded-guard-same-pc")
            else:
                self.stack.append(("operands", code, slots, []))
                code = code[1]
        if code[0] == "closure":
            return ("function", code[1], code[2], dict(slots)), None
        return slots[code[1]] if code[0] == "slot" else (code[1], None)

    def resume(self, code: Code, slots: Slots, values: list[Value]) -> Value:
        if len(values) < OPERANDS[code[0]]:
            self.stack.append(("operands", code, slots, values))
            return self.descend(code[2], slots)
        if code[0] == "then":
            return self.descend(code[2], slots)
        if code[0] == "let":
            slots[code[2]] = values[0]
            return self.descend(code[3], slots)
        if code[0] == "if":
            taken = code[2] if values[0][0] == "true" else code[3]
            return self.descend(self.enter(self.types.labels(values[0][1]), taken), slots)
        if code[0] == "call":
            return self.descend(*self.call(code, *values))
        return self.primitive(code, values)

    def run(self, code: Code) -> str:
        simple, evidence = self.descend(code, {})
        while self.stack:
            frame = self.stack.pop()
            if frame[0] == "fail":
                raise UndefinedError
            if frame[0] == "cast":
                evidence = frame[1] if evidence is None else self.types.compose(evidence, frame[1])
            elif frame[0] == "prot":
                evidence, self.pc = self.types.stamp(evidence, frame[1]), frame[2]
            else:
                simple, evidence = self.resume(frame[1], frame[2], [*frame[3], (simple, evidence)])
        return str(simple if isinstance(simple, str) else simple[0])


def answer(types: Types, request: dict[str, Any]) -> Any:
    tree = Parser(
        request["args"][0], types.names, types.names[types.bottom], types.names[types.top]
    ).term(0)
    try:
        code, ty = Compiler(types).compile(tree, {}, (types.bottom, types.bottom))
    except UndefinedError:
        return None if request["op"] == "typecheck" else {"type": None, "outcome": "type-error"}
    if request["op"] == "typecheck":
        return types.write(ty)
    try:
        return {"type": types.write(ty), "outcome": Machine(types).run(code)}
    except UndefinedError:
        return {"type": types.write(ty), "outcome": "error"}


def main() -> None:
    sys.setrecursionlimit(10_000)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["op"] == "start":
            types = Types(request["lattice"])
            is_ours = request.get("language") == "ref" and request["semantics"] == "interval"
            reply: dict[str, Any] = {
                "ops": ["typecheck", "run", "run.text"] if is_ours else [],
                "language": "ref",
            }
        else:
            try:
                reply = {"id": request["id"], "result": answer(types, request)}
            except (ValueError, LookupError, TypeError, OverflowError) as error:
                reply = {"id": request["id"], "error": repr(error)}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
