//! The list of mistakes.

use itertools::iproduct;

/// One planted mistake.
#[derive(Clone, Debug)]
pub struct Mutant {
    /// The name of its switch.
    pub name: String,
    /// "labels", "types", "typing" or "reduction".
    pub area: &'static str,
    /// What it gets wrong.
    pub description: String,
}

/// A name that starts with an abstraction's is a mistake in that abstraction alone.
const LABELS: &str = "
paper-interior: the flat interior has no rule for distinct ordered labels (fault 1)
paper-merge: the flat merge is as printed (fault 2)
flows-reversed: the order is read the wrong way round
flows-irreflexive: a label does not flow to itself
flows-covers-only: the order is not closed under transitivity
flows-two-covers: the order is closed under transitivity for one round only
flows-by-listing: the order is that in which labels are listed
flows-by-height: labels are compared by their height
flat-flows-unknown-is-top: ? flows only to the top
interval-flows-all: every choice must flow, not some
interval-flows-lower-ends: only the lower ends are compared
join-incomparable-is-top: incomparable labels join to the top
join-takes-higher: the join is the higher of the two
flat-join-top-is-unknown: the top joined with ? is ?
flat-join-ignores-unknown: a label joined with ? is that label
interval-join-hull: the join is the least interval around both
powerset-join-union: the join is the union
meet-incomparable-is-bottom: incomparable labels meet at the bottom
flat-meet-bottom-is-unknown: the bottom met with ? is ?
interval-meet-hull: the meet is the least interval around both
precise-reversed: precision is read the wrong way round
precise-overlap: two labels that overlap count as precise
interval-precise-lower-ends: only the lower ends are compared
refine-keeps-left: the precision meet is its first argument
flat-refine-meets: distinct labels refine to their meet
interval-refine-half-checked: only one of the two inequalities is checked
interior-unrefined: the interior gives its arguments back
interior-left-only: only the left side is refined
interior-right-only: only the right side is refined
flat-interior-forgets-top: the interior of the top and ? keeps the ?
flat-interior-forgets-bottom: the interior of ? and the bottom keeps the ?
merge-ignores-middle: the merge is the interior of the outer labels
merge-pairwise: each outer label is held against the middle, but not against the other
merge-unrefined: the merge gives the outer labels back
compose-left-middle: the second evidence's left side is ignored
compose-right-middle: the first evidence's right side is ignored
compose-middles-flow: the middles need only be ordered, not shared";

const STAMPS: &str = "
stamp-replaces: stamping replaces the label
stamp-meets: stamping takes the meet
stamp-skips-functions: a function type is not stamped
stamp-reaches-codomain: stamping reaches the codomain too";

const TYPING: &str = "
var-outermost: a shadowed variable means its outermost binding
var-unbound-is-unknown: an unbound variable is a Bool@?
fun-drops-label: a function's type has the bottom label
op-left-label: an operator's type has the left label only
op-right-label: an operator's type has the right label only
op-accepts-left-function: the left operand may be a function
op-accepts-right-function: the right operand may be a function
app-unstamped: an application's type lacks the function's label
app-unchecked: an argument need only have the domain's shape
app-reversed: the domain must be a subtype of the argument's type
app-exact: an argument must have exactly the domain's type
if-unstamped: a conditional's type lacks the guard's label
if-first-branch: a conditional has the type of its first branch
if-meets: the branches' types are met
if-accepts-function: the guard may be a function
ascribe-unchecked: an ascription need only have the right shape
ascribe-keeps-type: an ascription has the type of its term
let-ignores-annotation: the type written on a let is ignored
let-forgets-type: a let without a type binds at ?
static-accepts-unknown: the static language accepts ?
static-accepts-unknown-values: the static language accepts ? on a value";

const REDUCTION: &str = "
paper-if: a conditional drops its guard's evidence (fault 3)
paper-icod: icod stamps the evidence but not the body (fault 4)
paper-flat-evidence: evidence is flat (fault 5)
if-unprotected: a branch's result is not stamped at all
if-drops-branch-evidence: a branch is not cast to the join
if-evaluates-both: both branches are evaluated
if-swaps-branches: the wrong branch is taken
app-unprotected: a result is not stamped with the function's label
app-skips-domain: the argument's evidence is not composed with idom
app-idom-unswapped: idom does not swap the domains
app-skips-codomain: the result is not cast with icod
app-lazy: an argument's error is dropped if the function ignores it
app-dynamic-scope: a body sees the caller's variables
prot-uses-left-label: both sides are stamped with the left label
prot-stamps-left-only: the right side is not stamped
prot-skips-functions: a function is not stamped
prot-reaches-codomain: a function's codomain is stamped too
op-keeps-left-evidence: an operator keeps the left evidence only
op-keeps-right-evidence: an operator keeps the right evidence only
op-short-circuits: the right operand is skipped when the left decides
op-implies-reversed: implication is read the wrong way round
cast-replaces-evidence: new evidence is checked, and then replaces the old
cast-keeps-evidence: new evidence is checked, and then forgotten
cast-unchecked-functions: evidence on a function is composed at the top level only
var-drops-evidence: a bound value forgets its evidence";

/// Each recursion on types, crossed with each way to get a recursion wrong.
const RECURSIONS: [&str; 8] = [
    "subtype",
    "subtype_join",
    "subtype_meet",
    "precise",
    "refine",
    "interior.subtype",
    "merge.subtype",
    "compose.subtype",
];
const SLIPS: [(&str, &str); 6] = [
    ("variance", "has the wrong variance in a domain"),
    ("deep-variance", "has the wrong variance in a domain's domain"),
    ("skips-domain", "ignores domains"),
    ("skips-codomain", "ignores codomains"),
    ("skips-label", "ignores an arrow's label"),
    ("any-shape", "accepts different shapes"),
];

/// Every mutant.
pub fn catalogue(_language: agt_spec::Language) -> Vec<Mutant> {
    let listed = |area: &'static str, lines: &'static str| {
        lines.lines().filter_map(|line| line.split_once(": ")).map(move |(name, description)| Mutant {
            name: name.into(),
            area,
            description: description.into(),
        })
    };
    // `refine` is symmetric, so its variance cannot be wrong.
    let slips =
        iproduct!(RECURSIONS, SLIPS).filter(|(op, (slip, _))| *op != "refine" || !slip.ends_with("variance"));
    let slips = slips.map(|(op, (slip, what))| Mutant {
        name: format!("{op}/{slip}"),
        area: "types",
        description: format!("{op} {what}"),
    });
    listed("labels", LABELS)
        .chain(slips)
        .chain(listed("types", STAMPS))
        .chain(listed("typing", TYPING))
        .chain(listed("reduction", REDUCTION))
        .collect()
}
