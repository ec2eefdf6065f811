//! Chooses the programs of one setting.

use super::{deep_shapes, stream};
use crate::generate::{
    DRAWN_FUEL, Probes, Programs, Sampler, Scenario, has_one_error, templates, with_pc,
};
use agt_derive::Solver;
use agt_interp::Interpreter;
use agt_spec::{BoolOp, Grad, Language, Term, Type, Value};
use itertools::{Itertools, iproduct};

/// How many programs of each family.
#[derive(Clone, Copy, Default)]
pub(super) struct Recipe {
    /// Probes and random programs of `sec`, in hundredths of the full number.
    pub percent: usize,
    /// Fillings of each template.
    pub fillings: usize,
    /// Whether each template comes with every pattern of public and secret holes.
    pub patterns: bool,
    /// Programs that share their bindings.
    pub scenarios: usize,
    /// Whether there are probes at each position of deep types.
    pub deep: bool,
    /// Whether there are programs that depend on the labels' names alone, so that several settings have the same.
    pub fixed: bool,
}

/// A program, its operation, and its family's tag.
pub(super) struct Chosen {
    pub op: &'static str,
    pub family: &'static str,
    pub term: Term,
}

fn tagged(
    op: &'static str,
    family: &'static str,
    terms: impl IntoIterator<Item = Term>,
) -> Vec<Chosen> {
    terms
        .into_iter()
        .map(|term| Chosen { op, family, term })
        .collect()
}

impl Recipe {
    /// The programs of a language. `sec` is the same semantics in that language, and `flat` its flat operators.
    pub fn programs(self, own: Interpreter, sec: Interpreter, flat: &Solver) -> Vec<Chosen> {
        let mut all = [
            self.probes(sec, flat),
            self.random(sec),
            self.deep(sec),
            self.fixed(sec),
        ]
        .into_iter()
        .flatten()
        .collect_vec();
        if own.language() == Language::Ref {
            let pc = if own.is_gradual() {
                Grad::unknown(own.lattice())
            } else {
                Grad::Known(own.lattice().top())
            };
            all.iter_mut()
                .for_each(|chosen| chosen.term = with_pc(&chosen.term, pc));
        }
        all.extend(self.reuse(own));
        all.retain(|chosen| own.run(&chosen.term, DRAWN_FUEL).outcome().is_some());
        for chosen in all
            .iter_mut()
            .filter(|chosen| chosen.family == "near-miss" && !has_one_error(own, &chosen.term))
        {
            chosen.family = "ill-typed";
        }
        all
    }

    fn share(self, full: usize) -> usize {
        (full * self.percent).div_ceil(100)
    }

    fn probes(self, sec: Interpreter, flat: &Solver) -> Vec<Chosen> {
        if self.percent == 0 {
            return vec![];
        }
        let (mut probes, mut random) = (
            Probes::new(sec, stream(sec.lattice(), "probes")),
            stream(sec.lattice(), "choices"),
        );
        let mut some = |mut groups: Vec<Vec<Term>>, full: usize| {
            let mut order = (0..groups.len()).collect_vec();
            random.shuffle(&mut order);
            order
                .into_iter()
                .take(self.share(full))
                .sorted()
                .flat_map(|i| std::mem::take(&mut groups[i]))
                .collect_vec()
        };
        let singly = |terms: Vec<Term>| terms.into_iter().map(|term| vec![term]).collect_vec();
        let mut all = vec![];
        for (groups, full) in probes.evidence().into_iter().zip([400, 260, 60, 60]) {
            all.extend(tagged("run", "probe", some(groups, full)));
        }
        all.extend(tagged(
            "run",
            "nested",
            (0..self.share(200))
                .flat_map(|_| probes.nested())
                .filter(|term| term.size() <= 30),
        ));
        all.extend(tagged(
            "run",
            "evaluation",
            some(
                singly(probes.failing()),
                if sec.is_gradual() { 100 } else { 200 },
            ),
        ));
        all.extend(tagged("run", "misfit", some(singly(probes.misfits()), 250)));
        all.extend(tagged(
            "typecheck",
            "typing",
            self.related_types(sec, flat)
                .iter()
                .map(|[s, t]| probes.typing(s, t)),
        ));
        all
    }

    /// Pairs of types that are subtypes, or nearly so.
    fn related_types(self, sec: Interpreter, flat: &Solver) -> Vec<[Type; 2]> {
        let (lattice, is_gradual) = (sec.lattice(), sec.is_gradual());
        let mut sampler = Sampler::new(flat, stream(lattice, "typing"));
        let subtype = flat
            .derived()
            .rules()
            .operators()
            .iter()
            .find(|op| op.name == "subtype");
        let pairs = (0..self.share(if is_gradual { 400 } else { 800 })).filter_map(|i| {
            let allowed = |g: Grad| {
                if is_gradual || g != Grad::Unknown {
                    g
                } else {
                    Grad::Known(lattice.ascending()[i % lattice.size()])
                }
            };
            let types = sampler
                .arguments(subtype?, [1, 0, 1, 2][i % 4])?
                .into_iter()
                .filter_map(Value::into_type);
            types.map(|ty| ty.map(&mut |g| allowed(g))).collect_array()
        });
        pairs.collect()
    }

    /// Small programs that read the same in every setting with these names.
    fn fixed(self, sec: Interpreter) -> Vec<Chosen> {
        let labels = sec
            .lattice()
            .labels()
            .map(Grad::Known)
            .filter(|_| self.fixed);
        let programs = iproduct!(labels.clone(), labels).flat_map(|(a, b)| {
            let (value, other) = (Term::boolean(true, a), Term::boolean(false, b));
            let hidden = value.clone().ascribe(Type::boolean(Grad::Unknown));
            let chosen = hidden.clone().choose(other.clone(), other.clone());
            let at_b = |term: Term| term.ascribe(Type::boolean(b));
            // Under `paper`, only the second ascription can fail.
            [
                at_b(hidden.clone()),
                at_b(chosen),
                value.op(BoolOp::Or, other),
                at_b(at_b(hidden)),
            ]
        });
        tagged("run", "repeated", programs)
    }

    fn random(self, sec: Interpreter) -> Vec<Chosen> {
        let generator =
            |i: usize| Programs::new(sec, stream(sec.lattice(), &format!("program {i}")));
        let mut all = tagged(
            "run",
            "random",
            (0..self.share(300)).map(|i| generator(i).well_typed(4 + i % 12)),
        );
        // A program that is nearly well typed is kept only if it is not.
        let near =
            (1000..1000 + 4 * self.share(100)).map(|i| generator(i).nearly_well_typed(3 + i % 8));
        all.extend(tagged(
            "typecheck",
            "near-miss",
            near.filter(|term| sec.type_of(term).is_none())
                .take(self.share(100)),
        ));
        all
    }

    fn deep(self, sec: Interpreter) -> Vec<Chosen> {
        let (mut probes, mut all) = (Probes::new(sec, stream(sec.lattice(), "deep")), vec![]);
        for shape in deep_shapes(Language::Sec).into_iter().filter(|_| self.deep) {
            all.extend(
                (0..shape.labels().len()).flat_map(|position| probes.deep(&shape, position)),
            );
        }
        tagged("run", "deep", all)
    }

    fn reuse(self, own: Interpreter) -> Vec<Chosen> {
        let (lattice, language) = (own.lattice(), own.language());
        let (mut random, mut probes) = (
            stream(lattice, "templates"),
            Probes::new(own, stream(lattice, "observers")),
        );
        // One program that passes its ascription, and one that fails it.
        let mut observed = |term: Term| {
            probes
                .observed(term)
                .into_iter()
                .rev()
                .take(2)
                .collect_vec()
        };
        let mut all = vec![];
        for (template, _) in iproduct!(templates::all(language), 0..self.fillings) {
            all.extend(tagged(
                "run",
                "reuse",
                observed(templates::fill(template, own, &mut random)),
            ));
        }
        if self.patterns {
            let filled = templates::in_every_pattern(own, &mut stream(lattice, "patterns"))
                .into_iter()
                .filter(|term| own.type_of(term).is_some());
            all.extend(tagged(
                "run",
                "reuse",
                filled.filter_map(|term| observed(term).into_iter().next()),
            ));
        }
        for (template, _) in iproduct!(templates::typing(language), 0..3 * self.fillings) {
            all.extend(tagged(
                "typecheck",
                "typing",
                [templates::fill_with_any_labels(template, own, &mut random)],
            ));
        }
        if self.fillings > 0 && !own.is_gradual() {
            all.extend(tagged(
                "typecheck",
                "typing",
                templates::with_one_unknown(own),
            ));
        }
        let source = |i: usize| stream(lattice, &format!("scenario {i}"));
        let scenarios = (0..)
            .map(|i| Scenario::new(own, source(i)).closed())
            .filter(|term| term.size() <= 45);
        all.extend(tagged(
            "run",
            "scenario",
            scenarios.take(self.scenarios).flat_map(observed),
        ));
        let damaged = (0..self.scenarios)
            .map(|i| Scenario::damaged(own, source(i)))
            .filter(|term| term.size() <= 40 && has_one_error(own, term));
        all.extend(tagged(
            "typecheck",
            "near-miss",
            damaged.take(self.scenarios / 8),
        ));
        all
    }
}
