// Lattices as tables, labels as interned intervals, types as interned trees, and evidence with caches.

import { bug } from "./bugs.mjs";

export class Refused extends Error {}
const REFUSED = new Refused();

export function refuse() {
  throw REFUSED;
}

export class Order {
  constructor({ labels, covers }) {
    const all = labels.map((_, i) => i);
    const numbers = new Map(labels.map((name, i) => [name, i]));
    const plain = {};
    labels.forEach((name, i) => (plain[name] ??= i));
    this.names = labels;
    this.number = (name) => (bug("names-in-plain-object") ? plain[name] : numbers.get(name));
    const below = all.map((a) => all.map((b) => a === b));
    for (const [lower, upper] of covers) below[numbers.get(lower)][numbers.get(upper)] = true;
    for (const i of all) {
      for (const j of all) {
        for (const k of all) {
          const [a, middle, b] = bug("closure-loops-swapped") ? [i, k, j] : [j, i, k];
          below[a][b] ||= below[a][middle] && below[middle][b];
        }
      }
    }
    this.leq = (a, b) => below[a][b];
    const least = (some) => some.reduce((best, a) => (below[a][best] ? a : best));
    const greatest = (some) => some.reduce((best, a) => (below[best][a] ? a : best));
    const table = (entry) => all.map((a) => all.map((b) => entry(a, b)));
    const joins = table((a, b) => {
      const above = all.filter((c) => below[a][c] && below[b][c]);
      return bug("join-first-listed") ? above[0] : least(above);
    });
    const meets = table((a, b) => {
      const under = all.filter((c) => below[c][a] && below[c][b]);
      return bug("meet-last-listed") ? under.at(-1) : greatest(under);
    });
    this.join = (a, b) => joins[a][b];
    this.meet = (a, b) => meets[a][b];
    this.bottom = bug("bottom-first-listed") ? 0 : least(all);
    this.top = bug("top-last-listed") ? all.at(-1) : greatest(all);
  }
}

function remembered(cache, key, compute) {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key);
}

let everyComposition = new Map();

export class Operators {
  constructor(order) {
    this.order = order;
    this.intervals = new Map();
    this.types = new Map();
    this.stamps = new Map();
    if (!bug("compose-cache-survives-start")) everyComposition = new Map();
    this.unknown = this.interval(order.bottom, order.top);
    this.bottom = this.interval(order.bottom, order.bottom);
  }

  interval(low, high) {
    if (!this.order.leq(low, high)) refuse();
    const key = bug("interval-key-six-bits") ? (low << 6) | high : low * 65536 + high;
    return remembered(this.intervals, key, () => ({ low, high, key }));
  }

  type(kind, label, parts = [], pc = null) {
    const inner = (part) => (bug("type-key-omits-inner-label") && part.parts.length === 2 ? part.inside : part.key);
    const listed = parts.map(inner).join(",");
    const latent = bug("type-key-omits-pc") ? "" : (pc?.key ?? "");
    const inside = `${kind}[${latent}](${listed})`;
    const flat = parts.length === 2 ? `${parts[0].key}-${latent}>${label.key} ${parts[1].key}` : null;
    const key = (bug("type-key-unbracketed") && flat) || `${label.key}${inside}`;
    return remembered(this.types, key, () => ({ kind, label, parts, pc, key, inside, id: this.types.size }));
  }

  relabelled(type, label) {
    return this.type(type.kind, label, type.parts, type.pc);
  }

  // The join of two source labels, or with `up` false their meet.
  flatBound(up, g, h) {
    const { order } = this;
    if (g.low === g.high && h.low === h.high) {
      const bound = up ? order.join(g.low, h.low) : order.meet(g.low, h.low);
      return this.interval(bound, bound);
    }
    const end = up ? order.top : order.bottom;
    const absorbs = !bug(up ? "top-does-not-absorb" : "bottom-does-not-absorb");
    return (absorbs && [g, h].find((label) => label.low === end && label.high === end)) || this.unknown;
  }

  flatStamp(type, label) {
    return this.relabelled(type, this.flatBound(true, type.label, label));
  }

  refineLabel(g, h) {
    return this.interval(this.order.join(g.low, h.low), this.order.meet(g.high, h.high));
  }

  refine(s, t, depth = 0) {
    if (s.kind !== t.kind) refuse();
    const isShallow = bug("contents-refined-at-top-only") && depth === 0;
    const parts = s.parts.map((part, i) => {
      const refined = this.refine(part, t.parts[i], depth + 1);
      return isShallow ? t.parts[i] : refined;
    });
    return this.type(s.kind, this.refineLabel(s.label, t.label), parts, s.pc && this.refineLabel(s.pc, t.pc));
  }

  bound(up, s, t, depth = 0) {
    if (s.kind !== t.kind) refuse();
    if (bug("join-returns-supertype") && up && s.kind === "->" && this.isSubtype(s, t)) return t;
    const label = this.flatBound(up, s.label, t.label);
    if (s.kind === "Ref") {
      const contents = this.refine(s.parts[0], t.parts[0]);
      return this.type("Ref", label, [bug("join-keeps-first-contents") ? s.parts[0] : contents]);
    }
    const parts = s.parts.map((part, i) => this.bound(i === 0 ? !up : up, part, t.parts[i], depth + 1));
    const pc = s.pc && this.flatBound(bug("inner-pcs-joined") && depth > 0 ? up : !up, s.pc, t.pc);
    return this.type(s.kind, label, parts, pc);
  }

  // The two ends of a chain of labels that must ascend: two for an interior, and four for a composition.
  ascend(labels, depth = 0) {
    const { order } = this;
    const [first, last] = [labels[0], labels.at(-1)];
    const middle = labels.length === 4 ? this.refineLabel(labels[1], labels[2]) : this.unknown;
    const low = order.join(first.low, middle.low);
    const high = order.meet(middle.high, last.high);
    if (!order.leq(low, high)) refuse();
    const upper = bug("upper-bound-forgotten") ? order.meet(first.high, last.high) : order.meet(first.high, high);
    const lower = bug("deep-lower-bound-forgotten") && depth > 1 ? last.low : order.join(last.low, low);
    return [this.interval(first.low, upper), this.interval(lower, last.high)];
  }

  chain(types, depth = 0, isFlipped = false) {
    const { kind } = types[0];
    if (types.some((type) => type.kind !== kind)) refuse();
    const labels = this.ascend(types.map((type) => type.label), depth);
    const at = (i) => types.map((type) => type.parts[i]);
    if (kind === "Ref") {
      const refined = at(0).reduce((s, t) => this.refine(s, t));
      const forgets = bug("contents-forget-history") && types.length === 4;
      return labels.map((label) => this.type(kind, label, [forgets ? types[3].parts[0] : refined]));
    }
    if (kind !== "->") return labels.map((label) => this.type(kind, label));
    const domains =
      bug("variance-flips-once") && isFlipped
        ? this.chain(at(0), depth + 1, true)
        : this.chain(at(0).reverse(), depth + 1, true).reverse();
    const codomains = this.chain(at(1), depth + 1, isFlipped);
    const pcs = types[0].pc ? this.ascend(types.map((type) => type.pc).reverse(), depth + 1).reverse() : [];
    return labels.map((label, side) => this.type(kind, label, [domains[side], codomains[side]], pcs[side]));
  }

  interior(s, t) {
    const skips = bug("subtype-skips-domain-if-codomain-shared") && s.kind === "->" && s.parts[1] === t.parts[1];
    return this.chain([skips && s.label === t.label ? t : s, t]);
  }

  isSubtype(s, t) {
    try {
      return Boolean(this.interior(s, t));
    } catch {
      return false;
    }
  }

  compose(first, second) {
    const ids = [...first, ...second].map((type) => type.id);
    if (bug("compose-key-omits-middle")) ids[2] = 0;
    const key = ids.join(bug("compose-key-unseparated") ? "" : ",");
    if (everyComposition.has(key)) return everyComposition.get(key) ?? refuse();
    everyComposition.set(key, bug("failure-cached-as-success") ? second : null);
    everyComposition.set(key, this.chain([...first, ...second]));
    return everyComposition.get(key);
  }

  joinLabel(g, h) {
    return this.interval(this.order.join(g.low, h.low), this.order.join(g.high, h.high));
  }

  stamp(evidence, by) {
    if (bug("unit-never-stamped") && evidence[0].kind === "Unit") return evidence;
    const stampKey = bug("stamp-cache-ignores-stamp") ? by[0].key : `${by[0].key},${by[1].key}`;
    return remembered(this.stamps, `${evidence[0].id},${evidence[1].id},${stampKey}`, () =>
      evidence.map((type, side) => {
        const skips = bug("stamp-raises-left-only-on-functions") && side === 1 && type.kind === "->";
        return skips ? type : this.relabelled(type, this.joinLabel(type.label, by[side]));
      }),
    );
  }

  readLabel(name) {
    const number = name === "?" ? null : this.order.number(name);
    return number === null ? this.unknown : this.interval(number, number);
  }

  readType([kind, ...rest]) {
    if (kind !== "->") return this.type(kind, this.readLabel(rest[0]), rest.slice(1).map((part) => this.readType(part)));
    const pc = rest.length === 4 ? this.readLabel(rest[1]) : null;
    return this.type(kind, this.readLabel(rest.at(-2)), [this.readType(rest[0]), this.readType(rest.at(-1))], pc);
  }

  writeType({ kind, label, parts, pc }) {
    const name = ({ low, high }) => (low === high ? this.order.names[low] : "?");
    const written = parts.map((part) => this.writeType(part));
    return kind === "->" ? [kind, written[0], ...(pc ? [name(pc)] : []), name(label), written[1]] : [kind, name(label), ...written];
  }
}
