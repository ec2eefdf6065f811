//! Mistakes in an evaluator's machinery, which no rule speaks of: what it shares, remembers and merges.

use Machinery::*;
use agt_language::{
    Operators,
    machine::{Id, Meddler, NodeId, Point, Tables, Value},
};
use agt_spec::{
    Arg, Evidence, Name, Term,
    language::{Calculus, Form},
};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

/// One such mistake. Its comment is its description.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, strum::EnumMessage, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Machinery {
    /// a value is made once at each place, so a closure keeps its first environment
    ValueRemembered,
    /// all variables of one name share one slot
    OneSlotForEachName,
    /// a variable is looked up once at each place
    VariableRemembered,
    /// a variable's value forgets its evidence
    VariableDropsEvidence,
    /// variables that differ only in letter case are one
    VariablesIgnoreCase,
    /// a step gives what it gave the first time at its place
    StepRemembered,
    /// a form keeps the first operand that it saw at its place
    OperandRemembered,
    /// a cast gives the evidence that it gave the first time
    CastRemembersItsEvidence,
    /// a cast changes the evidence of a variable's value in place
    CastChangesVariable,
    /// new evidence is checked, and then replaces the old
    CastReplacesEvidence,
    /// new evidence is checked, and then forgotten
    CastKeepsEvidence,
    /// two adjacent casts are merged into the outer ends of their evidence
    CastsMergedByTheirEnds,
    /// a cast between equal types is dropped
    CastDroppedIfReflexive,
    /// a cast is dropped if the value's right side is already its own
    CastDroppedIfSameTarget,
    /// evidence on compound types is not composed
    CastDroppedOnCompounds,
    /// compositions are remembered without the first one's left side
    CacheLacksFirstLeft,
    /// compositions are remembered without the first one's right side
    CacheLacksFirstRight,
    /// compositions are remembered without the second one's left side
    CacheLacksSecondLeft,
    /// compositions are remembered without the second one's right side
    CacheLacksSecondRight,
    /// compositions are remembered by the set of their sides, which runs them together
    CacheRunsSidesTogether,
    /// compositions on compound types are remembered by their outer labels
    CacheByOuterLabels,
    /// a value of a compound type is not stamped
    ProtSkipsCompounds,
    /// of two adjacent stamps, only the inner one is kept
    ProtsMergedIntoTheInner,
    /// of two adjacent stamps, only the outer one is kept
    ProtsMergedIntoTheOuter,
}

impl Machinery {
    /// Whether a language has what it is about.
    pub(super) fn is_possible(self, calculus: &Calculus, has_labels: bool) -> bool {
        let protects = calculus.rules.iter().any(|rule| {
            rule.has_result(|result| matches!(result, agt_spec::language::Yield::Prot(..)))
        });
        match self {
            ProtSkipsCompounds | ProtsMergedIntoTheInner | ProtsMergedIntoTheOuter => protects,
            CacheByOuterLabels => has_labels,
            _ => true,
        }
    }

    /// The program that it runs in place of one.
    pub(super) fn misread(self, term: &Term) -> Term {
        match self {
            VariablesIgnoreCase => term.map_args(|_, arg| match arg {
                Arg::Term(child) => Arg::Term(self.misread(child)),
                Arg::Name(name) => Arg::Name(name.to_lowercase().into()),
                other => other.clone(),
            }),
            _ => term.clone(),
        }
    }
}

/// An evaluator in which one form does not put the pc back.
pub(super) struct KeepsPc(pub Form);

impl Meddler for KeepsPc {
    fn restores_pc(&self, form: Form) -> bool {
        form.index() != self.0.index()
    }
}

/// What an evaluator with a mistake remembers during one run.
#[derive(Default)]
struct Memory {
    by_place: FxHashMap<(NodeId, usize), Value>,
    by_name: FxHashMap<Name, Value>,
    compositions: FxHashMap<[Id; 4], Option<Evidence<Id>>>,
    /// The variable whose value is on its way, unless something has happened to that since.
    variable: Option<Name>,
    /// Likewise, what the value on its way was before its stamp.
    unstamped: Option<Value>,
}

/// An evaluator with one mistake.
pub(super) struct Faulty(Machinery, RefCell<Memory>);

impl Faulty {
    pub fn new(mistake: Machinery) -> Faulty {
        Faulty(mistake, RefCell::default())
    }
}

impl Meddler for Faulty {
    fn begin(&self) {
        self.1.take();
    }

    fn value(&self, point: Point, site: NodeId, value: Value) -> Value {
        let mut memory = self.1.borrow_mut();
        let (variable, unstamped) = (memory.variable.take(), memory.unstamped.take());
        match (self.0, point) {
            (ValueRemembered, Point::Made)
            | (VariableRemembered, Point::Variable(_))
            | (StepRemembered, Point::Stepped) => {
                *memory.by_place.entry((site, 0)).or_insert(value)
            }
            (OperandRemembered, Point::Operand(position)) => {
                *memory.by_place.entry((site, position)).or_insert(value)
            }
            (CastRemembersItsEvidence, Point::Operand(position)) => {
                let first = memory.by_place.entry((site, position)).or_insert(value);
                value.with_evidence_of(Some(first))
            }
            (OneSlotForEachName | CastChangesVariable, Point::Bound(name)) => {
                memory.by_name.insert(name.clone(), value);
                value
            }
            (OneSlotForEachName, Point::Variable(name)) => {
                memory.by_name.get(name).cloned().unwrap_or(value)
            }
            (CastChangesVariable, Point::Variable(name)) => {
                memory.variable = Some(name.clone());
                let latest = memory
                    .by_name
                    .get(name)
                    .filter(|latest| latest.is_made_like(&value));
                latest.map_or(value, |latest| value.with_evidence_of(Some(latest)))
            }
            (CastChangesVariable, Point::Operand(..)) => {
                memory.by_name.extend(variable.map(|name| (name, value)));
                value
            }
            (VariableDropsEvidence, Point::Variable(_)) => value.with_evidence_of(None),
            (ProtSkipsCompounds, Point::Protected(before, true)) => {
                value.with_evidence_of(Some(before))
            }
            (ProtsMergedIntoTheInner | ProtsMergedIntoTheOuter, Point::Protected(before, _)) => {
                memory.unstamped = Some(*before);
                match (self.0, unstamped) {
                    (ProtsMergedIntoTheInner, Some(_)) => value.with_evidence_of(Some(before)),
                    (_, Some(first)) if value.has_evidence_of(before) => {
                        value.with_evidence_of(Some(&first))
                    }
                    _ => value,
                }
            }
            (_, Point::Stepped) => {
                memory.unstamped = unstamped;
                value
            }
            _ => value,
        }
    }

    fn compose(
        &self,
        tables: &Tables,
        first: Evidence<Id>,
        second: Evidence<Id>,
        right: Option<Evidence<Id>>,
    ) -> Option<Evidence<Id>> {
        let mut key = [first.left, first.right, second.left, second.right];
        match self.0 {
            CastReplacesEvidence => return right.and(Some(second)),
            CastKeepsEvidence => return right.and(Some(first)),
            CastsMergedByTheirEnds => return tables.interior(&first.left, &second.right),
            CastDroppedIfReflexive if second.left == second.right => return Some(first),
            CastDroppedIfSameTarget if first.right == second.right => return Some(first),
            CastDroppedOnCompounds if tables.compounds(&first.left) > 0 => return Some(first),
            CacheLacksFirstLeft => key[0] = Id::NONE,
            CacheLacksFirstRight => key[1] = Id::NONE,
            CacheLacksSecondLeft => key[2] = Id::NONE,
            CacheLacksSecondRight => key[3] = Id::NONE,
            CacheRunsSidesTogether => key.sort(),
            CacheByOuterLabels if tables.compounds(&first.left) > 0 => {
                key = key.map(|side| tables.outer(&side).unwrap_or(side))
            }
            _ => return right,
        }
        *self.1.borrow_mut().compositions.entry(key).or_insert(right)
    }
}
