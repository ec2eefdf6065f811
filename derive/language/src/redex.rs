//! What the evidence, the types and the checks of a step come to at one redex.

use super::{
    Halt, Level, Operators, Trap,
    evidence::{Cast, Casts, Mark},
    rules::{self, Computed, Entrance, Inserted, Known, Meta, Piece, Rule, When, Whole},
};
use agt_spec::{Evidence, Name};
use itertools::Itertools;
use smallvec::smallvec;

/// An [`Entrance`] at one redex.
#[derive(Clone)]
pub struct Door<T> {
    pub wanted: T,
    pub way_in: Option<Cast<T>>,
}

/// An [`Inserted`] subterm at one redex.
#[derive(Clone)]
pub struct Insertion<T> {
    pub ty: T,
    pub variables: Vec<(Name, Door<T>)>,
    pub pc: Option<Door<T>>,
    pub way_out: Option<Cast<T>>,
}

/// All that a step reads of its redex.
pub trait Redex<O: Operators> {
    /// The casts, with the redex's place.
    fn casts(&self) -> &Casts<'_, O>;
    /// A metavariable of the redex's rule.
    fn meta(&self, meta: &Meta) -> O::Item;
    /// A metavariable of the rule that typed an operand's value.
    fn own(&self, operand: &Piece, meta: &Meta) -> O::Item;
    /// The evidence that an operand has.
    fn cast_of(&self, operand: &Piece) -> Cast<O::Item>;
    /// The pc.
    fn pc(&self) -> Cast<O::Item>;
    /// The type of a new term that has been built.
    fn type_of(&self, number: usize) -> Option<O::Item>;

    /// A type or a label.
    fn item(&self, formula: &Computed) -> Result<O::Item, Halt> {
        let found = self.read(Level::Typing, formula, None);
        found.ok_or_else(|| self.undefined(formula))
    }

    /// The same at a level, and within one side of some evidence.
    fn read(&self, level: Level, formula: &Computed, side: Option<&O::Item>) -> Option<O::Item> {
        self.casts()
            .operators
            .evaluate(level, formula, &|known| self.known(known, side))
    }

    /// What one name of such a formula stands for.
    fn known(&self, known: &Known, side: Option<&O::Item>) -> Option<O::Item> {
        let casts = self.casts();
        match known {
            Known::Meta(meta) => Some(self.meta(meta)),
            Known::Own(operand, meta) => Some(self.own(operand, meta)),
            Known::Within {
                path, otherwise, ..
            } => {
                let found = path
                    .iter()
                    .try_fold(side?.clone(), |ty, &(constructor, place)| {
                        casts.operators.part(&ty, constructor, place)
                    });
                found.or_else(|| self.known(otherwise.as_deref()?, side))
            }
            Known::Target(evidence) => self.target(evidence),
            Known::Outer(ty) => Some(casts.outer(&self.item(ty).ok()?)),
            Known::Stamp(parts) => casts.stamp(
                Level::Typing,
                &self.item(&parts[0]).ok()?,
                &self.item(&parts[1]).ok()?,
            ),
            Known::TypeOf(number, _) => self.type_of(*number),
        }
    }

    /// The second type that some evidence is for, whether or not the evidence is defined.
    fn target(&self, evidence: &rules::Evidence) -> Option<O::Item> {
        match evidence {
            rules::Evidence::Part(whole, _, right) => {
                self.read(Level::Typing, right, Some(&self.target(whole)?))
            }
            rules::Evidence::Compose(sides, _) => self.target(&sides[1]),
            other => Some(self.cast(other).ok()?.to),
        }
    }

    /// Why a run is stuck on a formula.
    #[cold]
    fn undefined(&self, formula: &Computed) -> Halt {
        let text = super::print::computed(formula, self.casts().operators.plain().definitions).text;
        Halt::ill_typed(format!("`{text}` is undefined"), self.casts().span)
    }

    /// Evidence, with the two types that it is for.
    fn cast(&self, evidence: &rules::Evidence) -> Result<Cast<O::Item>, Halt> {
        use rules::Evidence::*;
        let casts = self.casts();
        match evidence {
            Of(operand) => Ok(self.cast_of(operand)),
            Pc => Ok(self.pc()),
            Interior(from, to) => casts.interior(self.item(from)?, self.item(to)?),
            Labels(whole) => Ok(casts.labels(&self.cast(whole)?)),
            Swapped(inner) => {
                let Cast {
                    by,
                    from,
                    to,
                    origin,
                } = self.cast(inner)?;
                Ok(Cast {
                    by: by.map(Evidence::swapped),
                    from: to,
                    to: from,
                    origin,
                })
            }
            Compose(sides, _) => casts.compose(self.cast(&sides[0])?, self.cast(&sides[1])?),
            Apply(function, args) => {
                let args: Vec<_> = args.iter().map(|arg| self.cast(arg)).try_collect()?;
                casts.apply(*function, &args)
            }
            Stamped(parts) => {
                let cast = self.cast(&parts[0])?;
                Ok(Cast {
                    from: cast.from.clone(),
                    ..casts.mark(Mark::Join, cast, &self.cast(&parts[1])?)?
                })
            }
            Part(whole, left, right) => {
                let whole = self.cast(whole)?;
                let read = |level: Level, formula: &Computed, side: &O::Item| {
                    self.read(level, formula, Some(side))
                        .ok_or_else(|| self.undefined(formula))
                };
                let by = match &whole.by {
                    Some(by) => Some(Evidence {
                        left: read(Level::Evidence, left, &by.left)?,
                        right: read(Level::Evidence, right, &by.right)?,
                    }),
                    None => None,
                };
                let to = read(Level::Typing, right, &whole.to)?;
                let from = self
                    .read(Level::Typing, left, Some(&whole.from))
                    .unwrap_or(to.clone());
                Ok(Cast {
                    by,
                    from,
                    to,
                    origin: whole.origin,
                })
            }
        }
    }

    /// The evidence of a cast, unless it is made only if its two types differ and they do not.
    fn cast_when(
        &self,
        when: When,
        evidence: &rules::Evidence,
    ) -> Result<Option<Cast<O::Item>>, Halt> {
        match evidence {
            rules::Evidence::Interior(from, to) => {
                self.casts()
                    .interior_when(when, self.item(from)?, self.item(to)?)
            }
            other => self.cast(other).map(Some),
        }
    }

    /// The casts of a subterm that goes into a new term, without those that are `I(S)`.
    fn insertion(&self, inserted: &Inserted) -> Result<Insertion<O::Item>, Halt> {
        let crossing = |evidence: &Option<rules::Evidence>| {
            let cast = evidence
                .as_ref()
                .map(|evidence| self.cast(evidence))
                .transpose()?;
            let cast = cast.filter(|cast| !self.casts().is_idle(cast));
            Ok::<_, Halt>(cast.map(|cast| cast.at(self.casts().span)))
        };
        let door = |entrance: &Entrance| {
            let (wanted, way_in) = (self.item(&entrance.wanted)?, crossing(&entrance.way_in)?);
            Ok::<_, Halt>(Door { wanted, way_in })
        };
        let mut variables = vec![];
        for (name, entrance) in &inserted.variables {
            variables.push((name.clone(), door(entrance)?));
        }
        Ok(Insertion {
            ty: self.item(&inserted.ty)?,
            variables,
            pc: inserted.pc.as_ref().map(door).transpose()?,
            way_out: crossing(&inserted.way_out)?,
        })
    }

    /// Checks a premise again: `error` unless some choice from the right sides satisfies it.
    fn recheck(
        &self,
        rule: &Rule,
        premise: usize,
        whole: &Whole<rules::Evidence>,
    ) -> Result<(), Halt> {
        let casts = self.casts();
        let rights = |label: &rules::Evidence| {
            self.cast(label)?
                .by
                .map_or(Ok(smallvec![]), |by| casts.rights(by))
        };
        if casts.operators.holds(Level::Evidence, whole, &rights)? {
            return Ok(());
        }
        let leaves = whole.leaves();
        let blamed = |label: &&rules::Evidence| {
            let cast = self.cast(label).ok()?;
            Some(casts.blamed(&cast.by?, cast.origin))
        };
        Err(Halt::from(Trap::Premise {
            rule: rule.name.clone(),
            premise: rule.premises[premise].text.clone(),
            args: leaves.iter().filter_map(blamed).collect(),
            has_pc: leaves.first() == Some(&&rules::Evidence::Pc),
            span: casts.span,
        }))
    }
}

impl<O: Operators> Casts<'_, O> {
    /// The casts by which something of a type, or a label, gets into a subterm of a new term.
    pub fn entering(
        &self,
        given: O::Item,
        door: &Door<O::Item>,
    ) -> Result<Vec<Cast<O::Item>>, Halt> {
        let cast = self.interior_when(When::TypesDiffer, given, door.wanted.clone())?;
        Ok(cast.into_iter().chain(door.way_in.clone()).collect())
    }
}
