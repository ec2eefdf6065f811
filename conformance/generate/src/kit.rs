//! What the generators read off a language's rules, once for all programs.

use super::{Idioms, templates::Templates};
use agt_spec::{
    Constructor, Grad, Lattice, Rules, Type, Value, Vocabulary,
    language::{Calculus, PartKind, Rule, Yield},
    notation::Notation,
    rules::{Definition, Machine, Sort, Variances},
};
use itertools::Itertools;
use std::sync::{Arc, OnceLock};

/// The roles that the forms of a language play.
pub struct Kit {
    /// The types that programs can have.
    pub vocabulary: Vocabulary,
    /// How it casts and binds.
    pub idioms: Idioms,
    /// How `subtype` treats the parts of each constructor.
    pub(super) variances: Variances,
    /// The forms that make a value or a cell.
    pub(super) makers: Vec<Rule>,
    /// Each subterm that must have some constructor, which is how a value is taken apart.
    pub(super) consumers: Vec<Consumer>,
    /// The forms that choose among their subterms by the value of another.
    pub(super) deciders: Vec<Rule>,
    /// Those, and each other form that may run a subterm or not, such as a loop.
    pub(super) controllers: Vec<Rule>,
    /// The constructors whose values can have two outcomes, those without types inside first.
    pub(super) observable: Vec<Constructor>,
    /// Whether related types, and the result of an operator on types, have equally many compound ones.
    keeps_shapes: OnceLock<bool>,
    rules: Arc<Rules>,
    /// The integers that are worth writing.
    pub(super) integers: Vec<i64>,
    /// Those, their negations, and a few more that a guard may ask for.
    pub(super) signed_integers: Vec<i64>,
    lattice: Arc<Lattice>,
    templates: OnceLock<Templates>,
}

/// A subterm that must have a constructor.
pub(super) struct Consumer {
    pub rule: Rule,
    pub position: usize,
    pub constructor: Constructor,
}

/// Integers that are written in terms.
pub(super) const INTEGERS: usize = 3;

/// Types of which every two are tried to see whether the definitions keep shapes.
const SHAPES: u128 = 400;

/// Whether the definitions on one type or two relate only types with equally many compound ones, and
/// give another such. It tries the types of programs that are enumerated, under the least label.
fn keeps_shapes(rules: &Rules, lattice: &Lattice, vocabulary: &Vocabulary) -> bool {
    let (machine, bottom) = (Machine::new(rules, lattice), Grad::Known(lattice.bottom()));
    let Some(depth) = (1..=2)
        .rev()
        .find(|&depth| vocabulary.count(1, depth) <= 50 * SHAPES)
    else {
        return false;
    };
    let types = vocabulary
        .types(&[bottom], depth)
        .into_iter()
        .filter(|ty| ty.compounds() <= 2)
        .take(SHAPES as usize)
        .map(Value::Type)
        .collect_vec();
    let keeps = |(position, definition): (usize, &Definition)| {
        let choices = definition.args.iter().map(|sort| {
            if *sort == Sort::Type {
                types.clone()
            } else {
                vec![bottom.into()]
            }
        });
        let is_even = |args: Vec<Value>| match machine.call(position, &args) {
            result if !Value::is_positive(&result) => true,
            result => args
                .into_iter()
                .chain(result)
                .filter_map(Value::into_type)
                .map(|ty| ty.compounds())
                .all_equal(),
        };
        definition
            .args
            .iter()
            .filter(|sort| **sort == Sort::Type)
            .count()
            <= 2
            && choices.multi_cartesian_product().all(is_even)
    };
    !vocabulary.has_unknown_type() && rules.definitions().iter().enumerate().all(keeps)
}

impl Kit {
    /// That of a gradual language, or of its static one.
    pub fn new(rules: &Arc<Rules>, lattice: &Arc<Lattice>, is_gradual: bool) -> Kit {
        let (calculus, all) = (
            rules.language().calculus(),
            rules.vocabulary().of_programs(),
        );
        let vocabulary = if is_gradual {
            all
        } else {
            all.of_static_types()
        };
        let mut consumers = vec![];
        for rule in calculus.rules.iter().filter(|rule| !rule.form.is_value()) {
            for (position, subterm) in rule.subterms.iter().enumerate() {
                let constructor = subterm.pattern.head().or(subterm.seen().head());
                consumers.extend(constructor.map(|constructor| Consumer {
                    rule: rule.clone(),
                    position,
                    constructor,
                }));
            }
        }
        let defers = |rule: &&Rule| rule.subterms.iter().any(|subterm| !subterm.is_operand);
        let decides = |rule: &&Rule| rule.steps.len() > 1 && rule.conclusion.head().is_none();
        let controls = |rule: &&Rule| {
            rule.steps.len() > 1 || rule.has_result(|result| matches!(result, Yield::Build(_)))
        };
        let outcomes = |constructor: &Constructor| -> usize {
            let makers = calculus.rules.iter().filter(|rule| {
                rule.form.is_value() && rule.conclusion.head() == Some(*constructor)
            });
            makers
                .map(|rule| if rule.form.is_integer() { 2 } else { 1 })
                .sum()
        };
        let near = calculus
            .literals()
            .into_iter()
            .flat_map(|n| [n, n.saturating_add(1), n.saturating_sub(1).max(n.min(0))]);
        let integers = [0, 1]
            .into_iter()
            .chain(near)
            .chain([2])
            .unique()
            .collect_vec();
        let signed = integers
            .iter()
            .chain(&[3, 4, 5])
            .flat_map(|&n| [n, n.saturating_neg()]);
        Kit {
            signed_integers: signed.unique().collect(),
            idioms: Idioms::new(rules.language(), Grad::Known(lattice.bottom())),
            variances: Variances::observe(rules, lattice, Some(calculus.named.subtype)),
            makers: calculus
                .rules
                .iter()
                .filter(|rule| rule.form.is_value() || rule.allocates())
                .cloned()
                .collect(),
            deciders: calculus
                .rules
                .iter()
                .filter(defers)
                .filter(decides)
                .cloned()
                .collect(),
            controllers: calculus
                .rules
                .iter()
                .filter(defers)
                .filter(controls)
                .cloned()
                .collect(),
            observable: vocabulary
                .static_constructors()
                .filter(|c| outcomes(c) > 1)
                .sorted_by_key(|c| c.is_compound())
                .collect(),
            integers,
            keeps_shapes: OnceLock::new(),
            rules: rules.clone(),
            lattice: lattice.clone(),
            templates: OnceLock::new(),
            consumers,
            vocabulary,
        }
    }

    /// The forms and their rules.
    #[inline]
    pub fn calculus(&self) -> &Calculus {
        self.rules.language().calculus()
    }

    /// Whether two values of a type can have different outcomes.
    pub fn is_observable(&self, ty: &Type) -> bool {
        self.observable.contains(&ty.constructor())
    }

    /// Whether that is so only of compound types.
    pub fn observes_compounds(&self) -> bool {
        self.observable
            .first()
            .is_some_and(|first| first.is_compound())
    }

    /// What the enumerator leaves out beside its bounds on size and annotations, in words.
    pub fn enumerated(&self) -> String {
        let forms = || self.calculus().rules.iter().map(|rule| rule.form);
        let mut words = "whose subterms' types have at most one compound type more".to_string();
        let abbreviations = self
            .calculus()
            .rules
            .iter()
            .filter(|rule| rule.abbreviation.is_some())
            .map(|rule| format!("`{}`", rule.form.name()))
            .join(" or ");
        if !abbreviations.is_empty() {
            words += &format!(", without {abbreviations}");
        }
        let parts = || forms().flat_map(|form| form.parts());
        if parts().any(|part| part.is_optional && part.kind == PartKind::Type) {
            words += ", with no optional type written";
        }
        if parts().any(|part| part.kind == PartKind::Integer) {
            words += &format!(
                ", with the integers {}",
                self.integers.iter().take(INTEGERS).join(", ")
            );
        }
        words
    }

    pub(super) fn keeps_shapes(&self) -> bool {
        *self
            .keeps_shapes
            .get_or_init(|| keeps_shapes(&self.rules, &self.lattice, &self.vocabulary))
    }

    /// Whether some step writes to a cell.
    pub(super) fn writes(rule: &Rule) -> bool {
        rule.has_result(|result| matches!(result, Yield::Write { .. }))
    }

    /// Whether some step reads one.
    pub(super) fn reads(rule: &Rule) -> bool {
        rule.has_result(|result| matches!(result, Yield::Read(_)))
    }

    /// Whether some step gives a term that has the same form in it again, as that of a loop does.
    pub(super) fn repeats(rule: &Rule) -> bool {
        rule.has_result(|result| match result {
            Yield::Build(new) => new.term.subterms().any(|term| term.form() == rule.form),
            _ => false,
        })
    }

    /// The templates that the language can read.
    pub fn templates(&self) -> &Templates {
        self.templates.get_or_init(|| {
            Templates::new(Notation {
                vocabulary: &self.vocabulary,
                ..self.rules.notation(&self.lattice)
            })
        })
    }
}
