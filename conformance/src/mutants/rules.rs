//! The mutants of one form: each changes one thing in its typing rule or its steps, or leaves out
//! one thing that the recipe does for it.

use super::{
    Fault, Mutant,
    edits::{Edit, Reading},
};
use agt_language::{
    recipe,
    rules::{self as gradual, Purpose},
};
use agt_spec::{
    Rules,
    language::{Calculus, Check, Formula, Rule, Yield},
    rules::{Kind, Sort},
};
use itertools::Itertools;

/// The mutants of one form, as they are found.
struct Mutation<'a> {
    rules: &'a Rules,
    calculus: &'a Calculus,
    rule: &'a Rule,
    found: Vec<Mutant>,
}

/// Every mutant of every form of a language.
pub(super) fn of_rules(rules: &Rules) -> Vec<Mutant> {
    let (calculus, mut all) = (rules.language().calculus(), vec![]);
    for rule in &calculus.rules {
        let mut mutation = Mutation {
            rules,
            calculus,
            rule,
            found: vec![],
        };
        mutation.premises();
        mutation.conclusion();
        if rule.abbreviation.is_none() {
            mutation.steps();
            mutation.recipe();
        }
        all.extend(mutation.found);
    }
    all
}

/// The results directly within one, to be changed.
fn parts_of(result: &mut Yield) -> Vec<&mut Yield> {
    match result {
        Yield::Operand(_) | Yield::Build(_) | Yield::Error | Yield::Read(_) => vec![],
        Yield::Enter { arguments, .. } => {
            arguments.iter_mut().map(|(_, argument)| argument).collect()
        }
        Yield::Prot(_, inner) | Yield::Claim(_, inner) | Yield::New(inner) => vec![inner],
        Yield::Write { value, then, .. } => vec![value, then],
    }
}

impl Mutation<'_> {
    fn text(&self, formula: &Formula) -> String {
        formula.text(&|&name| self.rule.names[name].to_string())
    }

    /// Adds a mutant, which is named after its form, its kind, and its number among those of that kind.
    fn add(
        &mut self,
        area: &'static str,
        rule: &str,
        kind: &str,
        description: String,
        fault: Fault,
    ) {
        let stem = format!("{}/{kind}", self.rule.form.name());
        let is_alike = |mutant: &&Mutant| {
            mutant
                .name
                .trim_end_matches(|c: char| c.is_ascii_digit() || c == '-')
                == stem
        };
        let name = match self.found.iter().filter(is_alike).count() {
            0 => stem,
            earlier => format!("{stem}-{}", earlier + 1),
        };
        self.found.push(Mutant {
            name,
            area,
            rule: Some(rule.into()),
            description,
            form: Some(self.rule.form),
            fault,
        });
    }

    fn edit(
        &mut self,
        area: &'static str,
        rule: &str,
        kind: &str,
        description: String,
        change: impl FnOnce(&mut Rule),
    ) {
        let mut changed = self.rule.clone();
        change(&mut changed);
        self.add(
            area,
            rule,
            kind,
            description,
            Fault::Rule(Box::new(changed)),
        );
    }

    /// A formula with one call in it replaced by one of its arguments.
    fn simpler(&self, formula: &Formula) -> Vec<Formula> {
        let mut found = vec![];
        if let Some(operator) = formula.callee() {
            let definition = &self.rules.definitions()[operator];
            found.extend(
                formula
                    .parts
                    .iter()
                    .zip(&definition.args)
                    .filter(|(_, sort)| **sort == definition.result)
                    .map(|(arg, _)| arg.clone()),
            );
        }
        if formula.kind != Kind::LabelOf {
            for (position, part) in formula.parts.iter().enumerate() {
                for other in self.simpler(part) {
                    let mut changed = formula.clone();
                    changed.parts[position] = other;
                    found.push(changed);
                }
            }
        }
        found.into_iter().dedup().collect()
    }

    fn premises(&mut self) {
        let rule = self.rule;
        for (position, premise) in rule.premises.iter().enumerate() {
            match &premise.check {
                Check::Holds {
                    predicate,
                    args,
                    is_on_labels,
                } => self.readings(position, *predicate, args, *is_on_labels),
                Check::Defines { pattern, value } => {
                    for value in self.simpler(value) {
                        let description = format!(
                            "`{}` has `{}` on its right",
                            premise.text,
                            self.text(&value)
                        );
                        let check = Check::Defines {
                            pattern: pattern.clone(),
                            value,
                        };
                        self.edit("typing", &rule.name, "defines", description, |rule| {
                            rule.premises[position].check = check
                        });
                    }
                }
                Check::Types(subterm) => {
                    let Some(pc) = &rule.subterms[*subterm].pc else {
                        continue;
                    };
                    for pc in self
                        .simpler(pc)
                        .into_iter()
                        .chain([Formula::PC])
                        .sorted_by_key(|pc| *pc != Formula::PC)
                        .dedup()
                    {
                        let description =
                            format!("`{}` has the pc `{}`", premise.text, self.text(&pc));
                        self.edit("typing", &rule.name, "typed-pc", description, |rule| {
                            rule.subterms[*subterm].pc = Some(pc)
                        });
                    }
                }
            }
        }
    }

    fn readings(
        &mut self,
        position: usize,
        predicate: usize,
        args: &[Formula],
        is_on_labels: bool,
    ) {
        let (rule, sorts) = (self.rule, &self.rules.definitions()[predicate].args);
        let mut readings = vec![("drop", "is dropped".to_string(), Reading::Dropped)];
        if is_on_labels {
            let fixed =
                |arg: &Formula| matches!(arg.kind, Kind::Bottom | Kind::Top | Kind::Named(_));
            let open = args.iter().enumerate().filter(|(_, arg)| !fixed(arg));
            readings.extend(open.map(|(i, arg)| {
                (
                    "weaken",
                    format!("asks nothing of `{}`", self.text(arg)),
                    Reading::Weakened(Some(i)),
                )
            }));
            if args.len() > 2 || args.iter().any(|arg| arg.callee().is_some()) {
                readings.push((
                    "pieces",
                    "is lifted piece by piece".into(),
                    Reading::InPieces,
                ));
            }
        } else if self.rules.vocabulary().has_labels() {
            readings.push((
                "weaken",
                "compares only shapes".into(),
                Reading::Weakened(None),
            ));
        }
        if args.len() > 1 && sorts.first() == sorts.last() {
            readings.push(("swap", "has its sides swapped".into(), Reading::Swapped));
            readings.extend(
                (sorts[0] == Sort::Type)
                    .then(|| ("exact", "must hold both ways".into(), Reading::Exact)),
            );
        }
        for (kind, what, reading) in readings.into_iter().filter(|_| !args.is_empty()) {
            self.add(
                "typing",
                &rule.name,
                kind,
                format!("`{}` {what}", rule.premises[position].text),
                Fault::Edit(rule.form, Edit::Misread(position, reading)),
            );
        }
    }

    fn conclusion(&mut self) {
        let rule = self.rule;
        let mut others = self.simpler(&rule.conclusion);
        if let Some(outer) = rule.conclusion.constructor().and_then(|own| own.outer()) {
            let mut other = rule.conclusion.clone();
            other.parts[outer] = match other.parts[outer].kind {
                Kind::Bottom => Formula::TOP,
                _ => Formula::BOTTOM,
            };
            others.push(other);
        }
        let retyped = rule
            .subterms
            .iter()
            .filter(|subterm| subterm.target.as_ref() == Some(&rule.conclusion));
        others.extend(retyped.map(|subterm| subterm.pattern.clone()));
        for other in others {
            let description = format!(
                "its type is `{}`, not `{}`",
                self.text(&other),
                self.text(&rule.conclusion)
            );
            self.edit("typing", &rule.name, "type", description, |rule| {
                rule.conclusion = other
            });
        }
    }

    /// A result with one change in it, the kind of that change, and its description.
    fn changed(&self, result: &Yield) -> Vec<(Yield, &'static str, String)> {
        let mut found = vec![];
        match result {
            Yield::Prot(label, inner) => {
                found.push((
                    (**inner).clone(),
                    "prot",
                    format!("`prot {}` is dropped", self.text(label)),
                ));
                for other in self.simpler(label) {
                    let description = format!(
                        "`prot {}` has only `{}`",
                        self.text(label),
                        self.text(&other)
                    );
                    found.push((Yield::Prot(other, inner.clone()), "prot", description));
                }
            }
            Yield::Enter {
                place,
                arguments,
                pc: Some(pc),
            } => {
                for other in self
                    .simpler(pc)
                    .into_iter()
                    .chain([Formula::PC])
                    .sorted_by_key(|pc| *pc != Formula::PC)
                    .dedup()
                    .filter(|other| other != pc)
                {
                    let description = format!(
                        "a subterm runs under `{}`, not `{}`",
                        self.text(&other),
                        self.text(pc)
                    );
                    found.push((
                        Yield::Enter {
                            place: place.clone(),
                            arguments: arguments.clone(),
                            pc: Some(other),
                        },
                        "pc",
                        description,
                    ));
                }
            }
            Yield::Write { then, .. } => {
                found.push(((**then).clone(), "write", "nothing is written".into()))
            }
            _ => {}
        }
        for (position, part) in result.parts().into_iter().enumerate() {
            for (other, kind, description) in self.changed(part) {
                let mut whole = result.clone();
                *parts_of(&mut whole)[position] = other;
                found.push((whole, kind, description));
            }
        }
        found
    }

    fn steps(&mut self) {
        let rule = self.rule;
        for (number, step) in rule.steps.iter().enumerate() {
            for (result, kind, what) in self.changed(&step.result) {
                self.edit(
                    "reduction",
                    &step.name,
                    kind,
                    format!("in `{}`, {what}", step.text),
                    |rule| rule.steps[number].result = result,
                );
            }
            let description = format!("the step for `{}` is missing", step.text);
            self.edit("reduction", &step.name, "step", description, |rule| {
                drop(rule.steps.remove(number))
            });
        }
        for (number, monitor) in rule.monitors.iter().enumerate() {
            self.edit(
                "reduction",
                &monitor.name,
                "monitor",
                "the monitor is dropped".into(),
                |rule| drop(rule.monitors.remove(number)),
            );
            for label in self.simpler(&monitor.label) {
                let description = format!("the monitor looks only at `{}`", self.text(&label));
                self.edit("reduction", &monitor.name, "monitor", description, |rule| {
                    rule.monitors[number].label = label
                });
            }
        }
        if rule.operands.len() > 1 {
            self.edit(
                "reduction",
                &rule.name,
                "order",
                "its operands are evaluated from right to left".into(),
                |rule| rule.operands.reverse(),
            );
        }
    }

    /// Each cast and each crossing that the recipe makes for the form.
    fn recipe(&mut self) {
        let rule = self.rule;
        let results = rule
            .steps
            .iter()
            .flat_map(|step| step.result.all())
            .collect_vec();
        let has = |is_wanted: fn(&Yield) -> bool| results.iter().any(|result| is_wanted(result));
        let writes = has(|result| matches!(result, Yield::Write { .. }));
        let enters_a_value =
            has(|result| matches!(result, Yield::Enter { place, .. } if !place.owner.is_empty()));
        let sets_pc = has(|result| matches!(result, Yield::Enter { pc: Some(_), .. }));
        let binds =
            has(|result| matches!(result, Yield::Enter { arguments, .. } if !arguments.is_empty()));
        let takes_a_part = has(|result| {
            matches!(result, Yield::Read(_))
                || matches!(result, Yield::Operand(place) if !place.owner.is_empty())
        });
        let changes_type = rule.steps.iter().any(|step| {
            matches!(
                step.result,
                Yield::Build(_) | Yield::Enter { .. } | Yield::Operand(_)
            )
        });
        let no_cast = |purpose: Purpose| Fault::Edit(rule.form, Edit::NoCast(purpose));
        let mut duties = vec![
            (
                binds,
                no_cast(Purpose::Argument),
                "cast-argument",
                "a value that `with` binds is not cast".to_string(),
            ),
            (
                writes || rule.allocates(),
                no_cast(Purpose::Stored),
                "cast-stored",
                "a value that is stored is not cast".into(),
            ),
            (
                sets_pc,
                no_cast(Purpose::Pc),
                "cast-pc",
                "the pc that a subterm runs under is not cast".into(),
            ),
            (
                changes_type && !rule.is_ascription(),
                no_cast(Purpose::Result),
                "cast-result",
                "the result is not cast to the form's type".into(),
            ),
            (
                writes || (binds && enters_a_value),
                no_cast(Purpose::Entering),
                "cross-in",
                "a value enters another without its evidence".into(),
            ),
            (
                sets_pc && enters_a_value,
                no_cast(Purpose::PcEntering),
                "cross-pc",
                "the pc enters a value without its evidence".into(),
            ),
            (
                enters_a_value || takes_a_part,
                no_cast(Purpose::Leaving),
                "cross-out",
                "a part leaves a value without its evidence".into(),
            ),
            (
                sets_pc,
                Fault::KeepsPc(rule.form),
                "restore-pc",
                "the pc stays raised afterwards".into(),
            ),
        ];
        for (position, subterm) in rule.subterms.iter().enumerate() {
            let description = format!(
                "`{}` gets no evidence",
                rule.form.parts()[subterm.part].name
            );
            duties.push((
                subterm.is_operand || subterm.target.is_some(),
                Fault::Edit(rule.form, Edit::NoEvidence(position)),
                "evidence",
                description,
            ));
        }
        for check in recipe::rule_of(self.rules, self.calculus, rule).checks {
            if let gradual::Check::Premise { premise, .. } = check {
                let description = format!("`{}` is not checked again", rule.premises[premise].text);
                duties.push((
                    true,
                    Fault::Edit(rule.form, Edit::NoRecheck(premise)),
                    "recheck",
                    description,
                ));
            }
        }
        for (_, fault, kind, description) in duties.into_iter().filter(|(applies, ..)| *applies) {
            let name = rule.steps.first().map_or(&rule.name, |step| &step.name);
            self.add("reduction", name, kind, description, fault);
        }
    }
}
