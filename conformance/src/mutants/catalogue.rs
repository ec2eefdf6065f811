//! The list of mistakes.

use agt_spec::Language;
use itertools::iproduct;

/// One planted mistake.
#[derive(Clone, Debug)]
pub struct Mutant {
    /// The name of its switch.
    pub name: String,
    /// "labels", "types", "typing", "reduction" or "machinery".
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

const MACHINERY: &str = "
closure-keeps-first-environment: a function is made once, and keeps its first environment
one-frame-for-each-function: all calls of a function share one slot for its parameter
binding-overwrites-shadowed: a binding writes into the slot of the variable that it hides
variable-remembered: a variable is looked up once at each place
scope-never-ends: a variable stays in the typing context after its binder
variables-ignore-case: variables that differ only in letter case are one
call-remembered-by-truth: a call's result is remembered by the argument's boolean, without its evidence
call-remembers-its-function: a call site keeps the first function that it saw
cast-remembers-its-evidence: a cast gives the evidence that it gave the first time
if-remembers-its-guards-evidence: a conditional keeps the first evidence of its guard
compose-remembered-by-outer-labels: compositions of functions are remembered by their outer labels
cast-skipped-if-reflexive: a cast between equal sides is skipped on a function
cast-changes-variable: a cast changes the evidence of a variable's value in place
prot-changes-variable: stamping changes it in place
op-changes-left-operand: an operator changes its left operand in place
order-in-32-bits: the labels above one are kept in 32 bits
order-in-64-bits: they are kept in 64 bits
join-in-32-bits: a join is found in 32 bits
join-in-64-bits: it is found in 64 bits
label-names-ignore-case: labels that differ only in letter case are one
start-keeps-order: start keeps the old order if the names are the same
start-keeps-semantics: start keeps the old semantics if the lattice is the same
answers-remembered-across-start: an answer is remembered by the text of its question";

/// Mistakes that only the language with references can show, by area.
const WITH_REFERENCES: [(&str, &str); 5] = [
    (
        "labels",
        "
effect-ignores-pc: effect asks nothing of the pc
effect-ignores-decider: effect asks nothing of the deciding label
effect-lifted-in-parts: effect is the lifted join, and then the lifted order
effect-unrefined: the interior of effect gives its arguments back",
    ),
    (
        "types",
        "
stamp-skips-references: a reference type is not stamped
stamp-reaches-contents: stamping reaches a reference's contents too
subtype/unit-is-bool: Unit and Bool have one shape",
    ),
    (
        "typing",
        "
unit-drops-label: unit has the bottom label
let-unchecked: a let's term need only have the shape of its type
let-resets-pc: the body of a let is typed at the bottom
body-typed-at-outer-pc: a function's body is typed at the pc around it
then-typed-at-outer-pc: the first branch is typed without the guard's label
else-typed-at-outer-pc: the second branch is typed without it
app-effect-ignores-pc: a call asks nothing of the pc
app-effect-ignores-label: a call asks nothing of the function's label
ref-effect-ignores-pc: an allocation asks nothing of the pc
ref-unchecked: a new cell's value need only have the right shape
ref-labelled-by-pc: a new reference has the pc as its label
read-unstamped: a read's type lacks the reference's label
write-effect-ignores-pc: a write asks nothing of the pc
write-effect-ignores-label: a write asks nothing of the reference's label
write-unchecked: a written value need only have the right shape
write-stamped: a write's type has the reference's label",
    ),
    (
        "reduction",
        "
if-keeps-pc: a branch runs under the pc around it
if-replaces-pc: a branch runs under its guard's evidence alone
call-pc-ignores-function: a body's pc lacks the function's label
call-pc-ignores-caller: a body's pc lacks the caller's
call-pc-is-latent: a body runs under ilat alone
call-skips-ilat: the pc is not composed with ilat
prot-skips-references: a reference is not stamped
ref-skips-permit: a new cell's pc is not composed with its evidence
ref-unstamped: a new cell's value is not stamped with the pc
read-ignores-label: a read is not stamped with the reference's label
read-stamps-pc: a read is stamped with the pc too
read-skips-contents: a read is not composed with iref
read-drops-evidence: a read forgets the evidence in the cell
write-skips-contents: a written value is not composed with iref
write-stamp-ignores-label: a written value is not stamped with the reference's label
write-stamp-ignores-pc: it is not stamped with the pc
write-unstamped: it is not stamped at all
write-pc-skips-contents: a write's pc is not composed with the contents' labels
write-keeps-old-evidence: a write changes the value, and not its evidence
write-only-raises: a written value is stamped with the old one's labels
upgrade-unchecked: there is no upgrade check
upgrade-under-unchecked: unchecked makes the check too
upgrade-ignores-label: the upgrade check leaves out the reference's label
upgrade-ignores-pc: it leaves out the pc
upgrade-left-of-pc: it looks at the pc's left side
upgrade-left-of-cell: it looks at the cell's left side
upgrade-upper-end: it looks at the upper end of the cell's label
upgrade-against-new-value: it looks at the value that is written
upgrade-unless-above: it fails only if the pc is above the cell",
    ),
    (
        "machinery",
        "
cast-skipped-if-same-target: a cast is skipped if the value's right side is already its own
let-lazy: the error of a let's term is dropped if its variable is unused
if-leaves-pc-raised: the pc is not restored after a conditional
call-leaves-pc-raised: it is not restored after a call
one-cell-for-each-ref: a ref makes one cell, however often it is evaluated
read-remembered: a read is done once at each place
read-changes-cell: a read refines the evidence in the cell
upgrade-reads-cell-early: the upgrade check reads the cell before the value is evaluated
op-right-to-left: an operator evaluates its right operand first
app-right-to-left: a call evaluates its argument first
write-right-to-left: a write evaluates its value first",
    ),
];

/// Mistakes of `sec` that the language with references has no place for.
const ONLY_SEC: [&str; 3] = ["paper-if", "paper-icod", "start-keeps-semantics"];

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
const SLIPS: [(&str, &str); 8] = [
    ("depth-3", "stops three levels down"),
    ("depth-4", "stops four levels down"),
    ("variance", "has the wrong variance in a domain"),
    (
        "deep-variance",
        "has the wrong variance in a domain's domain",
    ),
    ("skips-domain", "ignores domains"),
    ("skips-codomain", "ignores codomains"),
    ("skips-label", "ignores an arrow's label"),
    ("any-shape", "accepts different shapes"),
];

const SLIPS_WITH_REFERENCES: [(&str, &str); 4] = [
    ("pc-variance", "has the wrong variance in a pc"),
    ("skips-pc", "ignores an arrow's pc"),
    (
        "covariant-contents",
        "takes a reference's contents for covariant",
    ),
    ("skips-contents", "ignores a reference's contents"),
];

fn listed((area, lines): (&'static str, &'static str)) -> impl Iterator<Item = Mutant> {
    lines
        .lines()
        .filter_map(|line| line.split_once(": "))
        .map(move |(name, description)| Mutant {
            name: name.into(),
            area,
            description: description.into(),
        })
}

/// Every mutant of a language, by area.
pub fn catalogue(language: Language) -> Vec<Mutant> {
    let has_cells = language == Language::Ref;
    let slips = SLIPS
        .into_iter()
        .chain(SLIPS_WITH_REFERENCES.into_iter().filter(|_| has_cells))
        .collect::<Vec<_>>();
    // `refine` is symmetric, and precision is covariant everywhere, so some variances cannot be wrong.
    let can_slip = |(op, (slip, _)): &(&str, (&str, &str))| {
        !matches!(
            (*op, *slip),
            ("refine", "variance" | "deep-variance" | "pc-variance")
                | ("refine" | "precise", "covariant-contents")
        )
    };
    let slips = iproduct!(RECURSIONS, slips)
        .filter(can_slip)
        .map(|(op, (slip, what))| Mutant {
            name: format!("{op}/{slip}"),
            area: "types",
            description: format!("{op} {what}"),
        });
    let areas = [
        ("labels", LABELS),
        ("types", STAMPS),
        ("typing", TYPING),
        ("reduction", REDUCTION),
        ("machinery", MACHINERY),
    ];
    let own = WITH_REFERENCES
        .into_iter()
        .filter(|_| has_cells)
        .flat_map(listed);
    let mut all: Vec<Mutant> = slips
        .chain(areas.into_iter().flat_map(listed))
        .chain(own)
        .collect();
    all.retain(|mutant| !has_cells || !ONLY_SEC.contains(&mutant.name.as_str()));
    all.sort_by_key(|mutant| areas.iter().position(|(area, _)| *area == mutant.area));
    all
}
