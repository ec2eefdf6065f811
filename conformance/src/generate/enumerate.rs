//! Every well-typed term of a size, up to renaming.
//!
//! Terms are counted by context, size and type, and then built from their number. So nothing
//! ill typed is ever made, nothing is stored, and threads and shards can take any range.

use agt_spec::{
    Arrow, BoolOp, Form, Function, Grad, Language, Name, Reference, Relations, Term, Type,
    rules::Rules,
};
use itertools::{Itertools, iproduct};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::sync::Arc;

/// What terms may be made of.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// The language.
    pub language: Language,
    /// The least label, at which the pc starts.
    pub bottom: Grad,
    /// The labels on values and in annotations.
    pub labels: Vec<Grad>,
    /// Compound types, such as arrows, in an annotation. The type of a subterm may have one more.
    pub arrows: usize,
    /// Productions, which bound the memory used.
    pub productions: usize,
}

#[derive(Clone, Copy)]
enum Root {
    Var(usize),
    Bool(bool, Grad),
    /// `variable` and `annotation` are numbers.
    Fun {
        label: Grad,
        pc: Option<Grad>,
        variable: u16,
        annotation: u32,
    },
    App,
    Op(BoolOp),
    If,
    Ascribe(u32),
    Unit(Grad),
    Alloc(u32),
    Read,
    Write,
    /// With the number of its variable.
    Let(u16),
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
    levels: FxHashMap<(Context, usize, usize), Arc<[u32]>>,
    productions: usize,
}

/// The variables' types, and the pc if the language has one.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Context {
    variables: Vec<Type>,
    pc: Option<Grad>,
}

impl Context {
    fn with(&self, variable: &Type, pc: Option<Grad>) -> Context {
        Context {
            variables: [&self.variables[..], std::slice::from_ref(variable)].concat(),
            pc,
        }
    }
}

fn variable(level: usize) -> Name {
    ["x", "y", "z", "u", "v", "w"].get(level).map_or_else(
        || format!("x{level}").into(),
        |&name| Name::new_static(name),
    )
}

impl Grammar {
    /// A grammar with nothing counted yet.
    pub fn new(bounds: Bounds) -> Grammar {
        let annotations = Rules::built_in(bounds.language)
            .vocabulary()
            .types(&bounds.labels, bounds.arrows.min(1))
            .into();
        Grammar {
            bounds,
            annotations,
            classes: vec![],
            levels: FxHashMap::default(),
            productions: 0,
        }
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
        let context = Context {
            variables: context.into(),
            pc: (self.bounds.language == Language::Ref).then_some(self.bounds.bottom),
        };
        let classes = self.up_to(
            relations,
            &context,
            size,
            arrows.min(self.bounds.arrows + 1),
        )?;
        let stratum = |class: u32| {
            let Class {
                ty,
                uses_first,
                count,
                ..
            } = &self.classes[class as usize];
            Stratum {
                class,
                ty: ty.clone(),
                uses_first: *uses_first,
                count: *count,
            }
        };
        Some(classes.into_iter().map(stratum).collect())
    }

    /// One term of a stratum, by number.
    pub fn term(&self, stratum: &Stratum, number: u64) -> Term {
        self.build(stratum.class, number)
    }

    fn build(&self, class: u32, number: u64) -> Term {
        let productions = &self.classes[class as usize].productions;
        let Production {
            first,
            root,
            children,
        } = &productions[productions.partition_point(|p| p.first <= number) - 1];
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
            Root::Fun {
                label,
                pc,
                variable: level,
                annotation: ty,
            } => Form::Fun(Function {
                label,
                pc,
                parameter: variable(level.into()),
                domain: annotation(ty),
                body: next(),
            }),
            Root::Unit(g) => Form::Unit(g),
            Root::Alloc(ty) => Form::Alloc(annotation(ty), next()),
            Root::Read => Form::Read(next()),
            Root::Write => Form::Write(next(), next()),
            Root::Let(level) => Form::Let(variable(level.into()), None, next(), next()),
            Root::App => Form::App(next(), next()),
            Root::Op(op) => Form::Op(op, next(), next()),
            Root::If => Form::If(next(), next(), next()),
            Root::Ascribe(ty) => Form::Ascribe(next(), annotation(ty)),
        })
    }

    fn up_to(
        &mut self,
        relations: &dyn Relations,
        context: &Context,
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
        context: &Context,
        size: usize,
        arrows: usize,
    ) -> Option<Arc<[u32]>> {
        let key = (context.clone(), size, arrows);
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
                level
                    .unary()
                    .and_then(|()| level.applications())
                    .and_then(|()| level.choices())
                    .and_then(|()| level.effects())?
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
    context: &'a Context,
    size: usize,
    arrows: usize,
    found: FxHashMap<(Type, bool), u32>,
    order: Vec<u32>,
}

impl Level<'_> {
    fn add(&mut self, ty: Type, root: Root, children: SmallVec<[u32; 3]>) -> Option<()> {
        let Grammar {
            classes,
            productions,
            bounds,
            ..
        } = &mut *self.grammar;
        *productions += 1;
        (*productions <= bounds.productions).then_some(())?;
        let parts = || children.iter().map(|&child| &classes[child as usize]);
        let uses_first = !self.context.variables.is_empty()
            && (matches!(root, Root::Var(0)) || parts().any(|part| part.uses_first));
        let count = parts().fold(1u64, |product, part| product.saturating_mul(part.count));
        let class = *self
            .found
            .entry((ty, uses_first))
            .or_insert_with_key(|(ty, _)| {
                self.order.push(classes.len() as u32);
                classes.push(Class {
                    ty: ty.clone(),
                    uses_first,
                    count: 0,
                    productions: vec![],
                });
                classes.len() as u32 - 1
            });
        let class = &mut classes[class as usize];
        class.productions.push(Production {
            first: class.count,
            root,
            children,
        });
        class.count = class.count.saturating_add(count);
        Some(())
    }

    /// The classes of smaller terms in this context, each with its type.
    fn smaller(&mut self, size: usize, arrows: usize) -> Option<Vec<(u32, Type)>> {
        self.within(self.context, size, arrows)
    }

    /// The same in another context.
    fn within(
        &mut self,
        context: &Context,
        size: usize,
        arrows: usize,
    ) -> Option<Vec<(u32, Type)>> {
        let classes = self.grammar.level(self.relations, context, size, arrows)?;
        Some(
            classes
                .iter()
                .map(|&class| (class, self.grammar.classes[class as usize].ty.clone()))
                .collect(),
        )
    }

    /// Whether the pc allows an effect.
    fn allows(&self, decider: Grad, bound: Option<Grad>) -> bool {
        self.context
            .pc
            .zip(bound)
            .is_none_or(|(pc, bound)| self.relations.effect(pc, decider, bound))
    }

    /// The classes of booleans of a size, each with its label.
    fn booleans(&mut self, size: usize) -> Option<Vec<(u32, Grad)>> {
        Some(
            self.smaller(size, 0)?
                .into_iter()
                .filter_map(|(class, ty)| Some((class, ty.as_boolean()?)))
                .collect(),
        )
    }

    fn leaves(&mut self) -> Option<()> {
        for (g, truth) in iproduct!(self.grammar.bounds.labels.clone(), [true, false])
            .filter(|_| self.arrows == 0)
            .collect_vec()
        {
            self.add(Type::boolean(g), Root::Bool(truth, g), smallvec![])?;
        }
        for g in self.grammar.bounds.labels.clone() {
            if self.arrows == 0 && self.context.pc.is_some() {
                self.add(Type::unit(g), Root::Unit(g), smallvec![])?;
            }
        }
        let arrows = self.arrows;
        let mut variables = self
            .context
            .variables
            .iter()
            .enumerate()
            .filter(|(_, ty)| ty.compounds() == arrows);
        variables.try_for_each(|(level, ty)| self.add(ty.clone(), Root::Var(level), smallvec![]))
    }

    /// Ascriptions and functions.
    fn unary(&mut self) -> Option<()> {
        let (annotations, labels) = (
            self.grammar.annotations.clone(),
            self.grammar.bounds.labels.clone(),
        );
        let ascribed = if self.arrows <= self.grammar.bounds.arrows {
            self.smaller(self.size - 1, self.arrows)?
        } else {
            vec![]
        };
        for (i, annotation) in annotations.iter().enumerate() {
            for (class, _) in ascribed
                .iter()
                .filter(|(_, ty)| self.relations.subtype(ty, annotation))
                .collect_vec()
            {
                self.add(
                    annotation.clone(),
                    Root::Ascribe(i as u32),
                    smallvec![*class],
                )?;
            }
            let Some(arrows) = self.arrows.checked_sub(annotation.compounds() + 1) else {
                continue;
            };
            let pcs = if self.context.pc.is_some() {
                labels.iter().copied().map(Some).collect()
            } else {
                vec![None]
            };
            for pc in pcs {
                let bodies =
                    self.within(&self.context.with(annotation, pc), self.size - 1, arrows)?;
                for ((body, codomain), &label) in iproduct!(&bodies, &labels) {
                    let root = Root::Fun {
                        label,
                        pc,
                        variable: self.context.variables.len() as u16,
                        annotation: i as u32,
                    };
                    self.add(
                        Type::arrow(annotation.clone(), pc, label, codomain.clone()),
                        root,
                        smallvec![*body],
                    )?;
                }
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
                    let Some(Arrow {
                        domain,
                        pc,
                        label,
                        codomain,
                    }) = ty.as_arrow()
                    else {
                        continue;
                    };
                    let Some(result) = self
                        .relations
                        .stamp(codomain, label)
                        .filter(|_| self.allows(label, pc))
                    else {
                        continue;
                    };
                    for (argument, _) in arguments
                        .iter()
                        .filter(|(_, ty)| self.relations.subtype(ty, domain))
                        .collect_vec()
                    {
                        self.add(result.clone(), Root::App, smallvec![function, *argument])?;
                    }
                }
            }
            if self.arrows == 0 {
                for ((s, g), (t, h), op) in
                    iproduct!(&self.booleans(left)?, &self.booleans(right)?, BoolOp::ALL)
                {
                    let Some(label) = self.relations.join(*g, *h) else {
                        continue;
                    };
                    self.add(Type::boolean(label), Root::Op(op), smallvec![*s, *t])?;
                }
            }
        }
        Some(())
    }

    /// Conditionals.
    fn choices(&mut self) -> Option<()> {
        let size = self.size;
        for (guard, yes) in
            iproduct!(1..size, 1..size).filter(|(guard, yes)| guard + yes + 1 < size)
        {
            let guards = self.booleans(guard)?;
            let (relations, context) = (self.relations, self.context);
            let raised = |label: Grad| context.pc.and_then(|pc| relations.join(pc, label));
            for pc in guards.iter().map(|&(_, label)| raised(label)).unique() {
                let inner = Context {
                    pc,
                    ..context.clone()
                };
                let (firsts, seconds) = (
                    self.within(&inner, yes, self.arrows)?,
                    self.within(&inner, size - 1 - guard - yes, self.arrows)?,
                );
                for ((s, s_type), (t, t_type)) in iproduct!(&firsts, &seconds) {
                    let Some(joined) = relations.subtype_join(s_type, t_type) else {
                        continue;
                    };
                    for &(guard, label) in guards.iter().filter(|(_, label)| raised(*label) == pc) {
                        let Some(ty) = relations.stamp(&joined, label) else {
                            continue;
                        };
                        self.add(ty, Root::If, smallvec![guard, *s, *t])?;
                    }
                }
            }
        }
        Some(())
    }

    /// The forms that only the language with references has. A `let` whose variable is unused stands for `;`.
    fn effects(&mut self) -> Option<()> {
        if self.context.pc.is_none() {
            return Some(());
        }
        let (size, arrows, relations, bottom) = (
            self.size,
            self.arrows,
            self.relations,
            self.grammar.bounds.bottom,
        );
        let most = self.grammar.bounds.arrows + 1;
        for (i, contents) in self.grammar.annotations.clone().iter().enumerate() {
            if contents.compounds() + 1 == arrows && self.allows(bottom, Some(contents.label())) {
                for (value, _) in self
                    .smaller(size - 1, arrows - 1)?
                    .into_iter()
                    .filter(|(_, ty)| relations.subtype(ty, contents))
                {
                    self.add(
                        Type::reference(bottom, contents.clone()),
                        Root::Alloc(i as u32),
                        smallvec![value],
                    )?;
                }
            }
        }
        for (reference, ty) in if arrows < most {
            self.smaller(size - 1, arrows + 1)?
        } else {
            vec![]
        } {
            if let Some(result) = ty
                .as_reference()
                .and_then(|Reference { label, contents }| relations.stamp(contents, label))
            {
                self.add(result, Root::Read, smallvec![reference])?;
            }
        }
        for (left, compounds) in iproduct!(1..size - 1, 0..=most) {
            for (first, ty) in self.smaller(left, compounds)? {
                let root = Root::Let(self.context.variables.len() as u16);
                for (body, result) in self.within(
                    &self.context.with(&ty, self.context.pc),
                    size - 1 - left,
                    arrows,
                )? {
                    self.add(result, root, smallvec![first, body])?;
                }
                let Some(Reference { label, contents }) = ty.as_reference() else {
                    continue;
                };
                if arrows == 0 && self.allows(label, Some(contents.label())) {
                    for (value, _) in self
                        .smaller(size - 1 - left, compounds - 1)?
                        .into_iter()
                        .filter(|(_, ty)| relations.subtype(ty, contents))
                    {
                        self.add(Type::unit(bottom), Root::Write, smallvec![first, value])?;
                    }
                }
            }
        }
        Some(())
    }
}
