//! Every well-typed term of a size, up to renaming.
//!
//! Terms are counted by context, size and type, and then built from their number. So nothing
//! ill typed is ever made, nothing is stored, and threads and shards can take any range.

use agt_spec::{BoolOp, Form, Grad, Name, Relations, Term, Type};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::sync::Arc;

/// What terms may be made of.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// The labels on values and in annotations.
    pub labels: Vec<Grad>,
    /// Arrows in an annotation. The type of a subterm may have one more.
    pub arrows: usize,
    /// Productions, which bound the memory used.
    pub productions: usize,
}

#[derive(Clone, Copy)]
enum Root {
    Var(usize),
    Bool(bool, Grad),
    /// Its label, its variable's number, and its annotation's.
    Fun(Grad, u16, u32),
    App,
    Op(BoolOp),
    If,
    Ascribe(u32),
}

struct Production {
    /// How many terms of its class come before its own.
    first: u64,
    root: Root,
    children: SmallVec<[u32; 3]>,
}

/// The terms of one context, size and type that do, or do not, use the outermost variable.
struct Class {
    ty: Type,
    uses_first: bool,
    count: u64,
    productions: Vec<Production>,
}

/// Some terms of one size, context and type.
#[derive(Clone, Debug)]
pub struct Stratum {
    class: u32,
    /// Their type.
    pub ty: Type,
    /// Whether they use the context's outermost variable.
    pub uses_first: bool,
    /// How many there are, saturating.
    pub count: u64,
}

/// The counts from which terms are built.
pub struct Grammar {
    bounds: Bounds,
    annotations: Arc<[Type]>,
    classes: Vec<Class>,
    /// The classes of each context, size and number of arrows.
    levels: FxHashMap<(Vec<Type>, usize, usize), Arc<[u32]>>,
    productions: usize,
}

fn variable(level: usize) -> Name {
    ["x", "y", "z", "u", "v", "w"]
        .get(level)
        .map_or_else(|| format!("x{level}").into(), |&name| Name::new_static(name))
}

impl Grammar {
    /// A grammar with nothing counted yet.
    pub fn new(bounds: Bounds) -> Grammar {
        let annotations = Type::all(&bounds.labels, bounds.arrows.min(1)).into();
        Grammar { bounds, annotations, classes: vec![], levels: FxHashMap::default(), productions: 0 }
    }

    /// The terms of a size whose types have at most so many arrows, unless counting them is beyond the
    /// bounds. The context's variables are `x`, `y`, and so on.
    pub fn strata(
        &mut self,
        relations: &dyn Relations,
        context: &[Type],
        size: usize,
        arrows: usize,
    ) -> Option<Vec<Stratum>> {
        let classes = self.up_to(relations, context, size, arrows.min(self.bounds.arrows + 1))?;
        let stratum = |class: u32| {
            let Class { ty, uses_first, count, .. } = &self.classes[class as usize];
            Stratum { class, ty: ty.clone(), uses_first: *uses_first, count: *count }
        };
        Some(classes.into_iter().map(stratum).collect())
    }

    /// One term of a stratum, by number.
    pub fn term(&self, stratum: &Stratum, number: u64) -> Term {
        self.build(stratum.class, number)
    }

    fn build(&self, class: u32, number: u64) -> Term {
        let productions = &self.classes[class as usize].productions;
        let Production { first, root, children } =
            &productions[productions.partition_point(|p| p.first <= number) - 1];
        let (mut rest, mut children) = (number - first, children.iter());
        let mut next = || {
            let child = *children.next().unwrap_or(&class);
            let count = self.classes[child as usize].count;
            let term = self.build(child, rest % count);
            rest /= count;
            term.into()
        };
        let annotation = |i: u32| self.annotations[i as usize].clone();
        Term::from(match *root {
            Root::Var(level) => Form::Var(variable(level)),
            Root::Bool(truth, g) => Form::Bool(truth, g),
            Root::Fun(g, level, ty) => Form::Fun(g, variable(level.into()), annotation(ty), next()),
            Root::App => Form::App(next(), next()),
            Root::Op(op) => Form::Op(op, next(), next()),
            Root::If => Form::If(next(), next(), next()),
            Root::Ascribe(ty) => Form::Ascribe(next(), annotation(ty)),
        })
    }

    fn up_to(
        &mut self,
        relations: &dyn Relations,
        context: &[Type],
        size: usize,
        arrows: usize,
    ) -> Option<Vec<u32>> {
        (0..=arrows)
            .map(|arrows| Some(self.level(relations, context, size, arrows)?.to_vec()))
            .collect::<Option<Vec<_>>>()
            .map(|all| all.concat())
    }

    fn level(
        &mut self,
        relations: &dyn Relations,
        context: &[Type],
        size: usize,
        arrows: usize,
    ) -> Option<Arc<[u32]>> {
        let key = (context.to_vec(), size, arrows);
        if !self.levels.contains_key(&key) {
            let mut level = Level {
                grammar: self,
                relations,
                context,
                size,
                arrows,
                found: FxHashMap::default(),
                order: vec![],
            };
            if size == 1 {
                level.leaves()?
            } else {
                level.unary().and_then(|()| level.applications()).and_then(|()| level.choices())?
            }
            let classes = level.order.into();
            self.levels.insert(key.clone(), classes);
        }
        self.levels.get(&key).cloned()
    }
}

/// The terms of one context and size whose types have exactly so many arrows, as they are counted.
struct Level<'a> {
    grammar: &'a mut Grammar,
    relations: &'a dyn Relations,
    context: &'a [Type],
    size: usize,
    arrows: usize,
    found: FxHashMap<(Type, bool), u32>,
    order: Vec<u32>,
}

impl Level<'_> {
    fn add(&mut self, ty: Type, root: Root, children: SmallVec<[u32; 3]>) -> Option<()> {
        let Grammar { classes, productions, bounds, .. } = &mut *self.grammar;
        *productions += 1;
        (*productions <= bounds.productions).then_some(())?;
        let parts = || children.iter().map(|&child| &classes[child as usize]);
        let uses_first =
            !self.context.is_empty() && (matches!(root, Root::Var(0)) || parts().any(|part| part.uses_first));
        let count = parts().fold(1u64, |product, part| product.saturating_mul(part.count));
        let class = *self.found.entry((ty, uses_first)).or_insert_with_key(|(ty, _)| {
            self.order.push(classes.len() as u32);
            classes.push(Class { ty: ty.clone(), uses_first, count: 0, productions: vec![] });
            classes.len() as u32 - 1
        });
        let class = &mut classes[class as usize];
        class.productions.push(Production { first: class.count, root, children });
        class.count = class.count.saturating_add(count);
        Some(())
    }

    /// The classes of smaller terms in this context, each with its type.
    fn smaller(&mut self, size: usize, arrows: usize) -> Option<Vec<(u32, Type)>> {
        let classes = self.grammar.level(self.relations, self.context, size, arrows)?;
        Some(classes.iter().map(|&class| (class, self.grammar.classes[class as usize].ty.clone())).collect())
    }

    fn leaves(&mut self) -> Option<()> {
        for (g, truth) in iproduct!(self.grammar.bounds.labels.clone(), [true, false])
            .filter(|_| self.arrows == 0)
            .collect_vec()
        {
            self.add(Type::Bool(g), Root::Bool(truth, g), smallvec![])?;
        }
        let arrows = self.arrows;
        let mut variables = self.context.iter().enumerate().filter(|(_, ty)| ty.arrows() == arrows);
        variables.try_for_each(|(level, ty)| self.add(ty.clone(), Root::Var(level), smallvec![]))
    }

    /// Ascriptions and functions.
    fn unary(&mut self) -> Option<()> {
        let (annotations, labels) = (self.grammar.annotations.clone(), self.grammar.bounds.labels.clone());
        let ascribed = if self.arrows <= self.grammar.bounds.arrows {
            self.smaller(self.size - 1, self.arrows)?
        } else {
            vec![]
        };
        for (i, annotation) in annotations.iter().enumerate() {
            for (class, _) in
                ascribed.iter().filter(|(_, ty)| self.relations.subtype(ty, annotation)).collect_vec()
            {
                self.add(annotation.clone(), Root::Ascribe(i as u32), smallvec![*class])?;
            }
            let Some(arrows) = self.arrows.checked_sub(annotation.arrows() + 1) else { continue };
            let inner = [self.context, std::slice::from_ref(annotation)].concat();
            for (&body, &g) in
                iproduct!(&*self.grammar.level(self.relations, &inner, self.size - 1, arrows)?, &labels)
            {
                let ty = Type::fun(annotation.clone(), g, self.grammar.classes[body as usize].ty.clone());
                self.add(ty, Root::Fun(g, self.context.len() as u16, i as u32), smallvec![body])?;
            }
        }
        Some(())
    }

    /// Applications and boolean operators.
    fn applications(&mut self) -> Option<()> {
        for left in 1..self.size - 1 {
            let right = self.size - 1 - left;
            for domain_arrows in 0..(self.grammar.bounds.arrows + 1).saturating_sub(self.arrows) {
                let (functions, arguments) = (
                    self.smaller(left, self.arrows + 1 + domain_arrows)?,
                    self.smaller(right, domain_arrows)?,
                );
                for (function, ty) in functions {
                    let Type::Fun(domain, g, codomain) = &ty else { continue };
                    let Some(result) = self.relations.stamp(codomain, *g) else { continue };
                    for (argument, _) in
                        arguments.iter().filter(|(_, ty)| self.relations.subtype(ty, domain)).collect_vec()
                    {
                        self.add(result.clone(), Root::App, smallvec![function, *argument])?;
                    }
                }
            }
            if self.arrows == 0 {
                for ((s, s_type), (t, t_type), op) in
                    iproduct!(&self.smaller(left, 0)?, &self.smaller(right, 0)?, BoolOp::ALL)
                {
                    let Some(label) = self.relations.join(s_type.label(), t_type.label()) else { continue };
                    self.add(Type::Bool(label), Root::Op(op), smallvec![*s, *t])?;
                }
            }
        }
        Some(())
    }

    /// Conditionals.
    fn choices(&mut self) -> Option<()> {
        let size = self.size;
        for (guard, yes) in iproduct!(1..size, 1..size).filter(|(guard, yes)| guard + yes + 1 < size) {
            let guards = self.smaller(guard, 0)?;
            for ((s, s_type), (t, t_type)) in iproduct!(
                &self.smaller(yes, self.arrows)?,
                &self.smaller(size - 1 - guard - yes, self.arrows)?
            ) {
                let Some(joined) = self.relations.subtype_join(s_type, t_type) else { continue };
                for (guard, guard_type) in &guards {
                    let Some(ty) = self.relations.stamp(&joined, guard_type.label()) else { continue };
                    self.add(ty, Root::If, smallvec![*guard, *s, *t])?;
                }
            }
        }
        Some(())
    }
}
