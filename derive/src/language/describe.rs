//! The gradual rules of a form in words: what typing and reduction do with its static ones.

use super::labels::is_outer_label;
use agt_spec::{
    Part,
    language::{Calculus, Check, Formula, Matched, Pattern, Place, Rule, Step, Subterm, Yield},
    rules::Rules,
};
use itertools::Itertools;

/// The gradual rules of one form.
pub struct Described<'a> {
    /// Its static rules.
    pub rule: &'a Rule,
    /// The premises of its typing rule.
    pub premises: Vec<String>,
    /// The conclusion.
    pub conclusion: String,
    /// The evidence that elaboration gives each subterm that gets any.
    pub evidence: Vec<String>,
    /// Its checks, and then its steps, in the order in which they are tried.
    pub reductions: Vec<Reduction>,
}

/// One way in which a form steps.
#[allow(missing_docs)]
pub struct Reduction {
    pub name: String,
    pub left: String,
    pub right: String,
}

struct Writer<'a> {
    rules: &'a Rules,
    calculus: &'a Calculus,
    rule: &'a Rule,
}

/// A value that a step's left side has matched.
struct Inside<'a> {
    rule: &'a Rule,
    /// The name of its evidence.
    evidence: String,
    /// The type at which the redex sees it, if its rule says.
    seen: Option<Formula>,
}

/// A result in words, and its type if the rule says.
struct Written {
    text: String,
    ty: Option<String>,
}

/// The gradual rules of every form.
pub fn describe<'a>(rules: &'a Rules, calculus: &'a Calculus) -> Vec<Described<'a>> {
    calculus
        .rules
        .iter()
        .map(|rule| {
            Writer {
                rules,
                calculus,
                rule,
            }
            .described()
        })
        .collect()
}

/// `I(S, T)`, or `I(S)` if the two are one.
fn interior(from: Option<&str>, to: &str) -> String {
    match from.unwrap_or("_") {
        from if from == to => format!("I({to})"),
        from => format!("I({from}, {to})"),
    }
}

fn grouped(text: &str) -> String {
    let mut depth = 0;
    let is_loose = text.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    });
    if is_loose {
        format!("({text})")
    } else {
        text.into()
    }
}

impl<'a> Writer<'a> {
    fn described(&self) -> Described<'a> {
        let rule = self.rule;
        let is_cast = |subterm: &&Subterm| {
            rule.abbreviation.is_none() && (subterm.is_operand || subterm.target.is_some())
        };
        let evidence = rule
            .subterms
            .iter()
            .filter(is_cast)
            .map(|subterm| format!("{} : {}", self.part(subterm), self.elaborated(subterm)));
        Described {
            rule,
            premises: rule
                .premises
                .iter()
                .map(|premise| self.premise(&premise.check))
                .collect(),
            conclusion: format!(
                "{} : {}",
                rule.form.notation(),
                self.lifted(&rule.conclusion)
            ),
            evidence: evidence.collect(),
            reductions: self
                .checks()
                .into_iter()
                .chain(rule.steps.iter().map(|step| self.reduction(step)))
                .collect(),
        }
    }

    fn part(&self, subterm: &Subterm) -> &'static str {
        self.rule.form.parts()[subterm.part].name
    }

    fn lifted(&self, formula: &Formula) -> String {
        self.lifted_in(self.rule, formula)
    }

    fn lifted_in(&self, rule: &Rule, formula: &Formula) -> String {
        let parts = formula
            .parts()
            .iter()
            .map(|part| self.lifted_in(rule, part))
            .collect_vec();
        match formula {
            Formula::Call(operator, _) => format!(
                "~{}({})",
                self.rules.definitions()[*operator].name,
                parts.join(", ")
            ),
            Formula::Build(constructor, _) => constructor.around(&parts),
            _ => formula.text(&rule.names, self.rules),
        }
    }

    fn premise(&self, check: &Check) -> String {
        match check {
            Check::Types(position) => {
                let subterm = &self.rule.subterms[*position];
                let binders = subterm.binders.iter().map(|(part, ty)| {
                    format!(
                        "{} : {}",
                        self.rule.form.parts()[*part].name,
                        self.lifted(ty)
                    )
                });
                let context = binders
                    .chain(
                        subterm
                            .pc
                            .iter()
                            .map(|pc| format!("{} = {}", self.rule.names[0], self.lifted(pc))),
                    )
                    .join(", ");
                format!(
                    "{context}{}{} : {}",
                    if context.is_empty() { "" } else { " ⊢ " },
                    self.part(subterm),
                    self.lifted(&subterm.pattern)
                )
            }
            Check::Defines { pattern, value } => {
                format!("{} = {}", self.lifted(pattern), self.lifted(value))
            }
            Check::Holds {
                predicate, args, ..
            } if *predicate == self.calculus.named.subtype => {
                args.iter().map(|arg| self.lifted(arg)).join(" ≲ ")
            }
            // A predicate is lifted whole, so nothing within it is.
            Check::Holds {
                predicate, args, ..
            } => format!(
                "~{}",
                Formula::Call(*predicate, args.clone()).text(&self.rule.names, self.rules)
            ),
        }
    }

    fn elaborated(&self, subterm: &Subterm) -> String {
        interior(
            Some(&self.lifted(&subterm.pattern)),
            &self.lifted(subterm.seen()),
        )
    }

    /// The evidence of an operand's value.
    fn evidence_of(&self, subterm: &Subterm) -> String {
        self.part(subterm).replacen('e', "ε", 1)
    }

    fn run_label(&self, formula: &Formula) -> String {
        let operand = self
            .rule
            .subterms
            .iter()
            .find(|subterm| subterm.is_operand && is_outer_label(formula, subterm));
        match (self.calculus.as_join(formula), operand) {
            _ if *formula == Formula::PC => self.lifted(formula),
            (Some(sides), _) => sides.map(|side| self.run_label(side)).join(" ∨ "),
            (_, Some(operand)) => format!("lbl({})", self.evidence_of(operand)),
            _ => format!("I({})", self.lifted(formula)),
        }
    }

    /// The steps to `error`.
    fn checks(&self) -> Vec<Reduction> {
        let (rule, mut found) = (self.rule, vec![]);
        let mut add = |name: String, condition: String| {
            found.push(Reduction {
                name,
                left: rule.form.notation().into(),
                right: format!("error unless {condition}"),
            })
        };
        for (premise, step) in rule.premises.iter().cartesian_product(rule.steps.first()) {
            if let Check::Holds {
                predicate,
                args,
                is_on_labels: true,
            } = &premise.check
            {
                let args = args.iter().map(|arg| self.run_label(arg)).join(", ");
                add(
                    format!("{}err", step.name),
                    format!("{}({args})", self.rules.definitions()[*predicate].name),
                );
            }
        }
        for monitor in &rule.monitors {
            add(
                monitor.name.to_string(),
                format!(
                    "low({}) ≼ low(held({}))",
                    self.run_label(&monitor.label),
                    self.part(&rule.subterms[monitor.cell])
                ),
            );
        }
        found
    }

    fn reduction(&self, step: &Step) -> Reduction {
        let right = format!(
            "{} {}",
            self.result(step, &step.result).text,
            step.guard_text
        );
        Reduction {
            name: step.name.to_string(),
            left: step.text.to_string(),
            right: right.trim_end().into(),
        }
    }

    /// The value that some operands lead to, unless there are none.
    fn inside(&self, step: &Step, owner: &[usize]) -> Option<Inside<'a>> {
        let (mut pattern, mut found): (&Pattern, Option<Inside>) = (&step.pattern, None);
        for position in owner {
            pattern = &pattern.operands.iter().find(|(own, _)| own == position)?.1;
            let (evidence, seen) = match &found {
                None => (
                    self.evidence_of(&self.rule.subterms[*position]),
                    Some(self.rule.subterms[*position].seen().clone()),
                ),
                Some(outer) => (
                    self.crossing(outer, outer.rule.subterms[*position].seen()),
                    outer.outside(outer.rule.subterms[*position].seen()),
                ),
            };
            found = Some(Inside {
                rule: self.calculus.rule(pattern.form),
                evidence,
                seen,
            });
        }
        found
    }

    /// The way out of a value for a part of its type.
    fn crossing(&self, inside: &Inside, formula: &Formula) -> String {
        format!(
            "{}.{}",
            inside.evidence,
            grouped(&self.lifted_in(inside.rule, formula))
        )
    }

    /// The type or label outside for one of a value's rule, or of the redex's own.
    fn outside(&self, inside: Option<&Inside>, formula: &Formula) -> Option<String> {
        inside
            .map_or(Some(formula.clone()), |inside| inside.outside(formula))
            .map(|formula| self.lifted(&formula))
    }

    /// Something that is cast to what a subterm wants, and then enters the value that has the subterm.
    fn passed(&self, given: Written, inside: Option<&Inside>, wanted: &Formula) -> String {
        let cast = interior(
            given.ty.as_deref(),
            &self.outside(inside, wanted).unwrap_or("_".into()),
        );
        let way_in = inside.map_or(String::new(), |inside| {
            format!(" ∘ {}⁻¹", self.crossing(inside, wanted))
        });
        format!("{} ∘ {cast}{way_in}", grouped(&given.text))
    }

    fn subterm(
        &self,
        step: &Step,
        place: &Place,
        arguments: &[(usize, Yield)],
        pc: Option<&Formula>,
    ) -> Written {
        let inside = self.inside(step, &place.owner);
        let subterm = &inside
            .as_ref()
            .map_or(self.rule, |inside| inside.rule)
            .subterms[place.position];
        let Some(Matched { name, binders, .. }) =
            step.names.iter().find(|matched| matched.place == *place)
        else {
            return Written {
                text: "_".into(),
                ty: None,
            };
        };
        let mut given = vec![];
        for (binder, argument) in arguments {
            given.push(format!(
                "{} = {}",
                binders[*binder],
                self.passed(
                    self.result(step, argument),
                    inside.as_ref(),
                    &subterm.binders[*binder].1
                )
            ));
        }
        if !subterm.is_operand && (pc.is_some() || subterm.pc.is_some()) {
            let pc = pc.unwrap_or(&Formula::PC);
            let label = Written {
                text: self.run_label(pc),
                ty: Some(self.lifted(pc)),
            };
            given.push(format!(
                "{} = {}",
                self.rule.names[0],
                self.passed(
                    label,
                    inside.as_ref(),
                    subterm.pc.as_ref().unwrap_or(&Formula::PC)
                )
            ));
        }
        let mut text = if given.is_empty() {
            name.to_string()
        } else {
            format!("{name} with {}", given.join(", "))
        };
        if let Some(inside) = &inside {
            text = format!(
                "{} ∘ {}",
                grouped(&text),
                self.crossing(inside, subterm.seen())
            );
        }
        Written {
            text,
            ty: self.outside(inside.as_ref(), subterm.seen()),
        }
    }

    /// A cell in words, the way out of it, and the type of what it holds.
    fn cell(&self, step: &Step, place: &Place) -> (String, String, String) {
        let own = place
            .owner
            .is_empty()
            .then(|| &self.rule.subterms[place.position]);
        let (name, contents) = (
            self.subterm(step, place, &[], None).text,
            own.and_then(|own| self.contents(own.seen()))
                .unwrap_or("_".into()),
        );
        let evidence = own.map_or(format!("ε({name})"), |own| self.evidence_of(own));
        (
            grouped(&name),
            format!("{evidence}.{}", grouped(&contents)),
            contents,
        )
    }

    fn contents(&self, cell: &Formula) -> Option<String> {
        let place = cell
            .constructor()?
            .slots()
            .iter()
            .position(|slot| *slot == Part::Type(()))?;
        Some(self.lifted(&cell.parts()[place]))
    }

    fn result(&self, step: &Step, result: &Yield) -> Written {
        let stored = |value: &Yield, contents: &str| {
            let Written { text, ty } = self.result(step, value);
            format!("{} ∘ {}", grouped(&text), interior(ty.as_deref(), contents))
        };
        match result {
            Yield::Operand(place) => self.subterm(step, place, &[], None),
            Yield::Enter {
                place,
                arguments,
                pc,
            } => self.subterm(step, place, arguments, pc.as_ref()),
            Yield::Build(template) => Written {
                text: template.text.to_string(),
                ty: None,
            },
            Yield::Prot(label, inner) | Yield::Claim(label, inner) => {
                let (Written { text, ty }, word) = (
                    self.result(step, inner),
                    if matches!(result, Yield::Prot(..)) {
                        "prot"
                    } else {
                        "claim"
                    },
                );
                Written {
                    text: format!(
                        "{word} {} {}",
                        grouped(&self.run_label(label)),
                        grouped(&text)
                    ),
                    ty: ty.map(|ty| format!("~stamp({ty}, {})", self.lifted(label))),
                }
            }
            Yield::New(inner) => Written {
                text: format!(
                    "new ({})",
                    stored(
                        inner,
                        &self.contents(&self.rule.conclusion).unwrap_or("_".into())
                    )
                ),
                ty: None,
            },
            Yield::Read(place) => {
                let (cell, way_out, contents) = self.cell(step, place);
                Written {
                    text: format!("(read {cell}) ∘ {way_out}"),
                    ty: Some(contents),
                }
            }
            Yield::Write {
                cell,
                value,
                protects_inside,
                then,
            } => {
                let ((cell, way_out, contents), then) =
                    (self.cell(step, cell), self.result(step, then));
                let entered =
                    |value: &Yield| format!("({} ∘ {way_out}⁻¹)", stored(value, &contents));
                let held = match &**value {
                    Yield::Prot(label, inner) if *protects_inside => {
                        format!(
                            "(prot ({} ∘ lbl({way_out}⁻¹)) {})",
                            grouped(&self.run_label(label)),
                            entered(inner)
                        )
                    }
                    _ => entered(value),
                };
                Written {
                    text: format!("write {cell} {held} then {}", then.text),
                    ..then
                }
            }
        }
    }
}

impl Inside<'_> {
    /// A formula of its rule over the names of the redex's, if the type at which it is seen has them all.
    fn outside(&self, formula: &Formula) -> Option<Formula> {
        let parts = || {
            formula
                .parts()
                .iter()
                .map(|part| self.outside(part))
                .collect::<Option<Vec<_>>>()
        };
        match formula {
            Formula::Name(name) => {
                let path = self.rule.paths[*name].as_ref()?;
                path.iter()
                    .try_fold(self.seen.as_ref()?, |outer, &(constructor, place)| {
                        (outer.constructor() == Some(constructor)).then(|| &outer.parts()[place])
                    })
                    .cloned()
            }
            Formula::Build(constructor, _) => Some(Formula::Build(*constructor, parts()?)),
            Formula::Call(operator, _) => Some(Formula::Call(*operator, parts()?)),
            Formula::LabelOf(ty) => Some(Formula::LabelOf(self.outside(ty)?.into())),
            constant => Some(constant.clone()),
        }
    }
}
