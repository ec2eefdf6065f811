//! Unfolds every call on types whose shapes are known, and leaves the goals on their labels.
//!
//! Goals that share no label can then be enumerated apart, which turns the product of a type's
//! label sets into a sum.

use crate::symbolic::{Atom, Choices, Fitting, Goal, Open, Relation};
use agt_spec::{Grad, Value, deep};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// Nodes of goals that are repeated for one unit of fuel.
const REPEATED_NODES: usize = 16;

/// Why there is no symbolic result.
#[derive(Clone, Copy)]
pub enum Stop {
    /// It is undefined or false whatever the labels.
    Never,
    /// Its shape depends on the labels, or it is too large.
    Tangled,
}

/// What an atom comes to.
#[derive(Clone)]
pub struct Unfolded {
    /// When it holds. A result among them is a name for a label, which only the later ones use.
    pub goals: Vec<Goal>,
    /// Its result, if it has one.
    pub result: Option<Open>,
}

/// An argument, told from others without looking into its parts.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Label(Open),
    Type(usize),
}

struct Remembered {
    /// They are kept, so that their addresses are not used again.
    _args: Vec<Open>,
    unfolded: Result<Unfolded, Stop>,
}

pub struct Unfolder<'a> {
    pub choices: Choices<'a>,
    /// How many more calls are unfolded, and goals repeated.
    fuel: usize,
    /// What each atom came to, so that one that is asked twice is unfolded once.
    known: FxHashMap<(Relation, Vec<Identity>), Remembered>,
}

impl<'a> Unfolder<'a> {
    pub fn new(choices: Choices<'a>, fuel: usize) -> Unfolder<'a> {
        Unfolder {
            choices,
            fuel,
            known: FxHashMap::default(),
        }
    }

    /// What is left of some goals. Each result that is worked out on the way is chosen.
    pub fn unfold(&mut self, goals: Vec<Goal>) -> Result<Vec<Goal>, Stop> {
        let mut left = vec![];
        for goal in goals {
            match goal {
                Goal::Holds(atom) => left.extend(deep(|| self.holds(atom))?),
                Goal::Not(inner) => match self.unfold(inner) {
                    Ok(inner) if inner.is_empty() => return Err(Stop::Never),
                    Ok(inner) => left.push(Goal::Not(inner)),
                    Err(Stop::Never) => {}
                    Err(Stop::Tangled) => return Err(Stop::Tangled),
                },
            }
        }
        Ok(left)
    }

    fn holds(&mut self, mut atom: Atom) -> Result<Vec<Goal>, Stop> {
        for arg in &mut atom.args {
            *arg = self.choices.outermost(arg).clone();
        }
        let name = atom.result.as_ref().and_then(Open::variable);
        let Unfolded { goals, result } = match self.choices.derived.rules().repeats_calls() {
            true => self.once(atom),
            false => self.atom(atom),
        }?;
        if let Some((name, result)) = name.zip(result)
            && result.variable() != Some(name)
        {
            self.choices.choose(name, result);
        }
        Ok(goals)
    }

    fn spend(&mut self, fuel: usize) -> Result<(), Stop> {
        self.fuel = self.fuel.checked_sub(fuel).ok_or(Stop::Tangled)?;
        Ok(())
    }

    /// Unfolds an atom, unless one with the same arguments has been.
    fn once(&mut self, atom: Atom) -> Result<Unfolded, Stop> {
        let identity = |arg: &Open| match arg {
            Open::Type(_, parts) => Identity::Type(parts.address()),
            label => Identity::Label(label.clone()),
        };
        let key = (atom.relation, atom.args.iter().map(identity).collect_vec());
        let unfolded = match self.known.get(&key) {
            Some(known) => known.unfolded.clone(),
            None => {
                let _args = atom.args.clone();
                let unfolded = self.atom(atom).map(|Unfolded { goals, result }| Unfolded {
                    goals: goals.into_iter().unique().collect(),
                    result,
                });
                let known = self
                    .known
                    .entry(key)
                    .or_insert(Remembered { _args, unfolded });
                known.unfolded.clone()
            }
        }?;
        self.spend(unfolded.goals.iter().map(Goal::nodes).sum::<usize>() / REPEATED_NODES)?;
        Ok(unfolded)
    }

    fn atom(&mut self, mut atom: Atom) -> Result<Unfolded, Stop> {
        let (goals, result) = match (atom.relation, &atom.args[..]) {
            (Relation::Eq, [Open::Type(c, left), Open::Type(d, right)]) => match c == d {
                true => (self.unfold(Goal::equal_parts(left, right))?, None),
                false => return Err(Stop::Never),
            },
            (Relation::Call(definition), args) if self.choices.is_on_types(&atom) => {
                if let Some(unfolded) = self.only_clause(definition, args)? {
                    return Ok(unfolded);
                } else if atom.result.iter().any(|own| self.choices.is_type(own)) {
                    return Err(Stop::Tangled);
                }
                // The labels choose the clause, so the call is left whole.
                atom.args = args.iter().map(|arg| self.choices.value(arg)).collect();
                (vec![Goal::Holds(atom.clone())], atom.result)
            }
            (relation, args) => match self.choices.on_labels(relation, args) {
                Ok(Some(Value::Label(Grad::Known(label)))) => (vec![], Some(Open::Label(label))),
                Ok(value) if Value::is_positive(&value) => (vec![], None),
                Ok(_) => return Err(Stop::Never),
                Err(_) => {
                    let result = atom.result.clone();
                    (vec![Goal::Holds(atom)], result)
                }
            },
        };
        Ok(Unfolded { goals, result })
    }

    /// A call by the one clause that can fire on these shapes, unless the labels choose among several.
    pub fn only_clause(
        &mut self,
        definition: usize,
        args: &[Open],
    ) -> Result<Option<Unfolded>, Stop> {
        self.spend(1)?;
        let mut found = None;
        for clause in &self.choices.derived.rules().definitions()[definition].clauses {
            let Some(fitting) = self.choices.fit(clause, args).or(Err(Stop::Tangled))? else {
                continue;
            };
            match self.unfold(fitting.guard) {
                Err(Stop::Never) => {}
                Ok(guard) if found.is_none() => {
                    let is_certain = guard.is_empty();
                    found = Some(Fitting { guard, ..fitting });
                    if is_certain {
                        break;
                    }
                }
                _ => return Ok(None),
            }
        }
        let Fitting {
            guard: mut goals,
            definedness,
            result,
        } = found.ok_or(Stop::Never)?;
        goals.extend(self.unfold(definedness)?);
        let result = result.map(|own| self.choices.outermost(&own).clone());
        Ok(Some(Unfolded { goals, result }))
    }
}
