//! Resolves names, and refuses unbound variables and wrong arities and sorts.

use super::{
    Call, Clause, Cond, Definition, Expr, Kind, Sort, Statics, Target, Variable, syntax::Role,
};
use crate::{Constructor, Error, Result, limits::counted};
use itertools::Itertools;

/// The sort that an expression's outermost form shows. Calls and `_` show none.
fn evident(expr: &Expr) -> Option<Sort> {
    match expr.kind {
        Kind::Any | Kind::Call(_) => None,
        Kind::Name(Variable::Type(_)) | Kind::Build(_) => Some(Sort::Type),
        _ => Some(Sort::Label),
    }
}

/// A definition with the sorts that its clauses show. [`resolve`] settles a result that only calls show.
pub(super) fn definition(name: String, clauses: Vec<Clause>, built_in: bool) -> Result<Definition> {
    if matches!(name.as_str(), "start" | "run" | "typecheck") {
        return Err(clauses[0].error(format!(
            "`{name}` is the name of an operation of the protocol"
        )));
    }
    let column = |i: usize| {
        clauses
            .iter()
            .find_map(|clause| evident(clause.patterns.get(i)?))
            .unwrap_or(Sort::Label)
    };
    let args = (0..clauses[0].patterns.len()).map(column).collect();
    let result = match clauses[0].result {
        None => Sort::Truth,
        Some(_) => clauses
            .iter()
            .find_map(|clause| evident(clause.result.as_ref()?))
            .unwrap_or(UNSETTLED),
    };
    Ok(Definition {
        name,
        args,
        result,
        clauses,
        built_in,
    })
}

pub(super) const UNSETTLED: Sort = Sort::Evidence(vec![]);

/// Gives each operator whose clauses all end in calls the sort of one of those calls.
pub(super) fn settle(definitions: &mut [Definition]) {
    loop {
        let settled: rustc_hash::FxHashMap<&str, &Sort> = definitions
            .iter()
            .filter(|def| def.result != UNSETTLED)
            .map(|def| (def.name.as_str(), &def.result))
            .collect();
        let called = |clause: &Clause| match &clause.result.as_ref()?.kind {
            Kind::Call(call) => settled
                .get(call.name.as_str())
                .filter(|&&sort| *sort != Sort::Truth)
                .map(|&sort| sort.clone()),
            _ => None,
        };
        let open = definitions
            .iter()
            .enumerate()
            .filter(|(_, def)| def.result == UNSETTLED);
        let found = open
            .filter_map(|(i, def)| Some((i, def.clauses.iter().find_map(called)?)))
            .collect_vec();
        if found.is_empty() {
            break;
        }
        found
            .into_iter()
            .for_each(|(i, sort)| definitions[i].result = sort);
    }
    definitions
        .iter_mut()
        .filter(|def| def.result == UNSETTLED)
        .for_each(|def| def.result = Sort::Label);
}

pub(super) fn resolve(rules: &mut Statics, candidates: Vec<Clause>) -> Result<()> {
    for i in 0..rules.definitions.len() {
        let def = &rules.definitions[i];
        let clauses = def
            .clauses
            .iter()
            .map(|clause| check(rules, clause, &def.args, &def.result));
        rules.definitions[i].clauses = clauses.collect::<Result<_>>()?;
    }
    let gammas = rules.gammas.iter().map(|clause| {
        check(
            rules,
            clause,
            &vec![Sort::Label; clause.patterns.len()],
            &Sort::Truth,
        )
    });
    rules.gammas = gammas.collect::<Result<_>>()?;
    rules.candidates = vec![vec![]; rules.operators.len()];
    for clause in &candidates {
        let named = rules
            .named(&clause.name)
            .map_err(|e| e.mark(clause.span, "").within(&clause.source))?;
        let shows_types = |clause: &Clause| {
            clause
                .patterns
                .iter()
                .any(|pattern| evident(pattern) == Some(Sort::Type))
        };
        // A clause on `?` alone is on types if its neighbours are.
        let is_ambiguous = rules.vocabulary.has_unknown_type()
            && clause
                .patterns
                .iter()
                .all(|pattern| matches!(pattern.kind, Kind::Unknown | Kind::Any));
        let on_types = shows_types(clause)
            || (is_ambiguous
                && candidates
                    .iter()
                    .any(|other| other.name == clause.name && shows_types(other)));
        let op = named
            .iter()
            .find(|op| op.on_types() == on_types)
            .unwrap_or(&named[0]);
        let (index, checked) = (op.index, check(rules, clause, &op.args, &op.result)?);
        rules.candidates[index].push(checked);
    }
    Ok(())
}

fn check(rules: &Statics, written: &Clause, args: &[Sort], result: &Sort) -> Result<Clause> {
    let mut scope = Scope {
        rules,
        clause: written,
        bound: vec![false; written.variables.len()],
    };
    let (mut clause, name) = (written.clone(), &written.name);
    if clause.patterns.len() != args.len() {
        let (expected, found) = (counted(args.len(), "argument"), clause.patterns.len());
        return Err(written.error(format!(
            "`{name}` takes {expected}, and this clause has {found}"
        )));
    }
    for (pattern, sort) in clause.patterns.iter_mut().zip(args) {
        scope.pattern(pattern, sort)?;
    }
    clause
        .guard
        .iter_mut()
        .try_for_each(|cond| scope.cond(cond))?;
    match (&mut clause.result, result) {
        (None, Sort::Truth) => {}
        (None, _) => {
            return Err(written.error(format!(
                "`{name}` gives {result}, so this clause needs `=` and a result"
            )));
        }
        (Some(expr), Sort::Truth) => {
            return Err(written.error_at(
                expr.span,
                format!("`{name}` is a predicate, so its clauses have no result"),
            ));
        }
        (Some(expr), _) => scope.expect(expr, result)?,
    }
    Ok(clause)
}

struct Scope<'a> {
    rules: &'a Statics,
    clause: &'a Clause,
    bound: Vec<bool>,
}

impl Scope<'_> {
    fn error(&self, expr: &Expr, message: impl Into<String>) -> Error {
        self.clause.error_at(expr.span, message)
    }

    fn mismatch(&self, expr: &Expr, expected: &Sort, found: &Sort) -> Error {
        let error = self.error(expr, format!("expected {expected}, found {found}"));
        if expr.variable().is_some() {
            error.note("lower-case variables are labels, and upper-case ones are types")
        } else {
            error
        }
    }

    fn pattern(&mut self, pattern: &mut Expr, sort: &Sort) -> Result<()> {
        for part in pattern.all() {
            let computes = match &part.kind {
                Kind::Call(call) => !self
                    .rules
                    .gammas
                    .iter()
                    .any(|gamma| gamma.name == call.name),
                kind => matches!(kind, Kind::Apply(_)),
            };
            if computes {
                return Err(self
                    .error(part, "a pattern cannot compute")
                    .note("name it with a variable, and compare that after `if`"));
            }
            if let Some(slot) = part.variable() {
                self.bound[slot] = true;
            }
        }
        self.fits(pattern, sort, true)
    }

    fn expect(&mut self, expr: &mut Expr, sort: &Sort) -> Result<()> {
        self.fits(expr, sort, false)
    }

    fn fits(&mut self, expr: &mut Expr, sort: &Sort, in_pattern: bool) -> Result<()> {
        match (&expr.kind, sort) {
            (Kind::Any, _) if in_pattern => Ok(()),
            (Kind::Unknown, Sort::Type)
                if self.clause.role == Role::Candidate
                    && self.rules.vocabulary.has_unknown_type() =>
            {
                expr.kind = Kind::Build(Constructor::UNKNOWN);
                Ok(())
            }
            (Kind::Evidence, Sort::Evidence(sorts)) if sorts.len() == expr.parts.len() => expr
                .parts
                .iter_mut()
                .zip(sorts)
                .try_for_each(|(part, sort)| self.fits(part, sort, in_pattern)),
            _ => match self.infer(expr, in_pattern)? {
                found if found == *sort => Ok(()),
                found => Err(self.mismatch(expr, sort, &found)),
            },
        }
    }

    /// Like `fits`, where only static values make sense.
    fn concrete(&mut self, expr: &mut Expr, sort: &Sort, in_pattern: bool) -> Result<()> {
        self.fits(expr, sort, in_pattern)?;
        let inside = expr.all().into_iter().find(|part| {
            is_gradual(part)
                || (self.clause.role == Role::Candidate
                    && matches!(part.kind, Kind::Name(Variable::Type(_))))
        });
        match inside {
            Some(part) => Err(self
                .error(
                    part,
                    "this may be gradual, and a static value is needed here",
                )
                .note("gradual values go to gradual operators, such as `~flows` and `~join`")),
            None => Ok(()),
        }
    }

    fn infer(&mut self, expr: &mut Expr, in_pattern: bool) -> Result<Sort> {
        if let Some(slot) = expr.variable().filter(|&slot| !self.bound[slot]) {
            let name = &self.clause.variables[slot];
            let bound = self
                .clause
                .variables
                .iter()
                .zip(&self.bound)
                .filter(|(_, bound)| **bound);
            let error = self.error(expr, format!("the variable `{name}` is unbound"));
            return Err(error
                .suggest(name, bound.map(|(name, _)| name))
                .note("every variable must occur in the clause's patterns"));
        }
        if is_gradual(expr) && self.clause.role != Role::Candidate {
            return Err(self
                .error(expr, "a static definition cannot use anything gradual")
                .note(
                    "a candidate rule's name starts with `~`, `interior.`, `merge.` or `compose.`",
                ));
        }
        match expr.kind {
            Kind::Any => {
                return Err(self.error(expr, "`_` stands only in a pattern, for a label or a type"));
            }
            Kind::Call(_) => return self.call(expr, in_pattern),
            Kind::Evidence => {
                return expr
                    .parts
                    .iter_mut()
                    .map(|part| self.infer(part, in_pattern))
                    .collect::<Result<_>>()
                    .map(Sort::Evidence);
            }
            Kind::Apply(_) | Kind::Interval => expr
                .parts
                .iter_mut()
                .try_for_each(|part| self.concrete(part, &Sort::Label, in_pattern))?,
            Kind::Build(constructor) => {
                for (part, slot) in expr.parts.iter_mut().zip(constructor.slots()) {
                    self.fits(
                        part,
                        &if *slot == crate::Part::Type(()) {
                            Sort::Type
                        } else {
                            Sort::Label
                        },
                        in_pattern,
                    )?;
                }
            }
            _ => {}
        }
        Ok(evident(expr).unwrap_or(Sort::Label))
    }

    fn call(&mut self, expr: &mut Expr, in_pattern: bool) -> Result<Sort> {
        let Kind::Call(Call { name, .. }) = expr.kind.clone() else {
            return Ok(Sort::Label);
        };
        let rules = self.rules;
        let defined = rules
            .definitions
            .iter()
            .position(|def| def.name == name)
            .filter(|_| !in_pattern);
        let gamma = rules
            .gammas
            .iter()
            .find(|gamma| gamma.name == name)
            .filter(|_| self.clause.role == Role::Candidate);
        let (target, args, result) = if let Some(i) = defined {
            (
                Target::Static(i),
                rules.definitions[i].args.clone(),
                rules.definitions[i].result.clone(),
            )
        } else if let Some(gamma) = gamma {
            (
                Target::Element,
                vec![Sort::Label; gamma.patterns.len() - 1],
                Sort::Label,
            )
        } else if self.clause.role == Role::Candidate {
            let named = rules
                .named(&name)
                .map_err(|e| e.mark(expr.span, "").within(&self.clause.source))?;
            let on_types = expr.parts.iter().any(|part| self.is_type(part));
            let op = named
                .iter()
                .find(|op| op.on_types() == on_types)
                .unwrap_or(&named[0]);
            (
                Target::Gradual(op.index),
                op.args.clone(),
                op.result.clone(),
            )
        } else {
            return Err(self
                .error(expr, format!("`{name}` is not defined"))
                .suggest(&name, rules.definitions.iter().map(|def| &def.name)));
        };
        if args.len() != expr.parts.len() {
            return Err(self.error(
                expr,
                format!(
                    "`{name}` takes {}, and is given {}",
                    counted(args.len(), "argument"),
                    expr.parts.len()
                ),
            ));
        }
        for (part, sort) in expr.parts.iter_mut().zip(&args) {
            if matches!(target, Target::Gradual(_)) {
                self.expect(part, sort)?
            } else {
                self.concrete(part, sort, in_pattern)?
            }
        }
        expr.kind = Kind::Call(Call { name, target });
        Ok(result)
    }

    /// Whether an unresolved expression is a type, which decides between the two operators of one name.
    fn is_type(&self, expr: &Expr) -> bool {
        let Kind::Call(call) = &expr.kind else {
            return evident(expr) == Some(Sort::Type);
        };
        match self.rules.named(&call.name).as_deref() {
            Ok([op]) => op.result == Sort::Type,
            _ => expr.parts.first().is_some_and(|part| self.is_type(part)),
        }
    }

    fn cond(&mut self, cond: &mut Cond) -> Result<()> {
        if let (Cond::Eq(a, b), Role::Candidate) = (&*cond, self.clause.role) {
            let fresh = |expr: &Expr| {
                expr.all().iter().any(|part| {
                    part.kind == Kind::Any || part.variable().is_some_and(|slot| !self.bound[slot])
                })
            };
            let binds = |(pattern, call): &(&Expr, &Expr)| {
                matches!(call.kind, Kind::Call(_)) && !fresh(call) && fresh(pattern)
            };
            let binding = [(a, b), (b, a)]
                .into_iter()
                .find(binds)
                .map(|(pattern, call)| Cond::Bind(pattern.clone(), call.clone()));
            if let Some(binding) = binding {
                *cond = binding;
            }
        }
        match cond {
            Cond::Leq(a, b) => [a, b]
                .into_iter()
                .try_for_each(|side| self.concrete(side, &Sort::Label, false)),
            Cond::Eq(a, b) | Cond::Ne(a, b) => {
                let (a, b) = if a.kind == Kind::Unknown {
                    (b, a)
                } else {
                    (a, b)
                };
                self.infer(a, false).and_then(|sort| self.expect(b, &sort))
            }
            Cond::Holds(call) => self.expect(call, &Sort::Truth),
            Cond::Bind(pattern, call) => self
                .infer(call, false)
                .and_then(|sort| self.pattern(pattern, &sort)),
            Cond::Not(conds) => {
                let outside = self.bound.clone();
                conds.iter_mut().try_for_each(|cond| self.cond(cond))?;
                self.bound = outside;
                Ok(())
            }
        }
    }
}

fn is_gradual(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Call(call) => {
            call.name.contains(['~', '.'])
                || matches!(call.target, Target::Gradual(_) | Target::Element)
        }
        kind => {
            matches!(
                kind,
                Kind::Name(Variable::Gradual(_)) | Kind::Unknown | Kind::Interval | Kind::Evidence
            ) || *kind == Kind::Build(Constructor::UNKNOWN)
        }
    }
}
