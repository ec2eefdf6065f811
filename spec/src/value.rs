//! What operators take and give.

use crate::{Evidence, Grad, Lattice, Part, Spelling, Type};
use itertools::Itertools;
use std::fmt;

/// An argument or a result of an operator. An undefined result is `None`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// The result of a predicate.
    Truth(bool),
    /// A label.
    Label(Grad),
    /// A type.
    Type(Type),
    /// Evidence: one component for each argument of a predicate.
    Evidence(Vec<Value>),
}

impl Value {
    /// Visits the labels in the order in which they are written.
    pub fn each_label(&self, visit: &mut impl FnMut(Grad)) {
        match self {
            Value::Truth(_) => {}
            Value::Label(g) => visit(*g),
            Value::Type(ty) => ty.each_label(visit),
            Value::Evidence(parts) => parts.iter().for_each(|part| part.each_label(visit)),
        }
    }

    /// The labels of several values, in the order in which they are written.
    pub fn labels_of<'a>(values: impl IntoIterator<Item = &'a Value>) -> Vec<Grad> {
        let mut labels = vec![];
        values
            .into_iter()
            .for_each(|value| value.each_label(&mut |g| labels.push(g)));
        labels
    }

    /// The same shape with each label replaced, in the order in which they are written.
    pub fn map(&self, f: &mut impl FnMut(Grad) -> Grad) -> Value {
        match self {
            Value::Truth(_) => self.clone(),
            Value::Label(g) => Value::Label(f(*g)),
            Value::Type(ty) => Value::Type(ty.map(f)),
            Value::Evidence(parts) => {
                Value::Evidence(parts.iter().map(|part| part.map(f)).collect())
            }
        }
    }

    /// The same shape with the next labels of an iterator.
    pub fn relabel(&self, labels: &mut impl Iterator<Item = Grad>) -> Value {
        self.map(&mut |old| labels.next().unwrap_or(old))
    }

    /// The same sets in another spelling.
    pub fn respell(&self, lattice: &Lattice, spelling: Spelling) -> Value {
        self.map(&mut |g| g.respell(lattice, spelling))
    }

    /// Whether the two differ only in their labels.
    pub fn same_shape(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Truth(_), Value::Truth(_)) | (Value::Label(_), Value::Label(_)) => true,
            (Value::Type(s), Value::Type(t)) => s.same_shape(t),
            (Value::Evidence(xs), Value::Evidence(ys)) => {
                xs.len() == ys.len() && xs.iter().zip(ys).all(|(x, y)| x.same_shape(y))
            }
            _ => false,
        }
    }

    /// Whether the unknown type is anywhere within it.
    pub fn has_unknown_type(&self) -> bool {
        self.parts()
            .iter()
            .any(|part| matches!(part, Value::Type(ty) if ty.has_unknown_type()))
    }

    /// The components of evidence; any other value is its own single component.
    pub fn parts(&self) -> &[Value] {
        match self {
            Value::Evidence(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The same with the unknown type for each label `?` that stands where a sort has a type. The
    /// two are written alike.
    pub fn as_sort(&self, sort: &Sort, lattice: &Lattice) -> Value {
        match (self, sort) {
            (Value::Label(g), Sort::Type) if *g == Grad::unknown(lattice) => Type::unknown().into(),
            (Value::Evidence(parts), Sort::Evidence(sorts)) if parts.len() == sorts.len() => {
                Value::Evidence(
                    parts
                        .iter()
                        .zip(sorts)
                        .map(|(part, sort)| part.as_sort(sort, lattice))
                        .collect(),
                )
            }
            _ => self.clone(),
        }
    }

    /// Whether a result is neither undefined nor false.
    pub fn is_positive(result: &Option<Value>) -> bool {
        !matches!(result, None | Some(Value::Truth(false)))
    }

    /// The label, if this is one.
    pub fn into_label(self) -> Option<Grad> {
        if let Value::Label(g) = self {
            Some(g)
        } else {
            None
        }
    }

    /// The two types, if this is evidence for subtyping.
    pub fn into_evidence(self) -> Option<Evidence> {
        let [Value::Type(s), Value::Type(t)] = self.parts() else {
            return None;
        };
        Some((s.clone(), t.clone()).into())
    }

    /// The two labels, if this is evidence for a relation between two labels.
    pub fn as_label_evidence(&self) -> Option<Evidence<Grad>> {
        let &[Value::Label(g), Value::Label(h)] = self.parts() else {
            return None;
        };
        Some((g, h).into())
    }

    /// The label or the type, as a part of a type.
    pub fn into_part(self) -> Option<Part> {
        match self {
            Value::Label(g) => Some(Part::Label(g)),
            Value::Type(ty) => Some(Part::Type(ty)),
            _ => None,
        }
    }

    /// The type, if this is one, borrowed.
    #[inline]
    pub fn as_type(&self) -> Option<&Type> {
        if let Value::Type(ty) = self {
            Some(ty)
        } else {
            None
        }
    }

    /// The type, if this is one.
    pub fn into_type(self) -> Option<Type> {
        if let Value::Type(ty) = self {
            Some(ty)
        } else {
            None
        }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Value {
        Value::Truth(truth)
    }
}

impl From<Grad> for Value {
    fn from(label: Grad) -> Value {
        Value::Label(label)
    }
}

impl From<Type> for Value {
    fn from(ty: Type) -> Value {
        Value::Type(ty)
    }
}

impl From<&Type> for Value {
    fn from(ty: &Type) -> Value {
        Value::Type(ty.clone())
    }
}

impl<T: Into<Value>> From<(T, T)> for Value {
    fn from((left, right): (T, T)) -> Value {
        Value::Evidence(vec![left.into(), right.into()])
    }
}

impl<T: Into<Value>> From<Evidence<T>> for Value {
    fn from(evidence: Evidence<T>) -> Value {
        (evidence.left, evidence.right).into()
    }
}

impl From<Part<&Type>> for Value {
    fn from(part: Part<&Type>) -> Value {
        match part {
            Part::Label(g) => g.into(),
            Part::Type(ty) => ty.into(),
        }
    }
}

/// What kind of value an argument or a result is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sort {
    /// The result of a predicate.
    Truth,
    /// A label.
    Label,
    /// A type.
    Type,
    /// Evidence with these components.
    Evidence(Vec<Sort>),
}

impl Sort {
    /// The sort of a value.
    pub fn of(value: &Value) -> Sort {
        match value {
            Value::Truth(_) => Sort::Truth,
            Value::Label(_) => Sort::Label,
            Value::Type(_) => Sort::Type,
            Value::Evidence(parts) => Sort::Evidence(parts.iter().map(Sort::of).collect()),
        }
    }

    /// The components of evidence; any other sort is its own single component.
    pub fn parts(&self) -> &[Sort] {
        match self {
            Sort::Evidence(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Sort::Truth => f.write_str("a truth value"),
            Sort::Label => f.write_str("a label"),
            Sort::Type => f.write_str("a type"),
            Sort::Evidence(parts) => write!(f, "<{}>", parts.iter().join(", ")),
        }
    }
}
