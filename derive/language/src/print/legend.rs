//! The signs in the printed rules, and what they mean.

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
