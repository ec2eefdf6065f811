//! λSEC with subsumption, against the syntax-directed rules (Section 2).
//!
//! The declarative system is decided by computing every type that a term has. It uses the lattice's
//! order and nothing of the static definitions, so it is a second opinion on them too.

use super::{Exhibit, Searched, Subject, census::Space, search::programs};
use agt_interp::label_variances;
use agt_spec::{Arg, Arrow, Grad, Label, Lattice, Name, Term, Type, Variance};
use itertools::Itertools;

/// Types of one shape that are considered.
const TYPES: usize = 5000;

/// A set of static types of one shape. A type's number has its labels as digits, in the order in which they
/// are written.
#[derive(Clone)]
struct Types {
    shape: Type,
    has: Vec<bool>,
}

/// Why a term has no set of types.
enum Stop {
    Untypable,
    TooMany,
}

struct System<'a> {
    lattice: &'a Lattice,
    /// The covers, the lower ones first.
    covers: Vec<(usize, usize)>,
}

impl System<'_> {
    fn digits(&self, ty: &Type) -> usize {
        self.lattice.size().saturating_pow(ty.labels().len() as u32)
    }

    fn number(&self, ty: &Type) -> usize {
        ty.labels().into_iter().fold(0, |number, g| {
            number * self.lattice.size() + g.known().map_or(0, Label::index)
        })
    }

    /// The types with these numbers, and by subsumption their supertypes.
    fn closed(
        &self,
        shape: &Type,
        numbers: impl IntoIterator<Item = usize>,
    ) -> Result<Types, Stop> {
        let (n, mut stride) = (self.lattice.size(), self.digits(shape));
        let mut has = vec![
            false;
            Some(stride)
                .filter(|&all| all <= TYPES)
                .ok_or(Stop::TooMany)?
        ];
        numbers.into_iter().for_each(|number| has[number] = true);
        for keeps in label_variances(shape)
            .into_iter()
            .map(|variance| variance == Variance::Covariant)
        {
            stride /= n;
            for block in has.chunks_mut(stride * n) {
                for i in 0..self.covers.len() {
                    let (lower, upper) =
                        self.covers[if keeps { i } else { self.covers.len() - 1 - i }];
                    let (from, to) = if keeps {
                        (lower, upper)
                    } else {
                        (upper, lower)
                    };
                    (0..stride).for_each(|offset| {
                        block[to * stride + offset] |= block[from * stride + offset]
                    });
                }
            }
        }
        if has.contains(&true) {
            Ok(Types {
                shape: shape.clone(),
                has,
            })
        } else {
            Err(Stop::Untypable)
        }
    }

    fn exactly(&self, ty: &Type) -> Result<Types, Stop> {
        self.closed(ty, (self.digits(ty) <= TYPES).then(|| self.number(ty)))
    }

    /// The number of a type of some shape with a label joined onto its own.
    fn stamp(&self, shape: &Type, number: usize, label: usize) -> usize {
        let stride = shape
            .as_arrow()
            .map_or(1, |arrow| self.digits(arrow.codomain));
        let own = number / stride % self.lattice.size();
        number - own * stride
            + self
                .lattice
                .join(Label(own as u16), Label(label as u16))
                .index()
                * stride
    }

    fn function(
        &self,
        context: &mut Vec<(Name, Type)>,
        g: Grad,
        x: &Name,
        domain: &Type,
        body: &Term,
    ) -> Result<Types, Stop> {
        context.push((x.clone(), domain.clone()));
        let results = self.types(context, body);
        context.pop();
        let results = results?;
        let shape = Type::fun(domain.clone(), g, results.shape.clone());
        let first = || {
            (self.number(domain) * self.lattice.size() + self.number(&Type::boolean(g)))
                * results.has.len()
        };
        self.closed(&shape, results.numbers().map(|result| first() + result))
    }

    fn applied(&self, functions: &Types, arguments: &Types) -> Result<Types, Stop> {
        let Some(Arrow {
            domain, codomain, ..
        }) = functions.shape.as_arrow()
        else {
            return Err(Stop::Untypable);
        };
        let mut results = vec![];
        for function in functions
            .numbers()
            .filter(|_| domain.same_shape(&arguments.shape))
        {
            // The digits of a function type are those of its domain, then its label, and then its codomain's.
            let (before_codomain, result) = (
                function / self.digits(codomain),
                function % self.digits(codomain),
            );
            let (parameter, label) = (
                before_codomain / self.lattice.size(),
                before_codomain % self.lattice.size(),
            );
            if arguments.has[parameter] {
                results.push(self.stamp(codomain, result, label));
            }
        }
        self.closed(codomain, results)
    }

    fn types(&self, context: &mut Vec<(Name, Type)>, term: &Term) -> Result<Types, Stop> {
        let boolean = |types: Types| {
            if types.shape.as_boolean().is_some() {
                Ok(types)
            } else {
                Err(Stop::Untypable)
            }
        };
        match (term.form().name(), term.args()) {
            (_, [Arg::Name(x)]) => self.exactly(
                &context
                    .iter()
                    .rfind(|(y, _)| x == y)
                    .ok_or(Stop::Untypable)?
                    .1,
            ),
            ("true" | "false", [Arg::Label(l)]) => self.exactly(&Type::boolean(*l)),
            (
                "fun",
                [
                    Arg::Label(label),
                    Arg::Name(parameter),
                    Arg::Type(domain),
                    Arg::Term(body),
                ],
            ) => self.function(context, *label, parameter, domain, body),
            ("app", [Arg::Term(s), Arg::Term(t)]) => {
                self.applied(&self.types(context, s)?, &self.types(context, t)?)
            }
            ("and" | "or" | "implies", [Arg::Term(s), Arg::Term(t)]) => {
                let (s, t) = (
                    boolean(self.types(context, s)?)?,
                    boolean(self.types(context, t)?)?,
                );
                self.closed(&s.shape, s.numbers().filter(|&l| t.has[l]))
            }
            ("if", [Arg::Term(guard), Arg::Term(s), Arg::Term(t)]) => {
                let (guard, s, t) = (
                    boolean(self.types(context, guard)?)?,
                    self.types(context, s)?,
                    self.types(context, t)?,
                );
                let both = s
                    .numbers()
                    .filter(|&ty| s.shape.same_shape(&t.shape) && t.has[ty]);
                self.closed(
                    &s.shape,
                    both.cartesian_product(guard.numbers().collect_vec())
                        .map(|(ty, l)| self.stamp(&s.shape, ty, l)),
                )
            }
            ("::", [Arg::Term(t), Arg::Type(ty)]) => {
                let own = self.types(context, t)?;
                if own.shape.same_shape(ty) && own.has[self.number(ty)] {
                    self.exactly(ty)
                } else {
                    Err(Stop::Untypable)
                }
            }
            (
                "let",
                [
                    Arg::Name(x),
                    Arg::Type(ty),
                    Arg::Term(bound),
                    Arg::Term(body),
                ],
            ) => self.applied(
                &self.function(context, Grad::Known(self.lattice.bottom()), x, ty, body)?,
                &self.types(context, bound)?,
            ),
            // A `let` without a type is defined by the syntax-directed system, so it says nothing here.
            _ => Err(Stop::TooMany),
        }
    }
}

impl Types {
    fn numbers(&self) -> impl Iterator<Item = usize> + Clone {
        self.has.iter().positions(|&has| has)
    }
}

pub(super) fn search(subject: &Subject) -> Searched {
    let (lattice, heights) = (subject.lattice(), subject.lattice().heights());
    let covers = lattice
        .covers()
        .iter()
        .map(|(a, b)| (a.index(), b.index()))
        .sorted_by_key(|&(a, _)| heights[a])
        .collect();
    let system = System { lattice, covers };
    let (tally, bounds) = programs(
        subject,
        Space {
            ill_typed: true,
            cost: 2,
            ..Space::closed(&subject.statics)
        },
        &|languages, _, term, tally| {
            let statics = languages.statics.interpreter;
            let directed = statics.type_of(term);
            let omits_a_type = directed.is_some()
                && term
                    .subterms()
                    .any(|part| part.args().contains(&Arg::Omitted));
            let annotated = omits_a_type.then(|| statics.plain().with_types_written(term));
            let (ty, declared) = (
                directed.as_ref(),
                system.types(&mut vec![], annotated.as_ref().unwrap_or(term)),
            );
            tally.case(declared.is_ok());
            let why = match (ty, declared) {
                (_, Err(Stop::TooMany)) | (None, Err(Stop::Untypable)) => return,
                (None, Ok(_)) => "only the system with subsumption types it",
                (Some(ty), Ok(all)) if all.shape.same_shape(ty) && all.has[system.number(ty)] => {
                    match system.exactly(ty) {
                        Ok(above) if above.has != all.has => {
                            "the system with subsumption gives it a type that is no supertype of the \
                             syntax-directed one"
                        }
                        _ => return,
                    }
                }
                (Some(_), _) => {
                    "the system with subsumption does not give it its syntax-directed type"
                }
            };
            tally.fail(Exhibit::Programs(vec![term.clone()]), why.into());
        },
    )?;
    Ok((
        tally,
        format!(
            "{bounds}; shapes of up to {} types",
            agt_spec::limits::count(TYPES)
        ),
    ))
}
