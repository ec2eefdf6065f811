//! The gradual rules as trees of text and LaTeX. It only prints: each node is one of the rules.

mod legend;
mod node;

pub use legend::{LEGEND, Sign};
pub use node::Node;

use super::rules::{
    Action, Argument, Asks, Check, Choices, Computed, Entrance, Evidence, Gradual, Hole, Inserted,
    Known, Lifted, Meta, NewTerm, Piece, Rule, Step, Subterm, When, Whole,
};
use agt_spec::Rules;
use itertools::Itertools;

/// The gradual rules of one form.
pub struct Printed<'a> {
    /// Those rules.
    pub rule: &'a Rule,
    /// The premises of its typing rule.
    pub premises: Vec<Node>,
    /// The conclusion.
    pub conclusion: Node,
    /// The evidence that elaboration gives each subterm that gets any.
    pub evidence: Vec<Node>,
    /// Its checks, and then its steps, in the order in which they are tried.
    pub reductions: Vec<Reduction>,
}

/// One way in which a form steps.
pub struct Reduction {
    /// Its name in traces. A check has one for each step that it stands before.
    pub names: Vec<String>,
    /// What the redex must be.
    pub left: Node,
    /// The conditions on its integers.
    pub guard: Vec<Node>,
    /// What it gives.
    pub result: Node,
}

impl Reduction {
    /// All of its right side, which ends with its guard.
    pub fn right(&self) -> Node {
        self.result.clone().qualified("if", self.guard.clone())
    }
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

fn name(name: &str) -> Node {
    Node::leaf("name", name)
}

/// A term in the notation of its language.
fn term(text: &str) -> Node {
    Node::leaf("term", text)
}

/// `x = value`.
fn binding(variable: &str, value: Node) -> Node {
    Node::new("binding", "{} = {}", vec![name(variable), value])
}

/// A type or a label of a typing rule.
fn lifted(formula: &Lifted) -> Node {
    Node::formula(formula, |meta| name(&meta.name))
}

/// A type or a label of a step.
pub(super) fn computed(formula: &Computed, definitions: &Rules) -> Node {
    let inner = |formula: &Computed| computed(formula, definitions);
    Node::formula(formula, |known| match known {
        Known::Meta(Meta { name: own, .. }) | Known::Within { name: own, .. } => name(own),
        Known::Own(operand, meta) => Node::new(
            "name-in",
            "{}[{}]",
            vec![name(&meta.name), name(&operand.name)],
        ),
        Known::Target(part) => Node::new("seen", "seen({})", vec![evidence(part, definitions)]),
        Known::Outer(ty) => Node::new("outer-label", "label({})", vec![inner(ty)]),
        Known::Stamp(parts) => Node::new("stamp", "{()} ∨ {}", parts.iter().map(inner).collect()),
        Known::TypeOf(_, text) => Node::new("type-of", "type({})", vec![term(text)]),
    })
}

fn evidence(own: &Evidence, definitions: &Rules) -> Node {
    let (inner, formula) = (
        |inner| evidence(inner, definitions),
        |inner| computed(inner, definitions),
    );
    let each = |parts: &[Evidence]| {
        parts
            .iter()
            .map(|part| evidence(part, definitions))
            .collect()
    };
    match own {
        Evidence::Of(operand) => evidence_of(operand),
        Evidence::Pc => Node::leaf("pc", "pc"),
        Evidence::Interior(from, to) => interior(formula(from), formula(to)),
        Evidence::Part(whole, left, right) if left == right => {
            Node::new("part", "{()}.{()}", vec![inner(whole), formula(left)])
        }
        Evidence::Part(whole, left, right) => {
            let parts = vec![inner(whole), formula(left), formula(right)];
            Node::new("part", "{()}.<{}, {}>", parts)
        }
        Evidence::Labels(whole) => Node::new("labels", "lbl({})", vec![inner(whole)]),
        Evidence::Swapped(whole) => Node::new("swapped", "{}⁻¹", vec![inner(whole)]),
        Evidence::Compose(sides, _) if matches!(sides[0], Evidence::Compose(..)) => {
            Node::new("compose", "{} ∘ {}", each(&sides[..]))
        }
        Evidence::Compose(sides, _) => Node::new("compose", "{()} ∘ {}", each(&sides[..])),
        Evidence::Apply(function, args) => match &*definitions.definitions()[*function].name {
            "join" => Node::list("join", "{()}", " ∨ ", each(args)),
            name => Node::call(name, each(args)),
        },
        Evidence::Stamped(parts) => Node::new("stamp", "({} ∨ {()})", each(&parts[..])),
    }
}

/// `ε1` for the operand `e1` of a redex, and `ε(v)` for any other.
fn evidence_of(operand: &Piece) -> Node {
    let is_number = |digits: &&str| digits.chars().all(|c| c.is_ascii_digit());
    let text = match operand.name.strip_prefix('e').filter(is_number) {
        Some(digits) if operand.place.owner.is_empty() => format!("ε{digits}"),
        _ => format!("ε({})", operand.name),
    };
    Node {
        parts: vec![name(&operand.name)],
        ..Node::leaf("evidence-of", &text)
    }
}

/// `I(S, T)`, or `I(S)` if the two are one.
fn interior(from: Node, to: Node) -> Node {
    match from.text == to.text {
        true => Node::new("interior", "I({})", vec![to]),
        false => Node::new("interior", "I({}, {})", vec![from, to]),
    }
}

/// `R ∘ ε`, or `R ∘? ε`. A chain of casts needs no parentheses.
fn cast(value: Node, when: When, by: Node) -> Node {
    let hole = if value.kind.starts_with("cast") {
        "{}"
    } else {
        "{()}"
    };
    let (kind, sign) = match when {
        When::Always => ("cast", "∘"),
        When::TypesDiffer => ("cast-if-differ", "∘?"),
    };
    Node::new(kind, &format!("{hole} {sign} {{}}"), vec![value, by])
}

struct Printer<'a> {
    gradual: &'a Gradual,
    definitions: &'a Rules,
    rule: &'a Rule,
}

impl<'a> Printer<'a> {
    fn printed(&self) -> Printed<'a> {
        let rule = self.rule;
        let premises = rule.premises.iter().flat_map(|own| self.premise(&own.asks));
        let elaborated = rule.subterms.iter().filter(|_| rule.abbreviation.is_none());
        let checks = rule.checks.iter().map(|check| self.check(check));
        let steps = rule.steps.iter().map(|step| self.step(step));
        let conclusion = vec![term(rule.form.notation()), lifted(&rule.conclusion)];
        Printed {
            rule,
            premises: premises.collect(),
            conclusion: Node::new("has-type", "{} : {}", conclusion),
            evidence: elaborated.flat_map(|own| self.elaborated(own)).collect(),
            reductions: checks.chain(steps).collect(),
        }
    }

    fn part(&self, part: usize) -> Node {
        name(self.rule.form.parts()[part].name)
    }

    fn pc(&self) -> &str {
        &self.rule.metas[0].name
    }

    fn evidence(&self, own: &Evidence) -> Node {
        evidence(own, self.definitions)
    }

    /// A definition that is lifted whole, with a mark before its name.
    fn whole<A>(&self, whole: &Whole<A>, mark: &str, leaf: &impl Fn(&A) -> Node) -> Node {
        let args = whole.args.iter().map(|arg| match arg {
            Choices::Of(own) => leaf(own),
            Choices::Results(inner) => self.whole(inner, "", leaf),
            Choices::ShapeOf(own) => Node::new("shape", "shape({})", vec![leaf(own)]),
        });
        let name = &self.definitions.definitions()[whole.definition].name;
        match whole.definition == self.gradual.named.subtype {
            true => Node::new("subtype", "{} ≲ {}", args.collect()),
            false => Node::call(&format!("{mark}{name}"), args.collect()),
        }
    }

    fn premise(&self, asks: &Asks) -> Vec<Node> {
        let has_unknown_type = self.definitions.vocabulary().has_unknown_type();
        let matches =
            |ty, pattern| Node::new("matches", "{} ~ {}", vec![lifted(ty), lifted(pattern)]);
        match asks {
            Asks::Types(position) => {
                let subterm = &self.rule.subterms[*position];
                let shape = subterm
                    .shape
                    .iter()
                    .map(|shape| matches(&subterm.ty, shape));
                [self.judgment(subterm)].into_iter().chain(shape).collect()
            }
            Asks::Defines(pattern, value)
                if has_unknown_type && pattern.constructor().is_some() =>
            {
                vec![matches(value, pattern)]
            }
            Asks::Defines(pattern, value) => {
                vec![Node::new(
                    "defines",
                    "{} = {}",
                    vec![lifted(pattern), lifted(value)],
                )]
            }
            Asks::Holds(whole) => vec![self.whole(whole, "~", &lifted)],
        }
    }

    /// `x : S, pc = p ⊢ t : T`.
    fn judgment(&self, subterm: &Subterm) -> Node {
        let has_type =
            |part, ty| Node::new("has-type", "{} : {}", vec![self.part(part), lifted(ty)]);
        let binders = subterm
            .binders
            .iter()
            .map(|own| has_type(own.part, &own.ty));
        let pc = subterm.pc.iter().map(|pc| binding(self.pc(), lifted(pc)));
        let (context, claim) = (
            binders.chain(pc).collect_vec(),
            has_type(subterm.part, &subterm.ty),
        );
        if context.is_empty() {
            return claim;
        }
        let context = Node::list("context", "{}", ", ", context);
        Node::new("entails", "{} ⊢ {}", vec![context, claim])
    }

    fn elaborated(&self, subterm: &Subterm) -> Vec<Node> {
        let (part, mut lines) = (self.part(subterm.part), vec![]);
        if let Some(when) = subterm.evidence {
            let parts = vec![
                part.clone(),
                interior(lifted(&subterm.ty), lifted(&subterm.seen)),
            ];
            lines.push(match when {
                When::Always => Node::new("gets", "{} : {}", parts),
                When::TypesDiffer => Node::new("gets-if-differ", "{} : {}, if those differ", parts),
            });
        }
        if let Some(own) = subterm.pc.as_ref().filter(|_| subterm.casts_pc) {
            let by = interior(name(self.pc()), lifted(own));
            let pc = Node::new("compose", "{} ∘ {}", vec![self.evidence(&Evidence::Pc), by]);
            lines.push(part.qualified("with", vec![binding(self.pc(), pc)]));
        }
        lines
    }

    fn check(&self, check: &Check) -> Reduction {
        let (names, condition) = match check {
            Check::Premise { premise, whole } => {
                let call = self.whole(whole, "", &|label| self.evidence(label));
                let names = self
                    .rule
                    .steps
                    .iter()
                    .map(|step| format!("{}err", step.name));
                let condition = match self.rule.premises[*premise].asks {
                    Asks::Defines(..) => Node::new("is-defined", "{} is defined", vec![call]),
                    _ => call,
                };
                (names.unique().collect(), condition)
            }
            Check::Monitor {
                name: own,
                label,
                cell,
            } => {
                let sides = vec![self.evidence(label), name(&cell.name)];
                (
                    vec![own.to_string()],
                    Node::new("monitor", "low({}) ≼ low(held({}))", sides),
                )
            }
        };
        Reduction {
            names,
            left: term(self.rule.form.notation()),
            guard: vec![],
            result: Node::new("error-unless", "error unless {}", vec![condition]),
        }
    }

    fn step(&self, step: &Step) -> Reduction {
        let conditions = step.guard_texts.iter();
        Reduction {
            names: vec![step.name.to_string()],
            left: term(&step.text),
            guard: conditions
                .map(|text| Node::leaf("comparison", text))
                .collect(),
            result: self.action(&step.result),
        }
    }

    fn action(&self, action: &Action) -> Node {
        let inner = |action: &Action| self.action(action);
        match action {
            Action::Operand(operand) => name(&operand.name),
            Action::Enter {
                subterm,
                arguments,
                pc,
            } => {
                let argument = |own: &Argument| binding(&own.name, inner(&own.value));
                let pc = pc.iter().map(|pc| binding(self.pc(), self.evidence(pc)));
                let given = arguments.iter().map(argument).chain(pc);
                name(&subterm.name).qualified("with", given.collect())
            }
            Action::Build(new) => self.new_term(new),
            Action::Cast(value, by, purpose) => {
                cast(inner(value), purpose.when(), self.evidence(by))
            }
            Action::Prot(label, value) => Node::new(
                "prot",
                "prot {()} {()}",
                vec![self.evidence(label), inner(value)],
            ),
            Action::New(_, value) => Node::new("new", "new {()}", vec![inner(value)]),
            Action::Read(cell) => Node::new("read", "read {}", vec![name(&cell.name)]),
            Action::Write(cell, value, then) => {
                let parts = vec![name(&cell.name), inner(value), inner(then)];
                Node::new("write", "write {} {()} then {()}", parts)
            }
            Action::Error(_) => Node::leaf("error", "error"),
        }
    }

    fn new_term(&self, new: &NewTerm) -> Node {
        let mut clauses = vec![];
        for blank in &new.blanks {
            if let Some(label) = &blank.label {
                let parts = vec![
                    computed(&blank.value, self.definitions),
                    self.evidence(label),
                ];
                clauses.push(Node::new("has", "@{} has {}", parts));
            }
        }
        for (own, hole) in &new.holes {
            let meaning = match hole {
                Hole::Integer(_) => continue,
                Hole::Value(value, _) => self.action(value),
                Hole::Subterm(inserted) => self.inserted(inserted),
            };
            if meaning.text != *own {
                clauses.push(Node::new("is", "{} is {()}", vec![name(own), meaning]));
            }
        }
        term(&new.text).qualified("where", clauses.into_iter().unique().collect())
    }

    fn inserted(&self, inserted: &Inserted) -> Node {
        let variables = inserted
            .variables
            .iter()
            .map(|(name, own)| self.entering(name, own));
        let pc = inserted.pc.iter().map(|own| self.entering("pc", own));
        let entered = name(&inserted.subterm.name).qualified("with", variables.chain(pc).collect());
        self.through(entered, inserted.way_out.as_ref())
    }

    /// `x = x ∘? I(type(x), S)`, and then the way into a value.
    fn entering(&self, variable: &str, entrance: &Entrance) -> Node {
        let own = Node::new("type-of", "type({})", vec![name(variable)]);
        let sides = vec![own, computed(&entrance.wanted, self.definitions)];
        let wanted = cast(
            name(variable),
            When::TypesDiffer,
            Node::new("interior", "I({}, {})", sides),
        );
        binding(variable, self.through(wanted, entrance.way_in.as_ref()))
    }

    /// A value, cast by the way into or out of another if there is one.
    fn through(&self, value: Node, way: Option<&Evidence>) -> Node {
        match way {
            Some(way) => cast(value, When::Always, self.evidence(way)),
            None => value,
        }
    }
}
