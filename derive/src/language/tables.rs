//! Labels and types as numbers, and each operator's results as they are asked for.
//!
//! Equal types have one number, so comparing two costs nothing, and neither does an operator on
//! arguments that it has seen before.

use agt_spec::{
    ByName, Constructor, Evidence, Grad, Lattice, Part, Type, Value, deep, rules::Rules,
};
use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::{
    cell::{Cell, RefCell},
    hash::Hash,
    sync::Arc,
};

/// Entries of a [`Memo`] past which it is worth starting afresh.
const WORN: usize = 1 << 20;

/// What a language is stated over.
pub struct Basis<'a> {
    /// The labels.
    pub lattice: &'a Lattice,
    /// The types and the static definitions.
    pub rules: &'a Rules,
    /// The operators of typing: the static definitions, or their flat liftings.
    pub typing: Box<dyn ByName + 'a>,
    /// The operators on evidence. The static language has none.
    pub evidence: Option<Box<dyn ByName + 'a>>,
    /// Whether they look through the whole of a type, even where it is shared with another.
    pub walks_types: bool,
}

/// Which of the two sets of operators is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    /// That of typing.
    Typing,
    /// That on evidence.
    Evidence,
}

/// A label, a type, or a choice among some labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(u32);

impl Id {
    /// No label and no type. It is what a name has before it is bound, and what a true predicate gives.
    pub const NONE: Id = Id(u32::MAX);
}

pub(super) type Ids = SmallVec<[Id; 4]>;

enum Entry {
    Label(Grad),
    Type {
        ty: Type,
        /// What stands at each place, in written order.
        parts: Ids,
        /// Its constructor's position in the vocabulary.
        head: usize,
    },
    Choice(Arc<[Id]>),
}

/// A result that is remembered under up to three arguments.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Question {
    Call(Level, u32),
    Stamp(Level),
    Precise,
    Image(u32),
    Exists(Level, u32),
    Rights,
}

/// What one thread has learned of one basis. It outlives the borrows of [`Tables`].
#[derive(Default)]
pub struct Memo {
    entries: Vec<Entry>,
    labels: FxHashMap<Grad, Id>,
    types: FxHashMap<(Constructor, Ids), Id>,
    /// The parts of large types by their address, which the type beside them keeps in use.
    shared: FxHashMap<usize, (Type, Ids)>,
    answers: FxHashMap<(Question, [Id; 3]), Option<Id>>,
    long_answers: FxHashMap<(Question, Ids), Option<Id>>,
    interiors: FxHashMap<[Id; 2], Option<Evidence<Id>>>,
    compositions: FxHashMap<[Id; 4], Composed>,
}

/// The composition of two pieces of evidence, and the steps that it costs.
#[derive(Clone, Copy)]
pub(super) struct Composed {
    pub result: Option<Evidence<Id>>,
    pub cost: u64,
}

/// The forms and type constructors that were typed, and the steps that were taken, each by position.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct Used {
    pub forms: FixedBitSet,
    pub steps: FixedBitSet,
    pub types: FixedBitSet,
}

/// One thread's labels, types and operators.
pub struct Tables<'a> {
    /// What they are about.
    pub basis: Basis<'a>,
    memo: RefCell<Memo>,

    /// Whether some choice of labels was too large to enumerate.
    pub(super) is_refused: Cell<bool>,
    /// What programs have used since this was last cleared.
    pub used: RefCell<Used>,
}

impl Used {
    /// Forgets every use.
    #[inline]
    pub fn clear(&mut self) {
        self.forms.clear();
        self.steps.clear();
        self.types.clear();
    }
}

impl Memo {
    /// Whether it has grown so large that a new one should take its place.
    pub fn is_worn(&self) -> bool {
        self.entries.len() + self.answers.len() + self.interiors.len() + self.compositions.len()
            > WORN
    }

    fn add(&mut self, entry: Entry) -> Id {
        self.entries.push(entry);
        Id(self.entries.len() as u32 - 1)
    }

    fn part(&self, id: Id) -> Part {
        match &self.entries[id.0 as usize] {
            Entry::Label(g) => Part::Label(*g),
            Entry::Type { ty, .. } => Part::Type(ty.clone()),
            Entry::Choice(_) => Part::Label(Grad::Unknown),
        }
    }
}

impl<'a> Tables<'a> {
    /// Tables that begin with what earlier ones on the same basis learned.
    pub fn new(basis: Basis<'a>, memo: Memo) -> Tables<'a> {
        let calculus = basis.rules.language().calculus();
        let used = Used {
            forms: FixedBitSet::with_capacity(calculus.rules.len()),
            steps: FixedBitSet::with_capacity(calculus.steps().count()),
            types: FixedBitSet::with_capacity(basis.rules.vocabulary().constructors().len()),
        };
        Tables {
            basis,
            memo: memo.into(),
            is_refused: false.into(),
            used: used.into(),
        }
    }

    /// What has been learned. Every number that was given out loses its meaning here.
    pub fn take_memo(&self) -> Memo {
        self.memo.take()
    }

    /// Forgets everything if that is much. No number may be in use.
    pub fn tidy(&self) {
        if self.memo.borrow().is_worn() {
            self.take_memo();
        }
    }

    /// The number of a label.
    #[inline]
    pub fn of_label(&self, label: Grad) -> Id {
        let mut memo = self.memo.borrow_mut();
        memo.labels.get(&label).copied().unwrap_or_else(|| {
            let id = memo.add(Entry::Label(label));
            memo.labels.insert(label, id);
            id
        })
    }

    /// The number of a type.
    pub fn of_type(&self, ty: &Type) -> Id {
        const LARGE: usize = 4;
        let (constructor, _, address) = ty.identity();
        let is_large = ty.compounds() >= LARGE;
        let known = is_large.then(|| {
            self.memo
                .borrow()
                .shared
                .get(&address)
                .map(|(_, parts)| parts.clone())
        });
        let parts = match (known.flatten(), constructor.outer()) {
            (Some(mut parts), Some(outer)) => {
                parts[outer] = self.of_label(ty.label());
                parts
            }
            (Some(parts), None) => parts,
            (None, _) if is_large => {
                let parts = deep(|| self.of_parts(ty));
                self.memo
                    .borrow_mut()
                    .shared
                    .insert(address, (ty.clone(), parts.clone()));
                parts
            }
            (None, _) => self.of_parts(ty),
        };
        self.build(constructor, parts)
    }

    fn of_parts(&self, ty: &Type) -> Ids {
        let number = |part: Part<&Type>| match part {
            Part::Label(g) => self.of_label(g),
            Part::Type(ty) => self.of_type(ty),
        };
        ty.written().map(number).collect()
    }

    fn of_value(&self, value: &Value) -> Option<Id> {
        match value {
            Value::Truth(truth) => truth.then_some(Id::NONE),
            Value::Label(g) => Some(self.of_label(*g)),
            Value::Type(ty) => Some(self.of_type(ty)),
            Value::Evidence(_) => None,
        }
    }

    pub(super) fn of_choice(&self, alternatives: Vec<Id>) -> Id {
        match alternatives[..] {
            [only] => only,
            _ => self
                .memo
                .borrow_mut()
                .add(Entry::Choice(alternatives.into())),
        }
    }

    /// The type of a constructor around some parts, in written order.
    #[inline]
    pub fn build(&self, constructor: Constructor, parts: SmallVec<[Id; 4]>) -> Id {
        let (mut memo, key) = (self.memo.borrow_mut(), (constructor, parts));
        if let Some(&known) = memo.types.get(&key) {
            return known;
        }
        let ty = Type::new(constructor, key.1.iter().map(|&part| memo.part(part)));
        let constructors = self.basis.rules.vocabulary().constructors();
        let head = constructors
            .iter()
            .position(|own| *own == constructor)
            .unwrap_or(usize::MAX);
        let id = memo.add(Entry::Type {
            ty,
            parts: key.1.clone(),
            head,
        });
        memo.types.insert(key, id);
        id
    }

    /// The least label.
    pub fn bottom(&self) -> Id {
        self.of_label(Grad::Known(self.basis.lattice.bottom()))
    }

    /// Whether a number is a type's.
    #[inline]
    pub fn is_type(&self, id: Id) -> bool {
        self.constructor(id).is_some()
    }

    /// The unknown label or type, whichever stands at a place of a constructor.
    pub(super) fn unknown_at(&self, constructor: Constructor, place: usize) -> Id {
        match constructor.slots()[place] {
            Part::Label(()) => self.of_label(Grad::unknown(self.basis.lattice)),
            Part::Type(()) => self.build(Constructor::UNKNOWN, Ids::new()),
        }
    }

    /// The label or the type of a number.
    pub fn value(&self, id: Id) -> Value {
        self.memo.borrow().part(id).borrowed().into()
    }

    /// The label of a number.
    #[inline]
    pub fn label(&self, id: Id) -> Grad {
        if let Entry::Label(g) = self.memo.borrow().entries[id.0 as usize] {
            g
        } else {
            Grad::Unknown
        }
    }

    /// The type of a number.
    pub fn ty(&self, id: Id) -> Type {
        self.read(id, |ty, _| ty.clone())
            .unwrap_or_else(Type::unknown)
    }

    /// Looks at a type and its parts, if the number is a type's.
    #[inline]
    fn read<T>(&self, id: Id, look: impl FnOnce(&Type, &Ids) -> T) -> Option<T> {
        match &self.memo.borrow().entries[id.0 as usize] {
            Entry::Type { ty, parts, .. } => Some(look(ty, parts)),
            _ => None,
        }
    }

    /// A type's constructor. A label has none.
    #[inline]
    pub fn constructor(&self, id: Id) -> Option<Constructor> {
        self.read(id, |ty, _| ty.constructor())
    }

    /// How many constructors of a type have a type among their parts.
    #[inline]
    pub fn compounds(&self, id: Id) -> usize {
        self.read(id, |ty, _| ty.compounds()).unwrap_or(0)
    }

    /// What stands at a place of a type that has a constructor. The unknown type has them all.
    #[inline]
    pub fn part(&self, id: Id, constructor: Constructor, place: usize) -> Option<Id> {
        let (own, part) = self.read(id, |ty, parts| {
            (ty.constructor(), parts.get(place).copied())
        })?;
        if own == constructor {
            part
        } else {
            (own == Constructor::UNKNOWN).then(|| self.unknown_at(constructor, place))
        }
    }

    /// A type's outer label, if it has one.
    #[inline]
    pub fn outer(&self, id: Id) -> Option<Id> {
        self.read(id, |ty, parts| {
            ty.constructor().outer().map(|place| parts[place])
        })?
    }

    /// The gradual labels that a choice is among. Anything else is its own one alternative.
    pub(super) fn alternatives(&self, id: Id) -> Arc<[Id]> {
        match &self.memo.borrow().entries[id.0 as usize] {
            Entry::Choice(alternatives) => alternatives.clone(),
            _ => [id].into(),
        }
    }

    /// Notes that a term of a form has a type.
    #[inline]
    pub(super) fn note_typed(&self, form: usize, ty: Id) {
        let mut used = self.used.borrow_mut();
        if form < used.forms.len() {
            used.forms.insert(form);
        }
        if let Entry::Type { head, .. } = self.memo.borrow().entries[ty.0 as usize]
            && head < used.types.len()
        {
            used.types.insert(head);
        }
    }

    #[inline]
    fn cached<K: Hash + Eq, V: Copy>(
        &self,
        table: fn(&mut Memo) -> &mut FxHashMap<K, V>,
        key: K,
        find: impl FnOnce() -> V,
    ) -> V {
        if let Some(&known) = table(&mut self.memo.borrow_mut()).get(&key) {
            return known;
        }
        let found = find();
        if !self.is_refused.get() {
            table(&mut self.memo.borrow_mut()).insert(key, found);
        }
        found
    }

    /// The answer to a question, which is found the first time only.
    #[inline]
    pub(super) fn remembered(
        &self,
        question: Question,
        args: &[Id],
        find: impl FnOnce() -> Option<Id>,
    ) -> Option<Id> {
        if args.len() > 3 {
            return self.cached(|memo| &mut memo.long_answers, (question, args.into()), find);
        }
        let key = std::array::from_fn(|i| args.get(i).copied().unwrap_or(Id::NONE));
        self.cached(|memo| &mut memo.answers, (question, key), find)
    }

    fn operators(&self, level: Level) -> &dyn ByName {
        self.basis
            .evidence
            .as_deref()
            .filter(|_| level == Level::Evidence)
            .unwrap_or(&*self.basis.typing)
    }

    /// Applies an operator without remembering its result.
    pub(super) fn apply(&self, level: Level, name: &str, args: &[Id]) -> Option<Id> {
        let args: SmallVec<[Value; 3]> = args.iter().map(|&arg| self.value(arg)).collect();
        self.of_value(&self.operators(level).by_name(name, &args)?)
    }

    /// The lifting of a static definition. A false predicate is undefined.
    #[inline]
    pub fn call(&self, level: Level, definition: usize, args: &[Id]) -> Option<Id> {
        self.remembered(Question::Call(level, definition as u32), args, || {
            self.apply(
                level,
                &self.basis.rules.definitions()[definition].name,
                args,
            )
        })
    }

    /// A type with a label joined onto its outer one. A type that has none stays as it is.
    #[inline]
    pub(super) fn stamp(&self, level: Level, ty: Id, label: Id) -> Option<Id> {
        self.remembered(Question::Stamp(level), &[ty, label], || {
            let (constructor, mut parts) =
                self.read(ty, |ty, parts| (ty.constructor(), parts.clone()))?;
            if let Some(outer) = constructor.outer() {
                parts[outer] = self.apply(level, "join", &[parts[outer], label])?;
            }
            Some(self.build(constructor, parts))
        })
    }

    /// Whether the first is at least as precise as the second.
    pub(super) fn is_within(&self, first: Id, second: Id) -> bool {
        let args = [first, second];
        self.remembered(Question::Precise, &args, || {
            self.apply(Level::Evidence, "precise", &args)
        })
        .is_some()
    }

    fn of_evidence(&self, evidence: Option<Value>) -> Option<Evidence<Id>> {
        let [left, right] = evidence.as_ref()?.parts() else {
            return None;
        };
        Some(Evidence {
            left: self.of_value(left)?,
            right: self.of_value(right)?,
        })
    }

    /// Evidence as a value.
    pub fn evidence(&self, evidence: Evidence<Id>) -> Value {
        (self.value(evidence.left), self.value(evidence.right)).into()
    }

    /// The names of the interior and of the composition, for a label or for a type.
    fn names_for(&self, id: Id) -> [&'static str; 2] {
        match self.constructor(id) {
            None => ["interior.flows", "compose.flows"],
            Some(_) => ["interior.subtype", "compose.subtype"],
        }
    }

    /// The interior of `subtype` on two types, or of `flows` on two labels.
    #[inline]
    pub fn interior(&self, left: Id, right: Id) -> Option<Evidence<Id>> {
        self.cached(
            |memo| &mut memo.interiors,
            [left, right],
            || {
                let [name, _] = self.names_for(left);
                self.of_evidence(
                    self.basis
                        .evidence
                        .as_ref()?
                        .by_name(name, &[self.value(left), self.value(right)]),
                )
            },
        )
    }

    /// `first ∘ second`, if it is defined.
    pub fn composition(&self, first: Evidence<Id>, second: Evidence<Id>) -> Option<Evidence<Id>> {
        self.compose(first, second).result
    }

    /// Consistent transitivity, on types or on labels.
    #[inline]
    pub(super) fn compose(&self, first: Evidence<Id>, second: Evidence<Id>) -> Composed {
        let sides = [first.left, first.right, second.left, second.right];
        self.cached(
            |memo| &mut memo.compositions,
            sides,
            || {
                let ([_, name], args) = (
                    self.names_for(first.left),
                    [self.evidence(first), self.evidence(second)],
                );
                let result = self.of_evidence(self.operators(Level::Evidence).by_name(name, &args));
                Composed {
                    result,
                    cost: self.differing(sides),
                }
            },
        )
    }

    /// At how many places within four compound types they are not all one.
    fn differing(&self, sides: [Id; 4]) -> u64 {
        let Some(constructor) = self.constructor(sides[0]) else {
            return 0;
        };
        let mut count = 0;
        for place in (0..constructor.slots().len())
            .filter(|&place| constructor.slots()[place] == Part::Type(()))
        {
            if let [Some(a), Some(b), Some(c), Some(d)] =
                sides.map(|side| self.part(side, constructor, place))
                && [b, c, d] != [a; 3]
            {
                count += 1 + deep(|| self.differing([a, b, c, d]));
            }
        }
        count
    }
}
