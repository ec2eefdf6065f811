//! Casts: evidence with the two types that it is for, and what can be done with it.

use super::{
    Halt, Level, Operators, Trap,
    failure::Blamed,
    operators::{Items, Question},
    rules::When,
};
use agt_spec::{Evidence, Grad, Label, Name, Span, language::Named, limits};
use smallvec::smallvec;

/// A use of something of one type, or label, at another.
///
/// A label at run time is such a cast too, from the label that some value has to the one that its
/// type says. The static language has no evidence, so that pair is all that there is to it.
#[derive(Clone, Copy, Debug)]
pub struct Cast<T> {
    /// Its evidence, if it has any.
    pub by: Option<Evidence<T>>,
    /// What is used.
    pub from: T,
    /// What that is used as.
    pub to: T,
    /// The place in the source that last told the evidence something. Errors point there.
    pub origin: Span,
}

impl<T: Clone> Cast<T> {
    /// The same from another origin. All that is in a new term has that of its redex.
    pub fn at(self, origin: Span) -> Cast<T> {
        Cast { origin, ..self }
    }

    /// That of a value which has not been cast yet.
    pub fn bare(ty: T) -> Cast<T> {
        Cast {
            by: None,
            from: ty.clone(),
            to: ty,
            origin: Span::default(),
        }
    }
}

/// How a run-time label gets onto a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// It is joined onto the value's own, by `prot`.
    Join,
    /// It is the value's own, because a new term writes the value with it.
    Set,
}

/// The casts of a language, over some operators.
pub struct Casts<'a, O> {
    /// The operators.
    pub operators: &'a O,
    /// The definitions that the recipe uses.
    pub named: Named,
    /// The term that is being elaborated or reduced.
    pub span: Span,
}

impl<O: Operators> Casts<'_, O> {
    /// `I(from, to)`. If it is undefined, the language is at fault. The static language has no
    /// evidence, and only asks that the two are related.
    pub fn interior(&self, from: O::Item, to: O::Item) -> Result<Cast<O::Item>, Halt> {
        let (operators, mut by) = (self.operators, None);
        if operators.is_gradual() {
            if operators.compounds(&from).max(operators.compounds(&to)) > limits::COMPARED {
                return Err(Halt::TooLarge);
            }
            by = Some(
                operators
                    .interior(&from, &to)
                    .ok_or_else(|| self.misfit(&from, &to))?,
            );
        } else if !self.are_related(&from, &to) {
            return Err(self.misfit(&from, &to));
        }
        let origin = self.span;
        Ok(Cast {
            by,
            from,
            to,
            origin,
        })
    }

    /// Whether one static type is a subtype of another, or one static label flows to another.
    pub(super) fn are_related(&self, from: &O::Item, to: &O::Item) -> bool {
        let relation = match self.operators.constructor(from) {
            Some(_) => self.named.subtype,
            None => self.named.flows,
        };
        let holds = |args: &[O::Item]| self.operators.call(Level::Typing, relation, args);
        from == to || holds(&[from.clone(), to.clone()]).is_some()
    }

    /// `I(from, to)`, unless it is made only if the two differ and they do not.
    pub fn interior_when(
        &self,
        when: When,
        from: O::Item,
        to: O::Item,
    ) -> Result<Option<Cast<O::Item>>, Halt> {
        let is_made = when == When::Always || from != to;
        is_made.then(|| self.interior(from, to)).transpose()
    }

    /// The pc at the start of a run.
    pub fn first_pc(&self) -> Cast<O::Item> {
        let bottom = self.operators.bottom();
        let by = self
            .operators
            .is_gradual()
            .then(|| (bottom.clone(), bottom.clone()).into());
        Cast {
            by,
            ..Cast::bare(bottom)
        }
    }

    /// Why a run is stuck that has one type, or label, where another is wanted.
    #[cold]
    pub fn misfit(&self, from: &O::Item, to: &O::Item) -> Halt {
        let lattice = self.operators.plain().lattice;
        let [from, to] = [from, to].map(|item| lattice.brief(&self.operators.value(item)));
        Halt::ill_typed(format!("it has {from} where {to} is wanted"), self.span)
    }

    /// `carried ∘ demanded`. What has no evidence yet takes the other's.
    pub fn compose(
        &self,
        carried: Cast<O::Item>,
        demanded: Cast<O::Item>,
    ) -> Result<Cast<O::Item>, Halt> {
        let (by, origin) = match (carried.by, demanded.by) {
            (Some(first), Some(second)) => {
                let failed =
                    || self.undefined((&first, carried.origin), (&second, demanded.origin));
                let composed = self.operators.compose(&first, &second).ok_or_else(failed)?;
                // A pc keeps the origin of the secret that raised it.
                let is_news =
                    composed != first && self.operators.constructor(&first.left).is_some();
                (
                    Some(composed),
                    if is_news {
                        demanded.origin
                    } else {
                        carried.origin
                    },
                )
            }
            (None, second) => (second, demanded.origin),
            (first, None) => (first, carried.origin),
        };
        Ok(Cast {
            by,
            from: carried.from,
            to: demanded.to,
            origin,
        })
    }

    /// The error for two pieces of evidence that do not compose, each with its origin.
    #[cold]
    pub fn undefined(
        &self,
        first: (&Evidence<O::Item>, Span),
        second: (&Evidence<O::Item>, Span),
    ) -> Halt {
        let on_types = |(evidence, origin): (&Evidence<O::Item>, Span)| {
            let evidence = evidence.project(|side| self.operators.value(side).into_type())?;
            Some(Blamed { evidence, origin })
        };
        match on_types(first).zip(on_types(second)) {
            Some((carried, demanded)) => Trap::Value { carried, demanded },
            None => Trap::Pc {
                carried: self.blamed(first.0, first.1),
                demanded: self.blamed(second.0, second.1),
            },
        }
        .into()
    }

    pub(super) fn blamed(&self, labels: &Evidence<O::Item>, origin: Span) -> Blamed<Grad> {
        let evidence = labels.map(|side| self.operators.label(side));
        Blamed { evidence, origin }
    }

    /// A type's outer label. One that has none says nothing of it.
    pub(super) fn outer(&self, ty: &O::Item) -> O::Item {
        self.operators
            .outer(ty)
            .unwrap_or_else(|| match self.operators.is_gradual() {
                true => self.operators.unknown(),
                false => self.operators.bottom(),
            })
    }

    /// `lbl(ε)`.
    pub fn labels(&self, cast: &Cast<O::Item>) -> Cast<O::Item> {
        let (from, to) = (self.outer(&cast.from), self.outer(&cast.to));
        let by = match &cast.by {
            Some(by) => Some(by.map(|side| self.outer(side))),
            None => self.operators.interior(&from, &to),
        };
        Cast {
            by,
            from,
            to,
            origin: cast.origin,
        }
    }

    /// The meet of the labels that the right side stands for: how secret it is known to be.
    fn low(&self, labels: &Evidence<O::Item>) -> Label {
        self.operators
            .label(&labels.right)
            .low(self.operators.plain().lattice)
    }

    /// A function of labels, side by side. If it is undefined on the right sides, that is an error.
    /// The left sides count only if they give valid evidence, as those of a join always do.
    pub fn apply(&self, function: usize, args: &[Cast<O::Item>]) -> Result<Cast<O::Item>, Halt> {
        let (operators, is_join) = (self.operators, function == self.named.join);
        let call = |level: Level, side: fn(&Cast<O::Item>) -> Option<&O::Item>| {
            let sides: Option<Items<O>> = args.iter().map(|arg| side(arg).cloned()).collect();
            operators.call(level, function, &sides?)
        };
        let to = call(Level::Typing, |arg| Some(&arg.to));
        let to = to.ok_or_else(|| self.no_result(function))?;
        let mut from = call(Level::Typing, |arg| Some(&arg.from));
        if !operators.is_gradual() || args.iter().any(|arg| arg.by.is_none()) {
            let from = from
                .filter(|from| is_join || self.are_related(from, &to))
                .unwrap_or(to.clone());
            return Ok(Cast {
                by: None,
                from,
                to,
                origin: self.span,
            });
        }
        let right = call(Level::Evidence, |arg| Some(&arg.by.as_ref()?.right));
        let blamed = |arg: &Cast<O::Item>| Some(self.blamed(arg.by.as_ref()?, arg.origin));
        let right = right
            .ok_or_else(|| self.undefined_on(function, args.iter().filter_map(blamed).collect()))?;
        let left = call(Level::Evidence, |arg| Some(&arg.by.as_ref()?.left));
        let left = left.filter(|left| is_join || operators.interior(left, &right).is_some());
        from.take_if(|_| left.is_none());
        let by = Evidence {
            left: left.unwrap_or(right.clone()),
            right,
        };
        // The origin is that of the first label which is as secret as the result, or else of the last.
        let is_decisive = |arg: &&Cast<O::Item>| {
            arg.by
                .as_ref()
                .is_some_and(|own| self.low(own) == self.low(&by))
        };
        let origin = args
            .iter()
            .find(is_decisive)
            .or(args.last())
            .map_or(self.span, |arg| arg.origin);
        Ok(Cast {
            by: Some(by),
            from: from.unwrap_or(to.clone()),
            to,
            origin,
        })
    }

    #[cold]
    fn no_result(&self, function: usize) -> Halt {
        let name = &self.operators.plain().definitions.definitions()[function].name;
        Halt::ill_typed(format!("a {name} of labels is undefined"), self.span)
    }

    #[cold]
    fn undefined_on(&self, function: usize, args: Vec<Blamed<Grad>>) -> Halt {
        Trap::Undefined {
            function: self.operators.plain().definitions.definitions()[function]
                .name
                .clone(),
            args,
            span: self.span,
        }
        .into()
    }

    /// A type with a label joined onto its outer one, if it has one.
    pub fn stamp(&self, level: Level, ty: &O::Item, label: &O::Item) -> Option<O::Item> {
        let Some(own) = self.operators.outer(ty) else {
            return Some(ty.clone());
        };
        let joined = self
            .operators
            .call(level, self.named.join, &[own, label.clone()])?;
        Some(self.operators.with_outer(ty, &joined))
    }

    /// A value's cast with a label joined onto its outer ones, or put in their place. Its own label
    /// changes too, so that the evidence stays valid.
    pub fn mark(
        &self,
        how: Mark,
        mut cast: Cast<O::Item>,
        label: &Cast<O::Item>,
    ) -> Result<Cast<O::Item>, Halt> {
        if label.by.is_some() && cast.by.is_none() {
            cast = self.interior(cast.from, cast.to)?;
        }
        let marked = |level: Level, ty: &O::Item, label: &O::Item| match how {
            Mark::Join => self.stamp(level, ty, label),
            Mark::Set => Some(self.operators.with_outer(ty, label)),
        };
        let to = marked(Level::Typing, &cast.to, &label.to)
            .ok_or_else(|| self.no_result(self.named.join))?;
        let mut from = marked(Level::Typing, &cast.from, &label.from);
        if let Some((by, labels)) = cast.by.clone().zip(label.by.as_ref()) {
            from.take_if(|_| marked(Level::Evidence, &by.left, &labels.left).is_none());
            let new = self.mark_evidence(how, (&by, cast.origin), (labels, label.origin))?;
            if new != by {
                (cast.by, cast.origin) = (Some(new), label.origin);
            }
        }
        let from = from.unwrap_or_else(|| self.operators.with_outer(&cast.from, &self.outer(&to)));
        Ok(Cast { from, to, ..cast })
    }

    /// `<S,T> ∨ <g,h>` is `<S ∨ g, T ∨ h>`, where a missing join is as in [`Casts::apply`].
    pub fn mark_evidence(
        &self,
        how: Mark,
        (by, origin): (&Evidence<O::Item>, Span),
        (labels, raiser): (&Evidence<O::Item>, Span),
    ) -> Result<Evidence<O::Item>, Halt> {
        let set = |ty: &O::Item, label: &O::Item| self.operators.with_outer(ty, label);
        if how == Mark::Set {
            return Ok((set(&by.left, &labels.left), set(&by.right, &labels.right)).into());
        }
        let right = self
            .stamp(Level::Evidence, &by.right, &labels.right)
            .ok_or_else(|| {
                let own = self.blamed(&by.map(|side| self.outer(side)), origin);
                self.undefined_on(self.named.join, vec![own, self.blamed(labels, raiser)])
            })?;
        let left = self.stamp(Level::Evidence, &by.left, &labels.left);
        Ok((
            left.unwrap_or_else(|| set(&by.left, &self.outer(&right))),
            right,
        )
            .into())
    }

    /// The right labels of the pairs that evidence on labels stands for.
    pub(super) fn rights(
        &self,
        Evidence { left, right }: Evidence<O::Item>,
    ) -> Result<Items<O>, Halt> {
        let operators = self.operators;
        let sides = [smallvec![left.clone()], smallvec![right.clone()]];
        let rights = operators.answer(Question::Rights, &sides, || {
            let hull =
                Items::<O>::from_iter(operators.interior(&left, &right).map(|hull| hull.right));
            let (mut members, plain) = (operators.members(&hull), operators.plain());
            let all = members.len();
            members.retain(|label| {
                let args = [operators.value(&left), operators.value(label)];
                plain
                    .call(Level::Evidence, self.named.flows, &args)
                    .is_some()
            });
            Ok(if members.len() == all { hull } else { members })
        });
        Ok(rights?)
    }

    /// A monitor: `error` unless what a cell holds is known to be as secret as a label.
    pub fn monitor(
        &self,
        name: &Name,
        label: &Cast<O::Item>,
        held: &Cast<O::Item>,
        (cell, made): (usize, Span),
    ) -> Result<(), Halt> {
        let (Some(by), Some(held)) = (&label.by, self.labels(held).by) else {
            return Ok(());
        };
        if self
            .operators
            .plain()
            .lattice
            .leq(self.low(by), self.low(&held))
        {
            return Ok(());
        }
        Err(Halt::from(Trap::Monitor {
            name: name.clone(),
            label: self.blamed(by, label.origin),
            cell,
            held: self.blamed(&held, made).evidence,
            made,
            span: self.span,
        }))
    }

    /// Whether a cast is `I(S)`, which says only what its one type does.
    pub fn is_idle(&self, cast: &Cast<O::Item>) -> bool {
        cast.from == cast.to && cast.by == self.operators.interior(&cast.from, &cast.to)
    }
}
