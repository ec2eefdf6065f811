//! Labels and relations as a file states them, with whatever was doubtful in reading them.

use super::Lattice;
use agt_text::{Error, Result, Span, abbreviate, limits};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// Doubts that are shown for one file.
const DOUBTS: usize = 10;

/// What becomes of an order that lacks a join or a meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gaps {
    /// It is an error.
    Refused,
    /// Labels are added, by the Dedekind-MacNeille completion.
    Filled,
    /// It is taken as it is.
    Kept,
}

impl Gaps {
    pub(super) fn filled_if(complete: bool) -> Gaps {
        if complete {
            Gaps::Filled
        } else {
            Gaps::Refused
        }
    }
}

/// A diagram whose picture does not bear out the direction in which it was read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Direction {
    pub why: &'static str,
    /// What to write so that the layout runs upwards.
    pub upright: &'static str,
}

/// `lower ≼ upper`, by the labels' positions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Relation {
    pub lower: u32,
    pub upper: u32,
    pub span: Span,
}

/// Labels and relations as a file states them.
#[derive(Debug, Default)]
pub struct Poset {
    pub(super) name: String,
    pub(super) names: Vec<String>,
    index: FxHashMap<String, u32>,
    pub(super) relations: Vec<Relation>,
    /// Whether the labels were given as a list. If not, they are listed from the bottom up.
    pub(super) listed: bool,
    /// Signs that the file may mean something else. They become warnings, or notes on an error.
    pub(super) doubts: Vec<String>,
    pub(super) direction: Option<Direction>,
    /// An error unless the order is to be completed, which makes sense of a label that has no relation.
    pub(super) only_when_completed: Option<Error>,
    /// Whether the file says `partial: true`.
    pub(super) is_partial: bool,
    pub(super) stated_bottom: Option<String>,
    pub(super) stated_top: Option<String>,
}

/// A lattice that was read from a file.
pub(super) struct Reading {
    pub lattice: Lattice,
    pub doubts: Vec<String>,
    pub direction: Option<Direction>,
}

impl Poset {
    /// Labels in listing order, and pairs (lower, upper) of their positions.
    pub fn of(
        name: &str,
        names: impl IntoIterator<Item = String>,
        relations: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Poset> {
        let mut poset = Poset {
            name: name.into(),
            ..Poset::default()
        };
        for name in names {
            poset.declare(&name)?;
        }
        poset.listed = true;
        let relation = |(lower, upper)| Relation {
            lower: lower as u32,
            upper: upper as u32,
            span: Span::default(),
        };
        poset.relations = relations.into_iter().map(relation).collect();
        Ok(poset)
    }

    /// Gives it a name, unless it has one.
    pub(super) fn entitle(&mut self, name: &str) {
        if self.name.is_empty() {
            self.name = abbreviate(name.trim()).replace(char::is_control, " ");
        }
    }

    pub(super) fn find(&self, name: &str) -> Option<u32> {
        self.index.get(name).copied()
    }

    /// Adds a label that must be new.
    pub(super) fn declare(&mut self, name: &str) -> Result<u32> {
        let fault: String = if self.find(name).is_some() {
            format!("the label `{name}` is listed twice")
        } else if name.trim().is_empty() {
            "a label's name is empty".into()
        } else if name == "?" {
            "`?` is the unknown label, and cannot be a name".into()
        } else if name.contains(char::is_control) {
            format!("the name {:?} has a control character", abbreviate(name))
        } else if name.chars().count() > limits::NAME_CHARS {
            format!(
                "a name is longer than the limit of {} characters",
                limits::count(limits::NAME_CHARS)
            )
        } else if self.names.len() == limits::LABELS {
            format!(
                "there are more labels than the limit of {}",
                limits::count(limits::LABELS)
            )
        } else {
            self.index.insert(name.into(), self.names.len() as u32);
            self.names.push(name.into());
            return Ok(self.names.len() as u32 - 1);
        };
        Err(Error::new(fault))
    }

    /// The label of this name. A new one is added, unless the labels were given as a list.
    pub(super) fn mention(&mut self, name: &str) -> Result<u32> {
        match self.find(name) {
            Some(known) => Ok(known),
            None if self.listed => Err(Error::new(format!(
                "`{}` is not in `labels`",
                abbreviate(name)
            ))
            .suggest(name, &self.names)),
            None => self.declare(name),
        }
    }

    /// States `lower ≼ upper`.
    pub(super) fn relate(&mut self, lower: u32, upper: u32, span: Span) -> Result<()> {
        if self.relations.len() == limits::RELATIONS {
            let limit = limits::count(limits::RELATIONS);
            return Err(Error::new(format!(
                "there are more relations than the limit of {limit}"
            )));
        }
        self.relations.push(Relation { lower, upper, span });
        Ok(())
    }

    /// For each label, whether some relation mentions it.
    pub(super) fn related(&self) -> Vec<bool> {
        let mut related = vec![false; self.names.len()];
        for Relation { lower, upper, .. } in &self.relations {
            (related[*lower as usize], related[*upper as usize]) = (true, true);
        }
        related
    }

    /// For relations whose spans do not refer to the file.
    pub(super) fn forget_places(&mut self) {
        self.relations
            .iter_mut()
            .for_each(|relation| relation.span = Span::default());
    }

    /// Warns of a file with no relation, which is a lattice only if it has one label or is completed.
    fn check_that_it_states_an_order(&mut self, gaps: Gaps) -> Result<()> {
        match &self.names[..] {
            _ if !self.relations.is_empty() => {}
            [only] if crate::signs::has_sign(only) && !self.listed => {
                let only = abbreviate(only);
                return Err(
                    Error::new(format!("the file states no order: `{only}` is one label"))
                        .note("write a chain without quotes around it, such as `low < high`"),
                );
            }
            [] => {}
            [_, _, ..] if gaps == Gaps::Kept => {}
            _ => self
                .doubts
                .push("the file states no order: no two labels are related".into()),
        }
        Ok(())
    }

    /// The lattice that the file describes. If there is none, the doubts are the likeliest reason.
    pub(super) fn into_reading(mut self, gaps: Gaps) -> Result<Reading> {
        let gaps = if self.is_partial && gaps == Gaps::Refused {
            Gaps::Kept
        } else {
            gaps
        };
        if let Some(error) = self
            .only_when_completed
            .take()
            .filter(|_| gaps == Gaps::Refused)
        {
            return Err(error);
        }
        self.check_that_it_states_an_order(gaps)?;
        let mut doubts = self.doubts.iter().unique().cloned().collect_vec();
        if doubts.len() > DOUBTS {
            let more = doubts.split_off(DOUBTS).len();
            doubts.push(format!("there are {} more warnings", limits::count(more)));
        }
        let (direction, bottom, top) = (
            self.direction,
            self.stated_bottom.take(),
            self.stated_top.take(),
        );
        let lattice = self
            .into_order(gaps)
            .map_err(|error| doubts.iter().fold(error, Error::note))?;
        for (key, stated, found) in [
            ("bottom", bottom, lattice.bottom()),
            ("top", top, lattice.top()),
        ] {
            let found = lattice.name_of(found);
            if let Some(stated) = stated.filter(|stated| stated != found) {
                let stated = abbreviate(&stated);
                return Err(Error::new(format!(
                    "`{key}` is `{stated}`, but the order puts `{found}` at the {key}"
                ))
                .note("each chain and each cover is read from the lower label to the higher"));
            }
        }
        Ok(Reading {
            lattice,
            doubts,
            direction,
        })
    }
}
