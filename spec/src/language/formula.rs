//! The types and labels that a typing rule or a step computes, and how they are read.

use crate::{
    Constructor, Error, Name, Part, Result, Span,
    lattice::Operation,
    layout::SIGNS,
    lexer::Lexer,
    limits::counted,
    rules::{Clause, Expr, Kind, Sort, Statics, Variable, parser::Parser},
};
use itertools::Itertools;

/// A type or a label in a typing rule or a step. Each call in it is of a static definition. In a
/// static rule a name is a position in [`Rule::names`](super::Rule::names).
pub type Formula<N = usize> = Expr<N>;

impl Formula {
    /// The pc, which is the first name of every rule.
    pub const PC: Formula = Formula::of(0);

    /// The names in it.
    pub fn names(&self) -> Vec<usize> {
        self.all().into_iter().filter_map(Formula::name).collect()
    }

    /// Its position among the names, if it is one.
    pub fn name(&self) -> Option<usize> {
        self.as_name().copied()
    }

    /// The constructor that a type of this formula is likely to have. An operator is taken to keep
    /// that of an argument.
    #[inline]
    pub fn head(&self) -> Option<Constructor> {
        match self.kind {
            Kind::Call(_) => self.parts.iter().find_map(Formula::head),
            _ => self.constructor(),
        }
    }

    /// The way to the first place where it has a name, through constructors alone.
    pub fn path_to(&self, name: usize) -> Option<Vec<(Constructor, usize)>> {
        if self.name() == Some(name) {
            return Some(vec![]);
        }
        let constructor = self.constructor()?;
        self.parts.iter().enumerate().find_map(|(place, part)| {
            Some([vec![(constructor, place)], part.path_to(name)?].concat())
        })
    }
}

/// What is known of one name while a rule is read.
pub(super) struct Binding {
    pub name: Name,
    pub sort: Sort,
    /// Where it is bound, if it must be used afterwards and has not been yet.
    pub unused: Option<Span>,
}

/// Reads formulas from the lines of one form, and keeps the names that they bind.
pub(super) struct Scope<'a> {
    pub rules: &'a Statics,
    pub parser: Parser<'a>,
    pub bindings: Vec<Binding>,
    /// The text of the lines below this one, which may bind a name that is missing here.
    pub later: &'a str,
    /// Each label that is named in quotes, with its place.
    pub named: Vec<(String, Span)>,
}

fn sort_of(slot: &crate::Slot) -> Sort {
    if *slot == Part::Type(()) {
        Sort::Type
    } else {
        Sort::Label
    }
}

impl<'a> Scope<'a> {
    pub fn new(rules: &'a Statics, pc: Option<&str>) -> Result<Scope<'a>> {
        let parser = Parser::new(Lexer::with_signs("", 0, SIGNS)?, rules.vocabulary());
        let pc = Binding {
            name: pc.unwrap_or_default().into(),
            sort: Sort::Label,
            unused: None,
        };
        Ok(Scope {
            rules,
            parser,
            bindings: vec![pc],
            later: "",
            named: vec![],
        })
    }

    pub fn lexer(&mut self) -> &mut Lexer<'a> {
        &mut self.parser.lexer
    }

    /// Goes on with other tokens.
    pub fn read_from(&mut self, lexer: Lexer<'a>) {
        self.parser = Parser::new(lexer, self.rules.vocabulary());
    }

    /// Whether this token is the name of the pc.
    pub fn at_pc(&self) -> bool {
        self.parser.lexer.at(&self.bindings[0].name)
    }

    pub fn bind(&mut self, name: &str, sort: Sort, span: Span) -> Result<usize> {
        if name != "_" && self.bindings.iter().any(|binding| binding.name == name) {
            let advice = if sort == Sort::Type {
                "subtype"
            } else {
                "flows"
            };
            return Err(
                Error::at(span, format!("the name `{name}` is already bound")).note(format!(
                    "take a new name, and relate the two with a premise such as `{advice}`"
                )),
            );
        }
        self.bindings.push(Binding {
            name: name.into(),
            sort,
            unused: None,
        });
        Ok(self.bindings.len() - 1)
    }

    /// A pattern of a sort, which binds each name in it.
    pub fn pattern(&mut self, expr: &Expr, sort: &Sort) -> Result<Formula> {
        let (name, own) = match &expr.kind {
            Kind::Any => ("_".into(), sort.clone()),
            Kind::Name(Variable::Label(slot)) => {
                (self.parser.variables[*slot].clone(), Sort::Label)
            }
            Kind::Name(Variable::Type(slot)) => (self.parser.variables[*slot].clone(), Sort::Type),
            Kind::Build(constructor) if *sort == Sort::Type => {
                let parts = expr.parts.iter().zip(constructor.slots());
                let parts = parts.map(|(part, slot)| self.pattern(part, &sort_of(slot)));
                return Ok(Formula::new(
                    Kind::Build(*constructor),
                    parts.try_collect()?,
                ));
            }
            _ => {
                return Err(
                    Error::at(expr.span, "a pattern has only constructors and new names")
                        .note("name this part, and compare it in a premise of its own"),
                );
            }
        };
        expect_sort(expr.span, sort, &own)?;
        self.bind(&name, own, expr.span).map(Formula::of)
    }

    /// Reads a formula of a sort.
    pub fn read(&mut self, sort: &Sort) -> Result<Formula> {
        let expr = self.parser.expr()?;
        self.of_sort(&expr, sort)
    }

    pub fn of_sort(&mut self, expr: &Expr, sort: &Sort) -> Result<Formula> {
        let (formula, found) = self.formula(expr)?;
        expect_sort(expr.span, sort, &found).map(|()| formula)
    }

    pub fn formula(&mut self, expr: &Expr) -> Result<(Formula, Sort)> {
        Ok(match &expr.kind {
            Kind::Name(Variable::Label(slot) | Variable::Type(slot)) => {
                return self.look_up(*slot, expr.span);
            }
            Kind::Bottom => (Formula::BOTTOM, Sort::Label),
            Kind::Top => (Formula::TOP, Sort::Label),
            Kind::Named(name) => {
                self.named.push((name.clone(), expr.span));
                (Formula::new(Kind::Named(name.clone()), vec![]), Sort::Label)
            }
            Kind::Apply(operation) => {
                let name = self.name_of(*operation, expr.span)?;
                return self.call(&name, &expr.parts, expr.span);
            }
            Kind::Call(call) => return self.call(&call.name, &expr.parts, expr.span),
            Kind::Build(constructor) => {
                let parts = expr.parts.iter().zip(constructor.slots());
                let parts = parts.map(|(part, slot)| self.of_sort(part, &sort_of(slot)));
                (
                    Formula::new(Kind::Build(*constructor), parts.try_collect()?),
                    Sort::Type,
                )
            }
            Kind::Any => return Err(Error::at(expr.span, "`_` stands only in a pattern")),
            _ => {
                return Err(Error::at(
                    expr.span,
                    "the rules of a language are static, and take only names, constructors, calls, `\\/` and `/\\`",
                ));
            }
        })
    }

    /// The definition that a sign stands for in a rule, which is what gets lifted.
    fn name_of(&self, operation: Operation, span: Span) -> Result<String> {
        let is_the_sign = |clause: &Clause| {
            let variables =
                |parts: &[Expr]| parts.iter().map(Expr::variable).eq([Some(0), Some(1)]);
            clause.guard.is_empty()
                && variables(&clause.patterns)
                && clause.result.as_ref().is_some_and(|result| {
                    result.kind == Kind::Apply(operation) && variables(&result.parts)
                })
        };
        let own = self
            .rules
            .definitions()
            .iter()
            .find(|definition| is_the_sign(&definition.clauses[0]));
        match (operation, own) {
            (Operation::Join, _) => Ok("join".into()),
            (Operation::Meet, _) => Ok("meet".into()),
            (_, Some(definition)) => Ok(definition.name.clone()),
            (_, None) => Err(Error::at(
                span,
                format!(
                    "`{}` has no name here, and only what has one is lifted",
                    operation.sign()
                ),
            )
            .note(format!(
                "add a line such as `{}(a, b) = a {} b`",
                if operation == Operation::Add {
                    "sum"
                } else {
                    "product"
                },
                operation.sign()
            ))),
        }
    }

    fn look_up(&mut self, slot: usize, span: Span) -> Result<(Formula, Sort)> {
        let name = self.parser.variables[slot].as_str();
        if let Some(position) = self
            .bindings
            .iter()
            .position(|binding| binding.name == name)
        {
            self.bindings[position].unused = None;
            return Ok((Formula::of(position), self.bindings[position].sort.clone()));
        }
        let binding_parts = self.later.lines().filter_map(|line| {
            Some(
                line.rsplit_once(" : ")
                    .or(line.split_once('=').map(|(a, b)| (b, a)))?
                    .1,
            )
        });
        let is_bound_later = binding_parts
            .flat_map(|part| part.split(|c: char| !c.is_alphanumeric()))
            .contains(&name);
        Err(if is_bound_later {
            Error::at(
                span,
                format!("this premise is out of order: `{name}` is bound only by a later one"),
            )
            .note("premises are read from the top")
        } else {
            Error::at(span, format!("the name `{name}` is unbound"))
                .suggest(name, self.bindings.iter().map(|binding| &binding.name))
        })
    }

    /// A call of a static definition, or of `label`.
    pub fn call(&mut self, name: &str, args: &[Expr], span: Span) -> Result<(Formula, Sort)> {
        let definitions = self.rules.definitions();
        let Some(index) = definitions
            .iter()
            .position(|definition| definition.name == name)
        else {
            if let ("label", [ty]) = (name, args) {
                return Ok((
                    Formula::new(Kind::LabelOf, vec![self.of_sort(ty, &Sort::Type)?]),
                    Sort::Label,
                ));
            }
            return Err(Error::at(span, format!("`{name}` is not defined"))
                .suggest(name, definitions.iter().map(|def| &def.name)));
        };
        let definition = &definitions[index];
        if args.len() != definition.args.len() {
            let wanted = counted(definition.args.len(), "argument");
            return Err(Error::at(
                span,
                format!("`{name}` takes {wanted}, and is given {}", args.len()),
            ));
        }
        let args = args
            .iter()
            .zip(&definition.args)
            .map(|(arg, sort)| self.of_sort(arg, sort))
            .try_collect()?;
        Ok((self.rules.call_of(index, args), definition.result.clone()))
    }
}

fn expect_sort(span: Span, expected: &Sort, found: &Sort) -> Result<()> {
    if expected == found {
        return Ok(());
    }
    Err(
        Error::at(span, format!("expected {expected}, found {found}"))
            .note("lower-case names are labels, and upper-case ones are types"),
    )
}
