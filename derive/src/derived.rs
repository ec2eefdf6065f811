//! The operators that some definitions give in one abstraction of one lattice.

use crate::{Abstraction, Bits, Family};
use agt_spec::{
    Error, Grad, Label, Lattice, Part, Result, Rules, Type, Value, Vocabulary, deep,
    rules::{Definition, Lifting, Operator, Sort, Variances},
};
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Static definitions lifted through an abstraction. Threads share it, each with a [`Solver`](crate::Solver) of its own.
#[derive(Debug)]
pub struct Derived {
    rules: Arc<Rules>,
    abstraction: Abstraction,
    /// The constructors that tables and samples range over.
    vocabulary: Vocabulary,
    variances: OnceLock<Variances>,
    /// For each definition, its bit-set tables, built when first needed.
    bits: Vec<OnceLock<Option<Bits>>>,
    /// For each binary predicate and each label, the labels that it is related to, found when first needed.
    related: Vec<OnceLock<Vec<OnceLock<FixedBitSet>>>>,
    refused: Mutex<Option<Error>>,
}

impl Derived {
    /// Lifts some definitions.
    pub fn new(rules: Arc<Rules>, lattice: Arc<Lattice>, family: &Family) -> Result<Derived> {
        rules.admit(&lattice)?;
        let bits = std::iter::repeat_with(OnceLock::new)
            .take(rules.definitions().len())
            .collect();
        Ok(Derived {
            related: std::iter::repeat_with(OnceLock::new)
                .take(rules.definitions().len())
                .collect(),
            abstraction: Abstraction::new(rules.adopt(&lattice), family)?,
            vocabulary: rules.vocabulary().clone(),
            variances: OnceLock::new(),
            rules,
            bits,
            refused: Mutex::default(),
        })
    }

    /// The same operators, with tables and samples over the language's own types alone.
    pub fn without_declared_types(self) -> Derived {
        Derived {
            vocabulary: self.rules.language().statics().vocabulary().clone(),
            ..self
        }
    }

    /// The constructors that tables and samples range over.
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// How the first relation between two types treats each place of each constructor. It only guides sampling.
    pub fn variances(&self) -> &Variances {
        self.variances.get_or_init(|| {
            let is_relation = |def: &Definition| {
                def.result == Sort::Truth && def.args == [Sort::Type, Sort::Type]
            };
            Variances::observe(
                &self.rules,
                self.lattice(),
                self.rules.definitions().iter().position(is_relation),
            )
        })
    }

    /// The definitions.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The abstraction.
    pub fn abstraction(&self) -> &Abstraction {
        &self.abstraction
    }

    /// The lattice.
    pub fn lattice(&self) -> &Lattice {
        self.abstraction.lattice()
    }

    /// α of every static type. That is `?`, unless there is only one constructor.
    pub(crate) fn any_type(&self) -> Type {
        match self.rules.vocabulary().static_constructors().exactly_one() {
            Ok(only) => Type::new(
                only,
                only.slots()
                    .iter()
                    .map(|_| Part::Label(Grad::unknown(self.lattice()))),
            ),
            Err(_) => Type::unknown(),
        }
    }

    /// Precision, γx ⊆ γy. One product of sets lies within another exactly when each factor does.
    pub fn is_within(&self, x: &Value, y: &Value) -> bool {
        match (x, y) {
            (Value::Label(g), Value::Label(h)) => self.abstraction.is_within(*g, *h),
            (_, Value::Type(t)) if t.is_unknown() => true,
            (Value::Type(s), Value::Type(t)) => {
                let s = &if s.is_unknown() {
                    self.any_type()
                } else {
                    s.clone()
                };
                s.constructor() == t.constructor()
                    && deep(|| {
                        s.written()
                            .zip(t.written())
                            .all(|(x, y)| self.is_within(&x.into(), &y.into()))
                    })
            }
            (Value::Evidence(xs), Value::Evidence(ys)) => {
                xs.iter().zip(ys).all(|(x, y)| self.is_within(x, y))
            }
            _ => x == y,
        }
    }

    /// Fails if a result was too large to enumerate since this was last asked. The typing and reduction rules
    /// take such a result for undefined, so whatever came of it must be thrown away.
    pub fn trusted(&self) -> Result<()> {
        self.refused
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .take()
            .map_or(Ok(()), Err)
    }

    pub(crate) fn refuse(&self, error: Error) {
        *self.refused.lock().unwrap_or_else(PoisonError::into_inner) = Some(error);
    }

    /// The labels that a binary predicate relates one to. Threads share each set once any has found it.
    pub(crate) fn related(
        &self,
        predicate: usize,
        label: Label,
        find: impl FnOnce() -> FixedBitSet,
    ) -> &FixedBitSet {
        self.related[predicate]
            .get_or_init(|| self.lattice().labels().map(|_| OnceLock::new()).collect())
            [label.index()]
        .get_or_init(find)
    }

    /// The same operators with nothing listed, as on a large lattice. The family must be built in.
    pub fn unlisted(self) -> Derived {
        let abstraction =
            Abstraction::unlisted(Arc::new(self.lattice().clone()), self.abstraction.family());
        Derived {
            abstraction,
            ..self
        }
    }

    /// The interior of the predicate that an operator is derived from.
    pub fn interior_of(&self, op: &Operator) -> Option<&Operator> {
        let wanted = Lifting::Interior(op.definition()?);
        self.rules
            .operators()
            .iter()
            .find(|other| other.lifting == wanted)
    }

    /// The fast tables for an operator, if it is on labels alone and the lattice is small enough.
    pub fn bits(&self, op: &Operator) -> Option<&Bits> {
        self.tabulated(op.definition()?)
    }

    pub(crate) fn tabulated(&self, definition: usize) -> Option<&Bits> {
        self.bits[definition]
            .get_or_init(|| Bits::new(&self.rules, definition, &self.abstraction))
            .as_ref()
    }
}
