// Compiles a sec program to closures over mutable frames. A function copies the variables that it captures.

import { bug } from "./bugs.mjs";
import { refuse } from "./evidence.mjs";

export const labelsOf = (value) => value.evidence.map((type) => type.label);
const same = (s, t) => JSON.stringify(s) === JSON.stringify(t);
const OPERATORS = { and: (a, b) => a && b, or: (a, b) => a || b, implies: (a, b) => !a || b };

export function contains(tree, test) {
  return Array.isArray(tree) && (test(tree) || tree.some((part) => contains(part, test)));
}

// The variables of one function body, each with its slot in the frame.
export class Scope {
  constructor(outer) {
    this.outer = outer;
    this.bound = [];
    this.captures = [];
    this.slots = 0;
  }

  bind(name, type) {
    this.bound.push({ name, type, slot: this.slots++ });
    return this.bound.at(-1);
  }

  find(name) {
    const own = this.bound.findLast((variable) => variable.name === name);
    const found = own ?? this.captures.find((variable) => variable.name === name);
    if (found) return found;
    const source = this.outer?.find(name) ?? refuse();
    const isLost = bug("else-variables-not-captured") && this.inElse && this.captures.length > 0;
    const isFull = bug("four-captures-at-most") && this.captures.length >= 4;
    if (isLost || isFull) return { ...this.captures[0], type: source.type };
    this.captures.push({ name, type: source.type, slot: this.slots++, source: source.slot });
    return this.captures.at(-1);
  }
}

export class Sec {
  constructor(operators) {
    this.ops = operators;
  }

  recast(value, evidence) {
    return { raw: value.raw, evidence: value.evidence ? this.ops.compose(value.evidence, evidence) : evidence };
  }

  protect(value, by) {
    const evidence = this.ops.stamp(value.evidence, by);
    return value.isShared ? Object.assign(value, { evidence }) : { raw: value.raw, evidence };
  }

  // A compiled term at a type. Each cast remembers the last value that it saw.
  cast({ type, code, isLiteral }, target = type) {
    const evidence = this.ops.interior(type, target);
    if (isLiteral) {
      const constant = { raw: code().raw, evidence, isShared: bug("literal-stamped-in-place") };
      return () => constant;
    }
    let seen, result;
    return (frame) => {
      const value = code(frame);
      const key = bug("site-cache-by-raw-value") ? value.raw : value;
      if (key !== seen) result = this.recast(value, evidence);
      seen = key;
      return result;
    };
  }

  ofKind(kind, term, scope) {
    const compiled = this.compile(term, scope);
    return compiled.type.kind === kind ? compiled : refuse();
  }

  literal(kind, raw, label) {
    return { type: this.ops.type(kind, this.ops.readLabel(label)), code: () => ({ raw }), isLiteral: true };
  }

  closure(inner, body) {
    const sources = inner.captures.map((variable) => variable.source);
    const sorted = inner.captures.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const targets = (bug("captures-sorted-by-name") ? sorted : inner.captures).map((variable) => variable.slot);
    const pooled = [];
    return (frame) => {
      const captured = sources.map((slot) => frame[slot]);
      const raw = (argument) => {
        const own = bug("frame-not-reentrant") ? pooled : [];
        own[0] = argument;
        targets.forEach((slot, i) => (own[slot] = captured[i]));
        return body(own);
      };
      return { raw };
    };
  }

  fun([, label, name, domain, body], scope) {
    const inner = new Scope(scope);
    const parameter = inner.bind(name, this.ops.readType(domain));
    const result = this.compile(body, inner);
    const type = this.ops.type("->", this.ops.readLabel(label), [parameter.type, result.type]);
    const isEta = body[0] === "app" && body[1][0] === "var" && body[1][1] !== name && same(body[2], ["var", name]);
    if (bug("eta-reduced") && isEta) return { type, code: this.compile(body[1], scope).code };
    return { type, code: this.closure(inner, result.code) };
  }

  // `(fun (x : S) => body) argument` takes a slot of the current frame.
  inlined([, label, name, domain, body], argument, scope) {
    const [declared, given] = [this.ops.readType(domain), this.compile(argument, scope)];
    const passed = this.cast(given, declared);
    const { slot } = scope.bind(name, declared);
    const inner = this.compile(body, scope);
    scope.bound.pop();
    const [own, rest] = [this.ops.readLabel(label), this.cast(inner)];
    const isUnused = bug("unused-argument-dropped") && argument[0] === "if" && !contains(body, (t) => same(t, ["var", name]));
    const code = (frame) => {
      if (!isUnused) frame[slot] = bug("inlined-call-skips-cast") && argument[0] === "var" ? given.code(frame) : passed(frame);
      return bug("inlined-call-ignores-label") ? rest(frame) : this.protect(rest(frame), [own, own]);
    };
    return { type: this.ops.flatStamp(inner.type, own), code };
  }

  enter(callee, argument) {
    const [own, used] = callee.evidence;
    const result = callee.raw(this.recast(argument, [used.parts[0], own.parts[0]]));
    const skips = bug("tail-call-unprotected") && result.isFromCall;
    const returned = this.recast(result, [own.parts[1], used.parts[1]]);
    return { ...(skips ? returned : this.protect(returned, labelsOf(callee))), isFromCall: true };
  }

  app([, callee, argument], scope) {
    if (callee[0] === "fun") return this.inlined(callee, argument, scope);
    const arrow = this.ofKind("->", callee, scope);
    const [first, second] = [this.cast(arrow), this.cast(this.compile(argument, scope), arrow.type.parts[0])];
    const type = this.ops.flatStamp(arrow.type.parts[1], arrow.type.label);
    return { type, code: (frame) => this.enter(first(frame), second(frame)) };
  }

  branches(yes, no, scope) {
    const [first, wasInElse] = [this.compile(yes, scope), scope.inElse];
    scope.inElse = true;
    const second = this.compile(no, scope);
    scope.inElse = wasInElse;
    const joined = this.ops.bound(true, first.type, second.type);
    const isUncast = bug("else-branch-uncast") && joined.kind === "->";
    return { joined, codes: [this.cast(first, joined), this.cast(second, isUncast ? second.type : joined)] };
  }

  if([, test, yes, no], scope) {
    const tested = this.ofKind("Bool", test, scope);
    const [guard, { joined, codes }] = [this.cast(tested), this.branches(yes, no, scope)];
    const type = this.ops.flatStamp(joined, tested.type.label);
    if (bug("literal-guard-folded") && tested.isLiteral) return { type, code: codes[guard().raw ? 0 : 1] };
    if (bug("equal-branches-merged") && same(yes, no)) return { type, code: codes[0] };
    const code = (frame) => {
      const decider = guard(frame);
      return this.protect(codes[decider.raw ? 0 : 1](frame), labelsOf(decider));
    };
    return { type, code };
  }

  operation([op, ...operands], scope) {
    const [left, right] = operands.map((term) => this.ofKind("Bool", term, scope));
    const [type, first, second] = [this.ops.flatStamp(left.type, right.type.label), this.cast(left), this.cast(right)];
    if (bug("constant-operand-folded") && right.isLiteral && op === "and" && !second().raw) return { type, code: second };
    if (bug("same-variable-folded") && op === "implies" && operands[0][0] === "var" && same(...operands)) {
      return { type, code: () => ({ raw: true }) };
    }
    const code = (frame) => {
      const [a, b] = [first(frame), second(frame)];
      return this.protect({ raw: OPERATORS[op](a.raw, b.raw), evidence: a.evidence }, labelsOf(b));
    };
    return { type, code };
  }

  ascription([, inner, written], scope) {
    const [type, compiled] = [this.ops.readType(written), this.compile(inner, scope)];
    const code = this.cast(compiled, type);
    const source = compiled.before?.before;
    const skips = bug("middle-ascription-dropped") && source && this.ops.isSubtype(source.type, compiled.type);
    return { type, code: skips ? this.cast({ type: compiled.type, code: this.cast(source, compiled.type) }, type) : code, before: compiled };
  }

  compile(term, scope) {
    switch (term[0]) {
      case "var": {
        const { type, slot } = scope.find(term[1]);
        return { type, code: (frame) => frame[slot] };
      }
      case "true":
      case "false":
        return this.literal("Bool", term[0] === "true", term[1]);
      case "fun":
      case "app":
      case "if":
        return this[term[0]](term, scope);
      case "::":
        return this.ascription(term, scope);
      default:
        return this.operation(term, scope);
    }
  }

  program(term) {
    return this.compile(term, new Scope(null));
  }
}
