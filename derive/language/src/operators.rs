//! Labels and types, the operators on them, and the reading of a typing rule's formulas.
//!
//! Every premise is applied by `inside`, `accepts` and `satisfies`, whether a program is being
//! typed, drawn or enumerated. [`Plain`] works on ordinary values, for the stepper. The machine's
//! tables have the same interface.

use super::rules::{Asks, Choices, Lifted, Meta, Premise, Subterm, Whole};
use agt_spec::{
    ByName, Constructor, Evidence, Grad, Lattice, Part, Rules, Value, deep, language::Formula,
    limits, rules::Kind,
};
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};

/// Choices of labels that are tried for one premise.
const CHOICES: usize = 2_000_000;

/// Compound types that typing one program may look through. A join and the two premises on its
/// branches look through one type between them.
pub(super) const LOOKS: usize = 3 * limits::COMPARED;

/// Which of the two sets of operators is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    /// That of typing.
    Typing,
    /// That on evidence.
    Evidence,
}

/// There are more choices of labels, or larger types, than the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

/// A few labels or types.
pub type Items<O> = SmallVec<[<O as Operators>::Item; 4]>;

/// The types of the variables that a form binds in a subterm, and the pc there.
#[allow(missing_docs)]
pub struct Inside<O: Operators> {
    pub variables: Items<O>,
    pub pc: O::Item,
}

/// A question about sets of labels, which may take long to answer.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Question {
    /// Some result of a definition, if it has any.
    Any(Level, usize),
    /// All the results of a definition.
    All(usize),
    /// The right labels of the pairs that evidence stands for.
    Rights,
}

/// The operators of a language on ordinary labels and types. They remember nothing.
#[derive(Clone, Copy)]
pub struct Plain<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types and the static definitions.
    pub definitions: &'a Rules,
    /// The operators of typing: the static definitions, or their flat liftings.
    pub typing: &'a dyn ByName,
    /// The operators on evidence. The static language has none.
    pub evidence: Option<&'a dyn ByName>,
    /// Whether those look through the whole of a type, even where it is shared with another.
    pub walks_types: bool,
}

/// Labels and types in some representation, with the lifted operators on them.
pub trait Operators: Sized {
    /// A label or a type.
    type Item: Clone + PartialEq;
    /// What a metavariable has before it is bound, and what a true predicate gives.
    const NONE: Self::Item;

    /// The same operators on ordinary values.
    fn plain(&self) -> Plain<'_>;
    /// The item of a label.
    fn of_label(&self, label: Grad) -> Self::Item;
    /// The label of an item.
    fn label(&self, item: &Self::Item) -> Grad;
    /// The ordinary value of an item.
    fn value(&self, item: &Self::Item) -> Value;
    /// The type of a constructor around some parts, in written order.
    fn build(&self, constructor: Constructor, parts: Items<Self>) -> Self::Item;
    /// A type's constructor. A label has none.
    fn constructor(&self, item: &Self::Item) -> Option<Constructor>;
    /// What stands at one of the places that a type has.
    fn at(&self, ty: &Self::Item, place: usize) -> Self::Item;
    /// How many constructors of a type have a type among their parts.
    fn compounds(&self, item: &Self::Item) -> usize;
    /// The lifting of a static definition. A false predicate is undefined.
    fn call(&self, level: Level, definition: usize, args: &[Self::Item]) -> Option<Self::Item>;
    /// The interior of `subtype` on two types, or of `flows` on two labels.
    fn interior(&self, left: &Self::Item, right: &Self::Item) -> Option<Evidence<Self::Item>>;
    /// Consistent transitivity, on types or on labels.
    fn compose(
        &self,
        first: &Evidence<Self::Item>,
        second: &Evidence<Self::Item>,
    ) -> Option<Evidence<Self::Item>>;

    /// The answer to a question about some sets, which `find` gives.
    fn answer(
        &self,
        _question: Question,
        _sets: &[Items<Self>],
        find: impl FnOnce() -> Result<Items<Self>, TooLarge>,
    ) -> Result<Items<Self>, TooLarge> {
        find()
    }

    /// Whether programs may have `?`, and have evidence.
    fn is_gradual(&self) -> bool {
        self.plain().evidence.is_some()
    }

    /// The least label.
    fn bottom(&self) -> Self::Item {
        self.of_label(Grad::Known(self.plain().lattice.bottom()))
    }

    /// The unknown label.
    fn unknown(&self) -> Self::Item {
        self.of_label(Grad::unknown(self.plain().lattice))
    }

    /// What stands at a place of a type that has a constructor. The unknown type has them all.
    #[inline]
    fn part(&self, ty: &Self::Item, constructor: Constructor, place: usize) -> Option<Self::Item> {
        match (self.constructor(ty)?, constructor.slots()[place]) {
            (own, _) if own == constructor => Some(self.at(ty, place)),
            (own, _) if own != Constructor::UNKNOWN => None,
            (_, Part::Label(())) => Some(self.unknown()),
            (_, Part::Type(())) => Some(ty.clone()),
        }
    }

    /// A type's outer label, if it has one.
    #[inline]
    fn outer(&self, ty: &Self::Item) -> Option<Self::Item> {
        Some(self.at(ty, self.constructor(ty)?.outer()?))
    }

    /// A type under another outer label, if it has one.
    fn with_outer(&self, ty: &Self::Item, label: &Self::Item) -> Self::Item {
        let Some((constructor, outer)) = self
            .constructor(ty)
            .and_then(|own| Some((own, own.outer()?)))
        else {
            return ty.clone();
        };
        let part = |place: usize| {
            if place == outer {
                label.clone()
            } else {
                self.at(ty, place)
            }
        };
        self.build(
            constructor,
            (0..constructor.slots().len()).map(part).collect(),
        )
    }

    /// A formula's value, with each definition in it lifted. `name` gives the value of each name.
    fn evaluate<N>(
        &self,
        level: Level,
        formula: &Formula<N>,
        name: &impl Fn(&N) -> Option<Self::Item>,
    ) -> Option<Self::Item> {
        if let Some(own) = formula.as_name() {
            return name(own);
        }
        let (lattice, mut parts) = (self.plain().lattice, Items::<Self>::new());
        for part in &formula.parts {
            parts.push(self.evaluate(level, part, name)?);
        }
        let known = |label| self.of_label(Grad::Known(label));
        match &formula.kind {
            Kind::Bottom => lattice.least().map(known),
            Kind::Top => lattice.greatest().map(known),
            Kind::Named(own) => lattice.label(own).ok().map(known),
            Kind::Build(constructor) => Some(self.build(*constructor, parts)),
            Kind::LabelOf if self.constructor(&parts[0]) == Some(Constructor::UNKNOWN) => {
                Some(self.unknown())
            }
            Kind::LabelOf => self.outer(&parts[0]),
            _ => self.call(level, formula.callee()?, &parts),
        }
    }

    /// A formula's value in typing, given that of each metavariable.
    #[inline]
    fn typed<N: Slot>(&self, formula: &Formula<N>, metas: &[Self::Item]) -> Option<Self::Item> {
        let value = |name: &N| Some(metas[name.slot()].clone());
        match formula.as_name() {
            Some(name) => value(name),
            None => self.evaluate(Level::Typing, formula, &value),
        }
    }

    /// Binds the metavariables of a pattern, if a type or a label matches it.
    fn bind<N: Slot>(
        &self,
        pattern: &Formula<N>,
        item: &Self::Item,
        metas: &mut [Self::Item],
    ) -> bool {
        match &pattern.kind {
            Kind::Name(name) => {
                metas[name.slot()] = item.clone();
                true
            }
            Kind::Build(constructor) => {
                let fits = |own: Constructor| own == *constructor || own == Constructor::UNKNOWN;
                self.constructor(item).is_some_and(fits)
                    && pattern.parts.iter().enumerate().all(|(place, pattern)| {
                        let part = self.part(item, *constructor, place);
                        part.is_some_and(|part| self.bind(pattern, &part, metas))
                    })
            }
            _ => false,
        }
    }

    /// What a premise types its subterm under, unless some of that is undefined.
    #[inline]
    fn inside(&self, subterm: &Subterm, metas: &[Self::Item]) -> Option<Inside<Self>> {
        let mut variables = Items::<Self>::new();
        for binder in &subterm.binders {
            variables.push(self.typed(&binder.ty, metas)?);
        }
        let pc = match &subterm.pc {
            Some(pc) => self.typed(pc, metas)?,
            None => metas[0].clone(),
        };
        Some(Inside { variables, pc })
    }

    /// Whether that premise holds of the subterm's type. It binds the metavariables that it gives.
    #[inline]
    fn accepts(&self, subterm: &Subterm, ty: &Self::Item, metas: &mut [Self::Item]) -> bool {
        let mut patterns = subterm.shape.iter().chain([&subterm.ty]);
        patterns.all(|pattern| self.bind(pattern, ty, metas))
    }

    /// Whether a premise that types no subterm holds. It binds the metavariables that it gives.
    fn satisfies(&self, premise: &Premise, metas: &mut [Self::Item]) -> Result<bool, TooLarge> {
        Ok(match (premise.left_out::<Self>(metas), &premise.asks) {
            (Some((meta, default)), _) => self
                .typed(default, metas)
                .map(|ty| metas[meta.slot] = ty)
                .is_some(),
            (_, Asks::Types(_)) => false,
            (_, Asks::Defines(pattern, value)) => self
                .typed(value, metas)
                .is_some_and(|value| self.bind(pattern, &value, metas)),
            (_, Asks::Holds(whole)) => match &whole.args[..] {
                // The commonest premise needs no sets.
                [Choices::Of(first), Choices::Of(second)] => {
                    let args = self.typed(first, metas).zip(self.typed(second, metas));
                    let call = |(a, b)| self.call(Level::Typing, whole.definition, &[a, b]);
                    args.and_then(call).is_some()
                }
                _ => self.holds(Level::Typing, whole, &|arg| {
                    Ok(self.typed(arg, metas).into_iter().collect())
                })?,
            },
        })
    }

    /// How many compound types checking a premise may look through.
    fn looks(&self, premise: &Premise, metas: &[Self::Item]) -> usize {
        let first = match &premise.asks {
            Asks::Holds(whole) if premise.left_out::<Self>(metas).is_none() => {
                whole.leaves().first().copied()
            }
            Asks::Defines(_, value) => value.parts.first(),
            _ => None,
        };
        match first.and_then(Formula::as_name) {
            Some(meta) => self.compounds(&metas[meta.slot]),
            _ => 0,
        }
    }

    /// How many it takes to find evidence on a type.
    fn looks_for_evidence(&self, ty: &Self::Item) -> usize {
        match self.plain().walks_types {
            true => self.compounds(ty),
            false => 0,
        }
    }

    /// Whether a definition holds, or is defined, on some choice from its arguments.
    fn holds<A, E: From<TooLarge>>(
        &self,
        level: Level,
        whole: &Whole<A>,
        of: &impl Fn(&A) -> Result<Items<Self>, E>,
    ) -> Result<bool, E> {
        let sets = sets(self, whole, of)?;
        if sets.iter().all(|set| set.len() == 1) {
            let args: Items<Self> = sets.iter().map(|set| set[0].clone()).collect();
            return Ok(self.call(level, whole.definition, &args).is_some());
        }
        let any = self.answer(Question::Any(level, whole.definition), &sets, || {
            results(self, level, whole.definition, &sets, 1)
        })?;
        Ok(!any.is_empty())
    }

    /// The static labels that some gradual ones stand for.
    fn members(&self, set: &[Self::Item]) -> Items<Self> {
        let lattice = self.plain().lattice;
        let labels = set.iter().flat_map(|g| self.label(g).members(lattice));
        labels
            .map(|label| self.of_label(Grad::Known(label)))
            .collect()
    }

    /// What composing two pieces of evidence costs: at how many places their types are not all one.
    fn cost(&self, sides: [&Self::Item; 4]) -> u64 {
        let Some(constructor) = self.constructor(sides[0]) else {
            return 0;
        };
        let mut count = 0;
        for place in constructor
            .slots()
            .iter()
            .positions(|slot| *slot == Part::Type(()))
        {
            if let [Some(a), Some(b), Some(c), Some(d)] =
                sides.map(|side| self.part(side, constructor, place))
                && [&b, &c, &d] != [&a; 3]
            {
                count += 1 + deep(|| self.cost([&a, &b, &c, &d]));
            }
        }
        count
    }
}

/// A name of a typing rule, static or gradual.
pub trait Slot {
    /// Its position among the rule's names.
    fn slot(&self) -> usize;
}

impl Slot for usize {
    fn slot(&self) -> usize {
        *self
    }
}

impl Slot for Meta {
    fn slot(&self) -> usize {
        self.slot
    }
}

impl<A> Whole<A> {
    /// What its arguments are made of, from the left.
    pub fn leaves(&self) -> SmallVec<[&A; 4]> {
        let mut leaves = SmallVec::new();
        for arg in &self.args {
            match arg {
                Choices::Of(leaf) | Choices::ShapeOf(leaf) => leaves.push(leaf),
                Choices::Results(inner) => leaves.extend(inner.leaves()),
            }
        }
        leaves
    }
}

impl Premise {
    /// Its default, if the optional type has no value yet.
    pub(super) fn left_out<O: Operators>(&self, metas: &[O::Item]) -> Option<&(Meta, Lifted)> {
        self.default
            .as_ref()
            .filter(|(meta, _)| metas[meta.slot] == O::NONE)
    }
}

/// For each argument, the gradual labels or the one type that it is chosen from.
fn sets<O: Operators, A, E: From<TooLarge>>(
    operators: &O,
    whole: &Whole<A>,
    of: &impl Fn(&A) -> Result<Items<O>, E>,
) -> Result<SmallVec<[Items<O>; 3]>, E> {
    let mut all = SmallVec::new();
    for arg in &whole.args {
        all.push(match arg {
            Choices::Of(leaf) => of(leaf)?,
            Choices::ShapeOf(leaf) => of(leaf)?
                .iter()
                .map(|item| shape(operators, item))
                .collect(),
            Choices::Results(inner) => {
                let (sets, labels) = (
                    sets(operators, inner, of)?,
                    operators.plain().lattice.size(),
                );
                operators.answer(Question::All(inner.definition), &sets, || {
                    let members = sets.iter().map(|set| operators.members(set)).collect_vec();
                    let found =
                        results(operators, Level::Typing, inner.definition, &members, labels)?;
                    let is_all = found.len() == labels;
                    Ok(if is_all {
                        smallvec![operators.unknown()]
                    } else {
                        found
                    })
                })?
            }
        });
    }
    Ok(all)
}

/// Up to so many results of a definition, on the choices of one member from each set.
fn results<O: Operators>(
    operators: &O,
    level: Level,
    definition: usize,
    sets: &[Items<O>],
    most: usize,
) -> Result<Items<O>, TooLarge> {
    let plain = operators.plain();
    let values = |set: &Items<O>| set.iter().map(|item| operators.value(item)).collect_vec();
    let mut choices = sets.iter().map(values).multi_cartesian_product();
    let found = choices
        .by_ref()
        .take(CHOICES)
        .filter_map(|args| plain.call(level, definition, &args));
    let found = found.unique().take(most).collect_vec();
    if found.len() < most && choices.next().is_some() {
        return Err(TooLarge);
    }
    let item = |result: Value| {
        result
            .into_label()
            .map_or(O::NONE, |g| operators.of_label(g))
    };
    Ok(found.into_iter().map(item).collect())
}

/// An item with `?` for every label. The static language has no `?`, so there it stays as it is.
fn shape<O: Operators>(operators: &O, item: &O::Item) -> O::Item {
    match operators.constructor(item) {
        _ if !operators.is_gradual() => item.clone(),
        None => operators.unknown(),
        Some(constructor) => {
            let part = |place: usize| deep(|| shape(operators, &operators.at(item, place)));
            operators.build(
                constructor,
                (0..constructor.slots().len()).map(part).collect(),
            )
        }
    }
}
