//! Labels and types as numbers, and each operator's results as they are asked for.
//!
//! Equal types have one number, so comparing two costs nothing, and neither does an operator on
//! arguments that it has seen before.

mod places;

use crate::{
    Level, Operators, Plain,
    operators::{Items, Question, TooLarge},
};
use agt_spec::{ByName, Constructor, Evidence, Grad, Lattice, Part, Rules, Type, Value, deep};
use places::Places;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use std::{
    cell::RefCell,
    hash::{BuildHasher, Hash},
};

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
    /// Whether those are derived from the definitions, and not written by hand.
    pub is_derived: bool,
}

/// A label or a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub(super) u32);

impl Id {
    /// No label and no type. It is what a name has before it is bound, and what a true predicate gives.
    pub const NONE: Id = Id(u32::MAX);
}

pub(super) type Ids = SmallVec<[Id; 4]>;

type Sets = SmallVec<[Ids; 3]>;

enum Entry {
    Label(Grad),
    Type {
        ty: Type,
        /// What stands at each of its places, in written order.
        parts: Ids,
        /// Its constructor's position in the vocabulary.
        head: usize,
    },
}

/// What one thread has learned of one basis. It outlives the borrows of [`Tables`].
#[derive(Default)]
pub struct Memo {
    entries: Vec<Entry>,
    labels: FxHashMap<Grad, Id>,
    /// The same for `?` and then each static label, as far as they have been asked for.
    common_labels: Vec<Id>,
    /// Some types that have been asked for lately, where their identity hashes to.
    recent: Vec<Option<(Type, Id)>>,
    types: FxHashMap<(Constructor, Ids), Id>,
    /// The parts of large types by their address, which the type beside them keeps in use.
    shared: FxHashMap<usize, (Type, Ids)>,
    calls: FxHashMap<(Level, u32, [Id; 3]), Option<Id>>,
    interiors: FxHashMap<[Id; 2], Option<Evidence<Id>>>,
    compositions: FxHashMap<[Id; 4], Option<Evidence<Id>>>,
    sets: FxHashMap<(Question, Sets), Result<Ids, TooLarge>>,
    places: Option<Places>,
}

/// One thread's labels, types and operators.
pub struct Tables<'a> {
    /// What they are about.
    pub basis: Basis<'a>,
    places: Places,
    memo: RefCell<Memo>,
}

impl Memo {
    /// How many things it remembers.
    pub fn size(&self) -> usize {
        self.entries.len()
            + self.calls.len()
            + self.interiors.len()
            + self.compositions.len()
            + self.sets.len()
    }

    fn add(&mut self, entry: Entry) -> Id {
        self.entries.push(entry);
        Id(self.entries.len() as u32 - 1)
    }

    fn of_label(&mut self, label: Grad) -> Id {
        self.labels.get(&label).copied().unwrap_or_else(|| {
            let id = self.add(Entry::Label(label));
            self.labels.insert(label, id);
            id
        })
    }

    #[cold]
    fn of_common_label(&mut self, label: Grad, position: usize) -> Id {
        let (id, length) = (self.of_label(label), self.common_labels.len());
        self.common_labels
            .resize(length.max(position + 1), Id::NONE);
        self.common_labels[position] = id;
        id
    }

    fn part(&self, id: Id) -> Part {
        match self.entries.get(id.0 as usize) {
            Some(Entry::Label(g)) => Part::Label(*g),
            Some(Entry::Type { ty, .. }) => Part::Type(ty.clone()),
            None => Part::Label(Grad::Unknown),
        }
    }
}

impl<'a> Tables<'a> {
    /// Tables that begin with what earlier ones on the same basis learned.
    pub fn new(basis: Basis<'a>, mut memo: Memo) -> Tables<'a> {
        let places = memo.places.take().unwrap_or_else(|| Places::of(&basis));
        Tables {
            basis,
            places,
            memo: memo.into(),
        }
    }

    /// What has been learned. Every number that was given out loses its meaning here.
    pub fn take_memo(&self) -> Memo {
        Memo {
            places: Some(self.places.clone()),
            ..self.memo.take()
        }
    }

    /// How many things it remembers.
    pub fn size(&self) -> usize {
        self.memo.borrow().size()
    }

    /// The number of a type.
    #[inline]
    pub fn of_type(&self, ty: &Type) -> Id {
        const RECENT: usize = 256;
        let identity = ty.identity();
        let slot = FxBuildHasher.hash_one(identity) as usize % RECENT;
        if let Some(Some((known, id))) = self.memo.borrow().recent.get(slot)
            && known.identity() == identity
        {
            return *id;
        }
        let (id, recent) = (self.of_type_anew(ty), &mut self.memo.borrow_mut().recent);
        recent.resize(RECENT, None);
        recent[slot] = Some((ty.clone(), id));
        id
    }

    fn of_type_anew(&self, ty: &Type) -> Id {
        const LARGE: usize = 4;
        let (constructor, _, address) = ty.identity();
        if ty.compounds() < LARGE {
            return self.build(constructor, self.of_parts(ty));
        }
        let known = self
            .memo
            .borrow()
            .shared
            .get(&address)
            .map(|(_, parts)| parts.clone());
        let mut parts = known.unwrap_or_else(|| {
            let parts = deep(|| self.of_parts(ty));
            self.memo
                .borrow_mut()
                .shared
                .insert(address, (ty.clone(), parts.clone()));
            parts
        });
        if let Some(outer) = constructor.outer() {
            parts[outer] = self.of_label(ty.label());
        }
        self.build(constructor, parts)
    }

    fn of_parts(&self, ty: &Type) -> Ids {
        let mut parts = Ids::new();
        for part in ty.written() {
            parts.push(match part {
                Part::Label(g) => self.of_label(g),
                Part::Type(ty) => self.of_type(ty),
            });
        }
        parts
    }

    fn of_value(&self, value: &Value) -> Id {
        match value {
            Value::Label(g) => self.of_label(*g),
            Value::Type(ty) => self.of_type(ty),
            _ => Id::NONE,
        }
    }

    /// The type of a number.
    pub fn ty(&self, id: Id) -> Type {
        self.read(id, |ty, _| ty.clone())
            .unwrap_or_else(Type::unknown)
    }

    /// Whether two types differ at most in their labels.
    #[inline]
    pub fn have_one_shape(&self, first: Id, second: Id) -> bool {
        let entries = &self.memo.borrow().entries;
        match [first, second].map(|id| entries.get(id.0 as usize)) {
            [
                Some(Entry::Type { ty: a, .. }),
                Some(Entry::Type { ty: b, .. }),
            ] => a.same_shape(b),
            _ => false,
        }
    }

    /// The position of a type's constructor in the vocabulary.
    #[inline]
    pub(super) fn head(&self, id: Id) -> usize {
        match self.memo.borrow().entries.get(id.0 as usize) {
            Some(Entry::Type { head, .. }) => *head,
            _ => 0,
        }
    }

    /// Looks at a type and its parts, if the number is a type's.
    #[inline]
    fn read<T>(&self, id: Id, look: impl FnOnce(&Type, &Ids) -> T) -> Option<T> {
        match self.memo.borrow().entries.get(id.0 as usize)? {
            Entry::Type { ty, parts, .. } => Some(look(ty, parts)),
            Entry::Label(_) => None,
        }
    }

    #[inline]
    fn cached<K: Hash + Eq, V: Clone>(
        &self,
        table: fn(&mut Memo) -> &mut FxHashMap<K, V>,
        key: K,
        find: impl FnOnce() -> V,
    ) -> V {
        if let Some(known) = table(&mut self.memo.borrow_mut()).get(&key) {
            return known.clone();
        }
        let found = deep(find);
        table(&mut self.memo.borrow_mut()).insert(key, found.clone());
        found
    }
}

impl Operators for Tables<'_> {
    type Item = Id;
    const NONE: Id = Id::NONE;

    #[inline]
    fn plain(&self) -> Plain<'_> {
        Plain {
            lattice: self.basis.lattice,
            definitions: self.basis.rules,
            typing: &*self.basis.typing,
            evidence: self
                .basis
                .evidence
                .as_deref()
                .map(|operators| operators as _),
            walks_types: self.basis.is_derived,
        }
    }

    #[inline]
    fn of_label(&self, label: Grad) -> Id {
        let mut memo = self.memo.borrow_mut();
        let position = match label {
            Grad::Unknown => 0,
            Grad::Known(label) => 1 + label.index(),
            _ => return memo.of_label(label),
        };
        match memo.common_labels.get(position) {
            Some(&id) if id != Id::NONE => id,
            _ => memo.of_common_label(label, position),
        }
    }

    #[inline]
    fn label(&self, id: &Id) -> Grad {
        match self.memo.borrow().entries.get(id.0 as usize) {
            Some(Entry::Label(g)) => *g,
            _ => Grad::Unknown,
        }
    }

    fn value(&self, id: &Id) -> Value {
        match self.memo.borrow().part(*id) {
            Part::Label(g) => g.into(),
            Part::Type(ty) => ty.into(),
        }
    }

    #[inline]
    fn build(&self, constructor: Constructor, parts: Ids) -> Id {
        let (mut memo, key) = (self.memo.borrow_mut(), (constructor, parts));
        if let Some(&known) = memo.types.get(&key) {
            return known;
        }
        let ty = Type::new(constructor, key.1.iter().map(|&part| memo.part(part)));
        let constructors = self.basis.rules.vocabulary().constructors();
        let head = constructors
            .iter()
            .position(|own| *own == constructor)
            .unwrap_or(0);
        let id = memo.add(Entry::Type {
            ty,
            parts: key.1.clone(),
            head,
        });
        memo.types.insert(key, id);
        id
    }

    #[inline]
    fn constructor(&self, id: &Id) -> Option<Constructor> {
        self.read(*id, |ty, _| ty.constructor())
    }

    #[inline]
    fn at(&self, ty: &Id, place: usize) -> Id {
        self.read(*ty, |_, parts| parts[place]).unwrap_or(Id::NONE)
    }

    #[inline]
    fn compounds(&self, id: &Id) -> usize {
        self.read(*id, |ty, _| ty.compounds()).unwrap_or(0)
    }

    fn looks_for_evidence(&self, ty: &Id) -> usize {
        match self.basis.is_derived && !self.places.has_all() {
            true => self.compounds(ty),
            false => 0,
        }
    }

    #[inline]
    fn call(&self, level: Level, definition: usize, args: &[Id]) -> Option<Id> {
        let find = || {
            let args: SmallVec<[Value; 3]> = args.iter().map(|arg| self.value(arg)).collect();
            Some(self.of_value(&self.plain().call(level, definition, &args)?))
        };
        if args.len() > 3 {
            return find();
        }
        let key = std::array::from_fn(|i| args.get(i).copied().unwrap_or(Id::NONE));
        self.cached(
            |memo| &mut memo.calls,
            (level, definition as u32, key),
            find,
        )
    }

    #[inline]
    fn interior(&self, left: &Id, right: &Id) -> Option<Evidence<Id>> {
        self.cached(
            |memo| &mut memo.interiors,
            [*left, *right],
            || {
                self.by_places([*left, *right]).unwrap_or_else(|| {
                    let found = self
                        .plain()
                        .interior(&self.value(left), &self.value(right))?;
                    Some(found.map(|side| self.of_value(side)))
                })
            },
        )
    }

    #[inline]
    fn compose(&self, first: &Evidence<Id>, second: &Evidence<Id>) -> Option<Evidence<Id>> {
        let sides = [first.left, first.right, second.left, second.right];
        self.cached(
            |memo| &mut memo.compositions,
            sides,
            || {
                self.by_places(sides).unwrap_or_else(|| {
                    let [first, second] =
                        [first, second].map(|own| own.map(|side| self.value(side)));
                    Some(
                        self.plain()
                            .compose(&first, &second)?
                            .map(|side| self.of_value(side)),
                    )
                })
            },
        )
    }

    fn answer(
        &self,
        question: Question,
        sets: &[Items<Self>],
        find: impl FnOnce() -> Result<Ids, TooLarge>,
    ) -> Result<Ids, TooLarge> {
        self.cached(|memo| &mut memo.sets, (question, sets.into()), find)
    }
}
