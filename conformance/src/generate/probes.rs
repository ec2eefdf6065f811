//! Programs built from the structure of the rules, so that each notices one piece of lost or invented
//! evidence.
//!
//! A probe is an operand whose type says `?` where its evidence knows a label, inside a construct,
//! under an ascription. The ascriptions are chosen at the boundary: the tightest that passes, and
//! the loosest that fail.

use super::DRAWN_FUEL;
use agt_interp::{Interpreter, Outcome, Run, label_variances};
use agt_spec::{
    Arrow, BoolOp, Grad, Label, Random, Term, Type,
    Variance::{Contravariant, Covariant, Invariant},
};
use itertools::{Itertools, iproduct};

/// Labels tried at each position of an observer.
const OBSERVED_LABELS: usize = 16;

/// Builds probes for a language. For the static one they have no `?`, and show types and values only.
pub struct Probes<'a> {
    interpreter: Interpreter<'a>,
    random: Random,
}

impl<'a> Probes<'a> {
    /// A seeded builder.
    pub fn new(interpreter: Interpreter<'a>, random: Random) -> Probes<'a> {
        Probes {
            interpreter,
            random,
        }
    }

    fn bottom(&self) -> Grad {
        Grad::Known(self.interpreter.lattice().bottom())
    }

    fn is_static(&self) -> bool {
        !self.interpreter.is_gradual()
    }

    /// The type of a shape that every value of that shape has: `?` throughout, or the greatest static one.
    fn vague(&self, shape: &Type) -> Type {
        let (lattice, mut covariance) = (
            self.interpreter.lattice(),
            label_variances(shape).into_iter(),
        );
        shape.map(&mut |_| match (self.is_static(), covariance.next()) {
            (false, _) => Grad::unknown(lattice),
            (true, Some(Covariant)) => Grad::Known(lattice.top()),
            (true, _) => self.bottom(),
        })
    }

    /// `Bool`, and the shapes of functions to depth 2.
    fn shapes(&self) -> [Type; 4] {
        let boolean = Type::boolean(Grad::Unknown);
        let arrow = |s: &Type, t: &Type| Type::fun(s.clone(), Grad::Unknown, t.clone());
        let function = arrow(&boolean, &boolean);
        [
            &boolean,
            &function,
            &arrow(&function, &boolean),
            &arrow(&boolean, &function),
        ]
        .map(|shape| self.vague(shape))
    }

    /// A label that is neither the bottom nor the top, if there is one.
    fn middling(&mut self) -> Grad {
        let lattice = self.interpreter.lattice();
        let ascending = lattice.ascending();
        Grad::Known(*self.random.pick(if ascending.len() > 2 {
            &ascending[1..ascending.len() - 1]
        } else {
            ascending
        }))
    }

    /// A value of exactly this type. A function uses its argument where that is well typed.
    fn value(&mut self, ty: &Type) -> Term {
        let Some(Arrow {
            domain,
            label: g,
            codomain,
            ..
        }) = ty.as_arrow()
        else {
            return Term::boolean(self.random.one_in(2), ty.label());
        };
        let body = match domain.as_arrow() {
            _ if domain == codomain && self.random.one_in(2) => Term::var("z"),
            Some(Arrow {
                domain: inner,
                label: Grad::Unknown,
                codomain: result,
                ..
            }) if result == codomain => Term::var("z").apply(self.value(inner)),
            _ => self.value(codomain),
        };
        Term::fun(g, "z", domain.clone(), body)
    }

    /// A value of a vague type, whose evidence knows a label at one position. There are four ways to learn
    /// it.
    fn hidden(&mut self, shape: &Type, position: usize, way: usize) -> Term {
        let lattice = self.interpreter.lattice();
        let exact = shape.with_label_at(position, self.middling());
        let loosest = Grad::Known(if label_variances(shape)[position] == Covariant {
            lattice.bottom()
        } else {
            lattice.top()
        });
        match way {
            0 => self.value(&exact).ascribe(shape.clone()),
            1 => self
                .value(&shape.with_label_at(position, loosest))
                .ascribe(exact)
                .ascribe(shape.clone()),
            2 if !self.is_static() => self.value(shape).ascribe(exact).ascribe(shape.clone()),
            _ => self.value(&exact),
        }
    }

    /// The other operand of a construct: a plain value, or one that hides a label too.
    fn filler(&mut self, shape: &Type) -> Term {
        let (position, way) = (
            self.random.below(shape.labels().len()),
            self.random.below(4),
        );
        if self.random.one_in(3) {
            self.hidden(shape, position, way)
        } else {
            self.value(shape)
        }
    }

    /// Every construct with an operand of this shape, in each position that can hold it.
    fn constructs(&mut self, operand: &Term, shape: &Type) -> Vec<Term> {
        let (bottom, [boolean, function, ..]) = (self.bottom(), self.shapes());
        let (t, x, f, yes, no) = (
            || operand.clone(),
            || Term::var("x"),
            || Term::var("f"),
            Term::boolean(true, bottom),
            Term::boolean(false, bottom),
        );
        let lambda = |x: &str, ty: &Type, body: Term| Term::fun(bottom, x, ty.clone(), body);
        let constant = |body: Term| lambda("y", &boolean, body);
        let identity = Type::fun(shape.clone(), boolean.label(), shape.clone());
        let mut all = vec![
            t(),
            Term::bind("x", None, t(), x()),
            Term::bind("x", Some(shape.clone()), t(), x()),
            lambda("x", shape, x()).apply(t()),
            lambda("x", shape, x()).ascribe(identity.clone()).apply(t()),
            lambda("x", shape, self.filler(&boolean)).apply(t()),
            constant(t()),
            constant(t()).apply(self.filler(&boolean)),
            Term::fun(self.middling(), "y", boolean.clone(), t()).apply(yes.clone()),
            lambda("f", &identity, f().apply(t())).apply(lambda("x", shape, x())),
            // Scope: a closure, shadowing by `let` and by `fun`, and a name bound again after a closure took
            // it.
            Term::bind("x", None, t(), constant(x())).apply(no.clone()),
            Term::bind(
                "x",
                None,
                self.filler(shape),
                Term::bind("x", None, t(), x()),
            ),
            Term::bind(
                "x",
                None,
                t(),
                lambda("x", shape, x()).apply(self.filler(shape)),
            ),
            Term::bind(
                "x",
                None,
                t(),
                Term::bind("y", None, lambda("x", &boolean, x()), x()),
            ),
            Term::bind(
                "x",
                None,
                t(),
                Term::bind(
                    "f",
                    None,
                    constant(x()),
                    Term::bind("x", None, self.filler(shape), f().apply(yes.clone())),
                ),
            ),
        ];
        for guard in [yes, no, self.filler(&boolean)] {
            all.extend([
                guard.clone().choose(t(), self.filler(shape)),
                guard.choose(self.filler(shape), t()),
            ]);
        }
        if let Some(Arrow { domain, .. }) = shape.as_arrow() {
            all.extend((0..3).map(|_| t().apply(self.filler(domain))));
            all.extend(
                (0..domain.labels().len())
                    .map(|position| t().apply(self.hidden(domain, position, position % 2))),
            );
            return all;
        }
        for (op, truth) in iproduct!(BoolOp::ALL, [true, false]) {
            let other = if self.random.one_in(2) {
                Term::boolean(truth, bottom)
            } else {
                Term::boolean(truth, self.middling()).ascribe(boolean.clone())
            };
            all.extend([t().op(op, other.clone()), other.op(op, t())]);
        }
        for branch in [&boolean, &boolean, &function, &function] {
            all.push(t().choose(self.filler(branch), self.filler(branch)));
        }
        all.push(t().choose(Term::boolean(true, bottom), Term::boolean(false, bottom)));
        all
    }

    /// A term under the tightest ascription that passes, and under the loosest that fail.
    pub fn observed(&mut self, term: Term) -> Vec<Term> {
        let (interpreter, lattice) = (self.interpreter, self.interpreter.lattice());
        let Run::Value(ty, _) = interpreter.run(&term, DRAWN_FUEL) else {
            return vec![term];
        };
        if self.is_static() {
            return vec![term];
        }
        let vague = self.vague(&ty);
        let term = if ty == vague {
            term
        } else {
            term.ascribe(vague.clone())
        };
        let passes = |ty: &Type| {
            interpreter
                .run(&term.clone().ascribe(ty.clone()), DRAWN_FUEL)
                .outcome()
                != Some(Outcome::Error)
        };
        let relevant = term
            .labels()
            .into_iter()
            .filter_map(Grad::known)
            .chain([lattice.bottom(), lattice.top()])
            .chain(lattice.labels());
        let labels = relevant
            .unique()
            .take(OBSERVED_LABELS)
            .sorted()
            .collect_vec();
        let (mut tightest, mut found) = (vague.clone(), vec![]);
        for (position, variance) in label_variances(&vague).into_iter().enumerate() {
            let tighter = |a: Label, b: Label| {
                a != b
                    && match variance {
                        Covariant => lattice.leq(a, b),
                        Contravariant => lattice.leq(b, a),
                        Invariant => false,
                    }
            };
            let (good, bad): (Vec<Label>, Vec<Label>) = labels
                .iter()
                .partition(|&&a| passes(&vague.with_label_at(position, Grad::Known(a))));
            if let Some(&least) = good.iter().find(|&&a| !good.iter().any(|&b| tighter(b, a))) {
                tightest = tightest.with_label_at(position, Grad::Known(least));
            }
            let loosest = bad
                .iter()
                .filter(|&&a| !bad.iter().any(|&b| tighter(a, b)))
                .take(2);
            found.extend(loosest.map(|&a| vague.with_label_at(position, Grad::Known(a))));
        }
        found
            .into_iter()
            .chain([tightest])
            .map(|ty| term.clone().ascribe(ty))
            .collect()
    }

    /// Each construct around each hidden label, observed. There is a group for each, the smaller shapes
    /// first.
    pub fn evidence(&mut self) -> Vec<Vec<Vec<Term>>> {
        let by_shape = self.shapes().map(|shape| {
            let mut groups = vec![];
            for (position, way) in iproduct!(0..shape.labels().len(), 0..4) {
                let operand = self.hidden(&shape, position, way);
                groups.extend(
                    self.constructs(&operand, &shape)
                        .into_iter()
                        .map(|term| self.observed(term))
                        .collect_vec(),
                );
            }
            groups
        });
        by_shape.into()
    }

    /// A function of a deep shape that hides a label at one position, observed there and called to the end.
    pub fn deep(&mut self, shape: &Type, position: usize) -> Vec<Term> {
        let (shape, way) = (self.vague(shape), self.random.below(3));
        let mut term = self.hidden(&shape, position, way);
        let mut probes = self.observed(term.clone());
        let mut rest = &shape;
        while let Some(Arrow {
            domain, codomain, ..
        }) = rest.as_arrow()
        {
            (term, rest) = (term.apply(self.filler(domain)), codomain);
        }
        probes.extend(self.observed(term).pop());
        probes
    }

    /// Two or three random constructs around a hidden label, observed.
    pub fn nested(&mut self) -> Vec<Term> {
        let shape = self.shapes()[self.random.below(2)].clone();
        let (position, way) = (
            self.random.below(shape.labels().len()),
            self.random.below(4),
        );
        let mut term = self.hidden(&shape, position, way);
        for _ in 0..2 + self.random.below(2) {
            let Run::Value(ty, _) = self.interpreter.run(&term, DRAWN_FUEL) else {
                break;
            };
            let constructs = self.constructs(&term, &self.vague(&ty));
            term = self.random.pick(&constructs).clone();
        }
        self.observed(term)
    }

    /// A failing term in each position of each construct, which shows what is evaluated.
    /// In the static language it is a term with `?`, which shows what is typed.
    pub fn failing(&mut self) -> Vec<Term> {
        let (lattice, [boolean, function, ..]) = (self.interpreter.lattice(), self.shapes());
        let secret = Term::boolean(true, Grad::Known(lattice.top()));
        let fails = secret
            .ascribe(Type::boolean(Grad::unknown(lattice)))
            .ascribe(Type::boolean(self.bottom()));
        let failing_function = fails
            .clone()
            .choose(self.value(&function), self.value(&function));
        let mut all = [
            self.constructs(&fails, &boolean),
            self.constructs(&failing_function, &function),
        ]
        .concat();
        for shape in self.shapes() {
            let sound = self.value(&shape).ascribe(shape.clone());
            all.extend(
                (0..sound.labels().len())
                    .map(|position| sound.with_label(position, Grad::unknown(lattice))),
            );
        }
        all
    }

    /// Each construct around an operand of the wrong shape or an unbound variable, and the truth tables.
    pub fn misfits(&mut self) -> Vec<Term> {
        let shapes = self.shapes();
        let mut all = vec![];
        for (wanted, given) in [(0, 1), (1, 0), (1, 2), (1, 3)] {
            let operand = self.value(&shapes[given]);
            all.extend(self.constructs(&operand, &shapes[wanted]));
        }
        all.extend(
            ["x", "y"]
                .into_iter()
                .flat_map(|x| self.constructs(&Term::var(x), &shapes[0])),
        );
        // A variable is not in scope in its own definition, nor after its binder ends.
        let (x, yes) = (Term::var("x"), Term::boolean(true, self.bottom()));
        let bound = Term::bind("x", None, yes.clone(), x.clone());
        all.extend([
            bound.clone().op(BoolOp::And, x.clone()),
            bound.choose(x.clone(), yes.clone()),
            Term::fun(self.bottom(), "x", shapes[0].clone(), yes).apply(x),
        ]);
        for (op, left, right) in iproduct!(BoolOp::ALL, [true, false], [true, false]) {
            all.push(
                Term::boolean(left, self.middling()).op(op, Term::boolean(right, self.middling())),
            );
        }
        all
    }

    /// The rules that compare or combine types, on variables of two types.
    pub fn typing(&mut self, s: &Type, t: &Type) -> Term {
        let lattice = self.interpreter.lattice();
        let labels = if self.is_static() {
            lattice.labels().map(Grad::Known).collect()
        } else {
            lattice.flat_labels()
        };
        let (g, h, bottom) = (
            *self.random.pick(&labels),
            *self.random.pick(&labels),
            self.bottom(),
        );
        let (x, y) = (Term::var("x"), Term::var("y"));
        let inner = |ty: &Type, body: Term| Term::fun(bottom, "y", ty.clone(), body);
        let body = match (self.random.below(6), s.as_boolean(), t.as_boolean()) {
            (0, ..) => x.ascribe(t.clone()),
            (1, ..) => Term::bind("y", Some(t.clone()), x, y),
            (2, ..) => inner(&Type::fun(t.clone(), g, Type::boolean(h)), y.apply(x)),
            (3, Some(_), Some(_)) => inner(t, x.op(*self.random.pick(&BoolOp::ALL), y)),
            (3, ..) => Term::fun(g, "y", Type::boolean(h), x).apply(Term::boolean(true, h)),
            _ => inner(t, Term::boolean(true, g).choose(x, y)),
        };
        Term::fun(bottom, "x", s.clone(), body)
    }
}
