//! Replays a proof. It shares only the syntax of terms with what finds proofs, and evaluates nothing.

use super::{
    Inequality, Line,
    Polynomial::{self, Bottom, Join, Meet, Top},
    Reason,
};

/// Checks that lines prove a goal from hypotheses. If not, gives the number of the first line that is wrong.
pub fn replay(hypotheses: &[Inequality], lines: &[Line], goal: &Inequality) -> Result<(), usize> {
    for (number, ((s, t), reason)) in lines.iter().enumerate() {
        let says = |line: &usize, left: &Polynomial, right: &Polynomial| {
            *line < number && lines[*line].0.0 == *left && lines[*line].0.1 == *right
        };
        let sound = match (reason, s, t) {
            (Reason::Hypothesis, ..) => hypotheses.iter().any(|(p, q)| p == s && q == t),
            (Reason::Axiom, ..) => {
                s == t
                    || *t == Top
                    || *s == Bottom
                    || matches!(t, Join(a, b) if **a == *s || **b == *s)
                    || matches!(s, Meet(a, b) if **a == *t || **b == *t)
            }
            (Reason::Transitivity(i, j), ..) => {
                *i < number && says(i, s, &lines[*i].0.1) && says(j, &lines[*i].0.1, t)
            }
            (Reason::Join(i, j), Join(a, b), _) => says(i, a, t) && says(j, b, t),
            (Reason::Meet(i, j), _, Meet(a, b)) => says(i, s, a) && says(j, s, b),
            (Reason::Rewriting(chain), ..) => {
                chain
                    .first()
                    .zip(chain.last())
                    .is_some_and(|(first, last)| expresses(first, last, s, t))
                    && chain
                        .windows(2)
                        .all(|pair| one_step(hypotheses, &pair[0], &pair[1]))
            }
            _ => false,
        };
        if !sound {
            return Err(number);
        }
    }
    if lines
        .last()
        .is_some_and(|(conclusion, _)| conclusion == goal)
    {
        Ok(())
    } else {
        Err(lines.len())
    }
}

/// Whether `left = right` is one of the two equations that mean `s ≼ t`.
fn expresses(left: &Polynomial, right: &Polynomial, s: &Polynomial, t: &Polynomial) -> bool {
    match left {
        Meet(a, b) => **a == *s && **b == *t && right == s,
        Join(a, b) => **a == *s && **b == *t && right == t,
        _ => false,
    }
}

/// Whether two terms differ by one equation, in one place.
fn one_step(hypotheses: &[Inequality], before: &Polynomial, after: &Polynomial) -> bool {
    let here = |left: &Polynomial, right: &Polynomial| {
        axiom(left, right) || hypotheses.iter().any(|(p, q)| expresses(left, right, p, q))
    };
    let inside = match (before, after) {
        (Join(a, b), Join(c, d)) | (Meet(a, b), Meet(c, d)) => {
            (a == c && one_step(hypotheses, b, d)) || (b == d && one_step(hypotheses, a, c))
        }
        _ => false,
    };
    before == after || here(before, after) || here(after, before) || inside
}

/// The equations of a bounded lattice, from left to right. Each has its dual.
fn axiom(left: &Polynomial, right: &Polynomial) -> bool {
    let Some((upward, a, b)) = left.sides() else {
        return false;
    };
    let (unit, zero) = if upward { (Bottom, Top) } else { (Top, Bottom) };
    let build = |s: &Polynomial, t: &Polynomial| s.clone().combine(upward, t.clone());
    let commutative = *right == build(b, a);
    let associative = b
        .sides()
        .is_some_and(|(own, c, d)| own == upward && *right == build(&build(a, c), d));
    let absorbed = right == a
        && (b == a || *b == unit || b.sides().is_some_and(|(own, c, _)| own != upward && c == a));
    commutative || associative || absorbed || (*b == zero && *right == zero)
}
