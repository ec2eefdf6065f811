// An adapter that has only `typecheck` and `run`, and only interval evidence. So a suite must find each
// planted bug through programs alone.

import { createInterface } from "node:readline";
import { bug } from "./bugs.mjs";
import { Operators, Order, Refused } from "./evidence.mjs";
import { Ref } from "./ref.mjs";
import { Sec } from "./sec.mjs";

let order, compiler, isChecked;

function start({ lattice, language, semantics }) {
  const keeps = bug("order-kept-for-same-names") && String(order?.names) === String(lattice.labels);
  if (!keeps) order = new Order(lattice);
  isChecked = semantics === "interval" && !(bug("mode-kept-across-start") && isChecked === false);
  compiler = language === "ref" ? new Ref(new Operators(order), isChecked) : new Sec(new Operators(order));
  return { ops: ["interval", "unchecked"].includes(semantics) ? ["typecheck", "run"] : [], language };
}

function unlessRefused(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refused) return null;
    throw error;
  }
}

function outcome({ raw }) {
  if (raw === null) return "unit";
  return { boolean: String(raw), function: "function", object: "reference" }[typeof raw];
}

function answer(op, term) {
  const compiled = unlessRefused(() => compiler.program(term));
  const type = compiled && compiler.ops.writeType(compiled.type);
  if (op === "typecheck") return type;
  return { type, outcome: compiled ? (unlessRefused(() => outcome(compiled.code([]))) ?? "error") : "type-error" };
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = request.op === "start" ? start(request) : { id: request.id, result: answer(request.op, request.trees[0]) };
  console.log(JSON.stringify(reply));
}
