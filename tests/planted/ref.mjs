// Compiles a ref program. The pc is a mutable register, and a cell is an object that holds a value.

import { bug } from "./bugs.mjs";
import { refuse } from "./evidence.mjs";
import { Scope, Sec, contains, labelsOf } from "./sec.mjs";

const has = (term, ...forms) => contains(term, ([form]) => forms.includes(form));

export class Ref extends Sec {
  constructor(operators, isChecked) {
    super(operators);
    this.isChecked = isChecked;
    this.start = [operators.bottom, operators.bottom];
    this.pc = this.start;
    this.permits = new Map();
  }

  recast(value, evidence) {
    const result = super.recast(value, evidence);
    const isRefined = evidence[0].kind === "Ref" && value.evidence && result.evidence[0].parts[0] !== value.evidence[0].parts[0];
    if (!isRefined) return result;
    const checked = () => super.recast(value.raw.held, result.evidence.map((type) => type.parts[0]));
    if (bug("cast-checks-contents")) checked();
    if (bug("cast-refines-cell") && result.evidence[0].parts[0].kind !== "Bool") value.raw.held = checked();
    return bug("cast-copies-cell") ? { ...result, raw: { ...value.raw } } : result;
  }

  raised(by) {
    return this.pc.map((label, side) => this.ops.joinLabel(label, by[bug("pc-raised-by-left-side") ? 0 : side]));
  }

  under(pc, run, restored = this.pc) {
    this.pc = pc;
    const result = run();
    this.pc = restored;
    return result;
  }

  typedUnder(pc, compile) {
    const outer = this.staticPc;
    this.staticPc = pc;
    const compiled = compile();
    this.staticPc = outer;
    return compiled;
  }

  permit(decider, bound) {
    const { order, unknown } = this.ops;
    const isAllowed = order.leq(order.join(this.staticPc.low, decider.low), bound.high);
    if (!isAllowed && !(bug("unknown-decider-allows-all") && decider === unknown)) refuse();
    const key = bug("permit-cached-by-bound") ? bound.key : `${this.staticPc.key},${decider.key},${bound.key}`;
    if (!this.permits.has(key)) this.permits.set(key, this.ops.ascend([this.ops.flatBound(true, this.staticPc, decider), bound]));
    return this.permits.get(key);
  }

  then(pc, demanded) {
    return this.ops.ascend([...pc, ...demanded]);
  }

  fun([, label, latent, name, domain, body], scope) {
    const [inner, pc] = [new Scope(scope), this.ops.readLabel(latent)];
    const parameter = inner.bind(name, this.ops.readType(domain));
    const result = this.typedUnder(pc, () => this.compile(body, inner));
    const make = this.closure(inner, result.code);
    const code = (frame) => {
      const { raw } = make(frame);
      return { raw: Object.assign(raw, { bornUnder: this.pc, isPure: !has(body, ":=", "ref", "app") }) };
    };
    return { type: this.ops.type("->", this.ops.readLabel(label), [parameter.type, result.type], pc), code };
  }

  app([, callee, argument], scope) {
    const arrow = this.ofKind("->", callee, scope);
    const [first, second] = [this.cast(arrow), this.cast(this.compile(argument, scope), arrow.type.parts[0])];
    const permit = this.permit(arrow.type.label, arrow.type.pc);
    const code = (frame) => {
      const target = first(frame);
      let caller = this.raised(labelsOf(target));
      const value = this.under(bug("argument-under-raised-pc") ? caller : this.pc, () => second(frame));
      if (bug("pure-body-skips-pc-check") && target.raw.isPure) return this.enter(target, value);
      if (bug("closure-keeps-its-pc")) caller = this.under(caller, () => this.raised(target.raw.bornUnder));
      const latent = target.evidence.map((type) => type.pc);
      const pc = this.then(this.then(caller, permit), bug("latent-unswapped") ? latent : latent.reverse());
      return this.under(pc, () => this.enter(target, value), bug("call-restores-bottom") ? this.start : this.pc);
    };
    return { type: this.ops.flatStamp(arrow.type.parts[1], arrow.type.label), code };
  }

  if([, test, ...arms], scope) {
    const tested = this.ofKind("Bool", test, scope);
    const [guard, pc] = [this.cast(tested), this.ops.flatBound(true, this.staticPc, tested.type.label)];
    const { joined, codes } = this.typedUnder(pc, () => this.branches(...arms, scope));
    const effects = [":=", bug("branch-with-call-looks-pure") || "app", bug("branch-with-ref-looks-pure") || "ref"];
    const acts = arms.map((arm) => has(arm, ...effects));
    const code = (frame) => {
      const decider = guard(frame);
      const [taken, by] = [decider.raw ? 0 : 1, labelsOf(decider)];
      const restored = bug("if-restores-bottom") ? this.start : this.pc;
      return this.protect(this.under(acts[taken] ? this.raised(by) : this.pc, () => codes[taken](frame), restored), by);
    };
    return { type: this.ops.flatStamp(joined, tested.type.label), code };
  }

  let([, name, written, bound, body], scope) {
    const declared = written && this.ops.readType(written);
    const early = bug("let-sees-itself") && declared && scope.bind(name, declared);
    const given = this.compile(bound, scope);
    const value = this.cast(given, declared ?? given.type);
    const { slot } = early || scope.bind(name, declared ?? given.type);
    const rest = this.compile(body, scope);
    scope.bound.pop();
    const code = (frame) => {
      frame[slot] = bug("let-of-variable-uncast") && bound[0] === "var" ? given.code(frame) : value(frame);
      return rest.code(frame);
    };
    return { type: rest.type, code };
  }

  sequence([, statement, body], scope) {
    if (bug("sequence-binds-underscore")) return this.let(["let", "_", null, statement, body], scope);
    const [first, rest] = [this.compile(statement, scope), this.compile(body, scope)];
    const isDropped = bug("pure-statement-dropped") && !has(statement, ":=", "app", "ref");
    const type = bug("sequence-type-stamped") ? this.ops.flatStamp(rest.type, first.type.label) : rest.type;
    const code = (frame) => {
      if (!isDropped) first.code(frame);
      return rest.code(frame);
    };
    return { type, code };
  }

  allocation([, written, term], scope) {
    const [contents, given] = [this.ops.readType(written), this.compile(term, scope)];
    const [value, permit] = [this.cast(given, contents), this.permit(this.ops.bottom, contents.label)];
    const hoisted = bug("constant-allocation-hoisted") && given.isLiteral && {};
    const code = (frame) => {
      const [initial, context] = [value(frame), this.then(this.pc, permit)];
      const held = bug("function-allocated-unstamped") && contents.kind === "->" ? initial : this.protect(initial, context);
      if (bug("allocation-stamps-in-place") && term[0] === "var") given.code(frame).evidence = held.evidence;
      return { raw: Object.assign(hoisted || {}, { held, first: held }) };
    };
    return { type: this.ops.type("Ref", this.ops.bottom, [contents]), code };
  }

  read([, term], scope) {
    const given = this.ofKind("Ref", term, scope);
    const reference = this.cast(given);
    const code = (frame) => {
      const through = reference(frame);
      if (bug("last-write-forwarded") && this.lastWritten === through.raw) return this.protect(through.raw.held, labelsOf(through));
      const held = bug("read-cached-on-reference") ? (through.seen ??= through.raw.held) : through.raw.held;
      return this.protect(this.recast(held, through.evidence.map((type) => type.parts[0])), labelsOf(through));
    };
    return { type: this.ops.flatStamp(given.type.parts[0], given.type.label), code };
  }

  write([, target, term], scope) {
    const given = this.ofKind("Ref", target, scope);
    const [contents] = given.type.parts;
    const [reference, value] = [this.cast(given), this.cast(this.compile(term, scope), contents)];
    const permit = this.permit(given.type.label, contents.label);
    let hasPassed = false;
    const code = (frame) => {
      const early = reference(frame);
      const fresh = this.under(bug("value-under-raised-pc") ? this.raised(labelsOf(early)) : this.pc, () => value(frame));
      const through = bug("reference-evaluated-twice") && target[0] === "!" ? reference(frame) : early;
      const [cell, inward] = [through.raw, through.evidence.map((type) => type.parts[0]).reverse()];
      const [stored, writer] = [this.recast(fresh, inward), this.raised(labelsOf(through))];
      const context = this.then(this.then(writer, permit), inward.map((type) => type.label));
      const isSame = typeof fresh.raw === "boolean" && fresh.raw === cell.held.raw;
      const skips =
        (bug("same-boolean-not-checked") && isSame) ||
        (bug("upgrade-passed-once") && hasPassed) ||
        (bug("upgrade-only-for-booleans") && contents.kind !== "Bool");
      const old = bug("upgrade-against-first-value") ? cell.first : cell.held;
      if (this.isChecked && !skips && !this.ops.order.leq(writer[1].low, labelsOf(old)[1].low)) refuse();
      hasPassed = true;
      if (!(bug("same-boolean-not-stored") && isSame)) cell.held = this.protect(stored, context);
      this.lastWritten = cell;
      const unit = this.ops.type("Unit", this.ops.bottom);
      return bug("write-result-stamped") ? this.protect({ raw: null, evidence: [unit, unit] }, labelsOf(through)) : { raw: null };
    };
    return { type: this.ops.type("Unit", this.ops.bottom), code };
  }

  compile(term, scope) {
    const method = { let: "let", ";": "sequence", ref: "allocation", "!": "read", ":=": "write" }[term[0]];
    if (term[0] === "unit") return this.literal("Unit", null, term[1]);
    return method ? this[method](term, scope) : super.compile(term, scope);
  }

  program(term) {
    if (!bug("pc-survives-error")) this.pc = this.start;
    this.staticPc = this.ops.bottom;
    return super.program(term);
  }
}
