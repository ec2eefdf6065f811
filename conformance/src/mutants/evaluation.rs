//! Mistakes in reduction, and in the machinery of an evaluator: what it shares, remembers and puts off.

use super::typing::{Code, Faulty};
use agt_interp::{
    Outcome, icod, idom, ilat,
    labels::{LabelRules, Pair},
};
use agt_spec::{BoolOp, Evidence, Grad, Name, Node, Type, deep};
use rustc_hash::FxHashMap;

/// Steps for one program. A mistake can let one loop.
const FUEL: usize = 20_000;

#[derive(Clone)]
pub(super) enum Raw {
    Bool(bool),
    Unit,
    Cell(usize),
    Closure(Name, Node<Code>, Scope),
}

#[derive(Clone)]
pub(super) struct Valued {
    pub raw: Raw,
    pub evidence: Option<Evidence>,
    /// The slot of the variable that it was read from, for mistakes that change a value in place.
    slot: Option<usize>,
}

/// `Some(Error)` is a run-time error, and `None` is stuck or out of fuel.
pub(super) type Stop = Option<Outcome>;
pub(super) type Evaluated = Result<Valued, Stop>;

#[derive(Clone, Default)]
pub(super) struct Scope(Option<Node<Binding>>);

pub(super) struct Binding {
    name: Name,
    slot: usize,
    outer: Scope,
}

/// A piece of code, by its address.
pub(super) type Site = *const Code;

/// One run.
pub(super) struct Run<'a> {
    pub faulty: &'a Faulty<'a>,
    fuel: usize,
    pub pc: Pair,
    pub store: Vec<Valued>,
    slots: Vec<Evaluated>,
    /// What a mistaken evaluator remembers of a piece of code, and of a boolean that went into it.
    remembered: FxHashMap<(Site, Option<bool>), Valued>,
    frames: FxHashMap<Site, usize>,
    compositions: FxHashMap<[Evidence<Grad>; 2], Option<Evidence>>,
}

/// A program's outcome, unless it runs too long or gets stuck.
pub(super) fn evaluate(faulty: &Faulty, code: &Code) -> Option<Outcome> {
    let pc = (faulty.bottom(), faulty.bottom());
    let mut run = Run {
        faulty,
        fuel: FUEL,
        pc,
        store: vec![],
        slots: vec![],
        remembered: FxHashMap::default(),
        frames: FxHashMap::default(),
        compositions: FxHashMap::default(),
    };
    match run.eval(code, &Scope::default()).map(|value| value.raw) {
        Ok(Raw::Bool(truth)) => Some(truth.into()),
        Ok(Raw::Unit) => Some(Outcome::Unit),
        Ok(Raw::Cell(_)) => Some(Outcome::Reference),
        Ok(Raw::Closure(..)) => Some(Outcome::Function),
        Err(stop) => stop,
    }
}

impl Valued {
    pub fn new(raw: Raw, evidence: Option<Evidence>) -> Valued {
        Valued {
            raw,
            evidence,
            slot: None,
        }
    }

    fn truth(&self) -> Option<bool> {
        if let Raw::Bool(truth) = self.raw {
            Some(truth)
        } else {
            None
        }
    }

    pub fn labels(&self) -> Result<Pair, Stop> {
        self.evidence
            .as_ref()
            .map(|evidence| (evidence.left.label(), evidence.right.label()))
            .ok_or(None)
    }
}

impl Run<'_> {
    pub fn has(&self, mistake: &str) -> bool {
        self.faulty.has(mistake)
    }

    /// The value of `compute`, or with this mistake the one that it gave the first time.
    pub fn once(
        &mut self,
        mistake: &str,
        key: (Site, Option<bool>),
        compute: impl FnOnce(&mut Self) -> Evaluated,
    ) -> Evaluated {
        if !self.has(mistake) {
            return compute(self);
        }
        if let Some(known) = self.remembered.get(&key) {
            return Ok(known.clone());
        }
        let value = compute(self)?;
        self.remembered.insert(key, value.clone());
        Ok(value)
    }

    /// A value with new evidence. With this mistake, the variable that it came from gets that too.
    fn update(&mut self, mistake: &str, value: Valued, evidence: Evidence) -> Valued {
        let value = Valued {
            evidence: Some(evidence),
            ..value
        };
        if let Some(slot) = value.slot.filter(|_| self.has(mistake)) {
            self.slots[slot] = Ok(value.clone());
        }
        value
    }

    pub fn compose(&mut self, value: Valued, new: &Evidence) -> Evaluated {
        let Some(old) = &value.evidence else {
            return Ok(Valued {
                evidence: Some(new.clone()),
                ..value
            });
        };
        let operators = &self.faulty.evidence;
        let composed = operators.on(
            "compose.subtype",
            &[&old.left, &old.right, &new.left, &new.right],
        );
        let evidence = match self.faulty.mistake {
            "cast-replaces-evidence" => composed.and(Some(new.clone())),
            "cast-keeps-evidence" => {
                composed.and_then(|_| operators.on("interior.subtype", &[&old.left, &new.right]))
            }
            "cast-unchecked-functions" => operators
                .labels
                .compose(value.labels()?, (new.left.label(), new.right.label()))
                .map(|(x, y)| (old.left.with_label(x), new.right.with_label(y)).into()),
            "cast-skipped-if-same-target" if old.right == new.right => Some(old.clone()),
            "cast-skipped-if-reflexive" if new.left == new.right && old.left.compounds() > 0 => {
                Some(old.clone())
            }
            "compose-remembered-by-outer-labels" if old.left.compounds() > 0 => {
                let known = self
                    .compositions
                    .entry([old.labels(), new.labels()])
                    .or_insert(composed.clone());
                known
                    .clone()
                    .filter(|known| known.left.same_shape(&old.left))
                    .or(composed)
            }
            _ => composed,
        };
        Ok(self.update(
            "cast-changes-variable",
            value,
            evidence.ok_or(Outcome::Error)?,
        ))
    }

    fn stamped(&self, Evidence { left, right }: &Evidence, (g, h): Pair) -> Evidence {
        let operators = &self.faulty.evidence;
        let stamp = |ty: &Type, by: Grad| match (self.faulty.mistake, ty.as_arrow()) {
            ("prot-skips-functions", Some(_)) => ty.clone(),
            ("prot-skips-references", _) if ty.as_reference().is_some() => ty.clone(),
            ("prot-reaches-codomain", Some(arrow)) => {
                operators.stamp(&ty.with_child(1, &operators.stamp(arrow.codomain, by)), by)
            }
            _ => operators.stamp(ty, by),
        };
        Evidence::from(match self.faulty.mistake {
            "prot-uses-left-label" => (stamp(left, g), stamp(right, g)),
            "prot-stamps-left-only" => (stamp(left, g), right.clone()),
            _ => (stamp(left, g), stamp(right, h)),
        })
    }

    /// A value stamped with some labels, unless that is the mistake.
    pub fn protect(&mut self, value: Valued, by: Pair, skipped: &str) -> Valued {
        match value
            .evidence
            .as_ref()
            .filter(|_| !self.has(skipped))
            .map(|own| self.stamped(own, by))
        {
            Some(stamped) => self.update("prot-changes-variable", value, stamped),
            None => value,
        }
    }

    fn bind(&mut self, scope: &Scope, name: &Name, body: Site, value: Evaluated) -> Scope {
        let fresh = self.slots.len();
        self.slots.push(Err(None));
        let slot = if self.has("one-frame-for-each-function") {
            *self.frames.entry(body).or_insert(fresh)
        } else {
            fresh
        };
        let slot = if self.has("binding-overwrites-shadowed") {
            self.slot_of(scope, name).unwrap_or(slot)
        } else {
            slot
        };
        self.slots[slot] = value;
        Scope(Some(
            Binding {
                name: name.clone(),
                slot,
                outer: scope.clone(),
            }
            .into(),
        ))
    }

    fn slot_of(&self, scope: &Scope, x: &str) -> Option<usize> {
        let mut bindings =
            std::iter::successors(scope.0.as_ref(), |binding| binding.outer.0.as_ref());
        bindings
            .find(|binding| self.faulty.same_name(x, &binding.name))
            .map(|binding| binding.slot)
    }

    pub fn eval(&mut self, code: &Code, scope: &Scope) -> Evaluated {
        self.fuel = self.fuel.checked_sub(1).ok_or(None)?;
        let site: Site = code;
        deep(|| match code {
            Code::Bool(truth) => Ok(Valued::new(Raw::Bool(*truth), None)),
            Code::Unit => Ok(Valued::new(Raw::Unit, None)),
            Code::Fun(x, body) => {
                self.once("closure-keeps-first-environment", (site, None), |_| {
                    Ok(Valued::new(
                        Raw::Closure(x.clone(), body.clone(), scope.clone()),
                        None,
                    ))
                })
            }
            Code::Var(x) => self.once("variable-remembered", (site, None), |run| {
                let slot = run.slot_of(scope, x).ok_or(None)?;
                let Valued { raw, evidence, .. } = run.slots[slot].clone()?;
                Ok(Valued {
                    raw,
                    evidence: evidence.filter(|_| !run.has("var-drops-evidence")),
                    slot: Some(slot),
                })
            }),
            Code::Cast(evidence, inner) => {
                let value = self.eval(inner, scope)?;
                let first = self.once("cast-remembers-its-evidence", (site, None), |run| {
                    run.compose(value.clone(), evidence)
                })?;
                Ok(Valued {
                    evidence: first.evidence,
                    ..value
                })
            }
            Code::Op(op, left, right) => self.operate(*op, left, right, scope),
            Code::If(guard, yes, no) => self.choose(site, guard, [yes, no], scope),
            Code::App(permit, function, argument) => {
                self.call(site, *permit, function, argument, scope)
            }
            Code::Let(x, bound, body) => {
                let value = self.eval(bound, scope);
                let value = if self.has("let-lazy") {
                    value
                } else {
                    Ok(value?)
                };
                let inner = self.bind(scope, x, site, value);
                self.eval(body, &inner)
            }
            Code::Alloc(permit, value) => self.allocate(site, *permit, value, scope),
            Code::Read(reference) => self.once("read-remembered", (site, None), |run| {
                run.read(reference, scope)
            }),
            Code::Write(permit, reference, value) => self.write(*permit, reference, value, scope),
        })
    }

    fn operate(&mut self, op: BoolOp, left: &Code, right: &Code, scope: &Scope) -> Evaluated {
        let early = self
            .has("op-right-to-left")
            .then(|| self.eval(right, scope))
            .transpose()?;
        let left = self.eval(left, scope)?;
        let a = left.truth().ok_or(None)?;
        if self.has("op-short-circuits") && op.apply(a, true) == op.apply(a, false) {
            return Ok(Valued::new(Raw::Bool(op.apply(a, true)), left.evidence));
        }
        let right = early.map_or_else(|| self.eval(right, scope), Ok)?;
        let b = right.truth().ok_or(None)?;
        let evidence = match self.faulty.mistake {
            "op-keeps-left-evidence" => left.evidence.clone().ok_or(None)?,
            "op-keeps-right-evidence" => right.evidence.ok_or(None)?,
            _ => self.stamped(left.evidence.as_ref().ok_or(None)?, right.labels()?),
        };
        self.update("op-changes-left-operand", left, evidence.clone());
        Ok(Valued::new(
            Raw::Bool(if self.has("op-implies-reversed") {
                op.apply(b, a)
            } else {
                op.apply(a, b)
            }),
            Some(evidence),
        ))
    }

    fn choose(
        &mut self,
        site: Site,
        guard: &Code,
        [yes, no]: [&Code; 2],
        scope: &Scope,
    ) -> Evaluated {
        let guard = self.eval(guard, scope)?;
        let truth = guard.truth().ok_or(None)?;
        let by = self
            .once("if-remembers-its-guards-evidence", (site, None), |_| {
                Ok(guard)
            })?
            .labels()?;
        let (taken, other) = if truth != self.has("if-swaps-branches") {
            (yes, no)
        } else {
            (no, yes)
        };
        let pc = self.branch_pc(by);
        if self.has("if-evaluates-both") {
            self.under(pc, "", other, scope)?;
        }
        let result = self.under(pc, "if-leaves-pc-raised", taken, scope)?;
        Ok(self.protect(
            result,
            by,
            if self.has("paper-if") {
                "paper-if"
            } else {
                "if-unprotected"
            },
        ))
    }

    fn call(
        &mut self,
        site: Site,
        permit: Option<Pair>,
        function: &Code,
        argument: &Code,
        scope: &Scope,
    ) -> Evaluated {
        let early = self
            .has("app-right-to-left")
            .then(|| self.eval(argument, scope));
        let function = self.once("call-remembers-its-function", (site, None), |run| {
            run.eval(function, scope)
        })?;
        let (Raw::Closure(x, body, captured), Some(by)) = (&function.raw, &function.evidence)
        else {
            return Err(None);
        };
        let (domain, codomain) = idom(by).zip(icod(by)).ok_or(None)?;
        let argument = early
            .unwrap_or_else(|| self.eval(argument, scope))
            .and_then(|argument| match self.faulty.mistake {
                "app-skips-domain" => Ok(argument),
                "app-idom-unswapped" => self.compose(argument, &domain.swapped()),
                _ => self.compose(argument, &domain),
            });
        let argument = if self.has("app-lazy") {
            argument
        } else {
            Ok(argument?)
        };
        let pc = match permit.zip(ilat(by)) {
            Some((permit, latent)) => {
                self.call_pc(function.labels()?, permit, (latent.left, latent.right))?
            }
            None => self.pc,
        };
        let (code, truth): (Site, _) = (&**body, argument.as_ref().ok().and_then(Valued::truth));
        let inner = self.bind(
            if self.has("app-dynamic-scope") {
                scope
            } else {
                captured
            },
            x,
            code,
            argument,
        );
        let remembers = if truth.is_some() {
            "call-remembered-by-truth"
        } else {
            "no mistake"
        };
        let result = self.once(remembers, (code, truth), |run| {
            run.under(pc, "call-leaves-pc-raised", body, &inner)
        })?;
        if self.has("paper-icod") {
            return self.compose(result, &self.stamped(&codomain, function.labels()?));
        }
        let result = if self.has("app-skips-codomain") && result.evidence.is_some() {
            result
        } else {
            self.compose(result, &codomain)?
        };
        Ok(self.protect(result, function.labels()?, "app-unprotected"))
    }

    /// Evaluates under another pc, and then restores the old one unless that is the mistake.
    fn under(&mut self, pc: Pair, unrestored: &str, code: &Code, scope: &Scope) -> Evaluated {
        let outer = std::mem::replace(&mut self.pc, pc);
        let value = self.eval(code, scope)?;
        if unrestored.is_empty() || !self.has(unrestored) {
            self.pc = outer;
        }
        Ok(value)
    }
}
