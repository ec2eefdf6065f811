//! The gradual rules as text. It only prints: each piece of a line is one node of the rules.

use super::rules::{
    Action, Asks, Check, Choices, Computed, Entrance, Evidence, Gradual, Hole, Known, Lifted, Meta,
    NewTerm, Piece, Rule, Subterm, When, Whole,
};
use agt_spec::{Rules, language::Formula};
use itertools::Itertools;

/// A sign in the printed rules.
#[allow(missing_docs)]
pub struct Sign {
    /// A text by which a rule that has the sign is told.
    pub mark: &'static str,
    pub example: &'static str,
    pub meaning: &'static str,
}

/// What the signs mean.
#[rustfmt::skip]
pub const LEGEND: [Sign; 21] = [
    sign("",       "~f, ≲",        "a definition, and subtype, lifted to gradual labels and types"),
    sign(" ~ ",    "U ~ Int",      "the type U matches that pattern. The unknown type matches any, with ? for each name"),
    sign("I(",     "I(S, T)",      "the interior of S and T, which is the evidence for S ≲ T. I(S) is I(S, S)"),
    sign("I(",     "evidence",     "a subterm's value is composed with this. One with no evidence yet just takes it"),
    sign("ε",      "ε1",           "the evidence of the value of the operand e1. lbl(ε1) is its two outer labels"),
    sign(".",      "ε1.S",         "the part on each side of ε1 that the value's typing rule calls S. ⁻¹ swaps the sides"),
    sign(".<",     "ε1.<S, T>",    "S of the left side and T of the right. a[e1] is what the typing of e1's value calls a"),
    sign("seen(",  "seen(ε1.S)",   "that same part of the type at which the form sees e1"),
    sign("∘",      "R ∘ ε",        "the value of R with its evidence composed with ε, or error if that is undefined"),
    sign("∘?",     "R ∘? I(S, T)", "the same if S and T differ, and otherwise R"),
    sign("lbl(",   "L ∨ L, f(L)",  "the lifted function on each side of evidence, or error if the right is undefined"),
    sign("lbl(",   "f(L)",         "where its left side is undefined or cannot flow to its right, the left is a copy of the right"),
    sign("∨",      "S ∨ a",        "the type S, with a joined onto its outer label"),
    sign("prot",   "prot L R",     "the value of R with L joined onto the outer labels of its evidence"),
    sign("unless", "unless p(L)",  "p holds of some labels that the right sides of its arguments' evidence stand for"),
    sign("is defined", "f(L) is defined", "f has a result on some such labels"),
    sign("held(",  "low(held(e))", "the meet of the labels on the right of lbl(ε), for the ε of what the cell e holds"),
    sign("where",  "where",        "what a new term's names stand for. The term is typed and elaborated by these rules"),
    sign(" is (",  "t is (…)",     "t keeps its elaboration, and at each use its variables and its pc get these values"),
    sign(" has ",  "@c has L",     "a value written with c has L for the outer labels of its evidence"),
    sign("type(",  "type(t)",      "the type of a new term, or that which it gives a variable or the pc at that place"),
];

const fn sign(mark: &'static str, example: &'static str, meaning: &'static str) -> Sign {
    Sign {
        mark,
        example,
        meaning,
    }
}

/// The gradual rules of one form.
pub struct Printed<'a> {
    /// Those rules.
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
    /// All of its right side, which ends with its guard.
    pub right: String,
    /// The conditions on its integers, if it has any.
    pub guard: Option<String>,
}

/// The rules of every form.
pub fn all<'a>(gradual: &'a Gradual, definitions: &'a Rules) -> Vec<Printed<'a>> {
    let printer = |rule| Printer {
        gradual,
        definitions,
        rule,
    };
    gradual
        .rules
        .iter()
        .map(|rule| printer(rule).printed())
        .collect()
}

/// A type or a label of a typing rule, with a mark on each definition.
pub(super) fn lifted(formula: &Lifted, mark: &str, definitions: &Rules) -> String {
    formula.written(&|meta: &Meta| meta.name.to_string(), mark, definitions)
}

/// A type or a label of a step.
pub(super) fn computed(formula: &Computed, definitions: &Rules) -> String {
    let text = |formula: &Computed| computed(formula, definitions);
    let known = |known: &Known| match known {
        Known::Meta(Meta { name, .. }) | Known::Within { name, .. } => name.to_string(),
        Known::Own(operand, meta) => format!("{}[{}]", meta.name, operand.name),
        Known::Target(part) => format!("seen({})", evidence(part, definitions)),
        Known::Outer(ty) => format!("label({})", text(ty)),
        Known::Stamp(parts) => format!("{} ∨ {}", grouped(&text(&parts[0])), text(&parts[1])),
        Known::TypeOf(_, term) => format!("type({term})"),
    };
    formula.written(&known, "~", definitions)
}

fn evidence(own: &Evidence, definitions: &Rules) -> String {
    let (text, formula) = (
        |inner| evidence(inner, definitions),
        |inner| computed(inner, definitions),
    );
    match own {
        Evidence::Of(Piece { name, place }) => match name.strip_prefix('e') {
            Some(digits)
                if place.owner.is_empty() && digits.chars().all(|c| c.is_ascii_digit()) =>
            {
                format!("ε{digits}")
            }
            _ => format!("ε({name})"),
        },
        Evidence::Pc => "pc".into(),
        Evidence::Interior(from, to) => interior(&formula(from), &formula(to)),
        Evidence::Part(whole, left, right) if left == right => {
            format!("{}.{}", grouped(&text(whole)), grouped(&formula(left)))
        }
        Evidence::Part(whole, left, right) => {
            format!(
                "{}.<{}, {}>",
                grouped(&text(whole)),
                formula(left),
                formula(right)
            )
        }
        Evidence::Labels(whole) => format!("lbl({})", text(whole)),
        Evidence::Swapped(inner) => format!("{}⁻¹", text(inner)),
        Evidence::Compose(sides, _) if matches!(sides[0], Evidence::Compose(..)) => {
            format!("{} ∘ {}", text(&sides[0]), text(&sides[1]))
        }
        Evidence::Compose(sides, _) => {
            format!("{} ∘ {}", grouped(&text(&sides[0])), text(&sides[1]))
        }
        Evidence::Apply(function, args) => match definitions.definitions()[*function].name.as_str()
        {
            "join" => args.iter().map(|arg| grouped(&text(arg))).join(" ∨ "),
            name => format!("{name}({})", args.iter().map(text).join(", ")),
        },
        Evidence::Stamped(parts) => {
            format!("({} ∨ {})", text(&parts[0]), grouped(&text(&parts[1])))
        }
    }
}

/// `I(S, T)`, or `I(S)` if the two are one.
fn interior(from: &str, to: &str) -> String {
    match from == to {
        true => format!("I({to})"),
        false => format!("I({from}, {to})"),
    }
}

fn circle(when: When) -> &'static str {
    match when {
        When::Always => "∘",
        When::TypesDiffer => "∘?",
    }
}

/// A text in parentheses, unless it has no space outside its own.
fn grouped(text: &str) -> String {
    let mut depth = 0;
    let is_loose = text.chars().any(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ' ' && depth == 0
    });
    match is_loose {
        true => format!("({text})"),
        false => text.into(),
    }
}

struct Printer<'a> {
    gradual: &'a Gradual,
    definitions: &'a Rules,
    rule: &'a Rule,
}

impl<'a> Printer<'a> {
    fn printed(&self) -> Printed<'a> {
        let rule = self.rule;
        let elaborated = rule.subterms.iter().filter(|_| rule.abbreviation.is_none());
        let steps = rule.steps.iter().map(|step| Reduction {
            name: step.name.to_string(),
            left: step.text.to_string(),
            right: match (self.action(&step.result), &*step.guard_text) {
                (result, "") => result,
                (result, guard) if result.contains(" where ") => format!("({result}) {guard}"),
                (result, guard) => format!("{result} {guard}"),
            },
            guard: step
                .guard_text
                .strip_prefix("if ")
                .map(|text| text.replace(" if ", ", ")),
        });
        Printed {
            rule,
            premises: rule
                .premises
                .iter()
                .flat_map(|premise| self.premise(&premise.asks))
                .collect(),
            conclusion: format!(
                "{} : {}",
                rule.form.notation(),
                self.lifted(&rule.conclusion)
            ),
            evidence: elaborated
                .flat_map(|subterm| self.elaborated(subterm))
                .collect(),
            reductions: rule
                .checks
                .iter()
                .map(|check| self.check(check))
                .chain(steps)
                .collect(),
        }
    }

    fn part(&self, part: usize) -> &str {
        self.rule.form.parts()[part].name
    }

    fn lifted(&self, formula: &Lifted) -> String {
        lifted(formula, "~", self.definitions)
    }

    fn evidence(&self, own: &Evidence) -> String {
        evidence(own, self.definitions)
    }

    fn whole<A>(&self, whole: &Whole<A>, leaf: &impl Fn(&A) -> String) -> String {
        let mut args = whole.args.iter().map(|arg| match arg {
            Choices::Of(own) => leaf(own),
            Choices::Results(inner) => self.whole(inner, leaf),
            Choices::ShapeOf(own) => format!("shape({})", leaf(own)),
        });
        match whole.definition == self.gradual.named.subtype {
            true => args.join(" ≲ "),
            false => format!(
                "{}({})",
                self.definitions.definitions()[whole.definition].name,
                args.join(", ")
            ),
        }
    }

    fn premise(&self, asks: &Asks) -> Vec<String> {
        let has_unknown_type = self.definitions.vocabulary().has_unknown_type();
        match asks {
            Asks::Types(position) => {
                let subterm = &self.rule.subterms[*position];
                let binders = subterm.binders.iter();
                let binders = binders
                    .map(|own| format!("{} : {}", self.part(own.part), self.lifted(&own.ty)));
                let pc = subterm
                    .pc
                    .iter()
                    .map(|pc| format!("{} = {}", self.rule.metas[0].name, self.lifted(pc)));
                let context = binders.chain(pc).join(", ");
                let (turnstile, ty) = (
                    if context.is_empty() { "" } else { " ⊢ " },
                    self.lifted(&subterm.ty),
                );
                let judgment = format!("{context}{turnstile}{} : {ty}", self.part(subterm.part));
                let shape = subterm
                    .shape
                    .iter()
                    .map(|shape| format!("{ty} ~ {}", self.lifted(shape)));
                [judgment].into_iter().chain(shape).collect()
            }
            Asks::Defines(pattern @ Formula::Build(..), value) if has_unknown_type => {
                vec![format!("{} ~ {}", self.lifted(value), self.lifted(pattern))]
            }
            Asks::Defines(pattern, value) => {
                vec![format!("{} = {}", self.lifted(pattern), self.lifted(value))]
            }
            Asks::Holds(whole) => {
                let mark = if whole.definition == self.gradual.named.subtype {
                    ""
                } else {
                    "~"
                };
                vec![format!(
                    "{mark}{}",
                    self.whole(whole, &|arg| self.lifted(arg))
                )]
            }
        }
    }

    fn elaborated(&self, subterm: &Subterm) -> Vec<String> {
        let (part, mut lines) = (self.part(subterm.part), vec![]);
        if let Some(when) = subterm.evidence {
            let interior = interior(&self.lifted(&subterm.ty), &self.lifted(&subterm.seen));
            let only = if when == When::Always {
                ""
            } else {
                ", if those differ"
            };
            lines.push(format!("{part} : {interior}{only}"));
        }
        if let Some(own) = subterm.pc.as_ref().filter(|_| subterm.casts_pc) {
            let pc = &self.rule.metas[0].name;
            lines.push(format!(
                "{part} with {pc} = pc ∘ {}",
                interior(pc, &self.lifted(own))
            ));
        }
        lines
    }

    fn check(&self, check: &Check) -> Reduction {
        let (name, condition) = match check {
            Check::Premise { premise, whole } => {
                let is_function = matches!(self.rule.premises[*premise].asks, Asks::Defines(..));
                let call = self.whole(whole, &|label| self.evidence(label));
                let names = self
                    .rule
                    .steps
                    .iter()
                    .map(|step| format!("{}err", step.name));
                (
                    names.unique().join(", "),
                    call + if is_function { " is defined" } else { "" },
                )
            }
            Check::Monitor { name, label, cell } => (
                name.to_string(),
                format!("low({}) ≼ low(held({}))", self.evidence(label), cell.name),
            ),
        };
        Reduction {
            name,
            left: self.rule.form.notation().into(),
            right: format!("error unless {condition}"),
            guard: None,
        }
    }

    fn action(&self, action: &Action) -> String {
        let inner = |action: &Action| grouped(&self.action(action));
        match action {
            Action::Operand(operand) => operand.name.to_string(),
            Action::Enter {
                subterm,
                arguments,
                pc,
            } => {
                let argument = |own: &super::rules::Argument| {
                    format!("{} = {}", own.name, self.action(&own.value))
                };
                let pc = pc
                    .iter()
                    .map(|pc| format!("{} = {}", self.rule.metas[0].name, self.evidence(pc)));
                with(subterm, arguments.iter().map(argument).chain(pc).collect())
            }
            Action::Build(new) => self.new_term(new),
            Action::Cast(value, by, purpose) => {
                let value = if matches!(**value, Action::Cast(..)) {
                    self.action(value)
                } else {
                    inner(value)
                };
                format!("{value} {} {}", circle(purpose.when()), self.evidence(by))
            }
            Action::Prot(label, value) => {
                format!("prot {} {}", grouped(&self.evidence(label)), inner(value))
            }
            Action::New(_, value) => format!("new {}", inner(value)),
            Action::Read(cell) => format!("read {}", cell.name),
            Action::Write(cell, value, then) => {
                format!("write {} {} then {}", cell.name, inner(value), inner(then))
            }
            Action::Error(_) => "error".into(),
        }
    }

    fn new_term(&self, new: &NewTerm) -> String {
        let mut clauses = vec![];
        for blank in &new.blanks {
            let written = computed(&blank.value, self.definitions);
            clauses.extend(
                blank
                    .label
                    .iter()
                    .map(|label| format!("@{written} has {}", self.evidence(label))),
            );
        }
        let entering = |name: &str, entrance: &Entrance| {
            let wanted = computed(&entrance.wanted, self.definitions);
            let way_in = entrance
                .way_in
                .iter()
                .map(|way_in| format!(" ∘ {}", self.evidence(way_in)));
            format!(
                "{name} = {name} ∘? I(type({name}), {wanted}){}",
                way_in.format("")
            )
        };
        for (name, hole) in &new.holes {
            let meaning = match hole {
                Hole::Integer(_) => continue,
                Hole::Value(value, _) => self.action(value),
                Hole::Subterm(inserted) => {
                    let variables = inserted
                        .variables
                        .iter()
                        .map(|(name, own)| entering(name, own));
                    let pc = inserted.pc.iter().map(|own| entering("pc", own));
                    let entered = with(&inserted.subterm, variables.chain(pc).collect());
                    match &inserted.way_out {
                        Some(way_out) => {
                            format!("{} ∘ {}", grouped(&entered), self.evidence(way_out))
                        }
                        None => entered,
                    }
                }
            };
            clauses.extend((meaning != *name).then(|| format!("{name} is {}", grouped(&meaning))));
        }
        match clauses.is_empty() {
            true => new.text.to_string(),
            false => format!("{} where {}", new.text, clauses.iter().unique().join(", ")),
        }
    }
}

fn with(subterm: &Piece, given: Vec<String>) -> String {
    match given.is_empty() {
        true => subterm.name.to_string(),
        false => format!("{} with {}", subterm.name, given.join(", ")),
    }
}
